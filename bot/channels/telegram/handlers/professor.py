"""A professor ranks students: by buttons, by typing, or with a sheet."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass

from bot.channels.telegram import callback_data, proposals, uploads
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.interaction import Confirmation, Interaction
from bot.channels.telegram.keyboards import Pages, grid
from bot.rounds.core import permissions, queries, timetable
from bot.rounds.core.context import Membership
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import Button, Message, RefusedError, shortened
from bot.rounds.messaging.conversation import Hints
from bot.rounds.parsing import pasted_ranking
from bot.rounds.ranking import rankings
from bot.rounds.ranking.rankings import Draft, Editor, Receipt
from bot.sheets import Ranking, Reading, StudentRow, fold, ranking_sheet
from bot.texts import Text, Value

_PER_PAGE = 12
_SHOWN = 25


@dataclass(frozen=True)
class Tap:
    """The arguments of an editor's button."""

    lab: int
    edition: int
    step: str
    value: str  # a student's handle, or a page


def _editor_for(chat: Interaction) -> Editor | None:
    """Asks which lab, when they lead several."""
    labs = chat.member.labs_led
    if len(labs) > 1 and not chat.request.hints.lab:
        timetable.require_ranking_open(chat.member, Role.PROFESSOR)
        chat.choose([Text("ask-lab")], [(lab.name, Hints(lab=lab.id)) for lab in labs])
        return None
    return Editor.of(chat.member, int(chat.request.hints.lab or labs[0].id))


@step("rank_as_professor", permissions.RANK)
def rank(chat: Interaction) -> None:
    if (editor := _editor_for(chat)) is None:
        return
    if chat.request.file:
        if chat.request.hints.lab:  # other files that came with this one are for the same lab
            chat.expect("search", hints=Hints(lab=editor.lab.id))
        if reading := uploads.read(chat, "rankings", editor.lab.name):
            preview(chat, reading)
    elif pasted := pasted_ranking.as_csv(chat.text, {row.id: row.name for row in editor.roster.values()}):
        if reading := uploads.read(chat, "rankings", editor.lab.name, pasted=pasted):
            preview(chat, reading)
    elif chat.text:
        chat.saved(*_receipt(editor, editor.submit(editor.read(chat.text))))
    else:
        chat.send(_screen(chat, editor, editor.open()))


@step("search", permissions.RANK)
def search(chat: Interaction) -> None:
    """Plain text beside the editor only ever searches: a name typed to find someone must not become the ranking."""
    if editor := _editor_for(chat):
        chat.send(_screen(chat, editor, editor.open(chat.text)))


@step("ranking", permissions.RANK)
def tap(chat: Interaction) -> None:
    tapped = chat.tapped(Tap)
    editor = Editor.of(chat.member, tapped.lab)
    draft = editor.edit(
        tapped.edition, tapped.step, tapped.value if tapped.step == "student" else callback_data.number(tapped.value)
    )
    if tapped.step == "refuse":
        chat.notify(Text("refusal-warning"), alert=True)
    chat.redraw(_screen(chat, editor, draft))


@step("submit_ranking", permissions.RANK)
def submit(chat: Interaction) -> None:
    editor = Editor.of(chat.member, chat.number(0))
    chat.saved(*_receipt(editor, editor.submit_draft(chat.number(1))))
    chat.redraw(Message([Text("editor-done")]))


@command("sheet", permissions.RANK, in_menu=True)
def sheet(chat: Interaction) -> None:
    editor = Editor.of(chat.member, chat.number(0)) if chat.request.arguments else _editor_for(chat)
    if editor is None:
        return
    students, so_far = list(editor.students.values()), editor.ranking(editor.draft)
    content = chat.offload(
        ranking_sheet, editor.lab.name, students, so_far, chat.member.round.grades, chat.words.language
    )
    chat.expect("search", hints=Hints(lab=editor.lab.id))
    caption = Text("caption-sheet" if chat.member.round.refusals else "caption-sheet-no-refusals", lab=editor.lab.name)
    chat.attach(uploads.file_name(editor.lab.name, "xlsx"), content, caption, _rest(editor))


def preview(chat: Interaction, reading: Reading) -> None:
    led = {lab.name: lab.id for lab in chat.member.labs_led}
    if foreign := [name for name in reading.rankings if name not in led]:
        raise RefusedError(Text("refused-foreign-lab", labs=foreign[:5]))
    given = {led[name]: ranking for name, ranking in reading.rankings.items()}
    chat.confirm(_from_file(chat, given), *uploads.how_read(chat, reading), "")


def _from_file(chat: Interaction, given: dict[int, Ranking]) -> Confirmation:
    """`given` has a ranking for each lab's key."""
    lines: list[Value] = []
    terms: list[Value] = []
    for key, ranking in given.items():
        editor = Editor.of(chat.member, key)
        lab, (_, receipt) = editor.lab, editor.outcome(ranking)
        lines += [Text("ranking-heading", lab=lab.name), *_ranking_lines(editor, receipt.ranking, 10)]
        lines += [*_remarks(editor, receipt), "", _rest(editor)]
        lines += [Text("ranking-replaces"), ""] if lab.submitted_at else [""]
        terms += [receipt.ranking.tiers, receipt.ranking.refused, str(lab.submitted_at)]
    lines.append(Text("preview-unsaved"))
    return Confirmation(
        "ranking", lines, Text("button-submit-ranking"), proposals.RankingPreview(rankings=given), terms
    )


@step("yes_ranking", permissions.RANK)
def accept_file(chat: Interaction) -> None:
    data = chat.accepted(proposals.RankingPreview)
    if not chat.still_holds(data, _from_file(chat, data.rankings)):
        return
    lines: list[Value] = []
    for key, ranking in data.rankings.items():
        editor = Editor.of(chat.member, key)
        lines += [*_receipt(editor, editor.submit(ranking)), ""]
    chat.saved(*lines)


def standing(member: Membership) -> list[Value]:
    lines: list[Value] = []
    for lab in member.labs_led:
        if lab.submitted_at is None:
            lines.append(Text("ranking-none", lab=lab.name))
        elif not lab.readable:
            lines.append(Text("ranking-sealed", lab=lab.name))
        else:
            key = "ranking-imported" if lab.imported else "ranking-standing"
            lines += [Text(key, lab=lab.name, when=member.local_time(lab.submitted_at))]
            lines += _lines(*rankings.submitted(member, lab), limit=10)
        lines += [Text("status-draft")] if lab.unfinished and timetable.may_rank(member, Role.PROFESSOR) else []
    return lines


def _rest(editor: Editor) -> Text:
    return Text("ranking-rest-first-choice" if editor.member.round.method == "first-choice" else "ranking-rest")


def _lines(tiers: Sequence[Sequence[str]], refused: Sequence[str], limit: int, last: bool = False) -> list[Value]:
    """Tied students share a number. With `last`, a long ranking shows its end rather than its beginning."""
    rows: list[Value] = [
        Text("numbered" if len(tier) == 1 else "numbered-tie", number=str(place), item=label)
        for place, tier in enumerate(tiers, 1)
        for label in tier
    ]
    rows = ["…", *rows[-limit:]] if last and len(rows) > limit else shortened(rows, limit)
    return rows + ([Text("ranking-refused", students=shortened(refused, 10))] if refused else [])


def _ranking_lines(editor: Editor, ranking: Ranking, limit: int, last: bool = False) -> list[Value]:
    labels = {row.id: queries.label(row.id, row.name) for row in editor.students.values()}
    tiers, refused = [[labels[n] for n in tier] for tier in ranking.tiers], [labels[n] for n in ranking.refused]
    return _lines(tiers, refused, limit, last) + ([Text("refusal-warning")] if refused else [])


def _remarks(editor: Editor, receipt: Receipt) -> list[Value]:
    lifted = [queries.label(row.id, row.name) for row in editor.roster.values() if row.id in receipt.lifted]
    lines: list[Value] = [Text("ranking-lifted", students=shortened(lifted, 10))] if lifted else []
    return lines + ([Text("ranking-hidden", count=receipt.hidden)] if receipt.hidden else [])


def _receipt(editor: Editor, receipt: Receipt) -> list[Value]:
    member, ranking = editor.member, receipt.ranking
    return [
        Text("receipt-ranking", lab=editor.lab.name, count=sum(map(len, ranking.tiers))),
        *_ranking_lines(editor, ranking, _SHOWN),
        *_remarks(editor, receipt),
        "",
        _rest(editor),
        Text(
            "receipt-change",
            round=member.round.name,
            until=member.local_time(timetable.end(member.round, Role.PROFESSOR)),
        ),
    ]


def _name(row: StudentRow) -> str:
    grade = f" · {row.gpa:g}" if row.gpa is not None else f" · #{row.grade_rank:g}" if row.grade_rank else ""
    return queries.label(row.id, row.name) + grade


def _screen(chat: Interaction, editor: Editor, draft: Draft) -> Message:
    lab, ranking, wanted = editor.lab, editor.ranking(draft), fold(draft.search).replace(" ", "")
    chat.expect("search", hints=Hints(lab=lab.id))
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
        return chat.button("ranking", *astuple(Tap(lab.id, lab.edition, what, str(value))), label=label)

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
    modes = [mode for mode in ("tie", "refuse", "remove") if mode != "refuse" or chat.member.round.refusals]
    submit_label = Text("button-submit-ranking" if draft.steps else "button-submit-nobody")
    rows = [
        *grid(students, (_name(row) for row in pages.shown)),
        pages.page_buttons(lambda label, page: button(label, "page", page)),
        [button(Text("button-all"), "all")] if draft.search else [],
        [
            button(Text("button-no"), "next") if mode == draft.mode else button(Text(f"button-{mode}"), mode)
            for mode in modes
        ],
        [button(Text("button-undo"), "undo"), button(Text("button-clear"), "clear"), chat.button("sheet", lab.id)],
        [Button(submit_label, "submit_ranking", chat.round_id, (lab.id, lab.edition), confirms=True)],
    ]
    return Message(lines, rows)
