"""First choice first: the older method, with which Okui, Shibata, Okada and Kawashima compare theirs."""

from __future__ import annotations

from collections.abc import Sequence

from engine.market import Assignment, Market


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
