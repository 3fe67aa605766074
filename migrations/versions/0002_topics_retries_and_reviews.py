"""Forum topics, counts of failed sends, and what reviews and corrections must remember"""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    json = sa.JSON(none_as_null=True)
    op.add_column("round", sa.Column("group_thread_id", sa.BigInteger(), nullable=True))
    op.add_column("round", sa.Column("corrected", json, nullable=True))
    op.add_column("round", sa.Column("withdrawn_labs", json, nullable=True))
    _add_required("round", reruns=0)
    _add_required("lab", by_split=False, saw_applicants=False)
    _add_required("outbox", unanswered=0, failures=0)


def _add_required(table: str, **values: int | bool) -> None:
    types = {name: sa.Boolean() if isinstance(value, bool) else sa.Integer() for name, value in values.items()}
    for name, kind in types.items():
        op.add_column(table, sa.Column(name, kind, nullable=True))
    op.execute(sa.table(table, *(sa.column(name, kind) for name, kind in types.items())).update().values(values))
    with op.batch_alter_table(table, table_kwargs={"sqlite_autoincrement": True}) as batch:
        for name in values:
            batch.alter_column(name, nullable=False)
