"""What people said, before it is turned into strict orders."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Split = Literal["lottery", "demand"]
Goal = Literal["mean", "greedy", "generous"]
GOALS: tuple[Goal, ...] = ("mean", "greedy", "generous")
OTHERS = "*"


class TrackEntry(NamedTuple):
    """Tracks that a lab admits together. `OTHERS` covers every track that the lab does not name, and a blank."""

    tracks: tuple[str, ...]
    seats: int | None = None  # None: any number; 0: shut out


@dataclass(frozen=True, repr=False)
class Department:
    """Everything that decides a round's result, apart from the method."""

    capacities: Mapping[str, int | None]  # None: left to the even split, or to the lab's capped group
    grades: Mapping[str, float | None]  # the whole roster; higher is better
    choices: Mapping[str, Sequence[str]]  # absent or empty: the student is silent
    scores: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # by lab; higher is better
    refused: Mapping[str, Collection[str]] = field(default_factory=dict)  # by lab
    minimums: Mapping[str, int] = field(default_factory=dict)
    pins: Mapping[str, str] = field(default_factory=dict)  # promised seats; they override a refusal or a shut track
    incumbents: Mapping[str, str] = field(default_factory=dict)  # second round: movers, and the seat each holds
    seed: str = "0"
    split: Split = "lottery"  # who gets the seats that an even split leaves over
    groups: Mapping[str, str] = field(default_factory=dict)  # lab -> group
    group_capacities: Mapping[str, int] = field(default_factory=dict)
    group_minimums: Mapping[str, int] = field(default_factory=dict)
    tracks: Mapping[str, str] = field(default_factory=dict)  # student -> track
    lab_tracks: Mapping[str, Sequence[TrackEntry]] = field(default_factory=dict)  # absent or empty: open to all
    ties: Mapping[str, Sequence[int]] = field(default_factory=dict)  # the tier of each choice: 1, 1, 2 is A = B, C
    goal: Goal = "mean"  # of the optimal method

    def __repr__(self) -> str:
        return f"<Department of {len(self.grades)} students and {len(self.capacities)} labs>"

    @property
    def has_minimums(self) -> bool:
        return any(self.minimums.values())

    @property
    def has_shared_limits(self) -> bool:
        """Whether a group's capacity or a track's number limits anything, besides the labs' own capacities."""
        return bool(self.group_capacities) or any(e.seats for entries in self.lab_tracks.values() for e in entries)

    @property
    def has_rules(self) -> bool:
        """Whether it has groups, tracks or ties at all."""
        return bool(self.groups or self.tracks or self.lab_tracks or self.ties)

    def floors(self) -> dict[str, int]:
        """The fewest seats that each lab can have: its minimum, or the seats already promised or held."""
        taken = Counter({**self.incumbents, **self.pins}.values())
        return {lab: max(self.minimums.get(lab, 0), taken[lab]) for lab in self.capacities}

    def group_capacity(self, lab: str) -> int | None:
        """The seats that the lab shares with its group, if it is in a capped one."""
        return self.group_capacities.get(self.groups[lab]) if lab in self.groups else None
