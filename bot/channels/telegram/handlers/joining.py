"""Joining by a link, and the class link's claims."""

from bot.channels.telegram.actions import ACTIONS, command, step
from bot.channels.telegram.interaction import Request, Turn
from bot.channels.telegram.keyboards import Pages
from bot.rounds.core import permissions, series
from bot.rounds.core.messages import Button, Mark, Message, bullets, stale
from bot.rounds.joining import claims, links
from bot.texts import Text, Value

_CLAIMS_SHOWN = 40
_REJECT_PAGE = 10


@command("start")
def start(turn: Turn) -> None:
    if not turn.text:
        turn.request = Request("status")
        return ACTIONS["status"].perform(turn)
    if desk := claims.round_of(turn.actor, turn.text):
        claims.require_newcomer(turn.actor, desk)
        turn.expect("claim", code=turn.text)
        return turn.say(Text("ask-claim", round=desk.round.name))
    return turn.send(links.join(turn.actor, turn.text))


@step("claim")
def claim(turn: Turn) -> None:
    code = turn.request.hints.get("code")
    desk = claims.round_of(turn.actor, code) if code else None
    if desk is None:
        raise stale()
    reply = claims.claim(turn.actor, desk, turn.text)
    if reply.mark == Mark.REFUSED:
        turn.expect(code=code)
    turn.send(reply)


@command("claims", permissions.MANAGE)
def list_claims(turn: Turn) -> None:
    _offer(turn)


def _offer(turn: Turn, *preface: Value) -> None:
    turn.round_visit = series.latest(turn.visit)
    pending = claims.pending(turn.visit)
    if not pending:
        return turn.say(*preface, Text("claims-none", link=turn.link(turn.visit.round.class_code)))
    shown = sorted(pending, key=lambda each: each.contested)[:_CLAIMS_SHOWN]
    entries = [
        Text("claims-contested" if c.contested else "claims-line", student=c.student, claimant=c.claimant)
        for c in shown
    ]
    lines: list[Value] = [*preface, Text("claims-heading", count=len(pending)), *bullets(entries, _CLAIMS_SHOWN)]
    lines += [Text("and-more", count=len(pending) - len(shown))] if len(pending) > len(shown) else []
    lines += ["", Text("claims-contested-how")] if any(each.contested for each in shown) else []
    if not (clear := [each.key for each in shown if not each.contested]):
        return turn.say(*lines, buttons=_reject_buttons(turn, 0))
    yes = Text("button-approve", count=len(clear))
    return turn.propose("claims", lines, yes, {"claims": clear}, Text("button-reject"))


def _reject_buttons(turn: Turn, page: int) -> list[list[Button]]:
    pages = Pages(sorted(claims.pending(turn.visit), key=lambda each: not each.contested), _REJECT_PAGE, page)
    rows = [
        [turn.button("reject", each.key, label=Text("button-reject-one", student=each.student, claimant=each.claimant))]
        for each in pages.shown
    ]
    return [*rows, pages.turners(lambda label, number: turn.button("rejects", number, label=label))]


def _rejects(turn: Turn, page: int) -> Message:
    turn.round_visit = series.latest(turn.visit)
    return Message([Text("ask-reject")], [*_reject_buttons(turn, page), [turn.button("claims")]])


@step("other_claims", permissions.MANAGE)
def choose_rejects(turn: Turn) -> None:
    turn.accepted()
    turn.send(_rejects(turn, 0))


@step("rejects", permissions.MANAGE)
def turn_rejects(turn: Turn) -> None:
    turn.show(_rejects(turn, turn.page))


@step("reject", permissions.MANAGE)
def reject(turn: Turn) -> None:
    turn.round_visit = series.latest(turn.visit)
    claims.reject(turn.visit, turn.number(0))
    _claims_saved(turn, Text("saved-rejected"))


@step("yes_claims", permissions.MANAGE)
def approve(turn: Turn) -> None:
    """Claims that came since are left for the next batch."""
    shown = turn.accepted()["claims"]
    turn.round_visit = series.latest(turn.visit)
    if not set(shown) <= {each.key for each in claims.pending(turn.visit) if not each.contested}:
        return _offer(turn, Text("confirm-changed"), "")
    return _claims_saved(turn, Text("saved-approved", count=claims.approve(turn.visit, shown)))


def _claims_saved(turn: Turn, line: Text) -> None:
    turn.saved(line, buttons=[[turn.button("claims")]] if claims.count(turn.visit) else [])
