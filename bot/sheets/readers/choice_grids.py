"""Numbers beside labs in a student's choices: places, where low is good, or ratings, where high is."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from bot.sheets.header_words import direction_of, ordinal, stated_direction
from bot.sheets.models import Direction, DirectionUnclearError
from bot.sheets.problems import short
from bot.sheets.tables.numbers import is_number
from bot.sheets.tables.table import Table
from bot.texts import Text

RATING = re.compile(r"\brate\b|\bhow (?:much|interested|keen)\b|[希志]望度|関心度|興味度", re.IGNORECASE)
_SPELT = re.compile(r"st|nd|rd|th|[第位番]", re.IGNORECASE)


class Told(NamedTuple):
    """What a person said of the numbers."""

    always: Direction | None = None
    in_doubt: Direction | None = None


def is_rating(cell: str) -> bool:
    """`2nd` and `2位` are places, whatever anybody says."""
    return is_number(cell) and not _SPELT.search(cell)


def settle(table: Table, headers: Mapping[int, str], lists: Iterable[Sequence[str]], told: Told) -> Direction:
    """Ratings from 1 to 5 look just like places, and would turn every list upside down, so they are never assumed.

    `headers` holds what each column's header says besides a lab, and `lists` each student's cells.
    """
    if not any(table.share(column, is_rating) for column in headers):
        return "rank"
    if told.always:
        return told.always
    doubt = _rated_header(table, headers) or _unlike_places(table, headers, lists)
    if doubt is None:
        return "rank"
    if told.in_doubt:
        return told.in_doubt
    table.findings.check()
    raise DirectionUnclearError([table.findings.about_file(doubt)])


def _rated_header(table: Table, headers: Mapping[int, str]) -> Text | None:
    titles = table.stated_directions()
    for column, header in headers.items():
        stated = {direction} if (direction := stated_direction(header)) else titles
        rated = "score" in stated if stated else direction_of(header) == "score" or RATING.search(header)
        if rated and table.share(column, is_rating):
            return Text("sheet-rated-choices", column=table.title(column))
    return None


def _unlike_places(table: Table, headers: Mapping[int, str], lists: Iterable[Sequence[str]]) -> Text | None:
    """Tied places run 1, 1, 2 or 1, 1, 3. A stray number in a few lists is left to be reported with its row."""
    if "rank" in table.stated_directions() or any(direction_of(header) == "rank" for header in headers.values()):
        return None
    total, strays = 0, []
    for cells in lists:
        numbers = [cell for cell in cells if cell and is_rating(cell)]
        places = sorted(ordinal(cell) or 0 for cell in numbers)
        total += bool(places)
        if places and (not places[0] or places[-1] > len(table.lookup.labs)):
            strays.append(numbers)
        elif len(set(places)) < len(places) and not _are_tied_places(places):
            return Text("sheet-places-or-ratings", values=short(", ".join(numbers)))
    if strays and 2 * len(strays) >= total:
        return Text("sheet-places-or-ratings", values=short(", ".join(strays[0])))
    return None


def _are_tied_places(places: list[int]) -> bool:
    dense = places[-1] == len(set(places))
    return dense or all(place == places.index(place) + 1 for place in set(places))
