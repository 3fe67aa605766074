"""/new_round, and the checklist that leads from there to the opening."""

from datetime import timedelta
from zoneinfo import ZoneInfo

from bot.channels.telegram.actions import ACTIONS, command, step
from bot.channels.telegram.handlers import links
from bot.channels.telegram.interaction import Request, Turn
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
def new_round(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(Text("ask-name"))
    turn.round_visit = draft.create(turn.actor, turn.text)
    return saved(turn, Text("saved-round", round=turn.visit.round.name))


def saved(turn: Turn, *lines: Value) -> None:
    """Confirm a change and, in a draft, go on to the next step."""
    visit = turn.visit
    if visit.phase != Phase.DRAFT:
        return turn.saved(*lines, "", *seats.warnings(visit))
    checklist, buttons = next_step(turn)
    return turn.saved(*lines, "", Text("check-heading", round=visit.round.name), *checklist, buttons=buttons)


def next_step(turn: Turn) -> Screen:
    visit, round_ = turn.visit, turn.visit.round
    ready = draft.readiness(visit)
    has_deadline = round_.deadline is not None and round_.deadline > visit.now
    has_zone = round_.zone_chosen or has_deadline
    checks: list[tuple[object, Text]] = [
        (ready.labs, Text("check-labs", count=ready.labs)),
        (ready.students, Text("check-students", count=ready.students)),
        (has_zone, Text("check-zone", zone=round_.zone)),
        (
            has_deadline,
            Text("check-deadline", when=visit.when(round_.deadline)) if has_deadline else Text("check-no-deadline"),
        ),
        (round_.tally_chosen, Text("check-tallies", schedule=tallies.schedule(visit))),
    ]
    lines: list[Value] = [Text("check-done" if done else "check-open", item=item) for done, item in checks]
    lines += ["", *ready.warnings] if ready.warnings else []
    if not ready.labs or not ready.students:
        question, buttons = _ask_roster(turn, "students" if ready.labs else "labs")
    elif not has_zone:
        zones = dict.fromkeys((round_.zone, "Asia/Tokyo", "Europe/Berlin", "America/New_York"))
        question, buttons = _suggest(turn, "timezone", {zone: zone for zone in zones})
    elif not has_deadline:
        today = visit.now.astimezone(ZoneInfo(round_.zone))
        days = [f"{today + timedelta(weeks=weeks):%Y-%m-%d} 17:00" for weeks in (1, 2)]
        question, buttons = _suggest(turn, "deadline", {day: day for day in days})
    elif not round_.tally_chosen:
        question, buttons = _suggest(turn, "tally_schedule", {rule: Text(key) for rule, key in SCHEDULES.items()})
    else:
        question = [*(ready.missing or [Text("check-ready")]), *timetable.describe(visit)]
        buttons = [[turn.button(name)] for name in ("open_round", "faculty_deadline", "settings", "invites")]
    return [*lines, "", *question], buttons


def _ask_roster(turn: Turn, kind: str) -> Screen:
    turn.expect("import", kind=kind)
    earlier = draft.templates(turn.visit)[:3] if kind == "labs" else []
    copies = [
        [turn.button("copy", other.round.id, label=Text("button-copy", round=other.round.name))] for other in earlier
    ]
    return [Text(f"ask-{kind}")], [[turn.button("template", kind)], *copies]


def _suggest(turn: Turn, action: str, answers: dict[str, Value]) -> Screen:
    turn.expect(action)
    buttons = [[turn.button("suggested", action, answer, label=label)] for answer, label in answers.items()]
    return [question_for(turn, action)], buttons


def question_for(turn: Turn, action: str) -> Text:
    zone = turn.visit.round.zone
    example = f"{turn.actor.now.astimezone(ZoneInfo(zone)) + timedelta(weeks=2):%Y-%m-%d} 17:00"
    return Text(f"ask-{action}", zone=zone, example=example)


@step("suggested", permissions.SET_UP)
def suggested(turn: Turn) -> None:
    """A suggested answer works only in a draft: an old button must not move the deadline of an open round."""
    action = turn.argument(0)
    if action not in _SUGGESTING:
        raise stale()
    turn.request = Request(action, turn.round_id, turn.argument(1) or "?")
    ACTIONS[action].handler(turn)


@step("copy", permissions.SET_UP)
def copy(turn: Turn) -> None:
    saved(turn, draft.copy_from(turn.visit, turn.number(0)))


@command("open_round", permissions.SET_UP, in_menu=True)
def open_round(turn: Turn) -> None:
    visit = turn.visit
    draft.open_round(visit)
    turn.saved(
        Text("saved-open", round=visit.round.name),
        *timetable.describe(visit),
        *seats.warnings(visit),
        "",
        Text("open-next"),
        opening.lottery_seal(visit),
        buttons=[[turn.button("status")]],
    )
    if not all(each.joined for each in progress.standings(visit)):
        links.invites(turn)
