"""An imported row, or a change to one, as a preview shows it."""

from __future__ import annotations

from typing import Any, cast

from bot.db.tables import Lab, Student
from bot.rounds.core import queries, tracks
from bot.sheets import Reading, tracks_text
from bot.texts import Text, Value


def describe_row(row: dict[str, Any]) -> Value:
    if "number" in row:
        grades = [_cell(name, row[name]) for name in ("gpa", "grade_rank") if row[name] is not None]
        track = [_cell("track", row["track"])] if row.get("track") else []
        return [queries.label(row["number"], row["name"]), *grades, *track]
    blank = Text("seats-even" if row.get("group_capacity") is None else "seats-of-group")
    places = blank if row["capacity"] is None else Text("seats", count=row["capacity"])
    minimum = [Text("seats-minimum", count=row["minimum"])] if row["minimum"] else []
    more = [
        _cell(name, row[name]) for name in ("group", "group_capacity", "group_minimum", "tracks") if _is_set(row, name)
    ]
    return [row["name"], places, *minimum, *([row["professor"]] if row["professor"] else []), *more]


def _is_set(row: dict[str, Any], name: str) -> bool:
    return row.get(name) is not None if name == "group_capacity" else bool(row.get(name))


def _cell(name: str, value: Any) -> Text:
    return Text("labelled", label=Text(f"field-{name}"), value=_shown(value))


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return tracks_text(tracks.entries(value))[:200] or "–"
    return "–" if value in (None, "") else f"{value:g}" if isinstance(value, float) else str(value)[:40]


def describe_change(person: Lab | Student, changes: dict[str, Any]) -> Text:
    parts = [
        Text("plan-change", field=Text(f"field-{name}"), old=_shown(getattr(person, name)), new=_shown(value))
        for name, value in changes.items()
    ]
    return Text("labelled", label=queries.label_of(person), value=parts)


def with_rows(problem: Value, reading: Reading) -> Value:
    """A broken limit, after the numbers of the file's rows that it concerns."""
    if not (isinstance(problem, Text) and problem.key in ("rule-pins-over-group", "rule-pins-over-track")):
        return problem
    about = problem.values
    names = [lab.name for lab in reading.labs if lab.name == about.get("lab") or lab.group == about.get("group")]
    names += [student.id for student in reading.students if student.id in cast(list[Value], about["students"])]
    rows = [str(reading.rows[name]) for name in names if name in reading.rows]
    return Text("rule-at-rows", count=len(rows), rows=rows, problem=problem) if rows else problem
