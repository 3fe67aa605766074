"""A coordinator's commands for a round that is under way, and for its end."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import status
from bot.channels.telegram.interaction import Confirmation, Turn
from bot.channels.telegram.keyboards import Pages
from bot.rounds.changes import deletion
from bot.rounds.closing import close
from bot.rounds.core import permissions, queries, seats, timetable
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import Message
from bot.rounds.notices import progress, reminders
from bot.texts import Text, Value

_HISTORY_PAGE = 15


@command("remind", permissions.RUN, in_menu=True)
def remind(turn: Turn) -> None:
    reminded, absent = reminders.remind_now(turn.visit)
    turn.saved(Text("saved-reminded", count=reminded), *([Text("reminded-absent", count=absent)] if absent else []))


@command("announce", permissions.MANAGE, in_menu=True)
def announce(turn: Turn) -> None:
    """The one-line form is sent at once. An answer to the question is shown first: it may be a stray message."""
    reminders.audience(turn.visit)
    if not turn.text or turn.pressed:
        return turn.ask(Text("ask-announce", round=turn.visit.round.name), asked=True)
    if "asked" not in turn.request.hints:
        return _announce(turn, turn.text)
    return turn.confirm(_announcement(turn, turn.text))


def _announcement(turn: Turn, text: str) -> Confirmation:
    yes = Text("button-send", count=reminders.audience(turn.visit))
    return Confirmation("announce", reminders.announcement(turn.visit, text).lines, yes, {"text": text})


@step("yes_announce", permissions.MANAGE)
def do_announce(turn: Turn) -> None:
    data = turn.accepted()
    if turn.still_holds(data, _announcement(turn, data["text"])):
        _announce(turn, data["text"])


def _announce(turn: Turn, text: str) -> None:
    turn.saved(*progress.told(turn.visit, reminders.announce(turn.visit, text)))


def _closing(turn: Turn) -> Confirmation:
    visit, round_ = turn.visit, turn.visit.round
    timetable.require_not_closing(visit)
    everyone, deadlines = progress.standings(visit), timetable.describe(visit)
    outlook = [*seats.warnings(visit), Text("confirm-close-review" if round_.review else "confirm-close-publish")]
    missing = status.who_is_missing(everyone, most=30)
    lines: list[Value] = [Text("confirm-close", round=round_.name), *deadlines, "", *missing, "", *outlook]
    at_stake = [f"{each.side} {each.label}" for each in everyone]
    at_stake += [f"missing {each.side} {each.label}" for each in everyone if each.awaited or each.inherited]
    terms: Value = [round_.run, *deadlines, *outlook]
    return Confirmation("close", lines, Text("button-close-now"), terms=terms, at_stake=at_stake)


@command("close_round", permissions.RUN, in_menu=True)
def close_round(turn: Turn) -> None:
    turn.confirm(_closing(turn))


@step("yes_close", permissions.RUN)
def do_close(turn: Turn) -> None:
    if turn.still_holds(turn.accepted(), _closing(turn)):
        close.request(turn.visit)
        turn.saved(Text("saved-closing", round=turn.visit.round.name))


@command("history", permissions.MANAGE)
def history(turn: Turn) -> None:
    pages = Pages(range(progress.history_size(turn.visit)), _HISTORY_PAGE, turn.page)
    entries = progress.history(turn.visit, pages.number * _HISTORY_PAGE, _HISTORY_PAGE)
    heading = Text("history-heading", round=turn.visit.round.name)
    turn.show(Message([heading, "", *entries], [pages.turners(turn.turner)]))


def _deletion(turn: Turn) -> Confirmation:
    visit = turn.visit
    deletion.require_deletable(visit)
    lines = [Text("confirm-delete", round=visit.round.name, students=queries.count(visit, Role.STUDENT))]
    lines += [] if visit.phase in (Phase.DRAFT, Phase.PUBLISHED) else [Text("confirm-delete-running")]
    lines += [Text("confirm-delete-related", round=name) for name in deletion.related(visit)]
    return Confirmation("delete", lines, Text("button-delete"), terms=[visit.phase, *lines])


@command("delete_round", permissions.MANAGE)
def delete_round(turn: Turn) -> None:
    turn.confirm(_deletion(turn))


@step("yes_delete", permissions.MANAGE)
def do_delete(turn: Turn) -> None:
    visit, name = turn.visit, turn.visit.round.name
    if turn.still_holds(turn.accepted(), _deletion(turn)):
        untold = deletion.erase(visit)
        turn.round_visit = None
        turn.saved(Text("saved-deleted", round=name), *untold)
