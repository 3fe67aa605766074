"""Taking a coordinator's or an admin's rights back."""

from __future__ import annotations

from sqlalchemy import delete, select

from bot.db.tables import Account, Coordinator, Invitation, Proposal
from bot.rounds.core import permissions, queries, series
from bot.rounds.core.context import Actor, Membership
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Message, RefusedError, stale
from bot.rounds.core.permissions import requires
from bot.rounds.messaging import accounts, outbox
from bot.texts import Text


@requires(permissions.MANAGE)
def coordinators(member: Membership) -> dict[int, str]:
    """Names by account, of this round and of those before and after it."""
    rounds = [each.round.id for each in series.locked(member)]
    keys = select(Coordinator.account_id).where(Coordinator.round_id.in_(rounds))
    return dict(
        member.session.execute(select(Account.id, Account.name).where(Account.id.in_(keys)).order_by(Account.id)).all()
    )


@requires(permissions.MANAGE)
def require_removable(member: Membership, account_id: int) -> str:
    """Returns their name. No round is left without a coordinator."""
    if (name := coordinators(member).get(account_id)) is None:
        raise stale()
    for each in series.locked(member):
        if queries.accounts(each, Role.COORDINATOR) == [account_id]:
            raise RefusedError(Text("refused-last-coordinator", name=name, round=each.round.name))
    return name


@requires(permissions.MANAGE)
def remove_coordinator(member: Membership, account_id: int) -> None:
    """A second round holds a copy of the first, so they leave both. Links that they may have made stop working."""
    name, session = require_removable(member, account_id), member.session
    for each in series.locked(member):
        key = each.round.id
        session.execute(delete(Coordinator).where(Coordinator.round_id == key, Coordinator.account_id == account_id))
        session.execute(delete(Proposal).where(Proposal.round_id == key, Proposal.account_id == account_id))
        session.execute(delete(Invitation).where(Invitation.round_id == key))
        outbox.drop_coordinator_notices(each, account_id)
    member.add_history(Text("history-coordinator-removed", name=name))
    notice = Text("notice-coordinator-removed", name=name, by=member.who, round=member.round.name)
    outbox.tell(member, outbox.others(member, [account_id]), Message([notice]))
    outbox.tell_coordinators(member, Message([notice]))
    member.actor.roles_changed()


@requires(permissions.MANAGE)
def cancel_invitations(member: Membership) -> int:
    """Stop the unused links that make a coordinator from working. Returns how many there were."""
    rounds = [each.round.id for each in series.locked(member)]
    live = delete(Invitation).where(Invitation.round_id.in_(rounds), Invitation.expires_at > member.now)
    if count := member.session.connection().execute(live).rowcount:
        member.add_history(Text("history-invitations-cancelled"))
    return count


def admins(actor: Actor) -> dict[int, str]:
    """Names by account. Their rows are locked, so that two admins cannot remove each other at once."""
    permissions.require_admin(actor)
    query = select(Account.id, Account.name).where(Account.is_admin | Account.id.in_(accounts.configured_admins(actor)))
    return dict(actor.session.execute(query.order_by(Account.id).with_for_update(key_share=True)).all())


def require_removable_admin(actor: Actor, account_id: int) -> str:
    everyone = admins(actor)
    if account_id not in everyone:
        raise stale()
    if account_id in accounts.configured_admins(actor):
        raise RefusedError(Text("refused-configured-admin", name=everyone[account_id]))
    if len(everyone) == 1 and not actor.operator.admins:
        raise RefusedError(Text("refused-last-admin", name=everyone[account_id]))
    return everyone[account_id]


def remove_admin(actor: Actor, account_id: int) -> None:
    """They stay the coordinator of their rounds. Links that they may have made stop working."""
    require_removable_admin(actor, account_id)
    cancel_admin_invitations(actor)
    actor.session.get_one(Account, account_id).is_admin = False
    outbox.tell_outside_round(actor, [account_id], Message([Text("notice-admin-removed", by=actor.account.name)]))


def cancel_admin_invitations(actor: Actor) -> int:
    permissions.require_admin(actor)
    live = delete(Invitation).where(Invitation.round_id.is_(None), Invitation.expires_at > actor.now)
    return actor.session.connection().execute(live).rowcount
