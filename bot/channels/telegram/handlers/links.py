"""A coordinator hands links out, and takes them back."""

from bot.channels.telegram import uploads
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.interaction import Confirmation, Turn
from bot.rounds.core import permissions, queries
from bot.rounds.core.messages import RefusedError, bullets
from bot.rounds.joining import links
from bot.sheets import invites_csv
from bot.texts import Text


@command("invites", permissions.MANAGE, in_menu=True)
def invites(turn: Turn) -> None:
    visit = turn.visit
    rows = [(role.value, key, name, turn.link(code)) for role, key, name, code in links.invitations(visit)]
    caption = Text("caption-invites", link=turn.link(visit.round.class_code))
    turn.attach(uploads.file_name(f"{visit.round.name} invites", "csv"), invites_csv(rows), caption)


def _new_link(turn: Turn, who: list[str | int]) -> Confirmation:
    person = queries.referred(turn.visit, who)
    label = queries.label_of(person)
    if person.account_id is None:
        lines, yes = [Text("confirm-replace-link", person=label)], Text("button-replace-link")
    else:
        lines, yes = [Text("confirm-unlink", person=label)], Text("button-unlink")
    return Confirmation("unlink", lines, yes, {"who": who}, terms=[person.account_id or 0, *lines])


@command("unlink", permissions.MANAGE)
def unlink(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(Text("ask-unlink"))
    return turn.confirm(_new_link(turn, queries.reference(queries.someone_named(turn.visit, turn.text))))


@command("replace_link", permissions.MANAGE)
def replace_link(turn: Turn) -> None:
    if turn.text:
        return unlink(turn)
    actions = ("replace_links", "replace_class_link", "cancel_invitations")
    return turn.ask(Text("ask-replace-link"), buttons=[[turn.button(action)] for action in actions])


@step("yes_unlink", permissions.MANAGE)
def do_unlink(turn: Turn) -> None:
    data = turn.accepted()
    if not turn.still_holds(data, _new_link(turn, data["who"])):
        return
    person = queries.referred(turn.visit, data["who"])
    unused = person.account_id is None
    code = links.replace_link(turn.visit, person) if unused else links.unlink(turn.visit, person)
    done = Text("saved-link-replaced" if unused else "saved-account-unlinked", round=turn.visit.round.name)
    turn.saved(done, Text("new-link", person=queries.label_of(person), link=turn.link(code)))


def _new_links(turn: Turn) -> Confirmation:
    if not (unused := links.unused_links(turn.visit)):
        raise RefusedError(Text("refused-no-unused-links"))
    lines = [Text("confirm-replace-links", count=len(unused)), *bullets(unused, 10)]
    return Confirmation("replace_links", lines, Text("button-replace-link"), terms=[], at_stake=unused)


@step("replace_links", permissions.MANAGE)
def replace_links(turn: Turn) -> None:
    turn.confirm(_new_links(turn))


@step("yes_replace_links", permissions.MANAGE)
def do_replace_links(turn: Turn) -> None:
    if turn.still_holds(turn.accepted(), _new_links(turn)):
        links.replace_unused_links(turn.visit)
        turn.saved(Text("saved-new-links"))
        invites(turn)


@step("replace_class_link", permissions.MANAGE)
def replace_class_link(turn: Turn) -> None:
    turn.confirm(Confirmation("replace_class_link", [Text("confirm-replace-class-link")], Text("button-replace-link")))


@step("yes_replace_class_link", permissions.MANAGE)
def do_replace_class_link(turn: Turn) -> None:
    turn.accepted()
    link = turn.link(links.replace_class_link(turn.visit))
    turn.saved(Text("saved-new-class-link", round=turn.visit.round.name, link=link))
