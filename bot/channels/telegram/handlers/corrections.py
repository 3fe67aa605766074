"""Seats, promised seats, withdrawals, and what follows a published result."""

from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import wizard
from bot.channels.telegram.interaction import Confirmation, Interaction
from bot.rounds.changes import corrections, resizing, second_round
from bot.rounds.closing import jobs
from bot.rounds.core import permissions, queries, timetable
from bot.rounds.core.messages import RefusedError, bullets
from bot.rounds.notices import progress
from bot.rounds.parsing import arguments
from bot.texts import Text, Value
from bot.texts.names import Roster

_MAX_LAB_BUTTONS = 30


@command("seats", permissions.ADJUST)
def set_seats(interaction: Interaction) -> None:
    if not interaction.text:
        return interaction.ask(Text("ask-seats"))
    return interaction.saved(*resizing.set_seats(interaction.member, interaction.text))


@command("pin", permissions.ADJUST)
def pin(interaction: Interaction) -> None:
    """`/pin STUDENT, LAB, REASON`. Whatever is left out is asked for."""
    member, hints, text = interaction.member, interaction.request.hints, interaction.text
    if "student" not in hints and not text:
        return interaction.ask(Text("ask-pin-student"))
    who = hints.get("student")
    if who is None:
        who, text = arguments.student_first(text, Roster(queries.known(member).students))
    student = queries.student_named(member, who)
    labs = list(queries.lab_names(member).values())
    if "lab" in hints:
        where, reason = hints["lab"], "" if interaction.pressed else text
    elif text:
        where, reason = arguments.lab_first(text, labs)
    else:
        interaction.expect(student=student.number)
        options = [(name, {"student": student.number, "lab": name}) for name in labs[:_MAX_LAB_BUTTONS]]
        return interaction.choose([Text("ask-pin-lab", student=queries.label_of(student))], options)
    lab = queries.lab_named(member, where)
    corrections.require_seat(member, student, lab)
    if not reason:
        question = Text("ask-pin-reason", student=queries.label_of(student), lab=lab.name)
        return interaction.ask(question, student=student.number, lab=lab.name)
    return interaction.saved(*corrections.pin(member, student, lab, reason))


@command("unpin", permissions.UNPIN)
def unpin(interaction: Interaction) -> None:
    if not interaction.text:
        return interaction.ask(Text("ask-unpin"))
    return interaction.saved(
        *corrections.unpin(interaction.member, queries.student_named(interaction.member, interaction.text))
    )


def _withdrawal(interaction: Interaction, who: list[str | int]) -> Confirmation:
    member, person = interaction.member, queries.referred(interaction.member, who)
    question = Text("confirm-withdraw", person=queries.label_of(person), round=member.round.name)
    lines = [question, *corrections.withdrawal_costs(member, person)]
    return Confirmation("withdraw", lines, Text("button-withdraw"), {"who": who}, terms=[member.phase, *lines])


@command("withdraw", permissions.ADJUST)
def withdraw(interaction: Interaction) -> None:
    if not interaction.text:
        return interaction.ask(Text("ask-withdraw"))
    return interaction.confirm(
        _withdrawal(interaction, queries.reference(queries.someone_named(interaction.member, interaction.text)))
    )


@step("yes_withdraw", permissions.ADJUST)
def do_withdraw(interaction: Interaction) -> None:
    data = interaction.accepted()
    if interaction.still_holds(data, _withdrawal(interaction, data["who"])):
        interaction.saved(*corrections.withdraw(interaction.member, queries.referred(interaction.member, data["who"])))


def _placing(interaction: Interaction) -> Confirmation:
    department, assignment = corrections.leftovers(interaction.member)
    placements = interaction.offload(jobs.place_rest, department, assignment)
    if not placements:
        raise RefusedError(Text("refused-no-free-seats"))
    names, left = queries.known(interaction.member).students, list(assignment.values()).count(None) - len(placements)
    moves = [
        Text("labelled", label=queries.label(number, names[number]), value=lab) for number, lab in placements.items()
    ]
    lines: list[Value] = [Text("confirm-rest", count=len(moves)), *bullets(moves, 60)]
    lines += ["", Text("rest-left", count=left)] if left else []
    return Confirmation("rest", lines, Text("button-place"), {"placements": placements}, terms=moves)


@command("place_rest", permissions.FOLLOW_UP)
def offer_rest(interaction: Interaction) -> None:
    placing = _placing(interaction)
    corrections.record_proposal(interaction.member, len(placing.data["placements"]))
    interaction.confirm(placing)


@step("yes_rest", permissions.FOLLOW_UP)
def do_place_rest(interaction: Interaction) -> None:
    shown, placing = interaction.accepted(), _placing(interaction)
    if interaction.still_holds(shown, placing):
        interaction.saved(*corrections.place_rest(interaction.member, placing.data["placements"]))
    else:
        corrections.record_proposal(interaction.member, len(placing.data["placements"]))


@command("second_round", permissions.FOLLOW_UP)
def open_second(interaction: Interaction) -> None:
    second_round.require_possible(interaction.member)
    if not interaction.text:
        return interaction.ask(wizard.question_for(interaction, "second_round"))
    second = interaction.round_member = second_round.open_after(interaction.member, interaction.text)
    lines: list[Value] = [
        Text("saved-open", round=second.round.name),
        *timetable.describe(second),
        "",
        Text("second-next"),
        *progress.untold_in_round(second),
    ]
    return interaction.saved(*lines, buttons=[[interaction.button("status")]])
