"""The close: freeze, store the checked result once, then publish or stop for review."""

from __future__ import annotations

from sqlalchemy import delete, select, update

from bot.db.tables import Record, Student
from bot.rounds.closing.jobs import Frozen, Solved
from bot.rounds.core import current, engine_input, queries, timetable
from bot.rounds.core.context import Desk, Visit
from bot.rounds.core.enums import Phase, PlacedBy, Role
from bot.rounds.core.messages import Message, RefusedError
from bot.rounds.messaging import outbox
from bot.rounds.messaging.outbox import Topic
from bot.rounds.notices import progress, results, summary, tallies
from bot.rounds.parsing import dates
from bot.rounds.setup import deadlines, settings
from bot.texts import Text, Value

SEATS_AT_ONCE = 500
_WHILE_OPEN = (Topic.OPENING, Topic.TIMETABLE, Topic.REMINDER, Topic.TALLY, Topic.HOLD)


def request(visit: Visit) -> None:
    """Stop taking lists. The freeze waits for those that were sent before this moment."""
    timetable.require_not_closing(visit)
    visit.round.closing_at = visit.now
    visit.note(Text("history-close-asked"))
    outbox.drop(visit, _WHILE_OPEN)


def freeze(desk: Desk) -> None:
    """No use case changes a round that is matching, so its rows are the frozen inputs, even across a restart."""
    round_ = desk.round
    if desk.phase == Phase.OPEN:
        desk.note(Text("history-closed"))
    outbox.drop(desk, [*_WHILE_OPEN, Topic.PREVIEW])
    round_.under_review = desk.phase == Phase.REVIEW or round_.review
    round_.phase, round_.run = Phase.MATCHING, round_.run + 1
    round_.held, round_.next_tally_at, round_.next_reminder_at = False, None, None


def rerun_if_reviewed(desk: Desk) -> list[Text]:
    """After a change to a round under review, match again. Returns what to say about it."""
    if desk.phase != Phase.REVIEW:
        return []
    desk.round.adjusted, desk.round.reruns = True, desk.round.reruns + 1
    freeze(desk)
    return [Text("review-rerun")]


def frozen(desk: Desk) -> Frozen:
    round_ = desk.round
    return Frozen(round_.run, round_.name, round_.method, settings.values(round_), engine_input.department(desk))


def store_seats(desk: Desk, run: int, solved: Solved, after: int) -> int | None:
    """Write the seats of the next students after a key. Returns the last key, or None when all are written.

    A large round takes many short transactions, and other chats get their turn in between. Nothing reads a seat
    while the round is matching, and a run that is repeated gives the same seats.
    """
    if (desk.phase, desk.round.run) != (Phase.MATCHING, run):
        return None
    keys: dict[str | None, int] = {name: key for key, name in queries.lab_names(desk).items()}
    batch = select(Student.id, Student.number, Student.pin_id).order_by(Student.id).limit(SEATS_AT_ONCE)
    rows = []
    for key, number, pin in desk.session.execute(batch.where(Student.round_id == desk.round.id, Student.id > after)):
        seat = solved.seats[number]
        placed_by = PlacedBy.KEPT if seat.placed_by == PlacedBy.PIN and not pin else seat.placed_by
        result = {"lab_id": keys.get(seat.lab), "choice": seat.choice, "reasons": seat.reasons}
        rows.append({"id": key, "placed_by": placed_by, **result})
        after = key
    if rows:
        desk.session.execute(update(Student).execution_options(synchronize_session=False), rows)
    return after if len(rows) == SEATS_AT_ONCE else None


def store(desk: Desk, run: int, solved: Solved | None) -> None:
    """Conclude a run whose seats are written, unless another instance has. None: it failed; nothing is published."""
    round_ = desk.round
    if (desk.phase, round_.run) != (Phase.MATCHING, run):
        return
    _forget_result(desk)
    round_.phase = Phase.REVIEW
    if solved is None:
        desk.note(Text("history-failed"))
    else:
        _keep(desk, solved)
        desk.note(Text("history-matched"))
    if solved is None or solved.missed_minimums or round_.under_review:
        outbox.tell_coordinators(desk, summary.preview(desk), Topic.PREVIEW)
        current.call_attention(desk)
    else:
        publish(desk)


def _keep(desk: Desk, solved: Solved) -> None:
    for lab in queries.labs(desk):
        lab.by_split = lab.by_split or lab.capacity is None
        lab.capacity = solved.capacities[lab.name]
        lab.announced = lab.capacity if lab.announced is None else lab.announced
    desk.session.add(Record(round_id=desk.round.id, content=solved.record, missed_minimums=solved.missed_minimums))
    desk.round.fingerprint = solved.fingerprint


def _forget_result(desk: Desk) -> None:
    desk.session.execute(delete(Record).where(Record.round_id == desk.round.id))
    desk.round.fingerprint = None


def require_result(desk: Desk) -> None:
    if desk.round.fingerprint is None:
        raise RefusedError(Text("review-failed", round=desk.round.name))


def stored(desk: Desk) -> Record:
    require_result(desk)
    return desk.session.get_one(Record, desk.round.id)


def publish(desk: Desk) -> int:
    """Queue one message for each person. Returns how many."""
    require_result(desk)
    desk.round.phase, desk.round.summary_due = Phase.PUBLISHED, True
    desk.note(Text("history-published"))
    outbox.drop(desk, [Topic.PREVIEW, Topic.TIMETABLE])
    students = queries.accounts(desk, Role.STUDENT, Student.placed_by != PlacedBy.KEPT)
    chats = list(dict.fromkeys([*students, *queries.accounts(desk, Role.PROFESSOR)]))
    results.send(desk, chats)
    return len(chats)


def retry(visit: Visit) -> None:
    visit.note(Text("history-rerun"))
    freeze(visit)


def reopen(visit: Visit, text: str) -> list[Value]:
    """Throw the unpublished result away. Both sides may rank until the new deadline, and everyone is told."""
    round_ = visit.round
    round_.deadline = dates.future_moment(text, round_.zone, visit.now)
    round_.phase, round_.closing_at, round_.faculty_deadline = Phase.OPEN, None, None
    changes = [Text("notice-reopened-changed")] if round_.adjusted else []
    round_.outages_waived_at, round_.adjusted = visit.now, False
    _forget_result(visit)
    students = update(Student).where(Student.round_id == round_.id)
    visit.session.execute(students.values(lab_id=None, placed_by=None, choice=None, reasons=[]))
    for lab in queries.labs(visit):
        lab.capacity, lab.by_split, lab.announced = None if lab.by_split else lab.capacity, False, None
    deadlines.restart(visit)
    tallies.reschedule(visit)
    outbox.drop(visit, [Topic.PREVIEW])
    visit.note(Text("history-reopened", when=visit.when(round_.deadline)))
    lines = [*timetable.describe(visit), *timetable.exposure(visit)]
    notice = Message([Text("notice-reopened", round=round_.name), *changes, *lines], deadlines.status_button(visit))
    return [*lines, *progress.told(visit, outbox.tell_round(visit, notice))]
