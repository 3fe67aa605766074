"""Strict preferences on both sides, validated once and never changed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, NoReturn

from engine.errors import Detail, InvalidInputError

Assignment = dict[str, str | None]
Orders = Mapping[str, Sequence[str]]


@dataclass(frozen=True, init=False, repr=False)
class Market:
    """Students' lists and labs' rankings, best first, and seats. A pair is possible only if each lists the other.

    The keys of `choices` are the students and the keys of `capacities` are the labs. The arguments are copied.
    """

    choices: Mapping[str, tuple[str, ...]]
    rankings: Mapping[str, tuple[str, ...]]
    capacities: Mapping[str, int]
    # Each lab's ranking as student -> place from 0, for the solvers. The checker does not read it.
    _places: dict[str, dict[str, int]] = field(compare=False)

    def __init__(self, choices: Orders, rankings: Orders, capacities: Mapping[str, int]) -> None:
        seats = dict(capacities)
        for lab, capacity in seats.items():
            require_count(capacity, f"The capacity of {lab!r}", lab=lab, field="capacity")
        for lab in rankings:
            if lab not in seats:
                raise InvalidInputError(f"There is a ranking for an unknown lab, {lab!r}.")
        lists = _copy(choices)
        orders = dict.fromkeys(seats, ()) | _copy(rankings)

        # Set operations find that something is wrong at C speed; only then is it worth finding out what.
        labs, students = set(seats), set(lists)
        for student, listed in lists.items():
            if len(labs.intersection(listed)) != len(listed):
                _refuse(student, listed, labs, "lab")
        numbers = list(range(max(map(len, orders.values()), default=0)))
        places = {}
        for lab, order in orders.items():
            places[lab] = place = dict(zip(order, numbers, strict=False))
            if len(place) != len(order) or not students.issuperset(order):
                _refuse(lab, order, students, "student")

        vars(self).update(
            choices=MappingProxyType(lists),
            rankings=MappingProxyType(orders),
            capacities=MappingProxyType(seats),
            _places=places,
        )

    def __repr__(self) -> str:
        return f"<Market of {len(self.choices)} students and {len(self.capacities)} labs>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Market, (dict(self.choices), dict(self.rankings), dict(self.capacities))


def require_count(value: object, what: str, **details: Detail) -> None:
    if isinstance(value, bool) or not isinstance(value, int) or value < 0:
        message = f"{what} is {value!r}; it must be a whole number, zero or more."
        raise InvalidInputError(message, "bad-number", value=str(value), **details)


def _copy(orders: Orders) -> dict[str, tuple[str, ...]]:
    if not {list, tuple}.issuperset(map(type, orders.values())):
        for owner, order in orders.items():
            if isinstance(order, str) or not isinstance(order, Sequence):
                raise InvalidInputError(f"{owner!r} needs a list of names, best first, not {type(order).__name__}.")
    return dict(zip(orders, map(tuple, orders.values()), strict=True))


def _refuse(owner: str, order: Sequence[str], known: set[str], noun: str) -> NoReturn:
    seen = set()
    for name in order:
        if name not in known:
            raise InvalidInputError(f"{owner!r} lists an unknown {noun}, {name!r}.")
        if name in seen:
            break
        seen.add(name)
    raise InvalidInputError(f"{owner!r} lists {name!r} more than once.")
