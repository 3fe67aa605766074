"""Sends that Telegram has taken and not yet carried out. They go ahead whether or not the bot still waits."""

from __future__ import annotations

import asyncio
from collections import Counter
from collections.abc import Coroutine
from typing import Any, TypeVar

from bot.rehearsal.standin.calls import Call, too_many

T = TypeVar("T")

MAX_IN_CHAT = 310


class Backlog:
    def __init__(self) -> None:
        self.waiting: Counter[int | None] = Counter()  # by chat
        self._flowing = asyncio.Event()
        self._flowing.set()
        self._tasks: set[asyncio.Task[Any]] = set()

    @property
    def stalled(self) -> bool:
        return not self._flowing.is_set()

    def stall(self) -> None:
        """From now on, take sends and leave them unanswered."""
        self._flowing.clear()

    def resume(self) -> None:
        """Carry them all out, in order."""
        self._flowing.set()

    async def wait_turn(self, call: Call) -> None:
        if not (self.stalled and call.method.startswith("send")):
            return
        if self.waiting[call.chat_id] >= MAX_IN_CHAT:
            raise too_many(60)
        self.waiting[call.chat_id] += 1
        await self._flowing.wait()
        self.waiting[call.chat_id] -= 1

    async def finish(self, work: Coroutine[Any, Any, T]) -> T:
        """The work goes on even if its caller is cancelled."""
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return await asyncio.shield(task)

    async def close(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
