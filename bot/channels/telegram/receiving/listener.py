"""What long polling and the webhook have in common."""

from __future__ import annotations

import asyncio
import contextlib
import logging
from datetime import datetime

from telegram.error import Conflict, InvalidToken, TelegramError

from bot.channels.telegram.receiving.intake import Intake
from bot.channels.telegram.transport.api import WRONG_TOKEN, Bot, pause_after
from bot.clock import Clock
from bot.runtime.loop import Loop

log = logging.getLogger(__name__)

_CATCH_UP_SECONDS = 5


class Listener(Loop):
    def __init__(self, bot: Bot, intake: Intake, clock: Clock) -> None:
        super().__init__(clock)
        self.bot, self.intake = bot, intake
        self.hurried = False  # someone waits in `catch_up`
        self._heard = asyncio.Condition()
        self._failures = 0
        self._not_before = 0.0

    async def connect(self) -> None:
        """Tell Telegram how updates are to come."""
        raise NotImplementedError

    async def listen(self) -> float:
        """One exchange with Telegram. Returns how many seconds to rest."""
        raise NotImplementedError

    async def step(self) -> float:
        loop = asyncio.get_running_loop()
        if loop.time() < self._not_before:
            return self._not_before - loop.time()
        try:
            rest = await self.listen()
        except TelegramError as error:
            self.intake.lost()
            self._failures += 1
            if self._failures.bit_count() == 1:
                _explain(error)
            rest = pause_after(error, self._failures, limit=5)
            self._not_before = loop.time() + rest
            return rest
        except Exception:
            self.intake.lost()
            raise
        if self._failures:
            log.info("Telegram answers again, after %d failed tries", self._failures)
            self._failures = 0
        return rest

    async def stop(self) -> None:
        await super().stop()
        async with self._heard:
            self._heard.notify_all()

    async def caught_up(self, asked_at: datetime) -> None:
        await self.intake.caught_up(asked_at)
        self.progress_at = self.clock.now()
        async with self._heard:
            self._heard.notify_all()

    async def catch_up(self) -> datetime | None:
        """Fetch what is waiting now. Returns a time before which every update is stored, if there is one."""
        wanted = self.clock.now()
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(_CATCH_UP_SECONDS), self._heard:
                while not self._stopping and (self.intake.heard_until is None or self.intake.heard_until < wanted):
                    self.hurried = True
                    self.wake()
                    await self._heard.wait()
        return self.intake.heard_until


def _explain(error: TelegramError) -> None:
    if isinstance(error, Conflict):
        log.error("Another program is taking this bot's updates. Stop it; `labmatch doctor` shows a webhook.")
    elif isinstance(error, InvalidToken):
        log.error(WRONG_TOKEN)
    else:
        log.warning("Telegram cannot be reached (%s); trying again", type(error).__name__)
