"""The students' choices: a column per place, a column per lab, the whole list in a cell, or a row per choice."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from functools import partial
from itertools import pairwise

from bot.sheets.formats.grid import Row, says_nothing
from bot.sheets.header_words import Fit, direction_of, ordinal, word
from bot.sheets.models import Direction
from bot.sheets.problems import some
from bot.sheets.readers.choice_grids import RATING, Told, is_rating, settle
from bot.sheets.readers.choice_lists import SeveralWaysError, is_tier, split_list, split_tie
from bot.sheets.readers.resubmissions import Submission, latest
from bot.sheets.tables.columns import check_lab_columns, lab_columns, require_student_column
from bot.sheets.tables.lookup import StudentFinder
from bot.sheets.tables.table import Table
from engine import Department, admits, flatten

Tiers = dict[str, list[list[str]]]
Entry = tuple[float, int, str]  # place or negated rating, row, and the lab or tied labs as written
Shape = tuple[list[int], Callable[[int, Row], list[Entry]]]  # the columns that hold the answer, and how to read them

_RESPONSE = re.compile(r"(?:response|answer|解答|回答|q)(\d+)")
_NOT_LISTED = {"notinterested", "nopreference", "notranked", "希望しない", "志望しない", "希望なし", "志望なし"}


def read_choices(table: Table, told: Told) -> tuple[dict[str, list[str]], dict[str, list[int]]]:
    """Each student's labs, and the tier of each where the list has a tie."""
    key = require_student_column(table)
    finder = StudentFinder(table.lookup, table.findings)
    long_form = _row_per_choice(table, key, told)
    answers, read = long_form or _shape(table, told)
    sent: dict[str, list[Submission]] = {}
    for number, row in table:
        if student := finder.find(number, row[key]):
            sent.setdefault(student, []).append(Submission(number, row))
    finder.finish()
    if not long_form:
        sent = {student: [submission] for student, submission in latest(table, sent, answers).items()}

    lists: Tiers = {}
    gaps, empty = [], []
    for student, submissions in sent.items():
        entries = sorted(entry for submission in submissions for entry in read(*submission))
        if not entries:
            empty.append(student)
            continue
        lists[student] = _tiers(table, student, entries)
        if entries[-1][0] > max(len(entries), sum(map(len, lists[student]))):
            gaps.append(student)
    if table.lookup.known.lab_tracks:
        lists = _without_shut(table, lists, {student: rows[0].number for student, rows in sent.items()})
    choices = {student: [lab for tier in tiers for lab in tier] for student, tiers in lists.items()}
    ties = {student: flatten(tiers)[1] for student, tiers in lists.items() if len(tiers) < len(choices[student])}
    if ties:
        table.findings.note("sheet-note-ties", count=len(ties), students=some(ties))
    if gaps:
        table.findings.note("sheet-note-gaps", students=some(gaps))
    if empty:
        table.findings.note("sheet-note-empty-lists", students=some(empty))
    if len(answers) == 1 and _in_one_order(choices.values()):
        table.findings.note("sheet-note-one-order")
    return choices, ties


def _tiers(table: Table, student: str, entries: list[Entry]) -> list[list[str]]:
    tiers: dict[float, list[str]] = {}
    listed = set()
    for place, number, cell in entries:
        for name in split_tie(cell, table.lookup):
            lab = table.lookup.labs.find(name)
            if lab is None:
                table.lookup.unknown_lab(number, name, table.findings)
            elif lab in listed:
                table.findings.problem(number, "sheet-listed-twice", student=student, lab=lab)
            else:
                listed.add(lab)
                tiers.setdefault(place, []).append(lab)
    return list(tiers.values())


def _without_shut(table: Table, lists: Tiers, rows: dict[str, int]) -> Tiers:
    """The lists without the labs that are closed to the student's track."""
    known = table.lookup.known
    department = Department({}, {}, {}, tracks=known.tracks, lab_tracks=known.lab_tracks)
    kept, dropped = {}, []
    for student, tiers in lists.items():
        shut = {lab for tier in tiers for lab in tier if not admits(department, student, lab)}
        dropped += [student] * len(shut)
        if left := [found for tier in tiers if (found := [lab for lab in tier if lab not in shut])]:
            kept[student] = left
    if dropped:
        numbers = some(str(rows[student]) for student in dropped)
        table.findings.note("sheet-note-shut-out", count=len(dropped), students=some(dropped), rows=numbers)
    if emptied := [student for student in lists if student not in kept]:
        table.findings.note("sheet-note-all-shut", students=some(emptied))
    return kept


def _is_blank(cell: str) -> bool:
    return says_nothing(cell) or word(cell) in _NOT_LISTED


def _named(table: Table, cell: str) -> bool:
    return bool(cell) and (table.lookup.labs.find(cell) is not None or not _is_blank(cell))


def _place(table: Table, number: int, cell: str, column: int) -> int | None:
    place = ordinal(cell)
    if place and place <= len(table.lookup.labs):
        return place
    if not _is_blank(cell):
        table.findings.problem(number, "sheet-not-a-place", value=cell, column=table.title(column))
    return None


def _numbers(table: Table, columns: list[int], direction: Direction) -> Callable[[int, str, int], float | None]:
    """Reads a cell as a number that is better when lower. None: the lab is not listed."""
    if direction == "rank":
        return partial(_place, table)
    numbers = table.numbers(columns)

    def rating(number: int, cell: str, column: int) -> float | None:
        value = None if _is_blank(cell) else table.number(number, cell, numbers.read, "sheet-not-a-number", column)
        if value is not None and value < 0:
            table.findings.problem(number, "sheet-negative-rating", value=cell, column=table.title(column))
        return -value if value else None

    return rating


def _holds_labs(table: Table, column: int) -> float:
    def has_lab(cell: str) -> bool:
        try:
            names = split_list(cell, table.lookup)
        except SeveralWaysError:
            return True
        names = [name for tier in names for name in split_tie(tier, table.lookup)]
        return 2 * sum(bool(table.lookup.labs.find(name)) for name in names) >= len(names)

    return table.share(column, has_lab)


def _shape(table: Table, told: Told) -> Shape:
    labs, find = lab_columns(table), partial(is_tier, lookup=table.lookup)
    free = table.having("", "choices", "lab", "rank")
    # A long question may hold any word, so it is its answers that count.
    worded = [c for c, found in enumerate(table.meanings) if found.fit is Fit.PART and c not in table.used]
    free = sorted(free + [column for column in worded if _holds_labs(table, column) > 0.8])
    places = {column: place for column in free if (place := ordinal(table.header[column]))}
    both = [column for column in places if column in labs]
    bare = all(find(table.header[c]) or table.header[c].endswith("]") for c in both)
    if labs and bare and _are_rated(table, list(labs), told):
        return _column_per_lab(table, labs, told)
    if both and all(table.share(column, find) >= 0.5 or column not in table.filled for column in both):
        # `1, 2, 3` over labs named 1, 2, 3: places or labs? `choice_1` leaves no doubt.
        if bare and any(table.share(column, ordinal) >= 0.5 and table.share(column, str.isdecimal) for column in both):
            table.findings.refuse(table.start, "sheet-places-or-labs", headers=some(table.header[c] for c in both))
        labs = {}
    if labs and (not places or any(table.share(column, ordinal) >= 0.5 for column in labs)):
        return _column_per_lab(table, labs, told)
    if len(places) == 1 and table.share(min(places), find) < _holds_labs(table, min(places)):
        places = {}
    holders = [column for column in free if _holds_labs(table, column) >= 0.5]
    if not places and len(holders) > 1:
        responses = {c: int(found[1]) for c in holders if (found := _RESPONSE.fullmatch(word(table.header[c])))}
        if len(responses) == len(holders) and all(table.share(column, find) >= 0.5 for column in holders):
            places = {column: place for place, column in enumerate(sorted(responses, key=responses.__getitem__), 1)}
    return _column_per_place(table, places, holders) if places else _list_in_a_cell(table, holders)


def _are_rated(table: Table, columns: list[int], told: Told) -> bool:
    """Whether columns under the labs' names hold numbers that can only be ratings, such as 0 and 0.5."""

    def only_rating(cell: str) -> bool:
        return is_rating(cell) and (told.always == "score" or not (ordinal(cell) or table.lookup.labs.find(cell)))

    has_places = any(ordinal(header) for column, header in enumerate(table.header) if column not in columns)
    return not has_places and sum(table.share(column, only_rating) for column in columns) > len(columns) / 5


def _column_per_place(table: Table, places: dict[int, int], holders: list[int]) -> Shape:
    chosen: dict[int, int] = {}
    for place in sorted(set(places.values())):
        rivals = [column for column in places if places[column] == place]
        rivals = [column for column in rivals if column in holders] or rivals[:1]
        chosen[rivals[0]] = place
        table.use(table.only(rivals), "sheet-use-place", place=place)
    complete = list(chosen.values()) == list(range(1, len(chosen) + 1))
    for column in holders:
        if column not in places:
            header = table.header[column]
            if not complete or not header or re.search(r"\d|choice|[希志]望", header.casefold()):
                table.findings.problem(table.start, "sheet-no-place", column=table.title(column))
            else:
                table.findings.note("sheet-note-unread", columns=table.title(column))

    def read(number: int, row: Row) -> list[Entry]:
        return [(place, number, row[column]) for column, place in chosen.items() if _named(table, row[column])]

    return list(chosen), read


def _column_per_lab(table: Table, labs: dict[int, tuple[str, str]], told: Told) -> Shape:
    def is_value(cell: str) -> bool:
        return bool(ordinal(cell)) or (direction == "score" and is_rating(cell))

    named = {c: rest for c, (_, rest) in labs.items() if rest or not table.meanings[c].role}
    direction = settle(table, named, ([row[c] for c in named] for row in table.rows), told)
    labs = {c: lab for c, lab in labs.items() if c in named or table.share(c, is_value) >= 0.5}
    check_lab_columns(table, labs, is_value)
    for column, (lab, _) in labs.items():
        table.use(column, "sheet-use-place-of" if direction == "rank" else "sheet-use-rating-of", lab=lab)
    value = _numbers(table, list(labs), direction)

    def read(number: int, row: Row) -> list[Entry]:
        places = ((value(number, row[c], c), lab) for c, (lab, _) in labs.items() if row[c])
        return [(place, number, lab) for place, lab in places if place]

    return list(labs), read


def _list_in_a_cell(table: Table, holders: list[int]) -> Shape:
    responses = [column for column in holders if _RESPONSE.fullmatch(word(table.header[column]))]
    headed = responses or [column for column in holders if table.header[column]] or holders[:1]
    first = table.only([c for c in headed if table.meanings[c].role != "lab"] or headed or table.having("choices"))
    if first is None:
        table.findings.refuse(table.start, "sheet-no-choice-columns", headers=some(filter(None, table.header), 8))
    if table.meanings[first].role == "lab" and (scores := table.having("score")):
        table.findings.refuse(table.start, "sheet-scored-choices", column=table.title(scores[0]))
    columns = [first]
    while columns[-1] + 1 < table.width and not table.header[columns[-1] + 1]:  # a list that runs on to the right
        columns.append(columns[-1] + 1)
    columns = [c for c in columns if c == first or (c in table.filled and c not in table.used)]
    for column in columns:
        table.use(column, "sheet-use-list")

    def read(number: int, row: Row) -> list[Entry]:
        try:
            names = [name for c in columns if _named(table, row[c]) for name in split_list(row[c], table.lookup)]
        except SeveralWaysError as error:
            table.findings.problem(number, "sheet-several-splits", value=str(error))
            return []
        return [(place, number, name) for place, name in enumerate(names, 1)]

    return columns, read


def _row_per_choice(table: Table, key: int, told: Told) -> Shape | None:
    find = table.lookup.labs.find
    labs = [column for column in table.having("lab", "choices") if table.share(column, find) >= 0.5]
    if len(labs) != 1 or any(ordinal(header) for header in table.header):
        return None
    lab = labs[0]
    places = [c for c in table.having("rank", "choices") if c != lab and table.share(c, ordinal) >= 0.5]
    places = places or _rating_columns(table, lab, told)
    if len(places) != 1:
        return None
    column = places[0]
    lists: dict[str, list[str]] = {}
    for row in table.rows:
        lists.setdefault(row[key], []).append(row[column])
    direction = settle(table, {column: table.header[column]}, lists.values(), told)
    table.use(lab, "sheet-use-lab")
    table.use(column, "sheet-use-places" if direction == "rank" else "sheet-use-score")
    value = _numbers(table, [column], direction)

    def read(number: int, row: Row) -> list[Entry]:
        place = value(number, row[column], column)
        return [(place, number, row[lab])] if place else []

    return [lab, column], read


def _rating_columns(table: Table, lab: int, told: Told) -> list[int]:
    """A score beside a list may be the student's grade, so it counts only beside a column headed `lab`."""
    if told.always == "score":
        columns = table.having("score", "rank", "choices") + table.unknown()
    elif table.meanings[lab].role == "lab" and not lab_columns(table):
        others = [column for column in table.having("", "choices") if _holds_labs(table, column) >= 0.5]
        rated = [
            c for c in table.unknown() if direction_of(table.header[c]) == "score" or RATING.search(table.header[c])
        ]
        columns = [] if others else table.having("score") + rated
    else:
        columns = []
    return [column for column in columns if column != lab and table.share(column, is_rating) >= 0.5]


def _in_one_order(lists: Iterable[list[str]]) -> bool:
    """Whether no two students disagree, as when a form of tick boxes writes the labs in its own order."""
    distinct = {tuple(labs) for labs in lists if len(labs) > 1}
    pairs = {pair for labs in distinct for pair in pairwise(labs)}
    return len(distinct) >= 5 and not any((second, first) in pairs for first, second in pairs)
