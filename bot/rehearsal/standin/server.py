"""The stand-in itself: its HTTP side, and the trouble that a test puts in its way."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from contextlib import suppress
from typing import Self

from aiohttp import web

from bot.clock import Clock
from bot.rehearsal.standin.backlog import Backlog
from bot.rehearsal.standin.calls import Call, Hang, Json, RefusedError, ServerError, TooMany, Trouble, Upload, too_many
from bot.rehearsal.standin.limits import Limits
from bot.rehearsal.standin.methods import METHODS
from bot.rehearsal.standin.people import Population

MAX_REQUEST = 50 * 2**20


class Telegram(Population):
    """A Bot API server on 127.0.0.1, for one bot.

    `limits` turns on Telegram's pace, `latency` is the seconds a request takes there and back, and `trouble` is
    asked about every call and may spoil it. `latency` and `trouble` can be changed at any time.
    With `local_folder` set it acts as a `--local` server, which names a file's path in that folder and serves none.
    """

    def __init__(self, clock: Clock | None = None, *, limits: Limits | None = None, latency: float = 0) -> None:
        super().__init__(clock, limits)
        self.latency = latency
        self.trouble: Callable[[Call], Trouble | None] | None = None
        self.calls: list[Call] = []
        self.backlog = Backlog()
        self._port = 0
        self._runner: web.AppRunner | None = None

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self._port}"

    @property
    def refused(self) -> list[Call]:
        """Every call that got an error reply, also for a blocked bot, a 429 or an unchanged message."""
        return [call for call in self.calls if call.refusal]

    @property
    def faults(self) -> list[Call]:
        """The refused calls that were the bot's own mistake. A correct bot has none."""
        return [call for call in self.calls if call.refusal and call.refusal.avoidable]

    async def __aenter__(self) -> Self:
        await self.come_online()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.go_offline()
        await self.backlog.close()

    async def come_online(self) -> None:
        """Listen, on the same port as before."""
        app = web.Application(client_max_size=MAX_REQUEST)
        app.router.add_route("*", "/bot{token}/{method}", self._serve)
        app.router.add_get("/file/bot{token}/documents/{file_id}", self._serve)
        self._runner = web.AppRunner(app, access_log=None, handler_cancellation=True, shutdown_timeout=0.01)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", self._port).start()
        self._port = self._runner.addresses[0][1]
        self.webhook.resume()

    async def go_offline(self) -> None:
        """Cut every connection and refuse new ones. People can still write; their updates wait."""
        await self.webhook.pause()
        runner, self._runner = self._runner, None
        if runner:
            await runner.cleanup()

    async def _serve(self, request: web.Request) -> web.Response:
        call = await _read(request)
        self.calls.append(call)
        response = self._respond(request, call)
        can_be_abandoned = (self.latency or self.backlog.stalled) and call.method != "getUpdates"
        return await (self.backlog.finish(response) if can_be_abandoned else response)

    async def _respond(self, request: web.Request, call: Call) -> web.Response:
        await self._travel()
        trouble = self.trouble(call) if self.trouble else None
        try:
            if request.match_info["token"] != self.token:
                raise RefusedError(401, "Unauthorized")
            if call.method not in METHODS:
                raise RefusedError(404, "Not Found")
            response = await (self._spoil(request, call, trouble) if trouble else self._answer(call))
        except RefusedError as refusal:
            call.refusal = refusal
            response = web.json_response(refusal.as_json(), status=refusal.status)
        await self._travel()
        return response

    async def _travel(self) -> None:
        if self.latency:
            await asyncio.sleep(self.latency / 2)

    async def _answer(self, call: Call) -> web.Response:
        await self.backlog.wait_turn(call)
        result = await METHODS[call.method](self, call)
        if isinstance(result, bytes):
            return web.Response(body=result)
        return web.json_response({"ok": True, "result": result})

    async def _spoil(self, request: web.Request, call: Call, trouble: Trouble) -> web.Response:
        if isinstance(trouble, TooMany):
            raise too_many(trouble.retry_after)
        if trouble.delivered:
            await self._answer(call)
        if isinstance(trouble, ServerError):
            return web.Response(status=trouble.status, text=f"<h1>{trouble.status}</h1>", content_type="text/html")
        if isinstance(trouble, Hang):
            await asyncio.sleep(trouble.seconds)
        if request.transport:
            request.transport.abort()
        return web.Response()


async def _read(request: web.Request) -> Call:
    parameters: Json = dict(request.query)
    if "file_id" in request.match_info:
        return Call("download", {"file_id": request.match_info["file_id"]})
    if request.content_type == "application/json":
        with suppress(ValueError, TypeError):
            parameters.update(await request.json())
    for name, value in (await request.post()).items():
        parameters[name] = Upload(value.filename, value.file.read()) if isinstance(value, web.FileField) else value
    return Call(request.match_info["method"], parameters)
