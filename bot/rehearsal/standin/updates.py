"""The updates that wait for the bot, and long polling."""

from __future__ import annotations

import json
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.clock import Clock
from bot.rehearsal.standin.calls import Json, RefusedError
from bot.rehearsal.standin.changes import Changes

PRESS_LIFETIME = timedelta(seconds=150)
WEBHOOK_PRESS_LIFETIME = timedelta(seconds=120)
MESSAGE_LIFETIME = timedelta(hours=24)
MAX_REPLY = 4 * 2**20


@dataclass(eq=False)
class Waiting:
    update: Json
    chat_id: int
    queued_at: datetime
    handed_out: bool = False


class Updates:
    def __init__(self, clock: Clock) -> None:
        self.changes = Changes()
        self.allowed: list[str] = []  # empty: every kind
        self.history: list[Json] = []
        self.press_lifetime = PRESS_LIFETIME
        self.slowed = 0  # polls that repeated an offset too soon
        self._clock = clock
        self._waiting: list[Waiting] = []
        self._chats: dict[int, int] = {}
        self._next_id = 700_000_001
        self._poller: object = None
        self._last_poll: tuple[int, datetime] | None = None

    @property
    def waiting(self) -> list[Waiting]:
        """What the bot has not confirmed and Telegram has not yet thrown away."""
        now = self._clock.now()
        self._waiting = [item for item in self._waiting if now - item.queued_at < self._lifetime(item)]
        return self._waiting

    def _lifetime(self, item: Waiting) -> timedelta:
        return self.press_lifetime if "callback_query" in item.update else MESSAGE_LIFETIME

    def add(self, kind: str, content: Json, chat_id: int) -> None:
        if self.allowed and kind not in self.allowed:
            return
        self.history.append({"update_id": self._next_id, kind: content})
        self._chats[self._next_id] = chat_id
        self._next_id += 1
        self.redeliver()

    def redeliver(self, update: Json | None = None) -> None:
        """Queue an update from `history` again, under its old id; by default the latest."""
        update = update or self.history[-1]
        self._waiting.append(Waiting(update, self._chats[update["update_id"]], self._clock.now()))
        self.changes.notify()

    def reverse(self) -> None:
        """Hand over the waiting updates newest first, as a webhook may."""
        self._waiting.reverse()

    def restart_ids(self, at: int = 1000) -> None:
        """Number updates from a lower id, as Telegram may after an idle week."""
        self._next_id = at

    def confirm(self, done: list[Waiting]) -> None:
        gone = set(done)
        self._waiting = [item for item in self._waiting if item not in gone]
        self.changes.notify()

    def end_poll(self) -> None:
        self._poller = None
        self.changes.notify()

    async def poll(self, offset: int, limit: int, seconds: float) -> list[Json]:
        """The newest poller wins; an earlier one that is still waiting gets the 409.

        An offset confirms only what was handed out, so an update with a repeated or lower id still arrives.
        A negative one keeps that many of the newest, and confirms the others.
        """
        limit, seconds = self._slow_down(offset, limit, seconds)
        if offset < 0:
            self.confirm(self.waiting[:offset])
        me = self._poller = object()
        self.confirm([item for item in self.waiting if item.handed_out and item.update["update_id"] < offset])
        await self.changes.until(lambda: self._poller is not me or self.waiting, within=seconds)
        if self._poller is not me:
            raise RefusedError(
                409,
                "Conflict: terminated by other getUpdates request; make sure that only one bot instance is running",
                avoidable=False,
            )
        batch = _within_size(self.waiting[:limit])
        for item in batch:
            item.handed_out = True
        return [item.update for item in batch]

    def _slow_down(self, offset: int, limit: int, seconds: float) -> tuple[int, float]:
        """The limit and the timeout that apply, given how soon this poll repeats the last one's offset."""
        last, now = self._last_poll, self._clock.now()
        self._last_poll = offset, now
        if last is None or last[0] != offset or now - last[1] >= timedelta(seconds=3):
            return limit, seconds
        self.slowed += 1
        return 1 if now - last[1] < timedelta(seconds=0.5) else limit, max(seconds, 3)


def _within_size(batch: list[Waiting]) -> list[Waiting]:
    size = 0
    for at, item in enumerate(batch):
        size += len(json.dumps(item.update))
        if at and size > MAX_REPLY:
            return batch[:at]
    return batch
