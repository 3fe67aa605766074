"""What the labs file and the roster have in common: bounded text, unique keys, and columns left unread."""

from __future__ import annotations

from bot.sheets.formats.grid import Row, one_line
from bot.sheets.header_words import resembles
from bot.sheets.tables.table import Table
from bot.texts.names import fold


def text(table: Table, number: int, row: Row, column: int | None, limit: int, *, lines: bool = False) -> str:
    if column is None or table.is_error(number, row[column]):
        return ""
    value = "\n".join(row[column].splitlines()) if lines else one_line(row[column])
    if len(value) > limit:
        table.findings.problem(number, "sheet-too-long", value=value, column=table.title(column), limit=limit)
    return value


class Unique:
    """Lets each lab or id through once. A row repeated exactly is dropped; any other repeat is a problem."""

    def __init__(self, table: Table, problem: str) -> None:
        self._table, self._problem = table, problem
        self._seen: dict[str, tuple[int, object]] = {}

    def admits(self, number: int, key: str, content: object) -> bool:
        first, earlier = self._seen.setdefault(fold(key), (number, content))
        if first == number:
            return True
        if earlier != content:
            self._table.findings.problem(number, self._problem, value=key, first=str(first))
        elif len(self._table.findings.notes) < 10:
            self._table.findings.note("sheet-note-repeated-row", value=key, row=str(number), first=str(first))
        return False


def note_unread(table: Table, missing: tuple[str, ...]) -> None:
    """Name the columns that were not read, since one may be an optional column under an unusual header."""
    unread = []
    for column in sorted(table.filled - table.used.keys()):
        if role := resembles(table.header[column], missing):
            table.findings.note("sheet-note-misspelt", column=table.title(column), name=role)
        elif table.meanings[column].role not in ("counter", "remark"):
            unread.append(table.title(column))
    if unread:
        table.findings.note("sheet-note-unread", columns=unread[:10])
