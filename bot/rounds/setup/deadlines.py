"""Moving a deadline, and what happens as the first of two passes."""

from __future__ import annotations

from datetime import datetime

from bot.rounds.core import current, queries, timetable
from bot.rounds.core.context import Desk, Visit
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import Button, Message, RefusedError, stale
from bot.rounds.messaging import inbox, outbox
from bot.rounds.messaging.outbox import Topic
from bot.rounds.notices import opening, progress, reminders
from bot.rounds.parsing import dates
from bot.texts import Text, Value

_SAME = ("off", "same", "none", "なし", "同じ")


def move(visit: Visit, side: Role, text: str) -> list[Value]:
    """Set one side's deadline, tell everyone if the round is open, and return how things now stand."""
    timetable.require_not_closing(visit)
    round_ = visit.round
    ranking = [each for each in timetable.SIDES if timetable.may_rank(visit, each)]
    if side == Role.PROFESSOR and dates.normal(text).lower() in _SAME:
        if visit.phase == Phase.OPEN and timetable.end(round_, Role.STUDENT) <= visit.now:  # it would close the round
            raise RefusedError(Text("refused-same-passed"))
        round_.faculty_deadline = None
        visit.note(Text("history-faculty-same"))
    else:
        _set(visit, side, dates.future_moment(text, round_.zone, visit.now))
    if round_.deadline is None:
        return [Text("deadline-faculty-only")]
    lines: list[Value] = [*timetable.describe(visit)]
    if visit.phase == Phase.OPEN:
        lines += [Text(f"deadline-pauses-{each}") for each in ranking if not timetable.may_rank(visit, each)]
        lines += timetable.exposure(visit)
        restart(visit)
        notice = Message([Text("notice-deadline", round=round_.name), *lines], status_button(visit))
        lines += progress.told(visit, outbox.tell_round(visit, notice, Topic.TIMETABLE))
    return lines


def _set(visit: Visit, side: Role, moment: datetime) -> None:
    """Giving students more time must not put professors first and so lock students out: a later deadline moves too."""
    round_ = visit.round
    if side == Role.STUDENT and visit.phase == Phase.OPEN:
        students, professors = (timetable.end(round_, each) for each in timetable.SIDES)
        if round_.faculty_deadline and students <= professors <= moment:
            _set(visit, Role.PROFESSOR, moment + (professors - students))
    setattr(round_, "deadline" if side == Role.STUDENT else "faculty_deadline", moment)
    visit.note(Text(f"history-deadline-{side}", when=visit.when(moment)))


def restart(desk: Desk) -> None:
    """Put what is due back in step with new deadlines. A hold ends, since the coordinator has answered it."""
    round_ = desk.round
    if round_.held:
        round_.held, round_.outages_waived_at = False, desk.now
    round_.handed_over = round_.handed_over and timetable.first_deadline(round_) <= desk.now
    outbox.drop(desk, [Topic.REMINDER, Topic.HOLD])
    reminders.reschedule(desk)


def status_button(desk: Desk) -> list[list[Button]]:
    return [[Button(Text("button-status"), "status", desk.round.id)]]


def hand_over(desk: Desk) -> None:
    """The first side's time is up: tell the second to start."""
    side = timetable.second_side(desk.round)
    assert side is not None
    desk.round.handed_over = True
    desk.note(Text(f"history-turn-{side}"))
    outbox.drop(desk, [Topic.REMINDER])
    opening.announce(desk, queries.accounts(desk, side), turn_of=side)


def hold_after_outage(desk: Desk, deadline: datetime) -> bool:
    """If presses may have been lost just before this deadline, stop and ask the coordinators."""
    outage = inbox.outage_before(desk.session, deadline, desk.round.outages_waived_at)
    if outage is None:
        return False
    desk.round.held = True
    desk.note(Text("history-held"))
    began, ended = desk.when(outage.began_at), desk.when(outage.ended_at)
    notice = Text("notice-held", round=desk.round.name, began=began, ended=ended)
    outbox.tell_coordinators(desk, Message([notice], hold_buttons(desk)), Topic.HOLD)
    current.call_attention(desk)
    return True


def hold_buttons(desk: Desk) -> list[list[Button]]:
    round_ = desk.round
    passed = [side for side in timetable.SIDES if timetable.end(round_, side) <= desk.now]
    extend = [Button(Text("button-extend"), "deadline", round_.id)] if Role.STUDENT in passed else []
    if round_.faculty_deadline and Role.PROFESSOR in passed:
        extend.append(Button(Text("button-extend-faculty"), "faculty_deadline", round_.id))
    if desk.now < timetable.last_deadline(round_):
        return [extend, [Button(Text("button-carry-on"), "carry_on", round_.id)]]
    return [extend, [Button(Text("button-close_round"), "close_round", round_.id)]]


def carry_on(visit: Visit) -> None:
    """Let the second side go ahead in spite of an outage at the first deadline."""
    if not visit.round.held or visit.now >= timetable.last_deadline(visit.round):
        raise stale()
    restart(visit)
    visit.note(Text("history-carried-on"))
