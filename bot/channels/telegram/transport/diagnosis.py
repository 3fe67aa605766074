"""What Telegram says about this bot. Asking takes no update and disturbs no running instance."""

from __future__ import annotations

from dataclasses import dataclass

from telegram.error import InvalidToken, TelegramError

from bot.channels.telegram.transport.api import WRONG_TOKEN, make_bot
from bot.errors import SetupError
from bot.settings import Settings


@dataclass(frozen=True)
class BotStatus:
    username: str
    webhook_url: str
    pending: int
    last_error: str


async def bot_status(settings: Settings) -> BotStatus:
    bot = make_bot(settings)
    try:
        await bot.initialize()
        info = await bot.get_webhook_info()
        return BotStatus(bot.username, info.url, info.pending_update_count, info.last_error_message or "")
    except InvalidToken:
        raise SetupError(WRONG_TOKEN) from None
    except (TelegramError, LookupError, TypeError) as error:  # the last two: a server that is not a Bot API
        raise SetupError(
            f"Telegram did not answer ({type(error).__name__}), so the token and the webhook were not checked. "
            "Check the network, any firewall or proxy, and LABMATCH_API_URL."
        ) from None
    finally:
        await bot.shutdown()


async def username(settings: Settings) -> str | None:
    """None without a token that works, or without an answer."""
    try:
        bot = make_bot(settings)
    except SetupError:
        return None
    try:
        await bot.initialize()
        return bot.username
    except (TelegramError, LookupError, TypeError):
        return None
    finally:
        await bot.shutdown()
