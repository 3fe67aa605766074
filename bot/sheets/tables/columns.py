"""Columns that the choices and the rankings both have: the student's, and one for each lab."""

from __future__ import annotations

import re
from collections.abc import Callable

from bot.sheets.header_words import Fit, direction_of, lab_in, lab_readings, meaning
from bot.sheets.problems import some
from bot.sheets.tables.table import Table
from bot.texts.names import fold

_SUMMARY = re.compile(r"\b(?:total|sum|average|mean)\b|合計|平均")


def student_column(table: Table) -> int | None:
    """A header that surely means the id wins. Among the rest, the values must be found in the roster."""
    ids = [column for column in table.having("id") if not table.is_form_id(column)]
    sure = [column for column in ids if table.meanings[column].fit > Fit.WEAK]
    counters = [column for column in table.having("counter") if not table.is_counter(column)]
    others = [c for c in table.having("", "rank", "score") if c in table.filled and not table.is_counter(c)]
    others = [c for c in others if not lab_in(table.header[c], table.lookup.labs)]
    # `Score` may stand in the corner of a matrix, but ranks 1, 2, 3 under `Rank` are not the students 1, 2, 3.
    corner = min(table.filled) if lab_columns(table) and table.filled else None
    others = [c for c in others if not direction_of(table.header[c]) or c == corner]
    groups = [sure, ids, table.having("student"), table.having("name"), table.having("email"), counters, others]
    groups.append(list(table.filled) if len(table.filled) == 1 else [])  # a bare list, whatever stands above it
    if any(column in table.filled for column in sure):
        groups = [sure]
    for group in groups:
        shares = {column: table.share(column, table.lookup.starts_with_student) for column in group}
        best = max(shares.values(), default=0)
        if best >= 0.5:
            fitting = [column for column in group if shares[column] == best]
            fitting = [c for c in fitting if table.share(c, table.lookup.roster.named) < 0.5] or fitting
            if group is others and fitting[0] == min(table.filled) and table.header[fitting[0]]:
                return fitting[0]
            return table.only(fitting)
    named = [column for group in groups[:4] for column in group]
    # With nothing else to tell who is meant, ids that run 1, 2, 3 are ids after all.
    named += [c for c in sorted(table.filled) if table.is_counter(c) and table.share(c, table.lookup.student) == 1]
    return next((column for column in named if column in table.filled), named[0] if named else None)


def require_student_column(table: Table) -> int:
    column = student_column(table)
    if column is None:
        table.findings.refuse(table.start, "sheet-no-id-column", headers=some(filter(None, table.header), 8))
    table.use(column, "sheet-use-student")
    table.drop_asides(column)
    _note_other_names(table, column)
    return column


def _note_other_names(table: Table, key: int) -> None:
    """An id beside somebody else's name is likely mistyped, or one column was sorted without the other."""
    name, roster = table.pick("name", harmless=True), table.lookup.roster
    if name is None or name not in table.filled:
        return
    rows = [
        str(number)
        for number, row in table
        if (named := roster.named(row[name])) and (found := roster.find(row[key])) and named != found
    ]
    if rows:
        table.findings.note("sheet-note-other-name", rows=some(rows))


def lab_columns(table: Table) -> dict[int, tuple[str, str]]:
    """The columns headed by a lab: its name, and the rest of the header."""
    found = {}
    for column, header in enumerate(table.header):
        if column not in table.used and (lab := lab_in(header, table.lookup.labs)):
            found[column] = lab
    # A lab may be called `Email` or `Rank`, but so may an ordinary column.
    return found if any(not meaning(table.header[column]).role or rest for column, (_, rest) in found.items()) else {}


def check_lab_columns(table: Table, found: dict[int, tuple[str, str]], holds_values: Callable[[str], object]) -> None:
    """Refuse a lab that heads two columns, and a column that is filled like the labs' but names none."""
    lookup, findings = table.lookup, table.findings
    first: dict[str, int] = {}
    for column, (lab, _) in found.items():
        if first.setdefault(lab, column) != column:
            findings.problem(
                table.start, "sheet-two-columns", first=table.title(first[lab]), second=table.title(column)
            )
    frames = {part for _, rest in found.values() for part in rest.split() if len(part) > 1}
    for column in sorted(table.filled - table.used.keys() - found.keys()):
        header, (role, fit) = table.header[column], table.meanings[column]
        if fit is Fit.EXACT or _SUMMARY.search(fold(header)) or table.is_counter(column):
            continue
        if table.share(column, holds_values) < 0.5:
            continue
        readings = [part for part, _ in lab_readings(header)]
        name = next((part for part in readings[1:] if lookup.labs.suggest(part)), readings[-1])
        framed = frames and all(part in fold(header) for part in frames)
        if framed or lookup.labs.suggest(name) or (not role and len(first) < len(lookup.labs)):
            at = header.casefold().find(name)
            lookup.unknown_lab(table.start, header[at : at + len(name)] if at >= 0 else header, findings)
        elif not role:
            findings.note("sheet-note-unread", columns=table.title(column))
