"""Puts a backup in the place of a database: all of it or nothing, and never over data unasked."""

from __future__ import annotations

import shutil
import sqlite3
import tempfile
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from sqlalchemy import Connection, literal, select, table

from bot.db import id_counters, standalone
from bot.db.backups import copy_rows
from bot.db.backups.checksum import DamagedError, remove_checksum
from bot.db.backups.create import back_up, count_rounds, require_apart, stamp
from bot.db.database import Database
from bot.db.locks import Lock, Purpose
from bot.db.migrate import SCRIPTS, ForeignError, known_revision_of, revision_of, revisions, upgrade
from bot.db.sqlite_files import copy_sqlite, is_sound, make_private, with_side_files
from bot.errors import SetupError

_SQLITE_HEADER = b"SQLite format 3\0"
_LEFT_BY_AN_IDLE_BOT = {"heartbeat", "outage", "invitation"}


@dataclass(frozen=True)
class Restored:
    rounds: int
    made_at: datetime | None  # a plain copy of a database does not say
    safety_copy: Path | None


async def restore(database: Database, file: Path, replace: bool = False, scripts: Path = SCRIPTS) -> Restored:
    require_apart(database.url, file)
    lock = Lock(database, Purpose.RUNNING)
    with tempfile.TemporaryDirectory(prefix="labmatch-") as folder, standalone.explained("Nothing was restored"):
        staged = Path(folder, "staged.db")
        made_at, rounds = _stage(file, staged, scripts)
        if database.path:
            make_private(database.path)
        try:
            if not await lock.hold():
                raise SetupError("labmatch is running on this database. Stop it, restore, and then start it again.")
            safety_copy = await _make_way(database, staged, replace, (database.path or file).parent, scripts)
            if database.path:
                copy_sqlite(staged, database.path)
            else:
                await standalone.write(database.url, lambda target: _load(staged, target, scripts))
        finally:
            await lock.release()
    return Restored(rounds, made_at, safety_copy)


def _stage(file: Path, staged: Path, scripts: Path) -> tuple[datetime | None, int]:
    """Check a scratch copy of the backup and bring it up to this release's schema."""
    foreign = SetupError(f"{file} is not a labmatch backup. Name a file that `labmatch backup` wrote.")
    try:
        with file.open("rb") as opened:
            if opened.read(len(_SQLITE_HEADER)) != _SQLITE_HEADER:
                raise foreign
    except OSError as error:
        raise SetupError(f"Cannot read {file}: {error.strerror}.") from None
    try:
        _copy(file, staged)
        made_at = remove_checksum(staged)
        with standalone.open_file(staged, writable=True) as copy:
            if not (revision := revision_of(copy)):
                raise foreign
            if revision not in revisions(scripts):
                raise SetupError(f"{file} was written by a newer labmatch (schema {revision}). Upgrade labmatch.")
            upgrade(copy, scripts)
            return made_at, count_rounds(copy)
    except ForeignError:
        raise foreign from None
    except DamagedError:
        raise SetupError(f"{file} is damaged, so nothing was restored. Use another copy or an earlier one.") from None


def _copy(file: Path, staged: Path) -> None:
    if file.with_name(f"{file.name}-wal").exists():  # a database whose latest changes are still in its log
        if not is_sound(file):
            raise DamagedError
        copy_sqlite(file, staged)
    else:
        shutil.copyfile(file, staged)
    try:
        if not is_sound(staged):
            raise DamagedError
    except sqlite3.OperationalError:  # the copy is ours alone, so it is not locked
        raise DamagedError from None


async def _make_way(database: Database, staged: Path, replace: bool, folder: Path, scripts: Path) -> Path | None:
    """Save what is about to be replaced, and keep the ids that it gave out from being given again."""
    damaged = database.path is not None and not is_sound(database.path)
    if not (damaged or await standalone.read(database.url, _holds_data)):
        return None
    if not replace:
        raise SetupError(
            f"The database at {database} {'is damaged' if damaged else 'already holds data'}. "
            "Add --replace to put the backup in its place; a copy of what is there now will be kept."
        )
    if damaged and database.path:
        return _set_aside(database.path)
    safety_copy = folder / f"labmatch-before-restore-{stamp()}.db"
    await back_up(database.url, safety_copy, scripts)
    with standalone.open_file(safety_copy, writable=False) as old, standalone.open_file(staged, writable=True) as new:
        id_counters.raise_to(new, id_counters.read(old, copy_rows.table_names(new)))
    return safety_copy


def _holds_data(connection: Connection) -> bool:
    names = set(copy_rows.table_names(connection)) - _LEFT_BY_AN_IDLE_BOT if revision_of(connection) else set()
    return any(connection.scalar(select(literal(1)).select_from(table(name)).limit(1)) for name in names)


def _set_aside(path: Path) -> Path:
    """A damaged database cannot be backed up, so its files are kept as they are."""
    aside = path.with_name(f"{path.name}.damaged-{stamp()}")
    for file, kept in zip(with_side_files(path), with_side_files(aside), strict=True):
        if file.exists():
            file.rename(kept)
    make_private(path)
    return aside


def _load(staged: Path, target: Connection, scripts: Path) -> None:
    known_revision_of(target, scripts)
    upgrade(target, scripts)
    with standalone.open_file(staged, writable=False) as source:
        copy_rows.replace_rows(source, target, copy_rows.table_names(source))
