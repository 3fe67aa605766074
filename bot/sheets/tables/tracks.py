"""A lab's `tracks` cell, such as `AI; Bio+Law:2; *:1`."""

from __future__ import annotations

import re
from collections.abc import Iterable

from bot.sheets.formats.grid import says_nothing
from bot.texts.names import Directory, fold
from engine import OTHERS, TrackEntry

_BETWEEN_ENTRIES = re.compile(r"[;；\r\n]")
_COMMA = re.compile(r"[,，、､]")
_PLUS = re.compile(r"[+＋]")
_NUMBERED = re.compile(r"[:：]\s*(\d{1,6})\s*[名人]?\s*$")
_NAME = re.compile(r"\*|[^:：*＊]{1,100}")
_EVERYONE = (OTHERS, "all", "any", "others", "全て", "すべて", "その他")


def tracks_text(entries: Iterable[TrackEntry]) -> str:
    return "; ".join("+".join(tracks) + ("" if seats is None else f":{seats}") for tracks, seats in entries)


class BadTracksError(ValueError):
    """The cell is not a list of tracks."""


def parse_tracks(cell: str, known: Directory) -> tuple[TrackEntry, ...]:
    """A known track is spelt as it is known, and its whole name is tried before any mark in it divides it."""
    if says_nothing(cell) and not known.find(cell):
        return ()
    entries = []
    for part in [cell] if known.find(cell) else _BETWEEN_ENTRIES.split(cell):
        whole = known.find(_NUMBERED.sub("", part).strip())
        for entry in [part] if whole else _COMMA.split(part):
            if entry.strip():
                entries.append(_entry(entry.strip(), known))
    if not entries:
        raise BadTracksError(cell)
    return tuple(entries)


def _entry(text: str, known: Directory) -> TrackEntry:
    seats = None
    if not known.find(text) and (numbered := _NUMBERED.search(text)):
        text, seats = text[: numbered.start()].strip(), int(numbered[1])
    names = [text] if known.find(text) else [name.strip() for name in _PLUS.split(text)]
    tracks = tuple(known.find(name) or (OTHERS if fold(name) in _EVERYONE else name) for name in names)
    if any(not known.find(name) and not _NAME.fullmatch(name) for name in tracks):
        raise BadTracksError(text)
    return TrackEntry(tracks, seats)
