"""Why a student is not in a lab that they put higher. A reason shows no rank, score or other student."""

from __future__ import annotations

from collections import Counter
from typing import Literal, NamedTuple

from engine.allocation import Outcome
from engine.department import Department
from engine.errors import UnstableError
from engine.priorities import Priorities

Kind = Literal["no-seats", "promised", "outranked", "taken-earlier", "declined", "minimums"]


class Reason(NamedTuple):
    lab: str
    kind: Kind
    seats: int
    promised: int  # seats taken by pins, or kept by movers who stayed


def explain(department: Department, method: str, outcome: Outcome) -> dict[str, list[Reason]]:
    """For every student, a reason for each lab listed above their result. `outcome` is what `allocate` returned.

    A full lab gives everyone the same reason, so a refusal shows only where a free seat would give it away anyway.
    """
    priorities = Priorities(department)
    stayed = {student: lab for student, lab in department.incumbents.items() if outcome.assignment[student] == lab}
    sizes, promised = Counter(outcome.assignment.values()), Counter({**stayed, **department.pins}.values())

    def kind(student: str, lab: str) -> Kind:
        seats = outcome.capacities[lab]
        if not seats:
            return "no-seats"
        if promised[lab] == seats:
            return "promised"
        if sizes[lab] == seats:
            return "taken-earlier" if method == "first-choice" else "outranked"
        if student in priorities.refused[lab]:
            return "declined"
        if department.has_minimums:
            return "minimums"
        raise UnstableError(f"Nothing explains the free seat in {lab!r}: this is not the department's outcome.")

    reasons: dict[str, list[Reason]] = {student: [] for student in department.grades}
    for student, listed in priorities.lists.items():
        for lab in listed:
            if lab == outcome.assignment[student]:
                break
            reasons[student].append(Reason(lab, kind(student, lab), outcome.capacities[lab], promised[lab]))
    return reasons
