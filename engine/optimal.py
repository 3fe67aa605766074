"""The best assignment for the students as a whole, for departments whose labs do not rank."""

from __future__ import annotations

from engine.flow import Flow
from engine.inputs import Department, Goal
from engine.limits import Limits
from engine.lists import tiers_of
from engine.lottery import LOT_CEILING, lot
from engine.market import Assignment
from engine.priorities import Priorities


def solve_optimal(priorities: Priorities, department: Department, limits: Limits) -> Assignment:
    """Five tests in turn: seats missing from minimums, students placed, the goal, tiers weighted by grade, lots.

    Each test's unit is worth more than all the later tests can add up to, so the cheapest flow is the best by them.
    """
    lists = {s: tiers_of(department, s) for s in priorities.grade_order if s not in department.pins}
    roster, depth = len(department.grades), max(map(len, lists.values()), default=0)
    penalties = _penalties(department.goal, depth, roster + 1)
    per_weight = (roster + 1) * LOT_CEILING
    per_penalty = (roster * roster * (depth + 1) + 1) * per_weight
    per_unplaced = (roster * max(penalties, default=0) + 1) * per_penalty
    tier_costs = [penalty * per_penalty for penalty in penalties]

    flow = Flow(limits, department.pins, reward=(roster + 1) * per_unplaced)
    for student, tiers in lists.items():
        weight = (roster - priorities.grade_places[student]) * per_weight
        costs = {
            lab: tier_costs[x - 1] + x * weight + lot(department.seed, student, lab)
            for x, tier in enumerate(tiers, 1)
            for lab in tier
            if student not in priorities.refused[lab]
        }
        flow.add(student, costs, per_unplaced + (depth + 1) * weight)
    return {**dict.fromkeys(lists), **flow.seated()}


def _penalties(goal: Goal, depth: int, base: int) -> list[int]:
    """What a student in each tier costs. `base` exceeds the number of students, so counts never carry."""
    if goal == "greedy":
        return [base ** (depth - 1) - base ** (depth - x) for x in range(1, depth + 1)]
    if goal == "generous":
        return [base**step - 1 for step in range(depth)]
    return list(range(depth))
