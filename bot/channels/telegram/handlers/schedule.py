"""Time zone, deadlines and the tally schedule."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import wizard
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import permissions, timetable
from bot.rounds.core.enums import Role
from bot.rounds.notices import tallies
from bot.rounds.setup import deadlines, draft
from bot.texts import Text


@command("timezone", permissions.PREPARE)
def timezone(interaction: Interaction) -> None:
    if not interaction.text:
        return interaction.ask(wizard.question_for(interaction, "timezone"))
    zone = draft.set_zone(interaction.member, interaction.text)
    deadlines_now = timetable.describe(interaction.member) if interaction.member.round.deadline else []
    return wizard.saved(interaction, Text("saved-zone", zone=zone), *deadlines_now)


@command("deadline", permissions.PREPARE, in_menu=True)
def deadline(interaction: Interaction) -> None:
    _move(interaction, Role.STUDENT)


@command("faculty_deadline", permissions.PREPARE)
def faculty_deadline(interaction: Interaction) -> None:
    _move(interaction, Role.PROFESSOR)


def _move(interaction: Interaction, side: Role) -> None:
    if not interaction.text:
        return interaction.ask(wizard.question_for(interaction, interaction.request.action))
    return wizard.saved(
        interaction, Text("saved-deadline"), *deadlines.move(interaction.member, side, interaction.text)
    )


@step("carry_on", permissions.COORDINATOR_OPEN)
def carry_on(interaction: Interaction) -> None:
    deadlines.carry_on(interaction.member)
    interaction.saved(Text("saved-carry-on"))


@command("tally_schedule", permissions.PREPARE)
def tally_schedule(interaction: Interaction) -> None:
    if not interaction.text:
        buttons = [
            [interaction.button("tally_schedule", rule, label=Text(key))] for rule, key in wizard.SCHEDULES.items()
        ]
        return interaction.ask(wizard.question_for(interaction, "tally_schedule"), buttons=buttons)
    schedule = tallies.set_schedule(interaction.member, interaction.text)
    return wizard.saved(interaction, Text("check-tallies", schedule=schedule))
