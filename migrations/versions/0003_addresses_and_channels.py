"""Accounts get addresses, and the outbox a channel

An account keeps its number, so whatever refers to it is left alone. The number no longer says where it is reached.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_NEVER_REUSE_IDS = {"sqlite_autoincrement": True}


def upgrade() -> None:
    _add_addresses()
    _count_accounts()
    _address_the_outbox()
    _address_the_groups()
    _reshape_proposals()


def _add_addresses() -> None:
    op.create_table(
        "address",
        sa.Column("channel", sa.Text(), nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.Column("account_id", sa.BigInteger(), nullable=False),
        sa.Column("unreachable", sa.Boolean(), nullable=False),
        sa.Column("menu", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["account_id"], ["account.id"], name=op.f("fk_address_account_id"), ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("channel", "value", name=op.f("pk_address")),
    )
    op.create_index(op.f("ix_address_account_id"), "address", ["account_id"])
    op.execute(
        "INSERT INTO address (channel, value, account_id, unreachable, menu) "
        "SELECT 'telegram', CAST(id AS TEXT), id, unreachable, menu FROM account"
    )


def _count_accounts() -> None:
    """New ids start above every id in use, also those that only name an erased account as a submission's reader."""
    in_use = (
        "SELECT id FROM account UNION ALL SELECT reader_id FROM student UNION ALL SELECT reader_id FROM lab "
        "UNION ALL SELECT chat_id FROM outbox"
    )
    highest = max(op.get_bind().scalar(sa.text(f"SELECT max(id) FROM ({in_use}) AS ids")) or 0, 0)
    on_sqlite = op.get_bind().dialect.name == "sqlite"
    with op.batch_alter_table("account", table_kwargs=_NEVER_REUSE_IDS) as batch:
        batch.drop_column("unreachable")
        batch.drop_column("menu")
        if on_sqlite:
            batch.alter_column("id", type_=sa.Integer(), autoincrement=True)
    if on_sqlite:
        op.execute("DELETE FROM sqlite_sequence WHERE name = 'account'")
        op.execute(f"INSERT INTO sqlite_sequence (name, seq) VALUES ('account', {highest})")
        return
    op.execute("CREATE SEQUENCE account_id_seq AS bigint OWNED BY account.id")
    op.execute("ALTER TABLE account ALTER COLUMN id SET DEFAULT nextval('account_id_seq')")
    if highest:
        op.execute(f"SELECT setval('account_id_seq', {highest})")


def _address_the_outbox() -> None:
    op.add_column("outbox", sa.Column("channel", sa.Text(), nullable=True))
    op.add_column("outbox", sa.Column("address", sa.Text(), nullable=True))
    op.add_column("outbox", sa.Column("account_id", sa.BigInteger(), nullable=True))
    op.execute(  # on Telegram a group's id is negative
        "UPDATE outbox SET channel = 'telegram', address = CAST(chat_id AS TEXT), "
        "account_id = CASE WHEN chat_id > 0 THEN chat_id END"
    )
    op.drop_index("ix_outbox_order", "outbox")
    op.drop_index("ix_outbox_chat_id", "outbox")
    with op.batch_alter_table("outbox", table_kwargs=_NEVER_REUSE_IDS) as batch:
        batch.drop_column("chat_id")
        batch.alter_column("channel", nullable=False)
        batch.alter_column("address", nullable=False)
    op.create_index("ix_outbox_order", "outbox", ["state", "channel", "priority", "id"])
    op.create_index(op.f("ix_outbox_address"), "outbox", ["address"])
    op.create_index(op.f("ix_outbox_account_id"), "outbox", ["account_id"])


def _address_the_groups() -> None:
    op.add_column("round", sa.Column("group_channel", sa.Text(), nullable=True))
    op.add_column("round", sa.Column("group_address", sa.Text(), nullable=True))
    op.execute(
        "UPDATE round SET group_channel = 'telegram', group_address = CAST(group_chat_id AS TEXT) "
        "WHERE group_chat_id IS NOT NULL"
    )
    with op.batch_alter_table("round", table_kwargs=_NEVER_REUSE_IDS) as batch:
        batch.drop_column("group_chat_id")


def _reshape_proposals() -> None:
    """Two kinds had users' own ids for keys, where a typed model needs fixed ones."""
    table = sa.table("proposal", sa.column("token"), sa.column("subject"), sa.column("data", sa.JSON()))
    rows = op.get_bind().execute(sa.select(table).where(table.c.subject.in_(("ranking", "rest")))).all()
    for token, subject, data in rows:
        if not isinstance(data.get("at_stake"), list):
            reshaped = _ranking_preview(data) if subject == "ranking" else {}
            op.execute(table.update().where(table.c.token == token).values(data=reshaped))


def _ranking_preview(by_lab: dict[str, Any]) -> dict[str, Any]:
    """For each lab it held a ranking, and the time of the one that it would replace."""
    terms = [each for ranking, replaces in by_lab.values() for each in (ranking["tiers"], ranking["refused"], replaces)]
    return {"rankings": {key: ranking for key, (ranking, _) in by_lab.items()}, "terms": terms}
