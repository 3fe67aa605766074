"""Changing one lab's seats or minimum, before or after the close."""

from __future__ import annotations

from bot.rounds.closing import close
from bot.rounds.core import permissions, queries, seats, series
from bot.rounds.core.context import Membership
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import Message, RefusedError
from bot.rounds.core.permissions import requires
from bot.rounds.messaging import outbox
from bot.rounds.notices import progress
from bot.rounds.parsing import arguments
from bot.texts import Text, Value


@requires(permissions.ADJUST)
def set_seats(member: Membership, text: str) -> list[Value]:
    """Repeating what stands tells nobody, and does not run the match again."""
    name, capacity, minimum = arguments.seats(text, queries.lab_names(member).values())
    lab = queries.lab_named(member, name)
    minimum = lab.minimum if minimum is None else minimum
    series.require_latest(member)
    seats.require_fit(lab, capacity, minimum, seats.taken(member).get(lab.id, 0))
    if minimum > lab.minimum:
        _require_may_raise_minimum(member)
    if member.phase == Phase.REVIEW:
        seats.require_near_announced(member, lab, capacity)
    change = Text("seats-now-minimum" if minimum else "seats-now", lab=lab.name, seats=capacity, minimum=minimum)
    lab.by_split = False
    if (lab.capacity, lab.minimum) == (capacity, minimum):
        return [change]
    lab.capacity, lab.minimum = capacity, minimum
    member.add_history(change)
    if member.phase == Phase.OPEN:
        notice = Message([Text("notice-labs", round=member.round.name), change])
        return [change, *progress.told(member, outbox.tell_round(member, notice))]
    return [change, *close.rerun_if_reviewed(member)]


def _require_may_raise_minimum(member: Membership) -> None:
    if member.round.method == "first-choice":
        raise RefusedError(Text("refused-minimums-method"))
    if member.phase in (Phase.REVIEW, Phase.PUBLISHED) or member.round.is_second:
        raise RefusedError(Text("refused-minimum-raise"))
