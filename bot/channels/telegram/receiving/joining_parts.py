"""Puts back what was at the place where an app cut a long message.

Each part arrives trimmed. Desktop cuts at the best white space past the first half, or after punctuation; iOS after
the last line break or full stop, even the one in `3.5`; some apps wherever the message is full. So the separator is
the likeliest one that makes the place look like some other place in the text.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from bot.channels.telegram import render

_FULL = (4000, render.MAX_TEXT_LENGTH)  # the sizes at which apps cut in the middle of a word
_TRIMMED = 10  # white space that a full part may have lost at its start
_WORD = re.compile(r"(?P<digits>\d+)|(?P<capitals>[A-Z]+[a-z]*)|(?P<small>[a-z]+)|(?P<other>[^\W\d_A-Za-z]+)")
_PIECE = re.compile(rf"{_WORD.pattern}|.", re.DOTALL)
_NEAR = 2  # words and signs on each side of the cut


def join(parts: Sequence[str]) -> str:
    known = "\0".join(map(_shape, parts))
    text = parts[0]
    for before, after in pairwise(parts):
        left, right = "".join(_pieces(before[-200:])[-_NEAR:]), "".join(_pieces(after[:200])[:_NEAR])
        likely = _separators(before)
        text += next((each for each in likely if _shape(left + each + right) in known), likely[0]) + after
    return text


def _separators(before: str) -> list[str]:
    """Those that can have followed this part, the likeliest first."""
    end = before[render.MAX_TEXT_LENGTH // 2 :] or before
    spaces = ["\n\n", "\n", " "] if "\n\n" in end else ["\n", " ", "\n\n"] if "\n" in end else [" ", "\n"]
    if render.length(before) in _FULL or len(before) in _FULL:
        return ["", *spaces]
    nearly_full = render.length(before) > min(_FULL) - _TRIMMED
    return [*spaces, ""] if nearly_full or not before[-1].isalnum() else spaces


def _pieces(text: str) -> list[str]:
    return [found[0] for found in _PIECE.finditer(text)]


def _shape(text: str) -> str:
    """The text with each word reduced to its kind, and each number to its length."""
    return _WORD.sub(lambda word: f"<{len(word[0]) if word['digits'] else word.lastgroup}>", text)
