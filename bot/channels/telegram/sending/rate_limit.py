"""Telegram's limits on sending: overall, for each chat, and for each group."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import dataclass

_MARGIN = 1.02  # requests do not arrive as evenly as they leave
_CHAT_BURST = 8
_GROUP_BURST = 3
_GROUP_SLOWDOWN = 3.6  # with the burst, under 20 a minute


@dataclass
class _Allowance:
    """A token bucket, kept as the time at which it will be full again."""

    interval: float
    burst: int
    full_at: float = 0.0

    def free_at(self) -> float:
        return self.full_at - (self.burst - 1) * self.interval

    def spend(self, now: float) -> None:
        self.full_at = max(self.full_at, now) + self.interval

    def hold(self, until: float) -> None:
        self.full_at = max(self.full_at, until + (self.burst - 1) * self.interval)


class RateLimit:
    """Times are seconds on any steady clock.

    Overall, a small bucket spreads the messages out and lets a late one catch up. The times of the latest messages
    then keep any one second within the limit, which a bucket alone would overshoot by its burst.
    """

    def __init__(self, send_rate: float, chat_rate: float) -> None:
        self._overall = _Allowance(_MARGIN / send_rate, max(1, int(send_rate / 10)))
        self._most = max(1, int(send_rate))
        self._window = self._most * self._overall.interval
        self._latest: deque[float] = deque()
        self._chat_interval = 1 / chat_rate
        self._chats: dict[int, _Allowance] = {}

    def room(self, now: float) -> int:
        """How many messages may go now."""
        while self._latest and self._latest[0] + self._window <= now:
            self._latest.popleft()
        overall = self._overall
        allowed = math.floor((now - overall.free_at()) / overall.interval) + 1
        return max(0, min(overall.burst, allowed, self._most - len(self._latest)))

    def resting(self, now: float) -> dict[int, float]:
        """The chats that must wait, and until when."""
        self._chats = {chat: allowance for chat, allowance in self._chats.items() if allowance.full_at > now}
        return {chat: allowance.free_at() for chat, allowance in self._chats.items() if allowance.free_at() > now}

    def free_at(self) -> float:
        """When the next message may go."""
        window_ends = self._latest[-self._most] + self._window if len(self._latest) >= self._most else 0
        return max(self._overall.free_at(), window_ends)

    def is_chatty(self, chat: int, now: float) -> bool:
        """Whether the chat has lately had more than one message in its own interval."""
        allowance = self._chat(chat)
        return allowance.full_at - now > allowance.interval

    def spend(self, chat: int, now: float) -> None:
        self._overall.spend(now)
        self._latest.append(now)
        self._chat(chat).spend(now)

    def hold(self, until: float, chat: int | None = None) -> None:
        """Send nothing to a chat, or to anyone, before this time."""
        (self._overall if chat is None else self._chat(chat)).hold(until)

    def _chat(self, chat: int) -> _Allowance:
        slowdown, burst = (_GROUP_SLOWDOWN, _GROUP_BURST) if chat < 0 else (1, _CHAT_BURST)
        return self._chats.setdefault(chat, _Allowance(self._chat_interval * slowdown, burst))
