"""A professor ranks students: by buttons, by typing, or with a sheet."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from bot.channels.telegram import uploads
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.interaction import Confirmation, Turn
from bot.channels.telegram.keyboards import Pages, grid
from bot.rounds.core import permissions, queries, timetable
from bot.rounds.core.context import Visit
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Button, Message, RefusedError, shortened
from bot.rounds.ranking import rankings
from bot.rounds.ranking.rankings import Draft, Editor, Receipt
from bot.sheets import Ranking, Reading, StudentRow, fold, ranking_sheet
from bot.texts import Text, Value

_PER_PAGE = 12
_SHOWN = 25


def _editor_for(turn: Turn) -> Editor | None:
    """Asks which lab, when they lead several."""
    labs = turn.visit.labs_led
    if len(labs) > 1 and "lab" not in turn.request.hints:
        timetable.require_turn(turn.visit, Role.PROFESSOR)
        turn.choose([Text("ask-lab")], [(lab.name, {"lab": lab.id}) for lab in labs])
        return None
    return Editor.of(turn.visit, turn.request.hints.get("lab", labs[0].id))


@step("rank_as_professor", permissions.RANK)
def rank(turn: Turn) -> None:
    if (editor := _editor_for(turn)) is None:
        return
    if turn.request.file:
        if "lab" in turn.request.hints:  # other files that came with this one are for the same lab
            turn.expect("search", lab=editor.lab.id)
        if reading := uploads.read(turn, "rankings", editor.lab.name):
            preview(turn, reading)
    elif turn.text:
        turn.saved(*_receipt(editor, editor.submit(editor.read(turn.text))))
    else:
        turn.send(_screen(turn, editor, editor.open()))


@step("search", permissions.RANK)
def search(turn: Turn) -> None:
    """Plain text beside the editor only ever searches: a name typed to find someone must not become the ranking."""
    if editor := _editor_for(turn):
        turn.send(_screen(turn, editor, editor.open(turn.text)))


@step("ranking", permissions.RANK)
def tap(turn: Turn) -> None:
    """Arguments: lab, edition, step, and its student or page."""
    editor, what = Editor.of(turn.visit, turn.number(0)), turn.argument(2)
    draft = editor.edit(turn.number(1), what, turn.argument(3) if what == "student" else turn.number(3))
    if what == "refuse":
        turn.notify(Text("refusal-warning"), alert=True)
    turn.redraw(_screen(turn, editor, draft))


@step("submit_ranking", permissions.RANK)
def submit(turn: Turn) -> None:
    editor = Editor.of(turn.visit, turn.number(0))
    turn.saved(*_receipt(editor, editor.submit_draft(turn.number(1))))
    turn.redraw(Message([Text("editor-done")]))


@command("sheet", permissions.RANK, in_menu=True)
def sheet(turn: Turn) -> None:
    editor = Editor.of(turn.visit, turn.number(0)) if turn.request.arguments else _editor_for(turn)
    if editor is None:
        return
    students, so_far = list(editor.students.values()), editor.ranking(editor.draft)
    content = turn.offload(
        ranking_sheet, editor.lab.name, students, so_far, turn.visit.round.grades, turn.words.language
    )
    turn.expect("search", lab=editor.lab.id)
    caption = Text("caption-sheet" if turn.visit.round.refusals else "caption-sheet-no-refusals", lab=editor.lab.name)
    turn.attach(uploads.file_name(editor.lab.name, "xlsx"), content, caption, _rest(editor))


def preview(turn: Turn, reading: Reading) -> None:
    led = {lab.name: lab.id for lab in turn.visit.labs_led}
    if foreign := [name for name in reading.rankings if name not in led]:
        raise RefusedError(Text("refused-foreign-lab", labs=foreign[:5]))
    given = {str(led[name]): asdict(ranking) for name, ranking in reading.rankings.items()}
    turn.confirm(_from_file(turn, given), *uploads.how_read(turn, reading), "")


def _from_file(turn: Turn, given: dict[str, Any]) -> Confirmation:
    """`given` has a ranking for each lab's key."""
    lines: list[Value] = []
    terms: list[Value] = []
    for key, ranking in given.items():
        editor = Editor.of(turn.visit, int(key))
        lab, (_, receipt) = editor.lab, editor.outcome(Ranking(**ranking))
        lines += [Text("ranking-heading", lab=lab.name), *_ranking_lines(editor, receipt.ranking, 10)]
        lines += [*_remarks(editor, receipt), "", _rest(editor)]
        lines += [Text("ranking-replaces"), ""] if lab.submitted_at else [""]
        terms += [receipt.ranking.tiers, receipt.ranking.refused, str(lab.submitted_at)]
    lines.append(Text("preview-unsaved"))
    return Confirmation("ranking", lines, Text("button-submit-ranking"), {"rankings": given}, terms)


@step("yes_ranking", permissions.RANK)
def accept_file(turn: Turn) -> None:
    data = turn.accepted()
    if "rankings" in data:
        given = data["rankings"]
    else:  # as release 1.0.0 stored it: for each lab, a ranking and the time of the one that it replaces
        given = {key: ranking for key, (ranking, _) in data.items()}
        if all(
            replaces == str(Editor.of(turn.visit, int(key)).lab.submitted_at) for key, (_, replaces) in data.items()
        ):
            data = {"terms": _from_file(turn, given).stored_terms, "at_stake": []}
    if not turn.still_holds(data, _from_file(turn, given)):
        return
    lines: list[Value] = []
    for key, ranking in given.items():
        editor = Editor.of(turn.visit, int(key))
        lines += [*_receipt(editor, editor.submit(Ranking(**ranking))), ""]
    turn.saved(*lines)


def standing(visit: Visit) -> list[Value]:
    lines: list[Value] = []
    for lab in visit.labs_led:
        if lab.submitted_at is None:
            lines.append(Text("ranking-none", lab=lab.name))
        elif not lab.readable:
            lines.append(Text("ranking-sealed", lab=lab.name))
        else:
            key = "ranking-imported" if lab.imported else "ranking-standing"
            lines += [Text(key, lab=lab.name, when=visit.when(lab.submitted_at))]
            lines += _lines(*rankings.submitted(visit, lab), most=10)
        lines += [Text("status-draft")] if lab.unfinished and timetable.may_rank(visit, Role.PROFESSOR) else []
    return lines


def _rest(editor: Editor) -> Text:
    return Text("ranking-rest-first-choice" if editor.visit.round.method == "first-choice" else "ranking-rest")


def _lines(tiers: Sequence[Sequence[str]], refused: Sequence[str], most: int, last: bool = False) -> list[Value]:
    """Tied students share a number. With `last`, a long ranking shows its end rather than its beginning."""
    rows: list[Value] = [
        Text("numbered" if len(tier) == 1 else "numbered-tie", number=str(place), item=label)
        for place, tier in enumerate(tiers, 1)
        for label in tier
    ]
    rows = ["…", *rows[-most:]] if last and len(rows) > most else shortened(rows, most)
    return rows + ([Text("ranking-refused", students=shortened(refused, 10))] if refused else [])


def _ranking_lines(editor: Editor, ranking: Ranking, most: int, last: bool = False) -> list[Value]:
    labels = {row.id: queries.label(row.id, row.name) for row in editor.students.values()}
    tiers, refused = [[labels[n] for n in tier] for tier in ranking.tiers], [labels[n] for n in ranking.refused]
    return _lines(tiers, refused, most, last) + ([Text("refusal-warning")] if refused else [])


def _remarks(editor: Editor, receipt: Receipt) -> list[Value]:
    lifted = [queries.label(row.id, row.name) for row in editor.roster.values() if row.id in receipt.lifted]
    lines: list[Value] = [Text("ranking-lifted", students=shortened(lifted, 10))] if lifted else []
    return lines + ([Text("ranking-hidden", count=receipt.hidden)] if receipt.hidden else [])


def _receipt(editor: Editor, receipt: Receipt) -> list[Value]:
    visit, ranking = editor.visit, receipt.ranking
    return [
        Text("receipt-ranking", lab=editor.lab.name, count=sum(map(len, ranking.tiers))),
        *_ranking_lines(editor, ranking, _SHOWN),
        *_remarks(editor, receipt),
        "",
        _rest(editor),
        Text("receipt-change", round=visit.round.name, until=visit.when(timetable.end(visit.round, Role.PROFESSOR))),
    ]


def _name(row: StudentRow) -> str:
    grade = f" · {row.gpa:g}" if row.gpa is not None else f" · #{row.grade_rank:g}" if row.grade_rank else ""
    return queries.label(row.id, row.name) + grade


def _screen(turn: Turn, editor: Editor, draft: Draft) -> Message:
    lab, ranking, wanted = editor.lab, editor.ranking(draft), fold(draft.search).replace(" ", "")
    turn.expect("search", lab=lab.id)
    found = [row for row in editor.students.values() if wanted in fold(row.id + row.name).replace(" ", "")]
    pages = Pages(found, _PER_PAGE, draft.page)
    lines: list[Value] = [Text("ranking-heading", lab=lab.name)]
    lines += [Text("ranking-applicants", count=len(editor.students))] if editor.only_applicants else []
    lines += ["", *(_ranking_lines(editor, ranking, _SHOWN, last=True) or [Text("ranking-how")]), "", _rest(editor)]
    lines += [Text("ranking-replaces")] if lab.submitted_at and (lab.unfinished or not lab.readable) else []
    lines += ["", Text("ranking-found", text=draft.search, count=len(found))] if draft.search else []
    lines += [Text("ranking-not-found")] if draft.search and not found else []
    lines += ["", *([Text("ranking-unsubmitted")] if lab.unfinished else []), Text(f"ranking-mode-{draft.mode}")]

    def button(label: Value, what: str, value: int | str = 0) -> Button:
        return turn.button("ranking", lab.id, lab.edition, what, value, label=label)

    places = {number: str(place) for place, tier in enumerate(ranking.tiers, 1) for number in tier}
    places |= dict.fromkeys(ranking.refused, "🚫")
    students = [
        button(
            Text("placed", place=places[row.id], item=_name(row)) if row.id in places else _name(row),
            "student",
            rankings.handle(row.id),
        )
        for row in pages.shown
    ]
    modes = [mode for mode in ("tie", "refuse", "remove") if mode != "refuse" or turn.visit.round.refusals]
    submit_label = Text("button-submit-ranking" if draft.steps else "button-submit-nobody")
    rows = [
        *grid(students, (_name(row) for row in pages.shown)),
        pages.turners(lambda label, page: button(label, "page", page)),
        [button(Text("button-all"), "all")] if draft.search else [],
        [
            button(Text("button-no"), "next") if mode == draft.mode else button(Text(f"button-{mode}"), mode)
            for mode in modes
        ],
        [button(Text("button-undo"), "undo"), button(Text("button-clear"), "clear"), turn.button("sheet", lab.id)],
        [Button(submit_label, "submit_ranking", turn.round_id, (lab.id, lab.edition), confirms=True)],
    ]
    return Message(lines, rows)
