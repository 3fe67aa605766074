"""Filling in the capacities that were left blank."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from dataclasses import replace

from engine.inputs import Department
from engine.lists import tiers_of
from engine.lottery import lottery_order


def settle_capacities(department: Department) -> dict[str, int]:
    """Every lab's seats. Blank labs share evenly the students that the given capacities leave over.

    None gets fewer than its minimum or its pins. The remainder goes one apiece in lottery order or, when the split
    is by demand, to the labs with the most first choices. A round with a capped group has no even split: a blank lab
    there has its group's capacity.
    """
    if department.group_capacities:
        given = department.capacities.items()
        return {lab: (department.group_capacity(lab) or 0) if seats is None else seats for lab, seats in given}
    seats = {lab: capacity or 0 for lab, capacity in department.capacities.items()}
    floors = {lab: floor for lab, floor in department.floors().items() if department.capacities[lab] is None}
    if not floors:
        return seats
    students = max(len(department.grades) - sum(seats.values()), sum(floors.values()))

    def needed(level: int) -> int:
        return sum(max(level, floor) for floor in floors.values())

    level = bisect_right(range(students + 1), students, key=needed) - 1
    seats.update({lab: max(level, floor) for lab, floor in floors.items()})
    queue = lottery_order(department.seed, (lab for lab in floors if seats[lab] == level))
    if department.split == "demand":
        queue.sort(key=first_choices(department).__getitem__, reverse=True)
    for lab in queue[: students - needed(level)]:
        seats[lab] += 1
    return seats


def first_choices(department: Department) -> Counter[str]:
    """How many students listed each lab first. A tied first choice counts for each of its labs."""
    if department.ties or department.lab_tracks:
        return Counter(lab for s in department.choices for tier in tiers_of(department, s)[:1] for lab in tier)
    return Counter(listed[0] for listed in department.choices.values() if listed)


def with_capacity(department: Department, seats: int | None) -> Department:
    """The department with this many seats in every lab, but never under a minimum or pins. None: the even split.

    Groups' capacities and tracks' numbers stay. A capped group rules out the even split, so None then changes nothing.
    """
    if seats is None and department.group_capacities:
        return department
    floors = department.floors()
    return replace(department, capacities={lab: None if seats is None else max(seats, floors[lab]) for lab in floors})
