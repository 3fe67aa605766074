"""Locks that last as long as the process that holds them: a file lock beside SQLite, advisory locks in PostgreSQL."""

from __future__ import annotations

import contextlib
import time
import zlib
from enum import IntEnum

from filelock import FileLock, Timeout
from sqlalchemy import func, select
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.db.database import Database, cause_of, is_transient
from bot.db.remedies import OTHERWISE, remedy_for
from bot.errors import SetupError, UnavailableError

RECHECK_SECONDS = 1


class Purpose(IntEnum):
    RUNNING = 0x6C61626D01
    SENDING = 0x6C61626D02
    MIGRATING = 0x6C61626D03


class Lock:
    """`shared` lets several holders in on PostgreSQL. SQLite serves one process only.

    Locks for one purpose are independent if their names differ.
    """

    def __init__(self, database: Database, purpose: Purpose, shared: bool = False, name: str = "") -> None:
        self._database, self._shared = database, shared
        self._key = purpose + (zlib.crc32(name.encode()) % 2**20 << 40)
        path = database.path
        self._file = path and FileLock(
            f"{path}.{purpose.name.lower()}{name and '-'}{name}.lock", mode=0o600, thread_local=False
        )
        self._connection: AsyncConnection | None = None
        self._held = False
        self._checked = 0.0

    async def hold(self) -> bool:
        """Take the lock, or confirm that it is still ours. A restarted PostgreSQL server forgets it."""
        if self._held and (self._file or time.monotonic() - self._checked < RECHECK_SECONDS):
            return True
        if self._file:
            with contextlib.suppress(Timeout):
                self._file.acquire(blocking=False)
                self._held = True
            return self._held
        try:
            await self._ask_server()
        except Exception as error:
            await self.release()
            remedy = remedy_for(error)
            if not remedy and is_transient(error):
                raise UnavailableError(cause_of(error)) from error
            raise SetupError(f"The database refuses labmatch ({cause_of(error)}). {remedy or OTHERWISE}") from error
        return self._held

    async def _ask_server(self) -> None:
        if self._connection is None:
            self._connection = await self._database.engine.connect()
            await self._connection.execution_options(isolation_level="AUTOCOMMIT")
        take = func.pg_try_advisory_lock_shared if self._shared else func.pg_try_advisory_lock
        self._held = bool(await self._connection.scalar(select(1 if self._held else take(self._key))))
        self._checked = time.monotonic()

    async def release(self) -> None:
        connection, self._connection, self._held = self._connection, None, False
        if self._file:
            self._file.release(force=True)
        if connection is not None:
            await connection.invalidate()  # the lock must not go back into the pool with its connection
            await connection.close()
