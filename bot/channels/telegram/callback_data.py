"""Button data: `version|action|round|argument|...`. What comes back is untrusted."""

from __future__ import annotations

from bot.rounds.core.messages import Button, stale

VERSION = "1"
_MAX_BYTES = 64


def encode(button: Button) -> str:
    data = "|".join(map(str, (VERSION, button.action, button.round_id, *button.arguments)))
    if len(data.encode()) > _MAX_BYTES:
        raise ValueError(f"the data of a {button.action} button is too long")
    return data


def decode(data: str) -> tuple[str, int, list[str]]:
    parts = data.split("|")
    if len(parts) < 3 or parts[0] != VERSION:
        raise stale()
    return parts[1], number(parts[2]), parts[3:]


def number(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) <= 9):
        raise stale()
    return int(text)
