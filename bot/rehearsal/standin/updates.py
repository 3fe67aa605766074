"""The updates that wait for the bot, and long polling."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.clock import Clock
from bot.rehearsal.standin.calls import Json, RefusedError
from bot.rehearsal.standin.changes import Changes

PRESS_LIFETIME = timedelta(seconds=150)
MESSAGE_LIFETIME = timedelta(hours=24)


@dataclass(eq=False)
class Waiting:
    update: Json
    chat_id: int
    expires: datetime
    handed_out: bool = False


class Updates:
    def __init__(self, clock: Clock) -> None:
        self.changes = Changes()
        self.allowed: list[str] = []  # empty: every kind
        self.history: list[Json] = []
        self._clock = clock
        self._waiting: list[Waiting] = []
        self._chats: dict[int, int] = {}
        self._next_id = 700_000_001
        self._poller: object = None

    @property
    def waiting(self) -> list[Waiting]:
        """What the bot has not confirmed and Telegram has not yet thrown away."""
        now = self._clock.now()
        self._waiting = [item for item in self._waiting if item.expires > now]
        return self._waiting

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
        lifetime = PRESS_LIFETIME if "callback_query" in update else MESSAGE_LIFETIME
        self._waiting.append(Waiting(update, self._chats[update["update_id"]], self._clock.now() + lifetime))
        self.changes.notify()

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
        """
        me = self._poller = object()
        self.confirm([item for item in self.waiting if item.handed_out and item.update["update_id"] < offset])
        await self.changes.until(lambda: self._poller is not me or self.waiting, within=seconds)
        if self._poller is not me:
            raise RefusedError(
                409,
                "Conflict: terminated by other getUpdates request; make sure that only one bot instance is running",
                avoidable=False,
            )
        batch = self.waiting[:limit]
        for item in batch:
            item.handed_out = True
        return [item.update for item in batch]
