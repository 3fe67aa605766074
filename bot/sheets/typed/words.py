"""What a word in a typed or pasted line looks like, for telling cells apart where only spaces divide them."""

from __future__ import annotations

import re

from bot.sheets.formats.grid import says_nothing
from bot.sheets.tables.numbers import is_number
from bot.texts.names import fold

BULLET = re.compile(r"^(?:[-*•]|\d{1,3}[.)]) +|^・")
DECIMAL = re.compile(r"\d[.,．，]\d")
GAP = re.compile(r" {2,}")
TITLE = re.compile(r"(?:(?:Assoc|Asst|Assist)\w*\.? )?(?:Prof(?:essor)?|Dr)\b")

_EMAIL = re.compile(r"[^\s@]+@[^\s@]+")
_ID_LIKE = re.compile(r"[A-Za-z]{0,3}-?\d[\w-]*")
_NUMBERED = re.compile(
    r"lab|laboratory|group|team|room|unit|seminar|project|no\.?|研究室|ゼミ|班|student|person|candidate|学生"
)
_PLACE = re.compile(r"room|building|floor|class|year|group|team|unit|section|no\.?")
_NOT_AN_AMOUNT = re.compile(r"0\d+|\d{5,}")


def has_digit(text: str) -> bool:
    return any(map(str.isdecimal, text))


def is_email(word: str) -> bool:
    return bool(_EMAIL.fullmatch(word))


def is_amount(word: str) -> bool:
    """Whether a word could be a grade or a number of seats. A long number, or one with a leading zero, is an id."""
    return len(word.split()) == 1 and is_number(word) and not _NOT_AN_AMOUNT.fullmatch(fold(word))


def is_blank(word: str) -> bool:
    """Whether a word stands for an empty cell. `Na` and `Nan` are names too."""
    return says_nothing(word) and not (word.isascii() and word.isalpha())


def is_numbered(name: str) -> bool:
    """Whether this is no name without a number after it, as in `Lab 2`."""
    return bool(_NUMBERED.fullmatch(fold(name)))


def is_place(word: str) -> bool:
    """Whether a number after this word goes with it, as in `Room 101`."""
    return bool(_PLACE.fullmatch(fold(word)))


def stem(name: str) -> str:
    """The folded name before the whole number that it ends in; empty if it ends in none."""
    before, _, last = fold(name).rpartition(" ")
    return before if last.isdecimal() else ""


def is_name(text: str) -> bool:
    """Whether a student's name could be this, rather than a name run together with an id, a grade or an address."""
    first, *rest = text.split()
    starts_with_id = is_number(first) or (rest and _ID_LIKE.fullmatch(first))
    return not (starts_with_id or "@" in text or DECIMAL.search(text))
