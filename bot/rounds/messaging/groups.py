"""The group chat that gets a round's tallies and announcements."""

from __future__ import annotations

from datetime import datetime

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from bot.db.queue_tables import Outgoing
from bot.db.tables import Round, Student
from bot.rounds.core import permissions, queries
from bot.rounds.core.context import Membership, RoundContext, lock_round
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Message
from bot.rounds.core.permissions import requires
from bot.rounds.messaging import outbox
from bot.rounds.messaging.outbox import Kind, Priority, Topic
from bot.texts import Text


@requires(permissions.PREPARE)
def link(member: Membership, chat_id: int, thread_id: int | None, name: str) -> None:
    """Everyone is told of a new group, since its members will see the tallies and they may not be among them."""
    round_, is_new = member.round, member.round.group_chat_id != chat_id
    round_.group_chat_id, round_.group_thread_id = chat_id, thread_id
    round_.group_language = member.actor.account.language
    member.add_history(Text("history-group"))
    if is_new:
        _drop_news_of_link(member)
        outbox.tell_round(member, Message([Text("notice-group-linked", round=round_.name, group=name)]))


def linked_to(session: Session, chat_id: int, now: datetime) -> list[RoundContext]:
    keys = session.scalars(select(Round.id).where(Round.group_chat_id == chat_id).order_by(Round.id)).all()
    return [context for key in keys if (context := lock_round(session, key, now))]


def move(session: Session, old: int, new: int) -> None:
    linked = select(Round).where(Round.group_chat_id == old).order_by(Round.id).with_for_update(key_share=True)
    for round_ in session.scalars(linked).all():
        round_.group_chat_id = new
    session.execute(update(Outgoing).where(Outgoing.chat_id == old).values(chat_id=new))


def lose(session: Session, chat_id: int, now: datetime) -> None:
    """The bot is no longer in the group."""
    for context in linked_to(session, chat_id, now):
        _unlink(context, chat_id)
    session.execute(delete(Outgoing).where(Outgoing.chat_id == chat_id))


def refused(session: Session, chat_id: int, thread_id: int | None, now: datetime) -> None:
    """The group would not take a message in this topic. That says nothing of its other topics."""
    for context in linked_to(session, chat_id, now):
        if context.round.group_thread_id == thread_id:
            _unlink(context, chat_id)


def _unlink(context: RoundContext, chat_id: int) -> None:
    """Tallies go back to each student, beginning with one that the group has not had."""
    round_, session = context.round, context.session
    if round_.group_chat_id != chat_id:  # it changed before the round was locked
        return
    round_.group_chat_id = round_.group_thread_id = None
    context.add_history(Text("history-group-lost"))
    _drop_news_of_link(context)
    outbox.tell_coordinators(context, Message([Text("notice-group-lost", round=round_.name)]))
    unsent = (Outgoing.chat_id == chat_id, Outgoing.round_id == round_.id, Outgoing.state == "waiting")
    for body in session.scalars(select(Outgoing.body).where(*unsent, Outgoing.kind == Kind.TALLY)).all():
        students = queries.accounts(context, Role.STUDENT, ~Student.muted)
        outbox.queue(context, students, Kind.TALLY, {"tally": body["tally"]}, Priority.NOTICE, Topic.TALLY)
    session.execute(delete(Outgoing).where(*unsent))


def _drop_news_of_link(context: RoundContext) -> None:
    notices = (Outgoing.round_id == context.round.id, Outgoing.kind == Kind.MESSAGE, Outgoing.state == "waiting")
    for key, body in context.session.execute(select(Outgoing.id, Outgoing.body).where(*notices)).all():
        if any(isinstance(line, dict) and line.get("key") == "notice-group-linked" for line in body["lines"]):
            context.session.execute(delete(Outgoing).where(Outgoing.id == key))
