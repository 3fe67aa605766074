"""The indices as rows of a table, for the page, the terminal and the results workbook."""

from __future__ import annotations

from typing import NamedTuple

from bot.texts import Text
from engine import Indices


class IndexRow(NamedTuple):
    name: Text
    meaning: Text
    value: float | None
    spread: float | None = None  # the standard deviation over labs
    higher_is_better: bool = False

    @property
    def shown(self) -> str:
        return number(self.value) + ("" if self.spread is None else f" ± {number(self.spread)}")


def number(value: float | None) -> str:
    if value is None:
        return "–"
    return f"{value:,}" if isinstance(value, int) else f"{value:,.2f}"


def index_rows(found: Indices, blocking_pairs: int) -> list[IndexRow]:
    return [
        IndexRow(Text("index-mean-choice"), Text("index-mean-choice-meaning"), found["mean_choice"]),
        IndexRow(Text("index-i-half"), Text("index-i-half-meaning"), found["i_half"]),
        IndexRow(Text("index-i-2"), Text("index-i-2-meaning"), found["i_2"]),
        IndexRow(Text("index-first-choice"), Text("index-first-choice-meaning"), found["first_choice"], None, True),
        IndexRow(Text("index-p1"), Text("index-p1-meaning"), found["p1_mean"], found["p1_sd"]),
        IndexRow(Text("index-p2"), Text("index-p2-meaning"), found["p2_mean"], found["p2_sd"]),
        IndexRow(Text("index-p3"), Text("index-p3-meaning"), found["p3_mean"], found["p3_sd"], True),
        IndexRow(Text("index-disparity"), Text("index-disparity-meaning"), found["disparity"]),
        IndexRow(Text("index-blocking-pairs"), Text("index-blocking-pairs-meaning"), blocking_pairs),
        IndexRow(Text("index-unplaced"), Text("index-unplaced-meaning"), found["unplaced"]),
        IndexRow(Text("index-not-counted"), Text("index-not-counted-meaning"), found["not_counted"]),
    ]
