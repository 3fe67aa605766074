"""The one lottery that breaks every tie."""

from collections.abc import Iterable
from hashlib import sha256

LOT_CEILING = 1 << 256


def lottery_order(seed: str, students: Iterable[str]) -> list[str]:
    """Ascending SHA-256 of `seed:name`, so that file order and submission time decide nothing. Labs draw alike."""
    return sorted(students, key=lambda name: sha256(f"{seed}:{name}".encode()).digest())


def lot(seed: str, student: str, lab: str) -> int:
    """The SHA-256 of `seed:student:lab` as a whole number, which settles what ties or a goal leave level."""
    return int.from_bytes(sha256(f"{seed}:{student}:{lab}".encode()).digest())
