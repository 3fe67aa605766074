"""Reads Telegram's updates into events."""

from __future__ import annotations

import logging
from dataclasses import replace
from datetime import datetime
from typing import Any

from telegram import Chat, ChatMember, ChatMemberUpdated, Message, Update, User
from telegram.ext.filters import StatusUpdate

from bot.channels.telegram.events import Event, EventKind
from bot.channels.telegram.traces import Trace, checksum
from bot.rounds.messaging.inbox import KEYS_KEPT, Arrival

log = logging.getLogger(__name__)


def arrival(raw: dict[str, Any], ordered: bool) -> Arrival | None:
    """None for an update that needs no answer. Where updates may arrive out of order, each keeps its number."""
    try:
        return _arrival(Update.de_json(raw), ordered)
    except Exception:  # it would never become readable, and must not hold up those behind it
        log.exception("An update could not be read, and was skipped")
        return None


def _arrival(update: Update, ordered: bool) -> Arrival | None:
    event: Event | None
    date: datetime | None = None
    if (query := update.callback_query) and query.message:
        event = _event(EventKind.PRESS, query.message.chat, query.from_user)
        event = replace(event, text=_clean(query.data), message_id=query.message.message_id, query_id=query.id)
    elif change := update.my_chat_member:
        event, date = _membership(change), change.date
    elif (edited := update.edited_message) and edited.chat.type == Chat.PRIVATE:
        event, date = _edit(edited), edited.edit_date
    elif message := update.message:
        event, date = _message(update, message), message.date
    else:
        event = None
    if event is None:
        return None
    # After an idle week update ids start afresh, so the id alone cannot tell a repeat from something new.
    key = f"{update.update_id}:{event.query_id or f'{event.message_id}:{date and date.timestamp():.0f}'}"
    event = replace(event, sequence=None if ordered else update.update_id)
    return Arrival(key, event.sender_id, date, event.to_json(), str(Trace.of(event)))


def _clean(text: str | None) -> str:
    """Without what a database cannot store."""
    return (text or "").replace("\0", "").encode(errors="replace").decode()


def _event(kind: EventKind, chat: Chat, user: User | None) -> Event:
    if user is None or user.is_bot:  # an anonymous admin, or a channel
        return Event(kind, chat.id, chat.id)
    name = " ".join(_clean(f"{user.full_name} (@{user.username})" if user.username else user.full_name).split())
    return Event(kind, chat.id, user.id, name, _clean(user.language_code))


def _membership(change: ChatMemberUpdated) -> Event | None:
    if not _is_in(change.new_chat_member):
        return _event(EventKind.LEAVE, change.chat, change.from_user)
    if change.chat.type == Chat.PRIVATE:
        return _event(EventKind.RETURN, change.chat, change.from_user)
    added = change.chat.type != Chat.CHANNEL and not _is_in(change.old_chat_member)
    return _event(EventKind.JOIN, change.chat, change.from_user) if added else None


def _is_in(member: ChatMember) -> bool:
    return member.status not in ("kicked", "left") and getattr(member, "is_member", True)


def _checksum(message: Message) -> str:
    return checksum(
        _clean(message.text or message.caption), message.document.file_unique_id if message.document else ""
    )


def _edit(message: Message) -> Event | None:
    """A reaction comes as an edit too: with no date, with nothing changed, or to a message too old to edit."""
    if message.edit_date is None or message.edit_date - message.date > KEYS_KEPT:
        return None
    event = _event(EventKind.EDIT, message.chat, message.from_user)
    return replace(event, message_id=message.message_id, checksum=_checksum(message))


def _message(update: Update, message: Message) -> Event | None:
    chat, text = message.chat, _clean(message.text or message.caption)
    if message.migrate_to_chat_id:
        return Event(EventKind.MOVE, chat.id, chat.id, new_chat_id=message.migrate_to_chat_id)
    if message.migrate_from_chat_id:
        return Event(EventKind.MOVE, message.migrate_from_chat_id, chat.id, new_chat_id=chat.id)
    if StatusUpdate.ALL.check_update(update) or (chat.type != Chat.PRIVATE and not text.startswith("/")):
        return None
    event = replace(
        _event(EventKind.TEXT, chat, message.from_user),
        text=text,
        message_id=message.message_id,
        chat_name=" ".join(_clean(chat.title).split()),
        thread_id=message.message_thread_id if message.is_topic_message else None,  # any reply has a thread
        checksum=_checksum(message),
    )
    if (document := message.document) and not message.animation:
        album = _clean(message.media_group_id)
        file = {"id": document.file_id, "name": _clean(document.file_name)[-200:], "size": document.file_size or 0}
        return replace(event, kind=EventKind.DOCUMENT, file=file, album="" if event.in_group else album)
    if message.text is None:
        return replace(event, kind=EventKind.PHOTO if message.photo else EventKind.OTHER)
    return event
