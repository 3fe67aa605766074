"""Who may rank when. It follows from the two deadlines alone."""

from __future__ import annotations

from datetime import datetime

from bot.db.tables import Lab, Round
from bot.rounds.core import queries
from bot.rounds.core.context import Desk, Visit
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


def may_rank(desk: Desk, side: Role) -> bool:
    if desk.phase != Phase.OPEN or desk.round.closing_at:
        return False
    return not _waits(desk, side) and desk.now < end(desk.round, side)


def _waits(desk: Desk, side: Role) -> bool:
    """Whether the side that goes second has yet to start.

    Professors wait for the handover itself, since a list still on its way, or a hold, could change their applicants.
    """
    round_, begins = desk.round, start(desk.round, side)
    if begins is None:
        return False
    return desk.now < begins or (not round_.handed_over and (round_.held or side == Role.PROFESSOR))


def require_turn(visit: Visit, side: Role) -> None:
    """Lateness is judged by when the request was sent, not by when it is handled."""
    round_, sent_at = visit.round, visit.actor.sent_at
    if round_.closing_at and sent_at >= round_.closing_at:
        raise RefusedError(Text("refused-closed", round=round_.name))
    if sent_at >= end(round_, side):
        raise RefusedError(Text("refused-late", when=visit.when(end(round_, side))))
    begins = start(round_, side)
    if begins and visit.now < begins:
        raise RefusedError(Text(f"refused-early-{side}", when=visit.when(begins)))
    if _waits(visit, side):
        raise RefusedError(Text("window-delayed"))


def require_not_closing(desk: Desk) -> None:
    if desk.round.closing_at:
        raise RefusedError(Text("refused-phase-matching", round=desk.round.name))


def window(desk: Desk, side: Role) -> Text:
    """One side's time to rank, in words."""
    begins, until = start(desk.round, side), end(desk.round, side)
    if desk.now >= until:
        return Text("window-over", until=desk.when(until))
    if begins and desk.now < begins:
        return Text("window-later", begins=desk.when(begins), until=desk.when(until))
    if desk.round.held and _waits(desk, side):
        return Text("window-delayed")
    return Text("window-open", until=desk.when(until))


def exposure(desk: Desk, side: Role = Role.STUDENT) -> list[Text]:
    """For students who can rank again: their first lists are no longer entirely private."""
    if side != Role.STUDENT or desk.now >= end(desk.round, side):
        return []
    return [Text("applicants-seen")] if queries.count(desk, Role.PROFESSOR, Lab.saw_applicants) else []


def describe(desk: Desk) -> list[Text]:
    """Both deadlines, and who goes first."""
    round_, second = desk.round, second_side(desk.round)
    if not second:
        return [Text("order-together", deadline=desk.when(round_.deadline))]
    first, last = desk.when(first_deadline(round_)), desk.when(last_deadline(round_))
    return [Text(f"order-{second}-second", first=first, last=last)]
