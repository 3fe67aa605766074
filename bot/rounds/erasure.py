"""Deleting a round, with everything that it knew about anyone."""

from __future__ import annotations

from sqlalchemy import delete, select, union, update

from bot.db.tables import Account, Claim, Coordinator, Lab, Round, Student
from bot.rounds import outbox, people
from bot.rounds.actor import Actor, Visit
from bot.rounds.messages import Message, RefusedError
from bot.rounds.outbox import Kind, Priority
from bot.rounds.terms import Phase
from bot.texts import Text

_BATCH = 500


def require_deletable(visit: Visit) -> None:
    if outbox.results_waiting(visit):
        raise RefusedError(Text("refused-still-sending"))
    if visit.phase == Phase.PUBLISHED and visit.round.parent_id:  # /result would go back to the earlier seats
        earlier = visit.session.get_one(Round, visit.round.parent_id)
        raise RefusedError(Text("refused-delete-order", round=earlier.name))


def related(visit: Visit) -> list[str]:
    """The round before or after this one, which holds a copy of its people."""
    linked = (Round.parent_id == visit.round.id) | (Round.id == visit.round.parent_id)
    return list(visit.session.scalars(select(Round.name).where(linked).order_by(Round.id)))


def erase(visit: Visit) -> None:
    """People who still expect a result are told that none will come."""
    require_deletable(visit)
    session, round_, actor = visit.session, visit.round, visit.actor
    members = people.everyone(visit)
    if visit.phase not in (Phase.DRAFT, Phase.PUBLISHED):
        notice = Message([Text("notice-deleted", round=round_.name)]).to_json()
        for account in session.scalars(select(Account).where(Account.id.in_(outbox.others(visit, members)))).all():
            outbox.reply(actor, account.id, Kind.MESSAGE, notice | {"language": account.language}, Priority.NOTICE)
    members += session.scalars(select(Claim.account_id).where(Claim.round_id == round_.id))
    session.execute(update(Account).where(Account.current_round_id == round_.id).values(current_round_id=None))
    session.execute(delete(Round).where(Round.id == round_.id))
    _forget_accounts(actor, set(members))
    actor.roles_changed()


def _forget_accounts(actor: Actor, members: set[int]) -> None:
    """Every account that is in no round goes, the unlinked and the withdrawn too, unless it is about to join one."""
    in_use = union(*(select(t.account_id).where(t.account_id.is_not(None)) for t in (Student, Lab, Coordinator, Claim)))
    idle = select(Account.id, Account.question).where(Account.id.not_in(in_use), ~Account.is_admin)
    leaving = [
        key
        for key, question in actor.session.execute(idle)
        if key != actor.id and key not in actor.policy.admin_ids
        if key in members or not question or question["action"] != "claim"
    ]
    for at in range(0, len(leaving), _BATCH):
        actor.session.execute(delete(Account).where(Account.id.in_(leaving[at : at + _BATCH])))
