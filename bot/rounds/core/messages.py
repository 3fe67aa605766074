"""Messages as the use cases see them: in no language yet, and for no messenger in particular."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from bot.texts import Text, Value


class Mark(StrEnum):
    """The first character, which tells a hurried reader what a message is."""

    NONE = ""
    SAVED = "✅"
    REFUSED = "⚠️"
    TALLY = "📊"
    RESULT = "🎓"


@dataclass(frozen=True)
class Button:
    """Pressing it makes the request `action` in the given round. It is authorised again then."""

    label: Value
    action: str
    round_id: int = 0
    arguments: tuple[str | int, ...] = ()
    confirms: bool = False


@dataclass(frozen=True)
class Message:
    lines: Sequence[Value]
    buttons: Sequence[Sequence[Button]] = ()
    mark: Mark = Mark.NONE


class RefusedError(Exception):
    """The request is not allowed or makes no sense. Its transaction is rolled back, and the person is told why."""

    def __init__(self, *lines: Value) -> None:
        super().__init__()
        self.lines = lines


def stale() -> RefusedError:
    return RefusedError(Text("refused-stale"))


def shortened(lines: Sequence[Value], limit: int) -> list[Value]:
    """The first lines, and a count of the others."""
    return [*lines[:limit], Text("and-more", count=len(lines) - limit)] if len(lines) > limit else list(lines)


def bullets(items: Sequence[Value], limit: int) -> list[Value]:
    return shortened([Text("bullet", item=item) for item in items], limit)


def numbered(tiers: Sequence[Sequence[Value]]) -> list[Value]:
    """Tied items share a number."""
    return [
        Text("numbered" if len(tier) == 1 else "numbered-tie", number=str(place), item=item)
        for place, tier in enumerate(tiers, 1)
        for item in tier
    ]


def names_round(value: Value) -> bool:
    if isinstance(value, Text):
        return "round" in value.values or names_round(list(value.values.values()))
    return isinstance(value, list | tuple) and any(map(names_round, value))
