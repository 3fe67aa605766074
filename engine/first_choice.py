"""First choice first: the older method, with which Okui, Shibata, Okada and Kawashima compare theirs."""

from __future__ import annotations

from collections.abc import Sequence

from engine.inputs import Department
from engine.limits import Limits
from engine.market import Assignment, Market
from engine.priorities import Priorities


def first_choice_first(market: Market, grade_order: Sequence[str]) -> Assignment:
    """In grade order, everyone tries their first choice; then, in grade order, the rest take the best seat left.

    A lab's ranking matters only for whom it leaves out.
    """
    free = dict(market.capacities)
    assignment: Assignment = dict.fromkeys(market.choices)
    for considered in (slice(1), slice(1, None)):
        for student in grade_order:
            if assignment[student] is not None:
                continue
            for lab in market.choices[student][considered]:
                if free[lab] and student in market._places[lab]:
                    free[lab] -= 1
                    assignment[student] = lab
                    break
    return assignment


def first_choice_within(priorities: Priorities, department: Department, limits: Limits) -> Assignment:
    """`first_choice_first`, where a seat must be free in every limit that the student would count toward."""
    free = limits.free(department.pins)
    assignment: Assignment = dict.fromkeys(priorities.lists)
    for considered in (slice(1), slice(1, None)):
        for student, listed in priorities.lists.items():
            if assignment[student] is not None:
                continue
            for lab in listed[considered]:
                over = limits.over(student, lab)
                if student not in priorities.refused[lab] and all(free[limit] for limit in over):
                    for limit in over:
                        free[limit] -= 1
                    assignment[student] = lab
                    break
    return assignment
