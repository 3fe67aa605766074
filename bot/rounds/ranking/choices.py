"""A student's list of labs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from pydantic import Field

from bot.db.tables import Student
from bot.rounds.core import permissions, queries
from bot.rounds.core.context import Membership, RoundContext
from bot.rounds.core.engine_input import asks_to_move
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import RefusedError, stale
from bot.rounds.core.permissions import requires
from bot.rounds.core.stored import Stored
from bot.rounds.parsing import lists
from bot.rounds.ranking import submissions
from bot.texts import Text


class Draft(Stored):
    labs: list[int] = Field(default_factory=list)  # keys, in the order tapped


@dataclass(frozen=True)
class ChoiceList:
    """A list as its own student may see it."""

    labs: dict[int, str]  # all of the round's
    order: list[int]
    held: str | None  # the seat that they hold from a first round
    promised: str | None

    @property
    def names(self) -> list[str]:
        return [self.labs[key] for key in self.order]


def _listing(student: Student, labs: dict[int, str], order: list[int]) -> ChoiceList:
    return ChoiceList(
        labs,
        [key for key in order if key in labs],
        labs.get(student.previous_lab_id or 0),
        labs.get(student.pin_id or 0),
    )


@requires(permissions.STUDENT)
def submitted_list(member: Membership) -> ChoiceList | None:
    """The submitted list, unless there is none or another account sent it."""
    student = member.student
    visible = student.submitted_at and student.readable
    return _listing(student, queries.listed_lab_names(member), student.choices) if visible else None


def promise(context: RoundContext, student: Student) -> list[Text]:
    """A promised seat, in words. After the close it waits for the result, since a review is private."""
    if student.pin_id is None or context.phase not in (Phase.DRAFT, Phase.OPEN):
        return []
    return [Text("list-promised", lab=queries.lab_names(context)[student.pin_id])]


@requires(permissions.CHOOSE)
def open_editor(member: Membership) -> ChoiceList:
    """An unfinished draft goes on; otherwise the editor starts empty, and the submitted list stands meanwhile."""
    submissions.new_editor(member.student)
    return draft(member, member.student.edition)


@requires(permissions.CHOOSE)
def draft(member: Membership, edition: int) -> ChoiceList:
    student = member.student
    submissions.require_editor(student, edition)
    return _listing(student, queries.lab_names(member), Draft.model_validate(student.draft or {}).labs)


@requires(permissions.CHOOSE)
def edit(member: Membership, edition: int, step: str, lab: int = 0) -> ChoiceList:
    """Apply one tap. A lab that is already listed keeps its place, so a double tap is harmless."""
    before = draft(member, edition)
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
    elif step == "load" and (submitted := submitted_list(member)):
        order = submitted.order
    else:
        raise stale()
    submissions.save_draft(member.student, Draft(labs=order), bool(order))
    return replace(before, order=order)


@requires(permissions.CHOOSE)
def read(member: Membership, text: str) -> ChoiceList:
    labs = queries.lab_names(member)
    keys = {name: key for key, name in labs.items()}
    return _listing(member.student, labs, [keys[name] for name in lists.lab_list(text, keys)])


@requires(permissions.CHOOSE)
def submit(member: Membership, choice_list: ChoiceList) -> ChoiceList:
    """Make `choice_list`, from `read` or `draft`, the list that counts."""
    student, order = member.student, choice_list.order
    if len(set(order) & queries.lab_names(member).keys()) != len(order):  # a repeat, or a lab that has gone
        raise stale()
    if not order:
        raise RefusedError(Text("refused-no-labs"))
    shortest = min(member.round.shortest, len(choice_list.labs))
    if len(order) < shortest and not student.previous_lab_id:
        raise RefusedError(Text("refused-short", shortest=shortest, count=len(order)))
    if student.previous_lab_id in order:  # nobody is moved to a lab that they like less than their own
        order = order[: order.index(student.previous_lab_id) + 1]
    student.untallied = student.untallied or order != student.choices
    student.choices = order
    submissions.mark_submitted(member, student)
    member.add_history(Text("history-list", person=queries.label_of(student)))
    return replace(choice_list, order=order)


@requires(permissions.CHOOSE)
def stay(member: Membership) -> ChoiceList:
    """In a second round, take back the request to move."""
    if not member.student.previous_lab_id:
        raise stale()
    if member.student.pin_id:
        raise RefusedError(*promise(member, member.student), Text("refused-stay-promised"))
    return submit(member, _listing(member.student, queries.lab_names(member), [member.student.previous_lab_id]))


def keeps_seat(student: Student) -> bool:
    """Whether a second round leaves this student out, and so sends them no result."""
    return (
        student.previous_lab_id is not None
        and not student.pin_id
        and not asks_to_move(student.choices, student.previous_lab_id)
    )
