"""Words a queued message as it leaves, so that nobody is told what is no longer so."""

from __future__ import annotations

from typing import Any

from bot.rounds.core.context import RoundContext
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Message
from bot.rounds.messaging.outbox import Kind
from bot.rounds.notices import opening, results, tallies

KINDS = (Kind.TALLY, Kind.RESULT, Kind.CORRECTION, Kind.OPENING)


def message(context: RoundContext, kind: Kind, chat_id: int, body: dict[str, Any]) -> Message | None:
    """None if there is no longer anything to say."""
    if kind == Kind.TALLY:
        return tallies.message(context, body["tally"], can_mute=chat_id > 0)
    if kind == Kind.OPENING:
        return opening.message(context, chat_id, Role(body["side"]) if body["side"] else None)
    return results.message(context, chat_id, corrects=kind == Kind.CORRECTION)
