"""aiosqlite with one trip to its thread for each statement.

By itself it makes up to four: to open a cursor, execute, fetch and close. Only executing can wait for a lock or for
a write to the disk, and the other three cost more in thread switches than in work.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from functools import partial
from typing import Any

import aiosqlite

_QUICK = {(sqlite3.Connection, "cursor"), (sqlite3.Cursor, "fetchall"), (sqlite3.Cursor, "close")}


class Connection(aiosqlite.Connection):
    def __init__(self, path: str, **options: Any) -> None:
        super().__init__(partial(sqlite3.connect, path, **options | {"check_same_thread": False}), iter_chunk_size=64)
        self._thread.daemon = True

    async def _execute(self, fn: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
        if (type(getattr(fn, "__self__", None)), getattr(fn, "__name__", "")) in _QUICK and self._connection:
            return fn(*args, **kwargs)
        return await super()._execute(fn, *args, **kwargs)  # type: ignore[no-untyped-call]
