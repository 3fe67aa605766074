"""The group chat that gets a round's tallies and announcements."""

from __future__ import annotations

from datetime import datetime

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from bot.db.queues import Outgoing
from bot.db.tables import Round
from bot.rounds import outbox
from bot.rounds.actor import Desk, Visit, desk_of
from bot.rounds.messages import Message
from bot.texts import Text


def link(visit: Visit, chat_id: int) -> None:
    visit.round.group_chat_id, visit.round.group_language = chat_id, visit.actor.account.language
    visit.note(Text("history-group"))


def linked_to(session: Session, chat_id: int, now: datetime) -> list[Desk]:
    keys = session.scalars(select(Round.id).where(Round.group_chat_id == chat_id).order_by(Round.id)).all()
    return [desk for key in keys if (desk := desk_of(session, key, now))]


def move(session: Session, old: int, new: int) -> None:
    linked = select(Round).where(Round.group_chat_id == old).order_by(Round.id).with_for_update(key_share=True)
    for round_ in session.scalars(linked).all():
        round_.group_chat_id = new
    session.execute(update(Outgoing).where(Outgoing.chat_id == old).values(chat_id=new))


def lose(session: Session, chat_id: int, now: datetime) -> None:
    """The bot may no longer write there, so tallies go back to each student."""
    for desk in linked_to(session, chat_id, now):
        desk.round.group_chat_id = None
        desk.note(Text("history-group-lost"))
        outbox.tell_coordinators(desk, Message([Text("notice-group-lost", round=desk.round.name)]))
    session.execute(delete(Outgoing).where(Outgoing.chat_id == chat_id))
