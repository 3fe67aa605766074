"""Links: handing them out, joining by one, and taking one back."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from bot.db.queues import Outgoing
from bot.db.tables import Account, Claim, Coordinator, Invitation, Lab, Round, Student
from bot.rounds import access, accounts, choices, outbox, people, results, setup, timetable
from bot.rounds.actor import Actor, Desk, Policy, Visit, desk_of
from bot.rounds.messages import Button, Mark, Message, RefusedError
from bot.rounds.terms import Phase, Role
from bot.texts import Text, Value

INVITATIONS_LAST = timedelta(days=7)


def invitations(desk: Desk) -> list[tuple[Role, str, str, str]]:
    """Role, id, name and code of every professor and student."""
    students = people.student_columns(desk, Student.number, Student.name, Student.code)
    return [
        *((Role.PROFESSOR, lab.name, lab.professor, lab.code) for lab in people.labs(desk)),
        *((Role.STUDENT, number, name, code) for number, name, code in students),
    ]


def _invite(session: Session, round_id: int | None, now: datetime) -> str:
    invitation = Invitation(code=people.new_code(), round_id=round_id, expires_at=now + INVITATIONS_LAST)
    session.add(invitation)
    return invitation.code


def invite_first_admin(session: Session, policy: Policy, now: datetime) -> str | None:
    """A new one-time code while the bot has no admin. Earlier ones stop working."""
    if policy.admin_ids or session.scalar(select(Account.id).where(Account.is_admin).limit(1)):
        return None
    session.execute(delete(Invitation).where(Invitation.round_id.is_(None)))
    return _invite(session, None, now)


def invite_admin(actor: Actor) -> str:
    access.require_admin(actor)
    return _invite(actor.session, None, actor.now)


def invite_coordinator(visit: Visit) -> str:
    visit.note(Text("history-invited-coordinator"))
    return _invite(visit.session, visit.round.id, visit.now)


def join(actor: Actor, code: str) -> Message:
    """Bind the account by a personal code. A wrong code is returned, not raised, so that the guess is counted."""
    accounts.require_not_guessing(actor)
    session = actor.session
    person = session.scalar(select(Student).where(Student.code == code)) or session.scalar(
        select(Lab).where(Lab.code == code)
    )
    if person and (desk := desk_of(session, person.round_id, actor.now)):
        session.refresh(person)  # someone else may have used the code while we waited for the round
        if person.code == code:
            return _join_as(actor, desk, person)
    invitation = session.get(Invitation, code, with_for_update=True)
    if invitation and invitation.expires_at > actor.now:
        return _accept(actor, invitation)
    accounts.count_wrong_guess(actor)
    return Message([Text("refused-code")], mark=Mark.REFUSED)


def _join_as(actor: Actor, desk: Desk, person: Student | Lab) -> Message:
    if person.account_id == actor.id:
        return welcome(desk, person)
    if person.account_id:
        raise RefusedError(Text("refused-code-used"))
    if isinstance(person, Student) and _is_student(desk, actor.id):
        raise RefusedError(Text("refused-already-student", round=desk.round.name))
    latest = bind(desk, person, actor.id)
    actor.visit(desk.round.id).note(Text("history-joined", person=people.label_of(person)))
    message = welcome(*latest)
    return Message(message.lines, message.buttons, Mark.SAVED)


def _is_student(desk: Desk, account_id: int) -> bool:
    return people.count(desk, Role.STUDENT, Student.account_id == account_id) > 0


def _accept(actor: Actor, invitation: Invitation) -> Message:
    session, round_id = actor.session, invitation.round_id
    if round_id is None:
        if actor.is_admin:
            raise RefusedError(Text("refused-already-admin"))
        session.delete(invitation)
        actor.account.is_admin = True
        return Message([Text("saved-admin")], [[Button(Text("button-new_round"), "new_round")]], Mark.SAVED)
    if session.get(Coordinator, (round_id, actor.id)):
        raise RefusedError(Text("refused-already-coordinator"))
    session.delete(invitation)
    session.add(Coordinator(round_id=round_id, account_id=actor.id))
    visit = actor.visit(round_id)
    accounts.choose_round(visit)
    visit.note(Text("history-coordinator"))
    outbox.tell_coordinators(visit, Message([Text("notice-coordinator", name=visit.who, round=visit.round.name)]))
    status = Button(Text("button-status"), "status", round_id)
    return Message([Text("saved-coordinator", round=visit.round.name)], [[status]], Mark.SAVED)


def _in_every_round(desk: Desk, person: Student | Lab) -> Iterator[tuple[Desk, Student | Lab]]:
    """The same person in a round, in those it follows, and in the second rounds that follow it, oldest first."""
    session, key = desk.session, desk.round.id
    while parent := session.scalar(select(Round.parent_id).where(Round.id == key)):
        key = parent
    while key and (each := desk_of(session, key, desk.now)):
        same: list[Student] | list[Lab]
        if isinstance(person, Student):
            same = people.students(each, Student.number == person.number)
        else:
            same = people.labs(each, Lab.name == person.name)
        yield from ((each, twin) for twin in same)
        key = session.scalar(select(Round.id).where(Round.parent_id == key)) or 0


def bind(desk: Desk, person: Student | Lab, account_id: int) -> tuple[Desk, Student | Lab]:
    """Link an account, and send any result that is out. Returns the latest round that the person is in."""
    twins = [
        (each, twin)
        for each, twin in _in_every_round(desk, person)
        if twin.account_id is None and not (isinstance(twin, Student) and _is_student(each, account_id))
    ]
    for each, twin in twins:
        twin.account_id = account_id
        each.session.execute(delete(Claim).where(Claim.round_id == each.round.id, Claim.account_id == account_id))
    if published := [each for each, _ in twins if each.phase == Phase.PUBLISHED]:
        results.send(published[-1], [account_id])
    return twins[-1]


def welcome(desk: Desk, person: Student | Lab) -> Message:
    side = Role.STUDENT if isinstance(person, Student) else Role.PROFESSOR
    lines: list[Value] = [Text(f"welcome-{side}", round=desk.round.name, person=people.label_of(person))]
    lines += choices.promise(desk, person) if isinstance(person, Student) else []
    if desk.phase == Phase.DRAFT:
        lines.append(Text("welcome-not-open"))
    elif desk.phase == Phase.OPEN:
        if isinstance(person, Student) and person.held_id and not person.pin_id:
            lines.append(Text("notice-second-placed", round=desk.round.name))
        lines += [timetable.window(desk, side), *setup.ground_rules(desk, side)]
    else:
        lines.append(Text("status-published" if desk.phase == Phase.PUBLISHED else "status-closed"))
    return Message(lines, setup.rank_buttons(desk, side))


def require_linked(person: Student | Lab) -> None:
    if person.account_id is None:
        raise RefusedError(Text("refused-not-linked", person=people.label_of(person)))


def unlink(visit: Visit, person: Student | Lab) -> str:
    """Cut an account off and return a new code. What it submitted stands, but no other account can read it."""
    require_linked(person)
    old, label = person.account_id, people.label_of(person)
    for each, twin in list(_in_every_round(visit, person)):
        if twin.account_id == old:
            twin.reader_id = twin.reader_id or (old if twin.submitted_at else None)
            twin.account_id, twin.code = None, people.new_code()
            twin.draft, twin.unfinished, twin.edition = None, False, twin.edition + 1
            if old not in people.everyone(each):
                each.session.execute(
                    delete(Outgoing).where(Outgoing.chat_id == old, Outgoing.round_id == each.round.id)
                )
    outbox.tell(visit, [old], Message([Text("notice-unlinked", person=label, round=visit.round.name)]))
    visit.note(Text("history-unlinked", person=label))
    return person.code
