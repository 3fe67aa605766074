"""A student's list in tiers: the labs in one tier are tied. It is stored flat, with each choice's tier beside it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import groupby
from typing import TypeVar

T = TypeVar("T")


def of(choices: Sequence[T], ties: Sequence[int]) -> list[list[T]]:
    if not ties:
        return [[lab] for lab in choices]
    return [[lab for _, lab in tier] for _, tier in groupby(zip(ties, choices, strict=True), key=lambda pair: pair[0])]


def flat(tiers: Sequence[Sequence[T]]) -> tuple[list[T], list[int]]:
    """The choices and the ties to store."""
    numbers = [number for number, tier in enumerate(tiers, 1) for _ in tier]
    return [lab for tier in tiers for lab in tier], numbers if len(numbers) > len(tiers) else []


def only(tiers: Sequence[Sequence[T]], labs: Collection[T]) -> list[list[T]]:
    return [kept for tier in tiers if (kept := [lab for lab in tier if lab in labs])]


def without(tiers: Sequence[Sequence[T]], labs: Collection[T]) -> list[list[T]]:
    return [kept for tier in tiers if (kept := [lab for lab in tier if lab not in labs])]


def position(tiers: Sequence[Sequence[T]], lab: T) -> int | None:
    """From 1."""
    return next((number for number, tier in enumerate(tiers, 1) if lab in tier), None)


def moved_up(tiers: Sequence[Sequence[T]], lab: T) -> list[list[T]]:
    """A tied lab leaves its tie, to just above it. Any other passes the tier above."""
    at = next(at for at, tier in enumerate(tiers) if lab in tier)
    rest = without(tiers, [lab])
    rest.insert(at if len(tiers[at]) > 1 else max(at - 1, 0), [lab])
    return rest
