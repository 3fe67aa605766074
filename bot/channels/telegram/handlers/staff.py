"""Coordinators and admins: inviting them, and taking their rights back."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.interaction import Confirmation, Turn
from bot.rounds.core import permissions
from bot.rounds.core.messages import RefusedError
from bot.rounds.joining import links, staff
from bot.sheets import fold
from bot.texts import Text

_DAYS = links.INVITATIONS_LAST.days
_MOST_BUTTONS = 20


@command("add_coordinator", permissions.MANAGE)
def add_coordinator(turn: Turn) -> None:
    link = turn.link(links.invite_coordinator(turn.visit))
    saved = Text("saved-invite-coordinator", round=turn.visit.round.name, link=link, days=_DAYS)
    turn.saved(saved, buttons=[[turn.button("cancel_invitations")]])


@step("cancel_invitations", permissions.MANAGE)
def cancel_invitations(turn: Turn) -> None:
    _cancelled(turn, staff.cancel_invitations(turn.visit))


@command("add_admin", for_admins=True)
def add_admin(turn: Turn) -> None:
    saved = Text("saved-invite-admin", link=turn.link(links.invite_admin(turn.actor)), days=_DAYS)
    turn.saved(saved, buttons=[[turn.button("cancel_admin_invitations", label=Text("button-cancel_invitations"))]])


@step("cancel_admin_invitations", for_admins=True)
def cancel_admin_invitations(turn: Turn) -> None:
    _cancelled(turn, staff.cancel_admin_invitations(turn.actor))


def _cancelled(turn: Turn, count: int) -> None:
    if not count:
        raise RefusedError(Text("refused-no-invitations"))
    turn.saved(Text("saved-invitations-cancelled", count=count))


def _which(turn: Turn, names: dict[int, str], question: Text) -> int | None:
    """The account that was named or tapped. None if they have been asked."""
    if "account" in turn.request.hints:
        return int(turn.request.hints["account"])
    found = {key: name for key, name in names.items() if fold(turn.text) in fold(name)}
    if not found:
        raise RefusedError(Text("refused-value", text=turn.text[:40], values=list(names.values())))
    if turn.text and len(found) == 1:
        return next(iter(found))
    turn.expect()
    turn.choose([question], [(name, {"account": key}) for key, name in found.items()][:_MOST_BUTTONS])
    return None


@command("remove_coordinator", permissions.MANAGE)
def remove_coordinator(turn: Turn) -> None:
    question = Text("ask-remove-coordinator", round=turn.visit.round.name)
    if account := _which(turn, staff.coordinators(turn.visit), question):
        name = staff.require_removable(turn.visit, account)
        lines = [Text("confirm-remove-coordinator", name=name, round=turn.visit.round.name)]
        turn.confirm(Confirmation("remove_coordinator", lines, Text("button-remove-person"), {"account": account}))


@step("yes_remove_coordinator", permissions.MANAGE)
def do_remove_coordinator(turn: Turn) -> None:
    visit, account = turn.visit, turn.accepted()["account"]
    saved = Text("saved-coordinator-removed", name=staff.require_removable(visit, account), round=visit.round.name)
    staff.remove_coordinator(visit, account)
    if account != turn.actor.id and (unused := links.unused_links(visit)):
        return turn.saved(saved, Text("links-exposed", count=len(unused)), buttons=[[turn.button("replace_links")]])
    return turn.saved(saved)


@command("remove_admin", for_admins=True)
def remove_admin(turn: Turn) -> None:
    if account := _which(turn, staff.admins(turn.actor), Text("ask-remove-admin")):
        lines = [Text("confirm-remove-admin", name=staff.require_removable_admin(turn.actor, account))]
        turn.confirm(Confirmation("remove_admin", lines, Text("button-remove-person"), {"account": account}))


@step("yes_remove_admin", for_admins=True)
def do_remove_admin(turn: Turn) -> None:
    account = turn.accepted()["account"]
    name = staff.require_removable_admin(turn.actor, account)
    staff.remove_admin(turn.actor, account)
    turn.saved(Text("saved-admin-removed", name=name))
