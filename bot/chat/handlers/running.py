"""A coordinator's commands for a round that is under way, and for its end."""

from bot.chat.actions import command, step
from bot.chat.handlers import status
from bot.chat.layout import Pages
from bot.chat.turn import Turn
from bot.rounds import access, closing, erasure, people, progress, reminders, seats, timetable
from bot.rounds.messages import Message, stale
from bot.rounds.terms import Phase, Role
from bot.texts import Text

_HISTORY_PAGE = 15


@command("remind", access.RUN, in_menu=True)
def remind(turn: Turn) -> None:
    reminded, absent = reminders.remind_now(turn.visit)
    turn.saved(Text("saved-reminded", count=reminded), *([Text("reminded-absent", count=absent)] if absent else []))


@command("announce", access.MANAGE, in_menu=True)
def announce(turn: Turn) -> None:
    """The one-line form is sent at once. An answer to the question is shown first: it may be a stray message."""
    count = reminders.audience(turn.visit)
    if not turn.text or turn.pressed:
        return turn.ask(Text("ask-announce", round=turn.visit.round.name), asked=True)
    if "asked" not in turn.request.hints:
        return turn.saved(Text("people-told", count=reminders.announce(turn.visit, turn.text)))
    lines = reminders.announcement(turn.visit, turn.text).lines
    return turn.propose("announce", lines, Text("button-send", count=count), {"text": turn.text})


@step("yes_announce", access.MANAGE)
def do_announce(turn: Turn) -> None:
    turn.saved(Text("people-told", count=reminders.announce(turn.visit, turn.accepted()["text"])))


@command("close_round", access.RUN, in_menu=True)
def close_round(turn: Turn) -> None:
    visit = turn.visit
    timetable.require_not_closing(visit)
    lines = [
        Text("confirm-close", round=visit.round.name),
        "",
        *status.who_is_missing(progress.standings(visit), most=30),
        "",
        *seats.warnings(visit),
        Text("confirm-close-review" if visit.round.review else "confirm-close-publish"),
    ]
    turn.propose("close", lines, Text("button-close-now"), {"run": visit.round.run, "review": visit.round.review})


@step("yes_close", access.RUN)
def do_close(turn: Turn) -> None:
    round_ = turn.visit.round
    if turn.accepted() != {"run": round_.run, "review": round_.review}:
        raise stale()
    closing.request(turn.visit)
    turn.saved(Text("saved-closing", round=round_.name))


@command("history", access.MANAGE)
def history(turn: Turn) -> None:
    pages = Pages(range(progress.history_size(turn.visit)), _HISTORY_PAGE, turn.page)
    entries = progress.history(turn.visit, pages.number * _HISTORY_PAGE, _HISTORY_PAGE)
    heading = Text("history-heading", round=turn.visit.round.name)
    turn.show(Message([heading, "", *entries], [pages.turners(turn.turner)]))


@command("delete_round", access.MANAGE)
def delete_round(turn: Turn) -> None:
    visit = turn.visit
    erasure.require_deletable(visit)
    lines = [Text("confirm-delete", round=visit.round.name, students=people.count(visit, Role.STUDENT))]
    lines += [] if visit.phase in (Phase.DRAFT, Phase.PUBLISHED) else [Text("confirm-delete-running")]
    lines += [Text("confirm-delete-related", round=name) for name in erasure.related(visit)]
    turn.propose("delete", lines, Text("button-delete"), {"phase": visit.phase})


@step("yes_delete", access.MANAGE)
def do_delete(turn: Turn) -> None:
    name = turn.visit.round.name
    if turn.accepted()["phase"] != turn.visit.phase:
        raise stale()
    erasure.erase(turn.visit)
    turn.saved(Text("saved-deleted", round=name))
