"""Webhook mode: Telegram posts each update, and is answered only once it is stored."""

from __future__ import annotations

import hmac
import json
import logging
from datetime import timedelta
from functools import partial
from urllib.parse import urlsplit

from aiohttp import web

from bot.channels.telegram.receiving.intake import Intake
from bot.channels.telegram.receiving.listener import Listener
from bot.channels.telegram.transport.api import UPDATE_KINDS, Bot, patiently
from bot.clock import Clock
from bot.errors import UnavailableError

log = logging.getLogger(__name__)

_CHECK_SECONDS = 10
_SILENCE = timedelta(seconds=2)


class Webhook(Listener):
    def __init__(self, bot: Bot, intake: Intake, clock: Clock, url: str, secret: str) -> None:
        super().__init__(bot, intake, clock)
        self._url, self._secret = url, secret
        self._silences = 0  # checks in a row that found updates held and none arriving

    @property
    def route(self) -> web.RouteDef:
        return web.post(urlsplit(self._url).path or "/", self._receive)

    async def connect(self) -> None:
        register = partial(self.bot.set_webhook, self._url, allowed_updates=UPDATE_KINDS, secret_token=self._secret)
        await patiently("set the webhook", register)

    async def listen(self) -> float:
        """Silence alone cannot tell a quiet night from a broken route, so ask Telegram what it still holds."""
        asked_at, hurried, self.hurried = self.clock.now(), self.hurried, False
        info = await self.bot.get_webhook_info()
        if info.url != self._url:
            log.warning("The webhook was changed or removed by another program; setting it again")
            self.intake.lost()
            await self.bot.set_webhook(self._url, allowed_updates=UPDATE_KINDS, secret_token=self._secret)
            return _CHECK_SECONDS
        if not info.pending_update_count:
            self._silences = 0
            await self.caught_up(asked_at)
            return _CHECK_SECONDS
        if asked_at - self.progress_at > _SILENCE:
            self.intake.lost()
            self._silences += 1
            if self._silences >= 8 and self._silences.bit_count() == 1:
                log.warning("Telegram holds %d updates that it cannot deliver here", info.pending_update_count)
        self.hurried = hurried
        return 0.2 if hurried else 1

    async def _receive(self, request: web.Request) -> web.Response:
        given = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "")
        if not hmac.compare_digest(given.encode(errors="replace"), self._secret.encode()):
            raise web.HTTPForbidden
        try:
            update = json.loads(await request.read())
        except (ValueError, RecursionError):
            raise web.HTTPBadRequest from None
        if not isinstance(update, dict) or not isinstance(update.get("update_id"), int):
            raise web.HTTPBadRequest
        try:
            await self.intake.store([update], ordered=False)
        except UnavailableError:
            raise web.HTTPServiceUnavailable from None
        self.progress_at = self.clock.now()
        return web.Response()
