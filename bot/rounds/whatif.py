"""Other capacities on the frozen lists, and changing a lab's seats."""

from __future__ import annotations

import re

from bot.db.tables import Lab
from bot.rounds import closing, corrections, dates, outbox, people, seats
from bot.rounds.actor import Visit
from bot.rounds.messages import Message, RefusedError, stale
from bot.rounds.terms import Phase
from bot.texts import Text, Value

_ENTRY = re.compile(r"(.+?)[\s:=,：＝，、]+(\d{1,6})(?:\s*[,;\n，、；]\s*|\s*$)", re.DOTALL)
_SEATS = re.compile(
    r"(.+?)[\s:=,：＝，、]+(\d{1,6})(?:[\s,，、]+(?:min|minimum|最少|最低)\s*(\d{1,6}))?", re.IGNORECASE
)


def read_capacities(visit: Visit, text: str) -> dict[str, int]:
    """`Robotics 12, Theory 9`, within the bounds that keep a lab's ranking private."""
    entries = list(_ENTRY.finditer(text))
    if not entries or "".join(entry[0] for entry in entries) != text:
        raise RefusedError(Text("refused-whatif"))
    taken, wanted = {} if visit.phase == Phase.PUBLISHED else seats.taken(visit), {}
    for entry in entries:
        lab, capacity = people.lab_named(visit, entry[1].strip()), int(entry[2])
        if lab.name in wanted:
            raise RefusedError(Text("refused-repeated", name=lab.name))
        seats.require_near_announced(lab, capacity)
        seats.require_fit(lab, capacity, lab.minimum, taken.get(lab.id, 0))
        wanted[lab.name] = capacity
    return wanted


def record_trial(visit: Visit, tried: Value) -> None:
    visit.note(Text("history-whatif", tried=tried))


def describe(capacities: dict[str, int]) -> list[Text]:
    return [Text("labelled", label=lab, value=count) for lab, count in capacities.items()]


def adopt(visit: Visit, run: int, capacities: dict[str, int]) -> list[Text]:
    if run != visit.round.run:
        raise stale()
    labs = [lab for lab in people.labs(visit) if lab.capacity != capacities[lab.name]]
    for lab in labs:
        lab.capacity = capacities[lab.name]
    visit.note(Text("history-adopted", seats=describe({lab.name: capacities[lab.name] for lab in labs})))
    return closing.rerun_if_reviewed(visit)


def set_seats(visit: Visit, text: str) -> list[Value]:
    """`Robotics 12`, or `Robotics 12 min 4`."""
    match = _SEATS.fullmatch(text)
    if not match:
        raise RefusedError(Text("refused-seats"))
    lab, capacity = people.lab_named(visit, match[1].strip()), int(dates.normal(match[2]))
    minimum = lab.minimum if match[3] is None else int(match[3])
    corrections.require_adjustable(visit)
    seats.require_fit(lab, capacity, minimum, seats.taken(visit).get(lab.id, 0))
    if minimum != lab.minimum:
        _require_minimum_allowed(visit, lab, minimum)
    if visit.phase == Phase.REVIEW:
        seats.require_near_announced(lab, capacity)
    lab.capacity, lab.minimum = capacity, minimum
    change = Text("seats-now-minimum" if minimum else "seats-now", lab=lab.name, seats=capacity, minimum=minimum)
    visit.note(change)
    if visit.phase == Phase.OPEN:
        outbox.tell_round(visit, Message([Text("notice-labs", round=visit.round.name), change]))
    return [change, *closing.rerun_if_reviewed(visit)]


def _require_minimum_allowed(visit: Visit, lab: Lab, minimum: int) -> None:
    if minimum > lab.minimum and visit.round.method == "first-choice":
        raise RefusedError(Text("refused-minimums-method"))
    closed = visit.phase in (Phase.REVIEW, Phase.PUBLISHED)
    if minimum > lab.minimum and (closed or visit.round.is_second):
        raise RefusedError(Text("refused-minimum-raise"))
