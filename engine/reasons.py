"""Why a student is not in a lab that they put higher. A reason shows no rank, score or other student."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Literal, NamedTuple

from engine.allocation import Outcome
from engine.errors import UnstableError
from engine.inputs import Department
from engine.limits import Limit, Limits
from engine.lists import admits, sent_tiers
from engine.priorities import Priorities

Kind = Literal[
    "no-seats",
    "promised",
    "outranked",
    "taken-earlier",
    "declined",
    "minimums",
    "track-full",
    "group-full",
    "shut-out",
    "overall",
]


class Reason(NamedTuple):
    lab: str
    kind: Kind
    seats: int  # of the limit that decides: the lab's, unless its group or a track's number does
    promised: int  # of those, the seats taken by pins, or kept by movers who stayed


def explain(department: Department, method: str, outcome: Outcome) -> dict[str, list[Reason]]:
    """For every student, a reason for each lab listed above their result. `outcome` is what `allocate` returned.

    A full lab gives everyone the same reason, so a refusal shows only where a free seat would give it away anyway.
    """
    explained = explain_with_limits(department, method, outcome)
    return {student: [reason for reason, _ in reasons] for student, reasons in explained.items()}


def explain_with_limits(department: Department, method: str, outcome: Outcome) -> dict[str, list[tuple[Reason, Limit]]]:
    """`explain`, with the limit that each reason is about. Where none is full, that is the lab's."""
    limits, refused = Limits(department, outcome.capacities), Priorities(department).refused
    stayed = {student: lab for student, lab in department.incumbents.items() if outcome.assignment[student] == lab}
    free, promised = limits.free(outcome.assignment), limits.used({**stayed, **department.pins})
    when_full: dict[str, Kind] = {
        "track": "track-full",
        "lab": "taken-earlier" if method == "first-choice" else "outranked",
        "group": "group-full",
    }

    def about(number: int, lab: str, kind: Kind) -> tuple[Reason, Limit]:
        return Reason(lab, kind, limits.all[number].seats, promised[number]), limits.all[number]

    @cache
    def no_room(lab: str, over: tuple[int, ...]) -> tuple[Reason, Limit] | None:
        if zero := [number for number in over if not limits.all[number].seats]:
            return about(zero[0], lab, "no-seats")
        if kept := [number for number in over if limits.all[number].seats == promised[number]]:
            return about(kept[0], lab, "promised")
        if full := [number for number in over if not free[number]]:
            return about(full[0], lab, "overall" if method == "optimal" else when_full[limits.all[full[0]].kind])
        return None

    def reason(student: str, lab: str) -> tuple[Reason, Limit]:
        if not admits(department, student, lab):
            return about(limits.of_lab[lab][0], lab, "shut-out")
        if found := no_room(lab, limits.over(student, lab)):
            return found
        if student in refused[lab]:
            return about(limits.of_lab[lab][0], lab, "declined")
        if any(limits.minimums):
            return about(limits.of_lab[lab][0], lab, "minimums")
        raise UnstableError(f"Nothing explains the free seat in {lab!r}: this is not the department's outcome.")

    return {
        student: [reason(student, lab) for lab in _preferred(department, student, outcome.assignment[student])]
        for student in department.grades
    }


def _preferred(department: Department, student: str, own: str | None) -> Iterator[str]:
    if student in department.pins:
        return
    tiers: Iterator[Sequence[str]] = zip(department.choices.get(student, ()), strict=True)
    if student in department.ties:
        tiers = iter(sent_tiers(department, student))
    for tier in tiers:
        if own is not None and own in tier and admits(department, student, own):
            return
        yield from (lab for lab in tier if lab != own)
