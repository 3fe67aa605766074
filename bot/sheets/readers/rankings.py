"""The labs' rankings: a row per mark, a matrix either way round, one lab's sheet, or ordered lists."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from bot.sheets.formats.grid import says_nothing
from bot.sheets.header_words import Fit, direction_of, has_own_scale, ordinal, stated_direction, word
from bot.sheets.models import Direction, DirectionUnclearError, Ranking
from bot.sheets.problems import some
from bot.sheets.readers.scores import Marks, is_mark, is_refusal
from bot.sheets.tables.columns import check_lab_columns, lab_columns, require_student_column
from bot.sheets.tables.rule_words import rule_role
from bot.sheets.tables.table import Table
from bot.texts import Text

_ABOVE_A_MATRIX = {"rank", "score", "scores", "points", "点数", "得点", "教員点"}  # `Ranking` may title either


def read_rankings(table: Table, lab: str | None, direction: Direction | None) -> dict[str, Ranking]:
    """`lab` owns whatever the table does not give to a lab itself."""
    marks = Marks(table)
    if not (_labs_down(marks, direction) or _lists_across(marks, lab)):
        key = require_student_column(table)
        labs = lab_columns(table)
        if labs and not any(column in table.filled for column in table.having("lab") if column not in labs):
            _matrix(marks, key, labs, direction)
        else:
            _row_per_student(marks, key, lab, direction)
    return marks.rankings()


def _settle(table: Table, column: int, headers: Sequence[str], asked: Direction | None) -> Direction:
    """What a header spells out; then what its words and the titles agree on; then what the person said."""
    above = [cell for row in table.titles[-1:] for cell in row if word(cell) in _ABOVE_A_MATRIX]
    headers = [*headers, *above] if len(set(above)) == 1 else headers
    named = next(filter(None, map(direction_of, headers)), None)
    if named == "score" and any(map(has_own_scale, headers)):
        named = None
    told = table.stated_directions()
    if named and len(told) != 1:  # Titles that explain both ranks and scores leave it to the header.
        told = set()
    told.update([named] if named else [])
    found = next(filter(None, map(stated_direction, headers)), None) or (told.pop() if len(told) == 1 else asked)
    if found is None:
        table.findings.check()
        unclear = Text("sheet-against-title" if named else "sheet-rank-or-score", column=table.title(column))
        raise DirectionUnclearError([table.findings.about_file(unclear)])
    return found


def _check_ranks(table: Table, column: int) -> None:
    """Under `rank`, a 0 more often means "not ranked" than "better than first"."""
    for number, row in table:
        cell = row[column]
        if cell[:1] in ("0", "０", "-") and is_mark(cell) and (cell[0] == "-" or not cell.strip("0０.,")):
            table.findings.problem(number, "sheet-rank-too-low", value=cell)


def _use(table: Table, column: int, direction: Direction, lab: str | None = None) -> None:
    use = Text("sheet-use-rank" if direction == "rank" else "sheet-use-score")
    table.used[column] = Text("sheet-use-for-lab", lab=lab, use=use) if lab else use


def _matrix(marks: Marks, key: int, labs: dict[int, tuple[str, str]], asked: Direction | None) -> None:
    table = marks.table
    labs = {c: lab for c, lab in labs.items() if lab[1] or not table.meanings[c].role or table.share(c, is_mark) >= 0.5}
    check_lab_columns(table, labs, is_mark)
    students = [marks.students.find(number, row[key]) for number, row in table]
    numbers = table.numbers(labs)
    for column, (lab, rest) in labs.items():
        direction = _settle(table, column, [rest, table.header[key]], asked)
        _use(table, column, direction, lab)
        if direction == "rank":
            _check_ranks(table, column)
        marks.open(lab)
        for (number, row), student in zip(table, students, strict=True):
            if row[column]:
                marks.add(number, lab, student, marks.value(number, row[column], column, numbers, direction))


def _labs_down(marks: Marks, asked: Direction | None) -> bool:
    """A row for each lab, with the students in the header or in order along the row."""
    table, lookup = marks.table, marks.table.lookup
    first = min(table.filled, default=0)
    rest = [column for column in range(first + 1, table.width) if table.header[column] or column in table.filled]
    if not rest or table.having("id", "student") not in ([], [first]) or table.share(first, lookup.labs.find) <= 0.5:
        return False
    if table.meanings[first].role != "lab" and table.share(first, lookup.student) >= 0.5:
        return False
    across = 2 * sum(bool(lookup.student(table.header[column])) for column in rest) > len(rest)
    places = [ordinal(table.header[column]) for column in rest]
    listed = all(table.share(column, lookup.student) > 0.5 for column in rest if column in table.filled)
    listed = listed and (places == list(range(1, len(rest) + 1)) or not any(table.header[c] for c in rest))
    if not (across or listed):
        return False
    if across and listed:
        table.findings.refuse(table.start, "sheet-places-or-students", headers=some(table.header[c] for c in rest))
    table.use(first, "sheet-use-lab")
    table.drop_asides(first)
    rows = [(number, row, lab) for number, row in table if (lab := _lab(table, number, row[first]))]
    if listed:
        for place, column in enumerate(rest, 1):
            table.use(column, "sheet-use-student-at", place=place)
        for number, row, lab in rows:
            marks.open(lab)
            for cell in (row[column] for column in rest if not says_nothing(row[column])):
                marks.append(number, lab, cell)
        return True
    direction, numbers = _settle(table, first, [table.header[first]], asked), table.numbers(rest)
    for column in rest:
        _use(table, column, direction)
        if direction == "rank":
            _check_ranks(table, column)
        student = marks.students.find(table.start, table.header[column])
        for number, row, lab in rows:
            marks.add(number, lab, student, marks.value(number, row[column], column, numbers, direction))
    return True


def _lists_across(marks: Marks, lab: str | None) -> bool:
    """A column of students under each lab's name, or one lab's list on a single line."""
    table, student = marks.table, marks.table.lookup.starts_with_student
    if lab and not table.start and len(table.rows) == 1 and len(table.filled) > 1:
        cells = list(filter(None, table.rows[0]))
        if 2 * sum(bool(student(cell)) for cell in cells) > len(cells):
            for column in sorted(table.filled):
                table.use(column, "sheet-use-student")
                marks.append(table.row_numbers[0], lab, table.rows[0][column])
            table.findings.note("sheet-note-ordered-list")
            return True
    labs = lab_columns(table)
    others = [c for c in table.filled if c not in labs and not (table.having("rank") == [c] or table.is_counter(c))]
    if not labs or not all(table.share(column, student) > 0.5 for column in labs if column in table.filled):
        return False
    if any(table.meanings[column].role or not table.header[column] or column < min(labs) for column in others):
        return False
    if any(table.share(column, student) > 0.5 for column in table.filled if column < min(labs)):
        return False  # a matrix whose ranks happen to be ids too
    places: list[int | None] = [None] * len(table.rows)
    if (ranks := table.only(table.having("rank"))) is not None:
        places = [ordinal(row[ranks]) for row in table.rows]
        if None in places or direction_of(table.header[ranks]) != "rank":
            return False
        table.use(ranks, "sheet-use-rank")
    check_lab_columns(table, labs, student)
    for column, (name, _) in labs.items():
        table.use(column, "sheet-use-for-lab", lab=name, use=Text("sheet-use-ordered"))
        marks.open(name)
        for (number, row), place in zip(table, places, strict=True):
            if not says_nothing(row[column]):
                marks.append(number, name, row[column], place)
    if ranks is None:
        table.findings.note("sheet-note-ordered-list")
    return True


def _lab(table: Table, number: int, cell: str) -> str | None:
    lab = table.lookup.labs.find(cell)
    if not cell:
        table.findings.problem(number, "sheet-no-lab")
    elif lab is None:
        table.lookup.unknown_lab(number, cell, table.findings)
    return lab


def _lab_column(table: Table) -> int | None:
    """A column that is not plainly headed `lab` must hold labs. Those under `first choice` are not the rankers."""
    find = table.lookup.labs.find
    headed = [column for column in table.having("lab") if column in table.filled]
    holding = [column for column in headed if table.share(column, find) >= 0.5]
    holding = [column for column in holding if rule_role(table.header[column]) != "group"] or holding
    if columns := holding or [column for column in headed if table.meanings[column].fit > Fit.WEAK]:
        return table.only(columns)
    unknown = [c for c in table.unknown() + table.having("professor") if not ordinal(table.header[c])]
    return table.only([c for c in unknown if table.share(c, find) >= 0.5 and table.share(c, is_mark) < 0.5])


def _row_per_student(marks: Marks, key: int, owner: str | None, asked: Direction | None) -> None:
    table = marks.table
    labs = table.use(_lab_column(table), "sheet-use-lab")
    if labs is not None:
        named = set(table.cells(labs))  # Where a sheet names one lab only, a row added by hand may leave it out.
        owner = table.lookup.labs.find(named.pop()) if len(named) == 1 else None
    elif owner is None and table.rows:
        table.findings.refuse(None, "sheet-whose-ranking")
    column, direction = _mark_column(table, labs, asked)
    numbers = table.numbers([] if column is None else [column])
    if column is None:
        table.findings.note("sheet-note-ordered-list")
    for number, row in table:
        lab = owner if labs is None or (owner and not row[labs]) else _lab(table, number, row[labs])
        if lab and column is None:
            marks.append(number, lab, row[key])
        elif column is not None:
            student = marks.students.find(number, row[key])
            value = marks.value(number, row[column], column, numbers, direction)
            if lab:
                marks.add(number, lab, student, value)
    for other in sorted(table.filled - table.used.keys()):
        for number, row in table if table.meanings[other].role not in ("name", "email") else ():
            if len(row[other]) < 9 and is_refusal(row[other]) and (column is None or not is_refusal(row[column])):
                table.findings.problem(number, "sheet-stray-refusal", value=row[other], column=table.title(other))


def _mark_column(table: Table, labs: int | None, asked: Direction | None) -> tuple[int | None, Direction]:
    """The column of ranks or scores; None for a bare list, where the order of the rows is the ranking."""
    headed = table.having("rank", "score")
    told = headed + [column for column in table.having("") if direction_of(table.header[column])]
    filled = [column for column in headed if column in table.filled] or [c for c in told if c in table.filled]
    spare = [c for c in table.unknown() + table.having("counter", "choices") if c in table.filled]
    spare += [c for c in table.having("gpa") if c in table.filled and table.meanings[c].fit is Fit.WEAK]
    spare = [column for column in spare if not table.is_counter(column)]
    numeric = [column for column in spare if table.share(column, is_mark) >= 0.5]
    if not filled and told:
        if numeric:
            table.findings.note("sheet-note-unread", columns=[table.title(column) for column in numeric[:10]])
        filled = told[:1]
    if not filled and not numeric:
        grades = [column for column in table.having("gpa", "grade_rank") if column in table.filled]
        if any(table.header[c] or table.share(c, table.lookup.roster.named) < 0.5 for c in spare) or grades:
            table.findings.refuse(table.start, "sheet-no-mark-column", headers=some(filter(None, table.header), 8))
        return None, "rank"
    by_direction = {direction_of(table.header[column]): column for column in filled}
    if len(filled) == 2 and by_direction.keys() == {"rank", "score"}:
        if asked is None and _agree(table, by_direction["rank"], by_direction["score"], labs):
            asked = "rank"
        if asked is None:
            both = Text("sheet-rank-and-score", first=table.title(filled[0]), second=table.title(filled[1]))
            raise DirectionUnclearError([table.findings.about_file(both)])
        filled = [by_direction[asked]]
    column = (filled or numeric)[0]
    table.only(filled or numeric)
    direction = _settle(table, column, [table.header[column]], asked)
    _use(table, column, direction)
    if direction == "rank":
        _check_ranks(table, column)
    return column, direction


def _agree(table: Table, rank: int, score: int, labs: int | None) -> bool:
    """Whether the ranks say all that the scores say, and nothing against them."""
    ranks, scores = table.numbers([rank]), table.numbers([score])
    try:
        pairs = sorted(
            ("" if labs is None else row[labs], ranks.read(row[rank]), -scores.read(row[score]))
            for row in table.rows
            if row[score] and not (is_refusal(row[rank]) and is_refusal(row[score]))
        )
    except ValueError:
        return False
    return all(a[0] != b[0] or (a[2] == b[2] if a[1] == b[1] else a[2] <= b[2]) for a, b in pairwise(pairs))
