from dataclasses import replace

import pytest
from hypothesis import given

from engine import Department, allocate, indices, lottery_order, recommend, settle_capacities, sweep, with_capacity
from tests.engine.departments import departments, members, randoms, seeded

LABS = [f"lab {n}" for n in range(13)]
PAPER = Department(dict.fromkeys(LABS), {f"s{n}": None for n in range(138)}, {}, seed="7")


def test_the_remainder_goes_by_lottery():
    order = lottery_order("7", LABS)
    assert settle_capacities(PAPER) == dict.fromkeys(order[:8], 11) | dict.fromkeys(order[8:], 10)


def test_the_remainder_can_go_to_the_most_wanted_labs():
    order = lottery_order("7", LABS)
    department = replace(PAPER, choices={"s0": [order[12], order[10]], "s1": [order[11]]}, split="demand")
    assert {lab for lab, seats in settle_capacities(department).items() if seats == 11} == {*order[:6], *order[11:]}


@seeded(200)
@given(departments(pins=True, minimums=True, most=20), randoms)
def test_blank_labs_share_what_is_left_as_evenly_as_their_floors_allow(department, rng):
    blank = [lab for lab in department.capacities if rng.random() < 0.7]
    given_seats = {lab: seats for lab, seats in department.capacities.items() if lab not in blank}
    seats = settle_capacities(replace(department, capacities=given_seats | dict.fromkeys(blank)))
    floors = {lab: max(department.minimums.get(lab, 0), len(members(department.pins, lab))) for lab in blank}
    assert given_seats.items() <= seats.items()
    for lab in blank:
        assert sum(seats.values()) == max(len(department.grades), sum(given_seats.values()) + sum(floors.values()))
        assert floors[lab] <= seats[lab] <= max(floors[lab], 1 + min(seats[other] for other in blank))


@seeded(100)
@given(departments(pins=True, minimums=True) | departments(pins=True), randoms)
def test_the_sweep_ends_exactly_where_more_seats_change_nothing(department, rng):
    method = "smp" if department.has_minimums else rng.choice(["smp", "first-choice"])
    rows, start = sweep(department, method), len(department.grades) // len(department.capacities) + 1
    assert [row.capacity for row in rows] == [None, *range(start, start + len(rows) - 1)]
    outcomes = [allocate(with_capacity(department, row.capacity), method) for row in rows]
    assert [row.indices for row in rows] == [indices(department, outcome) for outcome in outcomes]
    roomy = allocate(with_capacity(department, 99), method).assignment
    assert [outcome.assignment == roomy for outcome in outcomes] == [False] * (len(rows) - 1) + [True]


@pytest.mark.parametrize(("tolerated", "capacity"), [(0, None), (0.7, 4), (2 / 3, 4), (1.5, 5), (9, 6)])
def test_the_largest_capacity_within_the_disparity_is_recommended(tolerated, capacity):
    grades = dict.fromkeys("uvwxyz")
    rows = sweep(Department({"a": 1, "b": 1}, grades, {student: ["a", "b"] for student in grades}), "smp")
    assert [row[:3] for row in rows] == [(None, 3, 3), (4, 4, 2), (5, 5, 1), (6, 6, 0)]
    assert recommend(rows, tolerated).capacity == capacity
    assert recommend(rows[1:], 0.5) is None


def test_an_empty_round_has_one_row_and_no_recommendation():
    rows = sweep(Department({}, {}, {}), "smp")
    assert [row[:3] for row in rows] == [(None, 0, 0)]
    assert recommend(rows, 1) is None
