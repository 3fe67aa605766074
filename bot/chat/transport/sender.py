"""Empties the outbox at Telegram's pace. Of several instances, the one that holds the lock does it."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import time
from collections import Counter

from telegram import Bot
from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError

from bot.chat.transport.api import seconds_to_wait
from bot.chat.transport.pace import Pace
from bot.chat.transport.post import post
from bot.clock import Clock
from bot.errors import UnavailableError
from bot.loop import Loop, backoff
from bot.rounds import delivery
from bot.rounds.delivery import Fate, Parcel, Report
from bot.rounds.outbox import Kind
from bot.rounds.store import Database, Lock

log = logging.getLogger(__name__)

IN_FLIGHT = 8  # sent but not yet recorded, and so the most that a crash can repeat
_RIDE_SECONDS = 0.03  # how long a report may wait to share the next message's transaction
_NO_WAY_IN = ("chat not found", "not enough rights", "have no rights")
_NOT_MESSAGES = (Kind.EDIT, Kind.UNBUTTON, Kind.MENU)


class Sender(Loop):
    """`look_every` is how often to look for what another instance has queued."""

    def __init__(self, database: Database, bot: Bot, clock: Clock, pace: Pace, lock: Lock, look_every: float) -> None:
        super().__init__(clock)
        self._database, self._bot, self._pace, self._lock, self._look_every = database, bot, pace, lock, look_every
        self._flying: set[int] = set()  # chats: one message at a time keeps each in order
        self._reports: list[Report] = []
        self._failures: Counter[int] = Counter()
        self._failures_in_a_row = 0
        self._following = False

    async def step(self) -> float:
        leading, now, reports = await self._leads(), time.monotonic(), list(self._reports)
        flying, resting = self._flying - {report.parcel.chat_id for report in reports}, self._pace.resting(now)
        room = min(IN_FLIGHT - len(flying), self._pace.room(now)) if leading else 0
        parcels = await self._exchange(reports, flying | resting.keys(), room) if reports or room else []
        for parcel in parcels:
            self._flying.add(parcel.chat_id)
            self._pace.spend(parcel.chat_id, time.monotonic())
            self.spawn(self._fly(parcel))
        if not leading or (room and not self._flying and not resting):
            self.progress_at = self.clock.now()
        if not leading or len(self._flying) == IN_FLIGHT:
            return self._look_every
        next_at = min(resting.values(), default=now + self._look_every) if len(parcels) < room else self._pace.free_at()
        return min(max(next_at - time.monotonic(), 0), self._look_every)

    async def stop(self) -> None:
        await super().stop()
        with contextlib.suppress(UnavailableError):
            await self._exchange(list(self._reports), set(), 0)
        await self._lock.release()

    async def _leads(self) -> bool:
        leading = await self._lock.hold()
        if leading and self._following:
            log.info("Taking over the sending from another instance")
            self._pace.hold(time.monotonic() + 1)  # it may have used up this second's share
        self._following = not leading
        return leading

    async def _exchange(self, reports: list[Report], busy: set[int], room: int) -> list[Parcel]:
        for report in reports:
            if report.changes_its_chat:
                await self._database.run(delivery.record_chat, self.clock.now(), report)
        parcels = await self._database.run(delivery.exchange, self.clock.now(), reports, busy, room)
        del self._reports[: len(reports)]
        self._flying -= {report.parcel.chat_id for report in reports}
        if any(report.fate != Fate.RETRY for report in reports):
            self.progress_at = self.clock.now()
        return parcels

    async def _fly(self, parcel: Parcel) -> None:
        try:
            report = Report(parcel, await post(self._bot, parcel))
        except TelegramError as error:
            report = self._judge(parcel, error)
        except Exception:
            log.exception("Message %d could not be composed", parcel.id)
            report = Report(parcel, Fate.FAILED)
        if report.fate != Fate.RETRY:
            self._failures_in_a_row = 0
            del self._failures[parcel.chat_id]
        self._reports.append(report)
        if report.fate == Fate.SENT and len(self._flying) <= IN_FLIGHT // 2:
            asyncio.get_running_loop().call_later(_RIDE_SECONDS, self._wake_for, report)
        else:
            self.wake()

    def _wake_for(self, report: Report) -> None:
        if report in self._reports:
            self.wake()

    def _judge(self, parcel: Parcel, error: TelegramError) -> Report:
        chat, now = parcel.chat_id, time.monotonic()
        if isinstance(error, ChatMigrated):
            return Report(parcel, Fate.MOVED, error.new_chat_id)
        words = error.message.lower()
        if isinstance(error, Forbidden) or any(sign in words for sign in _NO_WAY_IN):
            log.info("Message %d: its chat cannot be reached", parcel.id)
            return Report(parcel, Fate.UNREACHABLE)
        if isinstance(error, BadRequest) or "too large" in words:
            log.error("Message %d (%s) was refused by Telegram", parcel.id, parcel.kind)
            return Report(parcel, Fate.FAILED)
        if (self._failures[chat] + 1).bit_count() == 1:
            log.warning("Message %d will be tried again (%s)", parcel.id, type(error).__name__)
        if isinstance(error, RetryAfter):
            # Telegram does not say which limit was met. Unless it can be this chat's own, everyone waits.
            own_limit = chat < 0 or parcel.kind in _NOT_MESSAGES or self._pace.is_chatty(chat, now)
            self._pace.hold(now + seconds_to_wait(error), chat if own_limit else None)
            return Report(parcel, Fate.RETRY)
        self._failures[chat] += 1
        self._failures_in_a_row += 1
        self._pace.hold(now + backoff(self._failures[chat]), chat)
        if self._failures_in_a_row >= IN_FLIGHT:  # it is the network, not one chat
            self._pace.hold(now + backoff(self._failures_in_a_row // IN_FLIGHT, most=5))
        return Report(parcel, Fate.RETRY)
