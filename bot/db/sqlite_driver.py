"""Runs SQLite calls on the event loop, and uses the thread only for calls that may block: a taken lock, or a write.

By itself aiosqlite makes up to four trips for each statement, and on a small server a thread switch costs more than the
statement does. Nobody else can use the database during a transaction anyway.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from functools import partial
from typing import Any

import aiosqlite

BEGIN = "BEGIN IMMEDIATE"


class Connection(aiosqlite.Connection):
    def __init__(self, path: str, **options: Any) -> None:
        super().__init__(partial(sqlite3.connect, path, **options | {"check_same_thread": False}), iter_chunk_size=64)
        self._thread.daemon = True
        self._patience = round(options["timeout"] * 1000)
        self._changes_at_begin = -1

    async def _execute(self, fn: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
        connection, name = self._connection, getattr(fn, "__name__", "")
        if connection and name == "execute" and args[0] == BEGIN:
            self._changes_at_begin = connection.total_changes
            connection.execute("PRAGMA busy_timeout=0")
            try:
                return fn(*args, **kwargs)
            except sqlite3.OperationalError:
                pass  # the thread waits for the lock, or meets the same fault and reports it
            finally:
                connection.execute(f"PRAGMA busy_timeout={self._patience}")
        elif connection and self._is_quick(connection, fn):
            return fn(*args, **kwargs)
        return await super()._execute(fn, *args, **kwargs)  # type: ignore[no-untyped-call]

    def _is_quick(self, connection: sqlite3.Connection, fn: Callable[..., Any]) -> bool:
        name = getattr(fn, "__name__", "")
        if isinstance(getattr(fn, "__self__", None), sqlite3.Cursor):
            return name in ("fetchall", "close") or (name == "execute" and connection.in_transaction)
        if name in ("commit", "rollback"):
            return not connection.in_transaction or connection.total_changes == self._changes_at_begin
        return name == "cursor"
