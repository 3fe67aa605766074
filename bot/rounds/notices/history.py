"""Who did what in a round, and when. No entry holds a list or a ranking."""

from __future__ import annotations

from sqlalchemy import func, select

from bot.db.tables import HistoryEntry
from bot.rounds.core import permissions
from bot.rounds.core.context import RoundContext
from bot.rounds.core.permissions import requires
from bot.texts import Text
from bot.texts.text import from_json


@requires(permissions.MANAGE)
def size(context: RoundContext) -> int:
    return context.session.scalar(select(func.count()).where(HistoryEntry.round_id == context.round.id)) or 0


@requires(permissions.MANAGE)
def entries(context: RoundContext, skip: int, limit: int) -> list[Text]:
    """Newest first."""
    query = select(HistoryEntry).where(HistoryEntry.round_id == context.round.id).order_by(HistoryEntry.id.desc())
    return [
        Text("history-entry", when=context.local_time(row.at), who=row.who or "labmatch", what=from_json(row.what))
        for row in context.session.scalars(query.offset(skip).limit(limit))
    ]
