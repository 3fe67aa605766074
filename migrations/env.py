"""Alembic's entry point: uses the connection that labmatch hands over, or opens the configured database."""

import asyncio
from typing import Literal

from alembic import context
from sqlalchemy import Connection

from bot.db import queue_tables, tables  # noqa: F401  (they fill the metadata)
from bot.db.base import Base, UtcDateTime
from bot.db.database import async_url, make_engine
from bot.settings import Settings


def render_item(kind: str, item: object, _: object) -> str | Literal[False]:
    """Released migrations must not depend on our own types, which may change."""
    return "sa.DateTime()" if kind == "type" and isinstance(item, UtcDateTime) else False


def run(connection: Connection) -> None:
    context.configure(connection, target_metadata=Base.metadata, render_as_batch=True, render_item=render_item)
    with context.begin_transaction():
        context.run_migrations()


async def run_on_configured_database() -> None:
    engine = make_engine(async_url(Settings().database_url), foreign_keys=False)
    async with engine.begin() as connection:
        await connection.run_sync(run)
    await engine.dispose()


if given := context.config.attributes.get("connection"):
    run(given)
else:
    asyncio.run(run_on_configured_database())
