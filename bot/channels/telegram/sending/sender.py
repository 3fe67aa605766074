"""Empties the outbox at Telegram's pace. Of several instances, the one that holds the lock does it."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import time
from collections import Counter

from telegram import Bot

from bot.channels.telegram.sending.attempt import Attempt
from bot.channels.telegram.sending.rate_limit import Pace
from bot.channels.telegram.sending.trouble import Watch
from bot.clock import Clock
from bot.db.database import Database
from bot.db.locks import Lock
from bot.errors import UnavailableError
from bot.rounds.messaging import delivery
from bot.rounds.messaging.delivery import Fate, Parcel, Report
from bot.rounds.messaging.outbox import Kind
from bot.runtime.loop import Loop, backoff

log = logging.getLogger(__name__)

IN_FLIGHT = 8  # sent but not yet recorded, and so the most that a crash can repeat
_RIDE_SECONDS = 0.03  # how long a report may wait to share the next message's transaction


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
        self._watch = Watch(clock)
        self.leading = False

    async def step(self) -> float:
        leading, now, reports = await self._leads(), time.monotonic(), list(self._reports)
        flying, resting = self._flying - {report.parcel.chat_id for report in reports}, self._pace.resting(now)
        places, spared = self._watch.room(IN_FLIGHT), self._watch.spared()
        room = min(places - len(flying), self._pace.room(now)) if leading and places > len(flying) else 0
        parcels = await self._exchange(reports, flying | resting.keys() | spared, room) if reports or room else []
        for parcel in parcels:
            self._flying.add(parcel.chat_id)
            self._pace.spend(parcel.chat_id, time.monotonic())
            self.spawn(self._fly(parcel))
        if not leading or (room and not self._flying and not resting and not spared):
            self.progress_at = self.clock.now()
        if not leading or len(self._flying) >= places:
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
        self.leading, self._following = leading, not leading
        return leading

    async def _exchange(self, reports: list[Report], busy: set[int], room: int) -> list[Parcel]:
        for report in reports:
            if report.changes_its_chat:
                await self._database.run(delivery.record_chat, self.clock.now(), report)
        parcels = await self._database.run(
            delivery.exchange, self.clock.now(), reports, busy, room, but=[Kind.MENU], least_tried=self._watch.stalled
        )
        del self._reports[: len(reports)]
        self._flying -= {report.parcel.chat_id for report in reports}
        if any(not report.is_tried_again for report in reports):
            self.progress_at = self.clock.now()
        return parcels

    async def _fly(self, parcel: Parcel) -> None:
        attempt = Attempt(self._bot, self._pace, self._watch, parcel)
        try:
            report = await attempt.make()
        except asyncio.CancelledError:
            self._reports.append(Report(parcel, Fate.UNANSWERED if attempt.in_the_air else Fate.RETRY))
            raise
        if report.is_tried_again:
            self._back_off(report, attempt.cause)
        else:
            self._failures_in_a_row = 0
            del self._failures[parcel.chat_id]
            self._watch.forget(parcel.id)
        self._reports.append(report)
        if report.fate == Fate.SENT and len(self._flying) <= IN_FLIGHT // 2:
            asyncio.get_running_loop().call_later(_RIDE_SECONDS, self._wake_for, report)
        else:
            self.wake()

    def _wake_for(self, report: Report) -> None:
        if report in self._reports:
            self.wake()

    def _back_off(self, report: Report, cause: str) -> None:
        chat, now = report.parcel.chat_id, time.monotonic()
        if (self._failures[chat] + 1).bit_count() == 1:
            log.warning("Message %d will be tried again (%s)", report.parcel.id, cause)
        if report.fate == Fate.THROTTLED:  # Telegram has said for how long
            return
        self._failures[chat] += 1
        self._failures_in_a_row += 1
        self._pace.hold(now + backoff(self._failures[chat]), chat)
        if self._failures_in_a_row >= IN_FLIGHT:  # it is the network, not one chat
            self._pace.hold(now + backoff(self._failures_in_a_row // IN_FLIGHT, most=5))
