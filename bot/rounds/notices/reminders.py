"""Reminders for those who still have something to do, and announcements for everyone."""

from __future__ import annotations

from datetime import datetime, timedelta
from typing import Any

from bot.db.tables import Lab, Student
from bot.rounds.core import queries, timetable
from bot.rounds.core.context import Desk, Visit
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import Button, Message, RefusedError
from bot.rounds.messaging import outbox
from bot.rounds.messaging.outbox import Topic
from bot.texts import Text

AHEAD = (timedelta(days=1), timedelta(hours=2))


def awaited(side: Role) -> Any:
    """The condition for someone whose submission is still expected."""
    if side == Role.PROFESSOR:
        return Lab.submitted_at.is_(None)
    return Student.submitted_at.is_(None) & Student.pin_id.is_(None) & Student.held_id.is_(None)


def inherited(side: Role) -> Any:
    """The condition for someone whose submission was sent by an account that has been unlinked."""
    table = queries.TABLES[side]
    return (
        table.submitted_at.is_not(None)
        & table.reader_id.is_not(None)
        & table.reader_id.is_distinct_from(table.account_id)
    )


def rank_button(desk: Desk, side: Role) -> Button:
    return Button(Text(f"button-rank-{side}"), f"rank_as_{side}", desk.round.id)


def _moments(desk: Desk, side: Role) -> list[datetime]:
    return [timetable.end(desk.round, side) - ahead for ahead in AHEAD]


def reschedule(desk: Desk) -> None:
    wanted = desk.phase == Phase.OPEN and desk.round.reminders
    moments = [moment for side in timetable.SIDES for moment in _moments(desk, side)] if wanted else []
    desk.round.next_reminder_at = min((moment for moment in moments if moment > desk.now), default=None)


def send_due(desk: Desk) -> None:
    """One reminder, however many fell due while the bot was down."""
    since = desk.round.next_reminder_at
    assert since is not None
    for side in timetable.SIDES:
        if any(since <= moment <= desk.now for moment in _moments(desk, side)):
            _remind(desk, side)
    reschedule(desk)


def remind_now(visit: Visit) -> tuple[int, int]:
    """Returns how many were reminded, and how many more have not joined and so cannot be."""
    sides = [side for side in timetable.SIDES if timetable.may_rank(visit, side)]
    reminded = sum(_remind(visit, side) for side in sides)
    absent = sum(queries.count(visit, side, awaited(side), queries.TABLES[side].account_id.is_(None)) for side in sides)
    visit.note(Text("history-reminded", count=reminded))
    return reminded, absent


def _remind(desk: Desk, side: Role) -> int:
    if not timetable.may_rank(desk, side):
        return 0
    unfinished, silent = queries.TABLES[side].unfinished, awaited(side)
    kinds = {
        f"remind-{side}": silent & ~unfinished,
        "remind-draft": silent & unfinished,
        "remind-inherited": inherited(side),
        "remind-change": ~silent & unfinished,
    }
    reached: set[int] = set()
    for key, condition in kinds.items():
        chats = set(queries.accounts(desk, side, condition)) - reached
        lines = [Text(key, round=desk.round.name), timetable.window(desk, side)]
        outbox.tell(desk, sorted(chats), Message(lines, [[rank_button(desk, side)]]), Topic.REMINDER)
        reached |= chats
    return len(reached)


def announcement(desk: Desk, text: str) -> Message:
    return Message([Text("announcement", round=desk.round.name), "", *text.splitlines()])


def audience(visit: Visit) -> int:
    count = len(outbox.others(visit, queries.everyone(visit)))
    if not count and not visit.round.group_chat_id:
        raise RefusedError(Text("refused-nobody-joined"))
    return count


def announce(visit: Visit, text: str) -> int:
    message = announcement(visit, text)
    outbox.tell(visit, [visit.round.group_chat_id], message)
    visit.note(Text("history-announced"))
    return outbox.tell_round(visit, message)
