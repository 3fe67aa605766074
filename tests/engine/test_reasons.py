from dataclasses import replace

import pytest
from hypothesis import given

from engine import Department, Reason, UnstableError, allocate, explain
from tests.engine.departments import departments, full_order, grade_key, members, randoms, regret, seeded


def is_true(reason, student, department, method, assignment):
    lab, inside = reason.lab, members(assignment, reason.lab)
    won = [other for other in inside if other not in department.pins]
    order, full = full_order(department, lab), len(inside) == reason.seats
    refused = student not in order

    def earlier(other):
        mine, theirs = ((department.choices[s][0] != lab, grade_key(department, s)) for s in (student, other))
        return theirs < mine

    match reason.kind:
        case "no-seats":
            return reason.seats == 0
        case "promised":
            return full and inside and not won
        case "outranked":
            return method == "smp" and full and won and (refused or set(won) <= set(order[: order.index(student)]))
        case "taken-earlier":
            return method == "first-choice" and full and won and (refused or all(map(earlier, won)))
        case "declined":
            return refused and not full
        case "minimums":
            short = [
                other for other, least in department.minimums.items() if least > len(members(department.pins, other))
            ]
            return not refused and not full and set(short) - {lab}
    return False


@seeded(400)
@given(departments(pins=True) | departments(pins=True, minimums=True), randoms)
def test_every_lab_listed_higher_gets_one_true_reason(department, rng):
    method = "smp" if department.has_minimums else rng.choice(["smp", "first-choice"])
    outcome = allocate(department, method)
    reasons = explain(department, method, outcome)
    for student, listed in department.choices.items():
        higher = [] if student in department.pins else listed[: regret(listed, outcome.assignment[student])]
        assert [reason.lab for reason in reasons[student]] == higher
        for reason in reasons[student]:
            assert reason.seats == department.capacities[reason.lab]
            assert reason.promised == len(members(department.pins, reason.lab))
            assert is_true(reason, student, department, method, outcome.assignment)


@pytest.mark.parametrize("method", ["smp", "first-choice"])
def test_a_full_lab_does_not_reveal_a_refusal(method):
    grades = {"ana": 3, "bo": 2, "cy": 1}
    department = Department({"a": 1}, grades, {student: ["a"] for student in grades}, refused={"a": ["ana"]})
    reasons = explain(department, method, allocate(department, method))
    assert reasons["ana"] == reasons["cy"] != []


def test_a_mover_hears_only_about_labs_above_the_one_they_hold():
    choices = {"ana": ["b", "a", "c"]}
    department = Department({"a": 1, "b": 0, "c": 1}, {"ana": None}, choices, incumbents={"ana": "a"})
    assert explain(department, "smp", allocate(department)) == {"ana": [Reason("b", "no-seats", 0, 0)]}


@seeded(300)
@given(departments(pins=True), randoms)
def test_in_a_second_round_nobody_is_outranked_by_a_mover_who_only_stayed(department, rng):
    seats = [lab for lab, n in department.capacities.items() for _ in range(n - len(members(department.pins, lab)))]
    movers = [student for student in department.grades if student not in department.pins and rng.random() < 0.5]
    department = replace(department, incumbents=dict(zip(movers, rng.sample(seats, len(seats)), strict=False)))
    outcome = allocate(department)
    for student, reasons in explain(department, "smp", outcome).items():
        for lab, kind, seats, promised in reasons:
            inside, order = members(outcome.assignment, lab), full_order(department, lab)
            won = [
                other for other in inside if lab not in (department.pins.get(other), department.incumbents.get(other))
            ]
            assert promised == len(inside) - len(won)
            assert (kind == "promised") == (0 < seats == promised)
            if kind == "outranked" and student in order:
                assert set(won) <= set(order[: order.index(student)])


def test_no_reason_is_invented_for_another_outcome():
    department = Department({"a": 1}, {"ana": None}, {"ana": ["a"]})
    with pytest.raises(UnstableError):
        explain(department, "smp", replace(allocate(department), assignment={"ana": None}))
