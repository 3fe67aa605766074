"""From a department to a checked result: the one path that the command line, the bot and the verifier share."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from engine.audit import Audit
from engine.capacities import settle_capacities
from engine.conflicts import MESSAGES, conflict
from engine.errors import InvalidInputError
from engine.first_choice import first_choice_first, first_choice_within
from engine.inputs import Department
from engine.limits import Limits
from engine.lists import has_ties
from engine.lottery import lottery_order
from engine.market import Assignment, Market
from engine.minimums import solve_with_minimums
from engine.nested import solve_nested
from engine.optimal import solve_optimal
from engine.priorities import Priorities
from engine.smp import solve
from engine.stability import blocking_pairs, check_fair, check_stable
from engine.ties import solve_with_ties
from engine.validation import validate

METHODS = ("smp", "first-choice")  # the two that the paper compares
ALL_METHODS = (*METHODS, "optimal")


@dataclass(frozen=True)
class Outcome:
    assignment: Assignment  # the whole roster, in its own order
    capacities: dict[str, int]  # with the blanks settled
    blocking_pairs: int  # under smp with minimums, a free seat does not block
    missed_minimums: dict[str, int]  # lab -> the size that it reached


def allocate(department: Department, method: str = "smp") -> Outcome:
    """Seat the pinned students, match the others, and check the result independently.

    Raises `InvalidInputError` for input that contradicts itself and `UnstableError` if the check fails.
    """
    require_possible(department, method)
    return allocate_with(Priorities(department), department, method)


def require_possible(department: Department, method: str) -> None:
    """Raise what `allocate` would raise for its input, without matching."""
    if method not in ALL_METHODS:
        message = f"The method is {method!r}; it must be one of {', '.join(ALL_METHODS)}."
        raise InvalidInputError(message, "unknown-method", value=method)
    validate(department)
    if found := conflict(department, method):
        raise InvalidInputError(MESSAGES[found.code], found.code, method=method, labs=found.labs, groups=found.groups)


def allocate_with(priorities: Priorities, department: Department, method: str) -> Outcome:
    """`allocate` for a department already validated and put in order, so that a sweep does both only once."""
    capacities = settle_capacities(department)
    if method == "optimal" or (department.has_rules and not department.has_minimums):
        assignment, blocking = _match_within_limits(priorities, department, capacities, method)
    else:
        assignment, blocking = _match_market(priorities, department, capacities, method)
        if department.has_rules:
            Audit(department, capacities, assignment)
    sizes = Counter(assignment.values())
    missed = {lab: sizes[lab] for lab in capacities if sizes[lab] < department.minimums.get(lab, 0)}
    return Outcome(assignment, capacities, blocking, missed)


def _match_market(
    priorities: Priorities, department: Department, capacities: dict[str, int], method: str
) -> tuple[Assignment, int]:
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
    return _with_pins(department, matched), blocking


def _match_within_limits(
    priorities: Priorities, department: Department, capacities: dict[str, int], method: str
) -> tuple[Assignment, int]:
    if method == "smp":
        solver = solve_with_ties if has_ties(department) else solve_nested
    else:
        solver = solve_optimal if method == "optimal" else first_choice_within
    assignment = _with_pins(department, solver(priorities, department, Limits(department, capacities)))
    audit = Audit(department, capacities, assignment)
    if method == "smp":
        audit.require_stable()
        return assignment, 0
    if method == "optimal":
        audit.require_optimal()
    return assignment, len(audit.blocking_pairs())


def _with_pins(department: Department, matched: Assignment) -> Assignment:
    matched.update(department.pins)
    return {student: matched[student] for student in department.grades}
