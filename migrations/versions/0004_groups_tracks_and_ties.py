"""Groups, tracks, ties, the longest list and the optimal method's goal"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

_TYPES: dict[type, Any] = {bool: sa.Boolean(), int: sa.Integer(), str: sa.Text(), list: sa.JSON(none_as_null=True)}


def upgrade() -> None:
    op.add_column("lab", sa.Column("group_capacity", sa.Integer(), nullable=True))
    op.add_column("lab", sa.Column("group_capacity_at_close", sa.Integer(), nullable=True))
    _add_filled("round", ties=False, longest=0, goal="mean")
    _add_filled("lab", group_name="", group_minimum=0, tracks=[])
    _add_filled("student", track="", ties=[])
    _add_filled("tally", groups=[])


def _add_filled(table: str, **values: Any) -> None:
    columns = [sa.Column(name, _TYPES[type(value)], nullable=True) for name, value in values.items()]
    for column in columns:
        op.add_column(table, column)
    op.execute(sa.table(table, *(sa.column(column.name, column.type) for column in columns)).update().values(values))
    with op.batch_alter_table(table, table_kwargs={"sqlite_autoincrement": True}) as batch:
        for name in values:
            batch.alter_column(name, nullable=False)
