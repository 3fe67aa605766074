"""Looks behind the chat, and spoils Telegram's answers."""

import re

from sqlalchemy import select

from bot.db.database import Database
from bot.db.tables import HistoryEntry, Lab, Student
from tests.campus import SAVED, marked
from tests.faults.processes import free_port

SECRET = "made-up-secret"


async def read(campus, query):
    """Through a connection of its own, so it sees only what is committed."""
    database = Database(campus.database_url)
    try:
        return await database.run(lambda session: session.execute(query).all())
    finally:
        await database.close()


async def stored_lists(campus):
    names = dict(await read(campus, select(Lab.id, Lab.name)))
    rows = await read(campus, select(Student.number, Student.choices))
    return {number: [names[key] for key in keys] for number, keys in rows if keys}


async def times_noted(campus, key):
    return sum(f"'{key}'" in str(what) for (what,) in await read(campus, select(HistoryEntry.what)))


def receipts(person):
    """The list in each receipt."""
    texts = [message.text for message in marked(person, SAVED) if "Your list is saved" in message.text]
    return [re.findall(r"^\d+\. (.+)$", text, re.MULTILINE) for text in texts]


def spoil(telegram, method, *troubles, chat=None):
    """Meet the next calls of a method with these troubles. Returns the list of those not yet used."""
    left = list(troubles)

    def trouble(call):
        return left.pop(0) if left and call.method == method and chat in (None, call.chat_id) else None

    telegram.trouble = trouble
    return left


async def draft_list(campus, student, *labs):
    """Tap these labs without submitting. Returns the editor."""
    editor = await campus.say(student, "/rank")
    for lab in labs:
        student.press(editor, lab)
    await campus.settle()
    return editor


def unavailable(*_):
    raise ConnectionResetError


def webhook_settings():
    address = f"127.0.0.1:{free_port()}"
    return {"webhook_url": f"http://{address}/telegram", "webhook_listen": address, "webhook_secret": SECRET}
