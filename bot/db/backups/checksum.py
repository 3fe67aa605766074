"""The backup format: a SQLite file at its source's schema version, with one more table that vouches for the rest.

That table, `labmatch_backup`, has one row: the format's number, the time, and the SHA-256 of the schema and of every
other row. SQLite has no checksums of its own, so a changed byte inside a list would otherwise pass unnoticed.
Format 1 is released. A change to it takes a new number, and this one must still be read.
"""

from __future__ import annotations

import hashlib
import sqlite3
import struct
from contextlib import closing
from datetime import datetime
from pathlib import Path

from bot.errors import SetupError

FORMAT = 1
APPLICATION_ID = 0x6C61626D  # "labm", in the file's header
_TABLE = "labmatch_backup"


class DamagedError(Exception):
    """The file is not as it was written."""


def add_checksum(path: Path, made_at: datetime) -> None:
    with closing(sqlite3.connect(path)) as file:
        file.execute("PRAGMA journal_mode=DELETE")  # one file, which can be read where nothing can be written
        file.execute(f"PRAGMA application_id={APPLICATION_ID}")
        file.execute(f"DROP TABLE IF EXISTS {_TABLE}")  # a backup may have been put to use as a database
        file.execute(f"CREATE TABLE {_TABLE} (format INTEGER, made_at TEXT, sha256 TEXT)")
        file.execute(f"INSERT INTO {_TABLE} VALUES (?, ?, ?)", (FORMAT, made_at.isoformat(), _digest(file)))
        file.commit()


def remove_checksum(path: Path) -> datetime | None:
    """Check a scratch copy and make it a plain database. Returns when it was made; None if it was one already."""
    with closing(sqlite3.connect(path)) as file:
        marked = file.execute("PRAGMA application_id").fetchone()[0] == APPLICATION_ID
        if not (marked or file.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (_TABLE,)).fetchone()):
            return None
        try:
            (number,) = file.execute(f"SELECT format FROM {_TABLE}").fetchone()
            if number > FORMAT:
                raise SetupError(f"The backup was written by a newer labmatch (format {number}). Upgrade labmatch.")
            made_at, digest = file.execute(f"SELECT made_at, sha256 FROM {_TABLE}").fetchone()
            if digest != _digest(file):
                raise DamagedError
            moment = datetime.fromisoformat(made_at)
        except (sqlite3.DatabaseError, TypeError, ValueError):
            raise DamagedError from None
        file.execute(f"DROP TABLE {_TABLE}")
        file.execute("PRAGMA application_id=0")
        return moment


def _digest(file: sqlite3.Connection) -> str:
    """It depends on the content alone, not on the order of the rows or on the pages that hold them."""
    digest = hashlib.sha256()
    listing = "SELECT type, name, sql FROM sqlite_master WHERE tbl_name != ? ORDER BY name"
    for kind, name, sql in file.execute(listing, (_TABLE,)).fetchall():
        digest.update(_row_digest((kind, name, sql)))
        if kind == "table":
            quoted = name.replace('"', '""')
            digest.update(b"".join(sorted(map(_row_digest, file.execute(f'SELECT * FROM "{quoted}"')))))
    return digest.hexdigest()


def _row_digest(row: tuple[object, ...]) -> bytes:
    return hashlib.sha256(b"".join(struct.pack(">Q", len(value)) + value for value in map(_tagged, row))).digest()


def _tagged(value: object) -> bytes:
    match value:
        case int():
            return b"i" + struct.pack(">q", value)
        case float():
            return b"f" + struct.pack(">d", value)
        case str():
            return b"t" + value.encode()
        case bytes():
            return b"b" + value
    return b"n"
