"""How fast the engine is beside `algmatch` and `matching`, and how `labmatch match` grows.

    python -m tests.benchmarks.matching [--only peers|scale] [--repeats N]

Times are CPU seconds, the best of interleaved runs on made-up markets. A missed target fails the run.
"""

from __future__ import annotations

import argparse
import csv
import gc
import json
import os
import platform
import random
import subprocess
import sys
import tempfile
import threading
import time
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import accumulate
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

from engine import Assignment, Market, blocking_pairs, solve

PEER_TARGETS = {(138, 13, 13): 10, (1_380, 130, 13): 25, (5_000, 250, 15): 50}
SCALE_SIZES = ((5_000, 500, 15), (50_000, 5_000, 15))
MAX_GROWTH, MAX_MEGABYTES = 15, 1_000


class Lists(NamedTuple):
    choices: dict[str, list[str]]
    rankings: dict[str, list[str]]
    capacities: dict[str, int]


Timed = tuple[float, Assignment]


def made_up(students: int, labs: int, listed: int) -> tuple[Lists, dict[str, float]]:
    """Some labs are popular, professors half agree with the grades, and there is a seat for everyone."""
    rng = random.Random(1)
    names = [f"h{number}" for number in range(1, labs + 1)]
    appeal = list(accumulate(rng.lognormvariate(0, 0.7) for _ in names))
    grades = {f"r{number}": round(rng.uniform(1, 4), 2) for number in range(1, students + 1)}
    choices: dict[str, list[str]] = {}
    rankings: dict[str, list[str]] = {lab: [] for lab in names}
    for student in grades:
        drawn: dict[str, None] = {}
        while len(drawn) < listed:
            drawn.update(dict.fromkeys(rng.choices(names, cum_weights=appeal, k=listed - len(drawn))))
        choices[student] = list(drawn)
        for lab in drawn:
            rankings[lab].append(student)
    for applicants in rankings.values():
        applicants.sort(key=lambda student: -rng.gauss(grades[student], 0.8))
    capacities = {lab: students // labs + (number < students % labs) for number, lab in enumerate(names)}
    return Lists(choices, rankings, capacities), grades


def time_engine(lists: Lists) -> Timed:
    start = time.process_time()
    market = Market(*lists)
    assignment = solve(market)
    pairs = blocking_pairs(market, assignment)
    seconds = time.process_time() - start
    if pairs:
        sys.exit("The engine's answer is not stable.")
    return seconds, assignment


def time_algmatch(lists: Lists) -> Timed:
    """Building, solving and its own stability check. Turning names into its numbers is not timed."""
    from algmatch import HospitalResidentsProblem

    numbered = {
        "residents": {int(student[1:]): [int(lab[1:]) for lab in labs] for student, labs in lists.choices.items()},
        "hospitals": {
            int(lab[1:]): {"capacity": lists.capacities[lab], "preferences": [int(student[1:]) for student in order]}
            for lab, order in lists.rankings.items()
        },
    }
    start = time.process_time()
    answer = HospitalResidentsProblem(dictionary=numbered, optimised_side="residents").get_stable_matching()
    seconds = time.process_time() - start
    return seconds, {student: lab or None for student, lab in answer["resident_sided"].items()}


def time_matching(lists: Lists) -> Timed:
    """Building and solving only: its stability check is optional, and is left out in its favour."""
    from matching.games import HospitalResident

    start = time.process_time()
    with warnings.catch_warnings(action="ignore"):
        answer = HospitalResident.create_from_dictionaries(*lists).solve(optimal="resident")
    seconds = time.process_time() - start
    placed = {student.name: lab.name for lab, members in answer.items() for student in members}
    return seconds, {student: placed.get(student) for student in lists.choices}


def against_peers(repeats: int) -> bool:
    print("| Students × labs, list length | labmatch | algmatch | matching | Against the faster peer | Target |")
    print("|---|---|---|---|---|---|")
    met = True
    for size, target in PEER_TARGETS.items():
        lists, _ = made_up(*size)
        expected = solve(Market(*lists))
        best: dict[Callable[[Lists], Timed], float] = {}
        for timer in [time_engine, time_algmatch, time_engine, time_matching] * repeats:
            gc.collect()
            seconds, assignment = timer(lists)
            if assignment != expected:
                sys.exit(f"{timer.__name__} disagrees with the engine on {label(size)}.")
            best[timer] = min(seconds, best.get(timer, seconds))
        ratio = min(best[time_algmatch], best[time_matching]) / best[time_engine]
        times = " | ".join(f"{seconds * 1000:,.2f} ms" for seconds in best.values())
        print(f"| {label(size)} | {times} | {ratio:.0f}× | {target}× |", flush=True)
        met &= ratio >= target
    print("All three give the same assignment.\n")
    return met


def write_folder(folder: Path, size: tuple[int, int, int]) -> None:
    (choices, rankings, capacities), grades = made_up(*size)
    tables = {
        "labs": [("lab", "capacity"), *capacities.items()],
        "students": [("student_id", "gpa"), *grades.items()],
        "choices": [
            ("student_id", *(f"choice_{number + 1}" for number in range(size[2]))),
            *((student, *labs) for student, labs in choices.items()),
        ],
        "rankings": [
            ("lab", "student_id", "rank"),
            *((lab, student, rank) for lab, order in rankings.items() for rank, student in enumerate(order, 1)),
        ],
    }
    folder.mkdir()
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
    (folder.parent / f"{size[0]}.json").write_text(json.dumps(solve(Market(choices, rankings, capacities))))


def time_command(folder: Path) -> tuple[float, float]:
    """CPU seconds and peak megabytes of one whole `labmatch match`, from start-up to the indices."""
    command = [str(Path(sys.executable).with_name("labmatch")), "match", str(folder), "--json"]
    with tempfile.TemporaryFile() as output:
        process = subprocess.Popen(command, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        if process.returncode or json.load(output)["assignment"] != json.loads(folder.with_suffix(".json").read_text()):
            sys.exit("labmatch match failed, or disagrees with the engine.")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def at_scale(repeats: int) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        folders = [Path(scratch, str(size[0])) for size in SCALE_SIZES]
        # A child's peak memory starts from its parent's, so the large data is made in another process.
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            list(pool.map(write_folder, folders, SCALE_SIZES))
        runs = [[time_command(folder) for folder in folders] for _ in range(repeats)]
    small, large = (min(column) for column in zip(*runs, strict=True))
    print("| Students × labs, list length | labmatch match | Peak memory |\n|---|---|---|")
    for size, (seconds, megabytes) in zip(SCALE_SIZES, (small, large), strict=True):
        print(f"| {label(size)} | {seconds:.2f} s | {megabytes:.0f} MB |")
    growth = large[0] / small[0]
    print(f"Ten times the size takes {growth:.1f} times as long (targets: {MAX_GROWTH} times, {MAX_MEGABYTES} MB).\n")
    return growth <= MAX_GROWTH and large[1] < MAX_MEGABYTES


def label(size: tuple[int, int, int]) -> str:
    return "{:,} × {:,}, {}".format(*size)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", choices=["peers", "scale"])
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n", flush=True)
    met = True
    if options.only != "peers":
        met &= at_scale(options.repeats)
    if options.only != "scale":
        # `matching` copies its players recursively, which needs a raised limit and the stack to go with it.
        sys.setrecursionlimit(1_000_000)
        threading.stack_size(512 * 1024 * 1024)
        with ThreadPoolExecutor(1) as pool:
            met &= pool.submit(against_peers, options.repeats).result()
    if not met:
        sys.exit("A target was missed.")


if __name__ == "__main__":
    main()
