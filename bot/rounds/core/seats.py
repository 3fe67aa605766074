"""Capacities and minimums."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import func, select

from bot.db.tables import Lab, Student
from bot.rounds.core import engine_input, queries
from bot.rounds.core.context import RoundContext
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError, shortened
from bot.texts import Text

LEEWAY = 3  # free rein over the capacities of a closed round would spell out a lab's ranking


@dataclass(frozen=True)
class LabSeats:
    """A lab as students see it."""

    key: int
    name: str
    professor: str
    description: str
    seats: int
    minimum: int
    provisional: bool


def offers(context: RoundContext) -> list[LabSeats]:
    query = select(Lab.id, Lab.name, Lab.professor, Lab.description, Lab.capacity, Lab.minimum)
    rows = context.session.execute(query.where(Lab.round_id == context.round.id).order_by(Lab.id)).all()
    split = engine_input.even_split(context) if any(row.capacity is None for row in rows) else {}
    return [
        LabSeats(key, name, professor, description, split.get(name, capacity or 0), minimum, capacity is None)
        for key, name, professor, description, capacity, minimum in rows
    ]


def fix_blanks(context: RoundContext) -> None:
    """Draw the even split for good, unless it is to follow the first choices at the close."""
    blank = queries.labs(context, Lab.capacity.is_(None))
    if blank and context.round.split == "lottery":
        split = engine_input.even_split(context)
        for lab in blank:
            lab.capacity = split[lab.name]


def taken(context: RoundContext) -> dict[int, int]:
    """Seats that no run of the match can give away: promised, held from a first round, or published."""
    seat = (
        Student.lab_id if context.phase == Phase.PUBLISHED else func.coalesce(Student.pin_id, Student.previous_lab_id)
    )
    query = select(seat, func.count()).where(Student.round_id == context.round.id).group_by(seat)
    return {key: count for key, count in context.session.execute(query) if key}


def require_fit(lab: Lab, capacity: int, minimum: int, spoken_for: int) -> None:
    if capacity < spoken_for:
        raise RefusedError(Text("refused-seats-taken", lab=lab.name, taken=spoken_for))
    if capacity < minimum:
        raise RefusedError(Text("refused-seats-minimum", lab=lab.name, minimum=minimum))


def require_room_to_return(context: RoundContext, unpinned: Iterable[Student]) -> None:
    """In a second round, whoever loses a promised seat holds their old one again, and it may be spoken for by now."""
    returning = Counter(
        student.previous_lab_id for student in unpinned if student.previous_lab_id not in (None, student.pin_id)
    )
    for lab in queries.labs(context, Lab.id.in_(returning)):
        if (needed := taken(context).get(lab.id, 0) + returning[lab.id]) > (lab.capacity or 0):
            raise RefusedError(Text("refused-no-way-back", lab=lab.name, seats=str(needed)))


def require_near_announced(context: RoundContext, lab: Lab, capacity: int) -> None:
    """A review may keep what it adopted from the sweep. Seats changed after publication widen nothing."""
    announced = lab.capacity_at_close
    if announced is None or (context.phase == Phase.REVIEW and capacity == lab.capacity):  # None: no run has succeeded
        return
    if abs(capacity - announced) > LEEWAY:
        low, high = max(0, announced - LEEWAY), announced + LEEWAY
        raise RefusedError(Text("refused-seats-leeway", lab=lab.name, low=low, high=high))


def warnings(context: RoundContext) -> list[Text]:
    """What a coordinator should know about the seats before relying on them."""
    labs, students = offers(context), queries.count(context, Role.STUDENT)
    seats, minimums = sum(lab.seats for lab in labs), sum(lab.minimum for lab in labs)
    found = []
    if labs and seats < students:
        found.append(Text("warn-few-seats", seats=seats, students=students, short=students - seats))
    if students and (seatless := [lab.name for lab in labs if not lab.seats]):
        found.append(Text("warn-no-seats", labs=shortened(seatless, 5)))
    if students and minimums > students:
        found.append(Text("warn-minimums", minimums=minimums, students=students))
    if any(lab.provisional for lab in labs):
        found.append(Text(f"warn-split-{context.round.split}"))
    return found
