"""Puts updates into the inbox, and keeps track of whether the bot is hearing them."""

from __future__ import annotations

import logging
import time
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from typing import Any

from bot.channels.telegram.receiving.flood import FloodGate
from bot.channels.telegram.receiving.updates import arrival
from bot.clock import Clock
from bot.db.database import Database
from bot.errors import UnavailableError
from bot.rounds.messaging import inbox

log = logging.getLogger(__name__)

_BEAT = timedelta(seconds=2)
_ASLEEP_SECONDS = 60  # a silence this long, with no fault to explain it, means that the process was suspended


class Intake:
    """`machine_time` runs on while the machine sleeps, as a monotonic clock does not, and no rehearsal moves it."""

    def __init__(
        self,
        database: Database,
        clock: Clock,
        stored: Callable[[], None],
        presses_kept: timedelta = inbox.PRESSES_KEPT,
        machine_time: Callable[[], float] = time.time,
    ) -> None:
        self._database, self._clock, self._stored = database, clock, stored
        self._presses_kept = presses_kept
        self._gate = FloodGate()
        self._recovering = True
        self._beaten_at: datetime | None = None
        self._machine_time, self._alive = machine_time, machine_time()
        self.heard_until: datetime | None = None  # every update sent before this is in the inbox

    @property
    def recovering(self) -> bool:
        """From a start or a fault until the updates that waited have all come in."""
        self._recovering |= self._machine_time() - self._alive > _ASLEEP_SECONDS
        return self._recovering

    def lost(self) -> None:
        self._recovering = True

    async def store(self, updates: Sequence[dict[str, Any]], ordered: bool) -> None:
        now = self._clock.now()
        arrivals = self._gate.admit([each for update in updates if (each := arrival(update, ordered))], now)
        if not arrivals:
            return
        try:
            await self._database.run(inbox.store, arrivals, now, self.recovering)
        except UnavailableError:
            self.lost()
            raise
        self._stored()
        if not self.recovering:
            await self.beat()

    async def caught_up(self, asked_at: datetime) -> None:
        """Telegram had nothing more for us when asked at this time."""
        await self.beat()
        self.heard_until, self._recovering = asked_at, False

    async def beat(self) -> None:
        now, recovering = self._clock.now(), self.recovering
        if recovering or self._beaten_at is None or abs(now - self._beaten_at) >= _BEAT:
            if outage := await self._database.run(inbox.beat, now, recovering, self._presses_kept):
                log.warning("No updates were received for %d seconds", outage.total_seconds())
            self._beaten_at = now
            self._gate.tidy(now)
        self._alive = self._machine_time()
