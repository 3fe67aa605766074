"""Creating a round, and getting it ready to open."""

from __future__ import annotations

import secrets
from dataclasses import dataclass

from bot.db.tables import Coordinator, Lab, Round
from bot.rounds.core import current, permissions, queries, seats, timetable
from bot.rounds.core.context import Actor, Desk, Visit
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError, bullets, stale
from bot.rounds.notices import opening, reminders, tallies
from bot.rounds.parsing import dates
from bot.rounds.setup import settings
from bot.sheets import fold
from bot.texts import Text

LONGEST_NAME = 100


def create(actor: Actor, name: str) -> Visit:
    permissions.require_admin(actor)
    name = " ".join(name.split())
    if not fold(name):
        raise RefusedError(Text("ask-name"))
    if len(name) > LONGEST_NAME:
        raise RefusedError(Text("refused-too-long", most=LONGEST_NAME))
    if any(v.round.name == name and v.phase != Phase.PUBLISHED for v in actor.visits if permissions.MANAGE.fits(v)):
        raise RefusedError(Text("refused-round-exists", round=name))
    return begin(actor, name, actor.policy.default_zone, [actor.id])


def begin(actor: Actor, name: str, zone: str, coordinators: list[int]) -> Visit:
    round_ = Round(
        name=name, zone=zone, created_at=actor.now, seed=secrets.token_hex(16), class_code=queries.new_code()
    )
    actor.session.add(round_)
    actor.session.flush()
    actor.session.add_all(Coordinator(round_id=round_.id, account_id=account) for account in coordinators)
    visit = actor.visit(round_.id)
    current.choose(visit)
    visit.note(Text("history-created"))
    return visit


def templates(visit: Visit) -> list[Visit]:
    """The coordinator's other rounds that have labs to copy, newest first."""
    others = (v for v in reversed(visit.actor.visits) if permissions.MANAGE.fits(v) and v.round is not visit.round)
    return [other for other in others if not other.round.is_second and queries.count(other, Role.PROFESSOR)]


def copy_from(visit: Visit, round_id: int) -> Text:
    source = next((other for other in templates(visit) if other.round.id == round_id), None)
    if source is None or queries.count(visit, Role.PROFESSOR):
        raise stale()
    settings.copy(source.round, visit.round)
    if not source.round.tally_rule.startswith("at"):
        visit.round.tally_rule, visit.round.tally_chosen = source.round.tally_rule, True
    labs = queries.labs(source)
    visit.session.add_all(copy_of(lab, visit.round, lab.announced or lab.capacity) for lab in labs)
    visit.note(Text("history-copied", round=source.round.name))
    return Text("saved-copied", count=len(labs), round=source.round.name)


def copy_of(lab: Lab, into: Round, capacity: int | None) -> Lab:
    fields = {name: getattr(lab, name) for name in ("name", "professor", "description", "email", "minimum")}
    return Lab(round_id=into.id, code=queries.new_code(), capacity=capacity, **fields)


def set_zone(visit: Visit, text: str) -> str:
    """Deadlines stay the same moments; daily tallies follow the new zone."""
    visit.round.zone, visit.round.zone_chosen = dates.zone_named(text), True
    tallies.reschedule(visit)
    visit.note(Text("history-zone", zone=visit.round.zone))
    return visit.round.zone


@dataclass(frozen=True)
class Readiness:
    """One list serves the checklist and the refusal to open."""

    labs: int
    students: int
    missing: list[Text]
    warnings: list[Text]


def readiness(desk: Desk) -> Readiness:
    round_, labs, students = desk.round, queries.count(desk, Role.PROFESSOR), queries.count(desk, Role.STUDENT)
    checks = [
        (not labs, Text("missing-labs")),
        (not students, Text("missing-students")),
        (not round_.deadline, Text("missing-deadline")),
        (round_.deadline and round_.deadline <= desk.now, Text("missing-future-deadline")),
        (round_.faculty_deadline and round_.faculty_deadline <= desk.now, Text("missing-future-faculty")),
        (settings.minimums_clash(desk, round_.method), Text("refused-minimums-method")),
    ]
    return Readiness(labs, students, [text for fails, text in checks if fails], seats.warnings(desk))


def open_round(visit: Visit) -> Readiness:
    ready = readiness(visit)
    if ready.missing:
        raise RefusedError(Text("refused-not-ready", round=visit.round.name), *bullets(ready.missing, 10))
    seats.fix_blanks(visit)
    visit.round.phase = Phase.OPEN
    tallies.reschedule(visit)
    reminders.reschedule(visit)
    visit.note(Text("history-opened"))
    current.move_on(visit)
    opening.announce(visit, [account for side in timetable.SIDES for account in queries.accounts(visit, side)])
    return ready
