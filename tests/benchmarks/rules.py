"""How fast the engine is with groups, ties and the optimal method, beside other solvers.

    python -m tests.benchmarks.rules [--only groups|flow|large] [--repeats N] [--reference FILE]

Times are CPU seconds of interleaved runs on made-up markets. A different answer or a missed target fails the run.
FILE is a second solver of the same rules: a module with a `Rules` class, as `as_reference` calls it.
"""

from __future__ import annotations

import argparse
import gc
import importlib.util
import platform
import random
import sys
import threading
import time
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import ModuleType
from typing import Any

from engine import GOALS, Assignment, Department, allocate, position, tiers_of
from engine.lists import sent_tiers
from tests.benchmarks.matching import made_up

GROUPS_TARGET, REFERENCE_TARGET = 20, 3


def with_groups(students: int, labs: int, listed: int) -> Department:
    """Three labs to a supervisor, who has one ranking for them and nine tenths of their seats."""
    (choices, rankings, capacities), grades = made_up(students, labs, listed)
    rng = random.Random(2)
    groups = {lab: f"g{number // 3 + 1}" for number, lab in enumerate(capacities)}
    scores, caps = {}, {}
    for group in dict.fromkeys(groups.values()):
        own = [lab for lab in groups if groups[lab] == group]
        applicants = dict.fromkeys(student for lab in own for student in rankings[lab])
        ranking = {student: rng.gauss(grades[student], 0.8) for student in applicants}
        scores.update(dict.fromkeys(own, ranking))
        caps[group] = max(sum(capacities[lab] for lab in own) * 9 // 10, *(capacities[lab] for lab in own))
    return Department(capacities, grades, choices, scores, groups=groups, group_capacities=caps)


def with_ties(students: int, labs: int, listed: int) -> Department:
    """Every list has two tiers, and every lab ranks its applicants."""
    (choices, rankings, capacities), grades = made_up(students, labs, listed)
    rng = random.Random(2)
    scores = {lab: {student: -place for place, student in enumerate(order)} for lab, order in rankings.items()}
    tops = {student: rng.randint(2, listed // 2) for student in choices}
    ties = {student: [1] * top + [2] * (listed - top) for student, top in tops.items()}
    return Department(capacities, grades, choices, scores, ties=ties)


def as_reference(module: ModuleType, department: Department) -> Any:
    return module.Rules(
        capacities=department.capacities,
        gpa=department.grades,
        choices={student: sent_tiers(department, student) for student in department.choices},
        scores=department.scores,
        refused={(lab, student) for lab, students in department.refused.items() for student in students},
        minimums=department.minimums,
        group=department.groups,
        group_capacity=department.group_capacities,
        group_minimum=department.group_minimums,
        track=department.tracks,
        tracks={lab: {"+".join(e.tracks): e.seats for e in entries} for lab, entries in department.lab_tracks.items()},
        pins=department.pins,
        incumbents=department.incumbents,
        seed=department.seed,
    )


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    gc.collect()
    start = time.process_time()
    answer = work()
    return time.process_time() - start, answer


def time_engine(department: Department, method: str) -> tuple[float, Assignment]:
    return timed(lambda: allocate(department, method).assignment)


def group_orders(department: Department) -> dict[str, list[str]]:
    scores = {group: department.scores[lab] for lab, group in department.groups.items()}
    return {group: sorted(marks, key=marks.__getitem__, reverse=True) for group, marks in scores.items()}


def time_algmatch(department: Department) -> tuple[float, Assignment]:
    from algmatch import StudentProjectAllocation

    numbered = {
        "students": {int(s[1:]): [int(lab[1:]) for lab in labs] for s, labs in department.choices.items()},
        "projects": {
            int(lab[1:]): {"capacity": seats, "lecturer": int(department.groups[lab][1:])}
            for lab, seats in department.capacities.items()
        },
        "lecturers": {
            int(group[1:]): {"capacity": department.group_capacities[group], "preferences": [int(s[1:]) for s in order]}
            for group, order in group_orders(department).items()
        },
    }
    problem = partial(StudentProjectAllocation, dictionary=numbered, optimised_side="students")
    seconds, answer = timed(lambda: problem().get_stable_matching())
    return seconds, {f"r{s[1:]}": f"h{lab[1:]}" if lab else None for s, lab in answer["student_sided"].items()}


def time_matching(department: Department) -> tuple[float, Assignment]:
    from matching.games import StudentAllocation

    given = department.choices, group_orders(department), department.groups, department.capacities
    with warnings.catch_warnings(action="ignore"):
        seconds, answer = timed(
            lambda: StudentAllocation.create_from_dictionaries(*given, department.group_capacities).solve("student")
        )
    placed = {student.name: lab.name for lab, members in answer.items() for student in members}
    return seconds, {student: placed.get(student) for student in department.choices}


def time_reference(module: ModuleType, department: Department, method: str) -> tuple[float, Assignment]:
    """Solving only: its checks are left out in its favour."""
    rules = as_reference(module, department)
    return timed(rules.smp if method == "smp" else partial(rules.optimal, department.goal))


def time_scipy(department: Department, expected: Assignment) -> float:
    """A column for each seat. It settles only the number placed and the total of tiers, so those are compared."""
    import numpy
    from scipy.optimize import linear_sum_assignment

    students, labs = list(department.grades), {lab: number for number, lab in enumerate(department.capacities)}
    unlisted = len(students) * len(labs)
    costs = numpy.full((len(students), len(labs)), unlisted)
    for row, student in enumerate(students):
        for x, tier in enumerate(tiers_of(department, student), 1):
            costs[row, [labs[lab] for lab in tier]] = x
    costs = costs.repeat(list(department.capacities.values()), axis=1)
    seconds, chosen = timed(lambda: linear_sum_assignment(costs))
    if costs[chosen].sum() != sum(position(department, s, lab) or unlisted for s, lab in expected.items()):
        sys.exit("SciPy disagrees with the engine.")
    return seconds


def span(values: list[float], digits: int, unit: str) -> str:
    return " to ".join(dict.fromkeys(f"{value:,.{digits}f}" for value in (min(values), max(values)))) + unit


def compare(
    title: str, department: Department, method: str, peers: dict[str, Callable[[], Any]], target: int, repeats: int
) -> bool:
    times: dict[str, list[float]] = {name: [] for name in ("labmatch", *peers)}
    for _ in range(repeats):
        seconds, expected = time_engine(department, method)
        times["labmatch"].append(seconds)
        for name, peer in peers.items():
            seconds, assignment = peer()
            if assignment != expected:
                sys.exit(f"{name} disagrees with the engine on {title}.")
            times[name].append(seconds)
    cells = [f"{name} {span(seconds, 3, ' s')}" for name, seconds in times.items()]
    ratios = [min(others) / own for own, *others in zip(*times.values(), strict=True) if others]
    if ratios:
        cells.append(f"ratio {span(ratios, 1, '×')} (target {target}×)")
    if method == "optimal" and department.goal == "mean":
        cells.append(f"SciPy {span([time_scipy(department, expected) for _ in range(repeats)], 3, ' s')}")
    print(f"{title}: {'; '.join(cells)}", flush=True)
    return not peers or min(min(times[name]) for name in peers) >= target * min(times["labmatch"])


def load(path: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(path.stem, path)
    if spec is None or spec.loader is None or not path.is_file():
        sys.exit(f"{path} is not a Python file.")
    sys.modules[spec.name] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def run(only: str | None, repeats: int, reference: ModuleType | None) -> bool:
    met = True
    if only in (None, "groups"):
        department = with_groups(1_380, 130, 13)
        peers = {"algmatch": partial(time_algmatch, department), "matching": partial(time_matching, department)}
        met &= compare("groups, 1,380 × 130, 13", department, "smp", peers, GROUPS_TARGET, repeats)
    if only in (None, "flow"):
        department = with_ties(1_126, 57, 12)
        for title, method in (("ties", "smp"), ("optimal", "optimal")):
            peers = {"reference": partial(time_reference, reference, department, method)} if reference else {}
            met &= compare(f"{title}, 1,126 × 57, 12", department, method, peers, REFERENCE_TARGET, repeats)
    if only in (None, "large"):
        department = with_ties(5_000, 250, 15)
        compare("ties, 5,000 × 250, 15", department, "smp", {}, 0, 1)
        compare("optimal, 5,000 × 250, 15", department, "optimal", {}, 0, 1)
        for goal in GOALS:
            compare(f"{goal}, strict, 5,000 × 250, 15", replace(department, ties={}, goal=goal), "optimal", {}, 0, 1)
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", choices=["groups", "flow", "large"])
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--reference", type=Path)
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}", flush=True)
    reference = load(options.reference) if options.reference else None
    # `matching` copies its players recursively, which needs a raised limit and the stack to go with it.
    sys.setrecursionlimit(1_000_000)
    threading.stack_size(512 * 1024 * 1024)
    with ThreadPoolExecutor(1) as pool:
        if not pool.submit(run, options.only, options.repeats, reference).result():
            sys.exit("A target was missed.")


if __name__ == "__main__":
    main()
