"""The bot's own HTTP side: the health check, and the sites that serve it and the webhook."""

from __future__ import annotations

from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass
from datetime import timedelta

from aiohttp import web

from bot.clock import Clock
from bot.errors import SetupError
from bot.runtime.loop import Loop
from bot.settings import host_and_port

STALLED_AFTER = timedelta(minutes=2)
MAX_BYTES = 2**20  # far above any update; Telegram would offer a refused one again for a day


@dataclass(frozen=True)
class Health:
    parts: Mapping[str, Loop]
    clock: Clock

    @property
    def route(self) -> web.RouteDef:
        return web.get("/health", self._answer)

    def stalled(self) -> list[str]:
        return [name for name, part in self.parts.items() if self.clock.now() - part.progress_at > STALLED_AFTER]

    async def _answer(self, _: web.Request) -> web.Response:
        stalled = self.stalled()
        return web.json_response({"ok": not stalled, "stalled": stalled}, status=503 if stalled else 200)


@asynccontextmanager
async def site(address: str, routes: Sequence[web.RouteDef]) -> AsyncIterator[None]:
    server = web.Application(client_max_size=MAX_BYTES)
    server.add_routes(routes)
    runner = web.AppRunner(server, access_log=None, shutdown_timeout=5)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, *host_and_port(address)).start()
        except OSError as error:
            raise SetupError(f"Cannot listen on {address}: {error.strerror}.") from None
        yield
    finally:
        await runner.cleanup()
