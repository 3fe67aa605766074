"""The connection to the Bot API, and the calls that are not sending messages."""

from __future__ import annotations

import asyncio
import itertools
import logging
from collections.abc import Awaitable, Callable
from datetime import timedelta
from typing import Any, TypeVar

import telegram
from telegram import BotCommand
from telegram.error import BadRequest, InvalidToken, RetryAfter, TelegramError

from bot.chat.transport.wire import PATIENCE_SECONDS, Wire
from bot.errors import SetupError
from bot.loop import backoff
from bot.settings import Settings
from bot.texts import DEFAULT_LANGUAGE, Text, catalogue, languages

log = logging.getLogger(__name__)
T = TypeVar("T")

UPDATE_KINDS = ("message", "edited_message", "callback_query", "my_chat_member")
NO_TOKEN = (
    "LABMATCH_TOKEN is not set. Ask @BotFather in Telegram for a token (/newbot), and put LABMATCH_TOKEN=... in the "
    "environment or in a .env file here. To try labmatch without one, run: labmatch rehearse"
)
WRONG_TOKEN = "Telegram does not accept LABMATCH_TOKEN. Copy it again from @BotFather (/mybots, then API Token)."


class Bot(telegram.Bot):
    __slots__ = ()

    async def raw_updates(self, offset: int | None, most: int, wait: int) -> list[dict[str, Any]]:
        """`get_updates` reads a whole batch or none of it, so one update in a new shape would block all the others."""
        asked = {"offset": offset, "limit": most, "timeout": wait, "allowed_updates": UPDATE_KINDS}
        updates: list[dict[str, Any]] = await self._post("getUpdates", asked, read_timeout=wait + PATIENCE_SECONDS)
        return updates


def make_bot(settings: Settings) -> Bot:
    if not settings.token:
        raise SetupError(NO_TOKEN)
    if not (settings.token.isascii() and settings.token.replace(":", "").replace("-", "").replace("_", "").isalnum()):
        raise SetupError(WRONG_TOKEN)
    root = settings.api_url.rstrip("/")
    wire = Wire(root)
    return Bot(settings.token, f"{root}/bot", f"{root}/file/bot", request=wire, get_updates_request=wire)


def pause_after(error: TelegramError, failures: int, most: float = 30) -> float:
    return seconds_to_wait(error) if isinstance(error, RetryAfter) else backoff(failures, most)


def seconds_to_wait(error: RetryAfter) -> float:
    wait = error._retry_after  # the public attribute warns on every use
    return wait.total_seconds() if isinstance(wait, timedelta) else float(wait)


async def patiently(what: str, call: Callable[[], Awaitable[T]]) -> T:
    """For start-up: wait out a lost network or a busy server, however long it takes."""
    for failures in itertools.count(1):
        try:
            return await call()
        except InvalidToken:
            raise SetupError(WRONG_TOKEN) from None
        except BadRequest as error:
            raise SetupError(f"Telegram refused to {what}: {error.message}") from None
        except TelegramError as error:
            log.warning("Could not %s (%s); trying again", what, type(error).__name__)
            await asyncio.sleep(pause_after(error, failures, most=10))
    raise AssertionError


def menu_entries(commands: list[str], language: str | None) -> list[BotCommand]:
    words = catalogue(language)
    return [BotCommand(name, words.plain(Text(f"command-{name}"))) for name in commands]


async def set_default_menus(bot: Bot, commands: list[str]) -> None:
    """The menu of someone who has no role yet. It is a nicety, so a failure waits for the next start."""
    try:
        for language in languages():
            code = None if language == DEFAULT_LANGUAGE else language
            await bot.set_my_commands(menu_entries(commands, language), language_code=code)
    except TelegramError as error:
        log.warning("The command menu could not be set (%s)", type(error).__name__)


async def download(bot: Bot, file_id: str, most: int) -> bytes | None:
    """The file's content; None if it is larger than `most` bytes, or than Telegram hands to bots."""
    try:
        file = await bot.get_file(file_id)
    except BadRequest as error:
        if "too big" in error.message.lower():
            return None
        raise
    if (file.file_size or 0) > most:
        return None
    content = bytes(await file.download_as_bytearray())
    return content if len(content) <= most else None
