"""Writes this release's backup and record, which every later release is tested against.

Run it once for each release: python -m tests.operations.released.make. Never rewrite a released one.
"""

import asyncio
import gzip
import tempfile
from pathlib import Path

from bot import __version__
from bot.db import standalone
from bot.db.backups.create import back_up
from bot.db.database import async_url
from bot.diagnostics.queries import stored_record
from tests.campus import OPTICS, SATO, VISION, Campus

HERE = Path(__file__).parent


async def play(folder):
    """A published round with a correction, and an open one with two lists and a ranking."""
    async with Campus.running(f"sqlite:///{folder}/labmatch.db") as campus:
        await campus.open(name="Published", absent=["S06"])
        await campus.submit()
        await campus.close()
        await campus.order(f"/pin S01, {SATO}, appeal")
        await campus.open(name="Open")
        await campus.submit({"S01": [OPTICS, SATO], "S02": [OPTICS], "S03": [OPTICS, VISION]})
        await campus.do(campus.professors[OPTICS], "/rank S03, S02, S01")
    url = async_url(campus.database_url)
    await back_up(url, folder / "backup")
    return await standalone.read(url, lambda connection: stored_record(connection, "Published"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        record = asyncio.run(play(Path(scratch)))
        with (HERE / f"{__version__}.backup.gz").open("xb") as backup:
            backup.write(gzip.compress(Path(scratch, "backup").read_bytes(), mtime=0))
        with (HERE / f"{__version__}.record.json").open("x", encoding="utf-8") as file:
            file.write(record.content)
