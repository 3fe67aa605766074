"""Brings a database up to this release's schema."""

from __future__ import annotations

import asyncio
import logging
import sqlite3
from contextlib import closing
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, func, select

from bot.db.database import cause_of, is_passing, make_engine, sqlite_path
from bot.db.locks import Purpose
from bot.errors import SetupError, UnavailableError

log = logging.getLogger(__name__)

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the migrations inside the package; a checkout has them at the top.
SCRIPTS = _PACKAGE / "migrations" if (_PACKAGE / "migrations").is_dir() else _PACKAGE.parent / "migrations"


def alembic_config(connection: Connection | None = None, scripts: Path = SCRIPTS) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(scripts).replace("%", "%%"))
    return config


def revisions(scripts: Path = SCRIPTS) -> list[str]:
    """Every schema version that this release knows, newest first."""
    directory = ScriptDirectory.from_config(alembic_config(scripts=scripts))
    return [script.revision for script in directory.walk_revisions()]


def revision_of(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


async def migrate(url: URL, scripts: Path = SCRIPTS, to: str = "head") -> None:
    """Upgrade in one transaction, after copying a SQLite file that holds an earlier schema."""
    path = sqlite_path(url)
    if path:
        await asyncio.to_thread(make_private, path)
    # With foreign keys on, SQLite's way of altering a table would delete the rows that refer to it.
    engine = make_engine(url, foreign_keys=False)
    try:
        async with engine.begin() as connection:
            await connection.run_sync(_upgrade, path, scripts, to)
    except SetupError:
        raise
    except Exception as error:
        if is_passing(error):
            raise UnavailableError(cause_of(error)) from error
        raise SetupError(
            f"The database cannot be opened or upgraded ({cause_of(error)}), and was left as it is. "
            "Check that LABMATCH_DATABASE_URL names a labmatch database, with the right user and password."
        ) from error
    finally:
        await engine.dispose()


def _upgrade(connection: Connection, path: Path | None, scripts: Path, to: str) -> None:
    if not path:
        connection.execute(select(func.pg_advisory_xact_lock(int(Purpose.MIGRATING))))
    current, known = revision_of(connection), revisions(scripts)
    if current == known[0]:
        return
    if current and current not in known:
        raise SetupError(f"The database was written by a newer labmatch (schema {current}). Upgrade labmatch.")
    if current and path:
        copy = path.with_name(f"{path.name}.schema-{current}.bak")
        copy_sqlite(path, copy)
        log.info("Copied the database to %s before upgrading it", copy)
    command.upgrade(alembic_config(connection, scripts), to)
    if path and connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise SetupError("The upgrade would leave rows without their round, so the database was left as it is.")


def make_private(path: Path) -> None:
    """Create the file if need be, readable by its owner only. SQLite gives its side files the same mode."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(mode=0o600)
        path.chmod(0o600)
    except OSError as error:
        raise SetupError(f"Cannot write {path}: {error.strerror}.") from None


def copy_sqlite(source: Path, target: Path) -> None:
    """A consistent copy, even while the source is in use."""
    make_private(target)
    with closing(sqlite3.connect(source)) as original, closing(sqlite3.connect(target)) as copy:
        original.backup(copy)
