"""The capacity sweep, as far as it can be had in a reasonable time. `notes` is told what is left out."""

from __future__ import annotations

from collections.abc import Callable

from bot.texts import Text
from engine import Department, SweepRow, has_ties, iter_sweep

FLOW_SWEEP_ROWS = 40
FLOW_SWEEP_WORK = 300_000  # choices matched over all the rows of a sweep
STUDENT_WORK = 10  # a student costs about as much as this many choices


def bounded_sweep(
    department: Department, method: str, progress: Callable[[int], None] | None, notes: list[Text]
) -> list[SweepRow]:
    """Ties and the optimal method are slow, so their sweep is cut short: by size, which keeps a report repeatable."""
    if department.groups:
        notes.append(Text("report-note-no-sweep-groups"))
        return []
    most = None
    if method == "optimal" or has_ties(department):
        size = sum(len(listed) + STUDENT_WORK for listed in department.choices.values())
        most = min(FLOW_SWEEP_ROWS, FLOW_SWEEP_WORK // size)
        if most < 3:
            notes.append(Text("report-note-no-sweep-size"))
            return []
    rows: list[SweepRow] = []
    for row in iter_sweep(department, method):
        if len(rows) == most:
            notes.append(Text("report-note-sweep-cut", capacity=rows[-1].capacity or 0))
            break
        rows.append(row)
        if progress and row.capacity:
            progress(row.capacity)
    return rows
