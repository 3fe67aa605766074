"""A student ranks the labs, by tapping or typing."""

from dataclasses import astuple, dataclass
from itertools import accumulate

from bot.channels.telegram import render
from bot.channels.telegram.actions import step
from bot.channels.telegram.interaction import Interaction
from bot.channels.telegram.keyboards import Pages, grid
from bot.rounds.core import permissions, queries, timetable
from bot.rounds.core.context import Membership
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Button, Message, numbered
from bot.rounds.notices import tallies
from bot.rounds.ranking import choices
from bot.rounds.ranking.choices import ChoiceList
from bot.texts import Text, Value

_PER_PAGE = 20
_ROOM = 3200  # of a message's 4,096 characters, for the list in an editor


@dataclass(frozen=True)
class Tap:
    """The arguments of an editor's button."""

    edition: int
    step: str
    lab: int
    page: int
    reordering: int  # 1 or 0


@step("rank_as_student", permissions.CHOOSE)
def rank(chat: Interaction) -> None:
    if chat.text:
        return _submit(chat, choices.read(chat.member, chat.text))
    return chat.send(_editor(chat, choices.open_editor(chat.member), 0))


@step("typed_list", permissions.CHOOSE)
def typed_into_editor(chat: Interaction) -> None:
    """A whole list is submitted. One name is only the next choice, and must not replace a submitted list."""
    choice_list = choices.read(chat.member, chat.text)
    if len(choice_list.order) > 1:
        return _submit(chat, choice_list)
    choices.open_editor(chat.member)
    choice_list = choices.edit(chat.member, chat.member.student.edition, "add", choice_list.order[0])
    return chat.send(_editor(chat, choice_list, 0))


@step("list", permissions.CHOOSE)
def tap(chat: Interaction) -> None:
    member, tapped = chat.member, chat.tapped(Tap)
    if tapped.step == "show":
        choice_list = choices.draft(member, tapped.edition)
    else:
        choice_list = choices.edit(member, tapped.edition, tapped.step, tapped.lab)
    if tapped.step == "add":
        place = _places(choice_list)[tapped.lab]
        chat.notify(Text("toast-choice", choice=place, lab=choice_list.labs[tapped.lab]))
    screen = _reorderer if tapped.reordering and choice_list.order else _editor
    chat.redraw(screen(chat, choice_list, tapped.page))


@step("submit_list", permissions.CHOOSE)
def submit(chat: Interaction) -> None:
    _submit(chat, choices.draft(chat.member, chat.number(0)))
    chat.redraw(Message([Text("editor-done")]))


@step("stay", permissions.CHOOSE)
def stay(chat: Interaction) -> None:
    chat.saved(Text("saved-stay", lab=choices.stay(chat.member).names[0]))


def _submit(chat: Interaction, choice_list: ChoiceList) -> None:
    member = chat.member
    choice_list = choices.submit(member, choice_list)
    chat.saved(
        Text("receipt-list"),
        *_lines(choice_list),
        *_caution(choice_list),
        "",
        Text(
            "receipt-change",
            round=member.round.name,
            until=member.local_time(timetable.end(member.round, Role.STUDENT)),
        ),
    )


def _lines(choice_list: ChoiceList) -> list[Value]:
    return numbered([[choice_list.labs[key] for key in tier] for tier in choice_list.tiers])


def _places(choice_list: ChoiceList) -> dict[int, int]:
    return {key: place for place, tier in enumerate(choice_list.tiers, 1) for key in tier}


def _caution(choice_list: ChoiceList) -> list[Value]:
    if choice_list.promised:
        return ["", Text("list-promised", lab=choice_list.promised)]
    if choice_list.held:
        return ["", Text("list-held", lab=choice_list.held)]
    listed, labs = len(choice_list.order), choice_list.longest
    key = "list-short" if labs == len(choice_list.labs) else "list-short-of-allowed"
    return ["", Text(key, listed=listed, labs=labs)] if 0 < listed < labs else []


def standing(member: Membership, choice_list: ChoiceList | None) -> list[Value]:
    if choice_list:
        key = "list-imported" if member.student.imported else "list-standing"
        closed = [Text("list-closed", labs=choice_list.closed)] if choice_list.closed else []
        return [Text(key, when=member.local_time(member.student.submitted_at)), *_lines(choice_list), *closed]
    if member.student.submitted_at:
        return [Text("list-sealed")]
    held = queries.lab_names(member).get(member.student.previous_lab_id or 0)
    return [Text("list-keeping", lab=held) if held and not member.student.pin_id else Text("list-none")]


def _tap(chat: Interaction, label: Value, what: str, lab: int = 0, page: int = 0, reordering: bool = False) -> Button:
    arguments = Tap(chat.member.student.edition, what, lab, page, int(reordering))
    return chat.button("list", *astuple(arguments), label=label)


def _submit_button(chat: Interaction) -> Button:
    return Button(Text("button-submit-list"), "submit_list", chat.round_id, (chat.member.student.edition,), True)


def _so_far(choice_list: ChoiceList) -> list[Value]:
    """The end of a list that would not fit one message, since only one can be redrawn. The receipt has it all."""
    lines = _lines(choice_list)
    fitting = sum(used <= _ROOM for used in accumulate(render.length(name) + 6 for name in reversed(choice_list.names)))
    return lines if fitting == len(lines) else ["…", *lines[-fitting:]]


def _next_step(choice_list: ChoiceList) -> Text:
    if len(choice_list.order) >= len(choice_list.labs):
        return Text("editor-complete")
    if len(choice_list.order) >= choice_list.longest:
        return Text("editor-full", longest=choice_list.longest)
    return Text("editor-tying" if choice_list.tying else "editor-next")


def _rules(member: Membership, choice_list: ChoiceList) -> list[Value]:
    shortest, longest = min(member.round.shortest, choice_list.longest), choice_list.longest
    lines: list[Value] = [Text("editor-ties")] if member.round.ties else []
    if longest < len(choice_list.labs):
        lines.append(Text("editor-exactly" if shortest == longest else "editor-at-most", longest=longest))
    return lines


def _editor(chat: Interaction, choice_list: ChoiceList, page: int) -> Message:
    """Every button keeps its place from the first drawing to the last, so a fast finger cannot hit the wrong one."""
    chat.expect("typed_list")
    member, pages = chat.member, Pages(list(choice_list.labs.items()), _PER_PAGE, page)
    lines: list[Value] = [Text("editor-heading", round=member.round.name), ""]
    if choice_list.order:
        lines += [*_so_far(choice_list), *_caution(choice_list), "", _next_step(choice_list)]
    else:
        lines += [Text("editor-empty"), *_rules(member, choice_list), "", tallies.advice(member)]
    if member.student.submitted_at:
        lines += ["", Text("editor-standing" if member.student.readable else "list-sealed")]
    places = {key: str(place) for key, place in _places(choice_list).items()}
    labs = [
        _tap(chat, Text("placed", place=places[key], item=name) if key in places else name, "add", key, pages.number)
        for key, name in pages.shown
    ]
    load = [_tap(chat, Text("button-load"), "load", page=pages.number)] if choices.submitted_list(member) else []
    tools = [
        _tap(chat, Text("button-undo"), "undo", page=pages.number),
        _tap(chat, Text("button-reorder"), "show", reordering=True),
        _tap(chat, Text("button-clear"), "clear"),
    ]
    page_buttons = pages.page_buttons(lambda label, number: _tap(chat, label, "show", page=number))
    label, what = ("button-no-tie", "untie") if choice_list.tying else ("button-tie", "tie")
    tie = [_tap(chat, Text(label), what, page=pages.number)] if member.round.ties else []
    return Message(
        lines, [*grid(labs, (name for _, name in pages.shown)), page_buttons, tie, tools, load, [_submit_button(chat)]]
    )


def _reorderer(chat: Interaction, choice_list: ChoiceList, page: int) -> Message:
    chat.expect("typed_list")
    pages = Pages(list(_places(choice_list).items()), _PER_PAGE, page)
    rows = [
        [
            _tap(chat, Text("button-up", place=str(place), lab=choice_list.labs[key]), "up", key, pages.number, True),
            _tap(chat, Text("button-drop"), "drop", key, pages.number, True),
        ]
        for key, place in pages.shown
    ]
    page_buttons = pages.page_buttons(lambda label, number: _tap(chat, label, "show", page=number, reordering=True))
    lines = [
        Text("editor-heading", round=chat.member.round.name),
        "",
        *_so_far(choice_list),
        "",
        Text("editor-reorder"),
    ]
    return Message(lines, [*rows, page_buttons, [_tap(chat, Text("button-add-more"), "show")], [_submit_button(chat)]])
