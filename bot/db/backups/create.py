"""Takes a backup of a database that may be in use."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import URL, Connection, text

from bot.db import standalone
from bot.db.backups import copy_rows
from bot.db.backups.checksum import add_checksum
from bot.db.database import sqlite_path
from bot.db.migrate import SCRIPTS, known_revision_of, revision_of, upgrade
from bot.db.sqlite_files import copy_sqlite, is_sound, with_side_files
from bot.errors import SetupError, UnavailableError
from bot.runtime.private_files import private_draft

_DATED = re.compile(r"labmatch-\d{8}T\d{6}\.\d{3}Z\.db")
NOT_SET_UP = "The database is empty. Check LABMATCH_DATABASE_URL; `labmatch run` sets up a new one."


async def back_up(url: URL, target: Path, scripts: Path = SCRIPTS) -> int:
    """Write `target` whole or not at all. Returns how many rounds it holds."""
    require_database(url)
    require_apart(url, target)
    path, now = sqlite_path(url), datetime.now(UTC)
    with _room_for(target), private_draft(target) as draft, standalone.explained("No backup was written"):
        if path:
            copy_sqlite(path, draft)
        else:
            await standalone.read(url, lambda source: _export(source, draft, scripts))
        if not is_sound(draft):
            raise SetupError("No backup was written: the database is damaged. Restore an earlier one.")
        with standalone.open_file(draft, writable=False) as copy:
            if not revision_of(copy):
                raise SetupError(NOT_SET_UP)
            rounds = count_rounds(copy)
        add_checksum(draft, now)
    return rounds


@contextmanager
def _room_for(target: Path) -> Iterator[None]:
    """A backup only reads the database, so a write that fails is about the target's disk."""
    try:
        yield
    except UnavailableError as error:
        if str(error).endswith(("SQLITE_FULL", "SQLITE_IOERR_WRITE")):
            raise SetupError(f"Cannot write {target} ({error}). Check that its disk has room.") from None
        raise


def _export(source: Connection, draft: Path, scripts: Path) -> None:
    if revision := known_revision_of(source, scripts):
        with standalone.open_file(draft, writable=True) as copy:
            upgrade(copy, scripts, revision)
            copy_rows.replace_rows(source, copy, copy_rows.table_names(copy))


def count_rounds(connection: Connection) -> int:
    return int(connection.scalar(text("SELECT count(*) FROM round")))


def require_database(url: URL) -> None:
    path = sqlite_path(url)
    try:
        if path and not path.is_file():
            raise SetupError(f"There is no database at {path}. Run this where the bot runs, with the same settings.")
    except OSError as error:
        raise SetupError(f"Cannot read {path}: {error.strerror}.") from None


def require_apart(url: URL, file: Path) -> None:
    """Refuse any name for the live database or for a file that belongs to it."""
    if not (path := sqlite_path(url)):
        return
    for own in (*with_side_files(path), *path.parent.glob("*.lock")):
        if file.resolve() == own or (file.exists() and own.exists() and file.samefile(own)):
            raise SetupError(f"{file} is the database itself, or belongs to it. Name another file.")


def stamp() -> str:
    return f"{datetime.now(UTC):%Y%m%dT%H%M%S.%f}"[:-3] + "Z"


def dated_name() -> str:
    return f"labmatch-{stamp()}.db"


def dated_copies(folder: Path) -> list[Path]:
    """Oldest first."""
    return sorted(file for file in folder.iterdir() if _DATED.fullmatch(file.name))


def prune(url: URL, newest: Path, keep: int) -> int:
    """Delete the oldest dated copies beside `newest`, which stays even if the clock was set back."""
    spared = (newest.resolve(), sqlite_path(url))
    others = [file for file in dated_copies(newest.parent) if file.resolve() not in spared]
    doomed = others[: max(len(others) + 1 - keep, 0)]
    for file in doomed:
        file.unlink(missing_ok=True)
    return len(doomed)
