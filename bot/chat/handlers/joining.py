"""Getting people in: links, the class link's claims, and unlinking."""

from bot.chat import files
from bot.chat.actions import ACTIONS, command, step
from bot.chat.turn import Request, Turn
from bot.rounds import access, claims, enrolment, people
from bot.rounds.messages import Button, Mark, bullets, stale
from bot.sheets import invites_csv
from bot.texts import Text, Value

_CLAIMS_SHOWN = 40
_DAYS = enrolment.INVITATIONS_LAST.days


@command("start")
def start(turn: Turn) -> None:
    if not turn.text:
        turn.request = Request("status")
        return ACTIONS["status"].perform(turn)
    if desk := claims.round_of(turn.actor, turn.text):
        claims.require_newcomer(turn.actor, desk)
        turn.expect("claim", code=turn.text)
        return turn.say(Text("ask-claim", round=desk.round.name))
    return turn.send(enrolment.join(turn.actor, turn.text))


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


@command("invites", access.MANAGE, in_menu=True)
def invites(turn: Turn) -> None:
    visit = turn.visit
    rows = [(role.value, key, name, turn.link(code)) for role, key, name, code in enrolment.invitations(visit)]
    caption = Text("caption-invites", link=turn.link(visit.round.class_code))
    turn.attach(files.file_name(f"{visit.round.name} invites", "csv"), invites_csv(rows), caption)


@command("claims", access.MANAGE)
def list_claims(turn: Turn) -> None:
    pending = claims.pending(turn.visit)
    if not pending:
        return turn.say(Text("claims-none", link=turn.link(turn.visit.round.class_code)))
    shown = sorted(pending, key=lambda each: each.contested)[:_CLAIMS_SHOWN]
    entries = [
        Text("claims-contested" if c.contested else "claims-line", student=c.student, claimant=c.claimant)
        for c in shown
    ]
    lines: list[Value] = [Text("claims-heading", count=len(pending)), *bullets(entries, _CLAIMS_SHOWN)]
    lines += [Text("and-more", count=len(pending) - len(shown))] if len(pending) > len(shown) else []
    lines += ["", Text("claims-contested-how")] if any(each.contested for each in shown) else []
    if clear := [each.key for each in shown if not each.contested]:
        return turn.propose(
            "claims", lines, Text("button-approve", count=len(clear)), {"claims": clear}, Text("button-reject")
        )
    return turn.say(*lines, buttons=_reject_buttons(turn))


def _reject_buttons(turn: Turn) -> list[list[Button]]:
    pending = sorted(claims.pending(turn.visit), key=lambda each: not each.contested)[: 2 * _CLAIMS_SHOWN]
    return [
        [turn.button("reject", each.key, label=Text("button-reject-one", student=each.student, claimant=each.claimant))]
        for each in pending
    ]


@step("other_claims", access.MANAGE)
def choose_rejects(turn: Turn) -> None:
    turn.accepted()
    turn.say(Text("ask-reject"), buttons=[*_reject_buttons(turn), [turn.button("claims")]])


@step("reject", access.MANAGE)
def reject(turn: Turn) -> None:
    claims.reject(turn.visit, turn.number(0))
    _claims_saved(turn, Text("saved-rejected"))


@step("yes_claims", access.MANAGE)
def approve(turn: Turn) -> None:
    _claims_saved(turn, Text("saved-approved", count=claims.approve(turn.visit, turn.accepted()["claims"])))


def _claims_saved(turn: Turn, line: Text) -> None:
    turn.saved(line, buttons=[[turn.button("claims")]] if claims.count(turn.visit) else [])


@command("unlink", access.MANAGE)
def unlink(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(Text("ask-unlink"))
    person = people.someone_named(turn.visit, turn.text)
    enrolment.require_linked(person)
    data = {"who": people.reference(person), "account": person.account_id}
    return turn.propose("unlink", [Text("confirm-unlink", person=people.label_of(person))], Text("button-unlink"), data)


@step("yes_unlink", access.MANAGE)
def do_unlink(turn: Turn) -> None:
    data = turn.accepted()
    person = people.referred(turn.visit, data["who"])
    if person.account_id != data["account"]:
        raise stale()
    link = turn.link(enrolment.unlink(turn.visit, person))
    turn.saved(Text("saved-unlinked", person=people.label_of(person), link=link))


@command("add_coordinator", access.MANAGE)
def add_coordinator(turn: Turn) -> None:
    link = turn.link(enrolment.invite_coordinator(turn.visit))
    turn.saved(Text("saved-invite-coordinator", round=turn.visit.round.name, link=link, days=_DAYS))


@command("add_admin", for_admins=True)
def add_admin(turn: Turn) -> None:
    turn.saved(Text("saved-invite-admin", link=turn.link(enrolment.invite_admin(turn.actor)), days=_DAYS))
