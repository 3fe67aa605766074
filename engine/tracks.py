"""What is wrong with a department's tracks, as far as it shows before anyone sends a list."""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from typing import NamedTuple

from engine.capacities import settle_capacities
from engine.inputs import OTHERS, Department
from engine.limits import TOP, Limits
from engine.lists import open_labs

_SOURCE = -2


class Shortage(NamedTuple):
    tracks: tuple[str, ...]  # `OTHERS` stands for the students without a track
    students: int
    seats: int


def unknown_tracks(department: Department) -> list[tuple[str, str]]:
    """Every (lab, track) where the lab names a track that no student has.

    The match accepts these, because a track's last student may withdraw. In a new file they are misspellings.
    """
    known = {OTHERS, *department.tracks.values()}
    named = department.lab_tracks.items()
    return [(lab, track) for lab, entries in named for entry in entries for track in entry.tracks if track not in known]


def track_shortages(department: Department) -> list[Shortage]:
    """The tracks with more students than seats open to them, pins aside; then tracks that only together have more."""
    if not any(department.lab_tracks.values()):
        return []
    limits = Limits(department, settle_capacities(department))
    free = limits.free(department.pins)
    track_of = {s: department.tracks.get(s) or OTHERS for s in department.grades if s not in department.pins}
    sizes = Counter(track_of.values())
    example = {track: student for student, track in track_of.items()}
    doors = {track: [limits.over(s, lab)[0] for lab in open_labs(department, s)] for track, s in example.items()}

    def shortage(tracks: list[str]) -> list[Shortage]:
        """The smallest set of these tracks that leaves the most students over: a minimum cut."""
        nodes = dict(enumerate(tracks, len(free)))
        room: dict[int, Counter[int]] = defaultdict(Counter)
        for limit, parent in enumerate(limits.parents):
            room[limit][parent] = free[limit]
        for node, track in nodes.items():
            room[_SOURCE][node] = sizes[track]
            room[node].update(dict.fromkeys(doors[track], len(track_of) + 1))
        while TOP in (before := _reach(room)):
            path = [(before[TOP], TOP)]
            while (node := path[-1][0]) != _SOURCE:
                path.append((before[node], node))
            amount = min(room[source][target] for source, target in path)
            for source, target in path:
                room[source][target] -= amount
                room[target][source] += amount
        short = tuple(track for node, track in nodes.items() if node in before)
        students = sum(sizes[track] for track in short)
        return [Shortage(short, students, students - room[_SOURCE].total())] if short else []

    alone = [found for track in sorted(sizes) for found in shortage([track])]
    return alone + shortage(sorted(sizes.keys() - {found.tracks[0] for found in alone}))


def _reach(room: dict[int, Counter[int]]) -> dict[int, int]:
    before, queue = {_SOURCE: _SOURCE}, deque([_SOURCE])
    while queue and TOP not in before:
        node = queue.popleft()
        for other, left in room[node].items():
            if left > 0 and other not in before:
                before[other] = node
                queue.append(other)
    return before
