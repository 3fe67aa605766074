"""Deferred acceptance in which a student applies to a whole tier (adapted from Domaniç, Lam and Plaxton)."""

from __future__ import annotations

from engine.claims import Claims
from engine.flow import Flow
from engine.inputs import Department
from engine.limits import Limits
from engine.lists import applied_tiers
from engine.lottery import LOT_CEILING, lot
from engine.market import Assignment
from engine.priorities import Priorities


def solve_with_ties(priorities: Priorities, department: Department, limits: Limits) -> Assignment:
    """Seat the most applicants, at the least total of claims and then of lots. Whoever is left out applies onward."""
    claims, flow = Claims(priorities, department), Flow(limits, department.pins)
    onward = {s: iter(applied_tiers(department, s)) for s in priorities.grade_order if s not in department.pins}
    all_lots = (len(onward) + 1) * LOT_CEILING
    waiting = list(reversed(onward))
    while waiting:
        student = waiting.pop()
        if tier := next(onward[student], None):
            costs = {
                lab: claims.of(student, lab) * all_lots + lot(department.seed, student, lab)
                for lab in tier
                if student not in priorities.refused[lab]
            }
            if (left_out := flow.add(student, costs, claims.ceiling * all_lots)) is not None:
                waiting.append(left_out)
    return {**dict.fromkeys(onward), **flow.seated()}
