from dataclasses import replace
from itertools import product

from hypothesis import given

from engine import Department, allocate, place_rest
from tests.engine.departments import departments, members, randoms, seeded


@seeded(200)
@given(departments(pins=True, most=6), randoms)
def test_as_many_as_possible_are_placed_as_evenly_as_possible(department, rng):
    labs = list(department.capacities)
    department = replace(
        department,
        choices={student: listed for student, listed in department.choices.items() if rng.random() < 0.3},
        refused={lab: [student for student in department.grades if rng.random() < 0.4] for lab in labs},
    )
    before = allocate(department).assignment
    waiting = members(before, None)
    options = [[None, *(lab for lab in labs if student not in department.refused[lab])] for student in waiting]

    def sizes(added):
        return [len(members(before, lab)) + added.count(lab) for lab in labs]

    possible = [
        added
        for added in product(*options)
        if all(size <= department.capacities[lab] for lab, size in zip(labs, sizes(added), strict=True))
    ]
    placed = place_rest(department, before)
    chosen = tuple(placed.get(student) for student in waiting)
    assert set(placed) <= set(waiting)
    assert chosen in possible
    assert len(placed) == max(len(waiting) - added.count(None) for added in possible)
    assert sorted(sizes(chosen)) == max(sorted(sizes(added)) for added in possible)
    blind = replace(department, scores={}, grades=dict.fromkeys(reversed(list(department.grades))))
    assert place_rest(blind, before) == placed


def test_a_scarce_seat_goes_to_who_asked_for_it_then_to_who_answered():
    grades = dict.fromkeys(["silent", "answered", "asked"])
    for seed in "012345":
        one = Department({"a": 1, "b": 0}, grades, {"answered": ["b"], "asked": ["b", "a"]}, seed=seed)
        assert place_rest(one, grades) == {"asked": "a"}
        assert place_rest(replace(one, capacities={"a": 2, "b": 0}), grades) == {"asked": "a", "answered": "a"}
