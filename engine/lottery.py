"""The one lottery that breaks every tie."""

from collections.abc import Iterable
from hashlib import sha256


def lottery_order(seed: str, students: Iterable[str]) -> list[str]:
    """Ascending SHA-256 of `seed:name`, so that file order and submission time decide nothing. Labs draw alike."""
    return sorted(students, key=lambda name: sha256(f"{seed}:{name}".encode()).digest())
