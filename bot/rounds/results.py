"""What a student or a professor is told about the result, and why it is so."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from sqlalchemy import select

from bot import record
from bot.db.tables import Lab, Round, Student
from bot.rounds import outbox, people
from bot.rounds.actor import Desk, Visit
from bot.rounds.messages import Button, Mark, Message, bullets
from bot.rounds.outbox import Kind, Priority, Topic
from bot.rounds.terms import Phase, PlacedBy
from bot.texts import Text, Value

_FULL = ("outranked", "taken-earlier")


def send(desk: Desk, chats: Collection[int], corrects: bool = False) -> None:
    outbox.queue(desk, chats, Kind.CORRECTION if corrects else Kind.RESULT, {}, Priority.RESULT, Topic.RESULT)


def message(desk: Desk, account_id: int, corrects: bool = False) -> Message | None:
    """One message for all that an account is in the round; None if it is neither a student nor a professor."""
    students = people.students(desk, Student.account_id == account_id)
    parts = [_for_student(desk, student) for student in students]
    parts += [_for_professor(desk, lab) for lab in people.labs(desk, Lab.account_id == account_id)]
    if not parts:
        return None
    (headline, *lines), *others = parts
    lines = [Text("result-round", round=desk.round.name), *lines, *(line for part in others for line in ("", *part))]
    fingerprint = record.short(desk.round.fingerprint or "")
    lines = [headline, *([Text("result-corrects")] if corrects else []), *lines]
    lines += ["", Text("result-proof", fingerprint=fingerprint, seed=desk.round.seed)]
    curious = any(student.reasons and student.readable for student in students)
    return Message(lines, [[Button(Text("button-why"), "why", desk.round.id)]] if curious else [], Mark.RESULT)


def repeat(visit: Visit) -> Message | None:
    """Their result, asked for again."""
    told = message(visit, visit.actor.id)
    return told and replace(told, lines=[*told.lines, *_overtaken(visit)])


def _overtaken(visit: Visit) -> list[Value]:
    """A warning once a second round has published, or has taken this person out."""
    later = visit.session.scalar(select(Round).where(Round.parent_id == visit.round.id))
    if later is None or (later.phase != Phase.PUBLISHED and any(v.round is later for v in visit.actor.visits)):
        return []
    return ["", Text("result-overtaken", round=later.name)]


def _for_student(desk: Desk, student: Student) -> list[Value]:
    lab = desk.session.get(Lab, student.lab_id) if student.lab_id else None
    if lab is None:
        return [Text("result-none"), Text(f"result-none-{student.placed_by}"), Text("result-next")]
    lines: list[Value] = [Text("result-lab", lab=lab.name)]
    if lab.professor or lab.email:
        lines.append(Text("result-professor", professor=" ".join(filter(None, (lab.professor, lab.email)))))
    if student.placed_by != PlacedBy.MATCH:
        lines.append(Text(f"result-by-{student.placed_by}"))
    elif student.lab_id == student.held_id:
        lines.append(Text("result-by-kept"))
    elif student.choice and student.readable:
        lines.append(Text("result-choice", choice=student.choice))
    return lines


def _for_professor(desk: Desk, lab: Lab) -> list[Value]:
    """In roster order, which says nothing of where anyone listed the lab."""
    members = people.students(desk, Student.lab_id == lab.id)
    labels = [" ".join(filter(None, (people.label_of(student), student.email))) for student in members]
    return [Text("result-members", lab=lab.name, count=len(members)), *bullets(labels, len(labels))]


def why(visit: Visit) -> list[Value]:
    return [*_explanation(visit), *_overtaken(visit)]


def _explanation(visit: Visit) -> list[Value]:
    student = visit.student
    lab = people.lab_names(visit).get(student.lab_id or 0)
    lines: list[Value] = [Text("result-lab", lab=lab) if lab else Text("result-none")]
    if student.placed_by != PlacedBy.MATCH:
        lines.append(Text(f"result-by-{student.placed_by}" if lab else f"result-none-{student.placed_by}"))
    if not student.readable:
        return [*lines, Text("list-sealed")]
    reasons = [
        Text(
            f"why-{kind}{'-some-promised' if promised and kind in _FULL else ''}",
            lab=name,
            seats=seats,
            promised=promised,
        )
        for name, kind, seats, promised in student.reasons
        if name != lab
    ]
    if reasons:
        order = [Text(f"why-method-{visit.round.method}")]
        return [*lines, "", Text("why-heading"), *bullets(reasons, len(reasons)), "", *order]
    return [*lines, Text("why-first")] if student.placed_by == PlacedBy.MATCH else lines
