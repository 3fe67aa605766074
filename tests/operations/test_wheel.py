import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from bot.db.migrate import revisions

ROOT = Path(__file__).parents[2]
MIGRATE = """
import asyncio
from bot.db import direct, migrate
from bot.db.database import async_url

url = async_url("sqlite:///labmatch.db")
asyncio.run(migrate.migrate(url))
print(migrate.SCRIPTS, asyncio.run(direct.read(url, migrate.revision_of)))
"""


def test_the_wheel_holds_every_source_file_and_migrates_without_the_checkout(tmp_path):
    [built] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(built) as wheel:
        wheel.extractall(site := tmp_path / "site")
        packed = {name for name in wheel.namelist() if ".dist-info/" not in name}
    assert packed == {
        f"{target}/{file.relative_to(ROOT / folder).as_posix()}"
        for folder, target in {"bot": "bot", "engine": "engine", "migrations": "bot/migrations"}.items()
        for file in (ROOT / folder).rglob("*")
        if file.is_file() and "__pycache__" not in file.parts and not file.name.startswith(".")
    }
    environment = os.environ | {"PYTHONPATH": str(site)}
    printed = subprocess.check_output([sys.executable, "-c", MIGRATE], cwd=tmp_path, env=environment, text=True)
    assert printed == f"{site / 'bot' / 'migrations'} {revisions()[0]}\n"
