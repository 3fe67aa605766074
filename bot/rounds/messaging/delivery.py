"""The sender's side of the outbox: what goes next, and what became of it."""

from __future__ import annotations

import logging
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto
from typing import Any

from sqlalchemy import bindparam, delete, func, insert, select, update
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session

from bot.db.queue_tables import Outgoing
from bot.db.tables import Account, Round
from bot.rounds.core.context import RoundContext
from bot.rounds.core.messages import Mark, Message
from bot.rounds.messaging import accounts, groups
from bot.rounds.messaging.outbox import Kind, Priority
from bot.rounds.notices import wording
from bot.texts import Text
from bot.texts.text import to_json

log = logging.getLogger(__name__)

MAX_UNANSWERED = 3  # sends of one message that get no answer, and so the most copies that they can leave
MAX_FAILURES = 8  # server errors for one message, while others get through
_CHATS_COMPARED = 200

_OUTBOX = Outgoing.metadata.tables["outbox"]
_WAITING = (
    select(_OUTBOX, func.coalesce(Account.chosen_language, Account.client_language).label("language"))
    .add_columns(func.coalesce(Account.unreachable, True).label("doubtful"))
    .outerjoin(Account, Account.id == Outgoing.chat_id)
    .where(Outgoing.state == "waiting")
    .limit(bindparam("limit"))
)
_NEXT = _WAITING.where(
    Outgoing.chat_id.not_in(bindparam("busy", expanding=True)), Outgoing.kind.not_in(bindparam("but", expanding=True))
).order_by(Outgoing.priority, Outgoing.id)
_MENUS = _WAITING.where(Outgoing.priority == Priority.CHORE, Outgoing.kind == Kind.MENU).order_by(
    Outgoing.failures, Outgoing.id
)
_SENT = delete(_OUTBOX).where(_OUTBOX.c.id.in_(bindparam("sent", expanding=True)))


@dataclass(frozen=True)
class OutgoingMessage:
    id: int
    chat_id: int
    kind: Kind
    body: dict[str, Any]
    language: str | None
    attachment: bytes | None
    parts_sent: int
    doubtful: bool  # its reader was thought unreachable when it left
    round_id: int | None = None  # None for a reply
    thread_id: int | None = None  # the topic of a group
    unanswered: int = 0
    failures: int = 0

    @property
    def is_apology(self) -> bool:
        return "apology" in self.body


class SendStatus(Enum):
    SENT = auto()
    PART_SENT = auto()
    RETRY = auto()  # through no fault of its own
    THROTTLED = auto()
    UNANSWERED = auto()  # it may have arrived
    SERVER_ERROR = auto()  # while other messages get through
    REFUSED = auto()  # as it is; something plainer may get through
    UNREACHABLE = auto()
    MOVED = auto()  # the group has a new id
    FAILED = auto()


@dataclass(frozen=True)
class SendResult:
    outgoing: OutgoingMessage
    status: SendStatus
    new_chat_id: int = 0

    @property
    def is_tried_again(self) -> bool:
        if self.status == SendStatus.UNANSWERED:
            return self.outgoing.unanswered + 1 < MAX_UNANSWERED
        return self.status in (SendStatus.RETRY, SendStatus.THROTTLED, SendStatus.SERVER_ERROR)

    @property
    def changes_its_chat(self) -> bool:
        back = self.status == SendStatus.SENT and self.outgoing.doubtful and self.outgoing.chat_id > 0
        return back or self.status in (SendStatus.UNREACHABLE, SendStatus.MOVED)


def exchange(
    session: Session,
    now: datetime,
    results: Sequence[SendResult],
    busy: Collection[int],
    limit: int,
    *,
    but: Sequence[Kind] = (),
    least_tried: bool = False,
) -> list[OutgoingMessage]:
    """Record the reports, then take up to `limit` parcels: one a chat, and none for a busy chat.

    The kinds in `but` are left. With `least_tried`, those that have had the fewest unanswered sends go first.
    """
    if sent := [result.outgoing.id for result in results if result.status == SendStatus.SENT]:
        session.connection().execute(_SENT, {"sent": sent})
    for result in results:
        _record(session, now, result)
    if least_tried and limit:
        rows = sorted(_heads(session, busy, _CHATS_COMPARED, but), key=lambda row: row.unanswered)[:limit]
    else:
        rows = _heads(session, busy, limit, but)
    to_send = []
    for row in rows:
        try:
            to_send.append(_outgoing(session, now, row))
        except (DBAPIError, OSError):
            raise
        except Exception:  # it is first in the queue, so it would stop every other message too
            log.exception("Message %d could not be worded", row.id)
            _fail(session, row.id)
    return to_send


def _heads(session: Session, busy: Collection[int], limit: int, but: Sequence[Kind]) -> list[Any]:
    heads: dict[int, Any] = {}
    while len(heads) < limit:
        wanted = limit - len(heads)
        rows = session.connection().execute(_NEXT, {"busy": [*busy, *heads], "but": but, "limit": wanted}).all()
        for row in rows:
            heads.setdefault(row.chat_id, row)
        if len(rows) < wanted:
            break
    return list(heads.values())


def _outgoing(session: Session, now: datetime, row: Any) -> OutgoingMessage:
    kind, body, chat = Kind(row.kind), row.body, row.chat_id
    language, thread_id = body.get("language") or row.language, body.get("thread_id")
    round_ = session.get(Round, row.round_id) if row.round_id and (chat < 0 or kind in wording.KINDS) else None
    if round_ and chat < 0:
        thread_id = round_.group_thread_id
    if round_ and chat < 0 and round_.group_chat_id != chat:  # it has been linked to another group since
        body = {}
    elif kind in wording.KINDS:
        message = wording.message(RoundContext(session, round_, now), kind, chat, body) if round_ else None
        body = message.to_json() if message else {}
    if body and row.body.get("without_buttons"):
        body = body | {"buttons": [], "lines": [*body["lines"], "", to_json(Text("reply-without-buttons"))]}
    tries = {"unanswered": row.unanswered, "failures": row.failures}
    doubtful = bool(row.doubtful)
    return OutgoingMessage(
        row.id, chat, kind, body, language, row.attachment, row.parts_sent, doubtful, row.round_id, thread_id, **tries
    )


def _record(session: Session, now: datetime, result: SendResult) -> None:
    outgoing = result.outgoing
    if result.status == SendStatus.PART_SENT:
        _change(session, outgoing.id, parts_sent=outgoing.parts_sent + 1, unanswered=0, failures=0)
    elif result.status == SendStatus.SERVER_ERROR:
        _change(session, outgoing.id, failures=outgoing.failures + 1)
    elif result.status == SendStatus.UNANSWERED and result.is_tried_again:
        _change(session, outgoing.id, unanswered=outgoing.unanswered + 1)
    elif result.status in (SendStatus.UNANSWERED, SendStatus.FAILED):
        _fail(session, outgoing.id)
    elif result.status == SendStatus.REFUSED:
        _fall_back(session, now, outgoing)


def _fall_back(session: Session, now: datetime, outgoing: OutgoingMessage) -> None:
    """Try a refused message without its buttons. Failing that, tell its reader that there was one."""
    stored = session.scalar(select(Outgoing.body).where(Outgoing.id == outgoing.id))
    if stored is None:  # a newer one has overtaken it
        return
    if any(outgoing.body.get("buttons", ())):
        _change(session, outgoing.id, body=stored | {"without_buttons": True})
        return
    _fail(session, outgoing.id)
    if "lines" in outgoing.body and not outgoing.is_apology:
        mark = outgoing.body["mark"]
        verdict = Mark(mark) if mark in (Mark.SAVED, Mark.REFUSED) and not outgoing.parts_sent else Mark.NONE
        row = {"chat_id": outgoing.chat_id, "kind": Kind.MESSAGE, "priority": Priority.URGENT, "queued_at": now}
        session.execute(insert(_OUTBOX), row | {"body": apology(verdict)})


def apology(mark: Mark = Mark.NONE) -> dict[str, Any]:
    """What goes in place of a message that Telegram will not take. Its mark still says whether a change was saved."""
    return Message([Text("reply-undelivered")], mark=mark).to_json() | {"apology": True}


def _change(session: Session, key: int, **values: Any) -> None:
    session.execute(update(_OUTBOX).where(_OUTBOX.c.id == key).values(values))


def _fail(session: Session, key: int) -> None:
    _change(session, key, state="failed", body={}, attachment=None)


def record_chat(session: Session, now: datetime, result: SendResult) -> None:
    """Record what a report shows of its chat. Doing so twice is harmless.

    It has a transaction to itself so as to lock in the order that handlers do: account, round, outbox.
    """
    chat = result.outgoing.chat_id
    if result.status == SendStatus.MOVED:
        groups.move(session, chat, result.new_chat_id)
    elif chat < 0:
        groups.refused(session, chat, result.outgoing.thread_id, now)
        if result.outgoing.round_id is None:
            session.execute(_SENT, {"sent": [result.outgoing.id]})
    elif result.status == SendStatus.SENT:
        if account := session.get(Account, chat):
            accounts.mark_reachable(session, account)
    elif result.outgoing.doubtful:
        accounts.park_results(session, chat)
    else:  # they may have come back since the refusal, so the message gets a second try
        accounts.mark_unreachable(session, chat)


def menus(session: Session, limit: int) -> list[OutgoingMessage]:
    """The command menus to set next: none while results are going out, and those that failed after the others."""
    results = select(Outgoing.id).where(Outgoing.state == "waiting", Outgoing.priority == Priority.RESULT)
    if session.scalar(results.limit(1)):
        return []
    rows = session.connection().execute(_MENUS, {"limit": limit})
    return [
        OutgoingMessage(r.id, r.chat_id, Kind.MENU, r.body, r.language, None, 0, False, failures=r.failures)
        for r in rows
    ]


def record_menus(session: Session, results: Sequence[SendResult]) -> None:
    for result in results:
        if result.status == SendStatus.RETRY:
            _change(session, result.outgoing.id, failures=result.outgoing.failures + 1)
        elif result.status == SendStatus.FAILED:
            _fail(session, result.outgoing.id)
        else:
            session.execute(_SENT, {"sent": [result.outgoing.id]})


def waiting(session: Session) -> int:
    """Menus are not counted, since nothing waits for them."""
    return session.scalar(select(func.count()).where(Outgoing.state == "waiting", Outgoing.kind != Kind.MENU)) or 0


def menus_waiting(session: Session) -> int:
    return session.scalar(select(func.count()).where(Outgoing.state == "waiting", Outgoing.kind == Kind.MENU)) or 0
