"""What comes in, what goes out, and when the bot was listening."""

from datetime import datetime
from typing import Any

from sqlalchemy import BigInteger, ForeignKey, Index, text
from sqlalchemy.orm import Mapped, mapped_column

from bot.db.base import NEVER_REUSE_IDS, Base, Serial

_WAITING = text("event IS NOT NULL")


class Incoming(Base):
    """An update. Once it is handled its content is erased, and the key stays for a while to catch repeats."""

    __tablename__ = "inbox"
    __table_args__ = (
        Index("ix_inbox_waiting", "sender_id", "id", sqlite_where=_WAITING, postgresql_where=_WAITING),
        NEVER_REUSE_IDS,
    )

    id: Mapped[int] = mapped_column(Serial, primary_key=True)
    key: Mapped[str] = mapped_column(unique=True)
    sender_id: Mapped[int] = mapped_column(BigInteger)
    sent_at: Mapped[datetime]
    received_at: Mapped[datetime]
    event: Mapped[dict[str, Any] | None]
    set_aside: Mapped[bool] = mapped_column(default=False)


class Outgoing(Base):
    """Something still to be sent. The row goes when it has been."""

    __tablename__ = "outbox"
    __table_args__ = (Index("ix_outbox_order", "state", "channel", "priority", "id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(Serial, primary_key=True)
    channel: Mapped[str]
    address: Mapped[str] = mapped_column(index=True)
    # None for a group. It is no foreign key, since a last message may outlive its account.
    account_id: Mapped[int | None] = mapped_column(BigInteger, index=True)
    round_id: Mapped[int | None] = mapped_column(ForeignKey("round.id", ondelete="CASCADE"))
    kind: Mapped[str]
    priority: Mapped[int]
    topic: Mapped[str | None]  # a newer row on the same topic overtakes this one
    state: Mapped[str] = mapped_column(default="waiting")  # or "parked" until its reader returns, or "failed"
    queued_at: Mapped[datetime]
    body: Mapped[dict[str, Any]]
    attachment: Mapped[bytes | None]
    parts_sent: Mapped[int] = mapped_column(default=0)
    unanswered: Mapped[int] = mapped_column(default=0)  # sends that got no answer, and so may have arrived
    failures: Mapped[int] = mapped_column(default=0)  # sends that got a server error


class Heartbeat(Base):
    """One row: the last time that any instance was receiving updates."""

    __tablename__ = "heartbeat"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    at: Mapped[datetime]


class Outage(Base):
    __tablename__ = "outage"

    began_at: Mapped[datetime] = mapped_column(primary_key=True)
    ended_at: Mapped[datetime]
