"""Who may do what, in which phase. Every request in a round passes through here, inside its transaction."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from bot.rounds.core import current, timetable
from bot.rounds.core.context import Actor, Membership
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError
from bot.texts import Text


@dataclass(frozen=True)
class Permit:
    roles: Collection[Role]
    phases: Collection[Phase]

    def has_role(self, member: Membership) -> bool:
        return not member.roles.isdisjoint(self.roles)

    def allows(self, member: Membership) -> bool:
        return self.has_role(member) and member.phase in self.phases


_COORDINATOR = (Role.COORDINATOR,)
_BEFORE_CLOSE = (Phase.DRAFT, Phase.OPEN)
_CLOSED = (Phase.REVIEW, Phase.PUBLISHED)

ANY_MEMBER = Permit(tuple(Role), tuple(Phase))
SEE_TALLY = Permit(tuple(Role), (Phase.OPEN, Phase.MATCHING, *_CLOSED))
SEE_RESULT = Permit(tuple(Role), (Phase.PUBLISHED,))
ASK_WHY = Permit((Role.STUDENT,), (Phase.PUBLISHED,))
MUTE = Permit((Role.STUDENT,), _BEFORE_CLOSE)
CHOOSE = Permit((Role.STUDENT,), (Phase.OPEN,))
RANK = Permit((Role.PROFESSOR,), (Phase.OPEN,))
CHOOSE_OR_RANK = Permit((Role.STUDENT, Role.PROFESSOR), (Phase.OPEN,))
RANKING = (CHOOSE, RANK, CHOOSE_OR_RANK)
UPLOAD = Permit((Role.PROFESSOR, Role.COORDINATOR), _BEFORE_CLOSE)
SEND_FILE = Permit(UPLOAD.roles, (*_BEFORE_CLOSE, Phase.PUBLISHED))  # after publication, late students

MANAGE = Permit(_COORDINATOR, tuple(Phase))
SET_UP = Permit(_COORDINATOR, (Phase.DRAFT,))
PREPARE = Permit(_COORDINATOR, _BEFORE_CLOSE)
COORDINATOR_OPEN = Permit(_COORDINATOR, (Phase.OPEN,))
REVIEW = Permit(_COORDINATOR, (Phase.REVIEW,))
COORDINATOR_CLOSED = Permit(_COORDINATOR, _CLOSED)
ADJUST = Permit(_COORDINATOR, (*_BEFORE_CLOSE, *_CLOSED))
UNPIN = Permit(_COORDINATOR, (*_BEFORE_CLOSE, Phase.REVIEW))
FOLLOW_UP = Permit(_COORDINATOR, (Phase.PUBLISHED,))
IMPORT = Permit(_COORDINATOR, (*_BEFORE_CLOSE, Phase.PUBLISHED))
_ABOUT_A_RESULT = (SEE_RESULT, ASK_WHY, COORDINATOR_CLOSED)


def candidates(actor: Actor, permit: Permit, round_id: int = 0) -> list[Membership]:
    """The rounds that a request can mean; refuses if there is none. `must_ask` says whether one is the answer."""
    fitting = [member for member in actor.memberships if permit.has_role(member) and round_id in (0, member.round.id)]
    if not fitting:
        if not actor.memberships and not round_id:
            raise RefusedError(Text("refused-no-round-admin" if actor.is_admin else "refused-no-round"))
        raise RefusedError(Text("refused-role", roles=_either([Text(f"role-{role}") for role in permit.roles])))
    allowed, marked = [member for member in fitting if permit.allows(member)], current.marked(actor)
    if marked and marked in fitting:
        if permit.allows(marked):
            return [marked]
        if permit in _ABOUT_A_RESULT and (first := [v for v in allowed if v.round.id == marked.round.parent_id]):
            return first  # its result stands until the second round has one
        if permit.roles == _COORDINATOR and permit not in _ABOUT_A_RESULT:
            raise wrong_phase(marked, permit)
    if not allowed:
        raise wrong_phase(marked if marked and marked in fitting else fitting[-1], permit)
    allowed = current.not_replaced(allowed)
    if permit.roles == _COORDINATOR:
        return allowed
    return [member for member in allowed if member.phase != Phase.PUBLISHED] or allowed


def must_ask(actor: Actor, permit: Permit, memberships: list[Membership]) -> bool:
    """For a request that names no round. A coordinator's command never goes unasked to one that is not marked."""
    marked = current.marked(actor)
    if len(memberships) > 1:
        return True
    if marked and memberships[0].round.id in (marked.round.id, marked.round.parent_id):
        return False
    if permit.roles != _COORDINATOR:
        return marked is not None and permit.has_role(marked)
    return marked is not None or len(current.not_replaced([v for v in actor.memberships if permit.has_role(v)])) > 1


def _either(roles: list[Text]) -> Text:
    return Text("either", first=roles[:-1], last=roles[-1]) if len(roles) > 1 else roles[0]


def require(member: Membership, permit: Permit) -> None:
    candidates(member.actor, permit, member.round.id)


def wrong_phase(member: Membership, permit: Permit) -> RefusedError:
    """Only a coordinator learns that a result is under review."""
    phase, name = member.phase, member.round.name
    if Role.COORDINATOR in member.roles and permit.roles == _COORDINATOR:
        hint = [Text("refused-other-round")] if len(member.actor.memberships) > 1 else []
        return RefusedError(Text(f"refused-phase-{phase}", round=name), *hint)
    if phase == Phase.DRAFT:
        return RefusedError(Text("refused-not-open", round=name))
    if permit in _ABOUT_A_RESULT:
        return RefusedError(Text("refused-no-result", round=name))
    return RefusedError(Text("refused-closed", round=name))


def usable_now(member: Membership, permit: Permit) -> bool:
    """Whether to offer something: it is allowed and, for ranking, it is this person's turn."""
    if permit in RANKING:
        return any(timetable.may_rank(member, side) for side in permit.roles if side in member.roles)
    return permit.allows(member)


def require_admin(actor: Actor) -> None:
    if not actor.is_admin:
        raise RefusedError(Text("refused-not-admin"))
