"""Commands that are not about one round."""

from bot.channels.telegram import actions
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import status
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import current, permissions
from bot.rounds.core.messages import Button, RefusedError
from bot.rounds.core.stored import Stored
from bot.rounds.messaging import accounts, conversation
from bot.rounds.ranking import submissions
from bot.sheets import fold
from bot.texts import Text, Value, catalogue, languages


@command("rounds")
def rounds(chat: Interaction) -> None:
    marked = current.marked(chat.actor)
    memberships = [
        member for member in chat.actor.memberships if member is marked or member in chat.actor.memberships[-20:]
    ]
    if not memberships:
        return status.newcomer(chat)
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
    return chat.say(Text("rounds-heading"), *lines, *([] if marked else [Text("rounds-unmarked")]), buttons=buttons)


@step("switch", permissions.ANY_MEMBER)
def switch(chat: Interaction) -> None:
    current.choose(chat.member)
    status.show(chat)


@command("language", in_menu=True)
def language(chat: Interaction) -> None:
    names = {code: catalogue(code).plain(Text("language-name")) for code in languages()}
    if not chat.text:
        buttons = [[chat.button("language", code, label=name)] for code, name in names.items()]
        auto = chat.button("language", "auto", label=Text("button-language-auto"))
        return chat.ask(Text("ask-language"), buttons=[*buttons, [auto]])
    chosen = next((code for code, name in names.items() if fold(chat.text) in (code, fold(name))), None)
    if chosen is None and fold(chat.text) != "auto":
        raise RefusedError(Text("refused-value", text=chat.text[:40], values=[*names, "auto"]))
    accounts.choose_language(chat.actor, chosen)
    return chat.saved(Text("saved-language"))


@command("cancel")
def cancel(chat: Interaction) -> None:
    """Drop whatever is half done. Anything submitted stands."""
    dropped = conversation.cancel(chat.actor) or chat.was_asked
    drafts = submissions.discard_drafts(chat.actor)
    chat.say(Text("cancelled-draft" if drafts else "cancelled" if dropped else "cancelled-nothing"))


@step("no")
def decline(chat: Interaction) -> None:
    chat.accepted(Stored)
    chat.say(Text("cancelled"))


@command("help", in_menu=True)
def show_help(chat: Interaction) -> None:
    usable = {action.name for action in actions.commands() if actions.usable_now(chat.actor, action)} - {"start"}
    lines: list[Value] = []
    for section, names in actions.SECTIONS.items():
        shown = [Text("help-line", command=n, what=Text(f"command-{n}")) for n in names.split() if n in usable]
        lines += [Text(f"help-section-{section}"), *shown, ""] if shown else []
    chat.say(*lines, "" if chat.actor.memberships else status.how_to_begin(chat))
