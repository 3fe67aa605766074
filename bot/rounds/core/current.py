"""The round that a person's commands go to, which /rounds marks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sqlalchemy import exists, select, update

from bot.db.tables import Account, Coordinator, Round
from bot.rounds.core import queries
from bot.rounds.core.context import Actor, Membership, RoundContext
from bot.rounds.core.enums import Phase, Role


def marked(actor: Actor) -> Membership | None:
    """The one that was chosen, or else their only one."""
    chosen = [member for member in actor.memberships if member.round.id == actor.account.current_round_id]
    found = chosen or not_replaced(actor.memberships)
    return found[0] if len(found) == 1 else None


def not_replaced(memberships: Sequence[Membership]) -> list[Membership]:
    """Without those whose second round is among them."""
    replaced = {member.round.parent_id for member in memberships}
    return [member for member in memberships if member.round.id not in replaced]


def choose(member: Membership) -> None:
    member.actor.account.current_round_id = member.round.id


def move_on(context: RoundContext, account_id: int | None = None) -> None:
    """This round has begun, for one person or for all in it. Nobody stays behind on a published round.

    Someone who takes part in another round that is under way is asked which they mean, unless they coordinate it.
    """
    tables = queries.TABLES.values()
    members = [Account.id.in_(select(t.account_id).where(t.round_id == context.round.id)) for t in tables]
    who = Account.id == account_id if account_id else members[0] | members[1] | members[2]
    published = select(Round.id).where(Round.phase == Phase.PUBLISHED)
    coordinates = exists().where(Coordinator.account_id == Account.id, Coordinator.round_id == Account.current_round_id)
    _mark(context, context.round.id, who, Account.current_round_id.in_(published))
    _mark(context, None, who, ~coordinates)


def call_attention(context: RoundContext) -> None:
    """This round asks its coordinators for a decision, so their next command may be meant for it: ask them which."""
    _mark(context, None, Account.id.in_(queries.accounts(context, Role.COORDINATOR)))


def look_aside(member: Membership) -> None:
    """A coordinator has pressed a button of a round under way that is not the marked one. Ask them next time."""
    if Role.COORDINATOR in member.roles and member.phase != Phase.PUBLISHED and marked(member.actor) is not member:
        member.actor.account.current_round_id = None


def _mark(context: RoundContext, round_id: int | None, *where: Any) -> None:
    elsewhere = update(Account).where(Account.current_round_id != context.round.id, *where)
    context.session.execute(elsewhere.values(current_round_id=round_id).execution_options(synchronize_session="fetch"))
