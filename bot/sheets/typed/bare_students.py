"""Students typed or pasted without a header: an id, then a name, a grade and an address."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from bot.sheets.formats.grid import Row, clean
from bot.sheets.models import LastNumber
from bot.sheets.problems import Findings
from bot.sheets.tables.numbers import is_number
from bot.sheets.typed import words
from bot.sheets.typed.pasted import Line
from bot.texts import Text
from bot.texts.names import fold

_COLUMNS = [Text("sheet-head-id"), Text("sheet-head-name"), Text("sheet-head-gpa")]
_GRADE = re.compile(r"(?:(.*?)\s+)?(\d{1,3}[.．]\d+)")
_DECIMAL = re.compile(r"\d{1,3}[.,]\d+")


@dataclass
class _Student:
    line: Line
    id: str
    name: str
    grade: str
    email: str
    attached: bool  # the grade is a whole number one space after the name, so it may be a part of it

    def give_number_to_name(self) -> None:
        self.name, self.grade, self.attached = f"{self.name} {self.grade}", "", False


def split_students(
    lines: Sequence[Line], findings: Findings, last_number: LastNumber | None
) -> tuple[Row, dict[int, Row], Line | None]:
    """A header, each line's cells by its number, and the first line that ends in a number which may or may not be a
    grade. `last_number` settles those.
    """
    rows: dict[int, Row] = {}
    spaced: list[_Student] = []
    for line in lines:
        if "\t" in line.text or len(line.cells[0].split()) < 2:
            rows[line.number] = _delimited(line, findings)
        elif not words.has_digit(line.text.split()[0]):
            findings.problem(line.number, "sheet-typed-student", value=line.text.strip())
        elif student := _spaced(line):
            spaced.append(student)
        else:
            _refuse(line, findings)
    grades = [student.grade for student in spaced] + [row[2] for row in rows.values() if len(row) > 2]
    doubtful = _doubtful(spaced, grades, asked=last_number is not None)
    if last_number == "name":
        for student in doubtful:
            student.give_number_to_name()
    _check_numbers(spaced, findings)
    findings.check()

    if any(student.grade or student.email for student in spaced):
        findings.note("sheet-note-pasted")
    header: Row = ("student_id", "name", "grade_rank" if last_number == "grade_rank" else "gpa")
    if any(student.email for student in spaced):
        header += ("email",)
        rows = {n: (*row[:3], "", *row[3:]) if row[3:] and "@" not in row[3] else row for n, row in rows.items()}
    rows |= {s.line.number: (s.id, s.name, s.grade, s.email)[: len(header)] for s in spaced}
    return header, rows, doubtful[0].line if doubtful and last_number is None else None


def _refuse(line: Line, findings: Findings) -> None:
    findings.problem(line.number, "sheet-pasted-unclear", value=line.text.strip(), columns=_COLUMNS)


def _delimited(line: Line, findings: Findings) -> Row:
    row = line.cells
    if len(row) == 2 and len(row[1]) < 300 and (graded := _GRADE.fullmatch(row[1])):
        row = (row[0], graded[1] or "", graded[2])
    swapped = len(row) > 1 and not words.has_digit(row[0]) and re.fullmatch(r"\w*\d{3}\w*", row[1])
    if len(row) > 1 and (swapped or is_number(row[1]) or len(row[0].split()) > 1):
        findings.problem(line.number, "sheet-typed-student", value=", ".join(line.cells))
    return row


def _spaced(line: Line) -> _Student | None:
    text = clean(line.text)
    key, *rest = re.finditer(r"\S+", text)
    found: dict[str, re.Match[str]] = {}
    while rest:
        last = rest[-1][0]
        column = "email" if words.is_email(last) else "grade" if words.is_amount(last) or words.is_blank(last) else ""
        if not column or column in found:
            break
        found[column] = rest.pop()
    name = text[rest[0].start() : rest[-1].end()] if rest else ""
    doubled = text[key.end() :].startswith("  ")
    if name and (not words.is_name(name) or (doubled and "  " in name)):
        return None
    grade, email = found.get("grade"), found.get("email")
    attached = bool(grade and rest and grade[0].isdecimal() and grade.start() == rest[-1].end() + 1)
    student = _Student(
        line, key[0], name.rstrip(",，、").strip('"'), grade[0] if grade else "", email[0] if email else "", attached
    )
    if attached and doubled and any("  " in gap for gap in re.findall(r"\s+", line.text.lstrip())[1:]):
        student.give_number_to_name()  # the cell ends at the next two spaces
    return student


def _doubtful(students: list[_Student], grades: list[str], asked: bool) -> list[_Student]:
    """Settle the attached numbers that the name itself or the other rows explain, and return the rest."""
    attached = [student for student in students if student.attached]
    stems = {words.stem(student.name) for student in students} - {""}
    named = [student for student in attached if words.is_numbered(student.name) or fold(student.name) in stems]
    if not (asked and len(named) == len(attached)):
        for student in named:
            student.give_number_to_name()
    decimals = [float(text.replace(",", ".")) for text in map(fold, grades) if _DECIMAL.fullmatch(text)]
    plausible = 2 * max(decimals) if decimals else -1
    return [student for student in attached if student.attached and int(student.grade) > plausible]


def _check_numbers(students: list[_Student], findings: Findings) -> None:
    """A second number may be another column, such as a year. A lone one may be a second id."""
    stems = Counter(words.stem(student.name) for student in students if student.grade)
    widespread = stems.total() - stems[""] >= len(students) / 2 or any("  " in s.line.text for s in students)
    named = any(student.name and student.grade for student in students)
    for student in students:
        stem = words.stem(student.name) if student.grade else ""
        second = stem and widespread and not words.is_numbered(stem) and stems[stem] == 1
        lone = not student.name and student.grade.isdecimal() and not named and "  " not in student.line.text
        if second or lone:
            _refuse(student.line, findings)
