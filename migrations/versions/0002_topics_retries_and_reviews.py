"""Forum topics, counts of failed sends, and what reviews and corrections must remember"""

import json
from collections import Counter
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("round", sa.Column("group_thread_id", sa.BigInteger(), nullable=True))
    op.add_column("round", sa.Column("corrected", sa.JSON(none_as_null=True), nullable=True))
    op.add_column("round", sa.Column("withdrawn_labs", sa.JSON(none_as_null=True), nullable=True))
    _add_required("round", reruns=0)
    _add_required("lab", by_split=False, saw_applicants=False)
    _add_required("outbox", unanswered=0, failures=0)
    _count_reruns()
    _find_split_capacities()
    _find_applicants_seen()
    _follow_second_rounds()


def _add_required(table: str, **values: int | bool) -> None:
    types = {name: sa.Boolean() if isinstance(value, bool) else sa.Integer() for name, value in values.items()}
    for name, kind in types.items():
        op.add_column(table, sa.Column(name, kind, nullable=True))
    op.execute(sa.table(table, *(sa.column(name, kind) for name, kind in types.items())).update().values(values))
    with op.batch_alter_table(table, table_kwargs={"sqlite_autoincrement": True}) as batch:
        for name in values:
            batch.alter_column(name, nullable=False)


def _run(statement: str, **values: Any) -> Any:
    return op.get_bind().execute(sa.text(statement), values)


def _count_reruns() -> None:
    """Each close is matched once, so any further match in the history was a review's."""
    entries = _run("SELECT round_id, CAST(what AS TEXT) FROM history")
    noted = Counter((round_id, json.loads(what).get("key")) for round_id, what in entries)
    for round_id in {round_id for round_id, _ in noted}:
        if (reruns := noted[round_id, "history-matched"] - noted[round_id, "history-closed"]) > 0:
            _run("UPDATE round SET reruns = :reruns WHERE id = :id", reruns=reruns, id=round_id)


def _find_split_capacities() -> None:
    """The record of a round in review shows which capacities were blank, unless the match has been run again."""
    reviewed = "SELECT round_id, content FROM record JOIN round ON round.id = round_id WHERE phase = 'review'"
    for round_id, content in _run(reviewed).all():
        for name, capacity in json.loads(content)["inputs"]["capacities"].items():
            if capacity is None:
                _run("UPDATE lab SET by_split = TRUE WHERE round_id = :id AND name = :name", id=round_id, name=name)


def _find_applicants_seen() -> None:
    """Where the professors' turn has come, any of them may have looked."""
    shown = "SELECT id FROM round WHERE handed_over AND faculty_deadline > deadline"
    _run(f"UPDATE lab SET saw_applicants = TRUE WHERE account_id IS NOT NULL AND round_id IN ({shown})")


def _follow_second_rounds() -> None:
    """Move the claims and the coordinators that were left behind in a first round."""
    for first, second in _run("SELECT parent_id, id FROM round WHERE parent_id IS NOT NULL ORDER BY id").all():
        rounds = {"first": first, "second": second}
        _run(
            "UPDATE account SET current_round_id = :second WHERE current_round_id = :first "
            "AND id IN (SELECT account_id FROM coordinator WHERE round_id = :second)",
            **rounds,
        )
        claims = _run(
            "SELECT claim.id, twin.id FROM claim JOIN student ON student.id = claim.student_id "
            "JOIN student twin ON twin.number = student.number AND twin.round_id = :second "
            "WHERE claim.round_id = :first "
            "AND claim.account_id NOT IN (SELECT account_id FROM claim WHERE round_id = :second)",
            **rounds,
        )
        for key, twin in claims.all():
            _run(
                "UPDATE claim SET round_id = :second, student_id = :twin WHERE id = :id",
                second=second,
                twin=twin,
                id=key,
            )
