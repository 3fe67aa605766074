"""Coordinators and admins: inviting them, and taking their rights back."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.interaction import Confirmation, Interaction
from bot.rounds.core import permissions
from bot.rounds.core.messages import RefusedError
from bot.rounds.joining import links, staff
from bot.sheets import fold
from bot.texts import Text

_DAYS = links.INVITATIONS_LAST.days
_MAX_BUTTONS = 20


@command("add_coordinator", permissions.MANAGE)
def add_coordinator(interaction: Interaction) -> None:
    link = interaction.link(links.invite_coordinator(interaction.member))
    saved = Text("saved-invite-coordinator", round=interaction.member.round.name, link=link, days=_DAYS)
    interaction.saved(saved, buttons=[[interaction.button("cancel_invitations")]])


@step("cancel_invitations", permissions.MANAGE)
def cancel_invitations(interaction: Interaction) -> None:
    _cancelled(interaction, staff.cancel_invitations(interaction.member))


@command("add_admin", for_admins=True)
def add_admin(interaction: Interaction) -> None:
    saved = Text("saved-invite-admin", link=interaction.link(links.invite_admin(interaction.actor)), days=_DAYS)
    interaction.saved(
        saved, buttons=[[interaction.button("cancel_admin_invitations", label=Text("button-cancel_invitations"))]]
    )


@step("cancel_admin_invitations", for_admins=True)
def cancel_admin_invitations(interaction: Interaction) -> None:
    _cancelled(interaction, staff.cancel_admin_invitations(interaction.actor))


def _cancelled(interaction: Interaction, count: int) -> None:
    if not count:
        raise RefusedError(Text("refused-no-invitations"))
    interaction.saved(Text("saved-invitations-cancelled", count=count))


def _which(interaction: Interaction, names: dict[int, str], question: Text) -> int | None:
    """The account that was named or tapped. None if they have been asked."""
    if "account" in interaction.request.hints:
        return int(interaction.request.hints["account"])
    found = {key: name for key, name in names.items() if fold(interaction.text) in fold(name)}
    if not found:
        raise RefusedError(Text("refused-value", text=interaction.text[:40], values=list(names.values())))
    if interaction.text and len(found) == 1:
        return next(iter(found))
    interaction.expect()
    interaction.choose([question], [(name, {"account": key}) for key, name in found.items()][:_MAX_BUTTONS])
    return None


@command("remove_coordinator", permissions.MANAGE)
def remove_coordinator(interaction: Interaction) -> None:
    question = Text("ask-remove-coordinator", round=interaction.member.round.name)
    if account := _which(interaction, staff.coordinators(interaction.member), question):
        name = staff.require_removable(interaction.member, account)
        lines = [Text("confirm-remove-coordinator", name=name, round=interaction.member.round.name)]
        interaction.confirm(
            Confirmation("remove_coordinator", lines, Text("button-remove-person"), {"account": account})
        )


@step("yes_remove_coordinator", permissions.MANAGE)
def do_remove_coordinator(interaction: Interaction) -> None:
    member, account = interaction.member, interaction.accepted()["account"]
    saved = Text("saved-coordinator-removed", name=staff.require_removable(member, account), round=member.round.name)
    staff.remove_coordinator(member, account)
    if account != interaction.actor.id and (unused := links.unused_links(member)):
        return interaction.saved(
            saved, Text("links-exposed", count=len(unused)), buttons=[[interaction.button("replace_links")]]
        )
    return interaction.saved(saved)


@command("remove_admin", for_admins=True)
def remove_admin(interaction: Interaction) -> None:
    if account := _which(interaction, staff.admins(interaction.actor), Text("ask-remove-admin")):
        lines = [Text("confirm-remove-admin", name=staff.require_removable_admin(interaction.actor, account))]
        interaction.confirm(Confirmation("remove_admin", lines, Text("button-remove-person"), {"account": account}))


@step("yes_remove_admin", for_admins=True)
def do_remove_admin(interaction: Interaction) -> None:
    account = interaction.accepted()["account"]
    name = staff.require_removable_admin(interaction.actor, account)
    staff.remove_admin(interaction.actor, account)
    interaction.saved(Text("saved-admin-removed", name=name))
