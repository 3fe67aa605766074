"""Deferred acceptance under nested limits (Biró, Fleiner, Irving and Manlove)."""

from __future__ import annotations

from heapq import heappop, heappush

from engine.claims import Claims
from engine.inputs import Department
from engine.limits import Limits
from engine.market import Assignment
from engine.priorities import Priorities


def solve_nested(priorities: Priorities, department: Department, limits: Limits) -> Assignment:
    """The stable assignment that every student likes best, for strict lists.

    An application that fits is held. Otherwise it competes with the weakest claim in the smallest full limit, since
    only a student who leaves that one makes room in all the full limits.
    """
    claim_of, refused = Claims(priorities, department).of, priorities.refused
    free = limits.free(department.pins)
    # The weakest claim is on top. A student who is dropped stays in the heaps until they surface.
    held: list[list[tuple[int, str, str]]] = [[] for _ in free]
    onward = {student: iter(labs) for student, labs in priorities.lists.items()}
    assignment: Assignment = dict.fromkeys(onward)
    waiting = list(reversed(onward))

    while waiting:
        student = waiting.pop()
        for lab in onward[student]:
            if student in refused[lab]:
                continue
            strength, over = -claim_of(student, lab), limits.over(student, lab)
            for limit in over:
                if free[limit]:
                    continue
                heap = held[limit]
                while heap and assignment[heap[0][1]] != heap[0][2]:
                    heappop(heap)
                if heap and strength > heap[0][0]:
                    _, dropped, left = heappop(heap)
                    assignment[dropped] = None
                    waiting.append(dropped)
                    for freed in limits.over(dropped, left):
                        free[freed] += 1
                else:
                    break
            else:
                assignment[student] = lab
                for limit in over:
                    free[limit] -= 1
                    heappush(held[limit], (strength, student, lab))
                break
    return assignment
