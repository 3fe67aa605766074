"""Finds a sheet's header, and tells from it which of the four files this is."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import islice

from bot.sheets.formats.grid import Row, Sheet
from bot.sheets.header_words import Fit, direction_of, lab_in, meaning, ordinal
from bot.sheets.limits import HEADER_WITHIN
from bot.sheets.models import Kind
from bot.sheets.tables.lookup import Lookup
from bot.sheets.tables.numbers import is_number

_STUDENT = {"id", "student", "name", "email", "counter"}
_LISTS = ("labs", "students", "supervisors")
# A header has one of these, or it cannot be that file's.
_KEYS: dict[Kind | None, set[str]] = {
    "labs": {"lab", "capacity"},
    "students": {"id", "student", "counter"},
    "supervisors": {"professor", "name", "capacity"},
    "choices": _STUDENT,
    "rankings": _STUDENT,
    None: _STUDENT | {"lab", "capacity"},
}


@dataclass(frozen=True)
class Header:
    cells: Row
    start: int  # the index of the first row below it
    fit: Fit  # of its key column


def _top(sheet: Sheet) -> list[tuple[int, Row]]:
    return list(islice(((index, row) for index, row in enumerate(sheet.rows) if row), HEADER_WITHIN))


def _filled(row: Row) -> int:
    return len(row) - row.count("")


def _words(row: Row, lookup: Lookup) -> int:
    """How many cells read like headers. Labs and bare numbers also fill data rows, so together they count once."""
    cells = [cell for cell in row[:200] if cell]
    cells = [cell for cell in cells if not re.fullmatch(r"20\d\d", cell)]  # the year in a title
    plain = [cell for cell in cells if not meaning(cell).role]
    places = [cell for cell in plain if ordinal(cell) and not cell[-1].isdecimal()]
    places += [cell for cell in plain if ordinal(cell) and cell[-1].isdecimal() and len(cell) > 6]
    others = any(direction_of(cell) or lab_in(cell, lookup.labs) or ordinal(cell) for cell in plain)
    return len(cells) - len(plain) + max(len(places), others)


def _key_fit(row: Row, kind: Kind | None) -> Fit:
    return max((meaning(cell).fit for cell in row if meaning(cell).role in _KEYS[kind]), default=Fit.NONE)


def find_header(sheet: Sheet, kind: Kind | None, lookup: Lookup) -> Header | None:
    top = _top(sheet)
    widest = max(_filled(row) for _, row in top)
    best: tuple[int, Header] | None = None
    for index, row in top:
        fit = _key_fit(row, kind)
        if not fit or (_filled(row) == 1 and widest > 1 and fit < Fit.EXACT):
            continue
        words = _words(row, lookup)
        if best and best[0] > 1 and best[1].fit >= Fit.GLOSSED and index > best[1].start:
            break  # The rows since a sure header are data, and must not be passed over as titles.
        if best is None or (words, fit) > (best[0], best[1].fit):
            best = words, Header(row, index + 1, fit)
    if best is None:
        return _by_values(top, kind, lookup) if kind not in _LISTS else None
    return _with_second_line(sheet, best[1], kind, lookup)


def _with_second_line(sheet: Sheet, header: Header, kind: Kind | None, lookup: Lookup) -> Header:
    """Join a header of two lines, such as `Choices` above `1st`, `2nd`, `3rd`."""
    below = sheet.rows[header.start] if header.start < len(sheet.rows) else ()
    upper = header.cells + ("",) * (len(below) - len(header.cells))
    keys = [column for column, cell in enumerate(upper) if meaning(cell).role in _KEYS[kind]]
    if kind in _LISTS or len(below) != len(upper) or any(below[c] not in ("", upper[c]) for c in keys):
        return header
    lower = [cell for column, cell in enumerate(below) if cell and cell != upper[column]]
    gaps = any(cell and not upper[column] for column, cell in enumerate(below))
    if not gaps or not all(ordinal(cell) or lab_in(cell, lookup.labs) for cell in lower):
        return header
    cells, above = [], ""
    for column, cell in enumerate(below):
        above = upper[column] or above
        cells.append(f"{above} [{cell}]" if cell and cell != upper[column] else upper[column])
    return Header(tuple(cells), header.start + 1, header.fit)


def _by_values(top: list[tuple[int, Row]], kind: Kind | None, lookup: Lookup) -> Header | None:
    """With no word for the student's column, the roster shows where the data begins."""
    for position, (index, row) in enumerate(top):
        students = [cell for cell in row if lookup.starts_with_student(cell)]
        if not students:
            continue
        if position + 1 < len(top) and _students_across(row, top[position + 1][1], lookup):
            return Header(row, index + 1, Fit.NONE)
        if position and _is_header(top[position - 1][1], row.index(students[0]), students[0], lookup):
            return Header(top[position - 1][1], top[position - 1][0] + 1, Fit.NONE)
        # No header at all. Nothing above is passed over, since it may be a mistyped first student.
        return Header(("",) * max(len(row) for _, row in top), 0, Fit.NONE) if kind else None
    return None


def _students_across(row: Row, below: Row, lookup: Lookup) -> bool:
    corner = next(column for column, cell in enumerate(below) if cell)
    if corner >= len(row) or lookup.knows(row[corner]) or not lookup.labs.find(below[corner]):
        return False
    rest = list(filter(None, row[corner + 1 :]))
    return 2 * sum(bool(lookup.student(cell)) for cell in rest) > len(rest)


def _is_header(above: Row, column: int, student: str, lookup: Lookup) -> bool:
    """Whether the row above the first known student is a header, and not a student who is mistyped."""
    cell = above[column] if column < len(above) else ""
    if not cell or lab_in(cell, lookup.labs):
        return bool(_words(above, lookup))
    if cell.isdecimal() or lookup.roster.suggest(cell):
        return False
    if ordinal(cell):
        return True
    if _has_digit(student) and not lookup.roster.named(student):
        return not _has_digit(cell) or " " in cell
    return any(meaning(other).role or direction_of(other) or (ordinal(other) and len(other) > 3) for other in above)


def _has_digit(cell: str) -> bool:
    return any(char.isdecimal() for char in cell)


def kinds_of(sheet: Sheet, header: Header, lookup: Lookup) -> tuple[Kind, ...]:
    """The files that could have this header."""
    loose = [cell for cell in header.cells if cell and meaning(cell).fit in (Fit.NONE, Fit.PART)]
    labs = {cell: found for cell in loose if (found := lab_in(cell, lookup.labs))}
    roles = {meaning(cell).role for cell in header.cells if cell and cell not in labs}
    body = [cell for row in sheet.rows[header.start : header.start + 20] for cell in row if cell]
    form, graded = bool(roles & {"finished", "started"}), bool(roles & {"gpa", "grade_rank"})
    if any(direction_of(rest) == "score" for _, rest in labs.values()) and not form:
        return ("rankings",)
    if not roles & {"id", "student"} and ("capacity" in roles or ("lab" in roles and not roles & {"rank", "score"})):
        ranks = "capacity" not in roles and any(map(lookup.student, [*header.cells, *body]))
        return ("labs", "rankings") if ranks else ("labs",)
    if labs:
        spelt = any(ordinal(cell) and not is_number(cell) and not lookup.knows(cell) for cell in body)
        return ("choices",) if form or spelt or any(map(lookup.labs.find, body)) else ("choices", "rankings")
    if "choices" in roles or any(map(ordinal, loose)):
        return ("choices",)
    if "capacity" in roles:
        return ("labs",)
    if roles & {"rank", "score"} or any(map(direction_of, loose)):
        return ("rankings",) if "lab" in roles else ("choices",) if form else ("students", "rankings")
    if "lab" in roles:
        return ("students", "rankings") if graded else ("students", "choices", "rankings")
    if not graded and (form or any(lab in cell for cell in body for lab in lookup.known.labs if not is_number(lab))):
        return ("choices",)
    if graded or not lookup.known.students or (roles - {"id", "student", ""} and "" not in roles):
        return ("students",)
    return ("students", "rankings")
