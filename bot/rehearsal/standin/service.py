"""What Telegram holds for one bot, apart from the chats."""

from __future__ import annotations

import secrets

from bot.clock import Clock
from bot.rehearsal.standin.calls import Json
from bot.rehearsal.standin.changes import Changes
from bot.rehearsal.standin.limits import Limits, Meter
from bot.rehearsal.standin.menus import Menus
from bot.rehearsal.standin.updates import Updates
from bot.rehearsal.standin.webhook import Webhook

BOT_ID = 4_200_000_000


class Service:
    def __init__(self, clock: Clock | None, limits: Limits | None) -> None:
        self.clock = clock or Clock()
        self.local_folder: str | None = None
        self.token = f"{BOT_ID}:{secrets.token_urlsafe(26)}"
        self.username = "labmatch_rehearsal_bot"
        self.bot: Json = {"id": BOT_ID, "is_bot": True, "first_name": "labmatch", "username": self.username}
        self.files: dict[str, bytes] = {}
        self.changes = Changes()
        self.menus = Menus()
        self.meter = Meter(limits or Limits(None, None, None))
        self.updates = Updates(self.clock)
        self.webhook = Webhook(self.updates)
