"""A closed round's stored record, and the corrections that are added to it after publication."""

from __future__ import annotations

import json
from collections.abc import Mapping

from bot import record
from bot.db.tables import Lab, Record
from bot.rounds.core import queries
from bot.rounds.core.context import RoundContext
from bot.rounds.core.messages import RefusedError
from bot.texts import Text


def require_result(context: RoundContext) -> None:
    if context.round.fingerprint is None:
        raise RefusedError(Text("review-failed", round=context.round.name))


def load_record(context: RoundContext) -> Record:
    require_result(context)
    return context.session.get_one(Record, context.round.id)


def refusals(context: RoundContext) -> dict[str, list[str]]:
    refused: dict[str, list[str]] = json.loads(load_record(context).content)["inputs"]["refused"]
    return refused


def amend(context: RoundContext, changes: Mapping[str, str | None], kind: str, leaving: Lab | None = None) -> None:
    """It only reads and writes the record once, so it runs in the request's transaction rather than in a worker."""
    stored = load_record(context)
    labs, added = queries.labs(context), queries.known(context).tracks if kind == "add" else {}
    amended = record.amend(
        json.loads(stored.content),
        changes,
        {lab.name: 0 if lab is leaving else lab.capacity or 0 for lab in labs},
        kind,
        group_capacities={lab.group: lab.group_capacity for lab in labs if lab.group_capacity is not None},
        tracks={number: track for number, track in added.items() if number in changes},
    )
    stored.content = json.dumps(amended, ensure_ascii=False)
    context.round.fingerprint = record.latest_fingerprint(amended)
