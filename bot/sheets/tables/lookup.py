"""The labs and the roster that files are read against."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from functools import cached_property

from bot.sheets.models import KnownNames
from bot.sheets.problems import Findings
from bot.texts import Text
from bot.texts.names import Directory, Roster, as_number, fold

NUMBERING = re.compile(r"^(\d{1,5})[.)] +")


class Lookup:
    """Built once for all the files of a folder. `elsewhere` is text from the others, before any name is known."""

    def __init__(self, known: KnownNames, elsewhere: str = "", *, has_roster: bool = False) -> None:
        self.has_roster = has_roster or bool(known.students)  # then a track that no student has is a mistake
        self.members: dict[str, list[str]] = {}  # the labs of each group that stands among `labs`
        self.known, self._elsewhere = known, elsewhere
        self.labs = Directory(known.labs)
        self.roster = Roster(known.students)

    @cached_property
    def _by_email(self) -> dict[str, str]:
        uses = Counter(map(fold, self.known.emails.values()))
        return {fold(email): student for student, email in self.known.emails.items() if uses[fold(email)] == 1}

    @cached_property
    def tracks(self) -> Directory:
        return Directory(filter(None, self.known.tracks.values()))

    @cached_property
    def with_groups(self) -> Lookup:
        """For rankings, where a group may stand in place of a lab. A lab's name wins."""
        members: dict[str, list[str]] = {}
        for lab, group in self.known.groups.items():
            if group and not self.labs.find(group):
                members.setdefault(group, []).append(lab)
        wider = Lookup(replace(self.known, labs=[*self.known.labs, *members]))
        wider.members = members
        return wider

    def labs_of(self, name: str | None) -> list[str]:
        return self.members.get(name, [name]) if name else []

    @cached_property
    def longest_lab(self) -> int:
        return max(map(len, self.known.labs), default=0)

    def student(self, cell: str) -> str | None:
        return self.roster.find(cell) or (self._by_email.get(fold(cell)) if "@" in cell else None)

    def starts_with_student(self, cell: str) -> bool:
        """Also true of a line of an ordered list: `0071 = 0072`, `3. 0073`."""
        return bool(cell and (self.student(cell) or self.student(NUMBERING.sub("", fold(cell)).partition("=")[0])))

    def knows(self, cell: str) -> bool:
        return bool(self.labs.find(cell) or self.student(cell))

    def has_seen(self, cell: str) -> bool:
        """Whether a spelling is borne out, which tells a right decoding from a garbled one."""
        return self.knows(cell) or (len(cell) > 1 and cell in self._elsewhere)

    def unknown_lab(self, row: int | None, cell: str, findings: Findings) -> None:
        near = self.labs.suggest(cell) if findings.would_show(row) else None
        advice = Text("sheet-did-you-mean", name=near) if near else Text("sheet-check-labs")
        findings.problem(row, "sheet-unknown-lab", value=cell, advice=advice)


class StudentFinder:
    """Finds the students of one file, and keeps track of the ids that it had to fix."""

    def __init__(self, lookup: Lookup, findings: Findings) -> None:
        self._lookup, self._findings = lookup, findings
        self._found: dict[str, str] = {}
        self._first_rows: dict[str, int] = {}

    def find(self, row: int, cell: str) -> str | None:
        if student := self._found.get(cell):
            return student
        if student := self._lookup.student(cell):
            self._found[cell], self._first_rows[cell] = student, row
        elif not cell:
            self._findings.problem(row, "sheet-no-student")
        elif self._lookup.roster.is_shared(cell):
            self._findings.problem(row, "sheet-several-students", value=cell)
        else:
            near = self._lookup.roster.suggest(cell) if self._findings.would_show(row) else None
            advice = Text("sheet-did-you-mean", name=near) if near else Text("sheet-check-roster")
            self._findings.problem(row, "sheet-unknown-student", value=cell, advice=advice)
        return student

    def finish(self) -> None:
        corrected = [
            (cell, student)
            for cell, student in self._found.items()
            if cell != student and as_number(cell) and fold(cell) != fold(student)
        ]
        if not corrected:
            return
        self._findings.note("sheet-note-zeros", count=len(corrected), value=corrected[0][0], student=corrected[0][1])
        # In a file that drops zeros, `7` may be student 7 or what is left of student 007.
        for cell, row in self._first_rows.items():
            if not cell.startswith("0") and self._lookup.roster.is_shared(cell):
                self._findings.problem(row, "sheet-several-students", value=cell)
