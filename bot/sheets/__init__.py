"""Spreadsheets in and out, shared by chat and the command line. `docs/files.md` describes the formats.

A file passes through `containers` (bytes to sheets of text), `layout` (which row is the header), `table`, and the
reader of its kind: `labs`, `students`, `choices` or `rankings`. Whatever is in doubt is refused or noted.
"""

from bot.sheets.exports import Placement, invites_csv, results_csv, results_workbook
from bot.sheets.folder import Folder, read_folder
from bot.sheets.forms import ranking_sheet, template
from bot.sheets.limits import MAX_UPLOAD
from bot.sheets.names import Directory, Roster, fold
from bot.sheets.reader import read_file
from bot.sheets.rows import (
    KINDS,
    Direction,
    DirectionUnclearError,
    Kind,
    Known,
    LabRow,
    LastNumber,
    NumberUnclearError,
    Ranking,
    Reading,
    StudentRow,
    UnreadableError,
)
from bot.sheets.typed import read_typed

__all__ = [
    "KINDS",
    "MAX_UPLOAD",
    "Direction",
    "DirectionUnclearError",
    "Directory",
    "Folder",
    "Kind",
    "Known",
    "LabRow",
    "LastNumber",
    "NumberUnclearError",
    "Placement",
    "Ranking",
    "Reading",
    "Roster",
    "StudentRow",
    "UnreadableError",
    "fold",
    "invites_csv",
    "ranking_sheet",
    "read_file",
    "read_folder",
    "read_typed",
    "results_csv",
    "results_workbook",
    "template",
]
