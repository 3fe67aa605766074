"""In a group, the bot links itself and shows the tally. Everything else is private."""

from bot.chat.actions import command
from bot.chat.turn import Turn
from bot.rounds import access, groups, tallies
from bot.rounds.messages import RefusedError
from bot.rounds.terms import Phase
from bot.texts import Text


@command("tally_here", access.PREPARE)
def in_private(turn: Turn) -> None:
    raise RefusedError(Text("refused-not-group", bot=turn.bot_name))


def respond(turn: Turn, name: str) -> None:
    if name == "tally_here":
        return _link(turn)
    if name == "start":  # what Telegram sends when the bot is added
        return turn.say(Text("group-hello", bot=turn.bot_name))
    linked = groups.linked_to(turn.actor.session, turn.event.chat_id, turn.actor.now)
    if name != "tally" or not (opened := [desk for desk in linked if desk.phase != Phase.DRAFT]):
        raise RefusedError(Text("refused-in-group"))
    for desk in [desk for desk in opened if desk.phase == Phase.OPEN] or opened[-1:]:
        turn.send(tallies.latest(desk))
    return None


def _link(turn: Turn) -> None:
    """A refusal here names no round, since the group may not be its own."""
    if turn.event.sender_id == turn.event.chat_id:
        raise RefusedError(Text("refused-anonymous"))
    try:
        visits = access.candidates(turn.actor, access.PREPARE)
    except RefusedError:
        raise RefusedError(Text("refused-group-link")) from None
    if len(visits) > 1:
        raise RefusedError(Text("refused-group-which"))
    groups.link(visits[0], turn.event.chat_id)
    turn.saved(Text("saved-group", round=visits[0].round.name, schedule=tallies.schedule(visits[0])))
