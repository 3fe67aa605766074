"""The numbers in a report. The page and the charts see only these, so they cannot show a list or a ranking."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from bot.texts import Text, When
from engine import (
    METHODS,
    Department,
    Indices,
    Outcome,
    SweepRow,
    allocate,
    first_choices,
    indices,
    iter_sweep,
    recommend,
)

Tally = tuple[When, Mapping[str, int]]
LAST_CHOICE_SHOWN = 10


@dataclass(frozen=True)
class Result:
    method: str
    indices: Indices
    blocking_pairs: int
    sizes: Mapping[str | None, int]

    @property
    def name(self) -> Text:
        return Text(f"method-{self.method}")


@dataclass(frozen=True)
class Lab:
    name: str
    seats: int
    minimum: int
    first_choices: int


@dataclass(frozen=True)
class Analysis:
    name: str
    students: int
    lists: int
    seats_follow_lists: bool  # then even SMP cannot promise that honesty is safe
    labs: list[Lab]  # the most wanted first
    results: list[Result]  # the round's own method first
    warnings: list[Text]
    notes: list[Text]
    tallies: list[Tally]  # the oldest first
    sweep: list[SweepRow]
    tolerated: float | None
    recommended: SweepRow | None

    def by_choice(self) -> list[tuple[Text, list[int]]]:
        """What students got, with a count for each method. Every student is in exactly one row."""
        found = [result.indices for result in self.results]
        depth = max(1, *(len(each["by_choice"]) for each in found))
        rows = []
        for choice in range(1, min(depth, LAST_CHOICE_SHOWN) + 1):
            rest = choice == LAST_CHOICE_SHOWN < depth
            label = Text("report-choice-or-lower", choice=choice) if rest else Text("report-choice", choice=choice)
            rows.append((label, [sum(each["by_choice"][choice - 1 : None if rest else choice]) for each in found]))
        if any(unlisted := [each["not_counted"] - each["unplaced"] for each in found]):
            rows.append((Text("report-unlisted"), unlisted))
        return [*rows, (Text("report-unplaced"), [each["unplaced"] for each in found])]


def analyse(
    name: str,
    department: Department,
    method: str,
    tallies: Sequence[Tally],
    disparity: float | None,
    sweep: bool,
    progress: Callable[[int], None] | None,
) -> Analysis:
    outcome = allocate(department, method)
    outcomes, notes = {method: outcome}, []
    if department.has_minimums:
        notes.append(Text("report-note-minimums"))
    elif department.incumbents:
        notes.append(Text("report-note-second-round"))
    else:
        outcomes |= {other: allocate(department, other) for other in METHODS if other != method}
    if department.pins:
        notes.append(Text("report-note-pins", count=len(department.pins)))

    lists, rows = sum(map(bool, department.choices.values())), []
    if sweep and lists:
        for row in iter_sweep(department, method):
            rows.append(row)
            if progress and row.capacity:
                progress(row.capacity)

    demand = first_choices(department)
    labs = [Lab(lab, seats, department.minimums.get(lab, 0), demand[lab]) for lab, seats in outcome.capacities.items()]
    return Analysis(
        name=name,
        students=len(department.grades),
        lists=lists,
        seats_follow_lists=department.split == "demand",
        labs=sorted(labs, key=lambda lab: -lab.first_choices),
        results=[
            Result(used, indices(department, got), got.blocking_pairs, Counter(got.assignment.values()))
            for used, got in outcomes.items()
        ],
        warnings=shortfalls(department, outcome),
        notes=notes,
        tallies=sorted(tallies, key=lambda tally: tally[0].moment),
        sweep=rows,
        tolerated=disparity,
        recommended=None if disparity is None else recommend(rows, disparity),
    )


def shortfalls(department: Department, outcome: Outcome) -> list[Text]:
    """Too few seats, and minimums that were missed."""
    seats, students = sum(outcome.capacities.values()), len(department.grades)
    return [
        *([Text("match-too-few-seats", seats=seats, students=students)] if seats < students else []),
        *(
            Text("match-missed-minimum", lab=lab, size=size, minimum=department.minimums[lab])
            for lab, size in outcome.missed_minimums.items()
        ),
    ]
