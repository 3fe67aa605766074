"""Small generated departments with groups, tracks and ties, and the rules stated plainly enough for brute force."""

import random
from collections import Counter
from dataclasses import replace
from hashlib import sha256
from itertools import product

from engine import GOALS, Department, TrackEntry, flatten
from tests.engine.departments import grade_key

ENTRIES = [
    [],
    [],
    [TrackEntry(("x",))],
    [TrackEntry(("x",)), TrackEntry(("*",), 1)],
    [TrackEntry(("x", "y"), 1), TrackEntry(("*",))],
    [TrackEntry(("x",), 2), TrackEntry(("y",), 0), TrackEntry(("*",), 1)],
]


def ruled(seed, students=4, labs=3, ties=False, minimums=False, movers=False):
    rng = random.Random(seed)
    roster, names = [f"s{n}" for n in range(students)], list("abcdefgh"[:labs])
    most = max(2, students // labs + 1)
    groups = {lab: rng.choice("GGH") for lab in names if rng.random() < 0.7}
    choices = {s: rng.sample(names, rng.choice([labs, rng.randint(0, labs)])) for s in roster}
    department = Department(
        capacities={lab: rng.randint(rng.random() < 0.9, most) for lab in names},
        grades={student: rng.choice([None, 1.0, 2.5, 2.5]) for student in roster},
        choices=choices,
        scores={lab: {s: rng.randint(0, 3) for s in roster if rng.random() < 0.7} for lab in names[1:]},
        refused={lab: [student for student in roster if rng.random() < 0.1] for lab in names},
        seed=str(seed),
        groups=groups,
        group_capacities={g: rng.randint(1, most + 1) for g in sorted(set(groups.values())) if rng.random() < 0.8},
        tracks={student: rng.choice("xxyz") for student in roster if rng.random() < 0.9},
        lab_tracks={lab: rng.choice(ENTRIES) for lab in names},
        ties={s: sorted(rng.randint(1, labs) for _ in listed) for s, listed in choices.items() if ties},
        goal=rng.choice(GOALS),
    )
    seated = {}
    for student in roster:
        if rng.random() < (0.5 if movers else 0.12) and fits(
            department, seated | {student: (lab := rng.choice(names))}
        ):
            seated[student] = lab
    held = {student: lab for student, lab in seated.items() if movers and rng.random() < 0.7}
    department = replace(department, incumbents=held, pins={s: lab for s, lab in seated.items() if s not in held})
    if not minimums:
        return department
    owed = {}
    for number in range(students):
        if rng.random() < 0.5 and fits(department, owed | {number: (lab := rng.choice(names))}):
            owed[number] = lab
    floors = {g: rng.randint(0, department.group_capacities.get(g, 3)) for g in sorted(set(groups.values()))}
    return replace(department, minimums=dict(Counter(owed.values())), group_minimums=floors)


def entry(department, student, lab):
    entries = department.lab_tracks.get(lab) or [TrackEntry(("*",))]
    covering = [e for name in (department.tracks.get(student), "*") for e in entries if name in e.tracks]
    return covering[0] if covering else TrackEntry((), 0)


def limits(department, student, lab):
    """Pairs of a name and its seats, smallest first."""
    found, group = entry(department, student, lab), department.groups.get(lab)
    track = [((lab, found.tracks), found.seats)] if found.seats else []
    shared = [(group, department.group_capacities[group])] if group in department.group_capacities else []
    return [*track, (lab, department.capacities[lab]), *shared]


def loads(department, assignment):
    return Counter(limit for s, lab in assignment.items() if lab for limit in limits(department, s, lab))


def fits(department, assignment):
    return all(load <= seats for (_, seats), load in loads(department, assignment).items())


def welcome(department, student, lab):
    return entry(department, student, lab).seats != 0 and student not in department.refused.get(lab, ())


def tier_numbers(department, student):
    """Each lab that remains on the list, with its x."""
    listed = department.choices.get(student, [])
    numbers = zip(listed, department.ties.get(student, range(len(listed))), strict=True)
    kept = {lab: n for lab, n in numbers if entry(department, student, lab).seats != 0}
    return {lab: len({other for other in kept.values() if other <= n}) for lab, n in kept.items()}


def x(department, student, lab):
    return tier_numbers(department, student).get(lab, 99)


def feasible(department, options=None):
    if options is None:
        options = {
            s: [None, *(lab for lab in tier_numbers(department, s) if welcome(department, s, lab))]
            for s in department.grades
        }
    options = options | {student: [lab] for student, lab in department.pins.items()}
    return [
        found for labs in product(*options.values()) if fits(department, found := dict(zip(options, labs, strict=True)))
    ]


def grade_place(department, student):
    return sum(grade_key(department, other) < grade_key(department, student) for other in department.grades)


def claim(department, student, lab):
    scores = {s: n for s, n in department.scores.get(lab, {}).items() if s not in department.refused.get(lab, ())}
    higher = sum(n > scores[student] for n in scores.values()) if student in scores else len(department.grades)
    return higher, grade_place(department, student)


def lots(department, placed):
    return sum(int(sha256(f"{department.seed}:{s}:{lab}".encode()).hexdigest(), 16) for s, lab in placed.items() if lab)


def blocks(department, assignment):
    load, pairs = loads(department, assignment), set()
    unpinned = {s: lab for s, lab in assignment.items() if s not in department.pins}
    for student, own in unpinned.items():
        for lab, tier in tier_numbers(department, student).items():
            if tier < x(department, student, own) and welcome(department, student, lab):
                full = [limit for limit in limits(department, student, lab) if load[limit] == limit[1]]
                if not full or any(
                    other
                    and full[0] in limits(department, s, other)
                    and claim(department, s, other) >= claim(department, student, lab)
                    for s, other in unpinned.items()
                ):
                    pairs.add((student, lab))
    return pairs


def merit(department, assignment):
    """The five tests of the optimal method; lower is better."""
    sizes = Counter(assignment.values()) + Counter(map(department.groups.get, assignment.values()))
    missing = sum(max(0, n - sizes[name]) for name, n in (department.minimums | department.group_minimums).items())
    unpinned = {s: lab for s, lab in assignment.items() if s not in department.pins}
    depth = max((n for s in unpinned for n in tier_numbers(department, s).values()), default=0)
    xs = {s: min(x(department, s, lab), depth + 1) for s, lab in unpinned.items()}
    counts = [list(xs.values()).count(tier) for tier in range(1, depth + 1)]
    goal = {"mean": sum(xs.values()), "greedy": [-n for n in counts], "generous": counts[::-1]}[department.goal]
    weighted = sum(tier * (len(assignment) - grade_place(department, s)) for s, tier in xs.items())
    return missing, list(unpinned.values()).count(None), goal, weighted, lots(department, unpinned)


def small(*lists, seats=1, **rules):
    """Labs A, B and C, and ana, bo and cy in grade order, whose lists read like `A=B C`."""
    grades = {"ana": 3.0, "bo": 2.0, "cy": 1.0}
    sent = {s: flatten([tier.split("=") for tier in text.split()]) for s, text in zip(grades, lists, strict=True)}
    ties = {student: numbers for student, (_, numbers) in sent.items() if len(set(numbers)) < len(numbers)}
    choices = {student: listed for student, (listed, _) in sent.items()}
    return replace(Department(dict.fromkeys("ABC", seats), grades, choices, ties=ties), **rules)
