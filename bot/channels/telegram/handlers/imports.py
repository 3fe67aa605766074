"""A coordinator's labs, students, choices and rankings, typed or uploaded: a preview, then ✅."""

from dataclasses import replace
from typing import Any, Literal, cast, get_args

from bot.channels.telegram import uploads
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import professor, wizard
from bot.channels.telegram.interaction import Interaction
from bot.channels.telegram.proposals import ImportPreview
from bot.rounds.core import permissions, queries, tiers
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError, bullets, shortened, stale
from bot.rounds.messaging import conversation
from bot.rounds.messaging.conversation import Hints
from bot.rounds.ranking import on_behalf, scope
from bot.rounds.setup import roster, row_words
from bot.sheets import (
    ALL_KINDS,
    KINDS,
    Kind,
    LastNumber,
    NumberUnclearError,
    Reading,
    UnreadableError,
    fold,
    read_typed,
    template,
    with_supervisors,
)
from bot.texts import Text, Value

_FIRST_ROWS = 3


@command("import", permissions.IMPORT, in_menu=True)
def import_(chat: Interaction) -> None:
    kind, rest = _kind_and_rest(chat)
    if chat.member.phase == Phase.PUBLISHED:
        if kind not in (None, "students"):
            raise RefusedError(Text("refused-only-students"))
        kind = "students"
    if chat.request.file:
        _read_file(chat, kind, rest)
    elif kind is None:
        buttons = [[chat.button("import", each, label=Text(f"button-import-{each}"))] for each in KINDS]
        chat.say(Text("ask-kind"), buttons=buttons)
    elif not rest:
        chat.ask(Text(f"ask-{kind}"), buttons=[[chat.button("template", kind)]], hints=Hints(kind=kind))
    elif kind == "labs" or kind == "students":
        _read_typed(chat, kind, rest)
        chat.expect(hints=Hints(kind=kind))  # they may type a corrected version
    else:
        raise RefusedError(Text("refused-needs-file"))


def _read_file(chat: Interaction, kind: Kind | None, whose: str) -> None:
    found = queries.lab_or_group_named(chat.member, whose) if whose and kind == "rankings" else None
    group = found if isinstance(found, list) else []
    owner = None if found is None else found[0].group if isinstance(found, list) else found.name
    if reading := uploads.read(chat, kind, owner):
        _preview(chat, replace(reading, rankings=scope.for_group(reading.rankings, group)), keep=False)


def _read_typed(chat: Interaction, kind: Literal["labs", "students"], text: str) -> None:
    try:
        _preview(chat, read_typed(kind, text, chat.request.hints.last_number, queries.known(chat.member)), keep=True)
    except NumberUnclearError as error:
        meanings = get_args(LastNumber)
        chat.choose(error.problems, [(Text(f"button-number-{each}"), Hints(last_number=each)) for each in meanings])
    except UnreadableError as error:
        raise uploads.refusal(error) from None


def _kind_and_rest(chat: Interaction) -> tuple[Kind | None, str]:
    if asked := chat.request.hints.kind:
        return asked, chat.text
    word, *rest = chat.text.split(maxsplit=1) or [""]
    if word and fold(word) not in ALL_KINDS:
        raise RefusedError(Text("refused-value", text=word[:40], values=ALL_KINDS))
    return cast(Kind | None, fold(word) or None), "".join(rest)


@step("upload", permissions.SEND_FILE)
def upload(chat: Interaction) -> None:
    """A file with no caption. For someone who is both coordinator and professor, what it holds decides."""
    member, hints = chat.member, chat.request.hints
    if chat.request.file is None:
        raise stale()
    if Role.COORDINATOR not in member.roles or hints.lab:
        permissions.require(member, permissions.RANK)
        return professor.rank(chat)
    if hints.kind:  # other files that came with this one answer the same question
        chat.expect("import", hints=Hints(kind=hints.kind))
    led = [lab.name for lab in member.labs_led] if permissions.RANK.allows(member) and not hints.kind else []
    options = scope.rankable(member) if led else []
    own = scope.name(options[0]) if len(options) == 1 else None
    reading = uploads.read(chat, None, own, fallback="rankings" if own else hints.kind)
    if reading and reading.rankings and set(reading.rankings) <= set(led):
        return professor.preview(chat, reading)
    return _preview(chat, reading, keep=False) if reading else None


@step("template", permissions.IMPORT)
def send_template(chat: Interaction) -> None:
    if chat.text not in ALL_KINDS:
        raise stale()
    chat.expect("import", hints=Hints(kind=chat.text))
    chat.attach(f"{chat.text}.xlsx", chat.offload(template, chat.text, chat.words.language), Text("caption-template"))


def _preview(chat: Interaction, reading: Reading, keep: bool) -> None:
    entries: Any
    first: list[Value]
    if reading.kind == "supervisors":
        return _preview_caps(chat, reading)
    if reading.kind in ("labs", "students"):
        entries = [roster.columns(row, reading.absent) for row in reading.labs or reading.students]
        first = [row_words.describe_row(row) for row in entries[:_FIRST_ROWS]]
    else:
        entries = reading.choices or reading.rankings
        listed = {number: tiers.of(labs, reading.ties.get(number, ())) for number, labs in reading.choices.items()}
        listed = listed or {lab: ranking.tiers for lab, ranking in reading.rankings.items()}
        orders = {who: [" = ".join(tier[:4]) for tier in each] for who, each in listed.items()}
        first = [
            Text("labelled", label=who, value=shortened(order, 4)) for who, order in list(orders.items())[:_FIRST_ROWS]
        ]
        keep = True
    read, first = uploads.how_read(chat, reading), bullets(first, _FIRST_ROWS)
    preview = ImportPreview(
        kind=reading.kind,
        entries=entries,
        ties=reading.ties,
        keep=keep,
        read=read,
        first=first,
        removes=not chat.files_follow,
    )
    if not keep:
        _spare_other_files(chat, preview)
    try:
        return _propose(chat, preview)
    except RefusedError as refusal:
        raise RefusedError(*(row_words.with_rows(line, reading) for line in refusal.lines)) from None


def _preview_caps(chat: Interaction, reading: Reading) -> None:
    """Supervisors' caps are a change to the labs."""
    try:
        labs = with_supervisors(roster.lab_rows(chat.member), reading.supervisors, overwrite=True)
    except UnreadableError as error:
        raise uploads.refusal(error) from None
    caps = [(row.name, "–" if row.capacity is None else row.capacity) for row in reading.supervisors[:_FIRST_ROWS]]
    first = bullets([Text("labelled", label=name, value=seats) for name, seats in caps], _FIRST_ROWS)
    entries, read = [roster.columns(lab) for lab in labs], uploads.how_read(chat, reading)
    _propose(chat, ImportPreview(kind="labs", entries=entries, keep=False, removes=False, read=read, first=first))


def _keys(preview: ImportPreview) -> set[str]:
    return set(map(roster.key_of, preview.entries)) if isinstance(preview.entries, list) else set(preview.entries)


def _spare_other_files(chat: Interaction, preview: ImportPreview) -> None:
    """A roster can come in several files, and none of them must remove the people in another.

    A waiting file that has mostly the same people is no such part, but another version.
    """
    actor, own = chat.actor, _keys(preview)
    for token, other in conversation.recent(actor, chat.round_id, f"import:{preview.kind}", ImportPreview).items():
        theirs = _keys(other)
        if 2 * len(own & theirs) < min(len(own), len(theirs)):
            preview.spared, other.spared = sorted({*preview.spared, *theirs}), sorted({*other.spared, *own})
            conversation.revise(actor, token, other)


def _plan(chat: Interaction, preview: ImportPreview) -> roster.Plan | on_behalf.Plan:
    member = chat.member
    if isinstance(preview.entries, list):
        return roster.plan(member, preview.kind, preview.entries, preview.keep, preview.spared, preview.removes)
    if member.phase == Phase.PUBLISHED:
        raise RefusedError(Text("refused-only-students"))
    return on_behalf.plan(member, preview.kind, preview.entries, not preview.keep, preview.ties)


def _propose(chat: Interaction, preview: ImportPreview, *preface: Value) -> None:
    plan = _plan(chat, preview)
    if isinstance(plan, roster.Plan):
        other = Text("button-keep-missing" if plan.removed else "button-remove-missing") if plan.left_out else None
        in_parts = bool(preview.spared) or plan.left_out > len(plan.removed)
    else:
        other, in_parts = Text("button-replace-own") if plan.kept else None, False
    lines = [*preface, *preview.read, ""]
    if not (isinstance(plan, roster.Plan) and len(plan.added) == len(preview.entries)):  # else the plan shows them
        lines += [Text("preview-first"), *preview.first, ""]
    lines += [*plan.lines, *([Text("plan-other-files")] if in_parts else []), "", Text("preview-unsaved")]
    preview.shown = plan.effects
    chat.propose(f"import:{preview.kind}", lines, Text("button-save"), preview, other)


@step("other_import", permissions.IMPORT)
def switch(chat: Interaction) -> None:
    preview = chat.accepted(ImportPreview)
    if isinstance(preview.entries, list) and not preview.removes:
        preview.removes = True
    else:
        preview.keep = not preview.keep
    _propose(chat, preview)


@step("yes_import", permissions.IMPORT)
def accept(chat: Interaction) -> None:
    member, preview = chat.member, chat.accepted(ImportPreview)
    plan = _plan(chat, preview)
    if not plan.goes_no_further_than(preview.shown):
        return _propose(chat, preview, Text("preview-changed"), "")
    done = roster.apply(member, plan) if isinstance(plan, roster.Plan) else on_behalf.apply(member, plan)
    return wizard.saved(chat, *done)
