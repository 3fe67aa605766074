"""One try at sending a parcel, and what Telegram's answer, or its silence, means for it."""

from __future__ import annotations

import logging
import time
from collections.abc import Awaitable
from dataclasses import replace

from telegram import Bot
from telegram.constants import ChatAction
from telegram.error import BadRequest, ChatMigrated, Forbidden, InvalidToken, RetryAfter, TelegramError

from bot.channels.telegram.sending.rate_limit import Pace
from bot.channels.telegram.sending.send_one import post
from bot.channels.telegram.sending.trouble import Watch
from bot.channels.telegram.transport.api import seconds_to_wait
from bot.channels.telegram.transport.http_client import NotConnectedError, UnansweredError
from bot.rounds.messaging import delivery
from bot.rounds.messaging.delivery import MOST_FAILURES, MOST_UNANSWERED, Fate, Parcel, Report
from bot.rounds.messaging.outbox import Kind

log = logging.getLogger(__name__)

_NOT_MESSAGES = (Kind.EDIT, Kind.UNBUTTON)


def is_unreachable(error: TelegramError) -> bool:
    return isinstance(error, Forbidden) or "chat not found" in error.message.lower()


def _is_refusal(error: TelegramError) -> bool:
    return isinstance(error, BadRequest | Forbidden) or "too large" in error.message.lower()


def _is_server_error(error: TelegramError) -> bool:
    others = RetryAfter | ChatMigrated | InvalidToken | NotConnectedError | UnansweredError
    return not (_is_refusal(error) or isinstance(error, others))


async def _is_answered(probe: Awaitable[object]) -> bool:
    try:
        await probe
    except TelegramError as error:
        return _is_refusal(error) or isinstance(error, RetryAfter | ChatMigrated)
    return True


class Attempt:
    def __init__(self, bot: Bot, pace: Pace, watch: Watch, parcel: Parcel) -> None:
        self._bot, self._pace, self._watch, self._parcel = bot, pace, watch, parcel
        self.in_the_air = False  # a message has left, and its answer has not come
        self.cause = ""  # of a retry, for the log

    async def make(self) -> Report:
        parcel, chat = self._parcel, self._parcel.chat_id
        if self._watch.doubts(chat) and not await self._probe():
            self._watch.unanswered(chat)
            self.cause = "Telegram does not answer"
            return Report(parcel, Fate.RETRY)
        try:
            return Report(parcel, await self._send())
        except ChatMigrated as error:
            return Report(parcel, Fate.MOVED, error.new_chat_id)
        except TelegramError as error:
            self.cause = type(error).__name__
            return Report(parcel, self._judge(error))
        except Exception:
            log.exception("Message %d could not be composed", parcel.id)
            return Report(parcel, Fate.FAILED if chat < 0 else Fate.REFUSED)

    async def _probe(self) -> bool:
        """Showing "typing…" takes the same way as a message and leaves no copy. `getMe` never goes that far."""
        parcel = self._parcel
        return await _is_answered(self._bot.send_chat_action(parcel.chat_id, ChatAction.TYPING, parcel.thread_id))

    async def _post(self, parcel: Parcel) -> Fate:
        self.in_the_air = True
        try:
            fate = await post(self._bot, parcel)
        except Exception:
            self.in_the_air = False
            raise
        self.in_the_air = False
        if parcel.body and parcel.kind not in _NOT_MESSAGES:
            self._watch.delivered()
        return fate

    async def _post_unless_server_error(self, parcel: Parcel) -> Fate | None:
        try:
            return await self._post(parcel)
        except TelegramError as error:
            if not _is_server_error(error):
                raise
            self.cause = type(error).__name__
            return None

    async def _send(self) -> Fate:
        """A server error counts against a message only while others get through, so an outage fails none."""
        parcel = self._parcel
        if fate := await self._post_unless_server_error(parcel):
            return fate
        errors = self._watch.server_error(parcel.id, parcel.chat_id)
        if self._watch.others_get_through and await _is_answered(self._bot.get_me()):
            return Fate.SERVER_ERROR if parcel.failures + 1 < MOST_FAILURES else self._refused()
        if errors >= MOST_FAILURES and parcel.chat_id > 0 and not parcel.is_apology:
            return await self._send_something_else()
        return Fate.RETRY

    async def _send_something_else(self) -> Fate:
        """With no other message to compare it with, only another to the same chat can show whose fault it is."""
        parcel = self._parcel
        if parcel.kind == Kind.UNBUTTON:  # a stale button is refused anyway
            return Fate.SENT
        if parcel.kind == Kind.EDIT and (
            fate := await self._post_unless_server_error(replace(parcel, kind=Kind.MESSAGE))
        ):
            return fate
        apology = replace(parcel, kind=Kind.MESSAGE, body=delivery.apology(), attachment=None, parts_sent=0)
        if not await self._post_unless_server_error(apology):
            return Fate.RETRY
        if fate := await self._post_unless_server_error(parcel):  # an outage may have ended just now
            return fate
        log.error("Message %d (%s) always gets a server error, and is given up", parcel.id, parcel.kind)
        return Fate.FAILED

    def _judge(self, error: TelegramError) -> Fate:
        parcel, chat, now = self._parcel, self._parcel.chat_id, time.monotonic()
        if is_unreachable(error):
            log.info("Message %d: its chat cannot be reached", parcel.id)
            return Fate.UNREACHABLE
        if _is_refusal(error):
            return self._refused()
        if isinstance(error, UnansweredError):
            left = MOST_UNANSWERED - parcel.unanswered - 1
            self._watch.unanswered(chat, one_try_left=left == 1)
            if left <= 0:
                log.error("Message %d (%s) never got an answer, and is given up", parcel.id, parcel.kind)
            return Fate.UNANSWERED
        if isinstance(error, RetryAfter):
            # Telegram does not say which limit was met. Unless it can be this chat's own, everyone waits.
            own_limit = chat < 0 or parcel.kind in _NOT_MESSAGES or self._pace.is_chatty(chat, now)
            self._pace.hold(now + seconds_to_wait(error), chat if own_limit else None)
            return Fate.THROTTLED
        return Fate.RETRY

    def _refused(self) -> Fate:
        """A group has more ways to refuse than anyone has listed, so its words do not matter."""
        parcel = self._parcel
        if parcel.chat_id < 0:
            log.warning("Message %d (%s) was refused by its group", parcel.id, parcel.kind)
            return Fate.UNREACHABLE
        log.error("Message %d (%s) was refused by Telegram", parcel.id, parcel.kind)
        return Fate.REFUSED
