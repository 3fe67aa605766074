"""Webhook delivery: in order within a chat, side by side across chats, retried until a 2xx."""

from __future__ import annotations

import asyncio
import re

import aiohttp
from yarl import URL

from bot.rehearsal.standin.calls import bad_request
from bot.rehearsal.standin.updates import PRESS_LIFETIME, WEBHOOK_PRESS_LIFETIME, Updates, Waiting

LOOPBACK = ("127.0.0.1", "localhost", "::1")
FIRST_RETRY, LONGEST_RETRY = 0.05, 2.0


class Webhook:
    def __init__(self, updates: Updates) -> None:
        self.url = ""
        self.last_error = ""
        self._secret = ""
        self._updates = updates
        self._busy: set[int] = set()
        self._task: asyncio.Task[None] | None = None

    async def set(self, url: str, secret: str = "") -> None:
        """Deliver to this address from now on; an empty one turns the webhook off."""
        if url and not _on_loopback(url):
            raise bad_request("bad webhook: the stand-in delivers to http:// on loopback only")
        if not re.fullmatch(r"[A-Za-z0-9_-]{0,256}", secret):
            raise bad_request("secret token contains unallowed characters")
        await self.pause()
        self.url, self._secret, self.last_error = url, secret, ""
        self._updates.press_lifetime = WEBHOOK_PRESS_LIFETIME if url else PRESS_LIFETIME
        self.resume()

    def resume(self) -> None:
        if self.url and self._task is None:
            self._updates.end_poll()
            self._task = asyncio.create_task(self._deliver())

    async def pause(self) -> None:
        task, self._task = self._task, None
        if task:
            task.cancel()
            await asyncio.wait([task])
            self._busy.clear()

    def _ready(self) -> list[Waiting]:
        oldest = {item.chat_id: item for item in reversed(self._updates.waiting) if item.chat_id not in self._busy}
        return list(oldest.values())

    async def _deliver(self) -> None:
        connector, patience = aiohttp.TCPConnector(limit=40), aiohttp.ClientTimeout(sock_read=60)
        async with aiohttp.ClientSession(connector=connector, timeout=patience) as client, asyncio.TaskGroup() as posts:
            while await self._updates.changes.until(self._ready):
                for item in self._ready():
                    self._busy.add(item.chat_id)
                    posts.create_task(self._insist(client, item))

    async def _insist(self, client: aiohttp.ClientSession, item: Waiting) -> None:
        pause = FIRST_RETRY
        while item in self._updates.waiting and not await self._post(client, item):
            await asyncio.sleep(pause)
            pause = min(pause * 2, LONGEST_RETRY)
        self._busy.discard(item.chat_id)
        self._updates.confirm([item])

    async def _post(self, client: aiohttp.ClientSession, item: Waiting) -> bool:
        headers = {"X-Telegram-Bot-Api-Secret-Token": self._secret} if self._secret else {}
        try:
            async with client.post(self.url, json=item.update, headers=headers, allow_redirects=False) as response:
                if 200 <= response.status < 300:
                    return True
                self.last_error = f"Wrong response from the webhook: {response.status} {response.reason}"
        except (aiohttp.ClientError, TimeoutError):
            self.last_error = "Connection failed"
        return False


def _on_loopback(url: str) -> bool:
    try:
        address = URL(url)
    except ValueError:
        return False
    return address.scheme == "http" and address.host in LOOPBACK
