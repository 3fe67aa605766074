"""The independent check under limits, ties and the optimal method.

It reads only a department's fields, and works out lists, limits and claims afresh: no solver's code is used here.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Mapping
from functools import cached_property
from hashlib import sha256

from engine.errors import UnstableError
from engine.inputs import Department

Key = tuple[str, str, int]  # a kind, a name, and for a track's number the place of its entry
_UNPLACED: Key = ("unplaced", "", 0)
_END: Key = ("end", "", 0)


class Audit:
    """Creating one raises `UnstableError` if the assignment breaks a pin, a list, a refusal, a track or a limit."""

    def __init__(
        self, department: Department, capacities: Mapping[str, int], assignment: Mapping[str, str | None]
    ) -> None:
        self._department, self._assignment = department, assignment
        self._refused = {(student, lab) for lab, students in department.refused.items() for student in students}
        self._refused -= department.incumbents.items()
        self._seats: dict[Key, int] = {("group", name, 0): n for name, n in department.group_capacities.items()}
        self._outer: dict[str, list[Key]] = {}
        self._entries: dict[str, dict[str | None, Key]] = {}
        for lab, seats in capacities.items():
            self._seats["lab", lab, 0] = seats
            self._outer[lab] = [("lab", lab, 0)]
            if lab in department.groups:
                self._outer[lab].append(("group", department.groups[lab], 0))
            for place, (tracks, number) in enumerate(department.lab_tracks.get(lab, ())):
                self._entries.setdefault(lab, {}).update(dict.fromkeys(tracks, ("track", lab, place)))
                if number is not None:
                    self._seats["track", lab, place] = number
        self._members: defaultdict[Key, list[tuple[str, str]]] = defaultdict(list)
        self._wanted: list[tuple[str, str]] = []
        self._check_students()
        for key, members in self._members.items():
            if len(members) > self._seats.get(key, len(members)):
                raise UnstableError(f"A {key[0]} limit of {key[1]!r} has {len(members)} for {self._seats[key]} seats.")

    def _check_students(self) -> None:
        department = self._department
        if self._assignment.keys() != department.grades.keys():
            raise UnstableError("The assignment does not cover exactly the roster.")
        for student, own in self._assignment.items():
            if student in department.pins:
                if own != department.pins[student]:
                    raise UnstableError("A pinned student is not in the lab that they were promised.")
            elif (student, own) in self._refused:
                raise UnstableError(f"{own!r} has a student whom it does not accept.")
            elif own is None and student in department.incumbents:
                raise UnstableError("A mover has lost their seat.")
            else:
                for tier in self._tiers(student):
                    if own in tier:
                        break
                    self._wanted += [(student, lab) for lab in tier]
                else:
                    if own is not None:
                        raise UnstableError("A student is in a lab that they did not list, or that shuts them out.")
            if own is not None:
                for key in self._keys(student, own):
                    self._members[key].append((student, own))

    def _entry(self, student: str, lab: str) -> Key | None:
        return self._entries[lab].get(self._department.tracks.get(student)) or self._entries[lab].get("*")

    def _keys(self, student: str, lab: str) -> list[Key]:
        if lab in self._entries and (entry := self._entry(student, lab)) and self._seats.get(entry):
            return [entry, *self._outer[lab]]
        return self._outer[lab]

    def _tiers(self, student: str) -> Iterator[list[str]]:
        listed, numbers = self._department.choices.get(student, ()), self._department.ties.get(student)
        present = self._department.incumbents.get(student)
        tier: list[str] = []
        for place, lab in enumerate(listed):
            if lab not in self._entries or ((entry := self._entry(student, lab)) and self._seats.get(entry) != 0):
                tier.append(lab)
            if tier and (not numbers or place + 1 == len(listed) or numbers[place + 1] != numbers[place]):
                if present in tier:
                    break
                yield tier
                tier = []
        if present is not None:
            yield [present]

    @cached_property
    def _by_grade(self) -> dict[str, tuple[bool, float, bytes]]:
        return {
            student: (grade is None, -(grade or 0), sha256(f"{self._department.seed}:{student}".encode()).digest())
            for student, grade in self._department.grades.items()
        }

    @cached_property
    def _sorted_scores(self) -> dict[str, list[float]]:
        """Each lab's scores of the students whom it accepts. Neighbours that share a ranking share the work."""
        found: dict[str, list[float]] = {}
        last: Mapping[str, float] | None = None
        for lab, scores in self._department.scores.items():
            if scores is not last:
                last, everyone = scores, sorted(scores.values())
            out = set(self._department.refused.get(lab, ()))
            found[lab] = sorted(n for student, n in scores.items() if student not in out) if out else everyone
        return found

    def _claim(self, student: str, lab: str) -> tuple[bool, int, tuple[bool, float, bytes]]:
        department = self._department
        if lab in department.scores and (score := department.scores[lab].get(student)) is not None:
            scores = self._sorted_scores[lab]
            higher = len(scores) - bisect_right(scores, score)
        else:
            higher = len(department.grades)
        return department.incumbents.get(student) != lab, higher, self._by_grade[student]

    def blocking_pairs(self) -> list[tuple[str, str]]:
        """Students and labs for whom nothing is full, or the smallest full limit holds a claim that is no stronger."""
        pins = self._department.pins
        full = {key for key, seats in self._seats.items() if len(self._members[key]) == seats}
        claims = {s: self._claim(s, lab) for s, lab in self._assignment.items() if lab is not None and s not in pins}
        weakest = {key: max([claims[s] for s, _ in self._members[key] if s in claims], default=None) for key in full}
        pairs = []
        for pair in self._wanted:
            if pair in self._refused:
                continue
            for key in self._keys(*pair):
                if key in full:
                    if (held := weakest[key]) is not None and self._claim(*pair) <= held:
                        pairs.append(pair)
                    break
            else:
                pairs.append(pair)
        return pairs

    def require_stable(self) -> None:
        if pairs := self.blocking_pairs():
            raise UnstableError(f"The assignment has {len(pairs)} blocking pairs.")

    def require_optimal(self) -> None:
        """No chain of moves misses fewer minimum seats, places more students, or serves the goal better.

        The certificate is a price for every limit at which no single step gains. Bellman and Ford's search finds such
        prices exactly when no circle of steps gains.
        """
        steps = self._steps()
        prices, lengths = dict.fromkeys(steps, 0), dict.fromkeys(steps, 0)
        queue, queued = deque(steps), set(steps)
        while queue:
            queued.remove(source := queue.popleft())
            for target, loss in steps[source].items():
                if prices[source] + loss < prices[target]:
                    prices[target], lengths[target] = prices[source] + loss, lengths[source] + 1
                    if lengths[target] >= len(steps):
                        raise UnstableError("A chain of moves gives a better assignment.")
                    if target not in queued:
                        queued.add(target)
                        queue.append(target)

    def _steps(self) -> dict[Key, dict[Key, int]]:
        """The least that is lost by passing one student too many from one limit to another."""
        department = self._department
        lists = {s: list(self._tiers(s)) for s in department.grades if s not in department.pins}
        depth = max(map(len, lists.values()), default=0)
        # A circle passes each limit once, so no count that it changes can reach the next digit.
        digit = 4 * (len(self._seats) + len(department.groups) + 2) * (depth + 1)
        loss_of_tier = {
            "mean": list(range(depth)),
            "greedy": [-(digit**power) for power in reversed(range(depth))],
            "generous": [digit**power for power in range(depth)],
        }[department.goal]
        unplaced, missing = digit ** (depth + 1), digit ** (depth + 2)

        steps: dict[Key, dict[Key, int]] = defaultdict(dict, {_END: {}})
        around = {_UNPLACED: _END}
        movable: Counter[Key] = Counter()
        for student, tiers in lists.items():
            losses, own = {_UNPLACED: unplaced}, [_UNPLACED]
            for loss, tier in zip(loss_of_tier, tiers, strict=False):
                for lab in tier:
                    if (student, lab) not in self._refused:
                        keys = self._keys(student, lab)
                        losses[keys[0]] = loss
                        if keys[0] not in around:
                            around.update(zip(keys, [*keys[1:], _END], strict=True))
                        if lab == self._assignment[student]:
                            own = keys
            movable.update(own)
            now, onward = losses.pop(own[0]), steps[own[0]]
            for key, loss in losses.items():
                if key not in onward or loss - now < onward[key]:
                    onward[key] = loss - now
        minimums = {"lab": department.minimums, "group": department.group_minimums}
        for key, outer in around.items():
            size, minimum = len(self._members[key]), minimums.get(key[0], {}).get(key[1], 0)
            steps.setdefault(key, {})
            if size != self._seats.get(key):
                steps[key][outer] = -missing if size < minimum else 0
            if movable[key]:
                steps[outer][key] = missing if 0 < size <= minimum else 0
        return dict(steps)
