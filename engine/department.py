"""What people said, before it is turned into strict orders."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from math import isfinite
from typing import Literal

from engine.errors import InvalidInputError
from engine.market import require_count

Split = Literal["lottery", "demand"]


@dataclass(frozen=True, repr=False)
class Department:
    """Everything that decides a round's result, apart from the method."""

    capacities: Mapping[str, int | None]  # None: left to the even split
    grades: Mapping[str, float | None]  # the whole roster; higher is better
    choices: Mapping[str, Sequence[str]]  # absent or empty: the student is silent
    scores: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # by lab; higher is better
    refused: Mapping[str, Collection[str]] = field(default_factory=dict)  # by lab
    minimums: Mapping[str, int] = field(default_factory=dict)
    pins: Mapping[str, str] = field(default_factory=dict)  # promised seats; they override a refusal
    incumbents: Mapping[str, str] = field(default_factory=dict)  # second round: movers, and the seat each holds
    seed: str = "0"
    split: Split = "lottery"  # who gets the seats that an even split leaves over

    def __repr__(self) -> str:
        return f"<Department of {len(self.grades)} students and {len(self.capacities)} labs>"

    @property
    def has_minimums(self) -> bool:
        return any(self.minimums.values())

    def floors(self) -> dict[str, int]:
        """The fewest seats that each lab can have: its minimum, or the seats already promised or held."""
        taken = Counter({**self.incumbents, **self.pins}.values())
        return {lab: max(self.minimums.get(lab, 0), taken[lab]) for lab in self.capacities}


def validate(department: Department) -> None:
    """Raise `InvalidInputError` unless every name is known and every number possible."""
    labs, roster = set(department.capacities), set(department.grades)
    if department.split not in ("lottery", "demand"):
        raise InvalidInputError(f"The split is {department.split!r}; it must be 'lottery' or 'demand'.")
    _require_known(roster, department.choices, "student", "choices")
    for student, listed in department.choices.items():
        if len(labs.intersection(listed)) != len(listed):
            _require_known(labs, listed, "lab", "choices")
            raise InvalidInputError(f"The list of {student!r} has a lab more than once.")
    for what, by_lab in (("rankings", department.scores), ("refusals", department.refused)):
        _require_known(labs, by_lab, "lab", what)
        for students in by_lab.values():
            _require_known(roster, students, "student", what)
    for what, seats in (("pins", department.pins), ("seats held", department.incumbents)):
        _require_known(roster, seats, "student", what)
        _require_known(labs, seats.values(), "lab", what)

    grades = [grade for grade in department.grades.values() if grade is not None]
    for numbers in (grades, *(scores.values() for scores in department.scores.values())):
        if not all(map(isfinite, numbers)):
            raise InvalidInputError("Every grade and score must be a finite number.")
    _require_known(labs, department.minimums, "lab", "minimums")
    for lab, minimum in department.minimums.items():
        require_count(minimum, f"The minimum of {lab!r}")
    for lab, floor in department.floors().items():
        if (capacity := department.capacities[lab]) is not None:
            require_count(capacity, f"The capacity of {lab!r}")
            if capacity < floor:
                raise InvalidInputError(f"{lab!r} has {capacity} seats, but its minimum or its pins need {floor}.")


def _require_known(known: set[str], names: Iterable[str], noun: str, where: str) -> None:
    if not known.issuperset(names):
        raise InvalidInputError(f"The {where} name an unknown {noun}, {min(set(names) - known, key=str)!r}.")
