"""Deleting a round, with everything that it knew about anyone."""

from __future__ import annotations

from sqlalchemy import delete, select, union, update

from bot.db.queues import Outgoing
from bot.db.tables import Account, Claim, Coordinator, Lab, Round, Student
from bot.rounds import outbox, people
from bot.rounds.actor import Visit
from bot.rounds.messages import Message, RefusedError
from bot.rounds.outbox import Kind, Priority
from bot.rounds.terms import Phase
from bot.texts import Text

_BATCH = 500


def require_deletable(visit: Visit) -> None:
    if outbox.results_waiting(visit):
        raise RefusedError(Text("refused-still-sending"))


def erase(visit: Visit) -> None:
    """Accounts that are in no other round go too. People who still expect a result are told that none will come."""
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
    in_use = union(*(select(t.account_id).where(t.account_id.is_not(None)) for t in (Student, Lab, Coordinator, Claim)))
    leaving = [key for key in members if key != actor.id and key not in actor.policy.admin_ids]
    for at in range(0, len(leaving), _BATCH):
        batch = leaving[at : at + _BATCH]
        session.execute(delete(Outgoing).where(Outgoing.chat_id.in_(batch), Outgoing.state == "failed"))
        session.execute(update(Account).where(Account.id.in_(batch)).values(question=None))
        session.execute(delete(Account).where(Account.id.in_(batch), Account.id.not_in(in_use), ~Account.is_admin))
    actor.roles_changed()
