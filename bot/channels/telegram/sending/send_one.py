"""Sends one parcel, as one request."""

from __future__ import annotations

from telegram import Bot, BotCommandScopeChat, InlineKeyboardMarkup, InputFile, LinkPreviewOptions
from telegram.error import BadRequest

from bot.channels.telegram import render
from bot.channels.telegram.sending.markup import keyboard
from bot.channels.telegram.transport.api import menu_entries
from bot.rounds.core.messages import Message
from bot.rounds.messaging.delivery import Fate, Parcel
from bot.rounds.messaging.outbox import Kind
from bot.texts import Catalogue, catalogue

_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


async def post(bot: Bot, parcel: Parcel) -> Fate:
    """A long message takes one call for each part."""
    chat, body, words = parcel.chat_id, parcel.body, catalogue(parcel.language)
    if parcel.kind == Kind.MENU:
        await bot.set_my_commands(menu_entries(body["commands"], parcel.language), BotCommandScopeChat(chat))
    elif parcel.kind == Kind.UNBUTTON:
        await _unbutton(bot, parcel)
    elif parcel.attachment is not None:
        caption = render.parts(Message.from_json(body), words, render.MOST_CAPTION)[0]
        send = bot.send_photo if parcel.kind == Kind.PICTURE else bot.send_document
        file = InputFile(parcel.attachment, body["name"])
        await send(chat, file, caption=caption, parse_mode="HTML", message_thread_id=parcel.thread_id)
    elif body:  # a result is empty if its reader has left the round since
        return await _send_text(bot, parcel, Message.from_json(body), words)
    return Fate.SENT


async def _send_text(bot: Bot, parcel: Parcel, message: Message, words: Catalogue) -> Fate:
    parts = render.parts(message, words)
    at = min(parcel.parts_sent, len(parts) - 1)
    last = at == len(parts) - 1
    markup = keyboard(message, words) if last else None
    if not (parcel.kind == Kind.EDIT and at == 0 and await _edit(bot, parcel, parts[0], markup)):
        await bot.send_message(
            parcel.chat_id,
            parts[at],
            "HTML",
            reply_markup=markup,
            link_preview_options=_NO_PREVIEW,
            message_thread_id=parcel.thread_id,
        )
    return Fate.SENT if last else Fate.PART_SENT


async def _edit(bot: Bot, parcel: Parcel, text: str, markup: InlineKeyboardMarkup | None) -> bool:
    """False if the message is gone or too old to edit, so that a new one must take its place."""
    try:
        await bot.edit_message_text(
            text,
            parcel.chat_id,
            parcel.body["message_id"],
            parse_mode="HTML",
            reply_markup=markup,
            link_preview_options=_NO_PREVIEW,
        )
    except BadRequest as error:
        return "not modified" in error.message
    return True


async def _unbutton(bot: Bot, parcel: Parcel) -> None:
    try:
        await bot.edit_message_reply_markup(parcel.chat_id, parcel.body["message_id"])
    except BadRequest:  # deleted, or bare already
        return
