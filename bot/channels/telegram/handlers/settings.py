"""/settings."""

from bot.channels.telegram.actions import command
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import permissions
from bot.rounds.messaging.conversation import Hints
from bot.rounds.setup import settings
from bot.rounds.setup.settings import Option
from bot.texts import Text


@command("settings", permissions.PREPARE, in_menu=True)
def change_settings(chat: Interaction) -> None:
    """`/settings`, `/settings review` or `/settings review on`."""
    words = f"{chat.request.hints.name} {chat.text}".split()
    if not words:
        return _overview(chat)
    option = settings.named(words[0])
    if len(words) == 1:
        return _explain(chat, option)
    changed = settings.change(chat.member, option, " ".join(words[1:]))
    buttons = [[chat.button("settings"), chat.button("status")]]
    return chat.saved(*changed, buttons=buttons)


def _overview(chat: Interaction) -> None:
    member, options = chat.member, settings.in_use(chat.member)
    lines = [
        Text("option-fixed" if settings.is_fixed(member, option) else "bullet", item=settings.describe(member, option))
        for option in options
    ]
    free = [option.name for option in options if not settings.is_fixed(member, option)]
    buttons = [[chat.button("settings", name, label=Text(f"option-{name}"))] for name in free]
    chat.say(Text("settings-heading", round=member.round.name), *lines, buttons=buttons)


def _explain(chat: Interaction, option: Option) -> None:
    values = option.values or (("3", "5", "off") if option.name == "longest" else ("1", "3", "5"))
    buttons = [[chat.button("settings", option.name, value, label=settings.wording(option, value))] for value in values]
    chat.ask(
        settings.describe(chat.member, option),
        "",
        Text(f"explain-{option.name}"),
        buttons=buttons,
        hints=Hints(name=option.name),
    )
