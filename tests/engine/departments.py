"""Small generated departments, and slow, plain statements of the rules to hold the engine against."""

from hashlib import sha256
from itertools import permutations, product

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from engine import Department, Market


def seeded(examples):
    return settings(
        max_examples=examples, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
    )


# Hypothesis draws the seed and the sizes. Its own lists are mostly too short to make students compete.
randoms = st.randoms(use_true_random=True)


def some(rng, names):
    """A shuffled selection: usually all of them, sometimes a few or none."""
    return rng.sample(names, rng.choice([len(names), rng.randint(0, len(names))]))


@st.composite
def markets(draw):
    rng = draw(randoms)
    students, labs = [f"s{n}" for n in range(rng.randint(2, 5))], ["a", "b", "c"]
    return Market(
        {student: some(rng, labs) for student in students},
        {lab: some(rng, students) for lab in labs},
        {lab: rng.choice([0, 1, 1, 1, 2]) for lab in labs},
    )


@st.composite
def departments(draw, *, pins=False, minimums=False, complete=False, most=10):
    """`complete` gives what minimums need for their promise: full lists, no refusals and enough seats."""
    rng = draw(randoms)
    students, labs = (
        [f"s{n}" for n in range(rng.randint(2, most))],
        list("abcd"[: rng.randint(2, 4 if most > 6 else 3)]),
    )
    capacities = {lab: rng.randint(0, 4) for lab in labs}
    while complete and sum(capacities.values()) < len(students):
        capacities[rng.choice(labs)] += 1
    seats = [lab for lab in labs for _ in range(capacities[lab])]
    required = rng.sample(seats, rng.randint(1, min(len(seats), len(students)))) if minimums and seats else []
    promised = rng.sample(seats, min(len(seats), rng.randint(0, 3))) if pins else []
    return Department(
        capacities=capacities,
        grades={student: rng.choice([None, -1.0, 0.0, 2.5, 2.5, 4.0]) for student in students},
        choices={s: rng.sample(labs, len(labs)) if complete else some(rng, labs) for s in students},
        scores={lab: {student: rng.randint(-2, 2) for student in some(rng, students)} for lab in some(rng, labs)},
        refused={lab: [student for student in students if not complete and rng.random() < 0.15] for lab in labs},
        minimums={lab: required.count(lab) for lab in required},
        pins=dict(zip(rng.sample(students, len(students)), promised, strict=False)),
        seed=str(rng.randrange(100)),
    )


def ticket(department, name):
    return sha256(f"{department.seed}:{name}".encode()).hexdigest()


def grade_key(department, student):
    grade = department.grades[student]
    return grade is None, -(grade or 0), ticket(department, student)


def full_order(department, lab):
    """The lab's order over the whole roster."""
    scores, refused = department.scores.get(lab, {}), department.refused.get(lab, ())
    accepted = [s for s in department.grades if s not in refused or department.pins.get(s) == lab]
    return sorted(accepted, key=lambda s: (s not in scores, -scores.get(s, 0), grade_key(department, s)))


def members(assignment, lab):
    return [student for student, own in assignment.items() if own == lab]


def regret(listed, lab):
    """How far down a list a result is. No lab comes after all of it, and an unlisted lab after that."""
    return listed.index(lab) if lab in listed else len(listed) + (lab is not None)


def every_list(labs):
    return [list(order) for length in range(len(labs) + 1) for order in permutations(labs, length)]


def every_assignment(market):
    options = [[None, *(lab for lab in labs if s in market.rankings[lab])] for s, labs in market.choices.items()]
    for labs in product(*options):
        if all(labs.count(lab) <= seats for lab, seats in market.capacities.items()):
            yield dict(zip(market.choices, labs, strict=True))


def blocks_by_definition(market, assignment):
    return {
        (student, lab)
        for student, listed in market.choices.items()
        for lab in listed[: regret(listed, assignment[student])]
        if student in (order := market.rankings[lab])
        and (
            len(inside := members(assignment, lab)) < market.capacities[lab]
            or any(order.index(student) < order.index(other) for other in inside)
        )
    }


def worked_example(*capacities):
    """Table 1 of Okui, Shibata, Okada and Kawashima."""
    lists = {"m1": "213", "m2": "123", "m3": "123", "m4": "231", "m5": "312"}
    orders = {"f1": "15234", "f2": "51432", "f3": "35124"}
    return Department(
        capacities=dict(zip(orders, capacities, strict=True)),
        grades=dict.fromkeys(lists),
        choices={student: [f"f{n}" for n in labs] for student, labs in lists.items()},
        scores={lab: {f"m{n}": -place for place, n in enumerate(order)} for lab, order in orders.items()},
    )
