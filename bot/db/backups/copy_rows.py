"""Copies every row between two databases of the same schema version.

The tables are read from the databases and not from the models, which describe only the newest version.
"""

from __future__ import annotations

from sqlalchemy import JSON, Connection, MetaData, Table, delete, insert, inspect, select

from bot.db import id_counters
from bot.db.migrate import VERSION_TABLE

_BATCH = 500


def table_names(connection: Connection) -> list[str]:
    return [name for name in inspect(connection).get_table_names() if name != VERSION_TABLE]


def replace_rows(source: Connection, target: Connection, names: list[str]) -> None:
    originals, copies = _reflect(source, names), _reflect(target, names)
    for table in reversed(copies.values()):
        target.execute(delete(table))
    for name, table in copies.items():
        # In order of age, so that a round comes before the second round that refers to it.
        rows = select(originals[name]).order_by(*originals[name].primary_key)
        for batch in source.execute(rows.execution_options(yield_per=_BATCH)).mappings().partitions():
            target.execute(insert(table), [dict(row) for row in batch])
    id_counters.raise_to(target, id_counters.read(source, names))


def _reflect(connection: Connection, names: list[str]) -> dict[str, Table]:
    """Each table comes after those that it refers to."""
    metadata = MetaData()
    metadata.reflect(connection, only=names)
    for table in metadata.tables.values():
        for column in table.columns:
            if isinstance(column.type, JSON):
                column.type.none_as_null = True  # or a handled update would come back as waiting, holding `null`
    return {table.name: table for table in metadata.sorted_tables}
