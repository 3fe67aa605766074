"""From an update to its handler, all in one transaction: erase it, authorise it, act on it, queue the answers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.channels.telegram import actions, callback_data, handlers, render, traces
from bot.channels.telegram.actions import ACTIONS
from bot.channels.telegram.events import COMMAND, MOST_PASTE, Event, Happening
from bot.channels.telegram.interaction import Finished, Request, Turn
from bot.clock import Clock
from bot.db.database import Session
from bot.rounds.core import permissions
from bot.rounds.core.context import Actor, Policy
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Mark, Message, RefusedError, stale
from bot.rounds.core.queries import unknown
from bot.rounds.messaging import accounts, conversation, groups, inbox, outbox
from bot.rounds.messaging.outbox import Kind, Priority
from bot.rounds.parsing import dates
from bot.texts import Text, Value
from bot.texts.names import Directory

_UNUSABLE = {Happening.EDIT: "refused-edit", Happening.PHOTO: "refused-photo", Happening.OTHER: "refused-other"}


@dataclass(frozen=True)
class Handled:
    action: str = ""
    toast: str = ""
    alert: bool = False
    by_coordinator: bool = False  # so something may have fallen due


@dataclass(frozen=True)
class Router:
    policy: Policy
    clock: Clock
    bot_name: str

    def handle(self, session: Session, item: inbox.Item, finished: Finished) -> Handled | None:
        """None if the update has been handled already."""
        if not inbox.take(session, item):
            return None
        event = Event(**item.event)
        if event.kind == Happening.MOVE:
            groups.move(session, event.chat_id, event.new_chat_id)
        elif event.kind == Happening.LEAVE and event.in_group:
            groups.lose(session, event.chat_id, self.clock.now())
        elif event.kind == Happening.LEAVE:
            accounts.lose(session, event.chat_id)
        elif event.kind != Happening.EDIT or not traces.is_unchanged(session, item, event):
            turn = self._turn(session, item, finished)
            (self._in_group if event.in_group else self._in_private)(turn, item)
            by_coordinator = turn.round_visit is not None and Role.COORDINATOR in turn.round_visit.roles
            return Handled(turn.request.action, turn.toast, turn.alert, by_coordinator)
        return Handled()

    def refuse(self, session: Session, item: inbox.Item, lines: Sequence[Value], set_aside: bool) -> Handled | None:
        """Finish an update whose handler was rolled back, and say why: in an alert for a press, where it fits."""
        if not inbox.take(session, item):
            return None
        if set_aside:
            inbox.set_aside(session, item)
        turn = self._turn(session, item, [])
        alert = f"{Mark.REFUSED} " + "\n".join(turn.words.plain(line) for line in lines)
        if turn.pressed and render.length(alert) <= render.MOST_ANSWER:
            return Handled("refused", alert, alert=True)
        (handlers.group.send if turn.event.in_group else Turn.send)(turn, Message(lines, mark=Mark.REFUSED))
        return Handled("refused")

    def _turn(self, session: Session, item: inbox.Item, finished: Finished) -> Turn:
        event = Event(**item.event)
        account = accounts.arrive(session, event.sender_id, event.sender_name, event.language, not event.in_group)
        actor = Actor(session, account, self.policy, self.clock.now(), item.sent_at, event.sequence)
        return Turn(actor, event, self.bot_name, finished)

    def _in_private(self, turn: Turn, item: inbox.Item) -> None:
        kind, actor = turn.event.kind, turn.actor
        if kind in _UNUSABLE:
            raise RefusedError(Text(_UNUSABLE[Happening(kind)]))
        if len(turn.event.text) > MOST_PASTE:
            raise RefusedError(Text("refused-too-long", most=MOST_PASTE))
        if traces.is_stray_part(actor.session, item, turn.event):
            raise RefusedError(Text("refused-stray-part"))
        if kind == Happening.FLOOD:
            outbox.drop_chatter(actor)
            refusal = Message([Text("refused-flood")], mark=Mark.REFUSED)
            outbox.reply(actor, actor.id, Kind.MESSAGE, refusal.to_json(), Priority.URGENT)
        elif kind != Happening.RETURN:
            turn.request, turn.was_asked = _request(turn), actor.account.question is not None
            conversation.ask(actor, None)
            ACTIONS[turn.request.action].perform(turn)
        if actor.visits or actor.is_admin or actor.account.menu or actor.account.chosen_language:
            accounts.offer_menu(actor, actions.menu(actor))

    def _in_group(self, turn: Turn, item: inbox.Item) -> None:
        """Groups get tallies and announcements only. Commands that may be another bot's are left alone."""
        command = COMMAND.fullmatch(turn.event.text)
        if turn.pressed or turn.event.kind == Happening.FLOOD:
            raise RefusedError(Text("refused-in-group" if turn.pressed else "refused-flood"))
        session = turn.actor.session
        if turn.event.kind == Happening.JOIN and not traces.was_greeted(session, item):
            if not groups.linked_to(session, turn.event.chat_id, turn.actor.now):  # else it only became a supergroup
                handlers.group.greet(turn)
            return
        if not command or (command[2] or self.bot_name).lower() != self.bot_name.lower():
            return
        name = command[1].lower()
        if name == "start" and traces.was_greeted(session, item):
            return
        if command[2] or (name in ACTIONS and ACTIONS[name].is_command):
            handlers.group.respond(turn, name)


def _request(turn: Turn) -> Request:
    event, question = turn.event, conversation.open_question(turn.actor)
    if turn.pressed:
        action, round_id, arguments = callback_data.decode(event.text)
        turn.request = Request(action, round_id, " ".join(arguments), arguments)
        if action == "yes_option":
            return _with_option(turn)
        if action not in ACTIONS:
            raise stale()
        return turn.request
    if command := COMMAND.fullmatch(event.text):
        name = dates.normal(command[1]).lower()
        if name not in ACTIONS or not ACTIONS[name].is_command:
            usable = [f"/{action.name}" for action in actions.commands() if actions.usable_now(turn.actor, action)]
            raise RefusedError(*unknown("unknown-command", f"/{name}", Directory(usable).suggest(f"/{name}")))
        if event.file and name not in ("rank", "import"):
            raise RefusedError(Text("refused-caption"))
        return Request(name, text=command[3].strip(), file=event.file)
    if event.file:
        live = [visit.round.id for visit in turn.actor.visits if permissions.UPLOAD.allows(visit)]
        about_files = question and question["action"] in ("import", "search") and question["round_id"] in live
        asked = question if question and about_files else {}
        return Request("upload", asked.get("round_id", 0), file=event.file, hints=asked.get("hints", {}))
    if question:
        return Request(**question, text=event.text.strip())
    raise RefusedError(Text("refused-plain-text"))


def _with_option(turn: Turn) -> Request:
    """The request that `Turn.choose` put by, with the answer added."""
    data, at = turn.accepted(), turn.number(1)
    if at >= len(data["options"]):
        raise stale()
    request = Request(**data["request"])
    return replace(request, hints=request.hints | data["options"][at])
