"""What the rest of the engine makes of groups, tracks and ties, and what it refuses."""

import pickle
from dataclasses import replace

import pytest

from engine import (
    MAX_FLOW_STUDENTS,
    Breach,
    Conflict,
    Department,
    InvalidInputError,
    Limit,
    Reason,
    Shortage,
    TrackEntry,
    allocate,
    broken_by_pin,
    broken_limit,
    conflict,
    explain,
    explain_with_limits,
    first_choices,
    indices,
    open_labs,
    position,
    settle_capacities,
    sweep,
    track_shortages,
    unknown_tracks,
    with_capacity,
)
from tests.engine.ruled import small

GROUP = {"groups": {"A": "G", "B": "G"}, "group_capacities": {"G": 1}}
ONE_OF_ANY = {"lab_tracks": {"A": [TrackEntry(("*",), 1)]}}
ONLY_AI = {"lab_tracks": {"A": [TrackEntry(("AI",))]}, "tracks": {"cy": "AI"}}


def test_positions_and_first_choices_count_tiers_of_the_list_that_remains():
    department = small("A B=C", "B C", "A=B C", **ONLY_AI)
    assert (open_labs(department, "ana"), open_labs(department, "cy")) == (["B", "C"], ["A", "B", "C"])
    assert [position(department, s, lab) for s in ("ana", "cy") for lab in "ABC"] == [None, 1, 1, 1, 1, 2]
    assert first_choices(department) == {"A": 1, "B": 3, "C": 1}
    assert indices(department, allocate(department))["by_choice"] == [3]


def test_a_blank_capacity_is_its_groups_and_groups_have_no_sweep():
    department = small("A", "B", "C", capacities={"A": None, "B": 4, "C": 2}, **GROUP)
    assert (
        settle_capacities(department) == settle_capacities(with_capacity(department, None)) == {"A": 1, "B": 4, "C": 2}
    )
    assert allocate(with_capacity(department, 3)).assignment == {"ana": "A", "bo": None, "cy": "C"}
    assert sweep(department) == []


@pytest.mark.parametrize("method", ["smp", "optimal"])
def test_the_sweep_keeps_a_tracks_number(method):
    assert [row.largest for row in sweep(small("A B", "A B", "A B", **ONE_OF_ANY), method)] == [1, 2]


@pytest.mark.parametrize(
    ("method", "rules", "kind", "seats", "promised", "limit"),
    [
        ("smp", GROUP, "group-full", 1, 0, "group"),
        ("smp", ONE_OF_ANY, "track-full", 1, 0, "track"),
        ("smp", ONLY_AI, "shut-out", 2, 0, "lab"),
        ("optimal", ONE_OF_ANY, "overall", 1, 0, "track"),
        ("optimal", GROUP | {"pins": {"cy": "B"}}, "promised", 1, 1, "group"),
        ("smp", GROUP | {"incumbents": {"cy": "B"}}, "promised", 1, 1, "group"),
        ("first-choice", GROUP | {"group_capacities": {"G": 0}}, "no-seats", 0, 0, "group"),
    ],
)
def test_a_reason_names_the_limit_that_decides(method, rules, kind, seats, promised, limit):
    department = small("A", "A C", "", seats=2, **rules)
    outcome = allocate(department, method)
    assert explain(department, method, outcome)["bo"] == [Reason("A", kind, seats, promised)]
    assert explain_with_limits(department, method, outcome)["bo"][0][1].kind == limit


def test_a_pin_overrides_tracks_but_no_limit():
    assert allocate(small("", "", "A", pins={"ana": "A"}, **ONLY_AI)).assignment == {"ana": "A", "bo": None, "cy": None}
    department = small("", "", "", pins={"ana": "A"}, **GROUP)
    assert broken_by_pin(department, "bo", "B") == Breach(Limit("group", "G", 1), ("ana", "bo"))
    assert broken_by_pin(department, "ana", "B") is None
    assert broken_limit(department, {"ana": "A", "bo": "A"}).limit == Limit("lab", "A", 1)
    assert broken_limit(department, {"ana": "C", "bo": "C"}, {"A": 1, "B": 1, "C": 2}) is None


def test_tracks_are_checked_before_any_list():
    only = {lab: [TrackEntry(("AI", "Bio"))] for lab in "AB"} | {"C": [TrackEntry(("Lwa",))]}
    department = small("", "", "", lab_tracks=only, tracks={"ana": "AI", "bo": "Bio", "cy": "Law"})
    assert unknown_tracks(department) == [("C", "Lwa")]
    assert track_shortages(department) == [Shortage(("Law",), 1, 0)]
    assert track_shortages(replace(department, pins={"cy": "C"})) == []
    assert track_shortages(replace(department, pins={"cy": "C"}, **GROUP)) == [Shortage(("AI", "Bio"), 2, 1)]


@pytest.mark.parametrize(
    ("method", "rules", "code", "details"),
    [
        (
            "smp",
            GROUP | {"pins": {"ana": "A", "bo": "B"}},
            "pins-over-group",
            {"group": "G", "students": ("ana", "bo")},
        ),
        ("smp", ONE_OF_ANY | {"pins": {"ana": "A", "bo": "A"}}, "pins-over-track", {"lab": "A", "needed": 2}),
        ("optimal", GROUP | {"minimums": {"A": 1, "B": 1}}, "minimums-over-group", {"group": "G", "needed": 2}),
        ("smp", GROUP | {"capacities": dict.fromkeys("ABC")}, "blank-capacity", {"lab": "C"}),
        ("smp", {"group_capacities": {"G": 1}}, "unknown-group", {"group": "G"}),
        ("smp", GROUP | {"group_capacities": {"G": -1}}, "bad-number", {"group": "G", "value": "-1"}),
        ("smp", {"lab_tracks": {"A": [TrackEntry(("AI", "AI"))]}}, "track-twice", {"lab": "A", "track": "AI"}),
        ("smp", {"lab_tracks": {"A": [TrackEntry("AI")]}}, "bad-entry", {"lab": "A"}),
        ("smp", {"ties": {"ana": [2, 1]}}, "bad-ties", {"student": "ana"}),
        ("optimal", {"goal": "best"}, "unknown-goal", {"value": "best"}),
        ("smp", GROUP | {"group_minimums": {"G": 1}}, "group-minimum", {"groups": ("G",)}),
        ("first-choice", {"ties": {"ana": [1, 1]}}, "first-choice-ties", {"method": "first-choice"}),
        ("smp", {"ties": {"ana": [1, 1]}, "minimums": {"C": 1}}, "minimums-ties", {"labs": ("C",)}),
        ("smp", GROUP | {"minimums": {"C": 1}}, "minimums-group-capacity", {"groups": ("G",)}),
        ("smp", ONE_OF_ANY | {"minimums": {"C": 1}}, "minimums-track-number", {"labs": ("A",)}),
        ("optimal", {"incumbents": {"ana": "B"}}, "second-round", {"method": "optimal"}),
    ],
)
def test_a_refusal_carries_its_cause_as_data_across_processes(method, rules, code, details):
    with pytest.raises(InvalidInputError) as caught:
        allocate(small("A B", "B", "C", seats=2, **rules), method)
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.code == code
    assert details.items() <= error.details.items()


def test_a_conflict_is_known_before_the_lists():
    department = small("", "", "", scores={"A": {"ana": 1}}, **GROUP)
    assert conflict(department, "smp") is None
    assert conflict(department, "first-choice", ties=True) == Conflict("first-choice-ties")
    assert conflict(department, "smp", students_first=True) == Conflict("separate-rankings", groups=("G",))
    assert conflict(replace(department, scores={lab: {"ana": 1} for lab in "AB"}), "smp", students_first=True) is None


def test_only_the_flow_has_a_largest_size():
    grades = dict.fromkeys(map(str, range(MAX_FLOW_STUDENTS + 1)))
    department = Department({"A": 1, "B": 1}, grades, {student: ["A", "B"] for student in grades})
    assert conflict(department, "smp") is None
    for large, method in ((department, "optimal"), (replace(department, ties={"0": [1, 1]}), "smp")):
        with pytest.raises(InvalidInputError) as caught:
            allocate(large, method)
        assert caught.value.code == "too-large"
