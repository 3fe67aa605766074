"""The manual's examples run, and its reference lists exactly what exists."""

import doctest
import pkgutil
import re
import shlex
from pathlib import Path

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from bot import __version__
from bot.channels.telegram import actions
from bot.cli import app
from bot.rehearsal.department import made_up
from bot.rounds.setup.settings import OPTIONS
from bot.settings import Settings
from tests.campus import heard, results

ROOT = Path(__file__).parent.parent
PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]
REFERENCE = (ROOT / "docs/commands.md").read_text(encoding="utf-8")
CLI = get_command(app).commands


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def rows(pattern):
    return set(re.findall(rf"^\| `{pattern}", REFERENCE, re.MULTILINE))


def test_the_reference_lists_the_commands_and_settings_that_exist():
    assert rows(r"/(\w+)") == {action.name for action in actions.commands()}
    assert rows(r"labmatch (\w+)") == set(CLI)
    assert rows(r"([a-z]+)` \|") == set(OPTIONS)
    defaults = dict(rows(r"LABMATCH_(\w+)` \| `?([^`|]*?)`? ?\|"))
    assert defaults == {name.upper(): str(field.default or "") for name, field in Settings.model_fields.items()}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_names_only_commands_flags_and_pages_that_exist(page):
    text = page.read_text(encoding="utf-8")
    known = {action.name for action in actions.commands()} | {
        "newbot",
        "mybots",
        "health",
        "root",
        "home",
    }  # BotFather's, and paths
    known |= {"note"} if page.name == "CONTRIBUTING.md" else set()  # its example
    assert set(re.findall(r"`/([a-z_]+)[` ]", text)) <= known
    for name, rest in re.findall(
        r"(?:`|^|/)labmatch ([a-z]+)([^`\n]*)",
        "\n".join([*blocks(page, "sh"), *re.findall("`[^`\n]+`", text)]),
        re.MULTILINE,
    ):
        flags = {flag for option in CLI[name].params for flag in (*option.opts, *option.secondary_opts)}
        assert set(re.findall(r"--[a-z-]+", rest)) <= flags
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        linked = page.parent / target if target else page
        assert linked.exists()
        if anchor:
            headings = re.findall(r"^#+ (.+)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_names_only_files_and_modules_that_exist(page):
    text = re.sub(r"Create `[^`]+`", "", page.read_text(encoding="utf-8"))
    paths = re.findall(r"`((?:bot|engine|tests|deploy|docs|migrations)/[\w./-]*)`", text)
    assert [path for path in paths if not (ROOT / path).exists()] == []
    for name in re.findall(r"`((?:bot|engine)\.[\w.:]+)`", text):
        assert pkgutil.resolve_name(name)


def test_the_changelog_starts_with_this_version():
    assert re.search(r"^## (\d.*)", (ROOT / "CHANGELOG.md").read_text(encoding="utf-8"), re.MULTILINE)[1] == __version__


def test_the_python_examples_give_what_they_say():
    source = "\n".join(block for page in PAGES for block in blocks(page, "(?:python|pycon)") if ">>>" in block)
    failed, tried = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(source, {}, "docs", None, 0))
    assert tried
    assert not failed


async def test_the_stand_in_example_passes():
    (example,) = blocks(ROOT / "docs/rehearsal.md", "python")
    exec(example, names := {})
    (test,) = (value for name, value in names.items() if name.startswith("test_"))
    await test()


def test_the_examples_on_files_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = [line for page in PAGES for block in blocks(page, "sh") for line in block.splitlines()]
    examples = [shlex.split(line, comments=True)[1:] for line in lines if re.match("labmatch (match|report) ", line)]
    assert examples
    for arguments in examples:
        made_up(12, 3).write(tmp_path / arguments[1])
        outcome = CliRunner().invoke(app, arguments)
        assert outcome.exit_code == 0, outcome.output


async def test_the_coordinators_guide_plays_through(sqlite_campus):
    campus = sqlite_campus
    for block in blocks(ROOT / "docs/coordinator.md", "chat"):
        for order in re.split(r"\n(?=/)", block.strip()):
            await campus.order(order)
        if not campus.students:
            await campus.fetch_codes()
            await campus.join()
            await campus.submit({"02401": ["Robotics"]})
    assert list(campus.told().values()) in (["Robotics", "Theory", "Robotics"], ["Robotics", "Theory", "Theory"])
    assert len(results(campus.students["02403"])) == 2
    assert heard(campus.students["02401"], "second round")


async def test_the_round_with_rules_does_what_its_page_says(sqlite_campus):
    campus, (block,) = sqlite_campus, blocks(ROOT / "docs/rules.md", "chat")
    for order in re.split(r"\n(?=/)", block.strip()):
        await campus.order(order)
    await campus.fetch_codes()
    await campus.join()
    await campus.submit({"02401": ["Vision"], "02402": ["Vision", "Lasers"], "02403": ["Optics = Vision"]})
    await campus.close()
    assert (campus.told()["02401"], campus.told()["02402"]) == ("Vision", "Lasers")
