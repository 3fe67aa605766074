"""/settings."""

from bot.channels.telegram.actions import command
from bot.channels.telegram.interaction import Turn
from bot.rounds.core import permissions
from bot.rounds.setup import settings
from bot.rounds.setup.settings import OPTIONS, Option
from bot.texts import Text


@command("settings", permissions.PREPARE, in_menu=True)
def change_settings(turn: Turn) -> None:
    """`/settings`, `/settings review` or `/settings review on`."""
    words = f"{turn.request.hints.get('name', '')} {turn.text}".split()
    if not words:
        return _overview(turn)
    option = settings.named(words[0])
    if len(words) == 1:
        return _explain(turn, option)
    changed = settings.change(turn.visit, option, " ".join(words[1:]))
    buttons = [[turn.button("settings"), turn.button("status")]]
    return turn.saved(changed, buttons=buttons)


def _overview(turn: Turn) -> None:
    visit = turn.visit
    lines = [
        Text("option-fixed" if settings.is_fixed(visit, option) else "bullet", item=settings.describe(visit, option))
        for option in OPTIONS.values()
    ]
    free = [name for name, option in OPTIONS.items() if not settings.is_fixed(visit, option)]
    buttons = [[turn.button("settings", name, label=Text(f"option-{name}"))] for name in free]
    turn.say(Text("settings-heading", round=visit.round.name), *lines, buttons=buttons)


def _explain(turn: Turn, option: Option) -> None:
    values = option.values or ("1", "3", "5")
    buttons = [[turn.button("settings", option.name, value, label=settings.wording(option, value))] for value in values]
    turn.ask(
        settings.describe(turn.visit, option), "", Text(f"explain-{option.name}"), buttons=buttons, name=option.name
    )
