"""Who may rank when. It follows from the two deadlines alone."""

from __future__ import annotations

from datetime import datetime

from bot.db.tables import Lab, Round
from bot.rounds.core import queries
from bot.rounds.core.context import Membership, RoundContext
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError
from bot.texts import Text

SIDES = (Role.STUDENT, Role.PROFESSOR)


def end(round_: Round, side: Role) -> datetime:
    deadline = (round_.faculty_deadline if side == Role.PROFESSOR else None) or round_.deadline
    assert deadline is not None
    return deadline


def last_deadline(round_: Round) -> datetime:
    return max(end(round_, side) for side in SIDES)


def first_deadline(round_: Round) -> datetime:
    return min(end(round_, side) for side in SIDES)


def start(round_: Round, side: Role) -> datetime | None:
    """When the side that goes second may begin; None for a side that begins at the opening."""
    first = first_deadline(round_)
    return first if end(round_, side) > first else None


def second_side(round_: Round) -> Role | None:
    return next((side for side in SIDES if start(round_, side)), None)


def may_rank(context: RoundContext, side: Role) -> bool:
    if context.phase != Phase.OPEN:
        return False
    return not _waits(context, side) and context.now < end(context.round, side)


def _waits(context: RoundContext, side: Role) -> bool:
    """Whether the side that goes second has yet to start.

    Professors wait for the handover itself, since a list still on its way, or a hold, could change their applicants.
    """
    round_, begins = context.round, start(context.round, side)
    if begins is None:
        return False
    return context.now < begins or (not round_.handed_over and (round_.on_hold or side == Role.PROFESSOR))


def require_ranking_open(member: Membership, side: Role) -> None:
    """Lateness is judged by when the request was sent, not by when it is handled."""
    round_, sent_at = member.round, member.actor.sent_at
    if round_.closing_at and sent_at >= round_.closing_at:
        raise RefusedError(Text("refused-closed", round=round_.name))
    if sent_at >= end(round_, side):
        raise RefusedError(Text("refused-late", when=member.local_time(end(round_, side))))
    begins = start(round_, side)
    if begins and member.now < begins:
        raise RefusedError(Text(f"refused-early-{side}", when=member.local_time(begins)))
    if _waits(member, side):
        raise RefusedError(Text("window-delayed"))


def window(context: RoundContext, side: Role) -> Text:
    """One side's time to rank, in words."""
    begins, until = start(context.round, side), end(context.round, side)
    if context.now >= until:
        return Text("window-over", until=context.local_time(until))
    if begins and context.now < begins:
        return Text("window-later", begins=context.local_time(begins), until=context.local_time(until))
    if context.round.on_hold and _waits(context, side):
        return Text("window-delayed")
    return Text("window-open", until=context.local_time(until))


def exposure(context: RoundContext, side: Role = Role.STUDENT) -> list[Text]:
    """For students who can rank again: their first lists are no longer entirely private."""
    if side != Role.STUDENT or context.now >= end(context.round, side):
        return []
    return [Text("applicants-seen")] if queries.count(context, Role.PROFESSOR, Lab.saw_applicants) else []


def describe(context: RoundContext) -> list[Text]:
    """Both deadlines, and who goes first."""
    round_, second = context.round, second_side(context.round)
    if not second:
        return [Text("order-together", deadline=context.local_time(round_.deadline))]
    first, last = context.local_time(first_deadline(round_)), context.local_time(last_deadline(round_))
    return [Text(f"order-{second}-second", first=first, last=last)]
