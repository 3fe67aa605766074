"""Text as a reader sees it."""

import html
import re
import unicodedata

_TAG = re.compile(r"<[^<>]*>")


def visible(markup: str) -> str:
    return html.unescape(_TAG.sub("", markup))


def width(text: str) -> int:
    """In Latin letters; a Japanese character takes two."""
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)
