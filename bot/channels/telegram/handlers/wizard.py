"""/new_round, and the checklist that leads from there to the opening."""

from datetime import timedelta
from zoneinfo import ZoneInfo

from bot.channels.telegram.actions import ACTIONS, command, step
from bot.channels.telegram.handlers import links
from bot.channels.telegram.interaction import Interaction, Request
from bot.channels.telegram.keyboards import Screen
from bot.rounds.core import permissions, seats, timetable
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import stale
from bot.rounds.notices import opening, progress, tallies
from bot.rounds.setup import draft
from bot.texts import Text, Value

_SUGGESTING = ("timezone", "deadline", "tally_schedule")
SCHEDULES = {"daily 18:00": "button-daily", "every 6h": "button-every", "off": "button-no-tallies"}


@command("new_round", in_menu=True, for_admins=True)
def new_round(interaction: Interaction) -> None:
    if not interaction.text:
        return interaction.ask(Text("ask-name"))
    interaction.round_member = draft.create(interaction.actor, interaction.text)
    return saved(interaction, Text("saved-round", round=interaction.member.round.name))


def saved(interaction: Interaction, *lines: Value) -> None:
    """Confirm a change and, in a draft, go on to the next step."""
    member = interaction.member
    if member.phase != Phase.DRAFT:
        return interaction.saved(*lines, "", *seats.warnings(member))
    checklist, buttons = next_step(interaction)
    return interaction.saved(*lines, "", Text("check-heading", round=member.round.name), *checklist, buttons=buttons)


def next_step(interaction: Interaction) -> Screen:
    member, round_ = interaction.member, interaction.member.round
    ready = draft.readiness(member)
    has_deadline = round_.deadline is not None and round_.deadline > member.now
    has_zone = round_.zone_chosen or has_deadline
    checks: list[tuple[object, Text]] = [
        (ready.labs, Text("check-labs", count=ready.labs)),
        (ready.students, Text("check-students", count=ready.students)),
        (has_zone, Text("check-zone", zone=round_.zone)),
        (
            has_deadline,
            Text("check-deadline", when=member.local_time(round_.deadline))
            if has_deadline
            else Text("check-no-deadline"),
        ),
        (round_.tally_chosen, Text("check-tallies", schedule=tallies.schedule(member))),
    ]
    lines: list[Value] = [Text("check-done" if done else "check-open", item=item) for done, item in checks]
    lines += ["", *ready.warnings] if ready.warnings else []
    if not ready.labs or not ready.students:
        question, buttons = _ask_roster(interaction, "students" if ready.labs else "labs")
    elif not has_zone:
        zones = dict.fromkeys((round_.zone, "Asia/Tokyo", "Europe/Berlin", "America/New_York"))
        question, buttons = _suggest(interaction, "timezone", {zone: zone for zone in zones})
    elif not has_deadline:
        today = member.now.astimezone(ZoneInfo(round_.zone))
        days = [f"{today + timedelta(weeks=weeks):%Y-%m-%d} 17:00" for weeks in (1, 2)]
        question, buttons = _suggest(interaction, "deadline", {day: day for day in days})
    elif not round_.tally_chosen:
        question, buttons = _suggest(
            interaction, "tally_schedule", {rule: Text(key) for rule, key in SCHEDULES.items()}
        )
    else:
        question = [*(ready.missing or [Text("check-ready")]), *timetable.describe(member)]
        buttons = [[interaction.button(name)] for name in ("open_round", "faculty_deadline", "settings", "invites")]
    return [*lines, "", *question], buttons


def _ask_roster(interaction: Interaction, kind: str) -> Screen:
    interaction.expect("import", kind=kind)
    earlier = draft.templates(interaction.member)[:3] if kind == "labs" else []
    copies = [
        [interaction.button("copy", other.round.id, label=Text("button-copy", round=other.round.name))]
        for other in earlier
    ]
    return [Text(f"ask-{kind}")], [[interaction.button("template", kind)], *copies]


def _suggest(interaction: Interaction, action: str, answers: dict[str, Value]) -> Screen:
    interaction.expect(action)
    buttons = [[interaction.button("suggested", action, answer, label=label)] for answer, label in answers.items()]
    return [question_for(interaction, action)], buttons


def question_for(interaction: Interaction, action: str) -> Text:
    zone = interaction.member.round.zone
    example = f"{interaction.actor.now.astimezone(ZoneInfo(zone)) + timedelta(weeks=2):%Y-%m-%d} 17:00"
    return Text(f"ask-{action}", zone=zone, example=example)


@step("suggested", permissions.SET_UP)
def suggested(interaction: Interaction) -> None:
    """A suggested answer works only in a draft: an old button must not move the deadline of an open round."""
    action = interaction.argument(0)
    if action not in _SUGGESTING:
        raise stale()
    interaction.request = Request(action, interaction.round_id, interaction.argument(1) or "?")
    ACTIONS[action].handler(interaction)


@step("copy", permissions.SET_UP)
def copy(interaction: Interaction) -> None:
    saved(interaction, draft.copy_from(interaction.member, interaction.number(0)))


@command("open_round", permissions.SET_UP, in_menu=True)
def open_round(interaction: Interaction) -> None:
    member = interaction.member
    draft.open_round(member)
    interaction.saved(
        Text("saved-open", round=member.round.name),
        *timetable.describe(member),
        *seats.warnings(member),
        "",
        Text("open-next"),
        opening.seed_commitment(member),
        buttons=[[interaction.button("status")]],
    )
    if not all(each.joined for each in progress.statuses(member)):
        links.invites(interaction)
