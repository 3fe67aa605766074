"""The supervisors file: a cap, and perhaps a minimum, over all of one professor's labs."""

from __future__ import annotations

from bot.sheets import limits
from bot.sheets.formats.grid import Sheet
from bot.sheets.header_words import meaning, word
from bot.sheets.models import SupervisorRow
from bot.sheets.problems import some
from bot.sheets.readers.groups import note_uncapped, person, unknown_supervisor
from bot.sheets.tables.fields import Unique, capacity_column, check_merged, count, note_unread, text
from bot.sheets.tables.find_header import find_header
from bot.sheets.tables.lookup import Lookup
from bot.sheets.tables.rule_words import rule_role
from bot.sheets.tables.table import Table
from bot.texts.names import Directory

_TITLES = ("supervisors", "supervisor", "教員", "指導教員", "教員定員")


def holds_supervisors(sheets: list[Sheet], stem: str, lookup: Lookup) -> bool:
    """`professor, capacity` is a labs file too. It takes a telling header or name, and labs with names of their own."""
    if len(sheets) > 1 or all(not name or name == lab for lab, name in lookup.known.professors.items()):
        return False
    if (header := find_header(sheets[0], "supervisors", lookup)) is None:
        return False
    if {meaning(cell).role for cell in header.cells} & {"lab", "id", "student"}:
        return False
    if any(lookup.labs.find(cell) for row in sheets[0].rows[header.start :][:20] for cell in row if not cell.isdigit()):
        return word(stem) in _TITLES
    return word(stem) in _TITLES or any(rule_role(cell).startswith("supervisor_") for cell in header.cells)


def read_supervisors(table: Table) -> list[SupervisorRow]:
    findings = table.findings
    known = {person(name): name for name in reversed(list(table.lookup.known.professors.values())) if name}
    capacity = table.use(table.only(table.ruled("supervisor_capacity")), "sheet-use-supervisor-capacity")
    least = table.only(table.ruled("supervisor_minimum"))
    minimum = table.use(table.pick("minimum") if least is None else least, "sheet-use-supervisor-minimum")
    columns = table.having("professor") + table.having("name", "")
    if not columns:
        findings.refuse(table.start, "sheet-no-supervisor-column", headers=some(filter(None, table.header), 8))
    name = max(columns, key=lambda column: table.share(column, lambda cell: person(cell) in known))
    table.use(name, "sheet-use-professor")
    table.drop_asides(name)
    if capacity is None:
        capacity = table.use(capacity_column(table), "sheet-use-supervisor-capacity")
    if capacity is None and minimum is None:
        findings.note("sheet-no-caps")
        return []
    if not known:
        findings.refuse(None, "sheet-no-professors")
    check_merged(table, name, capacity, minimum)

    supervisors, unique, directory = [], Unique(table, "sheet-lab-twice"), Directory(known.values())
    for number, row in table:
        written = text(table, number, row, name, limits.MAX_PERSON_NAME)
        most, fewest = count(table, number, row, capacity), count(table, number, row, minimum) or 0
        if not written:
            findings.problem(number, "sheet-no-supervisor")
        elif (found := known.get(person(written))) is None:
            unknown_supervisor(number, written, directory, findings)
        elif most is not None and fewest > most:
            findings.problem(number, "sheet-minimum-above", lab=found, minimum=fewest, capacity=most)
        elif unique.admits(number, found, supervisor := SupervisorRow(found, most, fewest)):
            supervisors.append(supervisor)
    note_uncapped(table.lookup.known.labs, table.lookup.known.professors, supervisors, findings)
    note_unread(table, ("minimum",) if minimum is None else ())
    return supervisors
