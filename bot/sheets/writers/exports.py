"""Results and invitations, for people to read and pass on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from bot.sheets.writers.output import Book, Cell, csv_bytes
from bot.texts import Text, Value, catalogue

Column = tuple[Text, Sequence[Cell]]


@dataclass(frozen=True)
class Placement:
    student_id: str
    name: str
    lab: str | None
    choice: int | None = None  # the lab's place on the student's own list, from 1
    note: str = ""
    choices: Sequence[str] = ()  # a tier is one entry, as `A = B`
    track: str = ""


def invites_csv(rows: Iterable[tuple[str, str, str, str]]) -> bytes:
    return csv_bytes([("role", "id", "name", "link"), *rows])


def results_csv(placements: Iterable[Placement], language: str | None) -> bytes:
    header, rows = _table(_by_student(list(placements)), language)
    return csv_bytes([header, *rows])


def results_workbook(
    placements: Iterable[Placement],
    capacities: Mapping[str, int],
    summary: Sequence[tuple[Text, Value]],
    language: str | None,
    groups: Mapping[str, str] | None = None,
    group_capacities: Mapping[str, int] | None = None,
) -> bytes:
    """`groups` gives each lab's group, and `group_capacities` the seats of those that are capped."""
    say, everyone, book = catalogue(language).plain, list(placements), Book()
    book.add(say(Text("sheet-tab-by-student")), *_table(_by_student(everyone), language))
    book.add(
        say(Text("sheet-tab-by-lab")),
        *_table(_by_lab(everyone, capacities, groups or {}, group_capacities or {}), language),
    )
    unplaced = [placement for placement in everyone if placement.lab is None]
    book.add(say(Text("sheet-tab-unplaced")), *_table(_who(unplaced) + _extras(unplaced), language))
    figures = [(say(label), value if isinstance(value, int | float) else say(value)) for label, value in summary]
    book.add(say(Text("sheet-tab-summary")), [say(Text("sheet-head-item")), say(Text("sheet-head-value"))], figures)
    return book.content()


def _table(columns: list[Column], language: str | None) -> tuple[list[str], list[tuple[Cell, ...]]]:
    header = [catalogue(language).plain(title) for title, _ in columns]
    return header, list(zip(*(cells for _, cells in columns), strict=True))


def _if_filled(title: Text, cells: Sequence[Cell]) -> list[Column]:
    return [(title, cells)] if any(cells) else []


def _who(placements: Sequence[Placement]) -> list[Column]:
    ids: Column = (Text("sheet-head-id"), [placement.student_id for placement in placements])
    names = _if_filled(Text("sheet-head-name"), [placement.name for placement in placements])
    return [ids, *names, *_if_filled(Text("sheet-head-track"), [placement.track for placement in placements])]


def _place(placements: Sequence[Placement]) -> list[Column]:
    return _if_filled(Text("sheet-head-place"), [placement.choice for placement in placements])


def _extras(placements: Sequence[Placement]) -> list[Column]:
    columns = _if_filled(Text("sheet-head-note"), [placement.note for placement in placements])
    for at in range(max((len(placement.choices) for placement in placements), default=0)):
        cells = [placement.choices[at] if at < len(placement.choices) else None for placement in placements]
        columns.append((Text("sheet-head-choice", place=at + 1), cells))
    return columns


def _by_student(placements: Sequence[Placement]) -> list[Column]:
    labs: Column = (Text("sheet-head-lab"), [placement.lab for placement in placements])
    return [*_who(placements), labs, *_place(placements), *_extras(placements)]


def _by_lab(
    placements: Sequence[Placement], capacities: Mapping[str, int], groups: Mapping[str, str], seats: Mapping[str, int]
) -> list[Column]:
    """A row for each member, in the labs' order, and one for each lab that has none."""
    members: dict[str, list[Placement]] = {lab: [] for lab in capacities}
    for placement in placements:
        if placement.lab is not None:
            members.setdefault(placement.lab, []).append(placement)
    sizes = Counter(placement.lab for placement in placements)
    rows = [member for lab, found in members.items() for member in found or [Placement("", "", lab)]]
    names = [groups.get(row.lab or "", "") for row in rows]
    shared = _if_filled(Text("sheet-head-group"), names)
    if seats:
        shared.append((Text("sheet-head-group-capacity"), [seats.get(name) for name in names]))
    return [
        (Text("sheet-head-lab"), [row.lab for row in rows]),
        (Text("sheet-head-capacity"), [capacities.get(row.lab or "") for row in rows]),
        (Text("sheet-head-members"), [sizes[row.lab] for row in rows]),
        *shared,
        *_who(rows),
        *_place(rows),
    ]
