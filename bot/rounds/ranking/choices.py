"""A student's list of labs."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

from pydantic import Field

from bot.db.tables import Student
from bot.rounds.core import permissions, queries, tiers
from bot.rounds.core.context import Membership, RoundContext
from bot.rounds.core.engine_input import asks_to_move
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import RefusedError, stale
from bot.rounds.core.permissions import requires
from bot.rounds.core.stored import Stored
from bot.rounds.core.tracks import Eligibility
from bot.rounds.parsing import lists
from bot.rounds.ranking import submissions
from bot.texts import Text
from bot.texts.names import fold


class Draft(Stored):
    labs: list[int] = Field(default_factory=list)  # keys, in the order tapped
    ties: list[int] = Field(default_factory=list)  # as a student's
    tying: bool = False  # the next lab ties with the last


@dataclass(frozen=True)
class ChoiceList:
    """A list as its own student may see it."""

    labs: dict[int, str]  # those of the round that are open to them
    tiers: list[list[int]]
    held: str | None  # the seat that they hold from a first round
    promised: str | None
    longest: int  # the most labs that it can have
    closed: list[str]  # listed, but not open to them any more
    tying: bool = False

    @property
    def order(self) -> list[int]:
        return [key for tier in self.tiers for key in tier]

    @property
    def names(self) -> list[str]:
        return [self.labs[key] for key in self.order]


def _listing(member: Membership, eligibility: Eligibility, listed: list[list[int]]) -> ChoiceList:
    student, labs = member.student, eligibility.names
    closed = eligibility.closed_to(student.track) - {student.previous_lab_id}
    offered = {key: name for key, name in labs.items() if key not in closed}
    return ChoiceList(
        offered,
        tiers.only(listed, offered),
        labs.get(student.previous_lab_id or 0),
        labs.get(student.pin_id or 0),
        min(member.round.longest or len(offered), len(offered)),
        [labs[key] for tier in listed for key in tier if key in closed],
    )


@requires(permissions.STUDENT)
def submitted_list(member: Membership) -> ChoiceList | None:
    """The submitted list, unless there is none or another account sent it."""
    student = member.student
    if not (student.submitted_at and student.readable):
        return None
    eligibility = Eligibility(member)
    eligibility.names = queries.listed_lab_names(member)
    return _listing(member, eligibility, tiers.of(student.choices, student.ties))


def promise(context: RoundContext, student: Student) -> list[Text]:
    """A promised seat, in words. After the close it waits for the result, since a review is private."""
    if student.pin_id is None or context.phase not in (Phase.DRAFT, Phase.OPEN):
        return []
    return [Text("list-promised", lab=queries.lab_names(context)[student.pin_id])]


@requires(permissions.CHOOSE)
def open_editor(member: Membership) -> ChoiceList:
    """An unfinished draft goes on; otherwise the editor starts empty, and the submitted list stands meanwhile."""
    submissions.new_editor(member.student)
    if not (choice_list := draft(member, member.student.edition)).labs:
        raise RefusedError(Text("refused-none-open"))
    return choice_list


@requires(permissions.CHOOSE)
def draft(member: Membership, edition: int) -> ChoiceList:
    student = member.student
    submissions.require_editor(student, edition)
    saved = Draft.model_validate(student.draft or {})
    choice_list = _listing(member, Eligibility(member), tiers.of(saved.labs, saved.ties))
    return replace(choice_list, closed=[], tying=saved.tying and bool(choice_list.tiers))


@requires(permissions.CHOOSE)
def edit(member: Membership, edition: int, step: str, lab: int = 0) -> ChoiceList:
    """Apply one tap. A lab that is already listed keeps its place, so a double tap is harmless."""
    before = draft(member, edition)
    listed, tying = before.tiers, False
    if step == "add" and lab in before.order:
        tying = before.tying
    elif step == "add" and lab in before.labs:
        listed = [*listed[:-1], [*listed[-1], lab]] if before.tying else [*listed, [lab]]
        if _length(member, listed) > before.longest:
            raise RefusedError(Text("refused-list-full", longest=before.longest))
    elif step in ("tie", "untie") and member.round.ties:
        if not listed:
            raise RefusedError(Text("refused-tie-first"))
        tying = step == "tie"
    elif step == "up" and lab in before.order:
        listed = tiers.moved_up(listed, lab)
    elif step == "drop" and lab in before.labs:
        listed = tiers.without(listed, [lab])
    elif step == "undo":
        listed = listed if before.tying else tiers.without(listed, before.order[-1:])
    elif step == "clear":
        listed = []
    elif step == "load" and (submitted := submitted_list(member)):
        listed = submitted.tiers
    else:
        raise stale()
    labs, ties = tiers.flat(listed)
    submissions.save_draft(member.student, Draft(labs=labs, ties=ties, tying=tying), bool(listed))
    return replace(before, tiers=listed, tying=tying)


def _length(member: Membership, listed: list[list[int]]) -> int:
    """The lab that a mover holds is on their list in any case, so it does not count."""
    return sum(key != member.student.previous_lab_id for tier in listed for key in tier)


@requires(permissions.CHOOSE)
def read(member: Membership, text: str) -> ChoiceList:
    eligibility = Eligibility(member)
    keys = {name: key for key, name in eligibility.names.items()}
    typed = lists.lab_tiers(text, keys) if member.round.ties else [[name] for name in _untied(text, keys)]
    choice_list = _listing(member, eligibility, [[keys[name] for name in tier] for tier in typed])
    if choice_list.closed:
        raise RefusedError(Text("refused-list"), Text("refused-shut-out", labs=choice_list.closed))
    return choice_list


def _untied(text: str, labs: Collection[str]) -> list[str]:
    try:
        return lists.lab_list(text, labs)
    except RefusedError:
        try:
            tied = any(len(tier) > 1 for tier in lists.lab_tiers(text, labs))
        except RefusedError:
            tied = False
        if tied and "=" in fold(text):
            raise RefusedError(Text("refused-list"), Text("refused-ties-off")) from None
        raise


@requires(permissions.CHOOSE)
def submit(member: Membership, choice_list: ChoiceList) -> ChoiceList:
    """Make `choice_list`, from `read` or `draft`, the list that counts."""
    student, order = member.student, choice_list.order
    choice_list = _listing(member, Eligibility(member), choice_list.tiers)
    listed = choice_list.tiers
    if len(set(choice_list.order)) != len(order):  # a repeat, or a lab that has gone or closed
        raise stale()
    if not order:
        raise RefusedError(Text("refused-no-labs"))
    if len(listed) < len(order) and not member.round.ties:
        raise RefusedError(Text("refused-ties-off"))
    shortest = min(member.round.shortest, len(choice_list.labs))
    if len(order) < shortest and not student.previous_lab_id:
        raise RefusedError(Text("refused-short", shortest=shortest, count=len(order)))
    if student.previous_lab_id and (place := tiers.position(listed, student.previous_lab_id)):
        listed = [*listed[: place - 1], [student.previous_lab_id]]  # nobody moves unless they gain by it
    if (length := _length(member, listed)) > choice_list.longest:
        raise RefusedError(Text("refused-long", longest=choice_list.longest, count=length))
    student.untallied = student.untallied or tiers.flat(listed) != (student.choices, student.ties)
    student.choices, student.ties = tiers.flat(listed)
    submissions.mark_submitted(member, student)
    member.add_history(Text("history-list", person=queries.label_of(student)))
    return replace(choice_list, tiers=listed)


@requires(permissions.CHOOSE)
def stay(member: Membership) -> ChoiceList:
    """In a second round, take back the request to move."""
    if not member.student.previous_lab_id:
        raise stale()
    if member.student.pin_id:
        raise RefusedError(*promise(member, member.student), Text("refused-stay-promised"))
    return submit(member, _listing(member, Eligibility(member), [[member.student.previous_lab_id]]))


def keeps_seat(student: Student) -> bool:
    """Whether a second round leaves this student out, and so sends them no result."""
    return (
        student.previous_lab_id is not None
        and not student.pin_id
        and not asks_to_move(student.choices, student.previous_lab_id)
    )
