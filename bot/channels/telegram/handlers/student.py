"""A student ranks the labs, by tapping or typing."""

from itertools import accumulate

from bot.channels.telegram import render
from bot.channels.telegram.actions import step
from bot.channels.telegram.interaction import Turn
from bot.channels.telegram.keyboards import Pages, grid
from bot.rounds.core import permissions, queries, timetable
from bot.rounds.core.context import Visit
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Button, Message, numbered
from bot.rounds.notices import tallies
from bot.rounds.ranking import choices
from bot.rounds.ranking.choices import Listing
from bot.texts import Text, Value

_PER_PAGE = 20
_ROOM = 3200  # of a message's 4,096 characters, for the list in an editor


@step("rank_as_student", permissions.CHOOSE)
def rank(turn: Turn) -> None:
    if turn.text:
        return _submit(turn, choices.read(turn.visit, turn.text))
    return turn.send(_editor(turn, choices.open_editor(turn.visit), 0))


@step("typed_list", permissions.CHOOSE)
def typed_into_editor(turn: Turn) -> None:
    """A whole list is submitted. One name is only the next choice, and must not replace a submitted list."""
    listing = choices.read(turn.visit, turn.text)
    if len(listing.order) > 1:
        return _submit(turn, listing)
    choices.open_editor(turn.visit)
    listing = choices.edit(turn.visit, turn.visit.student.edition, "add", listing.order[0])
    return turn.send(_editor(turn, listing, 0))


@step("list", permissions.CHOOSE)
def tap(turn: Turn) -> None:
    """Arguments: edition, step, lab, page, and 1 while reordering."""
    edition, what, lab, page, reordering = turn.number(0), turn.argument(1), *map(turn.number, (2, 3, 4))
    listing = choices.draft(turn.visit, edition) if what == "show" else choices.edit(turn.visit, edition, what, lab)
    if what == "add":
        turn.notify(Text("toast-choice", choice=listing.order.index(lab) + 1, lab=listing.labs[lab]))
    turn.redraw((_reorderer if reordering and listing.order else _editor)(turn, listing, page))


@step("submit_list", permissions.CHOOSE)
def submit(turn: Turn) -> None:
    _submit(turn, choices.draft(turn.visit, turn.number(0)))
    turn.redraw(Message([Text("editor-done")]))


@step("stay", permissions.CHOOSE)
def stay(turn: Turn) -> None:
    turn.saved(Text("saved-stay", lab=choices.stay(turn.visit).names[0]))


def _submit(turn: Turn, listing: Listing) -> None:
    visit = turn.visit
    listing = choices.submit(visit, listing)
    turn.saved(
        Text("receipt-list"),
        *numbered(listing.names),
        *_caution(listing),
        "",
        Text("receipt-change", round=visit.round.name, until=visit.when(timetable.end(visit.round, Role.STUDENT))),
    )


def _caution(listing: Listing) -> list[Value]:
    if listing.promised:
        return ["", Text("list-promised", lab=listing.promised)]
    if listing.held:
        return ["", Text("list-held", lab=listing.held)]
    short = 0 < len(listing.order) < len(listing.labs)
    return ["", Text("list-short", listed=len(listing.order), labs=len(listing.labs))] if short else []


def standing(visit: Visit, listing: Listing | None) -> list[Value]:
    if listing:
        key = "list-imported" if visit.student.imported else "list-standing"
        return [Text(key, when=visit.when(visit.student.submitted_at)), *numbered(listing.names)]
    if visit.student.submitted_at:
        return [Text("list-sealed")]
    held = queries.lab_names(visit).get(visit.student.held_id or 0)
    return [Text("list-keeping", lab=held) if held and not visit.student.pin_id else Text("list-none")]


def _tap(turn: Turn, label: Value, what: str, lab: int = 0, page: int = 0, reordering: bool = False) -> Button:
    return turn.button("list", turn.visit.student.edition, what, lab, page, int(reordering), label=label)


def _submit_button(turn: Turn) -> Button:
    return Button(Text("button-submit-list"), "submit_list", turn.round_id, (turn.visit.student.edition,), True)


def _so_far(listing: Listing) -> list[Value]:
    """The end of a list that would not fit one message, since only one can be redrawn. The receipt has it all."""
    lines = numbered(listing.names)
    fitting = sum(used <= _ROOM for used in accumulate(render.length(name) + 6 for name in reversed(listing.names)))
    return lines if fitting == len(lines) else ["…", *lines[-fitting:]]


def _editor(turn: Turn, listing: Listing, page: int) -> Message:
    """Every button keeps its place from the first drawing to the last, so a fast finger cannot hit the wrong one."""
    turn.expect("typed_list")
    visit, pages = turn.visit, Pages(list(listing.labs.items()), _PER_PAGE, page)
    lines: list[Value] = [Text("editor-heading", round=visit.round.name), ""]
    if listing.order:
        complete = len(listing.order) == len(listing.labs)
        lines += [
            *_so_far(listing),
            *_caution(listing),
            "",
            Text("editor-complete" if complete else "editor-next"),
        ]
    else:
        lines += [Text("editor-empty"), "", tallies.advice(visit)]
    if visit.student.submitted_at:
        lines += ["", Text("editor-standing" if visit.student.readable else "list-sealed")]
    places = {key: str(place) for place, key in enumerate(listing.order, 1)}
    labs = [
        _tap(turn, Text("placed", place=places[key], item=name) if key in places else name, "add", key, pages.number)
        for key, name in pages.shown
    ]
    load = [_tap(turn, Text("button-load"), "load", page=pages.number)] if choices.standing(visit) else []
    tools = [
        _tap(turn, Text("button-undo"), "undo", page=pages.number),
        _tap(turn, Text("button-reorder"), "show", reordering=True),
        _tap(turn, Text("button-clear"), "clear"),
    ]
    turners = pages.turners(lambda label, number: _tap(turn, label, "show", page=number))
    return Message(
        lines, [*grid(labs, (name for _, name in pages.shown)), turners, tools, load, [_submit_button(turn)]]
    )


def _reorderer(turn: Turn, listing: Listing, page: int) -> Message:
    turn.expect("typed_list")
    pages = Pages(list(enumerate(listing.order, 1)), _PER_PAGE, page)
    rows = [
        [
            _tap(turn, Text("button-up", place=str(place), lab=listing.labs[key]), "up", key, pages.number, True),
            _tap(turn, Text("button-drop"), "drop", key, pages.number, True),
        ]
        for place, key in pages.shown
    ]
    turners = pages.turners(lambda label, number: _tap(turn, label, "show", page=number, reordering=True))
    lines = [
        Text("editor-heading", round=turn.visit.round.name),
        "",
        *_so_far(listing),
        "",
        Text("editor-reorder"),
    ]
    return Message(lines, [*rows, turners, [_tap(turn, Text("button-add-more"), "show")], [_submit_button(turn)]])
