"""One list for each student, out of a form that some sent more than once."""

from __future__ import annotations

from typing import NamedTuple

from bot.sheets.formats.grid import Row, says_nothing
from bot.sheets.problems import some
from bot.sheets.readers.stamps import Stamps, is_stamp
from bot.sheets.tables.table import Table


class Submission(NamedTuple):
    number: int
    row: Row


def stamp_column(table: Table) -> int | None:
    columns = [table.pick(role, harmless=True) for role in ("finished", "started")]
    if len(unheaded := [column for column in table.unknown() if table.share(column, is_stamp) == 1]) == 1:
        columns += unheaded
    return table.use(next((column for column in columns if column in table.filled), None), "sheet-use-stamp")


def latest(table: Table, sent: dict[str, list[Submission]], answers: list[int]) -> dict[str, Submission]:
    """The submission that counts. The order of the rows never decides, since sheets get sorted."""
    column = stamp_column(table)
    repeated = {student: all_sent for student, all_sent in sent.items() if len(all_sent) > 1}
    stamps = Stamps(table.cells(column) if repeated and column is not None else ())
    kept = {student: all_sent[0] for student, all_sent in sent.items()}
    replaced, alike = [], []

    def answer(submission: Submission) -> tuple[str, ...]:
        cells = (submission.row[c] for c in answers)
        return tuple(table.lookup.labs.find(cell) or ("" if says_nothing(cell) else cell) for cell in cells)

    for student, all_sent in repeated.items():
        if column is not None:  # An attempt that was never finished has neither a time nor an answer.
            all_sent = [s for s in all_sent if any(answer(s)) or not says_nothing(s.row[column])] or all_sent
        rows, last = some(str(submission.number) for submission in all_sent), all_sent[-1].number
        if len(set(map(answer, all_sent))) == 1:
            kept[student] = all_sent[-1]
            alike.append(student)
        elif column is None:
            table.findings.problem(last, "sheet-sent-twice", student=student, rows=rows)
        elif unread := [s for s in all_sent if not stamps.can_read(s.row[column])]:
            table.findings.problem(unread[0].number, "sheet-bad-stamp", student=student, value=unread[0].row[column])
        else:
            readings = stamps.latest([submission.row[column] for submission in all_sent])
            winners = [all_sent[position] for position in sorted(set().union(*readings))]
            if len(set(map(answer, winners))) == 1:
                kept[student] = winners[-1]
                replaced.append(student)
            else:
                key = "sheet-same-stamp" if all(r == readings[0] for r in readings) else "sheet-day-or-month"
                table.findings.problem(
                    last, key, student=student, rows=rows, values=some(w.row[column] for w in winners)
                )
    if replaced:
        table.findings.note("sheet-note-resubmitted", count=len(replaced), students=some(replaced))
    if alike:
        table.findings.note("sheet-note-sent-alike", students=some(alike))
    return kept
