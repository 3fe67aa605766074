"""The labs file."""

from __future__ import annotations

from bot.sheets import limits
from bot.sheets.header_words import Fit
from bot.sheets.models import LabRow
from bot.sheets.problems import some
from bot.sheets.readers.groups import check_blanks
from bot.sheets.readers.lab_rules import LabRules
from bot.sheets.tables.fields import Unique, capacity_column, check_merged, count, note_unread, text
from bot.sheets.tables.numbers import is_number
from bot.sheets.tables.table import Table


def read_labs(table: Table, complete: bool = True) -> list[LabRow]:
    """`complete` says that no other labs or caps will join these, so that a blank capacity can be judged."""
    findings, rules = table.findings, LabRules(table)
    name = _name_column(table)
    table.drop_asides(name)
    rules.take_limits(complete)
    capacity = table.use(capacity_column(table), "sheet-use-capacity")
    minimum = table.use(table.pick("minimum"), "sheet-use-minimum")
    if (professor := rules.supervisor_column(complete)) is None:
        professor = table.pick("professor", harmless=True)
    professor = table.use(table.pick("name", harmless=True) if professor is None else professor, "sheet-use-professor")
    if table.meanings[name].role == "professor":
        professor = name
    description = table.use(table.pick("description", harmless=True), "sheet-use-description")
    email = table.use(table.pick("email", harmless=True), "sheet-use-email")
    check_merged(table, name, capacity, minimum)
    rules.check_merged(professor)

    labs: list[LabRow] = []
    rows: dict[str, int] = {}
    unique = Unique(table, "sheet-lab-twice")
    for number, row in table:
        lab = LabRow(
            name=text(table, number, row, name, limits.MAX_LAB_NAME),
            capacity=count(table, number, row, capacity),
            minimum=count(table, number, row, minimum) or 0,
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
        elif unique.admits(number, lab.name, lab := rules.add(number, row, lab)):
            labs.append(lab)
            rows[lab.name] = number

    labs = rules.finish(labs, rows)
    if complete and not findings.total:
        check_blanks(labs, findings, rows)
    if blank := [lab.name for lab in labs if lab.capacity is None and lab.group_capacity is None]:
        findings.note("sheet-note-no-capacity", labs=some(blank))
    optional = {"minimum": minimum, "professor": professor, "description": description, "email": email}
    rules.note_doubts()
    note_unread(table, tuple(role for role, column in optional.items() if column is None))
    return labs


def _name_column(table: Table) -> int:
    """`lab`; failing that `name`, or the professor, when no other column could hold the labs."""
    column, use = table.pick("lab"), "sheet-use-lab"
    if column is None or (table.meanings[column].fit is Fit.WEAK and table.having("name") and _is_code(table, column)):
        column = table.pick("name")
        if column is None and not any(table.share(other, is_number) < 1 for other in table.unknown()):
            column, use = table.pick("professor"), "sheet-use-lab-and-professor"
            if column is not None and (topics := _topics(table, column)) is not None:
                column, use = topics, "sheet-use-lab"
    if column is None:
        table.findings.refuse(table.start, "sheet-no-lab-column", headers=some(filter(None, table.header), 8))
    table.use(column, use)
    return column


def _topics(table: Table, professor: int) -> int | None:
    """A professor who has several rows cannot name them all, but their topics can."""
    column = table.pick("description", harmless=True)
    if column is None:
        return None
    pairs = {(row[professor], row[column]) for row in table.rows if row[professor] and row[column]}
    return column if len({name for name, _ in pairs}) < len(pairs) else None


def _is_code(table: Table, column: int) -> bool:
    return table.share(column, lambda cell: any(char.isdecimal() for char in cell)) == 1
