"""Reassembles, in the inbox, what an app sent as several messages: a long paste, or the files of an album."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timedelta

from bot.channels.telegram import render, traces
from bot.channels.telegram.events import MAX_PASTE, Event, EventKind
from bot.channels.telegram.receiving import joining_parts
from bot.db.database import Session
from bot.rounds.messaging import inbox

PASTE_WAIT = timedelta(seconds=3)  # after each part
ALBUM_WAIT = timedelta(seconds=1)  # an album's files are all uploaded before any is sent
_MAX_IN_ALBUM = 10
_TOO_QUICK_TO_TYPE = timedelta(seconds=5)

_Piece = tuple[inbox.Item, Event]


def _is_long(event: Event) -> bool:
    return event.kind == EventKind.TEXT and not event.in_group and render.length(event.text) >= traces.LONG


def is_needed(item: inbox.Item) -> bool:
    """Whether `gather` must come first. Behind a webhook, the end of a paste may be ahead of its start."""
    event = Event(**item.event)
    out_of_order = item.followed and event.sequence is not None and event.is_plain_text
    return not event.gathered and (_is_long(event) or bool(event.album) or out_of_order)


def gather(session: Session, head: inbox.Item, heard_until: datetime | None) -> datetime | None:
    """Make a sender's oldest update whole, or return the time up to which Telegram must first have been heard.

    It is then marked as gathered, or erased if it has become part of another.
    """
    pieces = [(item, Event(**item.event)) for item in inbox.queue_of(session, head.sender_id)]
    if not pieces or pieces[0][0].id != head.id or pieces[0][1].gathered:  # another instance was quicker
        return None
    event = pieces[0][1]
    pieces = [(item, each) for item, each in pieces if each.chat_id == event.chat_id and not each.gathered]
    if all(each.sequence is not None for _, each in pieces):
        pieces.sort(key=lambda piece: piece[1].sequence or 0)
    if event.album:
        return _gather_album(session, [piece for piece in pieces if piece[1].album == event.album], heard_until)
    return _gather_paste(session, head, pieces, heard_until)


def _unheard(pieces: list[_Piece], wait: timedelta, heard_until: datetime | None) -> datetime | None:
    until = max(item.received_at or item.sent_at for item, _ in pieces) + wait
    return None if heard_until and heard_until >= until else until


def _gather_album(session: Session, files: list[_Piece], heard_until: datetime | None) -> datetime | None:
    if len(files) < _MAX_IN_ALBUM and (until := _unheard(files, ALBUM_WAIT, heard_until)):
        return until
    captions = {event.text for _, event in files if event.text}
    shared = captions.pop() if len(captions) == 1 else ""
    for item, event in files:
        inbox.rewrite(session, item, replace(event, text=event.text or shared, gathered=True).to_json())
    return None


def _gather_paste(
    session: Session, head: inbox.Item, pieces: list[_Piece], heard_until: datetime | None
) -> datetime | None:
    parts = next(run for run in _pastes(pieces) if any(item.id == head.id for item, _ in run))
    (item, first), last = parts[0], parts[-1][1]
    may_go_on = _is_long(last) and parts[-1][0] is pieces[-1][0]
    may_have_gaps = first.sequence is not None and _is_long(first)
    too_long = sum(len(event.text) for _, event in parts) > MAX_PASTE
    if (may_go_on or may_have_gaps) and not too_long and (until := _unheard(parts, PASTE_WAIT, heard_until)):
        return until
    whole = replace(
        first,
        text=joining_parts.join([event.text for _, event in parts]),
        gathered=True,
        first_length=render.length(first.text),
        last_length=render.length(last.text),
        last_message_id=last.message_id,
    )
    inbox.rewrite(session, item, whole.to_json())
    for part, _ in parts[1:]:
        inbox.take(session, part)
    return None


def _pastes(pieces: list[_Piece]) -> list[list[_Piece]]:
    """The updates in runs: a paste with all its parts, and anything else by itself."""
    runs = [[pieces[0]]]
    for piece in pieces[1:]:
        if _continues(runs[-1][-1], piece):
            runs[-1].append(piece)
        else:
            runs.append([piece])
    return runs


def _continues(before: _Piece, after: _Piece) -> bool:
    gap = after[0].sent_at - before[0].sent_at
    overflows = traces.overflows(render.length(before[1].text), render.length(after[1].text))
    in_time = gap <= (traces.SAME_PASTE if overflows else _TOO_QUICK_TO_TYPE)
    return _is_long(before[1]) and after[1].is_plain_text and in_time
