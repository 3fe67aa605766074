"""Looking at a result, trying other capacities, and publishing."""

import re
from dataclasses import replace

from bot.channels.telegram import uploads
from bot.channels.telegram.actions import command, step
from bot.channels.telegram.handlers import wizard
from bot.channels.telegram.interaction import Confirmation, Turn
from bot.rounds.closing import close, jobs, whatif
from bot.rounds.core import permissions
from bot.rounds.core.enums import Phase, PlacedBy
from bot.rounds.core.messages import RefusedError, shortened, stale
from bot.rounds.messaging.outbox import Kind
from bot.rounds.notices import summary, tallies
from bot.rounds.parsing import dates
from bot.sheets import results_csv, results_workbook
from bot.texts import Text, Value
from engine import Indices, SweepRow, recommend

_SWEEP_ROWS = 8
# Never P1: with one student pinned at a time, it reads out a lab's ranking.
_COMPARED = ("first_choice", "unplaced", "mean_choice", "i_half", "i_2", "p2_mean", "p3_mean", "disparity")


@command("whatif", permissions.STUDY)
def what_if(turn: Turn) -> None:
    """Bare, or with `disparity 0.5`: the sweep. `all 12` or `even`: one row of it. `Robotics 12, ...`: a trial."""
    visit, words = turn.visit, dates.normal(turn.text).lower()
    content = close.stored(visit).content
    if not words or (words.startswith("disparity") and _disparity(words) is not None):
        return _sweep(turn, turn.offload(jobs.sweep, content), _disparity(words))
    return _try(turn, turn.text)


def _try(turn: Turn, text: str, *preface: Value) -> None:
    visit, content = turn.visit, close.stored(turn.visit).content
    tried: Value
    if row := re.fullmatch(r"even|all\s+(\d{1,6})", dates.normal(text).lower()):
        trial = turn.offload(jobs.sweep_trial, content, int(row[1]) if row[1] else None)
        tried = _sweep_label(int(row[1]) if row[1] else None)
    else:
        wanted = whatif.read_capacities(visit, text)
        trial, tried = turn.offload(jobs.trial, content, wanted), whatif.describe(wanted)
    if trial is None:
        raise RefusedError(Text("refused-sweep"))
    whatif.record_trial(visit, tried)
    lines = [*preface, Text("whatif-heading", tried=tried), *(_compare(key, trial) for key in _COMPARED), ""]
    turn.expect("whatif")
    if visit.phase == Phase.PUBLISHED:
        return turn.say(*lines, Text("whatif-published"))
    data = {"run": visit.round.run, "capacities": trial.capacities, "tried": text}
    return turn.propose("adopt", [*lines, Text("whatif-unsaved")], Text("button-adopt"), data)


def _disparity(words: str) -> float | None:
    number = re.fullmatch(r"(?:disparity\s*)?(\d{1,3}(?:[.,]\d{1,6})?)", words)
    return float(number[1].replace(",", ".")) if number else None


def _figure(indices: Indices, key: str) -> str:
    value = indices.get(key)
    return f"{value:.2f}" if isinstance(value, float) else "–" if value is None else str(value)


def _compare(key: str, trial: jobs.Trial) -> Text:
    name = Text(f"index-{re.sub('(?<=p.)_mean', '', key).replace('_', '-')}")
    return Text("whatif-line", index=name, before=_figure(trial.before, key), after=_figure(trial.after, key))


def _sweep_label(capacity: int | None) -> Text:
    return Text("sweep-even") if capacity is None else Text("sweep-all", count=capacity)


def _sweep(turn: Turn, rows: list[SweepRow], disparity: float | None) -> None:
    whatif.record_trial(turn.visit, Text("sweep-name"))
    table = [
        Text(
            "sweep-row",
            seats=_sweep_label(row.capacity),
            sizes=f"{row.smallest}–{row.largest}",
            **{key: _figure(row.indices, key) for key in ("disparity", "first_choice", "mean_choice", "unplaced")},
        )
        for row in rows
    ]
    lines: list[Value] = [Text("sweep-heading", round=turn.visit.round.name), "", *shortened(table, _SWEEP_ROWS), ""]
    offered = rows[:4]
    if disparity is not None:
        best = recommend(rows, disparity)
        advice = Text("sweep-recommended", seats=_sweep_label(best.capacity)) if best else Text("sweep-none-within")
        lines, offered = [*lines, advice, ""], [best] if best else []
    buttons = [
        [
            turn.button(
                "whatif", "even" if row.capacity is None else f"all {row.capacity}", label=_sweep_label(row.capacity)
            )
        ]
        for row in offered
    ]
    turn.ask(*lines, Text("sweep-how"), buttons=buttons)


@step("yes_adopt", permissions.REVIEW)
def adopt(turn: Turn) -> None:
    data = turn.accepted()
    if data["run"] == turn.visit.round.run:
        return turn.saved(Text("saved-adopted"), *whatif.adopt(turn.visit, data["capacities"]))
    if "tried" not in data:
        raise stale()
    return _try(turn, data["tried"], Text("confirm-changed"), "")


@command("publish", permissions.REVIEW)
def publish(turn: Turn) -> None:
    turn.saved(Text("saved-published", round=turn.visit.round.name, count=close.publish(turn.visit)))


def _publication(turn: Turn) -> Confirmation:
    round_ = turn.visit.round
    close.require_result(turn.visit)
    return Confirmation(
        "publish", [Text("confirm-publish", round=round_.name)], Text("button-publish"), terms=round_.run
    )


@step("ask_publish", permissions.REVIEW)
def ask_publish(turn: Turn) -> None:
    """A slip of the finger on the preview must not publish."""
    turn.confirm(_publication(turn))


@step("yes_publish", permissions.REVIEW)
def do_publish(turn: Turn) -> None:
    present = _publication(turn)
    if turn.still_holds(
        turn.accepted(), replace(present, lines=[*summary.preview(turn.visit).lines, "", *present.lines])
    ):
        publish(turn)


@step("rerun", permissions.REVIEW)
def rerun(turn: Turn) -> None:
    close.retry(turn.visit)
    turn.saved(Text("review-rerun"))


@command("reopen", permissions.REVIEW)
def reopen(turn: Turn) -> None:
    if not turn.text:
        return turn.ask(wizard.question_for(turn, "reopen"))
    return turn.saved(Text("saved-reopened", round=turn.visit.round.name), *close.reopen(turn.visit, turn.text))


@command("export", permissions.STUDY, in_menu=True)
def export(turn: Turn) -> None:
    visit, words = turn.visit, turn.words
    close.require_result(visit)
    notes = {how.value: words.plain(Text(f"export-{how}")) for how in PlacedBy if how != PlacedBy.MATCH}
    data = summary.export(visit, notes)
    workbook = turn.offload(results_workbook, data.placements, data.capacities, data.facts, words.language)
    csv = turn.offload(results_csv, data.placements, words.language)
    name, replaced = visit.round.name, summary.replaced(visit)
    turn.attach(uploads.file_name(name, "xlsx"), workbook, Text(f"caption-export-{visit.phase}"), *replaced)
    turn.attach(uploads.file_name(name, "csv"), csv, Text("caption-csv"), *replaced)


@command("report", permissions.STUDY, in_menu=True)
def report(turn: Turn) -> None:
    """`/report 0.5` also recommends the largest capacity within that disparity."""
    visit, disparity = turn.visit, _disparity(dates.normal(turn.text).lower())
    if turn.text and disparity is None:
        raise RefusedError(Text("refused-disparity"))
    name, content = visit.round.name, close.stored(visit).content
    counts, published = tallies.over_time(visit), visit.phase == Phase.PUBLISHED
    made = turn.offload(jobs.report, content, name, turn.words.language, counts, disparity, published)
    turn.attach("choices.png", made.picture, Text("caption-chart", round=name), kind=Kind.PICTURE)
    turn.attach(
        uploads.file_name(f"{name} report", "html"), made.html, Text("caption-report"), *summary.replaced(visit)
    )
