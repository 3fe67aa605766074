"""Commands that are not about one round."""

from bot.channels.telegram import actions
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import status
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import current, permissions
from bot.rounds.core.messages import Button, RefusedError
from bot.rounds.messaging import accounts, conversation
from bot.rounds.ranking import submissions
from bot.sheets import fold
from bot.texts import Text, Value, catalogue, languages


@command("rounds")
def rounds(interaction: Interaction) -> None:
    marked = current.marked(interaction.actor)
    memberships = [
        member
        for member in interaction.actor.memberships
        if member is marked or member in interaction.actor.memberships[-20:]
    ]
    if not memberships:
        return status.newcomer(interaction)
    lines = [
        Text(
            "rounds-current" if member is marked else "rounds-line",
            round=member.round.name,
            phase=status.phase_shown(member),
            roles=[Text(f"role-{role}") for role in sorted(member.roles)],
        )
        for member in memberships
    ]
    buttons = [[Button(member.round.name, "switch", member.round.id)] for member in memberships]
    return interaction.say(
        Text("rounds-heading"), *lines, *([] if marked else [Text("rounds-unmarked")]), buttons=buttons
    )


@step("switch", permissions.ANY_MEMBER)
def switch(interaction: Interaction) -> None:
    current.choose(interaction.member)
    status.show(interaction)


@command("language", in_menu=True)
def language(interaction: Interaction) -> None:
    names = {code: catalogue(code).plain(Text("language-name")) for code in languages()}
    if not interaction.text:
        buttons = [[interaction.button("language", code, label=name)] for code, name in names.items()]
        auto = interaction.button("language", "auto", label=Text("button-language-auto"))
        return interaction.ask(Text("ask-language"), buttons=[*buttons, [auto]])
    chosen = next((code for code, name in names.items() if fold(interaction.text) in (code, fold(name))), None)
    if chosen is None and fold(interaction.text) != "auto":
        raise RefusedError(Text("refused-value", text=interaction.text[:40], values=[*names, "auto"]))
    accounts.choose_language(interaction.actor, chosen)
    return interaction.saved(Text("saved-language"))


@command("cancel")
def cancel(interaction: Interaction) -> None:
    """Drop whatever is half done. Anything submitted stands."""
    dropped = conversation.cancel(interaction.actor) or interaction.was_asked
    drafts = submissions.discard_drafts(interaction.actor)
    interaction.say(Text("cancelled-draft" if drafts else "cancelled" if dropped else "cancelled-nothing"))


@step("no")
def decline(interaction: Interaction) -> None:
    interaction.accepted()
    interaction.say(Text("cancelled"))


@command("help", in_menu=True)
def show_help(interaction: Interaction) -> None:
    usable = {action.name for action in actions.commands() if actions.usable_now(interaction.actor, action)} - {"start"}
    lines: list[Value] = []
    for section, names in actions.SECTIONS.items():
        shown = [Text("help-line", command=n, what=Text(f"command-{n}")) for n in names.split() if n in usable]
        lines += [Text(f"help-section-{section}"), *shown, ""] if shown else []
    interaction.say(*lines, "" if interaction.actor.memberships else status.how_to_begin(interaction))
