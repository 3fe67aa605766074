"""The one order of applications, which lets the labs of a group compare theirs."""

from __future__ import annotations

from bisect import bisect_right

from engine.inputs import Department
from engine.priorities import Priorities


class Claims:
    """A claim is three numbers: 0 for a mover at their own lab, the students ranked higher, the place by grade.

    They are packed into one, with so much room between them that totals of claims compare part by part too.
    """

    def __init__(self, priorities: Priorities, department: Department) -> None:
        self._scores, self._incumbents = dict(department.scores), department.incumbents
        self._places, self._roster = priorities.grade_places, len(department.grades)
        self._base = (self._roster + 1) ** 2
        self.ceiling: int = self._base**3  # above any total of claims
        self._rising = {}
        shared: dict[tuple[int, frozenset[str]], list[float]] = {}  # the labs of a group often have one ranking
        for lab, scores in self._scores.items():
            refused = frozenset(department.refused.get(lab, ()))
            if (key := (id(scores), refused)) not in shared:
                shared[key] = sorted([scores[s] for s in scores.keys() - refused] if refused else scores.values())
            self._rising[lab] = shared[key]

    def of(self, student: str, lab: str) -> int:
        """Lower is stronger."""
        if (scores := self._scores.get(lab)) and student in scores:
            higher = len(rising := self._rising[lab]) - bisect_right(rising, scores[student])
        else:
            higher = self._roster
        newcomer = self._incumbents.get(student) != lab
        return (newcomer * self._base + higher) * self._base + self._places[student]
