"""One transaction on a connection of its own, for the work that goes on outside the running bot."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from sqlalchemy import URL, Connection, NullPool, create_engine, func, select

from bot.db.database import cause_of, is_transient, make_engine, sqlite_path
from bot.db.locks import Purpose
from bot.db.remedies import OTHERWISE, remedy_for
from bot.db.sqlite_files import reading_uri
from bot.errors import SetupError, UnavailableError

T = TypeVar("T")


@contextmanager
def explained(failure: str) -> Iterator[None]:
    """Turn a database's error, whose own message may quote data, into one for the operator."""
    try:
        yield
    except SetupError:
        raise
    except UnavailableError as error:
        if isinstance(error.__cause__, Exception) and (remedy := remedy_for(error.__cause__)):
            raise SetupError(f"{failure} ({error}). {remedy}") from error
        raise
    except Exception as error:
        cause, remedy = cause_of(error), remedy_for(error)
        if not remedy and is_transient(error):
            raise UnavailableError(cause) from error
        raise SetupError(f"{failure} ({cause}). {remedy or OTHERWISE}") from error


async def read(url: URL, work: Callable[[Connection], T]) -> T:
    """Run `work` on one snapshot. It can change nothing, and a running bot does not wait for it."""
    path = sqlite_path(url)
    with explained("The database cannot be read"):
        if path:
            with open_file(path, writable=False) as file:
                return work(file)
        engine = make_engine(url)
        try:
            async with engine.connect() as connection:
                # Before the snapshot begins, or it would see the tables that a migration rewrote as empty.
                await connection.execute(select(func.pg_advisory_lock_shared(int(Purpose.MIGRATING))))
                await connection.commit()
                await connection.execution_options(isolation_level="REPEATABLE READ", postgresql_readonly=True)
                return await connection.run_sync(work)
        finally:
            await engine.dispose()


async def write(url: URL, work: Callable[[Connection], T]) -> T:
    """Run `work` as one transaction that may change the schema, while no other such transaction runs."""
    # With foreign keys on, SQLite's way of altering a table would delete the rows that refer to it.
    engine = make_engine(url, foreign_keys=False)
    try:
        async with engine.begin() as connection:
            if not sqlite_path(url):
                await connection.execute(select(func.pg_advisory_xact_lock(int(Purpose.MIGRATING))))
            return await connection.run_sync(work)
    finally:
        await engine.dispose()


@contextmanager
def open_file(path: Path, writable: bool) -> Iterator[Connection]:
    """One transaction on a SQLite file that exists."""

    def connect() -> sqlite3.Connection:
        return sqlite3.connect(path) if writable else sqlite3.connect(reading_uri(path), uri=True)

    engine = create_engine("sqlite://", creator=connect, poolclass=NullPool, hide_parameters=True)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"PRAGMA query_only={not writable:d}")
        connection.exec_driver_sql("BEGIN")
        yield connection
