"""The roster."""

from __future__ import annotations

import re
from dataclasses import replace

from bot.sheets import limits
from bot.sheets.formats.grid import Row
from bot.sheets.header_words import Fit, direction_of, stated_direction, word
from bot.sheets.models import StudentRow
from bot.sheets.problems import some
from bot.sheets.tables.fields import Unique, label, note_unread, text
from bot.sheets.tables.numbers import is_number
from bot.sheets.tables.table import Table
from bot.texts.names import Directory, fold

_AS_FLOAT = re.compile(r"(\d+)[.,]0{1,2}")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?e\+\d+", re.IGNORECASE)
_DATE = re.compile(r"\d{4}-\d\d-\d\d(?: 00:00:00)?")
_DIGIT = re.compile(r"\d")


def read_students(table: Table) -> list[StudentRow]:
    findings = table.findings
    key = _id_column(table)
    table.drop_asides(key)
    names = _name_columns(table)
    grade, is_rank = _grade_column(table)
    email = table.use(table.pick("email", harmless=True), "sheet-use-email")
    track = table.use(_track_column(table), "sheet-use-track")
    numbers = table.numbers([] if grade is None else [grade], small=not is_rank and _is_gpa(table, grade))
    floats = all(_AS_FLOAT.fullmatch(cell) or cell.isdecimal() for cell in table.cells(key))
    _check_lone_cells(table, key)

    students, unique = [], Unique(table, "sheet-id-twice")
    tracks: dict[str, list[str]] = {}
    for number, row in table:
        student_id = _id(table, number, row, key, floats)
        name = " ".join(filter(None, (text(table, number, row, c, limits.MAX_PERSON_NAME) for c in names)))
        value = None if grade is None else table.number(number, row[grade], numbers.read, "sheet-not-a-number", grade)
        if grade is not None and value is not None and (value <= 0 if is_rank else value < 0):
            findings.problem(number, "sheet-grade-too-low", value=row[grade], column=table.title(grade))
        address = text(table, number, row, email, limits.MAX_EMAIL)
        gpa, rank = (None, value) if is_rank else (value, None)
        student = StudentRow(student_id, name[: limits.MAX_PERSON_NAME], gpa, rank, address)
        if student_id and unique.admits(number, student_id, student):
            students.append(student)
        if track is not None and table.lookup.known.lab_tracks:
            table.is_error(number, row[track])
        if student_id and (written := label(row, track)):
            tracks.setdefault(student_id, []).append(written)
    students = _with_tracks(table, students, tracks) if tracks else students

    if floats and (example := next(filter(_AS_FLOAT.fullmatch, table.cells(key)), None)):
        findings.note("sheet-note-float-ids", value=example)
    if grade is None and students:
        findings.note("sheet-note-no-grades")
    elif ungraded := [student.id for student in students if student.grade is None]:
        findings.note("sheet-note-ungraded", students=some(ungraded))
    absent = {"gpa": grade is None, "grade_rank": grade is None, "name": not names, "email": email is None}
    note_unread(table, tuple(role for role, missing in absent.items() if missing))
    return students


def _track_column(table: Table) -> int | None:
    """Of several, such as a course and a major: the one that the labs name, then `track` itself, then the finest."""
    named = {fold(track) for track in _named_by_labs(table)}

    def merit(column: int) -> tuple[int, bool, int]:
        values = set(map(fold, table.cells(column)))
        return len(values & named), bool(values) and word(table.header[column]) in ("track", "トラック"), len(values)

    return max(table.ruled("track", "tracks"), key=merit, default=None)


def _named_by_labs(table: Table) -> list[str]:
    return [track for entries in table.lookup.known.lab_tracks.values() for entry in entries for track in entry.tracks]


def _with_tracks(table: Table, students: list[StudentRow], tracks: dict[str, list[str]]) -> list[StudentRow]:
    """One spelling for each track: the one that the round has already, or else the first."""
    known = Directory(_named_by_labs(table))

    def plain(track: str) -> str:
        return fold(track).rstrip(".。")

    spelling = {plain(track): track for track in (*table.lookup.known.tracks.values(), *_named_by_labs(table))}

    def spelt(track: str) -> str:
        return track and (known.find(track) or spelling.setdefault(plain(track), track))

    if several := [student for student, found in tracks.items() if len(set(map(plain, found))) > 1]:
        table.findings.note("sheet-note-several-tracks", students=some(several))
    return [replace(student, track=spelt(tracks.get(student.id, [""])[0])) for student in students]


def _id_column(table: Table) -> int:
    column = table.pick("id")
    if column is not None and table.is_form_id(column):
        column = None
    if column is None and not table.unknown():
        column = table.pick("student")
    if column is None:
        # `No.` may be the id or may just count the rows; the second is likelier when another column could be the id.
        doubt = bool(table.unknown())
        column = table.only([c for c in table.having("counter", "student") if not (doubt and table.is_counter(c))])
    if column is None:
        table.findings.refuse(table.start, "sheet-no-id-column", headers=some(filter(None, table.header), 8))
    table.use(column, "sheet-use-id")
    return column


def _id(table: Table, number: int, row: Row, column: int, floats: bool) -> str:
    student_id = text(table, number, row, column, limits.MAX_ID)
    if not row[column]:
        table.findings.problem(number, "sheet-no-student")
    elif _ROUNDED.fullmatch(student_id) or (table.sheet.name and _DATE.fullmatch(student_id)):
        table.findings.problem(number, "sheet-mangled-id", value=student_id)
        return ""
    elif floats and (whole := _AS_FLOAT.fullmatch(student_id)):
        return whole[1]
    return student_id


def _check_lone_cells(table: Table, key: int) -> None:
    """A heading between the rows, or a sentence under them, is not a student."""
    lone = [(number, row[key]) for number, row in table if row[key] and row.count("") == table.width - 1]
    full = [row[key] for row in table.rows if row[key] and row.count("") < table.width - 1] if lone else []
    if full and all(_DIGIT.search(cell) and " " not in cell for cell in full):
        plain = all(cell.isascii() for cell in full)
        for number, cell in lone:
            if " " in cell or not _DIGIT.search(cell) or (plain and re.search(r"[ぁ-鿿]", cell)):
                table.findings.problem(number, "sheet-not-an-id", value=cell)


def _name_columns(table: Table) -> list[int]:
    parts = [table.pick(role, harmless=True) for role in ("surname", "given")]
    whole = table.pick("name", harmless=True)
    if whole is None:
        whole = table.pick("student", harmless=True)
    if whole is not None and (whole in table.filled or parts == [None, None]):
        parts = [whole, parts[0] if parts[1] is None else None]  # `Name` beside `Surname` is a given name
    columns = sorted(column for column in parts if column is not None)
    for column in columns:
        table.use(column, "sheet-use-name")
    return columns


def _is_gpa(table: Table, column: int | None) -> bool:
    return column is not None and table.meanings[column].role == "gpa"


def _grade_column(table: Table) -> tuple[int | None, bool]:
    """The one column that orders the students, and whether low is good in it."""
    picks = [column for role in ("gpa", "grade_rank") if (column := table.pick(role)) is not None]
    sure = [column for column in picks if column in table.filled and table.meanings[column].fit > Fit.WEAK]
    if len(sure) == 2:
        table.findings.note("sheet-note-two-grades", used=table.title(sure[0]), other=table.title(sure[1]))
    column = sure[0] if sure else None
    if column is None:
        loose = table.having("rank", "score", "gpa")
        column = table.only([other for other in loose if table.share(other, is_number) > 0.5])
    if column is None:
        return table.use(next((c for c in picks if c not in table.filled), None), "sheet-use-empty"), False
    header, role = table.header[column], table.meanings[column].role
    by_role = {"gpa": "score", "grade_rank": "rank"}.get(role)
    is_rank = (stated_direction(header) or by_role or direction_of(header)) == "rank"
    table.use(column, "sheet-use-grade-rank" if is_rank else "sheet-use-gpa")
    if not sure:
        table.findings.note("sheet-note-read-as", column=table.title(column), use=table.used[column])
    return column, is_rank
