"""The operator's way into a round whose coordinators have all left."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from bot.db.backups.create import NOT_SET_UP
from bot.db.migrate import known_revision_of, revisions
from bot.db.tables import Invitation
from bot.diagnostics.queries import find_round
from bot.errors import SetupError
from bot.rounds.core import queries
from bot.rounds.core.context import lock_round
from bot.rounds.joining.links import INVITATIONS_LAST
from bot.texts import Text


@dataclass(frozen=True)
class Rescue:
    round_name: str
    code: str
    expires_at: datetime


def invite_rescuer(session: Session, wanted: str, now: datetime) -> Rescue:
    """A one-time code that makes a coordinator. `wanted` is a round's name or id."""
    revision, newest = known_revision_of(session.connection()), revisions()[0]
    if not revision:
        raise SetupError(NOT_SET_UP)
    if revision != newest:
        raise SetupError(
            f"The database has schema {revision}, older than this release's {newest}. "
            "Start `labmatch run`, which upgrades it, and then try again."
        )
    key, name, _ = find_round(session.connection(), wanted)
    context = lock_round(session, key, now)
    if context is None:
        raise SetupError(f"{name} has just been deleted.")
    rescue = Rescue(name, queries.new_code(), now + INVITATIONS_LAST)
    session.add(Invitation(code=rescue.code, round_id=key, expires_at=rescue.expires_at))
    context.add_history(Text("history-rescued"))
    return rescue
