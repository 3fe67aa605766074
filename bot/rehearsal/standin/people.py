"""What people do in Telegram. Every action returns at once; the bot sees it when it next takes updates."""

from __future__ import annotations

import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from bot.clock import Clock
from bot.rehearsal.standin import clients
from bot.rehearsal.standin.calls import Json, RefusedError, bad_request
from bot.rehearsal.standin.chats import Chat, Message
from bot.rehearsal.standin.clients import Client
from bot.rehearsal.standin.limits import Limits
from bot.rehearsal.standin.markup import Formatted, typed
from bot.rehearsal.standin.service import Service

FIRST_CHAT_ID = 5_000_000_001  # past 32 bits, as real ids are
ANONYMOUS_ADMIN = {"id": 1087968824, "is_bot": True, "first_name": "Group", "username": "GroupAnonymousBot"}
ADMIN_RIGHTS = (
    "is_anonymous",
    *(f"can_{right}" for right in ("be_edited", "change_info", "delete_messages", "invite_users", "manage_chat")),
    *(f"can_{right}" for right in ("manage_video_chats", "promote_members", "restrict_members")),
    *(f"can_{verb}_stories" for verb in ("post", "edit", "delete")),
)


@dataclass(frozen=True)
class Press:
    person: Person
    message: Message
    at: datetime


class Population(Service):
    """The service, with its people and groups."""

    def __init__(self, clock: Clock | None, limits: Limits | None) -> None:
        super().__init__(clock, limits)
        self.chats: dict[int, Chat] = {}
        self.presses: dict[str, Press] = {}  # those not yet answered

    def person(
        self, name: str, language: str | None = "en", *, user_id: int | None = None, client: Client = "android"
    ) -> Person:
        person = Person(self, user_id or FIRST_CHAT_ID + len(self.chats), name, language, client)
        self.chats[person.id] = person
        return person

    def group(self, name: str, *, forum: bool = False) -> Group:
        group = Group(self, -FIRST_CHAT_ID - len(self.chats), name, forum)
        self.chats[group.id] = group
        return group


class Person(Chat):
    """A Telegram account, and its private chat with the bot."""

    telegram: Population

    def __init__(
        self, telegram: Population, chat_id: int, name: str, language: str | None, client: Client = "android"
    ) -> None:
        super().__init__(telegram, chat_id, name)
        self.language, self.client = language, client
        self.username: str | None = None
        self.started = self.blocked = self.deactivated = False

    @property
    def user(self) -> Json:
        optional = {"language_code": self.language, "username": self.username}
        return {"id": self.id, "is_bot": False, "first_name": self.name} | {k: v for k, v in optional.items() if v}

    @property
    def menu(self) -> dict[str, str]:
        """The command menu: each command, without its slash, and its description."""
        return self.telegram.menus.shown(self.id, "all_private_chats", self.language)

    def say(self, text: str) -> Message:
        """A text too long for one message goes as several. Returns the first."""
        sent = [self._send(self.post(self.user, typed(part))) for part in clients.messages(text, self.client)]
        return sent[0]

    def open_link(self, link: str) -> Message:
        """Follow a `?start=` link. A code that Telegram does not allow is left out."""
        code = link.partition("?start=")[2]
        return self.say(f"/start {code}" if re.fullmatch(r"[A-Za-z0-9_-]{1,64}", code) else "/start")

    def upload(self, name: str | None, content: bytes, caption: str = "", *, sized: bool = True) -> Message:
        message = self.post(self.user, self.typed(caption), "document", content, name)
        message.sized = sized
        return self._send(message)

    def upload_several(self, files: Mapping[str, bytes], caption: str = "", *, on_last: bool = False) -> list[Message]:
        """An album: a message for each file, with the caption on the first or on the last."""
        album, sent = str(secrets.randbits(62)), []
        for at, (name, content) in enumerate(files.items()):
            captioned = at == (len(files) - 1 if on_last else 0)
            message = self.post(self.user, self.typed(caption if captioned else ""), "document", content, name)
            message.album = album
            sent.append(self._send(message))
        return sent

    def photo(self, content: bytes = b"made-up picture", caption: str = "") -> Message:
        return self._send(self.post(self.user, self.typed(caption), "photo", content))

    def typed(self, text: str) -> Formatted:
        return typed(clients.spaced(text, self.client))

    def sticker(self) -> Message:
        return self._send(self.post(self.user, Formatted(), "sticker", b"made-up sticker"))

    def edit(self, message: Message, text: str) -> None:
        message.content, message.edited = self.typed(text), self.telegram.clock.now()
        self.telegram.updates.add("edited_message", message.as_json(), self.id)
        self.telegram.changes.notify()

    def react(self, message: Message, *, dated: bool = True) -> None:
        """React to one's own message. The bot hears of an edit that changed nothing, with or without a date."""
        date = {"edit_date": int(self.telegram.clock.now().timestamp())} if dated else {}
        self.telegram.updates.add("edited_message", message.as_json() | date, self.id)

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

    telegram: Population

    def __init__(self, telegram: Population, chat_id: int, name: str, forum: bool = False) -> None:
        super().__init__(telegram, chat_id, name)
        self.kicked = False
        self.refusal: str | None = None  # the words of a 400 for whatever the bot sends, such as CHAT_RESTRICTED
        self.hears_bare_commands = True  # Telegram promises only those that name the bot
        self.closed_topics: set[int | None] = set()  # None is General
        self.topics: set[int] = set()
        self._forum, self._type = forum, "supergroup" if forum else "group"

    @property
    def menu(self) -> dict[str, str]:
        return self.telegram.menus.shown(self.id, "all_group_chats", None)

    def new_topic(self) -> int:
        self.topics.add(topic := next(self._ids))
        return topic

    def say(
        self,
        person: Person,
        text: str,
        *,
        anonymous: bool = False,
        topic: int | None = None,
        reply_to: Message | None = None,
    ) -> Message:
        """A reply outside any topic has a `message_thread_id` too, to which nothing can be sent."""
        message = self.post(ANONYMOUS_ADMIN if anonymous else person.user, person.typed(text))
        message.topic = topic
        if message.text.startswith("/") and not self.kicked:
            addressee = message.text.split()[0].partition("@")[2].lower()
            if addressee == self.telegram.username or (not addressee and self.hears_bare_commands):
                extra: Json = {"sender_chat": self.as_json()} if anonymous else {}
                if reply_to:
                    extra |= {"reply_to_message": reply_to.as_json(), "message_thread_id": topic or reply_to.id}
                self.telegram.updates.add("message", message.as_json() | extra, self.id)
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

    def add_bot(self, by: Person, *, by_link: bool = False) -> None:
        """A link that adds the bot also sends it /start."""
        self.kicked = False
        _change_membership(self, by, "left", "member")
        if by_link:
            self.say(by, f"/start@{self.telegram.username}")

    def promote_bot(self, by: Person) -> None:
        _change_membership(self, by, "member", "administrator")

    def as_json(self) -> Json:
        return {"id": self.id, "type": self._type, "title": self.name} | ({"is_forum": True} if self._forum else {})

    def check_reachable(self, chat_id: int) -> None:
        if chat_id != self.id:
            reason = "Bad Request: group chat was upgraded to a supergroup chat"
            raise RefusedError(400, reason, avoidable=False, migrate_to_chat_id=self.id)
        if self.kicked:
            raise RefusedError(403, f"Forbidden: bot was kicked from the {self._type} chat", avoidable=False)
        if self.refusal:
            raise bad_request(self.refusal, avoidable=False)

    def check_topic(self, topic: int | None) -> None:
        if topic and topic not in self.topics:  # in a forum, it may have been deleted
            raise bad_request("message thread not found", avoidable=not self._forum)
        if topic in self.closed_topics:
            raise bad_request("TOPIC_CLOSED", avoidable=False)

    def _announce(self, chat: Json, **news: int) -> None:
        date = int(self.telegram.clock.now().timestamp())
        message = {"message_id": next(self._ids), "from": ANONYMOUS_ADMIN, "chat": chat, "date": date}
        self.telegram.updates.add("message", message | news, chat["id"])


def _change_membership(chat: Chat, by: Person, old: str, new: str) -> None:
    def member(status: str) -> Json:
        details: dict[str, Json] = {"kicked": {"until_date": 0}, "administrator": dict.fromkeys(ADMIN_RIGHTS, False)}
        return {"user": chat.telegram.bot, "status": status} | details.get(status, {})

    change = {"chat": chat.as_json(), "from": by.user, "date": int(chat.telegram.clock.now().timestamp())}
    members = {"old_chat_member": member(old), "new_chat_member": member(new)}
    chat.telegram.updates.add("my_chat_member", change | members, chat.id)
