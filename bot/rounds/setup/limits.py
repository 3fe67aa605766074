"""Groups and tracks in an import: one spelling, one set of numbers for a group, and what a change brings with it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from bot.db.tables import Lab, Student
from bot.rounds.core import queries, sharing, timetable, tracks
from bot.rounds.core.context import RoundContext
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Message
from bot.rounds.messaging import outbox
from bot.rounds.notices import reminders
from bot.texts import Text
from bot.texts.names import fold

Row = dict[str, Any]
NO_GROUP: Row = {"group": "", "group_capacity": None, "group_minimum": 0}
NO_RULES: dict[str, Row] = {"labs": NO_GROUP | {"tracks": []}, "students": {"track": ""}}


def respelt(context: RoundContext, rows: Sequence[Row]) -> list[Row]:
    """With tracks spelt as the round has them, whichever of the labs and the students came first."""
    known = queries.known(context)
    named = (name for entries in known.lab_tracks.values() for entry in entries for name in entry.tracks)
    spelling = {fold(name): name for name in (*named, *known.tracks.values())}

    def spelt(name: str) -> str:
        return spelling.get(fold(name), name)

    spelt_rows = [dict(row) for row in rows]
    for row in spelt_rows:
        if "track" in row:
            row["track"] = spelt(row["track"])
        if "tracks" in row:
            row["tracks"] = [[list(map(spelt, names)), seats] for names, seats in row["tracks"]]
    return spelt_rows


def group_columns(stored: Sequence[Lab], rows: Sequence[Row], merge: bool) -> dict[str, Row]:
    """What each group's labs are to hold, by the group's folded name. `stored` are the labs that stay.

    A blank keeps what is stored with `merge`, and also where the rows hold only a part of the group.
    """
    named = {fold(row["name"]) for row in rows}
    in_part = {fold(lab.group) for lab in stored if fold(lab.name) not in named}
    groups = {fold(lab.group): {name: getattr(lab, name) for name in NO_GROUP} for lab in stored} | {"": NO_GROUP}
    for row in (row for row in rows if row.get("group")):
        before = groups.get(fold(row["group"])) or NO_GROUP | {"group": row["group"]}
        given = {name: row[name] for name in ("group_capacity", "group_minimum") if name in row}
        keeps = merge or fold(row["group"]) in in_part
        groups[fold(row["group"])] = before | {n: v for n, v in given.items() if not keeps or v != NO_GROUP[n]}
    return groups


def group_of(lab: Lab | None, values: Row, groups: Mapping[str, Row], handed_over: bool = False) -> Row:
    """The group of a new lab, or of a stored one with these changes. A supervisor's cap follows the supervisor."""
    professor = sharing.professor_of(values.get("professor", lab.professor if lab else ""))
    group = fold(values.get("group", lab.group if lab else ""))
    if lab and handed_over and sharing.is_supervisors(lab) and group == fold(lab.group):
        group = ""
    if professor and not group and (lab is None or professor != sharing.professor_of(lab.professor)):
        group = next((name for name in groups if sharing.professor_of(name) == professor), "")
    return groups[group]


def closed_labs(context: RoundContext) -> dict[int, set[int]]:
    """For each student, the labs on their list that shut them out."""
    closed_to = tracks.Eligibility(context).closed_to
    rows = queries.student_columns(context, Student.id, Student.track, Student.choices)
    return {key: closed for key, track, listed in rows if (closed := set(listed) & closed_to(track))}


def tell_shut_out(context: RoundContext, before: Mapping[int, set[int]]) -> None:
    """`before` is what `closed_labs` gave before the change. The lists stay as they are, in case it is undone."""
    names, now = queries.lab_names(context), closed_labs(context)
    buttons = [[reminders.rank_button(context, Role.STUDENT)]] if timetable.may_rank(context, Role.STUDENT) else []
    for student in queries.students(context) if now else []:
        if lost := now.get(student.id, set()) - before.get(student.id, set()):
            named = Text("notice-shut-out", round=context.round.name, labs=[names[key] for key in sorted(lost)])
            notice = named if student.readable else Text("notice-labs", round=context.round.name)
            outbox.tell(context, [student.account_id], Message([notice], buttons))
