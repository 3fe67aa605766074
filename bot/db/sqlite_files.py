"""A SQLite database as files on a disk."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from bot.errors import SetupError


def with_side_files(path: Path) -> list[Path]:
    return [path.with_name(path.name + ending) for ending in ("", "-wal", "-shm", "-journal")]


def make_private(path: Path) -> None:
    """Create the file if need be, readable by its owner only. SQLite gives new side files the same mode."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            path.touch(mode=0o600)
        for file in with_side_files(path):
            if file.is_file():
                file.chmod(0o600)
    except OSError as error:
        raise SetupError(f"Cannot write {path}: {error.strerror}.") from None


def reading_uri(path: Path) -> str:
    """Opens the file so that none is made, changed or left behind.

    A read-only connection cannot remove the log that it had to create, and a writable one folds an existing log
    into the file when it closes.
    """
    logged = path.with_name(f"{path.name}-wal").exists()
    return f"{path.resolve().as_uri()}?mode={'ro' if logged else 'rw'}"


def copy_sqlite(source: Path, target: Path) -> None:
    """Replace the content of `target` in one transaction. The copy is consistent even while the source is in use."""
    with closing(sqlite3.connect(reading_uri(source), uri=True)) as original, closing(sqlite3.connect(target)) as copy:
        original.backup(copy, progress=_give_up_if_locked)


def _give_up_if_locked(status: int, *_: int) -> None:
    """SQLite has waited its five seconds by now. Python would try again for ever."""
    if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
        error = sqlite3.OperationalError("database is locked")
        error.sqlite_errorname = "SQLITE_BUSY"
        raise error


def is_sound(path: Path) -> bool:
    """Whether SQLite finds nothing wrong with the file's structure."""
    try:
        with closing(sqlite3.connect(reading_uri(path), uri=True)) as connection:
            return connection.execute("PRAGMA integrity_check(1)").fetchall() == [("ok",)]
    except sqlite3.OperationalError:  # locked or unreadable, which says nothing of the content
        raise
    except (sqlite3.DatabaseError, UnicodeError):
        return False
