"""In a group, the bot links itself and shows the tally. Everything else is private."""

from bot.channels.telegram.actions import command
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import permissions
from bot.rounds.core.enums import Phase
from bot.rounds.core.messages import Mark, Message, RefusedError
from bot.rounds.messaging import groups, outbox
from bot.rounds.messaging.outbox import Kind
from bot.rounds.notices import tallies
from bot.texts import Text

MENU = ("tally", "tally_here")


@command("tally_here", permissions.PREPARE)
def in_private(interaction: Interaction) -> None:
    raise RefusedError(Text("refused-not-group", bot=interaction.bot_name))


def send(interaction: Interaction, message: Message) -> None:
    """Reply in the topic that was written in."""
    place = {"language": interaction.words.language, "thread_id": interaction.event.thread_id}
    outbox.reply(interaction.actor, interaction.event.chat_id, Kind.MESSAGE, message.to_json() | place)


def greet(interaction: Interaction) -> None:
    send(interaction, Message([Text("group-greeting", bot=interaction.bot_name)]))


def respond(interaction: Interaction, name: str) -> None:
    if name == "tally_here":
        return _link(interaction)
    if name == "start":
        return greet(interaction)
    linked = groups.linked_to(interaction.actor.session, interaction.event.chat_id, interaction.actor.now)
    if name != "tally" or not (opened := [context for context in linked if context.phase != Phase.DRAFT]):
        raise RefusedError(Text("refused-in-group"))
    for context in [context for context in opened if context.phase == Phase.OPEN] or opened[-1:]:
        send(interaction, tallies.latest(context))
    return None


def _link(interaction: Interaction) -> None:
    """A refusal here names no round, since the group may not be its own."""
    if interaction.event.sender_id == interaction.event.chat_id:
        raise RefusedError(Text("refused-anonymous"))
    try:
        memberships = permissions.candidates(interaction.actor, permissions.PREPARE)
    except RefusedError:
        raise RefusedError(Text("refused-group-link")) from None
    if permissions.must_ask(interaction.actor, permissions.PREPARE, memberships):
        raise RefusedError(Text("refused-group-which"))
    groups.link(memberships[0], interaction.event.chat_id, interaction.event.thread_id, interaction.event.chat_name)
    saved = Text("saved-group", round=memberships[0].round.name, schedule=tallies.schedule(memberships[0]))
    send(interaction, Message([saved], mark=Mark.SAVED))
