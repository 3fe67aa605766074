"""Sends one parcel, as one request."""

from __future__ import annotations

from telegram import Bot, BotCommandScopeChat, InlineKeyboardMarkup, InputFile, LinkPreviewOptions
from telegram.error import BadRequest

from bot.channels.telegram import render
from bot.channels.telegram.sending.markup import keyboard
from bot.channels.telegram.transport.api import menu_entries
from bot.rounds.core.messages import Message
from bot.rounds.messaging.delivery import OutgoingMessage, SendStatus
from bot.rounds.messaging.outbox import Kind
from bot.texts import Catalogue, catalogue

_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


async def post(bot: Bot, outgoing: OutgoingMessage) -> SendStatus:
    """A long message takes one call for each part."""
    chat, body, words = outgoing.chat_id, outgoing.body, catalogue(outgoing.language)
    if outgoing.kind == Kind.MENU:
        await bot.set_my_commands(menu_entries(body["commands"], outgoing.language), BotCommandScopeChat(chat))
    elif outgoing.kind == Kind.UNBUTTON:
        await _unbutton(bot, outgoing)
    elif outgoing.attachment is not None:
        caption = render.parts(Message.from_json(body), words, render.MAX_CAPTION_LENGTH)[0]
        send = bot.send_photo if outgoing.kind == Kind.PICTURE else bot.send_document
        file = InputFile(outgoing.attachment, body["name"])
        await send(chat, file, caption=caption, parse_mode="HTML", message_thread_id=outgoing.thread_id)
    elif body:  # a result is empty if its reader has left the round since
        return await _send_text(bot, outgoing, Message.from_json(body), words)
    return SendStatus.SENT


async def _send_text(bot: Bot, outgoing: OutgoingMessage, message: Message, words: Catalogue) -> SendStatus:
    parts = render.parts(message, words)
    at = min(outgoing.parts_sent, len(parts) - 1)
    last = at == len(parts) - 1
    markup = keyboard(message, words) if last else None
    if not (outgoing.kind == Kind.EDIT and at == 0 and await _edit(bot, outgoing, parts[0], markup)):
        await bot.send_message(
            outgoing.chat_id,
            parts[at],
            "HTML",
            reply_markup=markup,
            link_preview_options=_NO_PREVIEW,
            message_thread_id=outgoing.thread_id,
        )
    return SendStatus.SENT if last else SendStatus.PART_SENT


async def _edit(bot: Bot, outgoing: OutgoingMessage, text: str, markup: InlineKeyboardMarkup | None) -> bool:
    """False if the message is gone or too old to edit, so that a new one must take its place."""
    try:
        await bot.edit_message_text(
            text,
            outgoing.chat_id,
            outgoing.body["message_id"],
            parse_mode="HTML",
            reply_markup=markup,
            link_preview_options=_NO_PREVIEW,
        )
    except BadRequest as error:
        return "not modified" in error.message
    return True


async def _unbutton(bot: Bot, outgoing: OutgoingMessage) -> None:
    try:
        await bot.edit_message_reply_markup(outgoing.chat_id, outgoing.body["message_id"])
    except BadRequest:  # deleted, or bare already
        return
