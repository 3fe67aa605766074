"""Taking students or labs out of a round, and out of every list that names them."""

from __future__ import annotations

from collections.abc import Sequence

from sqlalchemy import delete

from bot.db.tables import Lab, Student
from bot.rounds import outbox, people, reminders, seats, timetable
from bot.rounds.actor import Desk
from bot.rounds.messages import Message, RefusedError
from bot.rounds.terms import Phase, Role
from bot.texts import Text, Value

_BATCH = 500


def _keys(gone: Sequence[Lab | Student], table: type[Lab | Student]) -> set[int]:
    return {person.id for person in gone if isinstance(person, table)}


def _lists_naming(desk: Desk, labs: set[int]) -> list[Student]:
    return [student for student in people.students(desk) if labs.intersection(student.choices)] if labs else []


def consequences(desk: Desk, gone: Sequence[Lab | Student]) -> list[Value]:
    """What a removal would cost, in counts that say nothing of any one list or ranking."""
    labs = _keys(gone, Lab)
    if desk.phase != Phase.PUBLISHED and labs and people.count(desk, Role.STUDENT, Student.held_id.in_(labs)):
        raise RefusedError(Text("refused-lab-held"))
    if labs and desk.round.is_second:
        seats.require_room_to_return(desk, people.students(desk, Student.pin_id.in_(labs)))
    submitted = sum(person.submitted_at is not None for person in gone)
    joined = sum(person.account_id is not None for person in gone)
    if not labs:
        return [Text("removal-students", lists=submitted, joined=joined)]
    lines: list[Value] = [Text("removal-labs", lists=len(_lists_naming(desk, labs)), rankings=submitted)]
    if pins := people.count(desk, Role.STUDENT, Student.pin_id.in_(labs)):
        lines.append(Text("removal-pins", count=pins))
    return lines


def remove(desk: Desk, gone: Sequence[Lab | Student]) -> None:
    """Before publication, whoever's list or ranking changes is told."""
    labs, students = _keys(gone, Lab), _keys(gone, Student)
    labels = {person.id: people.label_of(person) for person in gone}
    told = desk.phase != Phase.PUBLISHED
    promised = people.students(desk, Student.pin_id.in_(labs)) if labs else []
    for student in dict.fromkeys([*_lists_naming(desk, labs), *promised]):
        lost = [labels[key] for key in student.choices if key in labs]
        lost_promise = labels[student.pin_id] if student.pin_id in labs else None
        student.choices = [key for key in student.choices if key not in labs]
        student.pin_id = None if lost_promise else student.pin_id
        if student.choice and student.lab_id in student.choices:
            student.choice = student.choices.index(student.lab_id) + 1
        if told and not student.choices:
            student.submitted_at = None
        if told:
            _tell_student(desk, student, lost, lost_promise)
    for lab in people.labs(desk) if students else []:
        lost = [labels[key] for group in (*lab.tiers, lab.refused) for key in group if key in students]
        if lost:
            lab.tiers = [kept for tier in lab.tiers if (kept := [key for key in tier if key not in students])]
            lab.refused = [key for key in lab.refused if key not in students]
        if lost and told and lab.readable:
            notice = Text("notice-ranking-changed", round=desk.round.name, lab=lab.name, students=lost[:20])
            outbox.tell(desk, [lab.account_id], Message([notice]))
    for person in gone:
        notice = Text(
            "notice-removed" if told else "notice-removed-late", person=labels[person.id], round=desk.round.name
        )
        outbox.tell(desk, [person.account_id], Message([notice]))
    for table, keys in ((Lab, sorted(labs)), (Student, sorted(students))):
        for at in range(0, len(keys), _BATCH):
            desk.session.execute(delete(table).where(table.id.in_(keys[at : at + _BATCH])))


def _tell_student(desk: Desk, student: Student, lost: list[str], lost_promise: str | None) -> None:
    lines = [Text("notice-pin-lost", round=desk.round.name, lab=lost_promise)] if lost_promise else []
    if lost:
        named = Text("notice-list-changed", round=desk.round.name, labs=lost)
        lines.append(named if student.readable else Text("notice-labs", round=desk.round.name))
    if not (student.choices or student.pin_id or student.held_id):
        late = desk.phase == Phase.REVIEW or (
            desk.phase == Phase.OPEN and timetable.end(desk.round, Role.STUDENT) <= desk.now
        )
        lines.append(Text("notice-list-empty-late" if late else "notice-list-empty"))
    buttons = [[reminders.rank_button(desk, Role.STUDENT)]] if timetable.may_rank(desk, Role.STUDENT) else []
    outbox.tell(desk, [student.account_id], Message(lines, buttons))
