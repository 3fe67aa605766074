"""Commands that are not about one round."""

from bot.channels.telegram import actions
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import status
from bot.channels.telegram.interaction import Turn
from bot.rounds.core import current, permissions
from bot.rounds.core.messages import Button, RefusedError
from bot.rounds.messaging import accounts, conversation
from bot.rounds.ranking import submissions
from bot.sheets import fold
from bot.texts import Text, Value, catalogue, languages


@command("rounds")
def rounds(turn: Turn) -> None:
    marked = current.marked(turn.actor)
    visits = [visit for visit in turn.actor.visits if visit is marked or visit in turn.actor.visits[-20:]]
    if not visits:
        return status.newcomer(turn)
    lines = [
        Text(
            "rounds-current" if visit is marked else "rounds-line",
            round=visit.round.name,
            phase=status.phase_shown(visit),
            roles=[Text(f"role-{role}") for role in sorted(visit.roles)],
        )
        for visit in visits
    ]
    buttons = [[Button(visit.round.name, "switch", visit.round.id)] for visit in visits]
    return turn.say(Text("rounds-heading"), *lines, *([] if marked else [Text("rounds-unmarked")]), buttons=buttons)


@step("switch", permissions.LOOK)
def switch(turn: Turn) -> None:
    current.choose(turn.visit)
    status.show(turn)


@command("language", in_menu=True)
def language(turn: Turn) -> None:
    names = {code: catalogue(code).plain(Text("language-name")) for code in languages()}
    if not turn.text:
        buttons = [[turn.button("language", code, label=name)] for code, name in names.items()]
        auto = turn.button("language", "auto", label=Text("button-language-auto"))
        return turn.ask(Text("ask-language"), buttons=[*buttons, [auto]])
    chosen = next((code for code, name in names.items() if fold(turn.text) in (code, fold(name))), None)
    if chosen is None and fold(turn.text) != "auto":
        raise RefusedError(Text("refused-value", text=turn.text[:40], values=[*names, "auto"]))
    accounts.choose_language(turn.actor, chosen)
    return turn.saved(Text("saved-language"))


@command("cancel")
def cancel(turn: Turn) -> None:
    """Drop whatever is half done. Anything submitted stands."""
    dropped = conversation.cancel(turn.actor) or turn.was_asked
    drafts = submissions.discard_drafts(turn.actor)
    turn.say(Text("cancelled-draft" if drafts else "cancelled" if dropped else "cancelled-nothing"))


@step("no")
def decline(turn: Turn) -> None:
    turn.accepted()
    turn.say(Text("cancelled"))


@command("help", in_menu=True)
def show_help(turn: Turn) -> None:
    usable = {action.name for action in actions.commands() if actions.usable_now(turn.actor, action)} - {"start"}
    lines: list[Value] = []
    for section, names in actions.SECTIONS.items():
        shown = [Text("help-line", command=n, what=Text(f"command-{n}")) for n in names.split() if n in usable]
        lines += [Text(f"help-section-{section}"), *shown, ""] if shown else []
    turn.say(*lines, "" if turn.actor.visits else status.how_to_begin(turn))
