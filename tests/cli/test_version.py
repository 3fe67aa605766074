"""What the command says about itself."""

import subprocess
import sys
from pathlib import Path

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from bot import __version__
from bot.cli import app

ROOT = Path(__file__).parents[2]
HEAVY = {"aiohttp", "matplotlib", "pydantic", "sqlalchemy", "telegram"}


def test_the_version_is_printed_without_loading_a_heavy_library():
    command = [sys.executable, "-X", "importtime", "-c", "from bot.cli import main; main()", "--version"]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert run.stdout == f"labmatch {__version__}\n"
    assert "typer" in loaded
    assert not loaded & HEAVY


@pytest.mark.parametrize("command", ["", *get_command(app).commands])
def test_help_shows_no_value_after_a_flag(command):
    shown = CliRunner().invoke(app, [*command.split(), "--help"])
    assert shown.exit_code == 0
    assert "Show this message" in shown.output
    assert "<bool>" not in shown.output


def test_help_still_shows_the_value_that_an_option_takes():
    assert "<str>" in CliRunner().invoke(app, ["verify", "--help"]).output


def test_no_arguments_give_the_help():
    shown = CliRunner().invoke(app, []).output
    assert "Show the version" in shown
    assert "<bool>" not in shown
