from dataclasses import replace
from statistics import mean, pstdev

import pytest
from hypothesis import given

from engine import Department, allocate, indices
from tests.engine.departments import departments, full_order, members, seeded, worked_example


def measured(department):
    return indices(department, allocate(department))


def test_the_worked_example():
    assert measured(worked_example(1, 2, 2)) == {
        "mean_choice": 1.4,
        "i_half": pytest.approx(0.08),
        "i_2": pytest.approx(0.894, abs=1e-3),
        "first_choice": 4,
        "p1_mean": pytest.approx(7 / 3),
        "p1_sd": pytest.approx(pstdev([3, 2.5, 1.5])),
        "p2_mean": pytest.approx(4 / 3),
        "p2_sd": pytest.approx(pstdev([1, 1, 2])),
        "p3_mean": pytest.approx(4 / 3),
        "p3_sd": pytest.approx(pstdev([1, 2, 1])),
        "disparity": pytest.approx(0.6),
        "by_choice": [4, 0, 1],
        "unplaced": 0,
        "not_counted": 0,
    }


@seeded(200)
@given(departments(pins=True))
def test_p1_is_the_position_in_the_order_over_the_whole_roster(department):
    assignment, means = allocate(department).assignment, []
    for lab in department.capacities:
        if counted := [student for student in members(assignment, lab) if lab in department.choices[student]]:
            means.append(mean(full_order(department, lab).index(student) + 1 for student in counted))
    found = measured(department)
    assert [found["p1_mean"], found["p1_sd"]] == (pytest.approx([mean(means), pstdev(means)]) if means else [None] * 2)
    assert sum(found["by_choice"]) + found["not_counted"] == len(department.grades)


def test_who_and_what_is_counted():
    grades = {"ana": 3, "pinned": 2, "silent": 1}
    department = Department({"a": 2, "empty": 2, "shut": 0}, grades, {"ana": ["shut", "a"]}, pins={"pinned": "a"})
    found = measured(department)
    assert (found["by_choice"], found["unplaced"], found["not_counted"]) == ([0, 1], 1, 2)
    assert (found["p2_mean"], found["p2_sd"], found["disparity"]) == (2, 0, 2)
    assert measured(replace(department, choices={"ana": ["a"]}))["p3_mean"] == 0.5


def test_an_empty_round_has_no_indices():
    defined = {key: value for key, value in measured(Department({}, {}, {})).items() if value is not None}
    assert defined == {"first_choice": 0, "by_choice": [], "unplaced": 0, "not_counted": 0}
