"""Arranging buttons for a phone."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from bot.rounds.core.messages import Button
from bot.texts import Text, Value
from bot.texts.display import width

T = TypeVar("T")
Screen = tuple[list[Value], list[list[Button]]]  # part of a message
_HALF_WIDTH = 18  # characters that fit half a phone's width


def grid(buttons: Sequence[Button], labels: Iterable[str]) -> list[list[Button]]:
    """Two to a row where every label fits, otherwise one."""
    across = 2 if all(width(label) <= _HALF_WIDTH for label in labels) else 1
    return [list(buttons[at : at + across]) for at in range(0, len(buttons), across)]


@dataclass
class Pages(Generic[T]):
    everything: Sequence[T]
    size: int
    number: int  # from 0; brought into range

    def __post_init__(self) -> None:
        self.count = max(1, -(-len(self.everything) // self.size))
        self.number = min(self.number, self.count - 1)

    @property
    def shown(self) -> Sequence[T]:
        return self.everything[self.number * self.size : (self.number + 1) * self.size]

    def page_buttons(self, button: Callable[[Text, int], Button]) -> list[Button]:
        """Both arrows are always there and wrap round, so that neither moves under a finger."""
        if self.count == 1:
            return []
        back, on = (self.number - 1) % self.count, (self.number + 1) % self.count
        return [
            button(Text("button-back"), back),
            button(Text("button-page", page=self.number + 1, pages=self.count), self.number),
            button(Text("button-on"), on),
        ]
