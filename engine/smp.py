"""Student-proposing deferred acceptance (Gale and Shapley; "SMP" in Okui, Shibata, Okada and Kawashima)."""

from __future__ import annotations

from heapq import heappush, heapreplace

from engine.market import Assignment, Market


def solve(market: Market) -> Assignment:
    """The stable assignment that every student likes best.

    A student applies down their list until a lab holds them. A lab keeps those it holds in a heap; when it is full,
    a better applicant replaces the worst, who applies onward. The cost is O(total list length × log capacity).
    """
    onward = {student: iter(labs) for student, labs in market.choices.items()}
    places, rankings, capacities = market._places, market.rankings, market.capacities
    held: dict[str, list[int]] = {lab: [] for lab in capacities}  # negated places, so that the worst is on top
    bar = {lab: len(rankings[lab]) if seats else 0 for lab, seats in capacities.items()}  # the place to beat
    unranked = len(onward)

    for student in onward:
        while True:
            for lab in onward[student]:
                place = places[lab].get(student, unranked)
                if place < bar[lab]:
                    break
            else:
                break
            heap = held[lab]
            if len(heap) < capacities[lab]:
                heappush(heap, -place)
                if len(heap) == capacities[lab]:
                    bar[lab] = -heap[0]
                break
            student = rankings[lab][-heapreplace(heap, -place)]
            bar[lab] = -heap[0]

    assignment: Assignment = dict.fromkeys(onward)
    for lab, heap in held.items():
        ranking = rankings[lab]
        for place in heap:
            assignment[ranking[-place]] = lab
    return assignment
