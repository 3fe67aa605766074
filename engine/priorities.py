"""From partial rankings, ties, refusals, grades and the lottery to strict orders."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from math import inf

from engine.inputs import Department
from engine.lists import applied_tiers
from engine.lottery import lottery_order


class Priorities:
    """A department's strict orders. They do not depend on capacities, and never cost students × labs."""

    def __init__(self, department: Department) -> None:
        self._department = department
        self._rosters: dict[str, tuple[dict[str, int], list[int]]] = {}

    @cached_property
    def grade_order(self) -> list[str]:
        """Higher grades first, students without one last, then the lottery."""
        grades = {student: -inf if grade is None else grade for student, grade in self._department.grades.items()}
        return sorted(lottery_order(self._department.seed, grades), key=grades.__getitem__, reverse=True)

    @cached_property
    def lists(self) -> dict[str, Sequence[str]]:
        """The list of every student who is not pinned, in grade order. A mover's ends at the lab that they are in."""
        department = self._department
        lists = {s: department.choices.get(s, ()) for s in self.grade_order if s not in department.pins}
        if department.lab_tracks or department.ties:
            return {s: [lab for tier in applied_tiers(department, s) for lab in tier] for s in lists}
        for student, lab in department.incumbents.items():
            if student in lists:
                listed = [*lists[student], lab]
                lists[student] = listed[: listed.index(lab) + 1]
        return lists

    @cached_property
    def refused(self) -> dict[str, set[str]]:
        """Each lab's refusals, without the students who are pinned to it or already in it."""
        department = self._department
        seated = {**department.incumbents, **department.pins}
        return {
            lab: {student for student in department.refused.get(lab, ()) if seated.get(student) != lab}
            for lab in department.capacities
        }

    @cached_property
    def rankings(self) -> dict[str, list[str]]:
        """Each lab's order over its applicants: present members, then the scored, then the rest; ties by grade."""
        department = self._department
        rankings: dict[str, list[str]] = {lab: [] for lab in department.capacities}
        for student, listed in self.lists.items():
            for lab in listed:
                rankings[lab].append(student)
        for lab, order in rankings.items():
            if refused := self.refused[lab]:
                order[:] = [student for student in order if student not in refused]
            if scores := department.scores.get(lab):
                scored = sorted(filter(scores.__contains__, order), key=scores.__getitem__, reverse=True)
                order[:] = scored + [student for student in order if student not in scores]
            if department.incumbents:
                present = [student for student in order if department.incumbents.get(student) == lab]
                order[:] = present + [student for student in order if department.incumbents.get(student) != lab]
        return rankings

    def position(self, lab: str, student: str) -> int:
        """The student's place, from 1, in the order that the lab's scores and the grades give the whole roster."""
        if lab not in self._rosters:
            self._rosters[lab] = self._roster(lab)
        scored, taken_out = self._rosters[lab]
        if student in scored:
            return scored[student]
        by_grade = self.grade_places[student]
        return len(scored) + 1 + by_grade - bisect_left(taken_out, by_grade)

    @cached_property
    def grade_places(self) -> dict[str, int]:
        return {student: place for place, student in enumerate(self.grade_order)}

    def _roster(self, lab: str) -> tuple[dict[str, int], list[int]]:
        """The places of the lab's scored students, and the gaps that they and the refused leave in grade order."""
        scores, refused = self._department.scores.get(lab, {}), self.refused[lab]
        taken_out = sorted(map(self.grade_places.__getitem__, refused.union(scores)))
        scored = [student for student in map(self.grade_order.__getitem__, taken_out) if student not in refused]
        scored.sort(key=scores.__getitem__, reverse=True)
        return {student: place for place, student in enumerate(scored, 1)}, taken_out
