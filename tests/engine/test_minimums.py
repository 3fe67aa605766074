from dataclasses import replace

from hypothesis import assume, given

from engine import Department, allocate
from tests.engine.departments import departments, every_list, full_order, members, regret, seeded, ticket


def round_by_round(department):
    """Extended-seat deferred acceptance as published, with everything held afresh in every round."""
    pins, labs = department.pins, sorted(department.capacities, key=lambda lab: ticket(department, lab))
    order = {lab: full_order(department, lab) for lab in labs}
    seats = {lab: department.capacities[lab] - len(members(pins, lab)) for lab in labs}
    least = {lab: max(0, department.minimums.get(lab, 0) - len(members(pins, lab))) for lab in labs}
    ahead = {
        student: [(lab, part) for lab in listed if student in order[lab] for part in ("standard", "extended")]
        for student, listed in department.choices.items()
        if listed and student not in pins
    }
    spare = max(0, len(ahead) - sum(least.values()))

    def applying(lab, part):
        return [student for student in order[lab] if ahead.get(student, [])[:1] == [(lab, part)]]

    while True:
        held = [student for lab in labs for student in applying(lab, "standard")[: least[lab]]]
        queues = [applying(lab, "extended")[: seats[lab] - least[lab]] for lab in labs]
        held += [queue[turn] for turn in range(len(ahead)) for queue in queues if turn < len(queue)][:spare]
        dropped = [student for student, parts in ahead.items() if parts and student not in held]
        if not dropped:
            return dict.fromkeys(department.grades) | {student: ahead[student][0][0] for student in held} | pins
        for student in dropped:
            ahead[student].pop(0)


@seeded(400)
@given(departments(minimums=True, pins=True, most=12))
def test_one_application_at_a_time_equals_the_published_rounds(department):
    assume(department.has_minimums)
    outcome, expected = allocate(department), round_by_round(department)
    assert outcome.assignment == expected
    sizes = {lab: len(members(expected, lab)) for lab in department.minimums}
    assert outcome.missed_minimums == {lab: size for lab, size in sizes.items() if size < department.minimums[lab]}


@seeded(200)
@given(departments(minimums=True, complete=True))
def test_with_complete_lists_all_are_placed_minimums_are_met_and_nobody_is_passed_over(department):
    assignment = allocate(department).assignment
    assert None not in assignment.values()
    for lab, seats in department.capacities.items():
        assert department.minimums.get(lab, 0) <= len(members(assignment, lab)) <= seats
    for student, listed in department.choices.items():
        for lab in listed[: regret(listed, assignment[student])]:
            order = full_order(department, lab)
            assert all(order.index(other) < order.index(student) for other in members(assignment, lab))


@seeded(80)
@given(departments(minimums=True, complete=True, most=5) | departments(minimums=True, pins=True, most=5))
def test_lying_gains_nothing(department):
    honest = allocate(department).assignment
    for student, listed in department.choices.items():
        for lie in every_list(department.capacities):
            got = allocate(replace(department, choices={**department.choices, student: lie})).assignment
            assert regret(listed, got[student]) >= regret(listed, honest[student])


def test_a_short_list_can_miss_a_minimum_and_leave_a_wanted_seat_empty():
    outcome = allocate(
        Department({"a": 2, "b": 2}, {"ana": 2, "bo": 1}, {"ana": ["a"], "bo": ["a"]}, minimums={"b": 1})
    )
    assert outcome.assignment == {"ana": "a", "bo": None}
    assert (outcome.missed_minimums, outcome.blocking_pairs) == ({"b": 0}, 0)
