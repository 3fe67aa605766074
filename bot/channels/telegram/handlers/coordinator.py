"""A coordinator's commands for a round that is under way, and for its end."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import status
from bot.channels.telegram.interaction import Confirmation, Interaction
from bot.channels.telegram.keyboards import Pages
from bot.rounds.changes import deletion
from bot.rounds.closing import close
from bot.rounds.core import permissions, queries, seats, timetable
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import Message
from bot.rounds.notices import progress, reminders
from bot.texts import Text, Value

_HISTORY_PAGE = 15


@command("remind", permissions.COORDINATOR_OPEN, in_menu=True)
def remind(interaction: Interaction) -> None:
    reminded, absent = reminders.remind_now(interaction.member)
    interaction.saved(
        Text("saved-reminded", count=reminded), *([Text("reminded-absent", count=absent)] if absent else [])
    )


@command("announce", permissions.MANAGE, in_menu=True)
def announce(interaction: Interaction) -> None:
    """The one-line form is sent at once. An answer to the question is shown first: it may be a stray message."""
    reminders.audience(interaction.member)
    if not interaction.text or interaction.pressed:
        return interaction.ask(Text("ask-announce", round=interaction.member.round.name), asked=True)
    if "asked" not in interaction.request.hints:
        return _announce(interaction, interaction.text)
    return interaction.confirm(_announcement(interaction, interaction.text))


def _announcement(interaction: Interaction, text: str) -> Confirmation:
    yes = Text("button-send", count=reminders.audience(interaction.member))
    return Confirmation("announce", reminders.announcement(interaction.member, text).lines, yes, {"text": text})


@step("yes_announce", permissions.MANAGE)
def do_announce(interaction: Interaction) -> None:
    data = interaction.accepted()
    if interaction.still_holds(data, _announcement(interaction, data["text"])):
        _announce(interaction, data["text"])


def _announce(interaction: Interaction, text: str) -> None:
    interaction.saved(*progress.told(interaction.member, reminders.announce(interaction.member, text)))


def _closing(interaction: Interaction) -> Confirmation:
    member, round_ = interaction.member, interaction.member.round
    everyone, deadlines = progress.statuses(member), timetable.describe(member)
    outlook = [
        *seats.warnings(member),
        Text("confirm-close-review" if round_.review_enabled else "confirm-close-publish"),
    ]
    missing = status.who_is_missing(everyone, limit=30)
    lines: list[Value] = [Text("confirm-close", round=round_.name), *deadlines, "", *missing, "", *outlook]
    at_stake = [f"{each.side} {each.label}" for each in everyone]
    at_stake += [f"missing {each.side} {each.label}" for each in everyone if each.awaited or each.inherited]
    terms: Value = [round_.run, *deadlines, *outlook]
    return Confirmation("close", lines, Text("button-close-now"), terms=terms, at_stake=at_stake)


@command("close_round", permissions.COORDINATOR_OPEN, in_menu=True)
def close_round(interaction: Interaction) -> None:
    interaction.confirm(_closing(interaction))


@step("yes_close", permissions.COORDINATOR_OPEN)
def do_close(interaction: Interaction) -> None:
    if interaction.still_holds(interaction.accepted(), _closing(interaction)):
        close.request(interaction.member)
        interaction.saved(Text("saved-closing", round=interaction.member.round.name))


@command("history", permissions.MANAGE)
def history(interaction: Interaction) -> None:
    pages = Pages(range(progress.history_size(interaction.member)), _HISTORY_PAGE, interaction.page)
    entries = progress.history(interaction.member, pages.number * _HISTORY_PAGE, _HISTORY_PAGE)
    heading = Text("history-heading", round=interaction.member.round.name)
    interaction.show(Message([heading, "", *entries], [pages.page_buttons(interaction.page_button)]))


def _deletion(interaction: Interaction) -> Confirmation:
    member = interaction.member
    deletion.require_deletable(member)
    lines = [Text("confirm-delete", round=member.round.name, students=queries.count(member, Role.STUDENT))]
    lines += [] if member.phase in (Phase.DRAFT, Phase.PUBLISHED) else [Text("confirm-delete-running")]
    lines += [Text("confirm-delete-related", round=name) for name in deletion.related(member)]
    return Confirmation("delete", lines, Text("button-delete"), terms=[member.phase, *lines])


@command("delete_round", permissions.MANAGE)
def delete_round(interaction: Interaction) -> None:
    interaction.confirm(_deletion(interaction))


@step("yes_delete", permissions.MANAGE)
def do_delete(interaction: Interaction) -> None:
    member, name = interaction.member, interaction.member.round.name
    if interaction.still_holds(interaction.accepted(), _deletion(interaction)):
        untold = deletion.erase(member)
        interaction.round_member = None
        interaction.saved(Text("saved-deleted", round=name), *untold)
