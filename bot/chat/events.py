"""What happened in a chat, reduced to what the bot needs and in the form that the inbox keeps."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any


class Happening(StrEnum):
    TEXT = "text"
    DOCUMENT = "document"
    PHOTO = "photo"
    OTHER = "other"  # a sticker, a voice message, ...
    EDIT = "edit"
    PRESS = "press"
    RETURN = "return"  # unblocked the bot
    LEAVE = "leave"  # blocked the bot, or removed it from a group
    MOVE = "move"  # the group has a new id
    FLOOD = "flood"


@dataclass(frozen=True)
class Event:
    kind: str
    chat_id: int
    sender_id: int  # the chat's id where there is no usable sender
    sender_name: str = ""
    language: str = ""
    text: str = ""  # a message's text, a file's caption, or a button's data
    message_id: int = 0
    query_id: str = ""
    file: dict[str, Any] | None = None  # id, name, size
    new_chat_id: int = 0
    sequence: int | None = None

    @property
    def in_group(self) -> bool:
        return self.chat_id < 0

    def to_json(self) -> dict[str, Any]:
        return asdict(self)
