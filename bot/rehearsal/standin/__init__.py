"""A Bot API server on loopback, as strict as Telegram, with people to talk to the bot and faults to inject.

async with Telegram(clock) as telegram:      # point the bot at telegram.url with telegram.token
    ana = telegram.person("Ana")
    ana.say("/rank")
    screen = (await ana.wait_for(lambda event: event.buttons)).message
    ana.press(screen, "Optics")
    assert not telegram.faults
"""

from bot.rehearsal.standin.calls import Call, Drop, Hang, ServerError, TooMany, Trouble
from bot.rehearsal.standin.chats import Chat, Event, Message
from bot.rehearsal.standin.keyboards import Button
from bot.rehearsal.standin.limits import Limits
from bot.rehearsal.standin.people import Group, Person
from bot.rehearsal.standin.server import Telegram

__all__ = [
    "Button",
    "Call",
    "Chat",
    "Drop",
    "Event",
    "Group",
    "Hang",
    "Limits",
    "Message",
    "Person",
    "ServerError",
    "Telegram",
    "TooMany",
    "Trouble",
]
