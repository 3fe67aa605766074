"""Who may rank when. It follows from the two deadlines alone."""

from __future__ import annotations

from datetime import datetime

from bot.db.tables import Round
from bot.rounds.actor import Desk, Visit
from bot.rounds.messages import RefusedError
from bot.rounds.terms import Phase, Role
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
    return (start(desk.round, side) or desk.now) <= desk.now < end(desk.round, side)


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
    return Text("window-open", until=desk.when(until))


def describe(desk: Desk) -> list[Text]:
    """Both deadlines, and who goes first."""
    round_, second = desk.round, second_side(desk.round)
    if not second:
        return [Text("order-together", deadline=desk.when(round_.deadline))]
    first, last = desk.when(first_deadline(round_)), desk.when(last_deadline(round_))
    return [Text(f"order-{second}-second", first=first, last=last)]
