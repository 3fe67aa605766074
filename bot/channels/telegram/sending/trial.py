"""Tries the real service: sends one chat the samples, by the bot's own sending code, and notes what is refused.

It takes no update and touches no database, so it is safe beside a running bot.
"""

from __future__ import annotations

import asyncio
import json
from collections.abc import AsyncIterator, Awaitable
from contextlib import suppress
from dataclasses import dataclass, replace
from http import HTTPStatus
from typing import Any

from telegram import BotCommandScopeChat
from telegram.error import TelegramError
from telegram.request import RequestData

from bot.channels.telegram import actions, handlers  # noqa: F401  (the handlers register the commands)
from bot.channels.telegram.addresses import CHANNEL
from bot.channels.telegram.sending import samples, send_one
from bot.channels.telegram.transport.api import Bot, download, make_bot
from bot.channels.telegram.transport.http_client import AiohttpRequest
from bot.rounds.core.context import Destination
from bot.rounds.core.messages import Message
from bot.rounds.messaging.bodies import Body, EditBody, FileBody, Kind, MenuBody, MessageBody, UnbuttonBody
from bot.rounds.messaging.delivery import OutgoingMessage, SendStatus
from bot.settings import Settings
from bot.sheets import MAX_UPLOAD

PAUSE_SECONDS = 1.1  # a chat takes one message a second
_GROUP_SLOWDOWN = 3
_LONGEST_WAIT, _TRIES = 30, 3  # for a 429


@dataclass(frozen=True)
class Attempt:
    what: str
    refusal: str = ""
    skipped: str = ""  # why it was not tried


async def attempts(settings: Settings, chat_id: int) -> AsyncIterator[Attempt]:
    root = settings.api_url.rstrip("/")
    http = _RecordingRequest(root, PAUSE_SECONDS * (_GROUP_SLOWDOWN if chat_id < 0 else 1))
    bot = Bot(make_bot(settings).token, f"{root}/bot", f"{root}/file/bot", request=http, get_updates_request=http)
    try:
        async for attempt in _Trial(bot, http, chat_id).run():
            yield replace(attempt, refusal=attempt.refusal.replace(settings.token, "TOKEN"))
    finally:
        await bot.shutdown()


class _RecordingRequest(AiohttpRequest):
    """Keeps the pace, and keeps Telegram's own answers: `post` returns none, and makes up for some refusals."""

    def __init__(self, root: str, pause: float) -> None:
        super().__init__(root)
        self._pause = pause
        self.refusals: list[str] = []
        self.result: Any = None

    async def do_request(
        self, url: str, method: str, request_data: RequestData | None = None, *args: Any, **timeouts: Any
    ) -> tuple[int, bytes]:
        if request_data and "chat_id" in request_data.parameters:
            await asyncio.sleep(self._pause)
        for tries_left in reversed(range(_TRIES)):
            status, content = await super().do_request(url, method, request_data, *args, **timeouts)
            answer = _as_object(content)
            wait = answer.get("parameters", {}).get("retry_after")
            if wait is None or wait > _LONGEST_WAIT or not tries_left:
                break
            await asyncio.sleep(wait)
        self.result = answer.get("result")
        if status != HTTPStatus.OK:
            self.refusals.append(f"{status} {answer.get('description', 'with no reason given')}")
        return status, content


def _as_object(content: bytes) -> dict[str, Any]:
    with suppress(ValueError):
        if isinstance(answer := json.loads(content), dict):
            return answer
    return {}


class _Trial:
    def __init__(self, bot: Bot, http: _RecordingRequest, chat_id: int) -> None:
        self._bot, self._http, self._chat_id = bot, http, chat_id

    async def run(self) -> AsyncIterator[Attempt]:
        if (start := await self._attempt("Reaching Telegram", self._bot.initialize())).refusal:
            yield start
            return
        for what, message in samples.texts(self._bot.username).items():
            attempt = await self._say(what, message)
            if any(words in attempt.refusal for words in ('"403 ', "chat not found")):
                advice = (
                    f"A bot cannot write first: check the id {self._chat_id}, open https://t.me/{self._bot.username} "
                    "from that account, press Start, and try again."
                )
                yield replace(attempt, refusal=f"{attempt.refusal} {advice}")
                return
            yield attempt
        yield await self._say("The largest keyboard", samples.keyboard())
        for part in (self._edits, self._files, self._menu):
            async for attempt in part():
                yield attempt

    async def _edits(self) -> AsyncIterator[Attempt]:
        first = await self._say("A message with a button", samples.to_edit("To be edited.", "First"))
        sent = self._http.result
        yield first
        if first.refusal:
            yield Attempt("Edits", skipped="there is no message to edit")
            return
        target = sent["message_id"]
        for what, label in (("An edit of its text", "First"), ("An edit of its buttons", "Second")):
            yield await self._send(what, Kind.EDIT, EditBody.of(samples.to_edit("Edited.", label), message_id=target))
        yield await self._send("Removing its buttons", Kind.UNBUTTON, UnbuttonBody(message_id=target))

    async def _files(self) -> AsyncIterator[Attempt]:
        arrived = None
        for file in await asyncio.to_thread(samples.attachments):
            attempt = await self._send(file.what, file.kind, FileBody.of(file.caption, name=file.name), file.content)
            if not (attempt.refusal or arrived) and "document" in self._http.result:
                arrived = self._http.result["document"]["file_id"], file.content
            yield attempt
        what = "Downloading a file"
        yield await self._attempt(what, self._fetch(*arrived)) if arrived else Attempt(what, skipped="none was sent")

    async def _fetch(self, file_id: str, content: bytes) -> None:
        if await download(self._bot, file_id, MAX_UPLOAD) != content:
            raise TelegramError("The file differs from the one that was sent")

    async def _menu(self) -> AsyncIterator[Attempt]:
        what, scope = "A command menu", BotCommandScopeChat(self._chat_id)
        try:
            before = await self._bot.get_my_commands(scope)
        except TelegramError:
            yield Attempt(what, skipped="the present one could not be read, to be put back")
            return
        attempt = await self._send(what, Kind.MENU, MenuBody(commands=[action.name for action in actions.commands()]))
        if self._http.refusals:  # unlike a send that got no answer, it has changed nothing
            yield attempt
            return
        undo = self._bot.set_my_commands(before, scope) if before else self._bot.delete_my_commands(scope)
        undone = await self._attempt("Putting the menu back", undo)
        yield attempt
        yield undone

    async def _say(self, what: str, message: Message) -> Attempt:
        return await self._send(what, Kind.MESSAGE, MessageBody.of(message))

    async def _send(self, what: str, kind: Kind, body: Body, attachment: bytes | None = None) -> Attempt:
        async def every_part(outgoing: OutgoingMessage) -> None:
            while await send_one.post(self._bot, outgoing) == SendStatus.PART_SENT:
                outgoing = replace(outgoing, parts_sent=outgoing.parts_sent + 1)

        return await self._attempt(
            what,
            every_part(OutgoingMessage(0, Destination(CHANNEL, str(self._chat_id)), kind, body, attachment=attachment)),
        )

    async def _attempt(self, what: str, call: Awaitable[object]) -> Attempt:
        self._http.refusals.clear()
        try:
            await call
        except TelegramError as error:
            if not self._http.refusals:
                return Attempt(what, f"Failed ({type(error).__name__}: {error.message}).")
        refusals = self._http.refusals
        return Attempt(what, f'Telegram answered "{refusals[0]}".' if refusals else "")
