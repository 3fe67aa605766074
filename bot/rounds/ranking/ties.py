"""Taking students out of a ranking and putting them back, without changing who is tied with whom."""

from __future__ import annotations

from collections.abc import Collection


def only(steps: list[tuple[int, str]], keys: Collection[int]) -> list[tuple[int, str]]:
    """Whoever was tied with a student who goes must not slip into the tier above."""
    kept, tier_begun = [], False
    for key, mode in steps:
        tier_begun = tier_begun and mode != "next"
        if key in keys:
            kept.append((key, mode if mode == "refuse" or tier_begun else "next"))
            tier_begun = tier_begun or mode != "refuse"
    return kept


def with_untouched(tiers: list[list[str]], before: list[list[str]], untouched: set[str]) -> list[list[str]]:
    """Put each untouched student back: beside someone they were tied with, or else after whoever was just above."""
    if not untouched:
        return tiers
    tiers = [list(tier) for tier in tiers]
    above = -1
    for tier in before:
        places = [at for at, new in enumerate(tiers) if not set(tier).isdisjoint(new)]
        returning = [number for number in tier if number in untouched]
        if places:
            above = places[0]
            tiers[above] += returning
        elif returning:
            above += 1
            tiers.insert(above, returning)
    return tiers
