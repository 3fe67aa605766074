"""Reading a department's folder and writing an output file, or refusing with the cause."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from bot.cli.terminal import Terminal
from bot.sheets import KINDS, Direction, DirectionUnclearError, Folder, UnreadableError, read_folder
from bot.texts import Text
from engine import Department


def read_files(
    terminal: Terminal, folder: Path, direction: str | None, encoding: str | None, need_choices: bool = True
) -> Folder:
    directions: dict[str | None, Direction] = {"rank": "rank", "score": "score"}
    try:
        files = read_folder(folder, directions.get(direction), encoding, need_choices=need_choices)
    except UnreadableError as error:
        lines = list(error.problems)
        if error.total > len(lines):
            lines.append(Text("match-more-problems", count=error.total - len(lines)))
        if isinstance(error, DirectionUnclearError):
            lines.append(Text("match-say-direction"))
        terminal.refuse(*lines)
    except OSError as error:
        terminal.refuse(Text("match-cannot-read", file=str(error.filename or folder), cause=error.strerror or ""))
    for note in files.notes:
        terminal.tell(note)
    return files


def read(
    terminal: Terminal, folder: Path, method: str, seed: str, split: str, direction: str | None, encoding: str | None
) -> tuple[Folder, Department]:
    terminal.step(Text("match-reading"))
    files = read_files(terminal, folder, direction, encoding)
    department = files.department(seed, "demand" if split == "demand" else "lottery")
    if method == "first-choice" and department.has_minimums:
        terminal.refuse(Text("match-minimums-need-smp"))
    return files, department


def require_writable(terminal: Terminal, out: Path, folder: Path, suffixes: Sequence[str]) -> None:
    """Refuse before the work starts, and never let an output replace an input."""
    if out.suffix.lower() not in suffixes:
        terminal.refuse(Text("match-wrong-suffix", file=str(out), suffixes=suffixes))
    parent, inputs = out.resolve().parent, folder.resolve()
    if (parent == inputs and out.stem.lower() in KINDS) or parent == inputs / "rankings":
        terminal.refuse(Text("match-would-overwrite", file=str(out)))


def write(terminal: Terminal, out: Path, content: Callable[[], bytes]) -> None:
    terminal.step(Text("match-writing", file=str(out)))
    try:
        out.write_bytes(content())
    except OSError as error:
        terminal.refuse(Text("match-cannot-write", file=str(out), cause=error.strerror or ""))
