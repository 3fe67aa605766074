"""From a department to a checked result: the one path that the command line, the bot and the verifier share."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from engine.capacities import settle_capacities
from engine.department import Department, validate
from engine.errors import InvalidInputError
from engine.first_choice import first_choice_first
from engine.lottery import lottery_order
from engine.market import Assignment, Market
from engine.minimums import solve_with_minimums
from engine.priorities import Priorities
from engine.smp import solve
from engine.stability import blocking_pairs, check_fair, check_stable

METHODS = ("smp", "first-choice")


@dataclass(frozen=True)
class Outcome:
    assignment: Assignment  # the whole roster, in its own order
    capacities: dict[str, int]  # with the blanks settled
    blocking_pairs: int  # under minimums a free seat does not block
    missed_minimums: dict[str, int]  # lab -> the size that it reached


def allocate(department: Department, method: str = "smp") -> Outcome:
    """Seat the pinned students, match the others, and check the result independently.

    Raises `InvalidInputError` for input that contradicts itself and `UnstableError` if the check fails.
    """
    require_possible(department, method)
    return allocate_with(Priorities(department), department, method)


def require_possible(department: Department, method: str) -> None:
    if method not in METHODS:
        raise InvalidInputError(f"The method is {method!r}; it must be one of {', '.join(METHODS)}.")
    validate(department)
    if method == "first-choice" and department.has_minimums:
        raise InvalidInputError("Minimums cannot be combined with the first-choice method.")
    if department.incumbents and (method != "smp" or department.has_minimums):
        raise InvalidInputError("A second round uses smp, without minimums; otherwise a mover could lose their seat.")


def allocate_with(priorities: Priorities, department: Department, method: str) -> Outcome:
    """`allocate` for a department already validated and put in order, so that a sweep does both only once."""
    capacities = settle_capacities(department)
    pinned = Counter(department.pins.values())
    market = Market(priorities.lists, priorities.rankings, {lab: n - pinned[lab] for lab, n in capacities.items()})
    blocking = 0
    if method == "first-choice":
        matched = first_choice_first(market, list(priorities.lists))
        blocking = len(blocking_pairs(market, matched))
    elif department.has_minimums:
        minimums = {lab: max(0, minimum - pinned[lab]) for lab, minimum in department.minimums.items()}
        matched = solve_with_minimums(market, minimums, lottery_order(department.seed, capacities))
        check_fair(market, minimums, matched)
    else:
        matched = solve(market)
        check_stable(market, matched)

    matched.update(department.pins)
    assignment = {student: matched[student] for student in department.grades}
    sizes = Counter(assignment.values())
    missed = {lab: sizes[lab] for lab in capacities if sizes[lab] < department.minimums.get(lab, 0)}
    return Outcome(assignment, capacities, blocking, missed)
