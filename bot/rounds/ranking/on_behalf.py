"""Lists and rankings that a coordinator imports on behalf of people who are not on the messenger."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from bot.db.tables import Lab, Student
from bot.rounds.core import permissions, queries
from bot.rounds.core.context import Membership
from bot.rounds.core.messages import Button, Message, RefusedError, bullets
from bot.rounds.core.permissions import requires
from bot.rounds.messaging import outbox
from bot.rounds.notices import progress
from bot.rounds.ranking import rankings, submissions
from bot.sheets import Ranking
from bot.texts import Text, Value
from bot.texts.text import to_json

_SHOWN = 8


@dataclass
class Plan:
    kind: str
    taken: list[tuple[Student | Lab, Any]] = field(default_factory=list)
    kept: int = 0  # submitted by the people themselves, and left alone
    lines: list[Value] = field(default_factory=list)  # names only: never a stored list, nor whether it differs

    @property
    def effects(self) -> list[Any]:
        """All that a coordinator agrees to, ready for JSON."""
        return [[person.id for person, _ in self.taken], to_json(self.lines)]

    def goes_no_further_than(self, shown: list[Any]) -> bool:
        return self.effects == shown


@requires(permissions.PREPARE)
def plan(member: Membership, kind: str, entries: Mapping[str, list[str] | Ranking], replace: bool) -> Plan:
    """`entries` maps a student id to lab names, or a lab's name to its ranking."""
    students, labs = {s.number: s for s in queries.students(member)}, {lab.name: lab for lab in queries.labs(member)}
    owners, named = (students, labs) if kind == "choices" else (labs, students)
    groups: dict[str, list[str]] = {"plan-added": [], "plan-replaced": [], "plan-own-replaced": [], "plan-own-kept": []}
    result = Plan(kind)
    for name, entry in entries.items():
        mentioned = entry if isinstance(entry, list) else [s for group in (*entry.tiers, entry.refused) for s in group]
        if name not in owners or not all(other in named for other in mentioned):
            raise RefusedError(Text("refused-roster-changed"))
        if isinstance(entry, Ranking) and entry.refused and not member.round.refusals:
            raise RefusedError(Text("refused-refusals-off"))
        if not mentioned:
            continue
        person = owners[name]
        group = _group(person, replace)
        groups[group].append(queries.label_of(person))
        if group == "plan-own-kept":
            result.kept += 1
        else:
            result.taken.append((person, entry))
    for key, labels in groups.items():
        result.lines += [Text(key, count=len(labels)), *bullets(labels, _SHOWN)] if labels else []
    shortest = min(member.round.shortest, len(labs))
    if kind == "choices" and (short := sum(len(entry) < shortest for _, entry in result.taken)):
        result.lines.append(Text("plan-short", count=short, shortest=shortest))
    return result


def _group(person: Student | Lab, replace: bool) -> str:
    if person.submitted_at is None:
        return "plan-added"
    if person.imported:
        return "plan-replaced"
    return "plan-own-replaced" if replace else "plan-own-kept"


@requires(permissions.PREPARE)
def apply(member: Membership, plan: Plan) -> list[Text]:
    labs, students = {name: key for key, name in queries.lab_names(member).items()}, queries.student_keys(member)
    for person, entry in plan.taken:
        overruled = person.submitted_at is not None and not person.imported
        if isinstance(person, Student):
            person.choices = [labs[name] for name in entry]
        else:
            rankings.store(person, entry, students)
        submissions.mark_imported(member, person)
        label = queries.label_of(person)
        member.add_history(Text("history-overruled" if overruled else f"history-{plan.kind}-for", person=label))
        notice = Text(f"notice-imported-{plan.kind}", round=member.round.name, person=label)
        see = Button(Text("button-status"), "status", member.round.id)
        outbox.tell(member, [person.account_id], Message([notice], [[see]]))
    joined = [person for person, _ in plan.taken if person.account_id]
    return [Text(f"imported-{plan.kind}", count=len(plan.taken)), *progress.untold(member, joined)]
