"""What people do in Telegram. Every action returns at once; the bot sees it when it next takes updates."""

from __future__ import annotations

import secrets
from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING

from bot.rehearsal.standin.calls import Json, RefusedError
from bot.rehearsal.standin.chats import Chat, Message
from bot.rehearsal.standin.markup import Formatted, typed

if TYPE_CHECKING:
    from bot.rehearsal.standin.server import Telegram

ANONYMOUS_ADMIN = {"id": 1087968824, "is_bot": True, "first_name": "Group", "username": "GroupAnonymousBot"}


@dataclass(frozen=True)
class Press:
    person: Person
    message: Message
    at: datetime


class Person(Chat):
    """A Telegram account, and its private chat with the bot."""

    def __init__(self, telegram: Telegram, chat_id: int, name: str, language: str | None) -> None:
        super().__init__(telegram, chat_id, name)
        self.language = language
        self.started = self.blocked = self.deactivated = False

    @property
    def user(self) -> Json:
        language = {"language_code": self.language} if self.language else {}
        return {"id": self.id, "is_bot": False, "first_name": self.name} | language

    @property
    def menu(self) -> dict[str, str]:
        """The command menu: each command, without its slash, and its description."""
        return self.telegram.menus.shown(self.id, "all_private_chats", self.language)

    def say(self, text: str) -> Message:
        return self._send(self.post(self.user, typed(text)))

    def upload(self, name: str | None, content: bytes, caption: str = "") -> Message:
        return self._send(self.post(self.user, typed(caption), "document", content, name))

    def photo(self, content: bytes = b"made-up picture", caption: str = "") -> Message:
        return self._send(self.post(self.user, typed(caption), "photo", content))

    def sticker(self) -> Message:
        return self._send(self.post(self.user, Formatted(), "sticker", b"made-up sticker"))

    def edit(self, message: Message, text: str) -> None:
        message.content, message.edited = typed(text), self.telegram.clock.now()
        self.telegram.updates.add("edited_message", message.as_json(), self.id)
        self.telegram.changes.notify()

    def press(self, message: Message, label: str) -> None:
        """Press a button by its label, or by a part that only one label has."""
        data = message.button(label).data
        if data is None:
            raise LookupError(f"{label!r} is a link, and pressing it tells the bot nothing")
        self.press_data(message, data)

    def press_data(self, message: Message, data: str) -> None:
        """Send any callback data, as a stale or modified client can."""
        query_id = str(secrets.randbits(62))
        self.telegram.presses[query_id] = Press(self, message, self.telegram.clock.now())
        query = {"id": query_id, "from": self.user, "chat_instance": str(message.chat.id), "data": data}
        self.telegram.updates.add("callback_query", query | {"message": message.as_json()}, self.id)

    def block(self) -> None:
        self.blocked = True
        _change_membership(self, self, "member", "kicked")

    def unblock(self) -> None:
        self.blocked = False
        _change_membership(self, self, "kicked", "member")

    def as_json(self) -> Json:
        return {"id": self.id, "type": "private", "first_name": self.name}

    def check_reachable(self, chat_id: int) -> None:
        if self.deactivated:
            raise RefusedError(403, "Forbidden: user is deactivated", avoidable=False)
        if self.blocked:
            raise RefusedError(403, "Forbidden: bot was blocked by the user", avoidable=False)
        if not self.started:
            raise RefusedError(403, "Forbidden: bot can't initiate conversation with a user")

    def _send(self, message: Message) -> Message:
        self.started = True
        self.telegram.updates.add("message", message.as_json(), self.id)
        return message


class Group(Chat):
    """A group that the bot is in, with privacy mode on: of what is said there, it hears only commands."""

    def __init__(self, telegram: Telegram, chat_id: int, name: str) -> None:
        super().__init__(telegram, chat_id, name)
        self.kicked = False
        self._type = "group"

    @property
    def menu(self) -> dict[str, str]:
        return self.telegram.menus.shown(self.id, "all_group_chats", None)

    def say(self, person: Person, text: str, *, anonymous: bool = False) -> Message:
        message = self.post(ANONYMOUS_ADMIN if anonymous else person.user, typed(text))
        if message.text.startswith("/") and not self.kicked:
            addressee = message.text.split()[0].partition("@")[2].lower()
            if addressee in ("", self.telegram.username):
                as_group = {"sender_chat": self.as_json()} if anonymous else {}
                self.telegram.updates.add("message", message.as_json() | as_group, self.id)
        return message

    def migrate(self, *, announce: bool = True) -> None:
        """Become a supergroup, under a new id. Without `announce`, the bot finds out only when it next writes."""
        old = self.as_json()
        self.id, self._type = self.id - 1_000_000_000_000, "supergroup"
        self.telegram.chats[self.id] = self
        if announce:
            self._announce(old, migrate_to_chat_id=self.id)
            self._announce(self.as_json(), migrate_from_chat_id=old["id"])

    def kick_bot(self, by: Person) -> None:
        self.kicked = True
        _change_membership(self, by, "member", "kicked")

    def add_bot(self, by: Person) -> None:
        self.kicked = False
        _change_membership(self, by, "left", "member")

    def as_json(self) -> Json:
        return {"id": self.id, "type": self._type, "title": self.name}

    def check_reachable(self, chat_id: int) -> None:
        if chat_id != self.id:
            reason = "Bad Request: group chat was upgraded to a supergroup chat"
            raise RefusedError(400, reason, avoidable=False, migrate_to_chat_id=self.id)
        if self.kicked:
            raise RefusedError(403, f"Forbidden: bot was kicked from the {self._type} chat", avoidable=False)

    def _announce(self, chat: Json, **news: int) -> None:
        date = int(self.telegram.clock.now().timestamp())
        message = {"message_id": next(self._ids), "from": ANONYMOUS_ADMIN, "chat": chat, "date": date}
        self.telegram.updates.add("message", message | news, chat["id"])


def _change_membership(chat: Chat, by: Person, old: str, new: str) -> None:
    def member(status: str) -> Json:
        return {"user": chat.telegram.bot, "status": status} | ({"until_date": 0} if status == "kicked" else {})

    change = {"chat": chat.as_json(), "from": by.user, "date": int(chat.telegram.clock.now().timestamp())}
    members = {"old_chat_member": member(old), "new_chat_member": member(new)}
    chat.telegram.updates.add("my_chat_member", change | members, chat.id)
