"""The highest id that each table has ever given out. It outlives the rows, since an old button may carry one."""

from __future__ import annotations

from collections.abc import Mapping

from sqlalchemy import Connection, text

_SEQUENCES = text(
    "SELECT owner.relname, link.objid::regclass::text, coalesce(pg_sequence_last_value(link.objid), 0) "
    "FROM pg_depend link "
    "JOIN pg_class counter ON counter.oid = link.objid AND counter.relkind = 'S' "
    "JOIN pg_class owner ON owner.oid = link.refobjid AND owner.relname = ANY(:tables) "
    "WHERE link.classid = 'pg_class'::regclass AND link.deptype IN ('a', 'i') AND pg_table_is_visible(owner.oid)"
)
_COUNTING = text("SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE '%AUTOINCREMENT%'")


def read(connection: Connection, tables: list[str]) -> dict[str, int]:
    if connection.dialect.name != "sqlite":
        return {table: last for table, _, last in connection.execute(_SEQUENCES, {"tables": tables})}
    if not connection.scalar(_COUNTING):
        return {}
    rows = connection.execute(text("SELECT name, seq FROM sqlite_sequence"))
    return {table: last for table, last in rows if table in tables}


def raise_to(connection: Connection, counters: Mapping[str, int]) -> None:
    """No counter is ever lowered."""
    if connection.dialect.name != "sqlite":
        for table, sequence, last in connection.execute(_SEQUENCES, {"tables": list(counters)}).all():
            if counters[table] > last:
                values = {"sequence": sequence, "last": counters[table]}
                connection.execute(text("SELECT setval(CAST(CAST(:sequence AS text) AS regclass), :last)"), values)
        return
    present = read(connection, list(counters))
    for table in connection.scalars(_COUNTING).all():
        if counters.get(table, 0) > present.get(table, 0):
            values = {"table": table, "last": counters[table]}
            connection.execute(text("DELETE FROM sqlite_sequence WHERE name = :table"), values)
            connection.execute(text("INSERT INTO sqlite_sequence (name, seq) VALUES (:table, :last)"), values)
