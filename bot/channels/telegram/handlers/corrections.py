"""Seats, promised seats, withdrawals, and what follows a published result."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import wizard
from bot.channels.telegram.interaction import Confirmation, Turn
from bot.rounds.changes import corrections, resizing, second_round
from bot.rounds.closing import jobs
from bot.rounds.core import permissions, queries, timetable
from bot.rounds.core.messages import RefusedError, bullets
from bot.rounds.notices import progress
from bot.rounds.parsing import arguments
from bot.texts import Text, Value
from bot.texts.names import Roster

_MOST_LAB_BUTTONS = 30


@command("seats", permissions.ADJUST)
def set_seats(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(Text("ask-seats"))
    return turn.saved(*resizing.set_seats(turn.visit, turn.text))


@command("pin", permissions.ADJUST)
def pin(turn: Turn) -> None:
    """`/pin STUDENT, LAB, REASON`. Whatever is left out is asked for."""
    visit, hints, text = turn.visit, turn.request.hints, turn.text
    if "student" not in hints and not text:
        return turn.ask(Text("ask-pin-student"))
    who = hints.get("student")
    if who is None:
        who, text = arguments.student_first(text, Roster(queries.known(visit).students))
    student = queries.student_named(visit, who)
    labs = list(queries.lab_names(visit).values())
    if "lab" in hints:
        where, reason = hints["lab"], "" if turn.pressed else text
    elif text:
        where, reason = arguments.lab_first(text, labs)
    else:
        turn.expect(student=student.number)
        options = [(name, {"student": student.number, "lab": name}) for name in labs[:_MOST_LAB_BUTTONS]]
        return turn.choose([Text("ask-pin-lab", student=queries.label_of(student))], options)
    lab = queries.lab_named(visit, where)
    corrections.require_seat(visit, student, lab)
    if not reason:
        question = Text("ask-pin-reason", student=queries.label_of(student), lab=lab.name)
        return turn.ask(question, student=student.number, lab=lab.name)
    return turn.saved(*corrections.pin(visit, student, lab, reason))


@command("unpin", permissions.UNPIN)
def unpin(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(Text("ask-unpin"))
    return turn.saved(*corrections.unpin(turn.visit, queries.student_named(turn.visit, turn.text)))


def _withdrawal(turn: Turn, who: list[str | int]) -> Confirmation:
    visit, person = turn.visit, queries.referred(turn.visit, who)
    question = Text("confirm-withdraw", person=queries.label_of(person), round=visit.round.name)
    lines = [question, *corrections.withdrawal_costs(visit, person)]
    return Confirmation("withdraw", lines, Text("button-withdraw"), {"who": who}, terms=[visit.phase, *lines])


@command("withdraw", permissions.ADJUST)
def withdraw(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(Text("ask-withdraw"))
    return turn.confirm(_withdrawal(turn, queries.reference(queries.someone_named(turn.visit, turn.text))))


@step("yes_withdraw", permissions.ADJUST)
def do_withdraw(turn: Turn) -> None:
    data = turn.accepted()
    if turn.still_holds(data, _withdrawal(turn, data["who"])):
        turn.saved(*corrections.withdraw(turn.visit, queries.referred(turn.visit, data["who"])))


def _placing(turn: Turn) -> Confirmation:
    department, assignment = corrections.leftovers(turn.visit)
    placements = turn.offload(jobs.place_rest, department, assignment)
    if not placements:
        raise RefusedError(Text("refused-no-free-seats"))
    names, left = queries.known(turn.visit).students, list(assignment.values()).count(None) - len(placements)
    moves = [
        Text("labelled", label=queries.label(number, names[number]), value=lab) for number, lab in placements.items()
    ]
    lines: list[Value] = [Text("confirm-rest", count=len(moves)), *bullets(moves, 60)]
    lines += ["", Text("rest-left", count=left)] if left else []
    return Confirmation("rest", lines, Text("button-place"), {"placements": placements}, terms=moves)


@command("place_rest", permissions.FOLLOW_UP)
def offer_rest(turn: Turn) -> None:
    placing = _placing(turn)
    corrections.record_proposal(turn.visit, len(placing.data["placements"]))
    turn.confirm(placing)


@step("yes_rest", permissions.FOLLOW_UP)
def do_place_rest(turn: Turn) -> None:
    shown, placing = turn.accepted(), _placing(turn)
    if turn.still_holds(shown, placing):
        turn.saved(*corrections.place_rest(turn.visit, placing.data["placements"]))
    else:
        corrections.record_proposal(turn.visit, len(placing.data["placements"]))


@command("second_round", permissions.FOLLOW_UP)
def open_second(turn: Turn) -> None:
    second_round.require_possible(turn.visit)
    if not turn.text:
        return turn.ask(wizard.question_for(turn, "second_round"))
    second = turn.round_visit = second_round.open_after(turn.visit, turn.text)
    lines: list[Value] = [
        Text("saved-open", round=second.round.name),
        *timetable.describe(second),
        "",
        Text("second-next"),
        *progress.untold_in_round(second),
    ]
    return turn.saved(*lines, buttons=[[turn.button("status")]])
