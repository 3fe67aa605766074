"""Reads what follows /seats, /whatif and /pin. A lab's name may hold digits and commas, or begin another's."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterator
from itertools import islice

from bot.rounds.core.messages import RefusedError
from bot.texts import Text
from bot.texts.names import Directory, Roster, fold

_NUMBER = r"(\d{1,6})(?:\s*(?:名|人|席|seats?))?"
_COUNT = rf"(?:[\s:=,、]+|(?<=[^\x00-\x7f\d])){_NUMBER}"  # Japanese needs no space before a number
_SEATS = re.compile(rf"(.+?){_COUNT}(?:[\s,、]*(?:min|minimum|最[少低](?:人数)?)[\s:=]*{_NUMBER})?", re.IGNORECASE)
_ENTRY_TAIL = re.compile(rf"{_COUNT}(?:\s*[,;\n、]\s*|\s*$)", re.IGNORECASE)
_COMMA = re.compile(r"\s*[,，、\n]\s*")
_GAP = re.compile(r"[\s,，、:：]+")
_MAX_NUMBERS = 6  # in one name
_MAX_GAPS = 100


def seats(text: str, labs: Collection[str]) -> tuple[str, int, int | None]:
    """`Robotics 12`, or `Robotics 12 min 4`: the lab as typed, its capacity and its minimum."""
    if lab := Directory(labs).find(text):  # `Optics 2` must not give Optics two seats
        raise RefusedError(Text("refused-seats-name", lab=lab))
    match = _SEATS.fullmatch(unicodedata.normalize("NFKC", text))
    if not match:
        raise RefusedError(Text("refused-seats"))
    return match[1], int(match[2]), None if match[3] is None else int(match[3])


def capacities(text: str, labs: Collection[str]) -> list[tuple[str, int]]:
    """`Robotics 12, Theory 9`: each lab as typed, with its capacity. The longest name that fits is meant."""
    text, directory, entries = unicodedata.normalize("NFKC", text), Directory(labs), []
    while text:
        tails = list(islice(filter(None, (_ENTRY_TAIL.match(text, at) for at in _word_ends(text))), _MAX_NUMBERS))
        if not tails:
            raise RefusedError(Text("refused-whatif"))
        tail = next((tail for tail in reversed(tails) if directory.find(text[: tail.start()])), tails[0])
        entries.append((text[: tail.start()], int(tail[1])))
        text = text[tail.end() :]
    return entries


def _word_ends(text: str) -> Iterator[int]:
    return (character.end() for character in re.finditer(r"[^\s:=,、]", text))


def student_first(text: str, roster: Roster) -> tuple[str, str]:
    """Up to the first comma if that is a student, and otherwise the first word; then the rest."""
    head, *rest = _COMMA.split(text, maxsplit=1)
    if not roster.find(head) and roster.find(text.split()[0]):
        head, *rest = text.split(maxsplit=1)
    return head, "".join(rest)


def lab_first(text: str, labs: Collection[str]) -> tuple[str, str]:
    """The beginning that is a lab's name, and the rest.

    A mere space ends a name only if no other lab begins the same way: beside `Optics 2`, `Optics 3` is a slip.
    """
    directory = Directory(labs)
    if directory.find(text):
        return text, ""
    gaps = [gap for gap in islice(_GAP.finditer(text), _MAX_GAPS) if directory.find(text[: gap.start()])]
    clear = [gap for gap in gaps if gap[0].strip(" \u3000")]
    if not clear and len(gaps) == 1:
        name = fold(directory.find(text[: gaps[0].start()]) or "")
        clear = gaps if sum(fold(lab).startswith(name) for lab in labs) == 1 else []
    gap = clear[-1] if clear else _COMMA.search(text)
    return (text[: gap.start()], text[gap.end() :]) if gap else (text, "")
