"""The forms that the result of `labmatch match` takes: tables on the screen, JSON, CSV and a workbook."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from bot.cli.terminal import Terminal
from bot.report import index_rows
from bot.sheets import Placement, StudentRow, results_csv, results_workbook
from bot.texts import Text, Value, catalogue
from engine import Department, Indices, Outcome, first_choices, position

SUFFIXES = (".xlsx", ".csv", ".json")


@dataclass(frozen=True)
class Result:
    roster: Sequence[StudentRow]
    department: Department
    method: str
    outcome: Outcome
    indices: Indices

    def as_json(self) -> dict[str, object]:
        return {
            "method": self.method,
            "seed": self.department.seed,
            "assignment": self.outcome.assignment,
            "blocking_pairs": self.outcome.blocking_pairs,
            "indices": self.indices,
        }

    def as_file(self, suffix: str, language: str) -> bytes:
        if suffix == ".json":
            return json.dumps(self.as_json(), ensure_ascii=False, indent=2).encode()
        placements = self._placements(no_list=catalogue(language).plain(Text("match-no-list")))
        if suffix == ".csv":
            return results_csv(placements, language)
        groups, seats = self.department.groups, self.department.group_capacities
        return results_workbook(placements, self.outcome.capacities, self._summary(), language, groups, seats)

    def show(self, terminal: Terminal, students: bool) -> None:
        if students:
            terminal.table(
                [(p.student_id, p.name, p.lab or self._why_none(p), str(p.choice or "")) for p in self._placements()],
                [Text("match-student"), Text("match-name"), Text("report-lab"), Text("match-choice")],
            )
        sizes, demand = Counter(self.outcome.assignment.values()), first_choices(self.department)
        terminal.table(
            [(lab, sizes[lab], seats, demand[lab]) for lab, seats in self.outcome.capacities.items()],
            [Text("report-lab"), Text("report-members"), Text("report-seats"), Text("report-firsts")],
        )
        if groups := self.department.groups:
            loads = Counter(groups.get(lab or "") for lab in self.outcome.assignment.values())
            terminal.table(
                [
                    (name, loads[name], self.department.group_capacities.get(name, ""))
                    for name in dict.fromkeys(groups.values())
                ],
                [Text("report-group"), Text("report-members"), Text("report-seats")],
            )
        terminal.table(self._summary())
        if self.department.has_minimums and self.method == "smp":
            terminal.say(Text("match-minimums-waived"))

    def _placements(self, no_list: str = "") -> list[Placement]:
        placements = []
        for student in self.roster:
            lab, listed = self.outcome.assignment[student.id], self.department.choices.get(student.id, ())
            choice = position(self.department, student.id, lab)
            placements.append(
                Placement(student.id, student.name, lab, choice, "" if listed else no_list, track=student.track)
            )
        return placements

    def _why_none(self, placement: Placement) -> Text:
        return Text("report-unplaced" if self.department.choices.get(placement.student_id) else "match-no-list")

    def _summary(self) -> list[tuple[Text, Value]]:
        goal = (Text("match-goal"), Text(f"method-goal-{self.department.goal}"))
        return [
            (Text("match-method"), Text(f"method-{self.method}")),
            *([goal] if self.method == "optimal" else []),
            (Text("match-seed"), self.department.seed),
            *((Text("report-choice", choice=x), count) for x, count in enumerate(self.indices["by_choice"], 1)),
            *((row.name, row.shown) for row in index_rows(self.indices, self.outcome.blocking_pairs)),
        ]
