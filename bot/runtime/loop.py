"""A background loop that can be woken, outlives faults, and stops cleanly."""

from __future__ import annotations

import asyncio
import contextlib
import logging
from collections.abc import Coroutine
from typing import Any

from bot.clock import Clock
from bot.errors import UnavailableError

log = logging.getLogger(__name__)

GRACE_SECONDS = 5


def backoff(failures: int, limit: float = 30) -> float:
    return min(0.2 * 2.0 ** min(failures - 1, 10), limit)


def log_fault(subject: str, error: Exception) -> None:
    if isinstance(error, UnavailableError):
        log.warning("%s: the database is unavailable (%s); trying again", subject, error)
    else:
        log.error("%s failed; trying again", subject, exc_info=error)


class Loop:
    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.progress_at = clock.now()  # when it last got something done, or had nothing to do
        self._woken = asyncio.Event()
        self._stopping = False
        self._runner: asyncio.Task[None] | None = None
        self._tasks: set[asyncio.Task[None]] = set()

    async def step(self) -> float:
        """Do what can be done now. Returns how many seconds to rest, unless woken."""
        raise NotImplementedError

    def start(self) -> None:
        self._runner = asyncio.create_task(self._run())

    def wake(self) -> None:
        self._woken.set()

    def spawn(self, work: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def idle(self) -> None:
        while self._tasks:
            await asyncio.wait(self._tasks)

    async def stop(self) -> None:
        """Let work in hand finish for a moment, then cancel it. The database has whatever is left."""
        self._stopping = True
        self.wake()
        for tasks in ({self._runner} if self._runner else set(), self._tasks):
            if tasks:
                _, late = await asyncio.wait(tasks, timeout=GRACE_SECONDS)
                for task in late:
                    task.cancel()
                await asyncio.gather(*late, return_exceptions=True)

    async def _run(self) -> None:
        failures, name = 0, type(self).__name__
        while not self._stopping:
            self._woken.clear()
            try:
                rest = await self.step()
            except Exception as error:
                failures += 1
                if failures.bit_count() == 1:  # ever more rarely, so that a long fault does not fill the disk
                    log_fault(name, error)
                await asyncio.sleep(backoff(failures, limit=2))
                continue
            if failures:
                log.info("%s: working again after %d failed tries", name, failures)
                failures = 0
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(rest):
                    await self._woken.wait()
