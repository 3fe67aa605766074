"""A lab's `tracks` cell, such as `AI; Bio+Law:2; *:1`."""

from __future__ import annotations

from collections.abc import Iterable

from engine import TrackEntry


def tracks_text(entries: Iterable[TrackEntry]) -> str:
    return "; ".join("+".join(tracks) + ("" if seats is None else f":{seats}") for tracks, seats in entries)
