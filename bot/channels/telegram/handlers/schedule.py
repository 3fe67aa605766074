"""Time zone, deadlines and the tally schedule."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import wizard
from bot.channels.telegram.interaction import Turn
from bot.rounds.core import permissions, timetable
from bot.rounds.core.enums import Role
from bot.rounds.notices import tallies
from bot.rounds.setup import deadlines, draft
from bot.texts import Text


@command("timezone", permissions.PREPARE)
def timezone(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(wizard.question_for(turn, "timezone"))
    zone = draft.set_zone(turn.visit, turn.text)
    deadlines_now = timetable.describe(turn.visit) if turn.visit.round.deadline else []
    return wizard.saved(turn, Text("saved-zone", zone=zone), *deadlines_now)


@command("deadline", permissions.PREPARE, in_menu=True)
def deadline(turn: Turn) -> None:
    _move(turn, Role.STUDENT)


@command("faculty_deadline", permissions.PREPARE)
def faculty_deadline(turn: Turn) -> None:
    _move(turn, Role.PROFESSOR)


def _move(turn: Turn, side: Role) -> None:
    if not turn.text:
        return turn.ask(wizard.question_for(turn, turn.request.action))
    return wizard.saved(turn, Text("saved-deadline"), *deadlines.move(turn.visit, side, turn.text))


@step("carry_on", permissions.RUN)
def carry_on(turn: Turn) -> None:
    deadlines.carry_on(turn.visit)
    turn.saved(Text("saved-carry-on"))


@command("tally_schedule", permissions.PREPARE)
def tally_schedule(turn: Turn) -> None:
    if not turn.text:
        buttons = [[turn.button("tally_schedule", rule, label=Text(key))] for rule, key in wizard.SCHEDULES.items()]
        return turn.ask(wizard.question_for(turn, "tally_schedule"), buttons=buttons)
    schedule = tallies.set_schedule(turn.visit, turn.text)
    return wizard.saved(turn, Text("check-tallies", schedule=schedule))
