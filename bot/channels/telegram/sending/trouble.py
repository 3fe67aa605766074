"""Tells trouble with one message or one chat from trouble with Telegram as a whole."""

from __future__ import annotations

from collections import Counter
from datetime import datetime, timedelta

from bot.clock import Clock

LAST_TRY_WAIT = timedelta(minutes=2)
_FIRST_PAUSE, _LONGEST_PAUSE = timedelta(seconds=1), timedelta(seconds=30)
_MANY_CHATS = 3


class TroubleTracker:
    """It knows only what has happened since this process started, and blames no message until it knows enough."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._errors: Counter[int] = Counter()  # by message
        # All of these start afresh whenever a message gets through.
        self._working = False
        self._failing: set[int] = set()  # chats that got a server error
        self._silent: set[int] = set()  # chats whose sends got no answer
        self._spared: dict[int, datetime] = {}  # chats whose message has one try left, and until when it is kept
        self._pause, self._paused_until = _FIRST_PAUSE, clock.now()

    @property
    def stalled(self) -> bool:
        """Sends to several chats are unanswered, so more would probably only make copies."""
        return len(self._silent) > 1

    def room(self, limit: int) -> int:
        """How many messages may be in flight. In a stall, one at a time finds out whether it is over."""
        return int(self._clock.now() >= self._paused_until) if self.stalled else limit

    def spared(self) -> set[int]:
        return {chat for chat, until in self._spared.items() if until > self._clock.now()}

    def doubts(self, chat: int) -> bool:
        return self.stalled or chat in self._silent

    def delivered(self) -> None:
        self._working, self._pause, self._paused_until = True, _FIRST_PAUSE, self._clock.now()
        for chats in (self._failing, self._silent, self._spared):
            chats.clear()

    def unanswered(self, chat: int, one_try_left: bool = False) -> None:
        now = self._clock.now()
        self._silent.add(chat)
        if one_try_left:
            self._spared[chat] = now + LAST_TRY_WAIT
        if self.stalled and now >= self._paused_until:
            self._paused_until, self._pause = now + self._pause, min(self._pause * 4, _LONGEST_PAUSE)

    def server_error(self, message: int, chat: int) -> int:
        """Returns how many this message has had. Its first may be the start of an outage."""
        self._errors[message] += 1
        self._failing.add(chat)
        self._working &= self._errors[message] > 1 and len(self._failing) < _MANY_CHATS
        return self._errors[message]

    @property
    def others_get_through(self) -> bool:
        return self._working

    def forget(self, message: int) -> None:
        del self._errors[message]
