"""/settings."""

from bot.channels.telegram.actions import command
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import permissions
from bot.rounds.setup import settings
from bot.rounds.setup.settings import OPTIONS, Option
from bot.texts import Text


@command("settings", permissions.PREPARE, in_menu=True)
def change_settings(interaction: Interaction) -> None:
    """`/settings`, `/settings review` or `/settings review on`."""
    words = f"{interaction.request.hints.get('name', '')} {interaction.text}".split()
    if not words:
        return _overview(interaction)
    option = settings.named(words[0])
    if len(words) == 1:
        return _explain(interaction, option)
    changed = settings.change(interaction.member, option, " ".join(words[1:]))
    buttons = [[interaction.button("settings"), interaction.button("status")]]
    return interaction.saved(changed, buttons=buttons)


def _overview(interaction: Interaction) -> None:
    member = interaction.member
    lines = [
        Text("option-fixed" if settings.is_fixed(member, option) else "bullet", item=settings.describe(member, option))
        for option in OPTIONS.values()
    ]
    free = [name for name, option in OPTIONS.items() if not settings.is_fixed(member, option)]
    buttons = [[interaction.button("settings", name, label=Text(f"option-{name}"))] for name in free]
    interaction.say(Text("settings-heading", round=member.round.name), *lines, buttons=buttons)


def _explain(interaction: Interaction, option: Option) -> None:
    values = option.values or ("1", "3", "5")
    buttons = [
        [interaction.button("settings", option.name, value, label=settings.wording(option, value))] for value in values
    ]
    interaction.ask(
        settings.describe(interaction.member, option),
        "",
        Text(f"explain-{option.name}"),
        buttons=buttons,
        name=option.name,
    )
