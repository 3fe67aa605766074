"""aiosqlite with two trips to its thread for each transaction.

By itself it makes up to four for each statement. But only BEGIN can wait for a lock, and only COMMIT for a write to
the disk. Between them, a thread switch costs more than the statement, and nobody else can use the database anyway.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from functools import partial
from typing import Any

import aiosqlite

_ALWAYS = {(sqlite3.Connection, "cursor"), (sqlite3.Cursor, "fetchall"), (sqlite3.Cursor, "close")}
# By whether a transaction is open. Outside one, a rollback does nothing.
_QUICK = {True: _ALWAYS | {(sqlite3.Cursor, "execute")}, False: _ALWAYS | {(sqlite3.Connection, "rollback")}}


class Connection(aiosqlite.Connection):
    def __init__(self, path: str, **options: Any) -> None:
        super().__init__(partial(sqlite3.connect, path, **options | {"check_same_thread": False}), iter_chunk_size=64)
        self._thread.daemon = True

    async def _execute(self, fn: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
        call = type(getattr(fn, "__self__", None)), getattr(fn, "__name__", "")
        if self._connection and call in _QUICK[self._connection.in_transaction]:
            return fn(*args, **kwargs)
        return await super()._execute(fn, *args, **kwargs)  # type: ignore[no-untyped-call]
