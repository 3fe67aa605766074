"""A chat as its reader sees it: the messages that stand now, and everything the bot did in it."""

from __future__ import annotations

import itertools
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from bot.rehearsal.standin.calls import Json, bad_request
from bot.rehearsal.standin.changes import Changes
from bot.rehearsal.standin.keyboards import Button, Keyboard
from bot.rehearsal.standin.markup import Formatted
from bot.rehearsal.standin.service import Service

Kind = Literal["text", "document", "photo", "sticker"]


@dataclass(eq=False)
class Message:
    """A message. The one in `Chat.messages` changes when it is edited; the one in an `Event` does not."""

    id: int
    chat: Chat = field(repr=False)
    sender: Json = field(repr=False)
    date: datetime = field(repr=False)
    content: Formatted
    keyboard: Keyboard = field(default_factory=list)
    kind: Kind = "text"
    file: bytes | None = field(default=None, repr=False)
    file_name: str | None = None
    file_id: str = field(default="", repr=False)
    edited: datetime | None = field(default=None, repr=False)
    topic: int | None = None  # in a forum; None is General
    album: str | None = field(default=None, repr=False)
    sized: bool = field(default=True, repr=False)  # whether the bot is told the file's size

    @property
    def from_bot(self) -> bool:
        return self.sender is self.chat.telegram.bot

    @property
    def text(self) -> str:
        """The text or the caption, without markup."""
        return self.content.text

    @property
    def html(self) -> str:
        return self.content.source

    @property
    def buttons(self) -> list[Button]:
        return [button for row in self.keyboard for button in row]

    def button(self, label: str) -> Button:
        """The button with exactly this label, or else the only one whose label contains it."""
        found = [b for b in self.buttons if b.label == label] or [b for b in self.buttons if label in b.label]
        if len(found) != 1:
            raise LookupError(f"{len(found)} buttons match {label!r} in {[b.label for b in self.buttons]}: {self.text}")
        return found[0]

    def as_json(self) -> Json:
        words, formatting = ("text", "entities") if self.kind == "text" else ("caption", "caption_entities")
        rows = [[button.as_json() for button in row] for row in self.keyboard]
        fields = {
            "message_id": self.id,
            "from": self.sender,
            "chat": self.chat.as_json(),
            "date": int(self.date.timestamp()),
            "edit_date": self.edited and int(self.edited.timestamp()),
            "message_thread_id": self.topic,
            "is_topic_message": bool(self.topic),
            "media_group_id": self.album,
            words: self.text,
            formatting: self.content.entities,
            "reply_markup": rows and {"inline_keyboard": rows},
        }
        return {name: value for name, value in fields.items() if value} | self._attachment()

    def _attachment(self) -> Json:
        file: Json = {"file_id": self.file_id, "file_unique_id": self.file_id}
        file |= {"file_size": len(self.file or b"")} if self.sized else {}
        picture = file | {"width": 512, "height": 512}
        match self.kind:
            case "document":
                return {"document": file | ({"file_name": self.file_name} if self.file_name else {})}
            case "photo":
                return {"photo": [picture]}
            case "sticker":
                return {"sticker": picture | {"type": "regular", "is_animated": False, "is_video": False}}
        return {}


@dataclass(frozen=True)
class Event:
    """Something the bot did. For an answer, `text` is the answer's and `message` is the one that was pressed."""

    kind: Literal["message", "edit", "answer"]
    text: str
    message: Message = field(repr=False)
    alert: bool = False
    at: float = field(default_factory=time.monotonic, repr=False)

    @property
    def buttons(self) -> list[Button]:
        return [] if self.kind == "answer" else self.message.buttons


class Chat(ABC):
    def __init__(self, telegram: Service, chat_id: int, name: str) -> None:
        self.telegram, self.id, self.name = telegram, chat_id, name
        self.messages: list[Message] = []  # both sides', oldest first
        self.events: list[Event] = []
        self._ids = itertools.count(1)
        self._changes = Changes()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"

    @property
    def received(self) -> list[Message]:
        """The bot's messages, as they stand now."""
        return [message for message in self.messages if message.from_bot]

    @property
    def last(self) -> Message:
        """The bot's latest message."""
        return self.received[-1]

    async def wait_for(self, wanted: Callable[[Event], object], since: int = 0, within: float = 20) -> Event:
        """The first such event from `events[since]` on."""
        if not await self._changes.until(lambda: any(map(wanted, self.events[since:])), within):
            raise TimeoutError(f"{self.name} waited in vain, and saw: {self.events[since:]}")
        return next(filter(wanted, self.events[since:]))

    def delete(self, message: Message) -> None:
        """Remove a message. Telegram does not tell the bot."""
        self.messages = [other for other in self.messages if other.id != message.id]
        self.telegram.changes.notify()

    def post(
        self, sender: Json, content: Formatted, kind: Kind = "text", file: bytes | None = None, name: str | None = None
    ) -> Message:
        message = Message(next(self._ids), self, sender, self.telegram.clock.now(), content, [], kind, file, name)
        if file is not None:
            message.file_id = f"file{len(self.telegram.files)}"
            self.telegram.files[message.file_id] = file
        self.messages.append(message)
        self.telegram.changes.notify()
        return message

    def record(self, kind: Literal["message", "edit", "answer"], text: str, on: Message, alert: bool = False) -> None:
        self.events.append(Event(kind, text, copy(on), alert))
        self._changes.notify()
        self.telegram.changes.notify()

    def check_topic(self, topic: int | None) -> None:
        """Raise what Telegram says when the bot may not write in this topic."""
        if topic:
            raise bad_request("message thread not found")

    @abstractmethod
    def as_json(self) -> Json: ...

    @abstractmethod
    def check_reachable(self, chat_id: int) -> None:
        """Raise what Telegram says when the bot may not write here."""
