"""Seats for the unplaced and the silent, after the match."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Mapping, Sequence
from heapq import heapify, heappop, heappush
from itertools import chain, pairwise

from engine.capacities import settle_capacities
from engine.department import Department
from engine.lottery import lottery_order


def place_rest(
    department: Department, assignment: Mapping[str, str | None], listed_first: bool = False
) -> dict[str, str]:
    """New placements for students without a lab. Rankings and grades play no part, so the proposal reveals neither.

    With `listed_first`, as many as possible first get a lab on their own list: in lottery order, each takes the
    highest that still allows that many. The smallest labs then fill the seats that are left.
    """
    listed = _place_by_lists(department, assignment) if listed_first else {}
    placed = listed | _fill_smallest(department, {**assignment, **listed})
    return {student: placed[student] for student in department.grades if student in placed}


def _fill_smallest(department: Department, assignment: Mapping[str, str | None]) -> dict[str, str]:
    """As many placements as the free seats and the refusals allow.

    The smallest lab takes a student, again and again. It takes one who listed it, else one who sent a list, else a
    silent one, each in lottery order.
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
    return placed


def _place_by_lists(department: Department, assignment: Mapping[str, str | None]) -> dict[str, str]:
    """Serial dictatorship among the maximum matchings of students to the free seats that they listed."""
    sizes = Counter(assignment.values())
    free = {lab: seats - sizes[lab] for lab, seats in settle_capacities(department).items() if seats > sizes[lab]}
    labs, numbers = list(free), {lab: number for number, lab in enumerate(free)}
    refused = {lab: set(department.refused.get(lab, ())) for lab in labs}
    lists = {
        student: [numbers[lab] for lab in department.choices[student] if lab in free and student not in refused[lab]]
        for student in lottery_order(department.seed, (s for s in department.choices if assignment.get(s) is None))
    }
    seating = _Seating(lists, list(free.values()))
    while path := seating.path([_OUTSIDE], _SPARE):
        seating.shift(path)

    placed = {}
    for student, listed in lists.items():
        place = seating.fix(student)
        if path := seating.path(listed[: listed.index(place)] if place in listed else listed, place):
            seating.shift(path)
            place = path[0]
        if place != _OUTSIDE:
            placed[student] = labs[place]
    return placed


_OUTSIDE, _SPARE = -1, -2  # the places that are no lab: where the unplaced wait, and the pool of empty seats


class _Seating:
    """A matching of students to numbered labs, as a residual graph whose nodes are places.

    An edge passes on a place's surplus of one student: to where one of its students could move, from a lab with an
    empty seat to `_SPARE`, or from `_SPARE` to a lab, which is then left with one more empty seat.
    """

    def __init__(self, lists: Mapping[str, Sequence[int]], empty: list[int]) -> None:
        self._lists, self._empty = lists, empty
        self._places: dict[str, int] = {}
        self._movers: dict[int, dict[int, dict[str, None]]] = {place: {} for place in range(_OUTSIDE, len(empty))}
        for student in lists:
            self._seat(student, _OUTSIDE)

    def _seat(self, student: str, place: int) -> None:
        self._places[student] = place
        for other in (*self._lists[student], _OUTSIDE):
            self._movers[place].setdefault(other, {})[student] = None

    def fix(self, student: str) -> int:
        """Keep later shifts from moving a student, who still takes up a seat. Returns their place."""
        place = self._places.pop(student)
        movers = self._movers[place]
        for other in (*self._lists[student], _OUTSIDE):
            del movers[other][student]
            if not movers[other]:
                del movers[other]
        return place

    def _edges(self, place: int) -> Iterable[int]:
        if place == _SPARE:
            return range(len(self._empty))
        return chain([_SPARE] if place != _OUTSIDE and self._empty[place] else [], self._movers[place])

    def path(self, starts: Iterable[int], goal: int) -> list[int]:
        """The way to the goal from the first of the starts that has one; empty if none has."""
        before: dict[int, int | None] = {}
        for start in starts:
            if start in before:
                continue
            before[start], queue = None, deque([start])
            while queue and goal not in before:
                place = queue.popleft()
                for other in self._edges(place):
                    if other not in before:
                        before[other] = place
                        queue.append(other)
            if goal in before:
                path = [goal]
                while (previous := before[path[-1]]) is not None:
                    path.append(previous)
                return path[::-1]
        return []

    def shift(self, path: list[int]) -> None:
        for source, target in pairwise(path):
            if target == _SPARE:
                self._empty[source] -= 1
            elif source == _SPARE:
                self._empty[target] += 1
            else:
                student = next(iter(self._movers[source][target]))
                self.fix(student)
                self._seat(student, target)
