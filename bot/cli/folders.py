"""Reading a department's folder and writing an output file, or refusing with the cause."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from bot.cli.terminal import Terminal
from bot.sheets import ALL_KINDS, Direction, DirectionUnclearError, Folder, UnreadableError, read_folder
from bot.texts import Text, Value
from engine import ALL_METHODS, Department, Goal, conflict

_RATINGS = ("sheet-rated-choices", "sheet-places-or-ratings", "sheet-scored-choices")


def read_files(
    terminal: Terminal,
    folder: Path,
    direction: str | None,
    encoding: str | None,
    need_choices: bool = True,
    choices_are: str | None = None,
) -> Folder:
    directions: dict[str | None, Direction] = {"rank": "rank", "score": "score"}
    try:
        files = read_folder(
            folder,
            directions.get(direction),
            encoding,
            need_choices=need_choices,
            choices_are=directions.get(choices_are),
        )
    except UnreadableError as error:
        lines = list(error.problems)
        if error.total > len(lines):
            lines.append(Text("match-more-problems", count=error.total - len(lines)))
        if any(map(_is_about_choices, error.problems)):
            lines.append(Text("match-say-choices"))
        if isinstance(error, DirectionUnclearError) and not all(map(_is_about_choices, error.problems)):
            lines.append(Text("match-say-direction"))
        terminal.refuse(*lines)
    except OSError as error:
        terminal.refuse(Text("match-cannot-read", file=str(error.filename or folder), cause=error.strerror or ""))
    for note in files.notes:
        terminal.tell(note)
    return files


def read(
    terminal: Terminal,
    folder: Path,
    method: str,
    goal: Goal | None,
    seed: str,
    split: str,
    direction: str | None,
    choices_are: str | None,
    encoding: str | None,
) -> tuple[Folder, Department]:
    if goal and method != "optimal":
        terminal.refuse(Text("match-goal-needs-optimal"))
    terminal.step(Text("match-reading"))
    files = read_files(terminal, folder, direction, encoding, choices_are=choices_are)
    department = files.department(seed, "demand" if split == "demand" else "lottery", goal or "mean")
    if found := conflict(department, method):
        from bot.report import conflict_text

        if found.code == "first-choice-minimums" and not conflict(department, "smp"):
            terminal.refuse(Text("match-minimums-need-smp"))
        others = [f"--method {other}" for other in ALL_METHODS if not conflict(department, other)]
        terminal.refuse(conflict_text(found), *([Text("match-other-methods", methods=others)] if others else []))
    return files, department


def _is_about_choices(problem: Value) -> bool:
    if not isinstance(problem, Text):
        return False
    return problem.key in _RATINGS or _is_about_choices(problem.values.get("what", ""))


def require_writable(terminal: Terminal, out: Path, folder: Path, suffixes: Sequence[str]) -> None:
    """Refuse before the work starts, and never let an output replace an input."""
    if out.suffix.lower() not in suffixes:
        terminal.refuse(Text("match-wrong-suffix", file=str(out), suffixes=suffixes))
    parent, inputs = out.resolve().parent, folder.resolve()
    if (parent == inputs and out.stem.lower() in ALL_KINDS) or parent == inputs / "rankings":
        terminal.refuse(Text("match-would-overwrite", file=str(out)))


def write(terminal: Terminal, out: Path, content: Callable[[], bytes]) -> None:
    terminal.step(Text("match-writing", file=str(out)))
    try:
        out.write_bytes(content())
    except OSError as error:
        terminal.refuse(Text("match-cannot-write", file=str(out), cause=error.strerror or ""))
