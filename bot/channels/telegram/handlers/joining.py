"""Joining by a link, and the class link's claims."""

from bot.channels.telegram.actions import ACTIONS, command, step
from bot.channels.telegram.interaction import Interaction, Request
from bot.channels.telegram.keyboards import Pages
from bot.rounds.core import permissions, series
from bot.rounds.core.messages import Button, Mark, Message, bullets, stale
from bot.rounds.joining import claims, links
from bot.texts import Text, Value

_CLAIMS_SHOWN = 40
_REJECT_PAGE = 10


@command("start")
def start(interaction: Interaction) -> None:
    if not interaction.text:
        interaction.request = Request("status")
        return ACTIONS["status"].perform(interaction)
    if context := claims.round_of(interaction.actor, interaction.text):
        claims.require_newcomer(interaction.actor, context)
        interaction.expect("claim", code=interaction.text)
        return interaction.say(Text("ask-claim", round=context.round.name))
    return interaction.send(links.join(interaction.actor, interaction.text))


@step("claim")
def claim(interaction: Interaction) -> None:
    code = interaction.request.hints.get("code")
    context = claims.round_of(interaction.actor, code) if code else None
    if context is None:
        raise stale()
    reply = claims.claim(interaction.actor, context, interaction.text)
    if reply.mark == Mark.REFUSED:
        interaction.expect(code=code)
    interaction.send(reply)


@command("claims", permissions.MANAGE)
def list_claims(interaction: Interaction) -> None:
    _offer(interaction)


def _offer(interaction: Interaction, *preface: Value) -> None:
    interaction.round_member = series.latest(interaction.member)
    pending = claims.pending(interaction.member)
    if not pending:
        return interaction.say(
            *preface, Text("claims-none", link=interaction.link(interaction.member.round.class_code))
        )
    shown = sorted(pending, key=lambda each: each.contested)[:_CLAIMS_SHOWN]
    entries = [
        Text("claims-contested" if c.contested else "claims-line", student=c.student, claimant=c.claimant)
        for c in shown
    ]
    lines: list[Value] = [*preface, Text("claims-heading", count=len(pending)), *bullets(entries, _CLAIMS_SHOWN)]
    lines += [Text("and-more", count=len(pending) - len(shown))] if len(pending) > len(shown) else []
    lines += ["", Text("claims-contested-how")] if any(each.contested for each in shown) else []
    if not (clear := [each.key for each in shown if not each.contested]):
        return interaction.say(*lines, buttons=_reject_buttons(interaction, 0))
    yes = Text("button-approve", count=len(clear))
    return interaction.propose("claims", lines, yes, {"claims": clear}, Text("button-reject"))


def _reject_buttons(interaction: Interaction, page: int) -> list[list[Button]]:
    pages = Pages(sorted(claims.pending(interaction.member), key=lambda each: not each.contested), _REJECT_PAGE, page)
    rows = [
        [
            interaction.button(
                "reject", each.key, label=Text("button-reject-one", student=each.student, claimant=each.claimant)
            )
        ]
        for each in pages.shown
    ]
    return [*rows, pages.page_buttons(lambda label, number: interaction.button("rejects", number, label=label))]


def _rejects(interaction: Interaction, page: int) -> Message:
    interaction.round_member = series.latest(interaction.member)
    return Message([Text("ask-reject")], [*_reject_buttons(interaction, page), [interaction.button("claims")]])


@step("other_claims", permissions.MANAGE)
def choose_rejects(interaction: Interaction) -> None:
    interaction.accepted()
    interaction.send(_rejects(interaction, 0))


@step("rejects", permissions.MANAGE)
def turn_rejects(interaction: Interaction) -> None:
    interaction.show(_rejects(interaction, interaction.page))


@step("reject", permissions.MANAGE)
def reject(interaction: Interaction) -> None:
    interaction.round_member = series.latest(interaction.member)
    claims.reject(interaction.member, interaction.number(0))
    _claims_saved(interaction, Text("saved-rejected"))


@step("yes_claims", permissions.MANAGE)
def approve(interaction: Interaction) -> None:
    """Claims that came since are left for the next batch."""
    shown = interaction.accepted()["claims"]
    interaction.round_member = series.latest(interaction.member)
    if not set(shown) <= {each.key for each in claims.pending(interaction.member) if not each.contested}:
        return _offer(interaction, Text("confirm-changed"), "")
    return _claims_saved(interaction, Text("saved-approved", count=claims.approve(interaction.member, shown)))


def _claims_saved(interaction: Interaction, line: Text) -> None:
    interaction.saved(line, buttons=[[interaction.button("claims")]] if claims.count(interaction.member) else [])
