"""Turns a message into Telegram's HTML, in parts that fit its limits."""

from __future__ import annotations

import html
from collections.abc import Iterator

from bot.rounds.core.messages import Button, Mark, Message
from bot.texts import Catalogue
from bot.texts.display import visible

MAX_TEXT_LENGTH = 4096
MAX_CAPTION_LENGTH = 1024
MAX_ANSWER_LENGTH = 200
_MAX_ENTITIES = 100
_MARKS = tuple(mark[0] for mark in Mark if mark)


def length(text: str) -> int:
    """As Telegram counts, at most."""
    return len(text.encode("utf-16-le")) // 2


def _unmarked(text: str) -> str:
    """Somebody's own text must not pass for one of the bot's marks."""
    return f"· {text}" if visible(text).lstrip().startswith(_MARKS) else text


def parts(message: Message, words: Catalogue, limit: int = MAX_TEXT_LENGTH) -> list[str]:
    """Split between lines, and so never inside a tag."""
    room = limit - 4  # for the mark
    chunks: list[list[str]] = [[]]
    used = entities = 0
    for line in (piece for value in message.lines for piece in _fitted(words.html(value), room)):
        size, tags = length(visible(line)) + 1, line.count("</")
        if chunks[-1] and (used + size > room or entities + tags > _MAX_ENTITIES):
            chunks.append([])
            used = entities = 0
        chunks[-1].append(line)
        used, entities = used + size, entities + tags
    first, *rest = [text for chunk in chunks if (text := "\n".join(chunk).strip())]
    return [f"{message.mark} {first}" if message.mark else _unmarked(first), *map(_unmarked, rest)]


def _fitted(line: str, room: int) -> Iterator[str]:
    """A line too long for one message loses its formatting and is cut."""
    text = visible(line)
    if length(text) < room:
        yield line
        return
    step = room // 2 - 1  # a character is at most two units
    for at in range(0, len(text), step):
        yield html.escape(text[at : at + step], quote=False)


def label(button: Button, words: Catalogue) -> str:
    text = words.plain(button.label)
    if button.confirms:
        return f"{Mark.SAVED} {text}"
    return f"· {text}" if text.startswith(_MARKS) else text
