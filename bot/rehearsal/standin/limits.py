"""Telegram's pace, in real seconds: moving the clock does not refill it."""

from __future__ import annotations

import math
import time
from collections import defaultdict, deque
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.rehearsal.standin.calls import too_many

MENU_WINDOW = timedelta(minutes=8)


@dataclass(frozen=True)
class Limits:
    """How many messages fit in a window. The defaults are Telegram's; `None` lifts a limit."""

    overall: int | None = 30  # new messages in any second
    chat: int | None = 5  # messages and edits in any three seconds: one a second, and a short burst
    group: int | None = 20  # messages and edits in any minute
    menus: int | None = None  # in any eight minutes, by the clock. Telegram's own figure is unpublished


class Meter:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._sent: dict[int | None, deque[float]] = defaultdict(deque)
        self._menus: list[datetime] = []

    def spend_menu(self, now: datetime) -> None:
        """Menus have a limit of their own, which holds up no message."""
        if self._limits.menus is None:
            return
        self._menus = [at for at in self._menus if at > now - MENU_WINDOW]
        if len(self._menus) >= self._limits.menus:
            raise too_many(math.ceil((min(self._menus, default=now) + MENU_WINDOW - now).total_seconds()))
        self._menus.append(now)

    def spend(self, chat_id: int, *, edit: bool = False) -> None:
        """Count one message, or refuse it with a 429 and count nothing."""
        now = time.monotonic()
        windows = [
            (self._sent[chat_id], *((self._limits.group, 60) if chat_id < 0 else (self._limits.chat, 3))),
            (self._sent[None], None if edit else self._limits.overall, 1),
        ]
        for sent, limit, seconds in windows:
            while sent and sent[0] <= now - seconds:
                sent.popleft()
            if limit is not None and len(sent) >= limit:
                raise too_many(math.ceil(sent[0] + seconds - now))
        for sent, limit, _ in windows:
            if limit is not None:
                sent.append(now)
