"""The round that a person's commands go to, which /rounds marks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sqlalchemy import exists, select, update

from bot.db.tables import Account, Coordinator, Round
from bot.rounds.core import queries
from bot.rounds.core.context import Actor, Desk, Visit
from bot.rounds.core.enums import Phase, Role


def marked(actor: Actor) -> Visit | None:
    """The one that was chosen, or else their only one."""
    chosen = [visit for visit in actor.visits if visit.round.id == actor.account.current_round_id]
    found = chosen or not_replaced(actor.visits)
    return found[0] if len(found) == 1 else None


def not_replaced(visits: Sequence[Visit]) -> list[Visit]:
    """Without those whose second round is among them."""
    replaced = {visit.round.parent_id for visit in visits}
    return [visit for visit in visits if visit.round.id not in replaced]


def choose(visit: Visit) -> None:
    visit.actor.account.current_round_id = visit.round.id


def move_on(desk: Desk, account_id: int | None = None) -> None:
    """This round has begun, for one person or for all in it. Nobody stays behind on a published round.

    Someone who takes part in another round that is under way is asked which they mean, unless they coordinate it.
    """
    tables = queries.TABLES.values()
    members = [Account.id.in_(select(t.account_id).where(t.round_id == desk.round.id)) for t in tables]
    who = Account.id == account_id if account_id else members[0] | members[1] | members[2]
    published = select(Round.id).where(Round.phase == Phase.PUBLISHED)
    coordinates = exists().where(Coordinator.account_id == Account.id, Coordinator.round_id == Account.current_round_id)
    _mark(desk, desk.round.id, who, Account.current_round_id.in_(published))
    _mark(desk, None, who, ~coordinates)


def call_attention(desk: Desk) -> None:
    """This round asks its coordinators for a decision, so their next command may be meant for it: ask them which."""
    _mark(desk, None, Account.id.in_(queries.accounts(desk, Role.COORDINATOR)))


def look_aside(visit: Visit) -> None:
    """A coordinator has pressed a button of a round under way that is not the marked one. Ask them next time."""
    if Role.COORDINATOR in visit.roles and visit.phase != Phase.PUBLISHED and marked(visit.actor) is not visit:
        visit.actor.account.current_round_id = None


def _mark(desk: Desk, round_id: int | None, *where: Any) -> None:
    elsewhere = update(Account).where(Account.current_round_id != desk.round.id, *where)
    desk.session.execute(elsewhere.values(current_round_id=round_id).execution_options(synchronize_session="fetch"))
