"""The rules that a method cannot take together, and the size past which the flow is too slow."""

from __future__ import annotations

from typing import NamedTuple

from engine.inputs import Department
from engine.lists import has_ties

MAX_FLOW_STUDENTS = 6_000  # with a list, under ties or the optimal method
MAX_FLOW_CHOICES = 100_000  # on all lists together

MESSAGES = {
    "group-minimum": "A group's minimum needs the optimal method.",
    "first-choice-minimums": "Minimums cannot be combined with the first-choice method.",
    "first-choice-ties": "Ties cannot be combined with the first-choice method.",
    "second-round": "A second round uses smp, without minimums; otherwise a mover could lose their seat.",
    "minimums-ties": "Under smp, minimums cannot be combined with ties.",
    "minimums-group-capacity": "Under smp, minimums cannot be combined with a group's capacity.",
    "minimums-track-number": "Under smp, minimums cannot be combined with a track's number.",
    "separate-rankings": "When students go first, the labs of a capped group need one ranking.",
    "too-large": (
        f"Ties and the optimal method take at most {MAX_FLOW_STUDENTS:,} lists and {MAX_FLOW_CHOICES:,} choices."
    ),
}


class Conflict(NamedTuple):
    code: str  # a key of MESSAGES
    labs: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()


def conflict(
    department: Department, method: str, *, ties: bool = False, students_first: bool = False
) -> Conflict | None:
    """Why the method refuses this department, if it does. `ties` says that lists yet to come may have some."""
    ties = ties or has_ties(department)
    with_minimum = tuple(lab for lab, minimum in department.minimums.items() if minimum)
    if method != "optimal" and (groups := tuple(group for group, n in department.group_minimums.items() if n)):
        return Conflict("group-minimum", groups=groups)
    if method == "first-choice" and with_minimum:
        return Conflict("first-choice-minimums", with_minimum)
    if department.incumbents and (method != "smp" or with_minimum):
        return Conflict("second-round", with_minimum)
    if method == "first-choice" and ties:
        return Conflict("first-choice-ties")
    if method == "smp" and with_minimum:
        if ties:
            return Conflict("minimums-ties", with_minimum)
        if department.group_capacities:
            return Conflict("minimums-group-capacity", with_minimum, tuple(department.group_capacities))
        if numbered := tuple(lab for lab, entries in department.lab_tracks.items() if any(e.seats for e in entries)):
            return Conflict("minimums-track-number", numbered)
    if method == "smp" and students_first and (groups := _ranked_separately(department)):
        return Conflict("separate-rankings", groups=groups)
    if ties or method == "optimal":
        lengths = [len(listed) for listed in department.choices.values() if listed]
        if too_large(len(lengths), sum(lengths)):
            return Conflict("too-large")
    return None


def too_large(students: int, choices: int) -> bool:
    """Whether ties and the optimal method refuse this many lists, with this many choices in all."""
    return students > MAX_FLOW_STUDENTS or choices > MAX_FLOW_CHOICES


def _ranked_separately(department: Department) -> tuple[str, ...]:
    first: dict[str, object] = {}
    groups = {}
    for lab, group in department.groups.items():
        if group in department.group_capacities:
            ranking = dict(department.scores.get(lab, {})), set(department.refused.get(lab, ()))
            if first.setdefault(group, ranking) != ranking:
                groups[group] = True
    return tuple(groups)
