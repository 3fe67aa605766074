"""Something to say, before the reader's language is known."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, TypeAlias


@dataclass(frozen=True)
class When:
    """A moment, to be shown in a named time zone."""

    moment: datetime
    zone: str


@dataclass(init=False)
class Text:
    """A catalogue key and the values of its placeholders."""

    key: str
    values: dict[str, Value]

    def __init__(self, key: str, /, **values: Value) -> None:
        self.key = key
        self.values = values


# A `str` is always somebody's own text and is escaped. A sequence is joined as the language joins a list.
Value: TypeAlias = "str | int | float | When | Text | Sequence[Value]"


def to_json(value: Value) -> Any:
    if isinstance(value, str | int | float):
        return value
    if isinstance(value, Text):
        return {"key": value.key, "values": {name: to_json(item) for name, item in value.values.items()}}
    if isinstance(value, When):
        return {"moment": value.moment.isoformat(), "zone": value.zone}
    return [to_json(item) for item in value]


def from_json(data: Any) -> Value:
    if isinstance(data, list):
        return [from_json(item) for item in data]
    if not isinstance(data, dict):
        plain: str | int | float = data
        return plain
    if "key" in data:
        return Text(data["key"], **{name: from_json(item) for name, item in data["values"].items()})
    return When(datetime.fromisoformat(data["moment"]), data["zone"])
