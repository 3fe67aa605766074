"""The class link: a student says who they are, and a coordinator approves."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from sqlalchemy import delete, select

from bot.db.tables import Account, Claim, Round, Student
from bot.rounds.core import queries, series
from bot.rounds.core.context import Actor, Desk, Visit, desk_of
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Button, Mark, Message, RefusedError, stale
from bot.rounds.joining import links
from bot.rounds.messaging import accounts, outbox
from bot.rounds.messaging.outbox import Topic
from bot.texts import Text
from bot.texts.names import Roster


@dataclass(frozen=True)
class Pending:
    key: int
    student: str
    claimant: str
    contested: bool  # someone else claims the same id, or is linked to it already


def round_of(actor: Actor, class_code: str) -> Desk | None:
    """A class link that was posted for a first round leads to its second round, once there is one."""
    key = actor.session.scalar(select(Round.id).where(Round.class_code == class_code))
    desk = desk_of(actor.session, key, actor.now) if key else None
    return desk and series.locked(desk)[-1]


def require_newcomer(actor: Actor, desk: Desk) -> None:
    accounts.require_not_guessing(actor)
    if queries.count(desk, Role.STUDENT, Student.account_id == actor.id):
        raise RefusedError(Text("refused-already-student", round=desk.round.name))


def claim(actor: Actor, desk: Desk, text: str) -> Message:
    """The reply shows no name from the roster, nor whether the id is taken. Unknown ids count as guesses."""
    require_newcomer(actor, desk)
    keys = queries.student_keys(desk)
    number = Roster(dict.fromkeys(keys, "")).find(text)
    if number is None:
        accounts.count_wrong_guess(actor)
        return Message([Text("refused-claim", text=text[:40])], mark=Mark.REFUSED)
    # One notice serves a batch. A contested claim can wait for long, and must not silence later ones.
    first = not is_waiting(actor) and all(each.contested for each in pending(desk))
    desk.session.execute(delete(Claim).where(Claim.round_id == desk.round.id, Claim.account_id == actor.id))
    desk.session.add(Claim(round_id=desk.round.id, account_id=actor.id, student_id=keys[number]))
    if first:
        notice = Message([Text("notice-claims", round=desk.round.name)], [[button(desk)]])
        outbox.tell_coordinators(desk, notice, Topic.CLAIMS)
    return Message([Text("saved-claim", text=text[:40])], mark=Mark.SAVED)


def button(desk: Desk) -> Button:
    return Button(Text("button-claims"), "claims", desk.round.id)


def count(desk: Desk) -> int:
    return len(desk.session.scalars(select(Claim.id).where(Claim.round_id == desk.round.id)).all())


def is_waiting(actor: Actor) -> bool:
    return actor.session.scalar(select(Claim.id).where(Claim.account_id == actor.id).limit(1)) is not None


def pending(desk: Desk) -> list[Pending]:
    query = select(Claim.id, Student, Account.name).join(Student, Student.id == Claim.student_id)
    query = query.join(Account, Account.id == Claim.account_id).where(Claim.round_id == desk.round.id)
    rows = desk.session.execute(query.order_by(Student.id, Claim.id)).all()
    times = Counter(student.id for _, student, _ in rows)
    return [
        Pending(key, queries.label_of(student), name, times[student.id] > 1 or student.account_id is not None)
        for key, student, name in rows
    ]


def approve(visit: Visit, keys: list[int]) -> int:
    approved = [each for each in pending(visit) if each.key in keys and not each.contested]
    if not approved:
        raise stale()
    for each in approved:
        row = visit.session.get_one(Claim, each.key)
        account_id, student = row.account_id, visit.session.get_one(Student, row.student_id)
        outbox.tell(visit, [account_id], links.welcome(*links.bind(visit, student, account_id)))
        visit.note(Text("history-approved", person=each.student, claimant=each.claimant))
    _drop_notice(visit)
    return len(approved)


def reject(visit: Visit, key: int) -> None:
    row = visit.session.get(Claim, key)
    if row is None or row.round_id != visit.round.id:
        raise stale()
    outbox.tell(visit, [row.account_id], Message([Text("notice-claim-rejected", round=visit.round.name)]))
    visit.note(Text("history-rejected", claimant=visit.session.get_one(Account, row.account_id).name))
    visit.session.delete(row)
    _drop_notice(visit)


def _drop_notice(desk: Desk) -> None:
    if not count(desk):
        outbox.drop(desk, [Topic.CLAIMS])


def carry_over(source: Desk, target: Desk) -> None:
    """Move the waiting claims to another round with the same students."""
    keys = queries.student_keys(target)
    query = select(Claim, Student.number).join(Student, Student.id == Claim.student_id)
    for row, number in source.session.execute(query.where(Claim.round_id == source.round.id)).all():
        if number in keys:
            row.round_id, row.student_id = target.round.id, keys[number]
    source.session.flush()
