"""Empties the outbox at Telegram's pace. Of several instances, the one that holds the lock does it."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import time
from collections import Counter

from telegram import Bot

from bot.channels.telegram.sending.attempt import Attempt
from bot.channels.telegram.sending.rate_limit import RateLimit
from bot.channels.telegram.sending.trouble import TroubleTracker
from bot.clock import Clock
from bot.db.database import Database
from bot.db.locks import Lock
from bot.errors import UnavailableError
from bot.rounds.messaging import delivery
from bot.rounds.messaging.delivery import OutgoingMessage, SendResult, SendStatus
from bot.rounds.messaging.outbox import Kind
from bot.runtime.loop import Loop, backoff

log = logging.getLogger(__name__)

IN_FLIGHT = 8  # sent but not yet recorded, and so the most that a crash can repeat
_RIDE_SECONDS = 0.03  # how long a report may wait to share the next message's transaction


class Sender(Loop):
    """`look_every` is how often to look for what another instance has queued."""

    def __init__(
        self, database: Database, bot: Bot, clock: Clock, rate_limit: RateLimit, lock: Lock, look_every: float
    ) -> None:
        super().__init__(clock)
        self._database, self._bot, self._rate_limit, self._lock, self._look_every = (
            database,
            bot,
            rate_limit,
            lock,
            look_every,
        )
        self._flying: set[int] = set()  # chats: one message at a time keeps each in order
        self._results: list[SendResult] = []
        self._failures: Counter[int] = Counter()
        self._failures_in_a_row = 0
        self._following = False
        self._trouble = TroubleTracker(clock)
        self.leading = False

    async def step(self) -> float:
        leading, now, results = await self._leads(), time.monotonic(), list(self._results)
        flying, resting = self._flying - {result.outgoing.chat_id for result in results}, self._rate_limit.resting(now)
        places, spared = self._trouble.room(IN_FLIGHT), self._trouble.spared()
        room = min(places - len(flying), self._rate_limit.room(now)) if leading and places > len(flying) else 0
        to_send = await self._exchange(results, flying | resting.keys() | spared, room) if results or room else []
        for outgoing in to_send:
            self._flying.add(outgoing.chat_id)
            self._rate_limit.spend(outgoing.chat_id, time.monotonic())
            self.spawn(self._fly(outgoing))
        if not leading or (room and not self._flying and not resting and not spared):
            self.progress_at = self.clock.now()
        if not leading or len(self._flying) >= places:
            return self._look_every
        next_at = (
            min(resting.values(), default=now + self._look_every) if len(to_send) < room else self._rate_limit.free_at()
        )
        return min(max(next_at - time.monotonic(), 0), self._look_every)

    async def stop(self) -> None:
        await super().stop()
        with contextlib.suppress(UnavailableError):
            await self._exchange(list(self._results), set(), 0)
        await self._lock.release()

    async def _leads(self) -> bool:
        leading = await self._lock.hold()
        if leading and self._following:
            log.info("Taking over the sending from another instance")
            self._rate_limit.hold(time.monotonic() + 1)  # it may have used up this second's share
        self.leading, self._following = leading, not leading
        return leading

    async def _exchange(self, results: list[SendResult], busy: set[int], room: int) -> list[OutgoingMessage]:
        for result in results:
            if result.changes_its_chat:
                await self._database.run(delivery.record_chat, self.clock.now(), result)
        to_send = await self._database.run(
            delivery.exchange, self.clock.now(), results, busy, room, but=[Kind.MENU], least_tried=self._trouble.stalled
        )
        del self._results[: len(results)]
        self._flying -= {result.outgoing.chat_id for result in results}
        if any(not result.is_tried_again for result in results):
            self.progress_at = self.clock.now()
        return to_send

    async def _fly(self, outgoing: OutgoingMessage) -> None:
        attempt = Attempt(self._bot, self._rate_limit, self._trouble, outgoing)
        try:
            result = await attempt.make()
        except asyncio.CancelledError:
            self._results.append(
                SendResult(outgoing, SendStatus.UNANSWERED if attempt.in_the_air else SendStatus.RETRY)
            )
            raise
        if result.is_tried_again:
            self._back_off(result, attempt.cause)
        else:
            self._failures_in_a_row = 0
            del self._failures[outgoing.chat_id]
            self._trouble.forget(outgoing.id)
        self._results.append(result)
        if result.status == SendStatus.SENT and len(self._flying) <= IN_FLIGHT // 2:
            asyncio.get_running_loop().call_later(_RIDE_SECONDS, self._wake_for, result)
        else:
            self.wake()

    def _wake_for(self, result: SendResult) -> None:
        if result in self._results:
            self.wake()

    def _back_off(self, result: SendResult, cause: str) -> None:
        chat, now = result.outgoing.chat_id, time.monotonic()
        if (self._failures[chat] + 1).bit_count() == 1:
            log.warning("Message %d will be tried again (%s)", result.outgoing.id, cause)
        if result.status == SendStatus.THROTTLED:  # Telegram has said for how long
            return
        self._failures[chat] += 1
        self._failures_in_a_row += 1
        self._rate_limit.hold(now + backoff(self._failures[chat]), chat)
        if self._failures_in_a_row >= IN_FLIGHT:  # it is the network, not one chat
            self._rate_limit.hold(now + backoff(self._failures_in_a_row // IN_FLIGHT, limit=5))
