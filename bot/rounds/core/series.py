"""A round and the second rounds that follow it. They hold the same people, and the latest has the last word."""

from __future__ import annotations

from sqlalchemy import select

from bot.db.tables import Round
from bot.rounds.core.context import Desk, Visit, desk_of


def later(desk: Desk) -> list[Desk]:
    """The rounds after this one, oldest first. They are not locked, so only read them."""
    found: list[Desk] = []
    key = desk.round.id
    while round_ := desk.session.scalar(select(Round).where(Round.parent_id == key)):
        found.append(Desk(desk.session, round_, desk.now))
        key = round_.id
    return found


def earlier(desk: Desk) -> list[Desk]:
    """The rounds before this one, oldest first. They are not locked, so only read them."""
    found: list[Desk] = []
    round_ = desk.round
    while round_.parent_id:
        round_ = desk.session.get_one(Round, round_.parent_id)
        found.insert(0, Desk(desk.session, round_, desk.now))
    return found


def locked(desk: Desk) -> list[Desk]:
    """All of them, oldest first."""
    keys = [each.round.id for each in (*earlier(desk), desk, *later(desk))]
    found = (desk if key == desk.round.id else desk_of(desk.session, key, desk.now) for key in keys)
    return [each for each in found if each]


def latest(visit: Visit) -> Visit:
    """The last one in which this person still has all the roles that they have here."""
    keys = {each.round.id for each in later(visit)}
    return [visit, *(each for each in visit.actor.visits if each.round.id in keys and each.roles >= visit.roles)][-1]
