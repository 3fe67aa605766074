"""A department's four files, as the command line finds them."""

from __future__ import annotations

import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from bot.sheets.formats.detect import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from bot.sheets.limits import MAX_FILE, MEGABYTE, PROBLEMS_SHOWN
from bot.sheets.models import (
    Direction,
    DirectionUnclearError,
    Kind,
    KnownNames,
    LabRow,
    Ranking,
    Reading,
    StudentRow,
    UnreadableError,
)
from bot.sheets.problems import Findings, some
from bot.sheets.readers.file import lab_named, read_content
from bot.sheets.tables.lookup import Lookup
from bot.texts import Text
from bot.texts.names import fold

if TYPE_CHECKING:
    from engine import Department, Split


@dataclass(frozen=True)
class Folder:
    labs: list[LabRow]
    students: list[StudentRow]
    choices: dict[str, list[str]] = field(default_factory=dict)
    rankings: dict[str, Ranking] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)  # each begins with its file's name

    def department(self, seed: str = "0", split: Split = "lottery") -> Department:
        from engine import Department

        return Department(
            capacities={lab.name: lab.capacity for lab in self.labs},
            grades={student.id: student.grade for student in self.students},
            choices=self.choices,
            scores={
                lab: {student: -float(place) for place, tier in enumerate(ranking.tiers) for student in tier}
                for lab, ranking in self.rankings.items()
            },
            refused={lab: frozenset(ranking.refused) for lab, ranking in self.rankings.items() if ranking.refused},
            minimums={lab.name: lab.minimum for lab in self.labs if lab.minimum},
            seed=seed,
            split=split,
        )


def read_folder(
    folder: Path, direction: Direction | None = None, encoding: str | None = None, *, need_choices: bool = True
) -> Folder:
    """Read every file, or raise one `UnreadableError` with the problems of them all."""
    files = _Files(folder, direction, encoding)
    choices_path, rankings_path = files.find("choices", needed=need_choices), files.find("rankings", needed=False)
    nothing = Lookup(KnownNames(), _glimpse(choices_path) + _glimpse(rankings_path))
    labs = files.read(files.find("labs"), "labs", nothing).labs
    students = files.read(files.find("students"), "students", nothing).students
    files.check()  # Against a faulty roster, every other row would look wrong.

    emails = {student.id: student.email for student in students if student.email}
    lookup = Lookup(KnownNames([lab.name for lab in labs], {student.id: student.name for student in students}, emails))
    choices = files.read(choices_path, "choices", lookup).choices
    if rankings_path and rankings_path.is_dir():
        rankings = files.read_per_lab(rankings_path, lookup)
    else:
        rankings = files.read(rankings_path, "rankings", lookup).rankings
    files.check()
    return Folder(labs, students, choices, rankings, files.notes)


def _glimpse(path: Path | None) -> str:
    """The names that can be seen without knowing an encoding: in a UTF-8 file, or as the names of files."""
    if path and path.is_dir():
        return unicodedata.normalize("NFC", "\n".join(entry.stem for entry in _entries(path)))
    if path and path.suffix.lower() in TEXT_SUFFIXES:
        with suppress(OSError), path.open("rb") as file:
            return file.read(50_000).decode(errors="replace")
    return ""


def _is_table(path: Path) -> bool:
    return path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES


def _entries(folder: Path) -> list[Path]:
    """What a person sees in a folder: no hidden files, and no locks left by Excel."""
    try:
        paths = sorted(folder.iterdir())
    except OSError:
        Findings(str(folder)).refuse(None, "sheet-no-folder")
    return [
        p for p in paths if not p.name.startswith((".", "~$")) and p.name.lower() not in ("thumbs.db", "desktop.ini")
    ]


class _Files:
    def __init__(self, folder: Path, direction: Direction | None, encoding: str | None) -> None:
        self._folder, self._direction, self._encoding = folder, direction, encoding
        self._paths = _entries(folder)
        self._errors: list[UnreadableError] = []
        self.notes: list[Text] = []

    def _findings(self, path: Path) -> Findings:
        return Findings(unicodedata.normalize("NFC", path.relative_to(self._folder).as_posix()))

    def _keep(self, findings: Findings) -> None:
        if findings.total:
            self._errors.append(UnreadableError(findings.problems, findings.total))
        self.notes.extend(map(findings.about_file, findings.notes))

    def check(self) -> None:
        if self._errors:
            unclear = all(isinstance(error, DirectionUnclearError) for error in self._errors)
            problems = [problem for error in self._errors for problem in error.problems][:PROBLEMS_SHOWN]
            total = sum(error.total for error in self._errors)
            raise (DirectionUnclearError if unclear else UnreadableError)(problems, total)

    def find(self, kind: Kind, *, needed: bool = True) -> Path | None:
        findings = Findings(str(self._folder))
        named = [path for path in self._paths if fold(path.stem) == kind]
        found = [path for path in named if _is_table(path) or (kind == "rankings" and path.is_dir())]
        alike = [path for path in self._paths if fold(path.stem).startswith(kind[:4]) and path not in found]
        if len(found) > 1:
            findings.problem(None, "sheet-two-files", files=some(path.name for path in found))
        elif not found and (needed or named or any(fold(path.stem) == kind[:-1] for path in alike)):
            findings.problem(None, "sheet-missing-file", name=kind)
        elif unread := [path.name for path in alike if _is_table(path) or path.is_dir()]:
            findings.note("sheet-note-unread-files", files=some(unread), name=kind)
        self._keep(findings)
        return found[0] if len(found) == 1 else None

    def read(self, path: Path | None, kind: Kind, lookup: Lookup, lab: str | None = None) -> Reading:
        if path is None:
            return Reading(kind)
        findings = self._findings(path)
        try:
            content = _content(path, findings)
            reading = read_content(path.name, content, lookup, findings, kind, lab, self._direction, self._encoding)
            if kind in ("labs", "students") and not (reading.labs or reading.students):
                findings.refuse(None, "sheet-no-rows")
        except UnreadableError as error:
            self._errors.append(type(error)(error.problems, error.total))  # without the traceback, which holds the rows
            return Reading(kind)
        self.notes.extend(map(self._findings(path).about_file, reading.notes))
        return reading

    def read_per_lab(self, folder: Path, lookup: Lookup) -> dict[str, Ranking]:
        rankings: dict[str, Ranking] = {}
        sources: dict[str, Path] = {}
        for path in _entries(folder):
            findings = self._findings(path)
            lab = lab_named(path.stem, lookup)
            if lab is None and not _is_table(path):
                findings.note("sheet-note-not-read")
            elif lab is None:
                lookup.unknown_lab(None, path.stem, findings)
            elif sources.setdefault(lab, path) != path:
                findings.problem(None, "sheet-two-files", files=[sources[lab].name, path.name])
            else:
                found = self.read(path, "rankings", lookup, lab).rankings
                if strangers := found.keys() - {lab}:
                    findings.problem(None, "sheet-other-labs", labs=some(sorted(strangers)))
                rankings.update(found)
            self._keep(findings)
        return rankings


def _content(path: Path, findings: Findings) -> bytes:
    try:
        if path.stat().st_size > MAX_FILE:
            findings.refuse(None, "sheet-too-large", limit=MAX_FILE // MEGABYTE)
        return path.read_bytes()
    except OSError as error:
        findings.refuse(None, "sheet-cannot-open", cause=error.strerror or "")
