"""What people are told when their time to rank begins."""

from __future__ import annotations

from collections.abc import Iterable

from bot import record
from bot.db.tables import Lab, Student
from bot.rounds.core import queries, timetable
from bot.rounds.core.context import Desk
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import Button, Message
from bot.rounds.messaging import outbox
from bot.rounds.messaging.outbox import Kind, Priority, Topic
from bot.rounds.notices import reminders, tallies
from bot.texts import Text, Value


def announce(desk: Desk, accounts: Iterable[int], turn_of: Role | None = None) -> None:
    """That the round is open, or that the side that goes second may start."""
    outbox.queue(desk, dict.fromkeys(accounts), Kind.OPENING, {"side": turn_of}, Priority.NOTICE, Topic.OPENING)


def message(desk: Desk, account_id: int, turn_of: Role | None) -> Message | None:
    """One message for all that the account is in the round. None once it is no longer so."""
    if desk.phase != Phase.OPEN or desk.round.closing_at or (turn_of and not timetable.may_rank(desk, turn_of)):
        return None
    students = queries.students(desk, Student.account_id == account_id)
    has = {Role.STUDENT: students, Role.PROFESSOR: queries.count(desk, Role.PROFESSOR, Lab.account_id == account_id)}
    sides = [side for side in timetable.SIDES if has[side] and turn_of in (None, side)]
    lines: list[Value] = []
    for side in sides:
        if turn_of or not desk.round.is_second:
            heading = f"notice-turn-{side}" if turn_of else "notice-open"
        elif side == Role.STUDENT:
            heading = "notice-second-placed" if students[0].held_id else "notice-second-unplaced"
        else:
            heading = "notice-second-professor"
        lines += [Text(heading, round=desk.round.name), timetable.window(desk, side)]
        lines += [""] if desk.round.is_second else ["", advice(desk, side), ""]
    buttons = [row for side in sides for row in rank_buttons(desk, side)]
    return Message([*lines, lottery_seal(desk)], buttons) if sides else None


def advice(desk: Desk, side: Role) -> Text:
    return tallies.advice(desk) if side == Role.STUDENT else Text("professor-enough")


def lottery_seal(desk: Desk) -> Text:
    return Text("lottery-sealed", hash=record.commitment(desk.round.seed))


def rank_buttons(desk: Desk, side: Role) -> list[list[Button]]:
    about = Button(Text("button-labs"), "labs", desk.round.id)
    if not timetable.may_rank(desk, side):
        return [[about]] if side == Role.STUDENT else []
    other = about if side == Role.STUDENT else Button(Text("button-sheet"), "sheet", desk.round.id)
    return [[reminders.rank_button(desk, side)], [other]]
