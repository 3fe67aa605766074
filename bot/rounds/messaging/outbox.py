"""Queues what is to be sent, in the transaction that causes it. `delivery` takes it from here."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from enum import IntEnum, StrEnum
from typing import Any

from sqlalchemy import bindparam, delete, insert, select

from bot.db.queue_tables import Outgoing
from bot.rounds.core import queries
from bot.rounds.core.context import Actor, Membership, RoundContext
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Mark, Message


class Priority(IntEnum):
    URGENT = 0
    REPLY = 1
    REDRAW = 2
    RESULT = 3
    NOTICE = 4
    CHORE = 5


class Kind(StrEnum):
    MESSAGE = "message"
    DOCUMENT = "document"
    PICTURE = "picture"
    EDIT = "edit"
    UNBUTTON = "unbutton"
    MENU = "menu"
    # These are worded when they are sent, so that queueing 10,000 is quick and none is out of date.
    TALLY = "tally"
    RESULT = "result"
    CORRECTION = "correction"
    OPENING = "opening"


class Topic(StrEnum):
    OPENING = "opening"
    TIMETABLE = "timetable"
    REMINDER = "reminder"
    TALLY = "tally"
    CLAIMS = "claims"
    HOLD = "hold"
    PREVIEW = "preview"
    RESULT = "result"


_TABLE = Outgoing.metadata.tables["outbox"]
_INSERT = insert(_TABLE)
_OVERTAKE_ONE = delete(_TABLE).where(_TABLE.c.chat_id == bindparam("chat"), _TABLE.c.topic == bindparam("about"))


def reply(
    actor: Actor,
    chat_id: int,
    kind: Kind,
    body: dict[str, Any],
    priority: Priority = Priority.REPLY,
    topic: str | None = None,
    attachment: bytes | None = None,
) -> None:
    if topic:
        actor.session.execute(_OVERTAKE_ONE, {"chat": chat_id, "about": topic})
    row = {"chat_id": chat_id, "kind": kind, "priority": priority, "topic": topic, "attachment": attachment}
    actor.session.execute(_INSERT, row | {"body": body, "queued_at": actor.now})


def queue(
    context: RoundContext,
    chats: Collection[int],
    kind: Kind,
    body: dict[str, Any],
    priority: Priority,
    topic: Topic | None = None,
) -> None:
    if not chats:
        return
    if topic:
        drop(context, [topic], chats)
    if context.round.group_chat_id in chats:
        body = body | {"language": context.round.group_language}
    row = {"round_id": context.round.id, "kind": kind, "priority": priority, "body": body, "queued_at": context.now}
    row["topic"] = topic and _about(context, topic)
    context.session.execute(_INSERT, [row | {"chat_id": chat} for chat in chats])


def tell(context: RoundContext, chats: Iterable[int | None], message: Message, topic: Topic | None = None) -> int:
    """Send a notice to those of `chats` that exist. Returns how many."""
    reached = dict.fromkeys(chat for chat in chats if chat)
    queue(context, reached, Kind.MESSAGE, message.to_json(), Priority.NOTICE, topic)
    return len(reached)


def tell_round(context: RoundContext, message: Message, topic: Topic | None = None) -> int:
    """Tell everyone in the round but the person who caused it."""
    return tell(context, others(context, queries.everyone(context)), message, topic)


def tell_coordinators(context: RoundContext, message: Message, topic: Topic | None = None) -> None:
    chats = others(context, queries.accounts(context, Role.COORDINATOR))
    queue(context, chats, Kind.MESSAGE, message.to_json(), Priority.REPLY, topic)


def others(context: RoundContext, chats: Iterable[int]) -> list[int]:
    return [chat for chat in chats if not (isinstance(context, Membership) and chat == context.actor.id)]


def drop(context: RoundContext, topics: Iterable[Topic], chats: Collection[int] | None = None) -> None:
    """Take back unsent messages that events have overtaken."""
    names = [_about(context, topic) for topic in topics]
    if chats is not None and len(chats) == len(names) == 1:
        context.session.execute(_OVERTAKE_ONE, {"chat": next(iter(chats)), "about": names[0]})
        return
    queued = context.session.execute(
        select(Outgoing.id, Outgoing.chat_id).where(Outgoing.topic.in_(names)).order_by(Outgoing.id)
    )
    wanted = None if chats is None else set(chats)
    doomed = [{"row": key} for key, chat in queued if wanted is None or chat in wanted]
    if doomed:
        context.session.connection().execute(delete(Outgoing).where(Outgoing.id == bindparam("row")), doomed)


def drop_chatter(actor: Actor) -> None:
    """Take back someone's unsent replies, but for those that confirm a change."""
    theirs = (Outgoing.chat_id == actor.id, Outgoing.round_id.is_(None), Outgoing.kind == Kind.MESSAGE)
    for row in actor.session.scalars(select(Outgoing).where(*theirs)).all():
        if row.body.get("mark") != Mark.SAVED:
            actor.session.execute(delete(Outgoing).where(Outgoing.id == row.id))


def results_waiting(context: RoundContext) -> bool:
    waiting = (Outgoing.state == "waiting", Outgoing.priority == Priority.RESULT, Outgoing.round_id == context.round.id)
    return context.session.scalar(select(Outgoing.id).where(*waiting).limit(1)) is not None


def results_in(context: RoundContext, *states: str) -> set[int]:
    """The chats whose result or correction is in one of these states."""
    stuck = (Outgoing.state.in_(states), Outgoing.priority == Priority.RESULT, Outgoing.round_id == context.round.id)
    return set(context.session.scalars(select(Outgoing.chat_id).where(*stuck)))


def drop_all(context: RoundContext, chat_id: int) -> None:
    """Take back everything about this round from someone who is no longer in it."""
    context.session.execute(delete(Outgoing).where(Outgoing.chat_id == chat_id, Outgoing.round_id == context.round.id))


def drop_coordinator_notices(context: RoundContext, chat_id: int) -> None:
    """Take back what `tell_coordinators` has queued for one of them."""
    theirs = (Outgoing.chat_id == chat_id, Outgoing.round_id == context.round.id, Outgoing.priority == Priority.REPLY)
    context.session.execute(delete(Outgoing).where(*theirs))


def _about(context: RoundContext, topic: Topic) -> str:
    return f"{topic}:{context.round.id}"
