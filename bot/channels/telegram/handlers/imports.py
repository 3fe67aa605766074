"""A coordinator's labs, students, choices and rankings, typed or uploaded: a preview, then ✅."""

from dataclasses import asdict
from typing import Any, Literal, cast

from bot.channels.telegram import uploads
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import professor, wizard
from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import permissions, queries
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError, bullets, shortened, stale
from bot.rounds.messaging import conversation
from bot.rounds.ranking import on_behalf
from bot.rounds.setup import roster
from bot.sheets import KINDS, Kind, NumberUnclearError, Reading, UnreadableError, fold, read_typed, template
from bot.texts import Text, Value
from bot.texts.text import from_json, to_json

_FIRST_ROWS = 3


@command("import", permissions.IMPORT, in_menu=True)
def import_(interaction: Interaction) -> None:
    kind, rest = _kind_and_rest(interaction)
    if interaction.member.phase == Phase.PUBLISHED:
        if kind not in (None, "students"):
            raise RefusedError(Text("refused-only-students"))
        kind = "students"
    if interaction.request.file:
        lab = queries.lab_named(interaction.member, rest).name if rest and kind == "rankings" else None
        if reading := uploads.read(interaction, kind, lab):
            _preview(interaction, reading, keep=False)
    elif kind is None:
        buttons = [[interaction.button("import", each, label=Text(f"button-import-{each}"))] for each in KINDS]
        interaction.say(Text("ask-kind"), buttons=buttons)
    elif not rest:
        interaction.ask(Text(f"ask-{kind}"), buttons=[[interaction.button("template", kind)]], kind=kind)
    elif kind == "labs" or kind == "students":
        _read_typed(interaction, kind, rest)
        interaction.expect(kind=kind)  # they may type a corrected version
    else:
        raise RefusedError(Text("refused-needs-file"))


def _read_typed(interaction: Interaction, kind: Literal["labs", "students"], text: str) -> None:
    try:
        _preview(
            interaction, read_typed(kind, text, last_number=interaction.request.hints.get("last_number")), keep=True
        )
    except NumberUnclearError as error:
        meanings = ("gpa", "grade_rank", "name")
        interaction.choose(
            error.problems, [(Text(f"button-number-{each}"), {"last_number": each}) for each in meanings]
        )
    except UnreadableError as error:
        raise uploads.refusal(error) from None


def _kind_and_rest(interaction: Interaction) -> tuple[Kind | None, str]:
    if asked := interaction.request.hints.get("kind"):
        return asked, interaction.text
    word, *rest = interaction.text.split(maxsplit=1) or [""]
    if word and fold(word) not in KINDS:
        raise RefusedError(Text("refused-value", text=word[:40], values=KINDS))
    return cast(Kind | None, fold(word) or None), "".join(rest)


@step("upload", permissions.SEND_FILE)
def upload(interaction: Interaction) -> None:
    """A file with no caption. For someone who is both coordinator and professor, what it holds decides."""
    member, hints = interaction.member, interaction.request.hints
    if interaction.request.file is None:
        raise stale()
    if Role.COORDINATOR not in member.roles or "lab" in hints:
        permissions.require(member, permissions.RANK)
        return professor.rank(interaction)
    if "kind" in hints:  # other files that came with this one answer the same question
        interaction.expect("import", kind=hints["kind"])
    led = [lab.name for lab in member.labs_led] if permissions.RANK.allows(member) and "kind" not in hints else []
    own = led[0] if len(led) == 1 else None
    reading = uploads.read(interaction, None, own, fallback="rankings" if own else hints.get("kind"))
    if reading and reading.rankings and set(reading.rankings) <= set(led):
        return professor.preview(interaction, reading)
    return _preview(interaction, reading, keep=False) if reading else None


@step("template", permissions.IMPORT)
def send_template(interaction: Interaction) -> None:
    if interaction.text not in KINDS:
        raise stale()
    interaction.expect("import", kind=interaction.text)
    interaction.attach(
        f"{interaction.text}.xlsx",
        interaction.offload(template, interaction.text, interaction.words.language),
        Text("caption-template"),
    )


def _preview(interaction: Interaction, reading: Reading, keep: bool) -> None:
    entries: Any
    first: list[Value]
    if reading.kind in ("labs", "students"):
        entries = [roster.columns(row) for row in reading.labs or reading.students]
        first = [roster.describe_row(row) for row in entries[:_FIRST_ROWS]]
    else:
        entries = reading.choices or {lab: asdict(ranking) for lab, ranking in reading.rankings.items()}
        orders = reading.choices or {lab: [" = ".join(t[:4]) for t in r.tiers] for lab, r in reading.rankings.items()}
        first = [
            Text("labelled", label=who, value=shortened(order, 4)) for who, order in list(orders.items())[:_FIRST_ROWS]
        ]
        keep = True
    shown = {"read": to_json(uploads.how_read(interaction, reading)), "first": to_json(bullets(first, _FIRST_ROWS))}
    data = {"kind": reading.kind, "entries": entries, "keep": keep, **shown}
    _propose(interaction, data if keep else _beside_other_files(interaction, data))


def _beside_other_files(interaction: Interaction, data: dict[str, Any]) -> dict[str, Any]:
    """A roster can come in several files, and none of them must remove the people in another.

    A waiting file that has mostly the same people is no such part, but another version.
    """
    own, spared = set(map(roster.key_of, data["entries"])), set()
    for token, other in conversation.recent(interaction.actor, interaction.round_id, f"import:{data['kind']}").items():
        theirs = set(map(roster.key_of, other["entries"]))
        if 2 * len(own & theirs) < min(len(own), len(theirs)):
            spared |= theirs
            conversation.revise(interaction.actor, token, other | {"spared": sorted({*other.get("spared", ()), *own})})
    return data | {"spared": sorted(spared)}


def _plan(interaction: Interaction, data: dict[str, Any]) -> roster.Plan | on_behalf.Plan:
    """`keep` spares what the file would otherwise remove or overrule."""
    if data["kind"] in ("labs", "students"):
        return roster.plan(interaction.member, data["kind"], data["entries"], data["keep"], data.get("spared", ()))
    if interaction.member.phase == Phase.PUBLISHED:
        raise RefusedError(Text("refused-only-students"))
    return on_behalf.plan(interaction.member, data["kind"], data["entries"], replace=not data["keep"])


def _propose(interaction: Interaction, data: dict[str, Any], *preface: Value) -> None:
    plan = _plan(interaction, data)
    if isinstance(plan, roster.Plan):
        other = Text("button-keep-missing") if plan.removed else None
    else:
        other = Text("button-replace-own") if plan.kept else None
    lines = [*preface, *map(from_json, data["read"]), ""]
    if not (isinstance(plan, roster.Plan) and len(plan.added) == len(data["entries"])):  # else the plan shows them
        lines += [Text("preview-first"), *map(from_json, data["first"]), ""]
    lines += [*plan.lines, *([Text("plan-other-files")] if data.get("spared") else []), "", Text("preview-unsaved")]
    interaction.propose(f"import:{data['kind']}", lines, Text("button-save"), data | {"shown": plan.effects}, other)


@step("other_import", permissions.IMPORT)
def switch(interaction: Interaction) -> None:
    data = interaction.accepted()
    _propose(interaction, data | {"keep": not data["keep"]})


@step("yes_import", permissions.IMPORT)
def accept(interaction: Interaction) -> None:
    data = interaction.accepted()
    plan = _plan(interaction, data)
    if not plan.goes_no_further_than(data["shown"]):
        return _propose(interaction, data, Text("preview-changed"), "")
    done = (
        roster.apply(interaction.member, plan)
        if isinstance(plan, roster.Plan)
        else on_behalf.apply(interaction.member, plan)
    )
    return wizard.saved(interaction, *done)
