"""The table of everything that a person can ask for. Authorisation, /help and the menus all read it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bot.channels.telegram.interaction import Turn
from bot.rounds.core import current, permissions
from bot.rounds.core.context import Actor
from bot.rounds.core.messages import RefusedError
from bot.rounds.core.permissions import Permit
from bot.texts import Text

Handler = Callable[[Turn], None]
_MOST_ROUNDS = 20


@dataclass(frozen=True)
class Action:
    name: str
    handler: Handler
    permit: Permit | None  # None: it is not about one round
    is_command: bool = False  # otherwise only a button, or a question, leads to it
    in_menu: bool = False
    for_admins: bool = False
    otherwise: Handler | None = None  # for someone who is in no round

    def perform(self, turn: Turn) -> None:
        """Authorise the request and find its round, asking which if need be; then handle it."""
        turn.actor.only_ranks = self.permit in permissions.RANKING
        if self.for_admins:
            permissions.require_admin(turn.actor)
        if self.otherwise and not turn.actor.visits:
            return self.otherwise(turn)
        if self.permit is None:
            return self.handler(turn)
        request = turn.request
        named = request.round_id or request.hints.get("round", 0)
        visits = permissions.candidates(turn.actor, self.permit, named)
        if not named and permissions.must_ask(turn.actor, self.permit, visits):
            options = [(visit.round.name, {"round": visit.round.id}) for visit in visits[-_MOST_ROUNDS:]]
            return turn.choose([Text("ask-round")], options)
        turn.round_visit = visits[0]
        _follow(turn, self.permit)
        try:
            return self.handler(turn)
        except RefusedError as refusal:
            raise RefusedError(*turn.with_round(refusal.lines)) from None


def _follow(turn: Turn, permit: Permit) -> None:
    """A coordinator who was asked which round is not asked again, unless they turn to another."""
    marked = current.marked(turn.actor)
    if "round" not in turn.request.hints:
        if turn.pressed:
            current.look_aside(turn.visit)
    elif permit.roles == permissions.MANAGE.roles and not (marked and permit.fits(marked)):
        current.choose(turn.visit)


ACTIONS: dict[str, Action] = {}

# The order of /help and of the menus.
SECTIONS = {
    "main": "status rank sheet labs tally mute result why",
    "set-up": "new_round import timezone deadline faculty_deadline tally_schedule tally_here settings open_round",
    "people": "invites claims people remind announce unlink replace_link",
    "staff": "add_coordinator remove_coordinator add_admin remove_admin",
    "seats": "seats pin unpin withdraw",
    "close": "close_round whatif publish reopen export report place_rest second_round history delete_round",
    "other": "start rounds language cancel help",
}


def step(name: str, permit: Permit | None = None, **traits: Any) -> Callable[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        assert name not in ACTIONS, name
        ACTIONS[name] = Action(name, handler, permit, **traits)
        return handler

    return register


def command(name: str, permit: Permit | None = None, **traits: Any) -> Callable[[Handler], Handler]:
    return step(name, permit, is_command=True, **traits)


def commands() -> list[Action]:
    order = " ".join(SECTIONS.values()).split()
    return sorted((action for action in ACTIONS.values() if action.is_command), key=lambda a: order.index(a.name))


def menu(actor: Actor | None) -> list[str]:
    """The main commands of this person's roles; with no person, those for everyone."""

    def theirs(action: Action) -> bool:
        if action.permit is None:
            return not action.for_admins or (actor is not None and actor.is_admin)
        return actor is not None and any(map(action.permit.fits, actor.visits))

    return [action.name for action in commands() if action.in_menu and theirs(action)]


def usable_now(actor: Actor, action: Action) -> bool:
    if action.permit is None:
        return actor.is_admin or not action.for_admins
    return any(permissions.usable_now(visit, action.permit) for visit in actor.visits)
