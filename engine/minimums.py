"""Extended-seat deferred acceptance (Fragiadakis, Iwasaki, Troyan, Ueda and Yokoo), for minimum lab sizes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from heapq import heappop, heappush

from engine.market import Assignment, Market


def solve_with_minimums(market: Market, minimums: Mapping[str, int], lab_order: Sequence[str]) -> Assignment:
    """Deferred acceptance in which the seats above the minimums are rationed.

    Each lab has a standard part of `minimum` seats and an extended part of the rest; a student tries them in that
    order. Extended parts take turns in `lab_order`, and together hold no more students than the minimums can spare.
    So when they hold one too many, the seat that is given up is the one whose turn came last.
    """
    spare = max(0, sum(map(bool, market.choices.values())) - sum(minimums.values()))
    turn = {lab: number for number, lab in enumerate(lab_order)}
    # All heaps hold negated numbers, so that the worst student, or the last turn, is on top.
    standard: dict[str, list[int]] = {lab: [] for lab in lab_order}
    extended: dict[str, list[int]] = {lab: [] for lab in lab_order}
    turns_taken: list[tuple[int, int]] = []

    def apply(lab: str, place: int) -> str | None:
        """Hold the student at this place of the lab's ranking. Returns whoever has to apply onward."""
        minimum = minimums.get(lab, 0)
        heappush(standard[lab], -place)
        if len(standard[lab]) <= minimum:
            return None
        heappush(extended[lab], heappop(standard[lab]))
        if len(extended[lab]) <= market.capacities[lab] - minimum:
            heappush(turns_taken, (-len(extended[lab]), -turn[lab]))
            if len(turns_taken) <= spare:
                return None
            lab = lab_order[-heappop(turns_taken)[1]]
        return market.rankings[lab][-heappop(extended[lab])]

    onward = {student: iter(labs) for student, labs in market.choices.items()}
    waiting = list(onward)
    while waiting:
        student = waiting.pop()
        for lab in onward[student]:
            if student in market._places[lab]:
                if (dropped := apply(lab, market._places[lab][student])) is not None:
                    waiting.append(dropped)
                break

    assignment: Assignment = dict.fromkeys(onward)
    for lab, ranking in market.rankings.items():
        for place in standard[lab] + extended[lab]:
            assignment[ranking[-place]] = lab
    return assignment
