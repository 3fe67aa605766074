"""A closed round's record: its frozen inputs and result under a fingerprint, and the verifier that recomputes them.

The fingerprint is the SHA-256 of everything sealed, as canonical JSON. That includes a secret salt, so nobody can
test a guessed list against it. Each correction after publication has its own fingerprint, chained to the one before.
"""

from __future__ import annotations

import hashlib
import json
import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from bot.texts import Text, Value, catalogue
from engine import Assignment, Department, InvalidInputError, Outcome, TrackEntry, admits, allocate, broken_limit

VERSION = 2  # the newest; a round without groups, tracks, ties or a goal still gets version 1
FORMAT = "labmatch-record"
RULES = ("groups", "group_capacities", "group_minimums", "tracks", "lab_tracks", "ties", "goal")  # since version 2
KINDS = ("pin", "withdraw", "place_rest", "add")
SHORT = 40  # hex digits shown: a prepared collision takes 2**80 tries
SHORTEST = 20  # hex digits accepted, which is what the messages of release 1.0.0 show

Record = dict[str, Any]
Scalar = str | int | float | bool | None


class RecordError(Exception):
    """The record is damaged, too new or altered. `text` says which, in any language."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return catalogue().plain(self.text)


def create_record(
    name: str, department: Department, method: str, settings: Mapping[str, Scalar], outcome: Outcome, salt: str
) -> Record:
    """The record of a result, ready for JSON. `salt` must be random and secret."""
    rules = _rules(department) if department.has_rules or method == "optimal" or department.goal != "mean" else {}
    record = {
        "format": FORMAT,
        "version": 2 if rules else 1,
        "name": name,
        "method": method,
        "settings": dict(settings),
        "seed": department.seed,
        "salt": salt,
        "inputs": {
            "capacities": dict(department.capacities),
            "grades": dict(department.grades),
            "choices": {student: list(labs) for student, labs in department.choices.items()},
            "scores": {lab: dict(scores) for lab, scores in department.scores.items()},
            "refused": {lab: sorted(students) for lab, students in department.refused.items()},
            "minimums": dict(department.minimums),
            "pins": dict(department.pins),
            "incumbents": dict(department.incumbents),
            "split": department.split,
            **rules,
        },
        "result": asdict(outcome),
    }
    return {**record, "fingerprint": _digest(record), "corrections": []}


seal = create_record  # its name in release 1.0.0


def _rules(department: Department) -> dict[str, Any]:
    return {
        "groups": dict(department.groups),
        "group_capacities": dict(department.group_capacities),
        "group_minimums": dict(department.group_minimums),
        "tracks": dict(department.tracks),
        "lab_tracks": {
            lab: [{"tracks": list(tracks), "seats": seats} for tracks, seats in entries]
            for lab, entries in department.lab_tracks.items()
        },
        "ties": {student: list(numbers) for student, numbers in department.ties.items()},
        "goal": department.goal,
    }


def amend(
    record: Record,
    changes: Mapping[str, str | None],
    capacities: Mapping[str, int],
    kind: str,
    *,
    group_capacities: Mapping[str, int] | None = None,
    tracks: Mapping[str, str] | None = None,
) -> Record:
    """A new record with a correction made after publication: students' new labs, and labs' seats from now on.

    An `add` brings in students without a lab: newcomers, or ones who were withdrawn. `tracks` gives theirs, and
    `group_capacities` the seats of capped groups from now on; a version 1 record has no use for either.
    Raises `RecordError` for a correction that `verify` would refuse.
    """
    correction: dict[str, Any] = {
        "kind": kind,
        "changes": dict(changes),
        "capacities": dict(capacities),
        "previous": latest_fingerprint(record),
    }
    for key, values in (("group_capacities", group_capacities), ("tracks", tracks)):
        if values and record["version"] > 1:
            correction[key] = dict(values)
    amended = {**record, "corrections": [*record["corrections"], {**correction, "fingerprint": _digest(correction)}]}
    _replay(amended)
    return amended


def fingerprints(record: Record) -> list[str]:
    """The fingerprint of the result, then that of each correction."""
    return [part["fingerprint"] for part in (record, *record["corrections"])]


def latest_fingerprint(record: Record) -> str:
    return fingerprints(record)[-1]


def short(fingerprint: str) -> str:
    """The form shown in result messages."""
    return fingerprint[:SHORT].lower()


def commitment(seed: str) -> str:
    """What is announced at the opening, so that the seed revealed with the results can be checked."""
    return hashlib.sha256(seed.encode()).hexdigest()


def department_of(record: Record) -> Department:
    inputs = dict(record["inputs"])
    if "lab_tracks" in inputs:
        inputs["lab_tracks"] = {
            lab: [TrackEntry(tuple(entry["tracks"]), entry["seats"]) for entry in entries]
            for lab, entries in inputs["lab_tracks"].items()
        }
    return Department(**inputs, seed=record["seed"])


def parse(content: bytes) -> Record:
    """A record file's content, in any encoding that JSON allows. It is not verified yet."""
    try:
        record = _canonical(json.loads(content, object_pairs_hook=_without_repeats))
    except json.JSONDecodeError as error:
        raise _error("record-not-json", line=error.lineno) from None
    except UnicodeDecodeError:
        raise _error("record-not-unicode") from None
    except (ValueError, RecursionError):
        raise _error("record-damaged") from None
    if not isinstance(record, dict):
        raise _error("record-foreign")
    return record


def verify(record: Record) -> Assignment:
    """Check every fingerprint, match again and replay the corrections. Returns the assignment as it now stands."""
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise _error("record-foreign")
    try:
        if record["version"] > VERSION:
            raise _error("record-newer", version=str(record["version"]), known=VERSION)
        if not _fits_version(record) or not isinstance(record["name"], str) or not isinstance(record["seed"], str):
            raise _error("record-damaged")
        if _digest(record, without=("fingerprint", "corrections")) != record["fingerprint"]:
            raise _error("record-altered")
        if asdict(allocate(department_of(record), record["method"])) != record["result"]:
            raise _error("record-wrong-result")
        return _replay(record)
    except InvalidInputError as error:
        raise _error("record-impossible", cause=str(error)) from None
    except (LookupError, TypeError, AttributeError, ValueError, OverflowError):
        raise _error("record-damaged") from None


def find_fingerprint(record: Record, typed: str) -> int:
    """How many corrections the record had when it bore this fingerprint, which may be short."""
    digits = "".join(unicodedata.normalize("NFKC", typed).lower().replace("-", " ").split())
    if len(digits) < SHORTEST:
        raise _error("record-fingerprint-too-short", digits=SHORTEST)
    for number, fingerprint in enumerate(fingerprints(record)):
        if fingerprint.startswith(digits):
            return number
    raise _error("record-other-fingerprint", fingerprint=typed)


def _fits_version(record: Record) -> bool:
    if record["version"] == 1:
        return record["method"] != "optimal" and not any(key in record["inputs"] for key in RULES)
    return record["version"] == 2 and all(key in record["inputs"] for key in RULES)


def _replay(record: Record) -> Assignment:
    previous, department = record["fingerprint"], department_of(record)
    refused = {lab: set(students) for lab, students in department.refused.items()}
    assignment, seats = dict(record["result"]["assignment"]), dict(record["result"]["capacities"])
    if not isinstance(record["corrections"], list):
        raise _error("record-damaged")
    for number, correction in enumerate(record["corrections"], 1):
        fingerprint = _digest(correction, without=("fingerprint",))
        if correction["previous"] != previous or correction["fingerprint"] != fingerprint:
            raise _error("record-correction-altered", number=number)
        previous, changes = fingerprint, correction["changes"]
        allowed = all(_allowed(correction["kind"], s, lab, assignment, refused) for s, lab in changes.items())
        if correction["kind"] == "add":  # a withdrawal erases the refusals of that student, so they come back with none
            refused = {lab: students.difference(changes) for lab, students in refused.items()}
        assignment.update(changes)
        seats.update(correction["capacities"])
        sizes = Counter(lab for lab in assignment.values() if lab is not None)
        if correction["kind"] not in KINDS or not allowed or any(n > seats.get(lab, 0) for lab, n in sizes.items()):
            raise _error("record-correction-impossible", number=number)
        if record["version"] > 1:
            corrected = _corrected(department, correction)
            if corrected is None or broken_limit(corrected, assignment, seats):
                raise _error("record-correction-impossible", number=number)
            department = corrected
    return assignment


def _corrected(department: Department, correction: Mapping[str, Any]) -> Department | None:
    """The department with the tracks and groups' seats that a correction leaves. None if the rules forbid it."""
    kind, changes = correction["kind"], correction["changes"]
    tracks, caps = correction.get("tracks", {}), correction.get("group_capacities", {})
    added = changes.keys() if kind == "add" else set()
    if not tracks.keys() <= added or not caps.keys() <= department.group_capacities.keys():
        return None
    if kind == "place_rest" and not all(admits(department, student, lab) for student, lab in changes.items()):
        return None
    kept = {student: track for student, track in department.tracks.items() if student not in added}
    return replace(department, tracks=kept | tracks, group_capacities={**department.group_capacities, **caps})


def _allowed(kind: str, student: str, lab: str | None, before: Assignment, refused: Mapping[str, set[str]]) -> bool:
    if kind == "add":
        return lab is None and before.get(student) is None
    if student not in before:
        return False
    if kind == "withdraw":
        return lab is None
    if kind == "place_rest":
        return lab is not None and before[student] is None and student not in refused.get(lab, ())
    return True


def _digest(part: Mapping[str, Any], without: tuple[str, ...] = ()) -> str:
    content = _canonical({key: value for key, value in part.items() if key not in without})
    text = json.dumps(content, sort_keys=True, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
    return hashlib.sha256(text.encode()).hexdigest()


def _canonical(value: Any) -> Any:
    """JSON tools and databases write 3.0 as 3, and that must not change a fingerprint."""
    if isinstance(value, dict):
        return {key: _canonical(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_canonical(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated key would show a reader one value and the verifier another."""
    members = dict(pairs)
    if len(members) != len(pairs):
        raise _error("record-damaged")
    return members


def _error(key: str, **values: Value) -> RecordError:
    return RecordError(Text(key, **values))
