"""Telegram's chats as the core's addresses. An address is a chat's id, as text."""

from __future__ import annotations

from bot.rounds.core.context import Destination

CHANNEL = "telegram"


def group(chat_id: int) -> Destination:
    return Destination(CHANNEL, str(chat_id))


def chat_id(to: Destination) -> int:
    return int(to.address)
