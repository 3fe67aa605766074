"""Labs or students typed into a message, one a line."""

from __future__ import annotations

import csv
import re
from collections import Counter
from typing import Literal

from bot.sheets.cells import Row, Sheet, clean
from bot.sheets.findings import Findings, some
from bot.sheets.headers import Fit, meaning
from bot.sheets.lookup import Lookup
from bot.sheets.names import fold
from bot.sheets.numbers import is_number
from bot.sheets.reader import read_table
from bot.sheets.rows import Known, Reading
from bot.sheets.table import Table

_HEADERS = {"labs": ("lab", "capacity", "professor"), "students": ("student_id", "name", "gpa")}
_KEYS = {"labs": ("lab", "capacity"), "students": ("id",)}
_BULLET = re.compile(r"^(?:[-*•]|\d{1,3}[.)]) +|^・")
_SEATS = re.compile(r"(.+?)[:：]?\s+(-?\d[\d.]*[名人]?)(?:\s+((?:Prof|Dr)\b.*|.*(?:教授|先生|講師|助教)))?")
_NUMBERED_NOUN = re.compile(
    r"(?:^|\b)(?:lab|laboratory|group|team|room|unit|seminar|project|no\.?)$|^(?:研究室|ゼミ|班)$"
)
_GRADE = re.compile(r"(?:(.*?)\s+)?(\d{1,3}[.．]\d+)")


def read_typed(kind: Literal["labs", "students"], text: str) -> Reading:
    """Lines as `Optics, 11, Prof. A` or `02401, Name, 3.2`; under a header, any columns that a file may have."""
    findings = Findings("")
    lines = [line if line.strip() else "" for line in text.splitlines()]
    if not any(lines):
        findings.refuse(None, "sheet-no-rows")
    rows = [_cells(number, line, findings) for number, line in enumerate(lines, 1)]
    first = next((index for index, row in enumerate(rows) if row), 0)
    spaced = tuple(rows[first][0].split()) if len(rows[first]) == 1 else ()
    if _is_header(rows[first], kind) and (len(rows[first]) > 1 or not _is_header(spaced, kind, every=True)):
        header, start = rows[first], first + 1
        if len(header) == 1:  # `Labs:` above the lines is a caption
            header, rows = _plain(kind, [(), *rows[start:]], findings, first)
    else:
        start = first + 1 if _is_header(spaced, kind, every=True) else 0
        if start and [meaning(cell).role for cell in spaced] != [
            meaning(c).role for c in _HEADERS[kind][: len(spaced)]
        ]:
            header, rows = spaced, [tuple(row[0].split()) if len(row) == 1 else row for row in rows]
        else:
            header, rows = _plain(kind, rows[start:], findings, start)
    reading = read_table(Table(Sheet(rows), header, start, Lookup(Known()), findings), kind)
    if not (reading.labs or reading.students):
        findings.refuse(None, "sheet-no-rows")
    return reading


def _cells(number: int, line: str, findings: Findings) -> Row:
    delimiter = next((mark for mark in "\t;" if mark in line), ",")
    if delimiter == ",":
        line = re.sub(r'("[^"]*")|[，、､；]', lambda found: found[1] or ",", line)
    try:
        row = tuple(map(clean, next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])))
    except csv.Error:
        findings.refuse(number, "sheet-open-quote")
    return row if any(row) else ()


def _is_header(row: Row, kind: str, *, every: bool = False) -> bool:
    meanings = [meaning(cell) for cell in row]
    if any(map(is_number, row)) or (every and (len(row) < 2 or not all(found.role for found in meanings))):
        return False
    sure = [found for found in meanings if found.fit is not Fit.PART or len(row) > 1]
    captions = ("student",) if kind == "students" else ()
    weak_alone = len(row) == 1 and kind == "labs" and meanings[0].fit < Fit.EXACT
    return not weak_alone and any(found.role in _KEYS[kind] + captions for found in sure)


def _plain(kind: str, rows: list[Row], findings: Findings, skipped: int) -> tuple[Row, list[Row]]:
    rows = [()] * skipped + rows
    return _HEADERS[kind], _labs(rows, findings) if kind == "labs" else _students(rows, findings)


def _labs(rows: list[Row], findings: Findings) -> list[Row]:
    rows = [(_BULLET.sub("", row[0]), *row[1:]) if row else row for row in rows]
    splits = [_SEATS.fullmatch(row[0]) if len(row) == 1 and len(row[0]) < 300 else None for row in rows]
    stems = Counter(fold(split[1]) for split in splits if split)
    whole, parted = [], []
    for index, (row, split) in enumerate(zip(rows, splits, strict=True)):
        # The number in `Lab 2`, or in `Optics 1` beside `Optics 2`, belongs to the name.
        numbered = split and (stems[fold(split[1])] > 1 or _NUMBERED_NOUN.fullmatch(fold(split[1])))
        if split and not numbered:
            rows[index] = (split[1], split[2], split[3] or "")
            parted.append(row[0])
        elif len(row) == 1 and re.search(r"\d", row[0]):
            whole.append(row[0])
        elif len(row) > 2 and is_number(row[2]) and is_number(row[1]):
            findings.problem(index + 1, "sheet-typed-lab", value=", ".join(row))
    if whole:
        findings.note("sheet-note-number-in-name", lines=some(whole))
    if parted:
        findings.note("sheet-note-number-is-capacity", lines=some(parted))
    return rows


def _students(rows: list[Row], findings: Findings) -> list[Row]:
    for index, row in enumerate(rows):
        if len(row) == 1:
            row = tuple(row[0].split(maxsplit=1))
            if len(row) > 1 and not re.search(r"\d", row[0]):
                findings.problem(index + 1, "sheet-typed-student", value=rows[index][0])
                continue
        if len(row) == 2 and len(row[1]) < 300 and (graded := _GRADE.fullmatch(row[1])):
            row = (row[0], graded[1] or "", graded[2])
        swapped = len(row) > 1 and not re.search(r"\d", row[0]) and re.fullmatch(r"\w*\d{3}\w*", row[1])
        if len(row) > 1 and (swapped or is_number(row[1]) or len(row[0].split()) > 1):
            findings.problem(index + 1, "sheet-typed-student", value=", ".join(rows[index]))
        rows[index] = row
    return rows
