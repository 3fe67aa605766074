import pickle
from dataclasses import replace

import pytest
from hypothesis import given

from engine import METHODS, Department, InvalidInputError, Market, UnstableError, allocate, lottery_order, solve
from tests.engine.departments import (
    blocks_by_definition,
    departments,
    full_order,
    grade_key,
    members,
    randoms,
    regret,
    seeded,
    some,
    ticket,
    worked_example,
)


def strict_market(department):
    """The market of the unpinned, with each lab's order written out over all of them."""
    pins, labs = department.pins, department.capacities
    return Market(
        {student: listed for student, listed in department.choices.items() if student not in pins},
        {lab: [student for student in full_order(department, lab) if student not in pins] for lab in labs},
        {lab: seats - len(members(pins, lab)) for lab, seats in labs.items()},
    )


@pytest.mark.parametrize(
    ("capacities", "labs"),
    [((2, 2, 1), "f2 f1 f1 f2 f3"), ((1, 2, 2), "f2 f1 f3 f2 f3"), ((2, 1, 2), "f2 f1 f1 f3 f3")],
)
def test_the_papers_worked_example(capacities, labs):
    assert list(allocate(worked_example(*capacities)).assignment.values()) == labs.split()


@seeded(200)
@given(departments(pins=True))
def test_scores_ties_refusals_grades_lottery_and_pins_give_the_stated_orders(department):
    outcome = allocate(department)
    assert outcome.assignment == solve(strict_market(department)) | department.pins
    assert pickle.loads(pickle.dumps(outcome)) == outcome
    assert lottery_order(department.seed, department.grades) == sorted(
        department.grades, key=lambda s: ticket(department, s)
    )


@seeded(200)
@given(departments(pins=True))
def test_first_choice_follows_its_two_passes_and_counts_its_blocking_pairs(department):
    market = strict_market(department)
    expected = dict.fromkeys(sorted(market.choices, key=lambda student: grade_key(department, student)))

    def open_to(student, lab):
        return student in market.rankings[lab] and len(members(expected, lab)) < market.capacities[lab]

    for student in expected:
        expected[student] = next((lab for lab in market.choices[student][:1] if open_to(student, lab)), None)
    for student in members(expected, None):
        expected[student] = next((lab for lab in market.choices[student] if open_to(student, lab)), None)
    outcome = allocate(department, "first-choice")
    assert outcome.assignment == expected | department.pins
    assert outcome.blocking_pairs == len(blocks_by_definition(market, expected))


@pytest.mark.parametrize(("method", "when_honest"), [("first-choice", "f3"), ("smp", "f2")])
def test_a_lie_pays_under_first_choice_and_not_under_smp(method, when_honest):
    choices = {"m1": ["f1", "f2", "f3"], "m2": ["f1", "f2", "f3"], "m3": ["f2", "f3", "f1"]}
    honest = Department({"f1": 1, "f2": 1, "f3": 1}, {"m1": 3, "m2": 2, "m3": 1}, choices)
    lying = replace(honest, choices=choices | {"m2": ["f2", "f1", "f3"]})
    assert allocate(honest, method).assignment["m2"] == when_honest
    assert allocate(lying, method).assignment["m2"] == "f2"


@seeded(100)
@given(departments(pins=True, minimums=True), randoms)
def test_file_order_decides_nothing(department, rng):
    def shuffled(mapping):
        return dict(rng.sample(list(mapping.items()), len(mapping)))

    blank = replace(
        department, capacities=dict.fromkeys(department.capacities), split=rng.choice(["lottery", "demand"])
    )
    other = replace(blank, **{name: shuffled(getattr(blank, name)) for name in ("capacities", "grades", "choices")})
    assert allocate(other) == allocate(blank)


@seeded(200)
@given(departments(), randoms)
def test_nobody_is_worse_off_after_a_second_round(first, rng):
    held = {student: lab for student, lab in allocate(first).assignment.items() if lab}
    movers = {student: lab for student, lab in held.items() if rng.random() < 0.7}
    keepers = {student: lab for student, lab in held.items() if student not in movers}
    choices = {student: some(rng, list(first.capacities)) for student in first.grades if student not in keepers}
    refused = {lab: some(rng, list(first.grades))[:2] for lab in first.capacities}
    second = allocate(replace(first, choices=choices, refused=refused, pins=keepers, incumbents=movers)).assignment
    assert keepers.items() <= second.items()
    for student, lab in movers.items():
        assert second[student] in [*choices[student][: regret(choices[student], lab)], lab]


def test_movers_swap_full_labs():
    seats = {"ana": "a", "bo": "b"}
    department = Department({"a": 1, "b": 1}, dict.fromkeys(seats), {"ana": ["b"], "bo": ["a"]}, incumbents=seats)
    assert allocate(department).assignment == {"ana": "b", "bo": "a"}


@pytest.mark.parametrize("method", METHODS)
def test_an_empty_round_and_silent_students_simply_work(method):
    assert allocate(Department({}, {}, {}), method).assignment == {}
    assert allocate(Department({"a": None}, {"ana": None}, {}), method).assignment == {"ana": None}


@pytest.mark.parametrize(
    ("change", "method", "cause"),
    [
        ({}, "boston", "method is 'boston'"),
        ({"split": "luck"}, "smp", "split is 'luck'"),
        ({"choices": {"x": []}}, "smp", "unknown student, 'x'"),
        ({"choices": {"m1": ["x"]}}, "smp", "unknown lab, 'x'"),
        ({"choices": {"m1": ["f1", "f1"]}}, "smp", "more than once"),
        ({"scores": {"x": {}}}, "smp", "unknown lab, 'x'"),
        ({"scores": {"f1": {"m1": float("nan")}}}, "smp", "finite"),
        ({"refused": {"f1": ["x"]}}, "smp", "unknown student, 'x'"),
        ({"pins": {"m1": "x"}}, "smp", "unknown lab, 'x'"),
        ({"pins": {"m1": "f3", "m2": "f3"}}, "smp", "'f3' has 1 seats"),
        ({"pins": {"m1": "f3"}, "incumbents": {"m2": "f3"}}, "smp", "'f3' has 1 seats"),
        ({"minimums": {"f3": 2}}, "smp", "'f3' has 1 seats"),
        ({"minimums": {"f3": -1}}, "smp", "minimum of 'f3'"),
        ({"minimums": {"f3": 1}}, "first-choice", "cannot be combined"),
        ({"incumbents": {"m1": "f1"}}, "first-choice", "second round"),
        ({"incumbents": {"m1": "f1"}, "minimums": {"f3": 1}}, "smp", "second round"),
    ],
)
def test_contradictions_are_refused(change, method, cause):
    with pytest.raises(InvalidInputError, match=cause):
        allocate(replace(worked_example(2, 2, 1), **change), method)


@pytest.mark.parametrize(
    ("solver", "method", "minimums", "answer", "cause"),
    [
        ("solve", "smp", {}, "b a a", "blocking"),
        ("first_choice_first", "first-choice", {}, "a a a", "3 students for 2 seats"),
        ("solve_with_minimums", "smp", {"b": 1}, "b a a", "blocking"),
        ("solve_with_minimums", "smp", {"b": 2}, "a a b", "whom the minimums need"),
        ("solve_with_minimums", "smp", {"b": 1}, "a b -", "no minimum needs"),
        ("solve_with_minimums", "smp", {"a": 2, "b": 1}, "a - b", "blocking"),
        ("solve_with_minimums", "smp", {"a": 2, "b": 2}, "a b b", "no minimum needs"),
    ],
)
def test_a_faulty_solver_is_caught(monkeypatch, solver, method, minimums, answer, cause):
    grades = {"ana": 3, "bo": 2, "cy": 1}
    wrong = {student: lab.strip("-") or None for student, lab in zip(grades, answer.split(), strict=True)}
    monkeypatch.setattr(f"engine.allocation.{solver}", lambda *_: wrong)
    with pytest.raises(UnstableError, match=cause):
        allocate(Department({"a": 2, "b": 2}, grades, {s: ["a", "b"] for s in grades}, minimums=minimums), method)
