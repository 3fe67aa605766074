from dataclasses import replace
from itertools import product

from hypothesis import given

from engine import Department, allocate, place_rest
from tests.engine.departments import departments, members, randoms, regret, seeded, some, ticket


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


@seeded(600)
@given(randoms)
def test_listed_first_gives_the_most_listed_seats_and_then_the_best_in_lottery_order(rng):
    labs, waiting = list("abcd"[: rng.randint(2, 4)]), [f"s{n}" for n in range(rng.randint(2, 6))]
    before = {"old": "a", **dict.fromkeys(waiting)}
    department = Department(
        capacities={lab: rng.choice([0, 1, 1, 2]) + (lab == "a") for lab in labs},
        grades={student: rng.random() for student in before},
        choices={student: some(rng, labs)[: rng.randint(1, 3)] for student in before},
        scores={lab: {student: rng.random() for student in before} for lab in labs},
        refused={lab: [student for student in waiting if rng.random() < 0.15] for lab in labs},
        seed=str(rng.randrange(100)),
    )
    waiting.sort(key=lambda student: ticket(department, student))
    options = [[None, *(lab for lab in department.choices[s] if s not in department.refused[lab])] for s in waiting]
    best = min(
        (
            added
            for added in product(*options)
            if all(added.count(lab) + (lab == "a") <= department.capacities[lab] for lab in labs)
        ),
        key=lambda added: (added.count(None), list(map(regret, map(department.choices.get, waiting), added))),
    )
    listed = {student: lab for student, lab in zip(waiting, best, strict=True) if lab}
    placed = place_rest(department, before, listed_first=True)
    assert placed == listed | place_rest(department, before | listed)
    blind = replace(department, scores={}, grades=dict.fromkeys(reversed(list(department.grades))))
    assert place_rest(blind, before, listed_first=True) == placed


def test_only_listed_first_keeps_a_seat_in_the_larger_lab_for_who_listed_it():
    before = {"ana": "optics", "bo": None, "cy": None}
    department = Department({"optics": 2, "theory": 1}, dict.fromkeys(before), {"ana": ["optics"], "bo": ["optics"]})
    assert place_rest(department, before) == {"bo": "theory", "cy": "optics"}
    assert place_rest(department, before, listed_first=True) == {"bo": "optics", "cy": "theory"}
