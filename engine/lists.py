"""A student's list as it counts: in tiers, and without the labs that shut out the student's track."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from engine.inputs import OTHERS, Department, TrackEntry


def entry_for(entries: Iterable[TrackEntry], track: str | None) -> TrackEntry | None:
    """The entry that a track counts under."""
    others = None
    for entry in entries:
        if track in entry.tracks:
            return entry
        if OTHERS in entry.tracks:
            others = entry
    return others


def admits_track(entries: Sequence[TrackEntry], track: str | None) -> bool:
    """Whether a lab with these entries is open to the track. With none, it is open to all."""
    if not entries:
        return True
    entry = entry_for(entries, track)
    return entry is not None and entry.seats != 0


def admits(department: Department, student: str, lab: str) -> bool:
    """Whether the lab is open to the student's track. Refusals play no part, so the answer reveals none."""
    return admits_track(department.lab_tracks.get(lab, ()), department.tracks.get(student))


def open_labs(department: Department, student: str) -> list[str]:
    """The labs that admit the student, in the department's order."""
    return [lab for lab in department.capacities if admits(department, student, lab)]


def flatten(tiers: Sequence[Sequence[str]]) -> tuple[list[str], list[int]]:
    """Tiers as a student's `choices` and `ties`."""
    return [lab for tier in tiers for lab in tier], [x for x, tier in enumerate(tiers, 1) for _ in tier]


def sent_tiers(department: Department, student: str) -> list[list[str]]:
    """The student's tiers as they sent them, best first."""
    listed = department.choices.get(student, ())
    if student not in department.ties:
        return [[lab] for lab in listed]
    numbered: dict[int, list[str]] = {}
    for lab, number in zip(listed, department.ties[student], strict=True):
        numbered.setdefault(number, []).append(lab)
    return list(numbered.values())


def tiers_of(department: Department, student: str) -> list[list[str]]:
    """The student's tiers, best first, without the labs that shut them out."""
    tiers = sent_tiers(department, student)
    if not department.lab_tracks:
        return tiers
    return [kept for tier in tiers if (kept := [lab for lab in tier if admits(department, student, lab)])]


def applied_tiers(department: Department, student: str) -> list[list[str]]:
    """The tiers that the student applies to. A mover's end with their present lab, in a tier of its own."""
    tiers = tiers_of(department, student)
    if (present := department.incumbents.get(student)) is None:
        return tiers
    return [*tiers[: next((n for n, tier in enumerate(tiers) if present in tier), None)], [present]]


def position(department: Department, student: str, lab: str | None) -> int | None:
    """x: the number, from 1, of the lab's tier on the student's list. None if it is not there."""
    listed = department.choices.get(student, ())
    if lab not in listed:
        return None
    if not department.lab_tracks and student not in department.ties:
        return listed.index(lab) + 1
    return next((x for x, tier in enumerate(tiers_of(department, student), 1) if lab in tier), None)


def has_ties(department: Department) -> bool:
    """Whether anyone applies to several labs at once."""
    students = (student for student in department.ties if student not in department.pins)
    return any(len(tier) > 1 for student in students for tier in applied_tiers(department, student))
