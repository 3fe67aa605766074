"""Files in chat: reading an upload, and naming a download."""

from __future__ import annotations

import re
from typing import get_args

from bot.channels.telegram.interaction import Interaction
from bot.rounds.core import queries
from bot.rounds.core.messages import RefusedError, bullets
from bot.rounds.messaging.conversation import Hints
from bot.sheets import MAX_UPLOAD, Direction, DirectionUnclearError, Kind, Reading, UnreadableError, read_file
from bot.texts import Text, Value

_UNCLEAR = ("sheet-which-kind", "sheet-import-order", "sheet-whose-ranking")
_LIMITS = {"seconds": 60, "megabytes": 1500}


class OwnerUnclearError(RefusedError):
    """A ranking that does not say which lab it is for."""


def read(
    interaction: Interaction,
    kind: Kind | None,
    lab: str | None = None,
    fallback: Kind | None = None,
    pasted: bytes = b"",
) -> Reading | None:
    """The request's file, read in a worker. None if the sender has first been asked whether high or low is good.

    With no `kind` the header decides. Where it does not, the file is taken as `fallback`, and as `lab`'s.
    A request with no file gives `pasted` in its place.
    """
    file, hints = interaction.request.file, interaction.request.hints
    if file and file.size > MAX_UPLOAD:
        raise RefusedError(Text("refused-upload-size", megabytes=MAX_UPLOAD >> 20))
    content, known = interaction.download(file.id) if file else pasted, queries.known(interaction.member)
    try:
        return interaction.offload(
            read_file,
            (file.name if file else "") or "file",
            content,
            known,
            kind,
            lab if kind else None,
            hints.direction,
            **_LIMITS,
        )
    except UnreadableError as error:
        if isinstance(error, DirectionUnclearError) and not hints.direction:
            options = [(Text(f"button-direction-{way}"), Hints(direction=way)) for way in get_args(Direction)]
            interaction.choose(error.problems, options)
            return None
        if fallback and not kind and any(_is_one_of(problem, _UNCLEAR) for problem in error.problems):
            return read(interaction, fallback, lab)
        if any(_is_one_of(problem, ("sheet-whose-ranking",)) for problem in error.problems):
            raise OwnerUnclearError(*refusal(error).lines) from None
        raise refusal(error) from None


def _is_one_of(problem: Value, keys: tuple[str, ...]) -> bool:
    return isinstance(problem, Text) and (problem.key in keys or _is_one_of(problem.values.get("what", ""), keys))


def refusal(error: UnreadableError) -> RefusedError:
    unlisted = error.total - len(error.problems)
    more = [Text("and-more", count=unlisted)] if unlisted > 0 else []
    return RefusedError(Text("refused-file"), *bullets(error.problems, len(error.problems)), *more)


def how_read(interaction: Interaction, reading: Reading) -> list[Value]:
    file = interaction.request.file
    kind = Text(f"kind-{reading.kind}")
    heading = Text("preview-file", file=file.name, kind=kind) if file else Text("preview-typed", kind=kind)
    return [heading, *bullets(reading.columns, 25), *bullets(reading.notes, len(reading.notes))]


def file_name(stem: str, extension: str) -> str:
    safe = re.sub(r'[\\/:*?"<>|\s]+', "_", stem).strip("._")[:60]
    return f"{safe or 'labmatch'}.{extension}"
