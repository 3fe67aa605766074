"""What happens as every lab is given more seats."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from engine.allocation import allocate_with, require_possible
from engine.capacities import with_capacity
from engine.inputs import Department
from engine.measures import Indices, indices_with, lab_sizes
from engine.priorities import Priorities


class SweepRow(NamedTuple):
    capacity: int | None  # None: the even split
    largest: int
    smallest: int
    indices: Indices


def sweep(department: Department, method: str = "smp") -> list[SweepRow]:
    """The even split, then one capacity for all labs, rising until more seats would change nothing.

    A department with groups has no sweep, and gets no rows.
    """
    return list(iter_sweep(department, method))


def iter_sweep(department: Department, method: str = "smp") -> Iterator[SweepRow]:
    """`sweep`, a row at a time."""
    require_possible(department, method)
    if department.groups:
        return
    priorities, students = Priorities(department), len(department.grades)
    # Two equal rows do not prove the end: a lab that its pins or minimum hold above the common capacity grows later.
    final = allocate_with(priorities, with_capacity(department, students), method).assignment
    capacity = None
    while True:
        outcome = allocate_with(priorities, with_capacity(department, capacity), method)
        sizes = lab_sizes(outcome) or [0]
        yield SweepRow(capacity, max(sizes), min(sizes), indices_with(priorities, department, outcome))
        if outcome.assignment == final:
            return
        capacity = (capacity or students // len(department.capacities)) + 1


def recommend(rows: Iterable[SweepRow], disparity: float) -> SweepRow | None:
    """The row with the largest capacity whose disparity is no more than the one given."""
    within = [row for row in rows if (found := row.indices["disparity"]) is not None and found <= disparity + 1e-9]
    return max(within, key=lambda row: row.capacity or 0, default=None)
