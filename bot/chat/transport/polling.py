"""Long polling. The library's own updater confirms updates before they are safe, so the loop is ours."""

from __future__ import annotations

import asyncio

from telegram import Update

from bot.chat.transport.api import UPDATE_KINDS, patiently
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
        updates = await (self._fetch(0) if at_once else self._fetch_unless_woken())
        if updates is None:
            return 0
        await self.intake.store(updates, ordered=True)
        # The next request confirms these. With nothing to confirm it names no offset, as ids can restart lower.
        self._offset = updates[-1].update_id + 1 if updates else None
        if len(updates) < _BATCH:
            await self.caught_up(asked_at)
        else:
            self.hurried = True
        return 0

    async def _fetch(self, wait: int) -> tuple[Update, ...]:
        return await self.bot.get_updates(self._offset, _BATCH, wait, UPDATE_KINDS)

    async def _fetch_unless_woken(self) -> tuple[Update, ...] | None:
        """Giving up on a request loses nothing: only the next one confirms what it would have brought."""
        fetch, woken = asyncio.create_task(self._fetch(_WAIT_SECONDS)), asyncio.create_task(self._woken.wait())
        try:
            await asyncio.wait((fetch, woken), return_when=asyncio.FIRST_COMPLETED)
            return fetch.result() if fetch.done() else None
        finally:
            woken.cancel()
            while not fetch.done():  # the HTTP client can swallow a cancellation that comes while it connects
                fetch.cancel()
                await asyncio.wait([fetch], timeout=0.05)
            if not fetch.cancelled():
                fetch.exception()
