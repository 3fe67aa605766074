"""A department's files, as the command line finds them."""

from __future__ import annotations

import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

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
from bot.sheets.readers.choice_grids import Told
from bot.sheets.readers.file import Options, lab_named, read_content
from bot.sheets.readers.groups import with_supervisors
from bot.sheets.readers.scores import merge
from bot.sheets.tables.lookup import Lookup
from bot.texts import Text
from bot.texts.names import fold
from engine import Department, Goal, Split

_OTHER_NAMES_FOR_CAPS = ("professors", "lecturers", "advisors", "advisers", "staff", "faculty", "教員", "指導教員")


@dataclass(frozen=True)
class Folder:
    labs: list[LabRow]
    students: list[StudentRow]
    choices: dict[str, list[str]] = field(default_factory=dict)
    rankings: dict[str, Ranking] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)  # each begins with its file's name
    ties: dict[str, list[int]] = field(default_factory=dict)

    def department(self, seed: str = "0", split: Split = "lottery", goal: Goal = "mean") -> Department:
        # Labs that share a ranking share its scores, which the engine then checks and sorts only once.
        distinct = {id(ranking): ranking for ranking in self.rankings.values()}
        scores = {
            key: {student: -float(place) for place, tier in enumerate(ranking.tiers) for student in tier}
            for key, ranking in distinct.items()
        }
        lab_tracks = {lab.name: lab.tracks for lab in self.labs if lab.tracks}
        return Department(
            capacities={lab.name: lab.capacity for lab in self.labs},
            grades={student.id: student.grade for student in self.students},
            choices=self.choices,
            scores={lab: scores[id(ranking)] for lab, ranking in self.rankings.items()},
            refused={lab: frozenset(ranking.refused) for lab, ranking in self.rankings.items() if ranking.refused},
            minimums={lab.name: lab.minimum for lab in self.labs if lab.minimum},
            seed=seed,
            split=split,
            groups={lab.name: lab.group for lab in self.labs if lab.group},
            group_capacities={lab.group: lab.group_capacity for lab in self.labs if lab.group_capacity is not None},
            group_minimums={lab.group: lab.group_minimum for lab in self.labs if lab.group_minimum},
            tracks={student.id: student.track for student in self.students if student.track and lab_tracks},
            lab_tracks=lab_tracks,
            ties=self.ties,
            goal=goal,
        )


def read_folder(
    folder: Path,
    direction: Direction | None = None,
    encoding: str | None = None,
    *,
    need_choices: bool = True,
    choices_are: Direction | None = None,
) -> Folder:
    """Read every file, or raise one `UnreadableError` with the problems of them all."""
    files = _Files(folder, Options(direction, Told(choices_are)), encoding)
    supervisors_path = files.find("supervisors", needed=False)
    files.options = replace(files.options, complete=supervisors_path is None)
    choices_path, rankings_path = files.find("choices", needed=need_choices), files.find("rankings", needed=False)
    seen = _glimpse(choices_path) + _glimpse(rankings_path)
    labs_path, roster = files.find("labs"), _Files(folder, files.options, encoding)
    students = roster.read(roster.find("students"), "students", Lookup(KnownNames(), seen)).students
    tracks = {student.id: student.track for student in students if student.track}
    if tracks:  # The tracks that the labs name tell which column of the roster holds them.
        draft = _Files(folder, files.options, encoding).read(labs_path, "labs", Lookup(KnownNames(tracks=tracks), seen))
        if named := {lab.name: lab.tracks for lab in draft.labs if lab.tracks}:
            roster, lookup = _Files(folder, files.options, encoding), Lookup(KnownNames(lab_tracks=named), seen)
            students = roster.read(roster.find("students"), "students", lookup).students
            tracks = {student.id: student.track for student in students if student.track}
    labs = files.read(labs_path, "labs", Lookup(KnownNames(tracks=tracks), seen, has_roster=bool(students))).labs
    files.include(roster)  # The labs need the students' tracks, but are reported on first.
    files.check()  # Against a faulty roster, every other row would look wrong.

    emails = {student.id: student.email for student in students if student.email}
    known = KnownNames(
        labs=[lab.name for lab in labs],
        students={student.id: student.name for student in students},
        emails=emails,
        professors={lab.name: lab.professor for lab in labs if lab.professor},
        tracks=tracks,
        lab_tracks={lab.name: lab.tracks for lab in labs if lab.tracks},
    )
    if supervisors_path:
        labs = files.read_caps(supervisors_path, labs, known)
        files.check()
    lookup = Lookup(replace(known, groups={lab.name: lab.group for lab in labs if lab.group}))
    choices = files.read(choices_path, "choices", lookup)
    if rankings_path and rankings_path.is_dir():
        rankings = files.read_per_lab(rankings_path, lookup)
    else:
        rankings = files.read(rankings_path, "rankings", lookup).rankings
    files.check()
    return Folder(labs, students, choices.choices, rankings, files.notes, choices.ties)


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
    def __init__(self, folder: Path, options: Options, encoding: str | None) -> None:
        self._folder, self.options, self._encoding = folder, options, encoding
        self._paths = _entries(folder)
        self._errors: list[UnreadableError] = []
        self.notes: list[Text] = []

    def _findings(self, path: Path) -> Findings:
        return Findings(unicodedata.normalize("NFC", path.relative_to(self._folder).as_posix()))

    def _keep(self, findings: Findings) -> None:
        if findings.total:
            self._errors.append(UnreadableError(findings.problems, findings.total))
        self.notes.extend(map(findings.about_file, findings.notes))

    def include(self, other: _Files) -> None:
        self._errors += other._errors
        self.notes += other.notes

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
        starts = (kind[:4], *(_OTHER_NAMES_FOR_CAPS if kind == "supervisors" and not found else ()))
        alike = [path for path in self._paths if fold(path.stem).startswith(starts) and path not in found]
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
            reading = read_content(path.name, content, lookup, findings, kind, lab, self.options, self._encoding)
            if kind in ("labs", "students") and not (reading.labs or reading.students):
                findings.refuse(None, "sheet-no-rows")
        except UnreadableError as error:
            self._errors.append(type(error)(error.problems, error.total))  # without the traceback, which holds the rows
            return Reading(kind)
        self.notes.extend(map(self._findings(path).about_file, reading.notes))
        return reading

    def read_caps(self, path: Path, labs: list[LabRow], known: KnownNames) -> list[LabRow]:
        supervisors = self.read(path, "supervisors", Lookup(known, "\n".join(known.professors.values()))).supervisors
        self.check()
        try:
            return with_supervisors(labs, supervisors)
        except UnreadableError as error:
            raise UnreadableError(list(map(self._findings(path).about_file, error.problems)), error.total) from None

    def read_per_lab(self, folder: Path, lookup: Lookup) -> dict[str, Ranking]:
        rankings: dict[str, Ranking] = {}
        sources: dict[str, Path] = {}
        for path in _entries(folder):
            findings = self._findings(path)
            lab = lab_named(path.stem, lookup) or lab_named(path.stem, lookup.with_groups)
            if lab is None and not _is_table(path):
                findings.note("sheet-note-not-read")
            elif lab is None:
                lookup.with_groups.unknown_lab(None, path.stem, findings)
            elif sources.setdefault(lab, path) != path:
                findings.problem(None, "sheet-two-files", files=[sources[lab].name, path.name])
            else:
                found = self.read(path, "rankings", lookup, lab).rankings
                if strangers := found.keys() - lookup.with_groups.labs_of(lab):
                    findings.problem(None, "sheet-other-labs", labs=some(sorted(strangers)))
                merge(rankings, found, lookup, findings)
            self._keep(findings)
        return rankings


def _content(path: Path, findings: Findings) -> bytes:
    try:
        if path.stat().st_size > MAX_FILE:
            findings.refuse(None, "sheet-too-large", limit=MAX_FILE // MEGABYTE)
        return path.read_bytes()
    except OSError as error:
        findings.refuse(None, "sheet-cannot-open", cause=error.strerror or "")
