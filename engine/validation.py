"""Refusing a department that contradicts itself."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from math import isfinite
from typing import TypeVar

from engine.errors import InvalidInputError
from engine.inputs import GOALS, Department
from engine.limits import broken_limit
from engine.market import require_count

T = TypeVar("T")


def validate(department: Department) -> None:
    """Raise `InvalidInputError` unless every name is known and every number possible."""
    labs, roster = set(department.capacities), set(department.grades)
    if department.split not in ("lottery", "demand"):
        message = f"The split is {department.split!r}; it must be 'lottery' or 'demand'."
        raise InvalidInputError(message, "unknown-split", value=department.split)
    if department.goal not in GOALS:
        message = f"The goal is {department.goal!r}; it must be one of {', '.join(GOALS)}."
        raise InvalidInputError(message, "unknown-goal", value=department.goal)
    _require_known(roster, department.choices, "student", "choices")
    for student, listed in department.choices.items():
        if len(labs.intersection(listed)) != len(listed):
            _require_known(labs, listed, "lab", "choices")
            raise InvalidInputError(f"The list of {student!r} has a lab more than once.", "lab-twice", student=student)
    for what, by_lab in (("rankings", department.scores), ("refusals", department.refused)):
        _require_known(labs, by_lab, "lab", what)
        for students in _distinct(by_lab.values()):
            _require_known(roster, students, "student", what)
    for what, seats in (("pins", department.pins), ("seats held", department.incumbents)):
        _require_known(roster, seats, "student", what)
        _require_known(labs, seats.values(), "lab", what)

    grades = [grade for grade in department.grades.values() if grade is not None]
    for numbers in (grades, *(scores.values() for scores in _distinct(department.scores.values()))):
        if not all(map(isfinite, numbers)):
            raise InvalidInputError("Every grade and score must be a finite number.", "not-finite")
    _require_known(labs, department.minimums, "lab", "minimums")
    for lab, minimum in department.minimums.items():
        require_count(minimum, f"The minimum of {lab!r}", lab=lab, field="minimum")
    for lab, floor in department.floors().items():
        if (capacity := department.capacities[lab]) is not None:
            require_count(capacity, f"The capacity of {lab!r}", lab=lab, field="capacity")
            if capacity < floor:
                message = f"{lab!r} has {capacity} seats, but its minimum or its pins need {floor}."
                raise InvalidInputError(message, "lab-too-small", lab=lab, seats=capacity, needed=floor)

    _validate_ties(department, roster)
    _validate_tracks(department, labs, roster)
    _validate_groups(department, labs)
    if department.has_shared_limits:
        _validate_promises(department)


def _validate_ties(department: Department, roster: set[str]) -> None:
    _require_known(roster, department.ties, "student", "ties")
    for student, numbers in department.ties.items():
        if (
            len(numbers) != len(department.choices.get(student, ()))
            or not {int}.issuperset(map(type, numbers))
            or any(earlier > later for earlier, later in pairwise(numbers))
        ):
            message = f"The ties of {student!r} need a whole number for each choice, none below the one before."
            raise InvalidInputError(message, "bad-ties", student=student)


def _validate_tracks(department: Department, labs: set[str], roster: set[str]) -> None:
    _require_known(roster, department.tracks, "student", "tracks")
    _require_known(labs, department.lab_tracks, "lab", "tracks")
    for lab, entries in department.lab_tracks.items():
        for tracks, seats in entries:
            if isinstance(tracks, str) or not tracks or not all(tracks):
                raise InvalidInputError(f"Each entry of {lab!r} needs a list of track names.", "bad-entry", lab=lab)
            if seats is not None:
                require_count(seats, f"A track's number in {lab!r}", lab=lab, field="tracks")
        for track, times in Counter(track for entry in entries for track in entry.tracks).items():
            if times > 1:
                raise InvalidInputError(
                    f"{lab!r} names the track {track!r} twice.", "track-twice", lab=lab, track=track
                )


def _validate_groups(department: Department, labs: set[str]) -> None:
    _require_known(labs, department.groups, "lab", "groups")
    for what, numbers in (("capacity", department.group_capacities), ("minimum", department.group_minimums)):
        _require_known(set(department.groups.values()), numbers, "group", "groups' limits")
        for group, number in numbers.items():
            require_count(number, f"The {what} of the group {group!r}", group=group, field=f"group_{what}")
    if not department.group_capacities:
        return
    owed: Counter[str] = Counter()
    for lab, capacity in department.capacities.items():
        if department.group_capacity(lab) is not None:
            owed[department.groups[lab]] += department.minimums.get(lab, 0)
        elif capacity is None:
            message = f"{lab!r} needs a capacity: a round with a capped group has no even split."
            raise InvalidInputError(message, "blank-capacity", lab=lab)
    for group, seats in department.group_capacities.items():
        if (needed := max(owed[group], department.group_minimums.get(group, 0))) > seats:
            message = f"The group {group!r} has {seats} seats, but minimums need {needed}."
            raise InvalidInputError(message, "minimums-over-group", group=group, seats=seats, needed=needed)


def _validate_promises(department: Department) -> None:
    if not (promised := {**department.incumbents, **department.pins}):
        return
    if (breach := broken_limit(department, promised)) is None:
        return
    limit, students = breach
    if limit.kind == "track":
        message = f"{limit.name!r} has {limit.seats} seats for {'+'.join(limit.tracks)}, but pins need {len(students)}."
        error = InvalidInputError(message, "pins-over-track", lab=limit.name, tracks=limit.tracks)
    else:
        # A lab can break here only if its capacity is blank, and so its group's.
        group = limit.name if limit.kind == "group" else department.groups[limit.name]
        students = tuple(student for student, lab in promised.items() if department.groups.get(lab) == group)
        message = f"The group {group!r} has {limit.seats} seats, but pins need {len(students)}."
        error = InvalidInputError(message, "pins-over-group", group=group)
    error.details.update(seats=limit.seats, needed=len(students), students=students)
    raise error


def _distinct(rankings: Iterable[T]) -> Iterable[T]:
    """A ranking that the labs of a group share is read once."""
    return {id(ranking): ranking for ranking in rankings}.values()


def _require_known(known: set[str], names: Iterable[str], noun: str, where: str) -> None:
    if not known.issuperset(names):
        name = min(set(names) - known, key=str)
        message = f"The {where} name an unknown {noun}, {name!r}."
        raise InvalidInputError(message, f"unknown-{noun}", where=where, **{noun: name})
