"""The indices of Okui, Shibata, Okada and Kawashima: how well an assignment serves students and labs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from math import fsum, sqrt
from typing import TypedDict

from engine.allocation import Outcome
from engine.inputs import Department
from engine.lists import position
from engine.priorities import Priorities


class Indices(TypedDict):
    """x is the tier of a student's lab on their own list, from 1. An index with nobody to count is None."""

    mean_choice: float | None  # mean x
    i_half: float | None  # (mean of √(x − 1))²
    i_2: float | None  # √(mean of (x − 1)²)
    first_choice: int  # students with x = 1
    p1_mean: float | None  # P1: mean position of a lab's members in its order over the whole roster
    p1_sd: float | None
    p2_mean: float | None  # P2: mean x of a lab's members
    p2_sd: float | None
    p3_mean: float | None  # P3: a lab's members with x = 1
    p3_sd: float | None
    disparity: float | None  # (largest lab − smallest lab) / mean lab size
    by_choice: list[int]  # students with x = 1, 2, ... up to the largest x
    unplaced: int  # students with no lab, the silent included
    not_counted: int  # students with no x: the unplaced, and those in a lab that they did not list


def indices(department: Department, outcome: Outcome) -> Indices:
    """Only students placed in a lab that they listed count, except that a lab's size includes all its members."""
    return indices_with(Priorities(department), department, outcome)


def lab_sizes(outcome: Outcome) -> list[int]:
    """The sizes of the labs that have seats."""
    sizes = Counter(outcome.assignment.values())
    return [sizes[lab] for lab, seats in outcome.capacities.items() if seats]


def indices_with(priorities: Priorities, department: Department, outcome: Outcome) -> Indices:
    labs: dict[str, dict[str, int]] = {lab: {} for lab, seats in outcome.capacities.items() if seats}
    for student, lab in outcome.assignment.items():
        if lab is not None and (x := position(department, student, lab)):
            labs[lab][student] = x
    xs = [x for members in labs.values() for x in members.values()]
    counts, sizes = Counter(xs), lab_sizes(outcome)
    p1 = [_mean([priorities.position(lab, student) for student in members]) for lab, members in labs.items() if members]
    p2 = [_mean(list(members.values())) for members in labs.values() if members]
    p3 = [list(members.values()).count(1) for members in labs.values()]
    return Indices(
        mean_choice=_mean(xs) if xs else None,
        i_half=_mean([sqrt(x - 1) for x in xs]) ** 2 if xs else None,
        i_2=sqrt(_mean([(x - 1) ** 2 for x in xs])) if xs else None,
        first_choice=counts[1],
        p1_mean=_mean(p1) if p1 else None,
        p1_sd=_deviation(p1) if p1 else None,
        p2_mean=_mean(p2) if p2 else None,
        p2_sd=_deviation(p2) if p2 else None,
        p3_mean=_mean(p3) if p3 else None,
        p3_sd=_deviation(p3) if p3 else None,
        disparity=(max(sizes) - min(sizes)) / _mean(sizes) if any(sizes) else None,
        by_choice=[counts[x] for x in range(1, max(xs, default=0) + 1)],
        unplaced=list(outcome.assignment.values()).count(None),
        not_counted=len(outcome.assignment) - len(xs),
    )


def _mean(values: Sequence[float]) -> float:
    return fsum(values) / len(values)


def _deviation(values: Sequence[float]) -> float:
    mean = _mean(values)
    return sqrt(_mean([(value - mean) ** 2 for value in values]))
