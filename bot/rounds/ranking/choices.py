"""A student's list of labs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from bot.db.tables import Student
from bot.rounds.core import queries, timetable
from bot.rounds.core.context import Desk, Visit
from bot.rounds.core.engine_input import asks_to_move
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError, stale
from bot.rounds.parsing import lists
from bot.rounds.ranking import submissions
from bot.texts import Text


@dataclass(frozen=True)
class Listing:
    """A list as its own student may see it."""

    labs: dict[int, str]  # all of the round's
    order: list[int]
    held: str | None  # the seat that they hold from a first round
    promised: str | None

    @property
    def names(self) -> list[str]:
        return [self.labs[key] for key in self.order]


def _listing(student: Student, labs: dict[int, str], order: list[int]) -> Listing:
    return Listing(
        labs, [key for key in order if key in labs], labs.get(student.held_id or 0), labs.get(student.pin_id or 0)
    )


def standing(visit: Visit) -> Listing | None:
    """The submitted list, unless there is none or another account sent it."""
    student = visit.student
    visible = student.submitted_at and student.readable
    return _listing(student, queries.listed_lab_names(visit), student.choices) if visible else None


def promise(desk: Desk, student: Student) -> list[Text]:
    """A promised seat, in words. After the close it waits for the result, since a review is private."""
    if student.pin_id is None or desk.phase not in (Phase.DRAFT, Phase.OPEN):
        return []
    return [Text("list-promised", lab=queries.lab_names(desk)[student.pin_id])]


def open_editor(visit: Visit) -> Listing:
    """An unfinished draft goes on; otherwise the editor starts empty, and the submitted list stands meanwhile."""
    timetable.require_turn(visit, Role.STUDENT)
    submissions.new_editor(visit.student)
    return draft(visit, visit.student.edition)


def draft(visit: Visit, edition: int) -> Listing:
    timetable.require_turn(visit, Role.STUDENT)
    student = visit.student
    submissions.require_editor(student, edition)
    return _listing(student, queries.lab_names(visit), (student.draft or {}).get("labs", []))


def edit(visit: Visit, edition: int, step: str, lab: int = 0) -> Listing:
    """Apply one tap. A lab that is already listed keeps its place, so a double tap is harmless."""
    before = draft(visit, edition)
    order = list(before.order)
    if step == "add" and lab in before.labs:
        order += [] if lab in order else [lab]
    elif step == "up" and lab in order:
        place = order.index(lab)
        order.insert(max(place - 1, 0), order.pop(place))
    elif step == "drop" and lab in before.labs:
        order = [key for key in order if key != lab]
    elif step == "undo":
        order = order[:-1]
    elif step == "clear":
        order = []
    elif step == "load" and (submitted := standing(visit)):
        order = submitted.order
    else:
        raise stale()
    submissions.save_draft(visit.student, {"labs": order}, bool(order))
    return replace(before, order=order)


def read(visit: Visit, text: str) -> Listing:
    timetable.require_turn(visit, Role.STUDENT)
    labs = queries.lab_names(visit)
    keys = {name: key for key, name in labs.items()}
    return _listing(visit.student, labs, [keys[name] for name in lists.lab_list(text, keys)])


def submit(visit: Visit, listing: Listing) -> Listing:
    """Make `listing`, from `read` or `draft`, the list that counts."""
    student, order = visit.student, listing.order
    if not order:
        raise RefusedError(Text("refused-no-labs"))
    shortest = min(visit.round.shortest, len(listing.labs))
    if len(order) < shortest and not student.held_id:
        raise RefusedError(Text("refused-short", shortest=shortest, count=len(order)))
    if student.held_id in order:  # nobody is moved to a lab that they like less than their own
        order = order[: order.index(student.held_id) + 1]
    student.untallied = student.untallied or order != student.choices
    student.choices = order
    submissions.submitted(visit, student)
    visit.note(Text("history-list", person=queries.label_of(student)))
    return replace(listing, order=order)


def stay(visit: Visit) -> Listing:
    """In a second round, take back the request to move."""
    timetable.require_turn(visit, Role.STUDENT)
    if not visit.student.held_id:
        raise stale()
    if visit.student.pin_id:
        raise RefusedError(*promise(visit, visit.student), Text("refused-stay-promised"))
    return submit(visit, _listing(visit.student, queries.lab_names(visit), [visit.student.held_id]))


def keeps_seat(student: Student) -> bool:
    """Whether a second round leaves this student out, and so sends them no result."""
    return student.held_id is not None and not student.pin_id and not asks_to_move(student.choices, student.held_id)
