"""Where a conversation stands: the question that is open, and the proposals that wait for a button."""

from __future__ import annotations

import secrets
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import delete
from sqlalchemy.orm import Session

from bot.db.tables import Proposal
from bot.rounds.actor import Actor
from bot.rounds.messages import stale

PROPOSALS_KEPT = timedelta(days=2)
QUESTIONS_LAPSE = timedelta(hours=1)


def ask(actor: Actor, question: dict[str, Any] | None, lapses: bool = False) -> None:
    until = {"until": (actor.now + QUESTIONS_LAPSE).isoformat()} if lapses else {}
    actor.account.question = question and question | until


def open_question(actor: Actor) -> dict[str, Any] | None:
    question = dict(actor.account.question or {})
    until = question.pop("until", None)
    return None if until and datetime.fromisoformat(until) < actor.sent_at else question or None


def propose(actor: Actor, round_id: int, subject: str, data: dict[str, Any]) -> str:
    """Remember what a button will mean, in place of any earlier proposal on the subject. Returns its token."""
    same = (Proposal.account_id == actor.id, Proposal.round_id == (round_id or None), Proposal.subject == subject)
    actor.session.execute(delete(Proposal).where(*same))
    token = secrets.token_hex(6)
    actor.session.add(
        Proposal(
            token=token, account_id=actor.id, round_id=round_id or None, subject=subject, data=data, made_at=actor.now
        )
    )
    return token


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
