"""The choices under /settings."""

from __future__ import annotations

from dataclasses import dataclass

from bot.db.tables import Lab, Round
from bot.rounds.core import permissions, queries
from bot.rounds.core.context import Membership, RoundContext
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError
from bot.rounds.core.permissions import requires
from bot.rounds.notices import reminders
from bot.texts import Text, Value
from bot.texts.names import normalise_width
from engine import METHODS

_SWITCH = {"on": True, "off": False}
_SYNONYMS = {"yes": "on", "no": "off", "オン": "on", "オフ": "off"}
_MAX_LABS = 9999


@dataclass(frozen=True)
class Option:
    """An option without `values` is a number."""

    name: str
    values: tuple[str, ...] = tuple(_SWITCH)
    fixed_at_opening: bool = False  # because it affects how people rank
    attribute: str = ""  # of the round, where it is not `name`

    def of(self, round_: Round) -> str | int | bool:
        value: str | int | bool = getattr(round_, self.attribute or self.name)
        return value

    def set(self, round_: Round, value: str | int | bool) -> None:
        setattr(round_, self.attribute or self.name, value)


OPTIONS = {
    option.name: option
    for option in (
        Option("review", attribute="review_enabled"),
        Option("method", tuple(METHODS), fixed_at_opening=True),
        Option("shortest", ()),
        Option("refusals", fixed_at_opening=True),
        Option("grades"),
        Option("reminders"),
        Option("split", ("lottery", "demand"), fixed_at_opening=True),
    )
}


def values(round_: Round) -> dict[str, str | int | bool]:
    return {name: option.of(round_) for name, option in OPTIONS.items()}


def copy(source: Round, target: Round) -> None:
    for option in OPTIONS.values():
        option.set(target, option.of(source))
    target.zone, target.zone_chosen = source.zone, True


def named(name: str) -> Option:
    if (key := normalise_width(name).lower()) not in OPTIONS:
        raise RefusedError(Text("refused-option", text=name[:40], names=list(OPTIONS)))
    return OPTIONS[key]


def is_fixed(context: RoundContext, option: Option) -> bool:
    return option.fixed_at_opening and context.phase != Phase.DRAFT


def wording(option: Option, value: str | int | bool) -> Value:
    if isinstance(value, bool):
        value = "on" if value else "off"
    if not option.values:
        return value
    return Text(f"method-{value}" if option.name == "method" else f"value-{value}")


def describe(context: RoundContext, option: Option) -> Text:
    value = wording(option, option.of(context.round))
    return Text("labelled", label=Text(f"option-{option.name}"), value=value)


def minimums_clash(context: RoundContext, method: str) -> bool:
    return method == "first-choice" and queries.count(context, Role.PROFESSOR, Lab.minimum > 0) > 0


@requires(permissions.PREPARE)
def change(member: Membership, option: Option, text: str) -> Text:
    if is_fixed(member, option):
        raise RefusedError(Text("refused-option-fixed", option=Text(f"option-{option.name}")))
    word = normalise_width(text).lower()
    word = _SYNONYMS.get(word, word)
    if not option.values:
        if not (word.isdecimal() and len(word) < 9 and 1 <= int(word) <= _MAX_LABS):
            raise RefusedError(Text("refused-number", text=text[:40]))
        option.set(member.round, int(word))
    elif word not in option.values:
        raise RefusedError(Text("refused-value", text=text[:40], values=option.values))
    elif option.name == "method" and minimums_clash(member, word):
        raise RefusedError(Text("refused-minimums-method"))
    else:
        option.set(member.round, _SWITCH.get(word, word))
    reminders.reschedule(member)
    member.add_history(Text("history-setting", setting=describe(member, option)))
    return describe(member, option)
