"""In a group, the bot links itself and shows the tally. Everything else is private."""

from bot.channels.telegram import addresses
from bot.channels.telegram.actions import command
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import permissions
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import Mark, Message, RefusedError
from bot.rounds.messaging import groups
from bot.rounds.notices import tallies
from bot.sheets import fold
from bot.texts import Text

_OFF = ("off", "オフ")
MENU = ("tally", "tally_here")


@command("tally_here", permissions.PREPARE)
def in_private(chat: Interaction) -> None:
    if fold(chat.text) not in _OFF:
        raise RefusedError(Text("refused-not-group", bot=chat.bot_name))
    groups.unlink(chat.member)
    chat.saved(Text("saved-group-unlinked", round=chat.member.round.name))


def greet(chat: Interaction) -> None:
    chat.send(Message([Text("group-greeting", bot=chat.bot_name)]))


def respond(chat: Interaction, name: str, text: str) -> None:
    if name == "tally_here":
        return _link(chat, text)
    if name == "start":
        return greet(chat)
    linked = groups.linked_to(chat.actor.session, addresses.group(chat.event.chat_id), chat.actor.now)
    if name != "tally" or not (opened := [context for context in linked if context.phase != Phase.DRAFT]):
        raise RefusedError(Text("refused-in-group"))
    for context in [context for context in opened if context.phase == Phase.OPEN] or opened[-1:]:
        chat.send(tallies.latest(context))
    return None


def _link(chat: Interaction, text: str) -> None:
    """A refusal here names no round, since the group may not be its own."""
    if fold(text) in _OFF:
        raise RefusedError(Text("refused-off-in-group"))
    if chat.event.sender_id == chat.event.chat_id:
        raise RefusedError(Text("refused-anonymous"))
    try:
        memberships = permissions.candidates(chat.actor, permissions.PREPARE)
    except RefusedError:
        raise RefusedError(Text("refused-group-link")) from None
    if permissions.must_ask(chat.actor, permissions.PREPARE, memberships):
        raise RefusedError(Text("refused-group-which"))
    groups.link(memberships[0], addresses.group(chat.event.chat_id), chat.event.thread_id, chat.event.chat_name)
    saved = Text("saved-group", round=memberships[0].round.name, schedule=tallies.schedule(memberships[0]))
    chat.send(Message([saved], mark=Mark.SAVED))
