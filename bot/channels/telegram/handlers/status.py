"""/status: where things stand for this person, with the next step as a button."""

from bot.channels.telegram.actions import command
from bot.channels.telegram.handlers import professor, student, wizard
from bot.channels.telegram.interaction import Turn
from bot.channels.telegram.keyboards import Pages, Screen
from bot.rounds.core import permissions, seats, timetable
from bot.rounds.core.context import Visit
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import Message, bullets
from bot.rounds.joining import claims
from bot.rounds.notices import opening, progress, summary, tallies
from bot.rounds.ranking import choices
from bot.rounds.setup import deadlines
from bot.texts import Text, Value

_NAMED = 8


def newcomer(turn: Turn) -> None:
    buttons = [[turn.button("new_round")]] if turn.actor.is_admin else []
    turn.say(Text("about"), "", how_to_begin(turn), buttons=buttons)


@command("status", permissions.LOOK, in_menu=True, otherwise=newcomer)
def show(turn: Turn) -> None:
    visit = turn.visit
    screens = [_participant(turn, side) for side in timetable.SIDES if side in visit.roles]
    if Role.COORDINATOR in visit.roles:
        screens.append(_coordinator(turn))
    heading = Text("status-heading", round=visit.round.name, phase=phase_shown(visit))
    lines = [line for screen, _ in screens for line in ("", *screen)]
    turn.say(heading, *lines, buttons=[row for _, rows in screens for row in rows])


def phase_shown(visit: Visit) -> Text:
    private = visit.phase == Phase.REVIEW and Role.COORDINATOR not in visit.roles
    return Text(f"phase-{Phase.MATCHING if private else visit.phase}")


def how_to_begin(turn: Turn) -> Text:
    if turn.actor.is_admin:
        return Text("begin-admin")
    return Text("begin-claimed" if claims.is_waiting(turn.actor) else "begin-stranger")


def _participant(turn: Turn, side: Role) -> Screen:
    visit = turn.visit
    lines = _own_list(visit) if side == Role.STUDENT else professor.standing(visit)
    if visit.phase == Phase.OPEN:
        staying = side == Role.STUDENT and visit.student.held_id and timetable.may_rank(visit, side)
        stay = [turn.button("stay")] if staying and visit.student.choices and not visit.student.pin_id else []
        buttons = [*opening.rank_buttons(visit, side), stay]
        return [*lines, timetable.window(visit, side), *timetable.exposure(visit, side)], buttons
    if visit.phase == Phase.PUBLISHED:
        return [*lines, Text("status-published")], [[turn.button("result")]]
    if visit.phase == Phase.DRAFT:
        return [*lines, Text("welcome-not-open")], opening.rank_buttons(visit, side)
    stays = side == Role.STUDENT and choices.keeps_seat(visit.student)
    return [*lines, Text("result-by-kept" if stays else "status-closed")], []


def _own_list(visit: Visit) -> list[Value]:
    lines = [*choices.promise(visit, visit.student), *student.standing(visit, choices.standing(visit))]
    if visit.phase == Phase.OPEN and visit.student.unfinished:
        lines.append(Text("status-draft"))
    return lines


def _coordinator(turn: Turn) -> Screen:
    visit = turn.visit
    if visit.phase == Phase.DRAFT:
        lines, buttons = wizard.next_step(turn)
        joined = sum(each.joined for each in progress.standings(visit))
        waiting = [[claims.button(visit)]] if claims.count(visit) else []
        return [Text("status-joined-early", count=joined), "", *lines] if joined else lines, [*buttons, *waiting]
    if visit.phase == Phase.MATCHING or (visit.phase == Phase.OPEN and visit.round.closing_at):
        return [Text("status-matching")], []
    if visit.phase == Phase.OPEN:
        return _while_open(turn)
    message = summary.preview(visit) if visit.phase == Phase.REVIEW else summary.published(visit)
    return list(message.lines), [list(row) for row in message.buttons]


def _while_open(turn: Turn) -> Screen:
    visit, everyone = turn.visit, progress.standings(turn.visit)
    lines: list[Value] = [*timetable.describe(visit), Text("check-tallies", schedule=tallies.schedule(visit)), ""]
    lines += who_is_missing(everyone, _NAMED)
    if pins := progress.pins(visit):
        named = [Text("labelled", label=name, value=lab) for name, lab in pins]
        lines += ["", Text("status-pins"), *bullets(named, _NAMED)]
    if warnings := seats.warnings(visit):
        lines += ["", *warnings]
    if visit.round.held:
        return [*lines, "", Text("status-held")], deadlines.hold_buttons(visit)
    awaited = [each for each in everyone if each.awaited or each.inherited]
    steps = [
        ("claims", claims.count(visit)),
        ("invites", not all(each.joined for each in everyone)),
        ("remind", any(each.joined and timetable.may_rank(visit, each.side) for each in awaited)),
        ("people", True),
        ("close_round", True),
    ]
    return lines, [[turn.button(name)] for name, wanted in steps if wanted]


def who_is_missing(everyone: list[progress.Standing], most: int) -> list[Value]:
    lines: list[Value] = []
    for side in timetable.SIDES:
        group = [each for each in everyone if each.side == side]
        joined, submitted = sum(each.joined for each in group), sum(each.submitted for each in group)
        lines.append(Text(f"status-count-{side}", joined=joined, submitted=submitted, total=len(group)))
        lines += bullets([_state(each) for each in group if each.awaited or each.blocked or each.inherited], most)
    return lines


def _state(each: progress.Standing) -> Text:
    done = "inherited" if each.inherited else "submitted" if each.submitted else "waiting" if each.awaited else "placed"
    states = [done] if each.joined else ["absent", *([] if each.awaited else [done])]
    states += ["blocked"] if each.blocked else []
    return Text("labelled", label=each.label, value=[Text(f"state-{state}") for state in states])


@command("people", permissions.MANAGE)
def everyone_in_round(turn: Turn) -> None:
    pages = Pages(progress.standings(turn.visit), 25, turn.page)
    lines = [
        Text("people-heading", round=turn.visit.round.name, count=len(pages.everything)),
        *map(_state, pages.shown),
    ]
    turn.show(Message(lines, [pages.turners(turn.turner)]))
