"""A coordinator hands links out, and takes them back."""

from bot.channels.telegram import uploads
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.interaction import Confirmation, Interaction
from bot.rounds.core import permissions, queries
from bot.rounds.core.messages import RefusedError, bullets
from bot.rounds.joining import links
from bot.sheets import invites_csv
from bot.texts import Text


@command("invites", permissions.MANAGE, in_menu=True)
def invites(interaction: Interaction) -> None:
    member = interaction.member
    rows = [(role.value, key, name, interaction.link(code)) for role, key, name, code in links.invitations(member)]
    caption = Text("caption-invites", link=interaction.link(member.round.class_code))
    interaction.attach(uploads.file_name(f"{member.round.name} invites", "csv"), invites_csv(rows), caption)


def _new_link(interaction: Interaction, who: list[str | int]) -> Confirmation:
    person = queries.referred(interaction.member, who)
    label = queries.label_of(person)
    if person.account_id is None:
        lines, yes = [Text("confirm-replace-link", person=label)], Text("button-replace-link")
    else:
        lines, yes = [Text("confirm-unlink", person=label)], Text("button-unlink")
    return Confirmation("unlink", lines, yes, {"who": who}, terms=[person.account_id or 0, *lines])


@command("unlink", permissions.MANAGE)
def unlink(interaction: Interaction) -> None:
    if not interaction.text:
        return interaction.ask(Text("ask-unlink"))
    return interaction.confirm(
        _new_link(interaction, queries.reference(queries.someone_named(interaction.member, interaction.text)))
    )


@command("replace_link", permissions.MANAGE)
def replace_link(interaction: Interaction) -> None:
    if interaction.text:
        return unlink(interaction)
    actions = ("replace_links", "replace_class_link", "cancel_invitations")
    return interaction.ask(Text("ask-replace-link"), buttons=[[interaction.button(action)] for action in actions])


@step("yes_unlink", permissions.MANAGE)
def do_unlink(interaction: Interaction) -> None:
    data = interaction.accepted()
    if not interaction.still_holds(data, _new_link(interaction, data["who"])):
        return
    person = queries.referred(interaction.member, data["who"])
    unused = person.account_id is None
    code = links.replace_link(interaction.member, person) if unused else links.unlink(interaction.member, person)
    done = Text("saved-link-replaced" if unused else "saved-account-unlinked", round=interaction.member.round.name)
    interaction.saved(done, Text("new-link", person=queries.label_of(person), link=interaction.link(code)))


def _new_links(interaction: Interaction) -> Confirmation:
    if not (unused := links.unused_links(interaction.member)):
        raise RefusedError(Text("refused-no-unused-links"))
    lines = [Text("confirm-replace-links", count=len(unused)), *bullets(unused, 10)]
    return Confirmation("replace_links", lines, Text("button-replace-link"), terms=[], at_stake=unused)


@step("replace_links", permissions.MANAGE)
def replace_links(interaction: Interaction) -> None:
    interaction.confirm(_new_links(interaction))


@step("yes_replace_links", permissions.MANAGE)
def do_replace_links(interaction: Interaction) -> None:
    if interaction.still_holds(interaction.accepted(), _new_links(interaction)):
        links.replace_unused_links(interaction.member)
        interaction.saved(Text("saved-new-links"))
        invites(interaction)


@step("replace_class_link", permissions.MANAGE)
def replace_class_link(interaction: Interaction) -> None:
    interaction.confirm(
        Confirmation("replace_class_link", [Text("confirm-replace-class-link")], Text("button-replace-link"))
    )


@step("yes_replace_class_link", permissions.MANAGE)
def do_replace_class_link(interaction: Interaction) -> None:
    interaction.accepted()
    link = interaction.link(links.replace_class_link(interaction.member))
    interaction.saved(Text("saved-new-class-link", round=interaction.member.round.name, link=link))
