"""The look of every workbook and CSV file that labmatch writes. Text is always written as text."""

from __future__ import annotations

import csv
import io
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from bot.texts.display import width

Cell = str | int | float | None

_FORMULA = tuple("=+-@＝＋－＠\t\r")


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """UTF-8 with the mark that Japanese Excel needs. An apostrophe keeps text from being run as a formula."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def _width(cell: Cell) -> int:
    return width(str(cell or ""))


class Book:
    def __init__(self) -> None:
        from xlsxwriter import Workbook

        self._file = io.BytesIO()
        self._book = Workbook(self._file, {"in_memory": True, "nan_inf_to_errors": True})
        self._header = self._book.add_format({"bold": True, "bg_color": "#E7ECF2", "bottom": 1})
        self._text = self._book.add_format({"num_format": "@"})
        self._entry = self._book.add_format({"bg_color": "#FFF9E0", "border": 1, "border_color": "#D9D9D9"})
        self._hint = self._book.add_format({"italic": True, "font_color": "#555555"})

    def add(
        self,
        name: str,
        header: Sequence[str],
        rows: Sequence[Sequence[Cell]] = (),
        *,
        instruction: str = "",
        text_columns: Collection[int] = (),
        entry_column: int | None = None,
    ) -> None:
        """Add a sheet. What is typed later into `text_columns` keeps its leading zeros."""
        sheet: Any = self._book.add_worksheet(name)
        top = 1 if instruction else 0
        if instruction:
            sheet.write_string(0, 0, instruction, self._hint)
        for column, title in enumerate(header):
            widest = max(_width(title) + 2, 10, *(_width(row[column]) for row in rows[:500]))
            sheet.set_column(column, column, min(widest + 2, 60), self._text if column in text_columns else None)
            sheet.write_string(top, column, title, self._header)
        for number, row in enumerate(rows, top + 1):
            for column, cell in enumerate(row):
                style = self._entry if column == entry_column else None
                if cell is None or cell == "":
                    sheet.write_blank(number, column, None, style)
                elif isinstance(cell, str):
                    sheet.write_string(number, column, cell, style or self._text)
                else:
                    sheet.write_number(number, column, cell, style)
        sheet.freeze_panes(top + 1, 0)
        sheet.repeat_rows(top)
        sheet.fit_to_pages(1, 0)
        if rows:
            sheet.autofilter(top, 0, top + len(rows), len(header) - 1)

    def content(self) -> bytes:
        self._book.close()
        return self._file.getvalue()
