"""Changing one lab's seats or minimum, in any phase."""

from __future__ import annotations

from bot.rounds.changes import corrections
from bot.rounds.closing import close
from bot.rounds.core import queries, seats
from bot.rounds.core.context import Visit
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import Message, RefusedError
from bot.rounds.messaging import outbox
from bot.rounds.notices import progress
from bot.rounds.parsing import arguments
from bot.texts import Text, Value


def set_seats(visit: Visit, text: str) -> list[Value]:
    """Repeating what stands tells nobody, and does not run the match again."""
    name, capacity, minimum = arguments.seats(text, queries.lab_names(visit).values())
    lab = queries.lab_named(visit, name)
    minimum = lab.minimum if minimum is None else minimum
    corrections.require_adjustable(visit)
    seats.require_fit(lab, capacity, minimum, seats.taken(visit).get(lab.id, 0))
    if minimum > lab.minimum:
        _require_may_raise_minimum(visit)
    if visit.phase == Phase.REVIEW:
        seats.require_near_announced(visit, lab, capacity)
    change = Text("seats-now-minimum" if minimum else "seats-now", lab=lab.name, seats=capacity, minimum=minimum)
    lab.by_split = False
    if (lab.capacity, lab.minimum) == (capacity, minimum):
        return [change]
    lab.capacity, lab.minimum = capacity, minimum
    visit.note(change)
    if visit.phase == Phase.OPEN:
        notice = Message([Text("notice-labs", round=visit.round.name), change])
        return [change, *progress.told(visit, outbox.tell_round(visit, notice))]
    return [change, *close.rerun_if_reviewed(visit)]


def _require_may_raise_minimum(visit: Visit) -> None:
    if visit.round.method == "first-choice":
        raise RefusedError(Text("refused-minimums-method"))
    if visit.phase in (Phase.REVIEW, Phase.PUBLISHED) or visit.round.is_second:
        raise RefusedError(Text("refused-minimum-raise"))
