"""The database that release 1.0.0 left on a busy day, and its people. `make_busy_1_0_0.py` tells how it came about."""

import gzip
import json
import sqlite3
from contextlib import asynccontextmanager, closing
from datetime import datetime, timedelta
from pathlib import Path

from sqlalchemy import create_engine

from bot.clock import Clock
from bot.db import standalone
from bot.db.backups.copy_rows import replace_rows, table_names
from bot.db.database import async_url, sqlite_path
from bot.db.migrate import migrate
from bot.rehearsal.standin import Button, Telegram
from bot.rehearsal.standin.markup import Formatted
from tests.campus import Campus

HERE = Path(__file__).parent
BACKUP = gzip.decompress((HERE / "1.0.0.busy.backup.gz").read_bytes())
SCREENS = json.loads((HERE / "1.0.0.busy.screens.json").read_bytes())


async def load(database_url, folder):
    """Make the database what it was when that release stopped, at schema 0001."""
    url = async_url(database_url)
    file = sqlite_path(url) or folder / "released.db"
    file.write_bytes(BACKUP)
    with closing(sqlite3.connect(file)) as connection:
        connection.execute("DROP TABLE labmatch_backup")
    if not sqlite_path(url):
        await migrate(url, to="0001")
        engine = create_engine(f"sqlite:///{file}")
        with engine.connect() as source:
            await standalone.write(url, lambda target: replace_rows(source, target, table_names(source)))
        engine.dispose()


class Day(Campus):
    """Everyone's chat, with the buttons that the release left there. `rounds` has a campus for each round."""

    def __init__(self, telegram, database_url):
        super().__init__(telegram, database_url)
        telegram.updates.restart_ids(SCREENS["next_update"])
        telegram.files |= {key: text.encode() for key, text in SCREENS["files"].items()}
        for key, screen in SCREENS["chats"].items():
            self._bring_back(int(key), screen)
        chats = telegram.chats
        self.coordinator = chats[self.coordinator.id]
        self.others = {name: chats[key] for name, key in SCREENS["others"].items()}
        self.old = {chat: chat.received for chat in chats.values()}
        self.rounds = {name: Round(self, **people) for name, people in SCREENS["rounds"].items()}

    def _bring_back(self, key, screen):
        if key < 0:
            chat = self.telegram.group(screen["name"])
            self.telegram.chats[key] = self.telegram.chats.pop(chat.id)
            chat.id = key
        else:
            chat = self.telegram.person(screen["name"], user_id=key)
            chat.started = screen["messages"] > 0
        for number in range(1, screen["messages"] + 1):
            rows = screen["buttons"].get(str(number), [])
            message = chat.post(self.telegram.bot if rows else {}, Formatted("…", "…"))
            message.keyboard = [[Button(*button) for button in row] for row in rows]

    async def start(self, chat_rate=5000):
        await super().start(chat_rate)
        await self.settle()

    def news(self):
        """The messages that each chat has had since the upgrade."""
        fresh = {chat: [e.message for e in chat.events if e.kind == "message"] for chat in self.telegram.chats.values()}
        return {chat: messages for chat, messages in fresh.items() if messages}

    def screens(self, person, action):
        """Their messages from before the upgrade that still have a button for this action."""
        return [m for m in self.old[person] if any(button.data.split("|")[1] == action for button in m.buttons)]


class Round(Campus):
    def __init__(self, day, coordinator, students, professors):
        chats = day.telegram.chats
        self.telegram, self.clock, self.settle = day.telegram, day.clock, day.settle
        self.coordinator = chats[coordinator]
        self.students = {number: chats[key] for number, key in students.items()}
        self.professors = {lab: chats[key] for lab, key in professors.items()}


@asynccontextmanager
async def resumed(database_url):
    """Today's bot, started a minute after the release stopped."""
    clock = Clock()
    clock.move_to(datetime.fromisoformat(SCREENS["stopped_at"]) + timedelta(minutes=1))
    async with Telegram(clock) as telegram:
        day = Day(telegram, database_url)
        try:
            await day.start()
            yield day
        finally:
            await day.stop()
        assert not telegram.faults
