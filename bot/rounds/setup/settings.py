"""The choices under /settings."""

from __future__ import annotations

from dataclasses import dataclass

from bot.db.tables import Lab, Round
from bot.rounds.core import queries
from bot.rounds.core.context import Desk, Visit
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError
from bot.rounds.notices import reminders
from bot.rounds.parsing import dates
from bot.texts import Text, Value
from engine import METHODS

_SWITCH = {"on": True, "off": False}
_SYNONYMS = {"yes": "on", "no": "off", "オン": "on", "オフ": "off"}
_MOST_LABS = 9999


@dataclass(frozen=True)
class Option:
    """`name` is also the round's column. An option without `values` is a number."""

    name: str
    values: tuple[str, ...] = tuple(_SWITCH)
    fixed_at_opening: bool = False  # because people rank on the strength of it


OPTIONS = {
    option.name: option
    for option in (
        Option("review"),
        Option("method", tuple(METHODS), fixed_at_opening=True),
        Option("shortest", ()),
        Option("refusals", fixed_at_opening=True),
        Option("grades"),
        Option("reminders"),
        Option("split", ("lottery", "demand"), fixed_at_opening=True),
    )
}


def values(round_: Round) -> dict[str, str | int | bool]:
    return {name: getattr(round_, name) for name in OPTIONS}


def copy(source: Round, target: Round) -> None:
    for name, value in values(source).items():
        setattr(target, name, value)
    target.zone, target.zone_chosen = source.zone, True


def named(name: str) -> Option:
    if (key := dates.normal(name).lower()) not in OPTIONS:
        raise RefusedError(Text("refused-option", text=name[:40], names=list(OPTIONS)))
    return OPTIONS[key]


def is_fixed(desk: Desk, option: Option) -> bool:
    return option.fixed_at_opening and desk.phase != Phase.DRAFT


def wording(option: Option, value: str | int | bool) -> Value:
    if isinstance(value, bool):
        value = "on" if value else "off"
    if not option.values:
        return value
    return Text(f"method-{value}" if option.name == "method" else f"value-{value}")


def describe(desk: Desk, option: Option) -> Text:
    value = wording(option, getattr(desk.round, option.name))
    return Text("labelled", label=Text(f"option-{option.name}"), value=value)


def minimums_clash(desk: Desk, method: str) -> bool:
    return method == "first-choice" and queries.count(desk, Role.PROFESSOR, Lab.minimum > 0) > 0


def change(visit: Visit, option: Option, text: str) -> Text:
    if is_fixed(visit, option):
        raise RefusedError(Text("refused-option-fixed", option=Text(f"option-{option.name}")))
    word = dates.normal(text).lower()
    word = _SYNONYMS.get(word, word)
    if not option.values:
        if not (word.isdecimal() and len(word) < 9 and 1 <= int(word) <= _MOST_LABS):
            raise RefusedError(Text("refused-number", text=text[:40]))
        setattr(visit.round, option.name, int(word))
    elif word not in option.values:
        raise RefusedError(Text("refused-value", text=text[:40], values=option.values))
    elif option.name == "method" and minimums_clash(visit, word):
        raise RefusedError(Text("refused-minimums-method"))
    else:
        setattr(visit.round, option.name, _SWITCH.get(word, word))
    reminders.reschedule(visit)
    visit.note(Text("history-setting", setting=describe(visit, option)))
    return describe(visit, option)
