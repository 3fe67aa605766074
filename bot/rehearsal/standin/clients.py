"""What each Telegram app does to a pasted text before it is sent."""

from __future__ import annotations

import re
from typing import Literal

from bot.rehearsal.standin.markup import utf16_length

Client = Literal["android", "ios", "desktop"]

MAX_TEXT = 4096
# Where Desktop cuts, best first: at a blank line, a line's end, a sentence's, a clause's, a word's, or punctuation.
_DESKTOP_CUTS = (r"(?=\n\n)", r"(?=\n)", r"(?<=[.?!])(?= )", r"(?<=[,:;])(?= )", r"(?= )", r"(?<=\W)")


def messages(text: str, client: Client) -> list[str]:
    """The messages that one paste becomes. Each is trimmed, so the white space at a cut is lost."""
    rest, parts = spaced(text, client).strip(), []
    while utf16_length(rest) > MAX_TEXT:
        at = _cut(rest, client)
        parts.append(rest[:at].strip())
        rest = rest[at:]
    return [*filter(None, parts), rest.strip()]


def spaced(text: str, client: Client) -> str:
    return text.replace("\t", "  " if client == "desktop" else " ")


def _cut(text: str, client: Client) -> int:
    """The Android app is an older one, which cuts even in the middle of a word."""
    fits = len(text.encode("utf-16-le", "surrogatepass")[: 2 * MAX_TEXT].decode("utf-16-le", "ignore"))
    if client == "ios":
        return max(text.rfind("\n", 0, fits), text.rfind(".", 0, fits)) + 1 or fits
    for pattern in _DESKTOP_CUTS if client == "desktop" else ():
        if places := [
            at for found in re.finditer(pattern, text[: fits + 2]) if fits // 2 < (at := found.end()) <= fits
        ]:
            return places[-1]
    return fits
