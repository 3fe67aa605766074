"""One file in, one `Reading` out: picks the sheet and the kind, and hands the table to that kind's reader."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

from bot.sheets.formats.detect import open_sheets
from bot.sheets.formats.grid import Sheet
from bot.sheets.header_words import Fit, lab_in, word
from bot.sheets.limits import MAX_UPLOAD, MEGABYTE
from bot.sheets.models import ALL_KINDS, Direction, Kind, KnownNames, Reading, UnreadableError
from bot.sheets.problems import Findings, short, some
from bot.sheets.readers.choice_grids import Told
from bot.sheets.readers.choices import read_choices
from bot.sheets.readers.labs import read_labs
from bot.sheets.readers.rankings import read_rankings
from bot.sheets.readers.scores import merge
from bot.sheets.readers.students import read_students
from bot.sheets.readers.supervisors import holds_supervisors, read_supervisors
from bot.sheets.tables.find_header import Header, find_header, kinds_of
from bot.sheets.tables.lookup import Lookup
from bot.sheets.tables.table import Table
from bot.texts import Text

Candidate = tuple[Sheet, Header]
_RULE_FIELDS = {
    "sheet-use-group": ("group",),
    "sheet-use-group-capacity": ("group_capacity",),
    "sheet-use-group-minimum": ("group_minimum",),
    "sheet-use-supervisor-capacity": ("group", "group_capacity"),
    "sheet-use-supervisor-minimum": ("group", "group_minimum"),
    "sheet-use-tracks": ("tracks",),
    "sheet-use-track": ("track",),
}


@dataclass(frozen=True)
class Options:
    """What is known besides the file."""

    direction: Direction | None = None  # of rankings
    choices: Told = field(default_factory=Told)
    complete: bool = True  # no other labs or caps will join those in the file


def read_file(
    name: str,
    content: bytes,
    known: KnownNames,
    kind: Kind | None = None,
    lab: str | None = None,
    direction: Direction | None = None,
    encoding: str | None = None,
    choices_are: Direction | None = None,
) -> Reading:
    """Read an upload, or raise `UnreadableError`.

    Without `kind` the header decides. `lab`, a lab or a group, owns a ranking that names none itself. `direction`
    and `encoding` settle only what the file leaves open. `choices_are` holds for any numbers in a file of choices.
    """
    findings = Findings(unicodedata.normalize("NFC", name))
    if len(content) > MAX_UPLOAD:
        findings.refuse(None, "sheet-too-large", limit=MAX_UPLOAD // MEGABYTE)
    options = Options(direction, Told(choices_are, direction))
    reading = read_content(name, content, Lookup(known), findings, kind, lab, options, encoding)
    if not (reading.labs or reading.students or reading.choices or reading.rankings or reading.supervisors):
        if causes := [note for note in reading.notes if note.key in ("sheet-no-caps", "sheet-note-all-shut")]:
            raise UnreadableError([findings.about_file(causes[0])])
        findings.refuse(None, "sheet-no-rows")
    return reading


def read_content(
    name: str,
    content: bytes,
    lookup: Lookup,
    findings: Findings,
    kind: Kind | None,
    lab: str | None,
    options: Options,
    encoding: str | None,
) -> Reading:
    sheets = open_sheets(name, content, encoding, lookup.has_seen, findings)
    stem = PurePosixPath(name).stem
    if kind is None and lab is None and holds_supervisors(sheets, stem, lookup):
        kind = "supervisors"
    if kind not in (None, "rankings") or not (wider := lookup.with_groups).members:
        return _read_sheets(sheets, stem, lookup, findings, kind, lab, options)
    if kind and any(wider.labs.find(sheet.name) in wider.members for sheet in sheets) and len(sheets) > 1:
        return _read_sheets(sheets, stem, wider, findings, kind, lab, options)
    # Groups are often called `A` or `1`, or after a professor, so they are tried only where the labs alone fail.
    try:
        return _read_sheets(sheets, stem, lookup, findings.copy(), kind, lab, options)
    except UnreadableError:
        if not (kind or lab or _kind(sheets, stem, wider, findings.copy()) == "rankings"):
            raise
    return _read_sheets(sheets, stem, wider, findings, "rankings", lab, options)


def _read_sheets(
    sheets: list[Sheet],
    stem: str,
    lookup: Lookup,
    findings: Findings,
    kind: Kind | None,
    lab: str | None,
    options: Options,
) -> Reading:
    if lab is not None:
        kind, given, lab = kind or "rankings", lab, lookup.labs.find(lab)
        if lab is None:
            lookup.unknown_lab(None, given, findings)
            findings.check()
    kind = kind or _kind(sheets, stem, lookup, findings)
    if kind in ("choices", "rankings") and not (lookup.known.labs and lookup.known.students):
        findings.refuse(None, "sheet-import-order")
    candidates = _candidates(sheets, kind, lookup, findings)
    if kind == "rankings" and len(candidates) > 1:
        owners = [lab_named(sheet.name, lookup) for sheet, _ in candidates]
        if all(owners) and len(set(owners)) == len(owners):
            if unread := [s.name for s in sheets if all(s is not sheet for sheet, _ in candidates)]:
                findings.note("sheet-note-other-sheets", sheets=some(unread))
            return _sheet_per_lab(candidates, lookup, findings, options.direction)
        for (sheet, _), owner in zip(candidates, owners, strict=True):
            if any(owners) and not owner and lookup.labs.suggest(sheet.name):
                lookup.unknown_lab(None, sheet.name, findings)
        findings.check()
    sheet, header = candidates[0]
    if any(other.rows != sheet.rows for other, _ in candidates):
        findings.refuse(None, "sheet-several-sheets", sheets=some(other.name for other, _ in candidates))
    if len(sheets) > 1:
        findings.note("sheet-note-sheet", sheet=sheet.name, others=some(s.name for s in sheets if s is not sheet))
    table = Table(sheet, header.cells, header.start, lookup, findings)
    return read_table(table, kind, _owner(table, stem, lab) if kind == "rankings" else None, options)


def read_table(table: Table, kind: Kind, lab: str | None, options: Options) -> Reading:
    if kind == "labs":
        reading = Reading(kind, labs=read_labs(table, options.complete))
    elif kind == "students":
        reading = Reading(kind, students=read_students(table))
    elif kind == "choices":
        choices, ties = read_choices(table, options.choices)
        reading = Reading(kind, choices=choices, ties=ties)
    elif kind == "supervisors":
        reading = Reading(kind, supervisors=read_supervisors(table))
    else:
        reading = Reading(kind, rankings=read_rankings(table, lab, options.direction))
    columns = table.finish()
    table.findings.check()
    given = {name for use in table.used.values() for name in _RULE_FIELDS.get(use.key, ())}
    absent = frozenset(name for names in _RULE_FIELDS.values() for name in names) - given
    return replace(reading, columns=columns, notes=table.findings.notes, rows=table.row_of, absent=absent)


def lab_named(title: str, lookup: Lookup) -> str | None:
    """The lab that a file or a sheet is named after. A file's name cannot hold `/` or `:`, and a copy gains `(1)`."""
    if lab := lookup.labs.find(title):
        return lab
    for text in (title, re.sub(r" ?\(\d+\)$", "", title)):
        if alike := [lab for lab in lookup.known.labs if word(lab) == word(text) != ""]:
            return alike[0] if len(alike) == 1 else None
        if (found := lab_in(text, lookup.labs)) and not found[0].isdecimal():
            return found[0]
    return None


def _owner(table: Table, stem: str, given: str | None) -> str | None:
    """The lab for rows that name none: the one given, or the one that the file, its sheet or its title names."""
    lookup = table.lookup
    names = [lookup.labs.find(table.sheet.name), lab_named(stem, lookup)]
    names += [found[0] for row in table.titles for cell in row if (found := lab_in(cell, lookup.labs))]
    named = list(dict.fromkeys(filter(None, names)))
    if given and named and not any(set(lookup.labs_of(given)) & set(lookup.labs_of(name)) for name in named):
        table.findings.note("sheet-note-other-lab", named=named[0], lab=given)
    return given or (named[0] if len(named) == 1 else None)


def _kind(sheets: list[Sheet], stem: str, lookup: Lookup, findings: Findings) -> Kind:
    headers = [(sheet, header) for sheet in sheets if (header := find_header(sheet, None, lookup))]
    kinds = {kind for sheet, header in _surest(headers) for kind in kinds_of(sheet, header, lookup)}
    if len(kinds) != 1:
        named = {kind for kind in kinds if word(stem) in (kind, kind[:-1])}
        if "rankings" in kinds and lab_named(stem, lookup):
            named.add("rankings")
        kinds = named
    if len(kinds) != 1:
        findings.refuse(None, "sheet-which-kind")
    return kinds.pop()


def _surest(candidates: list[Candidate]) -> list[Candidate]:
    """A sheet of notes may happen to hold a header word; it does not rival one with a real header and rows."""
    real = [(sheet, header) for sheet, header in candidates if any(sheet.rows[header.start :])] or candidates
    wide = [(sheet, header) for sheet, header in real if sum(map(bool, header.cells)) > 1]
    return [(sheet, header) for sheet, header in real if header.fit > Fit.PART or (sheet, header) in wide] or real


def _candidates(sheets: list[Sheet], kind: Kind, lookup: Lookup, findings: Findings) -> list[Candidate]:
    found = [(sheet, header) for sheet in sheets if (header := find_header(sheet, kind, lookup))]
    if not found:
        number, first = next((number, row) for number, row in enumerate(sheets[0].rows, 1) if row)
        expected = Text(f"sheet-expected-{kind}")
        findings.refuse(number, "sheet-no-header", found=some(filter(None, first), 8), expected=expected)
    if len(found) > 1:
        # In a workbook that holds the whole department, a sheet named as another file is that file.
        others = set(ALL_KINDS) - {kind}
        if kind == "rankings" and any(lab_named(sheet.name, lookup) for sheet, _ in found):
            return [c for c in found if _may_rank(*c, lookup) and word(c[0].name) not in others] or found
        found = _surest(found)
        found = [(sheet, header) for sheet, header in found if kind in kinds_of(sheet, header, lookup)] or found
        found = [(sheet, header) for sheet, header in found if word(sheet.name) not in others] or found
    return found


def _may_rank(sheet: Sheet, header: Header, lookup: Lookup) -> bool:
    """Among sheets named after labs, even a bare list counts, and so does one whose name may be misspelt."""
    if lab_named(sheet.name, lookup):
        return True
    cells = (cell for row in sheet.rows[header.start : header.start + 20] for cell in row)
    return "rankings" in kinds_of(sheet, header, lookup) and any(map(lookup.starts_with_student, cells))


def _sheet_per_lab(
    candidates: list[Candidate], lookup: Lookup, findings: Findings, direction: Direction | None
) -> Reading:
    file, whole = findings.file, Reading("rankings", notes=findings.notes)
    for sheet, header in candidates:
        findings.file = f"{file} [{short(sheet.name)}]"
        table, lab = Table(sheet, header.cells, header.start, lookup, findings), lab_named(sheet.name, lookup)
        rankings = read_rankings(table, lab, direction)
        if strangers := rankings.keys() - lookup.labs_of(lab):
            findings.problem(None, "sheet-other-labs", labs=some(sorted(strangers)))
        merge(whole.rankings, rankings, lookup, findings)
        whole.columns.extend(column for column in table.finish() if column not in whole.columns)
    findings.check()
    findings.note("sheet-note-sheet-per-lab", sheets=some(sheet.name for sheet, _ in candidates))
    return whole
