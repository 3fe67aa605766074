"""The independent check, against planted wrong answers."""

from dataclasses import replace
from itertools import product

import pytest

from engine import TrackEntry, UnstableError, allocate, allocation
from engine.audit import Audit
from tests.engine.ruled import blocks, feasible, merit, ruled, small

GROUP = {"groups": {"A": "G", "B": "G"}, "group_capacities": {"G": 1}}


def passes(check, *arguments):
    try:
        check(*arguments)
    except UnstableError:
        return False
    return True


def test_it_accepts_exactly_the_feasible_assignments_and_finds_their_blocking_pairs():
    for seed in range(30):
        department = ruled(seed, ties=seed % 2)
        allowed = feasible(department)
        for labs in product([None, *department.capacities], repeat=len(department.grades)):
            planted = dict(zip(department.grades, labs, strict=True))
            assert passes(Audit, department, department.capacities, planted) == (planted in allowed)
        for planted in allowed:
            assert set(Audit(department, department.capacities, planted).blocking_pairs()) == blocks(
                department, planted
            )


def test_it_certifies_exactly_the_best_assignments():
    for seed in range(120):
        department = ruled(seed, ties=seed % 2, minimums=seed % 3)
        merits = [(merit(department, planted)[:3], planted) for planted in feasible(department)]
        best = min(found for found, _ in merits)
        for found, planted in merits:
            assert passes(Audit(department, department.capacities, planted).require_optimal) == (found == best)


@pytest.mark.parametrize(
    ("solver", "method", "department", "planted", "cause"),
    [
        ("solve_nested", "smp", small("A", "B", "", **GROUP), "AB-", "group limit"),
        ("solve_nested", "smp", small("A", "B", "", **GROUP), "-B-", "blocking"),
        ("solve_nested", "smp", small("A", "", "", incumbents={"bo": "B"}, **GROUP), "A--", "mover"),
        ("solve_with_ties", "smp", small("A=B", "A", ""), "-A-", "blocking"),
        (
            "first_choice_within",
            "first-choice",
            small("A", "A", "", seats=2, lab_tracks={"A": [TrackEntry(("*",), 1)]}),
            "AA-",
            "track limit",
        ),
        (
            "first_choice_within",
            "first-choice",
            small("A", "", "", lab_tracks={"A": [TrackEntry(("AI",))]}),
            "A--",
            "shuts",
        ),
        ("solve_optimal", "optimal", small("A B", "B C", "A"), "AB-", "chain"),
        ("solve_optimal", "optimal", replace(small("A B C", "B C A", "A B C"), goal="generous"), "ABC", "chain"),
    ],
)
def test_a_wrong_answer_is_never_returned(monkeypatch, solver, method, department, planted, cause):
    answer = {student: None if lab == "-" else lab for student, lab in zip(department.grades, planted, strict=True)}
    monkeypatch.setattr(allocation, solver, lambda *_: answer)
    with pytest.raises(UnstableError, match=cause):
        allocate(department, method)
