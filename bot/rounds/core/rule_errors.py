"""What the engine refuses, in a coordinator's words. Workers use this too, so it imports no database code."""

from __future__ import annotations

from typing import Any, cast

from bot.rounds.core.messages import shortened
from bot.texts import Text
from engine import Conflict, InvalidInputError
from engine.conflicts import MESSAGES

_NAMED = 5
_INVALID = {
    "blank-capacity": ("lab",),
    "lab-too-small": ("lab", "seats", "needed"),
    "minimums-over-group": ("group", "seats", "needed"),
    "pins-over-group": ("group", "seats", "needed", "students"),
    "pins-over-track": ("lab", "tracks", "seats", "needed", "students"),
}


def invalid(error: InvalidInputError) -> Text:
    if error.code in MESSAGES:
        labs, groups = (cast(tuple[str, ...], error.details[name]) for name in ("labs", "groups"))
        return clash(Conflict(error.code, labs, groups))
    if error.code not in _INVALID:
        return Text("rule-invalid", cause=str(error))
    details: dict[str, Any] = {name: error.details[name] for name in _INVALID[error.code]}
    values = {name: shortened(value, _NAMED) if isinstance(value, tuple) else value for name, value in details.items()}
    return Text(f"rule-{error.code}", **values)


def clash(conflict: Conflict) -> Text:
    if conflict.code == "first-choice-minimums":
        return Text("refused-minimums-method")
    if conflict.code in ("second-round", "too-large"):  # the bot's own checks come first, and say more
        return Text("rule-invalid", cause=MESSAGES[conflict.code])
    return Text(
        f"rule-{conflict.code}", labs=shortened(conflict.labs, _NAMED), groups=shortened(conflict.groups, _NAMED)
    )
