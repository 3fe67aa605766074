"""Long polling. The library's own updater confirms updates before they are safe, so the loop is ours."""

from __future__ import annotations

import asyncio
from typing import Any

from bot.chat.transport.api import patiently
from bot.chat.transport.listener import Listener

_BATCH = 100
_WAIT_SECONDS = 10


class Poller(Listener):
    _offset: int | None = None

    async def connect(self) -> None:
        await patiently("switch to polling", self.bot.delete_webhook)

    async def listen(self) -> float:
        asked_at, at_once = self.clock.now(), self.hurried or self.intake.recovering
        self.hurried = False
        # An offset confirms every lower id, and ids can restart lower. So only the request that follows a batch
        # names one: after a fault the batch comes again, and the inbox knows it.
        offset, self._offset = self._offset, None
        updates = await (self.bot.raw_updates(offset, _BATCH, 0) if at_once else self._fetch_unless_woken(offset))
        if updates is None:
            return 0
        await self.intake.store(updates, ordered=True)
        self._offset = updates[-1]["update_id"] + 1 if updates else None
        if len(updates) == _BATCH:
            self.hurried = True
        elif at_once or not self.intake.recovering:  # otherwise the machine slept, and this answer is old
            await self.caught_up(asked_at)
        return 0

    async def _fetch_unless_woken(self, offset: int | None) -> list[dict[str, Any]] | None:
        """Giving up on a request loses nothing: what it would have brought stays unconfirmed."""
        fetch = asyncio.create_task(self.bot.raw_updates(offset, _BATCH, _WAIT_SECONDS))
        woken = asyncio.create_task(self._woken.wait())
        try:
            await asyncio.wait((fetch, woken), return_when=asyncio.FIRST_COMPLETED)
            return fetch.result() if fetch.done() else None
        finally:
            woken.cancel()
            fetch.cancel()
            await asyncio.gather(fetch, return_exceptions=True)
