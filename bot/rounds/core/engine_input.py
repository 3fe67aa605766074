"""A round's rows, in the form that the engine takes."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal, cast

from bot.db.tables import Student
from bot.rounds.core import queries
from bot.rounds.core.context import RoundContext
from engine import Department, settle_capacities


def department(context: RoundContext) -> Department:
    round_, labs = context.round, queries.labs(context)
    columns = (Student.id, Student.number, Student.gpa, Student.grade_rank, Student.choices)
    rows = queries.student_columns(context, *columns, Student.pin_id, Student.previous_lab_id)
    names, numbers = {lab.id: lab.name for lab in labs}, {row[0]: row[1] for row in rows}
    grades, choices, pins, incumbents = {}, {}, {}, {}
    for _, number, gpa, grade_rank, listed, pin, held in rows:
        grades[number] = gpa if grade_rank is None else -grade_rank
        if held and not pin and not asks_to_move(listed, held):
            pins[number] = names[held]
            continue
        if listed := [names[key] for key in listed if key in names]:  # a published list keeps its withdrawn labs
            choices[number] = listed
        if pin:
            pins[number] = names[pin]
        elif held:
            incumbents[number] = names[held]
    return Department(
        capacities={lab.name: lab.capacity for lab in labs},
        grades=grades,
        choices=choices,
        scores={
            lab.name: {numbers[key]: -place for place, tier in enumerate(lab.tiers) for key in tier} for lab in labs
        },
        refused={lab.name: [numbers[key] for key in lab.refused] for lab in labs if round_.refusals},
        minimums={lab.name: lab.minimum for lab in labs if lab.minimum},
        pins=pins,
        incumbents=incumbents,
        seed=round_.seed,
        split=cast(Literal["lottery", "demand"], round_.split),
    )


def asks_to_move(choices: list[int], held: int) -> bool:
    return bool(choices) and choices[0] != held


def even_split(context: RoundContext) -> dict[str, int]:
    """Every lab's seats with the blanks filled. No list has a say, so showing this gives none away."""
    return settle_capacities(replace(department(context), choices={}, incumbents={}, split="lottery"))
