"""Limits, ties and the optimal method, on worked examples and against brute force."""

from dataclasses import replace
from itertools import product

import pytest

from engine import Department, TrackEntry, allocate, explain, flatten, missed_group_minimums, place_rest
from engine.lottery import lottery_order
from tests.engine.ruled import blocks, claim, feasible, fits, lots, merit, ruled, small, tier_numbers, welcome, x


def result(department, method="smp"):
    return "".join(lab or "-" for lab in allocate(department, method).assignment.values())


def test_a_shared_seat_goes_to_the_student_whom_a_lab_ranked():
    department = small("A C", "B C", "C", groups={"A": "G", "B": "G"}, group_capacities={"G": 1})
    assert result(replace(department, scores={"B": {"bo": 1}})) == "CB-"
    assert (result(department), result(department, "first-choice")) == ("AC-", "A-C")


def test_a_seat_is_kept_for_a_track():
    entries = [TrackEntry(("AI",)), TrackEntry(("*",), 1)]
    department = small("A B", "A B", "A B", seats=2, tracks={"cy": "AI"}, lab_tracks={"A": entries})
    assert result(department) == result(department, "first-choice") == "ABA"


def test_a_student_moves_within_a_tier_to_make_room():
    assert {result(small("A=B", "A C", "C", seed=str(seed))) for seed in range(8)} == {"BAC"}


def test_optimal_places_everyone_at_the_price_of_a_blocking_pair():
    department = small("A B", "B C", "A")
    assert (result(department, "optimal"), result(department)) == ("BCA", "AB-")
    assert allocate(department, "optimal").blocking_pairs == 1


@pytest.mark.parametrize(("goal", "expected"), [("greedy", "ABC"), ("generous", "ACB")])
def test_the_goals_differ(goal, expected):
    assert result(small("A B C", "B C A", "A B C", goal=goal), "optimal") == expected


def test_optimal_meets_minimums_first_and_reports_a_miss():
    department = small("A B", "A", "A", seats=3, minimums={"B": 2}, groups={"C": "G"}, group_minimums={"G": 1})
    outcome = allocate(department, "optimal")
    assert (result(department, "optimal"), outcome.missed_minimums) == ("BAA", {"B": 1})
    assert missed_group_minimums(department, outcome.assignment) == {"G": 0}
    assert explain(department, "optimal", outcome)["ana"][0].kind == "minimums"


def test_minimums_under_smp_go_with_tracks_that_only_admit():
    department = small("A B", "B A", "A B", seats=3, minimums={"B": 1}, lab_tracks={"B": [TrackEntry(("AI",))]})
    assert result(replace(department, tracks={"cy": "AI"})) == "AAB"


@pytest.mark.parametrize("method", ["smp", "first-choice", "optimal"])
def test_a_round_without_lists_places_nobody(method):
    assert result(small("", "", "", groups={"A": "G"}), method) == "---"
    assert allocate(Department({}, {}, {}), method).assignment == {}


def test_smp_with_limits_gives_every_student_their_best_stable_result():
    for seed in range(150):
        department = ruled(seed)
        stable = [found for found in feasible(department) if not blocks(department, found)]
        own = allocate(department).assignment
        assert own in stable
        assert all(x(department, s, own[s]) <= x(department, s, other[s]) for other in stable for s in own)


def test_smp_with_ties_is_stable_and_follows_its_definition():
    for seed in range(150):
        department = ruled(seed, ties=True)
        at = {student: 1 for student in department.grades if student not in department.pins}

        def worth(seating, department=department, at=at):
            seated = {s: seating[s] for s in at if seating[s]}
            claims = [claim(department, s, lab) for s, lab in seated.items()]
            return -len(seated), [sum(part) for part in zip(*claims, strict=True)], lots(department, seated)

        for _ in range(13):
            tiers = {s: [lab for lab, n in tier_numbers(department, s).items() if n == at[s]] for s in at}
            options = {s: [None, *(lab for lab in tiers[s] if welcome(department, s, lab))] for s in at}
            best = min(feasible(department, options), key=worth)
            at.update({student: n + 1 for student, n in at.items() if not best[student]})
        assert allocate(department).assignment == best
        assert not blocks(department, best)


@pytest.mark.parametrize("ties", [False, True])
def test_no_tactical_list_pays_under_smp(ties):
    numberings = product(range(4), repeat=3)
    lies = {
        tuple(filter(None, ("".join(a for a, n in zip("abc", ns, strict=True) if n == tier) for tier in (1, 2, 3))))
        for ns in numberings
    }
    for seed in range(40):
        department = ruled(seed, students=5, ties=ties)
        honest = allocate(department).assignment
        for student in [s for s in honest if x(department, s, honest[s]) > 1][:2]:
            for listed, numbers in map(flatten, sorted(lies)):
                if ties or len(set(numbers)) == len(numbers):
                    lying = replace(
                        department,
                        choices={**department.choices, student: listed},
                        ties={**department.ties, student: numbers},
                    )
                    assert x(department, student, allocate(lying).assignment[student]) >= x(
                        department, student, honest[student]
                    )


def test_optimal_is_the_best_assignment_by_all_five_tests():
    for seed in range(200):
        department = ruled(seed, ties=seed % 2, minimums=seed % 3)
        outcome = allocate(department, "optimal")
        assert outcome.assignment == min(feasible(department), key=lambda found: merit(department, found))
        assert outcome.blocking_pairs == len(blocks(department, outcome.assignment))


def test_no_mover_ends_up_worse_off():
    for seed in range(200):
        department = ruled(seed, students=8, ties=seed % 2, movers=True)
        assignment = allocate(department).assignment
        assert fits(department, assignment)
        for student, held in department.incumbents.items():
            own = assignment[student]
            assert own == held or x(department, student, own) < x(department, student, held)


def test_placing_the_rest_seats_as_many_as_the_limits_allow():
    for seed in range(200):
        department = ruled(seed, ties=seed % 2)
        before = {student: department.pins.get(student) for student in department.grades}
        rest = [student for student, lab in before.items() if not lab]
        options = {s: [None, *(lab for lab in department.capacities if welcome(department, s, lab))] for s in rest}
        possible = feasible(department, options)
        after = before | place_rest(department, before)
        assert after in possible
        assert list(after.values()).count(None) == min(list(found.values()).count(None) for found in possible)

        queue = lottery_order(department.seed, rest)
        lines = [[x(department, student, found[student]) for student in queue] for found in feasible(department)]
        after = before | place_rest(department, before, listed_first=True)
        assert after in possible
        assert [x(department, s, after[s]) for s in queue] == min(lines, key=lambda line: (line.count(99), line))
