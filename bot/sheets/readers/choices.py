"""The students' choices: a column per place, a column per lab, the whole list in a cell, or a row per choice."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from itertools import pairwise

from bot.sheets.formats.grid import Row, says_nothing
from bot.sheets.header_words import Fit, direction_of, ordinal, stated_direction, word
from bot.sheets.problems import some
from bot.sheets.readers.choice_lists import SeveralWaysError, split_list
from bot.sheets.readers.resubmissions import Submission, latest
from bot.sheets.tables.columns import check_lab_columns, lab_columns, require_student_column
from bot.sheets.tables.lookup import StudentFinder
from bot.sheets.tables.table import Table

Entry = tuple[int, int, str]  # place, row, and the lab as it is written
Shape = tuple[list[int], Callable[[int, Row], list[Entry]]]  # the columns that hold the answer, and how to read them

_RESPONSE = re.compile(r"(?:response|answer|解答|回答|q)(\d+)")
_RATING = re.compile(r"\brate\b|\bhow (?:much|interested|keen)\b|[希志]望度|関心度|興味度", re.IGNORECASE)
_NOT_LISTED = {"notinterested", "nopreference", "notranked", "希望しない", "志望しない", "希望なし", "志望なし"}


def read_choices(table: Table) -> dict[str, list[str]]:
    key = require_student_column(table)
    finder = StudentFinder(table.lookup, table.findings)
    long_form = _row_per_choice(table)
    answers, read = long_form or _shape(table)
    sent: dict[str, list[Submission]] = {}
    for number, row in table:
        if student := finder.find(number, row[key]):
            sent.setdefault(student, []).append(Submission(number, row))
    finder.finish()
    if not long_form:
        sent = {student: [submission] for student, submission in latest(table, sent, answers).items()}

    choices, gaps, empty = {}, [], []
    for student, submissions in sent.items():
        entries = sorted(entry for submission in submissions for entry in read(*submission))
        if not entries:
            empty.append(student)
            continue
        choices[student] = _labs(table, student, entries)
        if entries[-1][0] > len(entries):
            gaps.append(student)
    if gaps:
        table.findings.note("sheet-note-gaps", students=some(gaps))
    if empty:
        table.findings.note("sheet-note-empty-lists", students=some(empty))
    if len(answers) == 1 and _in_one_order(choices.values()):
        table.findings.note("sheet-note-one-order")
    return choices


def _labs(table: Table, student: str, entries: list[Entry]) -> list[str]:
    labs: dict[str, None] = {}
    previous = (0, "")
    for place, number, cell in entries:
        lab = table.lookup.labs.find(cell)
        if lab is None:
            table.lookup.unknown_lab(number, cell, table.findings)
        elif lab in labs:
            table.findings.problem(number, "sheet-listed-twice", student=student, lab=lab)
        elif place == previous[0]:
            table.findings.problem(number, "sheet-tied-choices", student=student, labs=[previous[1], lab], place=place)
        else:
            labs[lab] = None
        previous = (place, lab or cell)
    return list(labs)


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


def _refuse_ratings(table: Table, column: int, header: str) -> None:
    """Ratings from 1 to 5 look just like places, and would turn every list upside down."""
    stated = {direction} if (direction := stated_direction(header)) else table.stated_directions()
    rated = "score" in stated if stated else direction_of(header) == "score" or _RATING.search(header)
    if rated and table.share(column, str.isdecimal):
        table.findings.refuse(table.start, "sheet-scored-choices", column=table.title(column))


def _holds_labs(table: Table, column: int) -> float:
    def has_lab(cell: str) -> bool:
        try:
            names = split_list(cell, table.lookup)
        except SeveralWaysError:
            return True
        return 2 * sum(bool(table.lookup.labs.find(name)) for name in names) >= len(names)

    return table.share(column, has_lab)


def _shape(table: Table) -> Shape:
    labs, find = lab_columns(table), table.lookup.labs.find
    free = table.having("", "choices", "lab", "rank")
    # A long question may hold any word, so it is its answers that count.
    worded = [c for c, found in enumerate(table.meanings) if found.fit is Fit.PART and c not in table.used]
    free = sorted(free + [column for column in worded if _holds_labs(table, column) > 0.8])
    places = {column: place for column in free if (place := ordinal(table.header[column]))}
    both = [column for column in places if column in labs]
    if both and all(table.share(column, find) >= 0.5 or column not in table.filled for column in both):
        # `1, 2, 3` over labs named 1, 2, 3: places or labs? `choice_1` leaves no doubt.
        bare = all(find(table.header[c]) or table.header[c].endswith("]") for c in both)
        if bare and any(table.share(column, ordinal) >= 0.5 and table.share(column, str.isdecimal) for column in both):
            table.findings.refuse(table.start, "sheet-places-or-labs", headers=some(table.header[c] for c in both))
        labs = {}
    if labs and (not places or any(table.share(column, ordinal) >= 0.5 for column in labs)):
        return _column_per_lab(table, labs)
    if len(places) == 1 and table.share(min(places), find) < _holds_labs(table, min(places)):
        places = {}
    holders = [column for column in free if _holds_labs(table, column) >= 0.5]
    if not places and len(holders) > 1:
        responses = {c: int(found[1]) for c in holders if (found := _RESPONSE.fullmatch(word(table.header[c])))}
        if len(responses) == len(holders) and all(table.share(column, find) >= 0.5 for column in holders):
            places = {column: place for place, column in enumerate(sorted(responses, key=responses.__getitem__), 1)}
    return _column_per_place(table, places, holders) if places else _list_in_a_cell(table, holders)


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


def _column_per_lab(table: Table, labs: dict[int, tuple[str, str]]) -> Shape:
    labs = {c: lab for c, lab in labs.items() if lab[1] or not table.meanings[c].role or table.share(c, ordinal) >= 0.5}
    check_lab_columns(table, labs, ordinal)
    for column, (lab, rest) in labs.items():
        table.use(column, "sheet-use-place-of", lab=lab)
        _refuse_ratings(table, column, rest)

    def read(number: int, row: Row) -> list[Entry]:
        places = ((_place(table, number, row[c], c), lab) for c, (lab, _) in labs.items() if row[c])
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


def _row_per_choice(table: Table) -> Shape | None:
    find = table.lookup.labs.find
    labs = [column for column in table.having("lab", "choices") if table.share(column, find) >= 0.5]
    places = [column for column in table.having("rank", "choices") if table.share(column, ordinal) >= 0.5]
    places = [column for column in places if column not in labs]
    if len(labs) != 1 or len(places) != 1 or any(ordinal(header) for header in table.header):
        return None
    lab, column = labs[0], places[0]
    table.use(lab, "sheet-use-lab")
    table.use(column, "sheet-use-places")
    _refuse_ratings(table, column, table.header[column])

    def read(number: int, row: Row) -> list[Entry]:
        place = _place(table, number, row[column], column)
        return [(place, number, row[lab])] if place else []

    return [lab, column], read


def _in_one_order(lists: Iterable[list[str]]) -> bool:
    """Whether no two students disagree, as when a form of tick boxes writes the labs in its own order."""
    distinct = {tuple(labs) for labs in lists if len(labs) > 1}
    pairs = {pair for labs in distinct for pair in pairwise(labs)}
    return len(distinct) >= 5 and not any((second, first) in pairs for first, second in pairs)
