"""The sender's side of the outbox: what goes next, and what became of it."""

from __future__ import annotations

import logging
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto
from typing import Any

from sqlalchemy import bindparam, delete, func, select, update
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session

from bot.db.queues import Outgoing
from bot.db.tables import Account, Round
from bot.rounds import accounts, groups, wording
from bot.rounds.actor import Desk
from bot.rounds.outbox import Kind

log = logging.getLogger(__name__)

_OUTBOX = Outgoing.metadata.tables["outbox"]
_NEXT = (
    select(_OUTBOX, func.coalesce(Account.chosen_language, Account.client_language).label("language"))
    .add_columns(func.coalesce(Account.unreachable, True).label("doubtful"))
    .outerjoin(Account, Account.id == Outgoing.chat_id)
    .where(Outgoing.state == "waiting", Outgoing.chat_id.not_in(bindparam("busy", expanding=True)))
    .order_by(Outgoing.priority, Outgoing.id)
    .limit(bindparam("most"))
)
_SENT = delete(_OUTBOX).where(_OUTBOX.c.id.in_(bindparam("sent", expanding=True)))


@dataclass(frozen=True)
class Parcel:
    id: int
    chat_id: int
    kind: Kind
    body: dict[str, Any]
    language: str | None
    attachment: bytes | None
    parts_sent: int
    doubtful: bool  # its reader was thought unreachable when it left


class Fate(Enum):
    SENT = auto()
    PART_SENT = auto()
    RETRY = auto()
    UNREACHABLE = auto()
    MOVED = auto()  # the group has a new id
    FAILED = auto()


@dataclass(frozen=True)
class Report:
    parcel: Parcel
    fate: Fate
    new_chat_id: int = 0

    @property
    def changes_its_chat(self) -> bool:
        back = self.fate == Fate.SENT and self.parcel.doubtful and self.parcel.chat_id > 0
        return back or self.fate in (Fate.UNREACHABLE, Fate.MOVED)


def exchange(
    session: Session, now: datetime, reports: Sequence[Report], busy: Collection[int], most: int
) -> list[Parcel]:
    """Record the reports, then take up to `most` parcels: one a chat, and none for a busy chat."""
    if sent := [report.parcel.id for report in reports if report.fate == Fate.SENT]:
        session.connection().execute(_SENT, {"sent": sent})
    for report in reports:
        if report.fate == Fate.PART_SENT:
            _change(session, report.parcel.id, parts_sent=report.parcel.parts_sent + 1)
        elif report.fate == Fate.FAILED:
            _fail(session, report.parcel.id)
    heads: dict[int, Any] = {}
    while len(heads) < most:
        wanted = most - len(heads)
        rows = session.connection().execute(_NEXT, {"busy": [*busy, *heads], "most": wanted}).all()
        for row in rows:
            heads.setdefault(row.chat_id, row)
        if len(rows) < wanted:
            break
    parcels = []
    for row in heads.values():
        try:
            parcels.append(_parcel(session, now, row))
        except (DBAPIError, OSError):
            raise
        except Exception:  # it is first in the queue, so it would stop every other message too
            log.exception("Message %d could not be worded", row.id)
            _fail(session, row.id)
    return parcels


def _parcel(session: Session, now: datetime, row: Any) -> Parcel:
    kind, body = Kind(row.kind), row.body
    language = body.get("language") or row.language
    if kind in wording.KINDS:
        round_ = session.get(Round, row.round_id)
        message = wording.message(Desk(session, round_, now), kind, row.chat_id, body) if round_ else None
        body = message.to_json() if message else {}
    return Parcel(row.id, row.chat_id, kind, body, language, row.attachment, row.parts_sent, bool(row.doubtful))


def _change(session: Session, key: int, **values: Any) -> None:
    session.execute(update(_OUTBOX).where(_OUTBOX.c.id == key).values(values))


def _fail(session: Session, key: int) -> None:
    _change(session, key, state="failed", body={}, attachment=None)


def record_chat(session: Session, now: datetime, report: Report) -> None:
    """Record what a report shows of its chat. Doing so twice is harmless.

    It has a transaction to itself so as to lock in the order that handlers do: account, round, outbox.
    """
    chat = report.parcel.chat_id
    if report.fate == Fate.MOVED:
        groups.move(session, chat, report.new_chat_id)
    elif chat < 0:
        groups.lose(session, chat, now)
    elif report.fate == Fate.SENT:
        if account := session.get(Account, chat):
            accounts.regain(session, account)
    elif report.parcel.doubtful:
        accounts.give_up(session, chat)
    else:  # they may have come back since the refusal, so the message gets a second try
        accounts.lose(session, chat)


def waiting(session: Session) -> int:
    return session.scalar(select(func.count()).where(Outgoing.state == "waiting")) or 0
