"""Seats for the unplaced and the silent, after the match."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Mapping
from heapq import heapify, heappop, heappush
from itertools import chain

from engine.capacities import settle_capacities
from engine.department import Department
from engine.lottery import lottery_order


def place_rest(department: Department, assignment: Mapping[str, str | None]) -> dict[str, str]:
    """New placements for students without a lab: as many as the free seats and the refusals allow.

    The smallest lab takes a student, again and again. It takes one who listed it, else one who sent a list, else a
    silent one, each in lottery order: rankings and grades play no part, so the proposal reveals neither.
    """
    seats, sizes = settle_capacities(department), Counter(assignment.values())
    queue = lottery_order(department.seed, (s for s in department.grades if assignment.get(s) is None))
    queue.sort(key=lambda student: not department.choices.get(student))
    waiting = dict.fromkeys(queue)
    applicants: dict[str, list[str]] = {lab: [] for lab in seats}
    for student in queue:
        for lab in department.choices.get(student, ()):
            applicants[lab].append(student)
    refused = {lab: set(department.refused.get(lab, ())) for lab in seats}
    placed: dict[str, str] = {}

    def grow(start: str) -> bool:
        """Add a student to a lab, if need be by taking a newly placed one from a lab that can find another."""
        gives: dict[str, tuple[str, str]] = {}  # lab -> the student it would give up, and to which lab
        labs = deque([start])
        while labs:
            lab = labs.popleft()
            for student in chain(applicants[lab], waiting):
                if student in waiting and student not in refused[lab]:
                    del waiting[student]
                    placed[student] = lab
                    while lab != start:
                        student, lab = gives[lab]
                        placed[student] = lab
                    return True
            for student, other in placed.items():
                if other != start and other not in gives and student not in refused[lab]:
                    gives[other] = (student, lab)
                    labs.append(other)
        return False

    smallest = [(sizes[lab], turn, lab) for turn, lab in enumerate(lottery_order(department.seed, seats))]
    heapify(smallest)
    while smallest and waiting:
        size, turn, lab = heappop(smallest)
        if size < seats[lab] and grow(lab):
            heappush(smallest, (size + 1, turn, lab))
    return {student: placed[student] for student in department.grades if student in placed}
