"""A coordinator hands links out, and takes them back."""

from bot.chat import files
from bot.chat.actions import command, step
from bot.chat.turn import Confirmation, Turn
from bot.rounds import access, enrolment, people
from bot.rounds.messages import RefusedError, bullets
from bot.sheets import invites_csv
from bot.texts import Text


@command("invites", access.MANAGE, in_menu=True)
def invites(turn: Turn) -> None:
    visit = turn.visit
    rows = [(role.value, key, name, turn.link(code)) for role, key, name, code in enrolment.invitations(visit)]
    caption = Text("caption-invites", link=turn.link(visit.round.class_code))
    turn.attach(files.file_name(f"{visit.round.name} invites", "csv"), invites_csv(rows), caption)


def _new_link(turn: Turn, who: list[str | int]) -> Confirmation:
    person = people.referred(turn.visit, who)
    label = people.label_of(person)
    if person.account_id is None:
        lines, yes = [Text("confirm-replace-link", person=label)], Text("button-replace-link")
    else:
        lines, yes = [Text("confirm-unlink", person=label)], Text("button-unlink")
    return Confirmation("unlink", lines, yes, {"who": who}, terms=[person.account_id or 0, *lines])


@command("unlink", access.MANAGE)
def unlink(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(Text("ask-unlink"))
    return turn.confirm(_new_link(turn, people.reference(people.someone_named(turn.visit, turn.text))))


@command("replace_link", access.MANAGE)
def replace_link(turn: Turn) -> None:
    if turn.text:
        return unlink(turn)
    actions = ("replace_links", "replace_class_link", "cancel_invitations")
    return turn.ask(Text("ask-replace-link"), buttons=[[turn.button(action)] for action in actions])


@step("yes_unlink", access.MANAGE)
def do_unlink(turn: Turn) -> None:
    data = turn.accepted()
    if not turn.still_holds(data, _new_link(turn, data["who"])):
        return
    person = people.referred(turn.visit, data["who"])
    unused = person.account_id is None
    code = enrolment.replace_link(turn.visit, person) if unused else enrolment.unlink(turn.visit, person)
    done = Text("saved-link-replaced" if unused else "saved-account-unlinked", round=turn.visit.round.name)
    turn.saved(done, Text("new-link", person=people.label_of(person), link=turn.link(code)))


def _new_links(turn: Turn) -> Confirmation:
    if not (unused := enrolment.unused_links(turn.visit)):
        raise RefusedError(Text("refused-no-unused-links"))
    lines = [Text("confirm-replace-links", count=len(unused)), *bullets(unused, 10)]
    return Confirmation("replace_links", lines, Text("button-replace-link"), terms=[], at_stake=unused)


@step("replace_links", access.MANAGE)
def replace_links(turn: Turn) -> None:
    turn.confirm(_new_links(turn))


@step("yes_replace_links", access.MANAGE)
def do_replace_links(turn: Turn) -> None:
    if turn.still_holds(turn.accepted(), _new_links(turn)):
        enrolment.replace_unused_links(turn.visit)
        turn.saved(Text("saved-new-links"))
        invites(turn)


@step("replace_class_link", access.MANAGE)
def replace_class_link(turn: Turn) -> None:
    turn.confirm(Confirmation("replace_class_link", [Text("confirm-replace-class-link")], Text("button-replace-link")))


@step("yes_replace_class_link", access.MANAGE)
def do_replace_class_link(turn: Turn) -> None:
    turn.accepted()
    link = turn.link(enrolment.replace_class_link(turn.visit))
    turn.saved(Text("saved-new-class-link", round=turn.visit.round.name, link=link))
