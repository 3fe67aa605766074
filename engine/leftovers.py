"""Seats for the unplaced and the silent, after the match."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from heapq import heapify, heappop, heappush
from itertools import chain, pairwise

from engine.capacities import settle_capacities
from engine.inputs import Department
from engine.limits import TOP, Limits
from engine.lists import admits, tiers_of
from engine.lottery import lottery_order


def place_rest(
    department: Department, assignment: Mapping[str, str | None], listed_first: bool = False
) -> dict[str, str]:
    """New placements for students without a lab. Rankings and grades play no part, so the proposal reveals neither.

    With `listed_first`, as many as possible first get a lab on their own list: in lottery order, each takes the
    highest that still allows that many. The smallest labs then fill the seats that are left. Every limit holds,
    and nobody enters a lab that shuts them out.
    """
    listed = _place_by_lists(department, assignment) if listed_first else {}
    placed = listed | _fill_smallest(department, {**assignment, **listed})
    return {student: placed[student] for student in department.grades if student in placed}


def _fill_smallest(department: Department, assignment: Mapping[str, str | None]) -> dict[str, str]:
    """As many placements as the limits, the tracks and the refusals allow.

    The smallest lab takes a student, again and again. It takes one who listed it, else one who sent a list, else a
    silent one, each in lottery order.
    """
    seats = settle_capacities(department)
    limits = Limits(department, seats)
    free = limits.free(assignment)
    queue = lottery_order(department.seed, (s for s in department.grades if assignment.get(s) is None))
    queue.sort(key=lambda student: not department.choices.get(student))
    waiting = dict.fromkeys(queue)
    applicants: dict[str, list[str]] = {lab: [] for lab in seats}
    for student in queue:
        for lab in department.choices.get(student, ()):
            applicants[lab].append(student)
    refused = {lab: set(department.refused.get(lab, ())) for lab in seats}
    placed: dict[str, str] = {}
    labs_inside: dict[int, list[int]] = {}
    for own, *outer in limits.of_lab.values():
        for group in outer:
            labs_inside.setdefault(group, []).append(own)
    turns = {lab: turn for turn, lab in enumerate(lottery_order(department.seed, seats))}

    def size(lab: str) -> int:
        return seats[lab] - free[limits.of_lab[lab][0]]

    def fits(student: str, lab: str, limit: int) -> bool:
        """Whether the student can take a seat that is open in this limit: the lab's own, or a track's number in it."""
        if student in refused[lab] or not admits(department, student, lab):
            return False
        smallest = limits.over(student, lab)[0]
        return smallest == limit or (limits.parents[smallest] == limit and free[smallest] > 0)

    def find_moves(start: int) -> list[tuple[str, str]]:
        """Moves that add a student to a lab, if need be by taking a newly placed one whose seat another can fill."""
        moves: dict[int, list[tuple[str, str]]] = {start: []}  # limit -> the moves that leave a seat open in it
        opened = deque([start])
        while opened:
            limit = opened.popleft()
            onward = {inner: moves[limit] for inner in labs_inside.get(limit, ()) if free[inner] > 0}
            if limits.all[limit].kind != "group":
                lab = limits.all[limit].name
                for student in chain(applicants[lab], waiting):
                    if student in waiting and fits(student, lab, limit):
                        return [*moves[limit], (student, lab)]
                for student, other in placed.items():
                    left = limits.over(student, other)[0]
                    if other != lab and left not in moves and left not in onward and fits(student, lab, limit):
                        onward[left] = [*moves[limit], (student, lab)]
                if limit != start and limits.parents[limit] != TOP:
                    onward[limits.parents[limit]] = moves[limit]
            for other_limit, steps in onward.items():
                if other_limit not in moves:
                    moves[other_limit] = steps
                    opened.append(other_limit)
        return []

    by_size = [(size(lab), turn, lab) for lab, turn in turns.items()]
    heapify(by_size)
    while by_size and waiting:
        known, _, lab = heappop(by_size)
        if known != size(lab) or any(free[limit] <= 0 for limit in limits.of_lab[lab]):
            continue
        found = find_moves(limits.of_lab[lab][0])
        before = {name: size(name) for s, target in found for name in (target, placed.get(s, target))}
        for student, target in found:
            waiting.pop(student, None)
            for limit in limits.over(student, placed[student]) if student in placed else ():
                free[limit] += 1
            for limit in limits.over(student, target):
                free[limit] -= 1
            placed[student] = target
        for name, earlier in before.items():
            if size(name) != earlier:
                heappush(by_size, (size(name), turns[name], name))
    return placed


def _place_by_lists(department: Department, assignment: Mapping[str, str | None]) -> dict[str, str]:
    """Serial dictatorship among the maximum matchings of students to the free seats that they listed."""
    limits = Limits(department, settle_capacities(department))
    free = [max(0, seats) for seats in limits.free(assignment)]
    refused = {lab: set(department.refused.get(lab, ())) for lab in department.capacities}
    tiers: dict[str, dict[int, int]] = {}  # student -> each place that they could take, and its tier
    for student in lottery_order(department.seed, (s for s in department.choices if assignment.get(s) is None)):
        tiers[student] = {
            over[0]: x
            for x, tier in enumerate(tiers_of(department, student))
            for lab in tier
            if student not in refused[lab] and all(map(free.__getitem__, over := limits.over(student, lab)))
        }
    parents = [_SPARE if parent == TOP else parent for parent in limits.parents]
    seating = _Seating({student: [*places, _OUTSIDE] for student, places in tiers.items()}, free, parents)
    while path := seating.path([_OUTSIDE], _SPARE):
        seating.shift(path)

    for student, places in tiers.items():
        place = seating.fix(student)
        better = [other for other, x in places.items() if place == _OUTSIDE or x < places[place]]
        if path := seating.path(better, place):
            seating.shift(path)
            place = path[0]
        if place != _OUTSIDE:
            seating.confine(student, place, [other for other, x in places.items() if x == places[place]])
    return {student: limits.all[place].name for student, place in seating.places.items()}


_OUTSIDE, _SPARE = -1, -2  # the places that are no limit: where the unplaced wait, and the pool of empty seats


class _Seating:
    """A matching of students to numbered limits, as a residual graph whose nodes are places.

    An edge passes on a place's surplus of one student: to where one of its students could move, from a limit with an
    empty seat to the one around it or to `_SPARE`, or back to a limit inside, which is left with one more empty seat.
    """

    def __init__(self, lists: dict[str, Sequence[int]], empty: list[int], parents: list[int]) -> None:
        self._lists, self._empty, self._parents = lists, empty, parents
        self.places: dict[str, int] = {}
        self._movers: dict[int, dict[int, dict[str, None]]] = {place: {} for place in range(_SPARE, len(empty))}
        self._inside: dict[int, list[int]] = {place: [] for place in self._movers}
        for place, parent in enumerate(parents):
            if empty[place]:
                self._inside[parent].append(place)
        for student in lists:
            self._seat(student, _OUTSIDE)

    def _seat(self, student: str, place: int) -> None:
        self.places[student] = place
        for other in self._lists[student]:
            self._movers[place].setdefault(other, {})[student] = None

    def fix(self, student: str) -> int:
        """Keep later shifts from moving a student, who still takes up a seat. Returns their place."""
        place = self.places.pop(student)
        movers = self._movers[place]
        for other in self._lists[student]:
            del movers[other][student]
            if not movers[other]:
                del movers[other]
        return place

    def confine(self, student: str, place: int, tier: Sequence[int]) -> None:
        """Seat a fixed student, whom later shifts may move only within this tier."""
        self._lists[student] = tier
        self._seat(student, place)

    def _edges(self, place: int) -> Iterable[int]:
        outward = [self._parents[place]] if place >= 0 and self._empty[place] else []
        return chain(outward, self._inside[place], self._movers[place])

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
            if source >= 0 and self._parents[source] == target:
                self._empty[source] -= 1
            elif target >= 0 and self._parents[target] == source:
                self._empty[target] += 1
            else:
                student = next(iter(self._movers[source][target]))
                self.fix(student)
                self._seat(student, target)
