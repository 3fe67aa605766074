"""Commands that students and professors share."""

from bot.channels.telegram.actions import command
from bot.channels.telegram.handlers import professor, student
from bot.channels.telegram.interaction import Turn
from bot.channels.telegram.keyboards import Pages
from bot.rounds.core import permissions, seats, timetable
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import Message, RefusedError, stale
from bot.rounds.notices import reminders, results, summary, tallies
from bot.sheets import fold
from bot.texts import Text, Value

_PAGE_CHARACTERS = 3000


@command("rank", permissions.CHOOSE_OR_RANK, in_menu=True)
def rank(turn: Turn) -> None:
    sides = [side for side in timetable.SIDES if side in turn.visit.roles]
    if turn.request.file:
        if Role.PROFESSOR not in sides:
            raise RefusedError(Text("refused-student-file"))
        sides = [Role.PROFESSOR]
    sides = [side for side in sides if side == turn.request.hints.get("side", side)]
    if not sides:
        raise stale()
    if len(sides) > 1:
        return turn.choose([Text("ask-side")], [(Text(f"button-rank-{side}"), {"side": side}) for side in sides])
    return student.rank(turn) if sides == [Role.STUDENT] else professor.rank(turn)


@command("labs", permissions.LOOK, in_menu=True)
def labs(turn: Turn) -> None:
    visit, offers = turn.visit, seats.offers(turn.visit)
    longest = max((len(lab.name + lab.professor + lab.description) + 40 for lab in offers), default=1)
    pages = Pages(offers, min(20, max(1, _PAGE_CHARACTERS // longest)), turn.page)
    lines: list[Value] = [Text("labs-heading" if offers else "labs-none", round=visit.round.name)]
    shows_free = visit.round.is_second and visit.phase == Phase.OPEN
    taken = seats.taken(visit) if shows_free else {}
    for lab in pages.shown:
        facts: list[Value] = [Text("seats-provisional-count" if lab.provisional else "seats", count=lab.seats)]
        facts += [Text("seats-free", count=lab.seats - taken.get(lab.key, 0))] if shows_free else []
        facts += [Text("seats-minimum", count=lab.minimum)] if lab.minimum else []
        lines += ["", Text("labs-line", lab=lab.name, facts=[*facts, lab.professor] if lab.professor else facts)]
        lines += lab.description.splitlines()
    lines += ["", Text("labs-second-round")] if shows_free else []
    to_rank = [reminders.rank_button(visit, Role.STUDENT)] if permissions.usable_now(visit, permissions.CHOOSE) else []
    turn.show(Message(lines, [pages.turners(turn.turner), to_rank]))


@command("tally", permissions.SEE_TALLY, in_menu=True)
def tally(turn: Turn) -> None:
    turn.send(tallies.latest(turn.visit))


@command("mute", permissions.MUTE)
def mute(turn: Turn) -> None:
    wishes = {"": None, "on": True, "off": False, "オン": True, "オフ": False}
    if fold(turn.text) not in wishes:
        raise RefusedError(Text("refused-value", text=turn.text[:40], values=["on", "off"]))
    muted = tallies.mute(turn.visit, wishes[fold(turn.text)])
    undo = turn.button("mute", "off" if muted else "on", label=Text("button-unmute" if muted else "button-mute"))
    turn.saved(Text("saved-muted" if muted else "saved-unmuted"), buttons=[[undo]])


@command("result", permissions.SEE_RESULT, in_menu=True)
def result(turn: Turn) -> None:
    turn.send(results.repeat(turn.visit) or summary.published(turn.visit))


@command("why", permissions.ASK_WHY, in_menu=True)
def why(turn: Turn) -> None:
    turn.say(*results.why(turn.visit))
