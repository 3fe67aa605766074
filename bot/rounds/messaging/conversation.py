"""Where a conversation stands: the question that is open, and the proposals that wait for a button."""

from __future__ import annotations

import secrets
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from bot.db.tables import Proposal
from bot.rounds.core.context import Actor
from bot.rounds.core.messages import stale

PROPOSALS_KEPT = timedelta(days=2)
MAX_PROPOSALS = 200  # of one person on one subject: a file for each lab of a large department
SENT_TOGETHER = timedelta(minutes=10)
QUESTIONS_LAPSE = timedelta(hours=1)


def ask(actor: Actor, question: dict[str, Any] | None, lapses: bool = False) -> None:
    until = {"until": (actor.now + QUESTIONS_LAPSE).isoformat()} if lapses else {}
    actor.account.question = question and question | until


def open_question(actor: Actor) -> dict[str, Any] | None:
    question = dict(actor.account.question or {})
    until = question.pop("until", None)
    return None if until and datetime.fromisoformat(until) < actor.sent_at else question or None


def _about(actor: Actor, round_id: int, subject: str) -> tuple[Any, ...]:
    return Proposal.account_id == actor.id, Proposal.round_id == (round_id or None), Proposal.subject == subject


def propose(actor: Actor, round_id: int, subject: str, data: dict[str, Any], replaces: bool = True) -> str:
    """Remember what a button will mean, by default in place of earlier proposals on the subject. Returns its token."""
    earlier = select(Proposal.token).where(*_about(actor, round_id, subject)).order_by(Proposal.made_at.desc())
    if outdated := actor.session.scalars(earlier.offset(0 if replaces else MAX_PROPOSALS - 1)).all():
        actor.session.execute(delete(Proposal).where(Proposal.token.in_(outdated)))
    token = secrets.token_hex(6)
    actor.session.add(
        Proposal(
            token=token, account_id=actor.id, round_id=round_id or None, subject=subject, data=data, made_at=actor.now
        )
    )
    return token


def recent(actor: Actor, round_id: int, subject: str) -> dict[str, dict[str, Any]]:
    """The data of the proposals on this subject that were just made and still wait, by token."""
    query = select(Proposal.token, Proposal.data).where(*_about(actor, round_id, subject))
    return dict(actor.session.execute(query.where(Proposal.made_at > actor.now - SENT_TOGETHER)).all())


def revise(actor: Actor, token: str, data: dict[str, Any]) -> None:
    actor.session.get_one(Proposal, token).data = data


def take(actor: Actor, round_id: int, token: str, subject: str) -> dict[str, Any]:
    """Use up a proposal. It works once, for the person and the purpose it was made for."""
    proposal = actor.session.get(Proposal, token)
    if proposal is None or (proposal.account_id, proposal.round_id or 0) != (actor.id, round_id):
        raise stale()
    if subject and proposal.subject.partition(":")[0] != subject:
        raise stale()
    actor.session.delete(proposal)
    actor.session.flush()
    return proposal.data


def cancel(actor: Actor) -> bool:
    """Drop the open question and every proposal. Returns whether there was any."""
    dropped = actor.session.connection().execute(delete(Proposal).where(Proposal.account_id == actor.id)).rowcount
    asked, actor.account.question = actor.account.question, None
    return bool(dropped or asked)


def forget_old(session: Session, now: datetime) -> None:
    session.execute(delete(Proposal).where(Proposal.made_at < now - PROPOSALS_KEPT))
