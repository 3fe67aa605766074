"""A header and the rows under it, with a record of how each column was read."""

from __future__ import annotations

import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice

from bot.sheets.formats.grid import Row, Sheet, says_nothing
from bot.sheets.header_words import Fit, meaning, stated_direction, word
from bot.sheets.limits import MAX_CELLS
from bot.sheets.models import Direction
from bot.sheets.problems import Findings, short, some
from bot.sheets.tables.lookup import Lookup
from bot.sheets.tables.numbers import Numbers, UnclearNumberError
from bot.sheets.tables.rule_words import rule_role
from bot.texts import Text, Value
from bot.texts.names import fold

_TOTAL = re.compile(
    r"(?:(?:grand |sub ?)?totals?|sum|(?:overall )?average|mean|count|合 ?計|総計|小計|計|全?平均"
    r"|итого|всего|summe|gesamt)"
    r"(?: seats| capacity| students)?[\s:(]*(?:\d+ ?\w{0,8})?\)?"
)
_REMARK = re.compile(
    r"※|```|#(?!\w)|\* |//|(?:notes?|source|注\d?|備考|出典|作成日?|更新日?) ?[:)]|以上$|page \d|end of "
    r"|(?:generated|exported|printed|(?:last )?updated)\b|.*。$|(?:\S+ ){3,}\S*[a-z]{4}[.!]$"
)
ERROR = re.compile(r"#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|FORMULA!|##+)")


class Table:
    """`start` is the index of the first row below the header. A file without a header is given one."""

    def __init__(self, sheet: Sheet, header: Row, start: int, lookup: Lookup, findings: Findings) -> None:
        self.sheet, self.lookup, self.findings, self.start = sheet, lookup, findings, start
        self._headed = len(header)
        self.width = width = max(len(header), max(map(len, islice(sheet.rows, start, None)), default=0))
        self.header = header + ("",) * (width - len(header))
        self.meanings = [meaning(cell) for cell in self.header]
        self.titles = [row for row in sheet.rows[:start] if row][:-1]
        self._asides: list[str] = []
        self.used: dict[int, Text] = {}
        self.row_of: dict[str, int] = {}  # by lab or student
        self.rows: list[Row] = []
        self.row_numbers = array("L")
        for number, row in enumerate(islice(sheet.rows, start, None), start + 1):
            if row and row != header:  # A header comes again on each printed page.
                self.rows.append(row if len(row) == width else row + ("",) * (width - len(row)))
                self.row_numbers.append(number)
                if len(self.rows) * width > 2 * MAX_CELLS:
                    findings.refuse(number, "sheet-too-many-cells", limit=MAX_CELLS)

    def __iter__(self) -> Iterator[tuple[int, Row]]:
        return zip(self.row_numbers, self.rows, strict=True)

    def cells(self, column: int) -> Iterator[str]:
        return (row[column] for row in self.rows if row[column])

    @cached_property
    def filled(self) -> set[int]:
        return {column for column in range(self.width) if any(self.cells(column))}

    def share(self, column: int, test: Callable[[str], object]) -> float:
        """The part of a column's first values that pass the test."""
        sample = list(islice((cell for cell in self.cells(column) if not says_nothing(cell)), 100))
        return sum(bool(test(cell)) for cell in sample) / len(sample) if sample else 0

    def title(self, column: int) -> Value:
        return short(self.header[column]) or Text("sheet-column-number", number=str(column + 1))

    def having(self, *roles: str) -> list[int]:
        return [c for c, found in enumerate(self.meanings) if found.role in roles and c not in self.used]

    def ruled(self, *roles: str) -> list[int]:
        """Like `having`, for the columns of groups, caps and tracks."""
        return [c for c, header in enumerate(self.header) if c not in self.used and rule_role(header) in roles]

    def unknown(self) -> list[int]:
        """The columns that hold something, under a header that means nothing to us."""
        return [column for column in self.having("") if column in self.filled]

    def pick(self, role: str, *, harmless: bool = False) -> int | None:
        """The column that fits a role best. Two that fit alike are refused, unless a wrong pick is harmless."""
        columns = self.having(role)
        columns = [column for column in columns if column in self.filled] or columns
        best = max((self.meanings[column].fit for column in columns), default=Fit.NONE)
        # A remark in brackets can change the sense as much as other words do: `GPA (autumn)`, `GPA over all terms`.
        alike = (best, Fit.PART) if best is Fit.GLOSSED and not harmless else (best,)
        columns = [column for column in columns if self.meanings[column].fit in alike]
        return self.only(columns[:1] if harmless else columns)

    def only(self, columns: Sequence[int]) -> int | None:
        for other in columns[1:]:
            if any(row[other] != row[columns[0]] for row in self.rows):
                first, second = self.title(columns[0]), self.title(other)
                self.findings.refuse(self.start, "sheet-two-columns", first=first, second=second)
        return columns[0] if columns else None

    def use(self, column: int | None, key: str, /, **values: Value) -> int | None:
        if column is not None:
            self.used[column] = Text(key, **values)
        return column

    def is_counter(self, column: int) -> bool:
        """Whether a column only numbers the rows."""
        in_margin = not self.header[column] and column == min(self.filled, default=0)
        counts = all(fold(cell) == str(count) for count, cell in enumerate(self.cells(column), 1))
        return counts and (self.meanings[column].role == "counter" or in_margin)

    def is_form_id(self, column: int) -> bool:
        """Microsoft Forms numbers its responses in a column `ID`, just before the time they began."""
        following = self.meanings[column + 1].role if column + 1 < self.width else ""
        return word(self.header[column]) == "id" and following == "started"

    def drop_asides(self, key: int) -> None:
        """Leave out totals and footnotes, which stand where a lab or a student would."""
        asides = {}
        for position, row in enumerate(self.rows):
            cell = row[key]
            if cell in self.lookup.known.students:
                continue
            first = next(filter(None, row))
            remark = row.count("") == self.width - 1 and _REMARK.match(fold(first))
            labels = cell.startswith('{"ImportId"')  # the third header line of a Qualtrics export
            total = _TOTAL.fullmatch(fold(cell)) or (_TOTAL.fullmatch(fold(first)) and len(cell) < 4)
            if (remark or labels or total) and not self.lookup.knows(cell) and not self.lookup.knows(first):
                asides[position] = first
        if asides:
            self._asides += asides.values()
            rows = some(str(self.row_numbers[position]) for position in asides)
            self.findings.note("sheet-note-asides", rows=rows, values=some(asides.values()))
            self.rows = [row for position, row in enumerate(self.rows) if position not in asides]
            self.row_numbers = array("L", (n for at, n in enumerate(self.row_numbers) if at not in asides))

    def stated_directions(self) -> set[Direction]:
        """What the titles and footnotes say about whether high or low is good."""
        cells = [cell for row in self.titles for cell in row if cell] + self._asides
        return {direction for cell in cells if (direction := stated_direction(cell))}

    def numbers(self, columns: Iterable[int], *, small: bool = False) -> Numbers:
        cells = (cell for column in columns for cell in self.cells(column))
        return Numbers(cells, stored=bool(self.sheet.name), small=small)

    def number(self, row: int, cell: str, read: Callable[[str], float], key: str, column: int) -> float | None:
        """The number in a cell; None when it is blank, or after reporting it under `key`."""
        try:
            return read(cell) if cell else None
        except UnclearNumberError:
            self.findings.problem(row, "sheet-unclear-number", value=cell)
        except ValueError:
            if not self.is_error(row, cell) and not says_nothing(cell):
                self.findings.problem(row, key, value=cell, column=self.title(column))
        return None

    def is_error(self, row: int, cell: str) -> bool:
        """Report a cell that holds a spreadsheet's error in place of a value."""
        if failed := cell.startswith("#") and bool(ERROR.fullmatch(cell)):
            self.findings.problem(row, "sheet-error-cell", value=cell)
        return failed

    def finish(self) -> list[Text]:
        """Account for whatever was not read, and say how each column was."""
        spare = [column for column in range(self._headed, self.width) if column not in self.used]
        if spare and not self.sheet.name:  # An unquoted comma shifts the rest of its row past the header.
            for number, row in self:
                if extra := next((row[column] for column in spare if row[column]), None):
                    self.findings.problem(number, "sheet-extra-cell", value=extra)
        if self.titles:
            self.findings.note("sheet-note-titles", row=str(self.start))
        if self.sheet.hidden_rows:
            self.findings.note("sheet-note-hidden-rows")
        return [
            Text("sheet-column", header=self.title(column), use=self.used.get(column, Text("sheet-use-ignored")))
            for column in range(self.width)
            if self.header[column] or column in self.filled
        ]
