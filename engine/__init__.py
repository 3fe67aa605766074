"""Stable matching of students to labs: pure functions on the standard library, with no clock, I/O or randomness."""

from engine.allocation import METHODS, Outcome, allocate
from engine.capacities import first_choices, settle_capacities, with_capacity
from engine.capacity_sweep import SweepRow, iter_sweep, recommend, sweep
from engine.department import Department, Split
from engine.errors import InvalidInputError, UnstableError
from engine.leftovers import place_rest
from engine.lottery import lottery_order
from engine.market import Assignment, Market
from engine.measures import Indices, indices
from engine.reasons import Reason, explain
from engine.smp import solve
from engine.stability import blocking_pairs

__all__ = [
    "METHODS",
    "Assignment",
    "Department",
    "Indices",
    "InvalidInputError",
    "Market",
    "Outcome",
    "Reason",
    "Split",
    "SweepRow",
    "UnstableError",
    "allocate",
    "blocking_pairs",
    "explain",
    "first_choices",
    "indices",
    "iter_sweep",
    "lottery_order",
    "place_rest",
    "recommend",
    "settle_capacities",
    "solve",
    "sweep",
    "with_capacity",
]
