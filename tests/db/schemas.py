"""Looking into a database from outside, and the migrations of a make-believe later release."""

import shutil
import stat

from sqlalchemy import MetaData, select, text

from bot.db import id_counters, standalone
from bot.db.database import Database, async_url
from bot.db.migrate import SCRIPTS, revisions

LATER = "9000"
# Rebuilds the table that most others refer to, as any change to a column does on SQLite.
REBUILD_ROUND = """
    recreate = "always" if op.get_bind().dialect.name == "sqlite" else "auto"
    with op.batch_alter_table("round", recreate=recreate, table_kwargs={"sqlite_autoincrement": True}) as batch:
        batch.add_column(sa.Column("motto", sa.Text(), nullable=False, server_default="none"))
"""


def later_release(folder, body=REBUILD_ROUND):
    scripts = folder / "later migrations 100%"
    shutil.copytree(SCRIPTS, scripts, ignore=shutil.ignore_patterns("__pycache__"))
    head = (
        f"import sqlalchemy as sa\nfrom alembic import op\nrevision = {LATER!r}\ndown_revision = {revisions()[0]!r}\n"
    )
    (scripts / "versions" / "later.py").write_text(f"{head}def upgrade():{body}")
    return scripts


async def contents(address):
    """Every row of every table, and the highest id that each has given out."""

    def read(connection):
        metadata = MetaData()
        metadata.reflect(connection)
        rows = {
            name: [dict(row) for row in connection.execute(select(table).order_by(*table.primary_key)).mappings()]
            for name, table in metadata.tables.items()
        }
        return rows | {"counters": {name: n for name, n in id_counters.read(connection, list(rows)).items() if n}}

    return await standalone.read(async_url(address), read)


def with_motto(before):
    """What `contents` should be after the later release's migration."""
    rounds = [row | {"motto": "none"} for row in before["round"]]
    return before | {"round": rounds, "alembic_version": [{"version_num": LATER}]}


async def run(address, work):
    database = Database(address)
    try:
        return await database.run(work)
    finally:
        await database.close()


async def execute(address, statement):
    await run(address, lambda session: session.execute(text(statement)))


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)
