"""In a group, the bot links itself and shows the tally. Everything else is private."""

from bot.channels.telegram.actions import command
from bot.channels.telegram.interaction import Turn
from bot.rounds.core import permissions
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import Mark, Message, RefusedError
from bot.rounds.messaging import groups, outbox
from bot.rounds.messaging.outbox import Kind
from bot.rounds.notices import tallies
from bot.texts import Text

MENU = ("tally", "tally_here")


@command("tally_here", permissions.PREPARE)
def in_private(turn: Turn) -> None:
    raise RefusedError(Text("refused-not-group", bot=turn.bot_name))


def send(turn: Turn, message: Message) -> None:
    """Reply in the topic that was written in."""
    place = {"language": turn.words.language, "thread_id": turn.event.thread_id}
    outbox.reply(turn.actor, turn.event.chat_id, Kind.MESSAGE, message.to_json() | place)


def greet(turn: Turn) -> None:
    send(turn, Message([Text("group-greeting", bot=turn.bot_name)]))


def respond(turn: Turn, name: str) -> None:
    if name == "tally_here":
        return _link(turn)
    if name == "start":
        return greet(turn)
    linked = groups.linked_to(turn.actor.session, turn.event.chat_id, turn.actor.now)
    if name != "tally" or not (opened := [desk for desk in linked if desk.phase != Phase.DRAFT]):
        raise RefusedError(Text("refused-in-group"))
    for desk in [desk for desk in opened if desk.phase == Phase.OPEN] or opened[-1:]:
        send(turn, tallies.latest(desk))
    return None


def _link(turn: Turn) -> None:
    """A refusal here names no round, since the group may not be its own."""
    if turn.event.sender_id == turn.event.chat_id:
        raise RefusedError(Text("refused-anonymous"))
    try:
        visits = permissions.candidates(turn.actor, permissions.PREPARE)
    except RefusedError:
        raise RefusedError(Text("refused-group-link")) from None
    if permissions.must_ask(turn.actor, permissions.PREPARE, visits):
        raise RefusedError(Text("refused-group-which"))
    groups.link(visits[0], turn.event.chat_id, turn.event.thread_id, turn.event.chat_name)
    saved = Text("saved-group", round=visits[0].round.name, schedule=tallies.schedule(visits[0]))
    send(turn, Message([saved], mark=Mark.SAVED))
