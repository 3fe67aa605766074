"""The labs file."""

from __future__ import annotations

from bot.sheets import limits
from bot.sheets.formats.grid import Row
from bot.sheets.header_words import Fit, resembles
from bot.sheets.models import LabRow
from bot.sheets.problems import some
from bot.sheets.tables.fields import Unique, note_unread, text
from bot.sheets.tables.numbers import is_number, whole_number
from bot.sheets.tables.table import Table


def read_labs(table: Table) -> list[LabRow]:
    findings = table.findings
    name = _name_column(table)
    table.drop_asides(name)
    capacity = table.use(_capacity_column(table), "sheet-use-capacity")
    minimum = table.use(table.pick("minimum"), "sheet-use-minimum")
    professor = table.pick("professor", harmless=True)
    professor = table.use(table.pick("name", harmless=True) if professor is None else professor, "sheet-use-professor")
    if table.meanings[name].role == "professor":
        professor = name
    description = table.use(table.pick("description", harmless=True), "sheet-use-description")
    email = table.use(table.pick("email", harmless=True), "sheet-use-email")
    _check_merged(table, name, capacity, minimum)

    labs: list[LabRow] = []
    unique = Unique(table, "sheet-lab-twice")
    for number, row in table:
        lab = LabRow(
            name=text(table, number, row, name, limits.MAX_LAB_NAME),
            capacity=_count(table, number, row, capacity),
            minimum=_count(table, number, row, minimum) or 0,
            professor=text(table, number, row, professor, limits.MAX_PERSON_NAME),
            description=text(table, number, row, description, limits.MAX_DESCRIPTION, lines=True),
            email=text(table, number, row, email, limits.MAX_EMAIL),
        )
        if not row[name]:
            if lab.capacity and number == table.row_numbers[-1] and lab.capacity == sum(x.capacity or 0 for x in labs):
                findings.note("sheet-note-asides", rows=str(number), values=str(lab.capacity))
            else:
                findings.problem(number, "sheet-no-lab")
        elif lab.capacity is not None and lab.minimum > lab.capacity:
            findings.problem(number, "sheet-minimum-above", lab=lab.name, minimum=lab.minimum, capacity=lab.capacity)
        elif unique.admits(number, lab.name, lab):
            labs.append(lab)

    if blank := [lab.name for lab in labs if lab.capacity is None]:
        findings.note("sheet-note-no-capacity", labs=some(blank))
    optional = {"minimum": minimum, "professor": professor, "description": description, "email": email}
    note_unread(table, tuple(role for role, column in optional.items() if column is None))
    return labs


def _name_column(table: Table) -> int:
    """`lab`; failing that `name`, or the professor, when no other column could hold the labs."""
    column, use = table.pick("lab"), "sheet-use-lab"
    if column is None or (table.meanings[column].fit is Fit.WEAK and table.having("name") and _is_code(table, column)):
        column = table.pick("name")
        if column is None and not any(table.share(other, is_number) < 1 for other in table.unknown()):
            column, use = table.pick("professor"), "sheet-use-lab-and-professor"
    if column is None:
        table.findings.refuse(table.start, "sheet-no-lab-column", headers=some(filter(None, table.header), 8))
    table.use(column, use)
    return column


def _is_code(table: Table, column: int) -> bool:
    return table.share(column, lambda cell: any(char.isdecimal() for char in cell)) == 1


def _capacity_column(table: Table) -> int | None:
    """Without capacities the seats are split evenly, so a column that may hold them is never passed over."""
    column = table.pick("capacity")
    if column is None:
        for other in table.unknown() + table.having("student", "counter"):
            counts = table.share(other, is_number) > 0.5 and not table.is_counter(other)
            if counts or resembles(table.header[other], ("capacity",)):
                table.findings.refuse(table.start, "sheet-maybe-capacity", column=table.title(other))
    return column


def _count(table: Table, number: int, row: Row, column: int | None) -> int | None:
    if column is None:
        return None
    count = table.number(number, row[column], whole_number, "sheet-not-a-count", column)
    if count is not None and count > limits.MAX_CAPACITY:
        table.findings.problem(number, "sheet-count-too-large", value=row[column], limit=limits.MAX_CAPACITY)
    return None if count is None else int(count)


def _check_merged(table: Table, name: int, *counts: int | None) -> None:
    """One number merged across two labs may be what each takes, or what they take together."""
    for (first, column), (last, _) in table.sheet.merged:
        if column in counts and first >= table.start:
            rows = [row for row in table.sheet.rows[first : last + 1] if row]
            if len({row[name] for row in rows}) > 1 and rows[0][column]:
                table.findings.problem(first + 1, "sheet-merged-count", value=rows[0][column])
