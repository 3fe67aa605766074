"""Labs that share seats: by a `group` column, or by a supervisor's cap."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from bot.sheets.models import LabRow, SupervisorRow
from bot.sheets.problems import Findings, some
from bot.texts import Text
from bot.texts.names import Directory, fold

Rows = Mapping[str, int]  # the row of each lab, where it is known
_BETWEEN_PEOPLE = re.compile(r"[;,、/&+・]| and ")


def with_supervisors(
    labs: Sequence[LabRow], supervisors: Iterable[SupervisorRow], *, overwrite: bool = False
) -> list[LabRow]:
    """The labs, with a group for each supervisor who has a cap or a minimum. Raises `UnreadableError`.

    Numbers that the group has already must agree, unless `overwrite` replaces them; a blank row then lifts the cap.
    """
    findings = Findings("")
    grouped = group_by_supervisor(labs, list(supervisors), findings, {}, overwrite)
    findings.check()
    check_minimums(grouped, findings, {})
    check_blanks(grouped, findings, {})
    findings.check()
    return grouped


def agreed(name: str, numbers: Iterable[tuple[int, int | None]], findings: Findings) -> int | None:
    """The one number that a group's rows give. The others may be blank."""
    given = [(row, number) for row, number in numbers if number is not None]
    for row, number in given:
        if number != given[0][1]:
            first, other = str(given[0][0]), given[0][1]
            findings.problem(row, "sheet-caps-disagree", group=name, value=number, other=other, first=first)
    return given[0][1] if given else None


def group_by_supervisor(
    labs: Sequence[LabRow], supervisors: Sequence[SupervisorRow], findings: Findings, rows: Rows, overwrite: bool
) -> list[LabRow]:
    result = {lab.name: lab for lab in labs}
    supervised: dict[str, list[LabRow]] = {}
    members: dict[str, list[LabRow]] = {}
    for lab in labs:
        supervised.setdefault(person(lab.professor), []).append(lab)
        members.setdefault(fold(lab.group), []).append(lab)
    _check_shared(labs, supervisors, findings, rows)
    for supervisor in supervisors:
        name, own = supervisor.name, supervised.get(person(supervisor.name), [])
        if not own or not name:
            unknown_supervisor(None, name, Directory(lab.professor for lab in labs), findings)
            continue
        if supervisor.capacity is None and not supervisor.minimum:
            for lab in own if overwrite else ():
                if person(lab.group) == person(name):
                    result[lab.name] = replace(lab, group="", group_capacity=None, group_minimum=0)
            continue
        first = next((lab for lab in own if lab.group), own[0])
        group = first.group or first.professor
        inside = members.get(fold(group), [])
        if stranger := next((lab for lab in inside if person(lab.professor) != person(name)), None):
            findings.problem(
                rows.get(stranger.name), "sheet-group-cuts-across", group=group, lab=stranger.name, supervisor=name
            )
            continue
        allowed = (group, "") if person(group) == person(name) else (group,)
        if any(lab.group not in allowed for lab in own):
            lab = next(lab for lab in own if lab.group and person(lab.group) != person(name))
            findings.problem(rows.get(lab.name), "sheet-two-groups", lab=lab.name, groups=[lab.group, name])
            continue
        capacity, minimum = supervisor.capacity, supervisor.minimum
        if not overwrite:
            for old, new in ((first.group_capacity, capacity), (first.group_minimum or None, minimum or None)):
                if old is not None and new is not None and old != new:
                    findings.problem(rows.get(first.name), "sheet-two-caps", supervisor=name, value=new, other=old)
            capacity, minimum = first.group_capacity if capacity is None else capacity, minimum or first.group_minimum
        for lab in own:
            result[lab.name] = replace(lab, group=group, group_capacity=capacity, group_minimum=minimum)
    return list(result.values())


def _check_shared(labs: Sequence[LabRow], supervisors: Sequence[SupervisorRow], findings: Findings, rows: Rows) -> None:
    """A lab of `Elm; Oak` would count toward the cap of neither."""
    capped = {person(each.name): each.name for each in supervisors if each.capacity is not None}
    for lab in labs:
        parts = dict.fromkeys(map(person, _BETWEEN_PEOPLE.split(fold(lab.professor))))
        names = [capped[part] for part in parts if part in capped]
        if len(names) > 1:
            findings.problem(rows.get(lab.name), "sheet-two-groups", lab=lab.name, groups=names)


def note_uncapped(
    labs: Iterable[str], professors: Mapping[str, str], supervisors: Iterable[SupervisorRow], findings: Findings
) -> None:
    """A lab escapes its supervisor's cap when the name beside it is missing or spelt in another way."""
    capped = {person(each.name) for each in supervisors if each.capacity is not None}
    if capped and (free := [lab for lab in labs if person(professors.get(lab, "")) not in capped]):
        findings.note("sheet-note-uncapped", labs=some(free))


def person(name: str) -> str:
    """A name without the differences of case, width, spacing and full stops."""
    return fold(name).replace(" ", "").replace(".", "")


def unknown_supervisor(row: int | None, name: str, professors: Directory, findings: Findings) -> None:
    near = professors.suggest(name) if findings.would_show(row) else None
    advice = Text("sheet-did-you-mean", name=near) if near else Text("sheet-check-professors")
    findings.problem(row, "sheet-unknown-supervisor", value=name, advice=advice)


def check_minimums(labs: Sequence[LabRow], findings: Findings, rows: Rows) -> None:
    groups: dict[str, list[LabRow]] = {}
    for lab in labs:
        groups.setdefault(lab.group, []).append(lab)
    for group, (first, *rest) in groups.items():
        needed = max(first.group_minimum, first.minimum + sum(lab.minimum for lab in rest))
        if first.group_capacity is not None and needed > first.group_capacity:
            seats = first.group_capacity
            findings.problem(rows.get(first.name), "sheet-minimums-over-group", group=group, seats=seats, needed=needed)


def check_blanks(labs: Sequence[LabRow], findings: Findings, rows: Rows) -> None:
    """A round with a capped group has no even split."""
    if any(lab.group_capacity is not None for lab in labs):
        for lab in labs:
            if lab.capacity is None and lab.group_capacity is None:
                findings.problem(rows.get(lab.name), "sheet-blank-capacity", lab=lab.name)
