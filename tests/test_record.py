import copy
import hashlib
import json
from dataclasses import replace
from pathlib import Path

import pytest

from bot import record
from bot.record import RecordError
from engine import Department, TrackEntry, allocate, lottery_order

# Cy and Di tie for the last seat in optics, and the lottery decides.
DEPARTMENT = Department(
    capacities={"optics": 2, "佐藤研究室": 3},
    grades={"ana": 4.0, "bo": 3.5, "cy": 3.0, "di": 3.0, "ed": None, "flo": None},
    choices={"ana": ["optics"], "bo": ["佐藤研究室", "optics"], "cy": ["optics"], "di": ["optics"]},
    scores={"optics": {"ana": 1.0}},
    refused={"佐藤研究室": {"flo"}},
    seed="seed",
)
OTHER_SEED = next(s for s in "abcdefgh" if lottery_order(s, ["cy", "di"]) != lottery_order("seed", ["cy", "di"]))


def sealed(department=DEPARTMENT, salt="salt"):
    return record.seal("Spring", department, "smp", {"review": True}, allocate(department), salt)


def corrected():
    placed = record.amend(sealed(), {"ed": "佐藤研究室"}, {}, "place_rest")
    return record.amend(placed, {"bo": "optics"}, {"optics": 3, "佐藤研究室": 3}, "pin")


def altered(original, path, value):
    changed = part = copy.deepcopy(original)
    *parents, last = path.split("/")
    for key in parents:
        part = part[int(key) if isinstance(part, list) else key]
    part[last] = value
    return changed


def forged(changed):
    """The record with every fingerprint worked out again, from the documented recipe."""

    def digest(part):
        body = {key: value for key, value in part.items() if key not in ("fingerprint", "corrections")}
        body = json.loads(json.dumps(body), parse_float=lambda n: int(float(n)) if n.endswith(".0") else float(n))
        text = json.dumps(body, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
        return hashlib.sha256(text.encode()).hexdigest()

    previous = changed["fingerprint"] = digest(changed)
    for correction in changed["corrections"]:
        correction["previous"] = previous
        previous = correction["fingerprint"] = digest(correction)
    return changed


def refusal(changed):
    with pytest.raises(RecordError) as caught:
        record.verify(changed)
    assert str(caught.value)
    return caught.value.text.key


def test_a_record_verifies_with_its_corrections_and_gives_back_its_department():
    assert record.verify(corrected()) == allocate(DEPARTMENT).assignment | {"ed": "佐藤研究室", "bo": "optics"}
    assert forged(corrected()) == corrected()
    everything = replace(DEPARTMENT, refused={"optics": ["flo"]}, pins={"ed": "optics"}, split="demand")
    for department in (replace(everything, minimums={"optics": 1}), replace(everything, incumbents={"bo": "optics"})):
        assert record.department_of(json.loads(json.dumps(sealed(department)))) == department


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_saving_a_record_another_way_changes_nothing(encoding):
    text = json.dumps(corrected(), indent=3, sort_keys=True, ensure_ascii=False)
    text = text.replace("4.0", "4").replace('"optics": 2', '"optics": 2.0')
    assert record.verify(record.parse(text.replace("\n", "\r\n").encode(encoding))) == record.verify(corrected())


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("inputs/choices/bo", ["optics", "佐藤研究室"]),
        ("inputs/capacities/optics", 3),
        ("inputs/grades/ana", 1),
        ("inputs/scores/optics", {"cy": 2, "di": 2}),
        ("inputs/refused/optics", ["ana"]),
        ("inputs/pins/ed", "optics"),
        ("seed", OTHER_SEED),
        ("result/assignment/ana", "佐藤研究室"),
        ("result/capacities/optics", 3),
        ("result/blocking_pairs", 1),
    ],
)
def test_an_altered_input_or_result_fails_even_under_a_fresh_fingerprint(path, value):
    original = sealed(replace(DEPARTMENT, scores={})) if path == "inputs/grades/ana" else sealed()
    assert refusal(altered(original, path, value)) == "record-altered"
    assert refusal(forged(altered(original, path, value))) == "record-wrong-result"


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("inputs/choices/bo", ["佐藤研究室"]),
        ("name", "Autumn"),
        ("settings/review", False),
        ("salt", "x"),
        ("extra", 1),
    ],
)
def test_a_change_that_leaves_the_result_alone_is_caught_by_the_published_fingerprint(path, value):
    changed = altered(sealed(), path, value)
    assert refusal(changed) == "record-altered"
    with pytest.raises(RecordError, match="not in this record"):
        record.find_fingerprint(forged(changed), record.short(sealed()["fingerprint"]))


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("corrections/0/changes", {"flo": "佐藤研究室"}),
        ("corrections/0/changes", {"ana": "佐藤研究室"}),
        ("corrections/0/changes", {"ed": "optics"}),
        ("corrections/0/changes", {"stranger": "佐藤研究室"}),
        ("corrections/0/kind", "withdraw"),
        ("corrections/1/kind", "favour"),
        ("corrections/1/changes", {"bo": "nowhere"}),
        ("corrections/1/capacities", {}),
    ],
)
def test_an_altered_correction_fails_even_under_a_fresh_fingerprint(path, value):
    assert refusal(altered(corrected(), path, value)) == "record-correction-altered"
    assert refusal(forged(altered(corrected(), path, value))) == "record-correction-impossible"


def test_corrections_are_chained():
    whole = corrected()
    first, second = whole["corrections"]
    assert refusal(whole | {"corrections": [second]}) == "record-correction-altered"
    assert refusal(whole | {"corrections": [second, first]}) == "record-correction-altered"
    assert [record.find_fingerprint(whole, record.short(each).upper()) for each in record.fingerprints(whole)] == [
        0,
        1,
        2,
    ]
    with pytest.raises(RecordError, match="not in this record"):
        record.find_fingerprint(whole | {"corrections": [first]}, record.latest_fingerprint(whole))
    with pytest.raises(RecordError, match="at least 20"):
        record.find_fingerprint(whole, whole["fingerprint"][:19])


def test_amending_leaves_the_original_alone_and_refuses_the_impossible():
    original = sealed()
    assert record.verify(record.amend(original, {"ana": None}, {}, "withdraw"))["ana"] is None
    assert original == sealed()
    with pytest.raises(RecordError, match="overfills"):
        record.amend(original, {"ed": "optics"}, {}, "pin")


def test_forty_digits_are_shown_and_twenty_still_verify():
    whole = sealed()["fingerprint"]
    assert record.short(whole) == whole[:40]
    assert record.find_fingerprint(sealed(), whole[:20]) == 0
    with pytest.raises(RecordError, match="not in this record"):
        record.find_fingerprint(sealed(), whole[:39] + ("0" if whole[39] != "0" else "1"))


def test_a_late_student_is_added_to_a_released_record_and_then_corrected_like_any_other():
    released = record.parse((Path(__file__).parent / "operations/released/1.0.0.record.json").read_bytes())
    before, lab = record.verify(released), next(iter(released["result"]["capacities"]))
    added = record.amend(released, {"late": None}, {lab: 99}, "add")
    assert record.verify(added) == before | {"late": None}
    assert (added["version"], record.fingerprints(added)[:-1]) == (1, record.fingerprints(released))
    for kind, placed in (("pin", lab), ("place_rest", lab), ("withdraw", None)):
        assert record.verify(record.amend(added, {"late": placed}, {}, kind)) == before | {"late": placed}
        with pytest.raises(RecordError):
            record.amend(released, {"late": placed}, {lab: 99}, kind)


def test_a_withdrawn_student_comes_back_without_the_refusals_that_left_with_them():
    back = record.amend(record.amend(sealed(), {"flo": None}, {}, "withdraw"), {"flo": None}, {}, "add")
    assert record.verify(record.amend(back, {"flo": "佐藤研究室"}, {}, "place_rest"))["flo"] == "佐藤研究室"
    with pytest.raises(RecordError):
        record.amend(record.amend(sealed(), {"late": None}, {}, "add"), {"flo": "佐藤研究室"}, {}, "place_rest")


@pytest.mark.parametrize("changes", [{"ana": None}, {"late": "佐藤研究室"}, {"ed": "佐藤研究室"}])
def test_adding_neither_gives_a_seat_nor_takes_one(changes):
    with pytest.raises(RecordError):
        record.amend(sealed(), changes, {}, "add")


def test_the_fingerprint_depends_on_the_salt_and_the_commitment_only_on_the_seed():
    assert sealed(salt="one")["fingerprint"] != sealed(salt="two")["fingerprint"]
    assert record.commitment("abc").startswith("ba7816bf8f01cfea")


def test_a_newer_or_damaged_record_is_refused_in_words():
    assert refusal(sealed() | {"version": record.VERSION + 1}) == "record-newer"
    assert refusal(forged(altered(sealed(), "inputs/choices/ana", ["nowhere"]))) == "record-impossible"
    for key in sealed():
        assert refusal({other: value for other, value in sealed().items() if other != key}).startswith("record-")
    for key in sealed()["inputs"]:
        assert refusal(forged(altered(sealed(), f"inputs/{key}", 7))) in ("record-damaged", "record-impossible")


@pytest.mark.parametrize(
    "content", [b"", b'{"format": ', b"\x80\x81", b"[]", b'{"a": 1, "a": 2}', b"[" * 100_000], ids=len
)
def test_a_file_that_is_no_record_is_refused(content):
    with pytest.raises(RecordError):
        record.parse(content)


RULED = Department(
    capacities={"a": 3, "b": 3, "c": 3},
    grades={"ana": 3.0, "bo": 2.0, "cy": 1.0, "di": None},
    choices={"ana": ["a", "b"], "bo": ["c"]},
    groups={"a": "sato", "b": "sato"},
    group_capacities={"sato": 1},
    tracks={"bo": "AI", "cy": "AI"},
    lab_tracks={"c": [TrackEntry(("AI",), 1), TrackEntry(("Law",))]},
    ties={"ana": [1, 1]},
)


def test_only_the_new_rules_or_a_goal_make_a_record_version_2():
    assert sealed()["version"] == 1
    assert not sealed()["inputs"].keys() & set(record.RULES)
    for department, method in ((RULED, "smp"), (DEPARTMENT, "optimal"), (replace(RULED, goal="generous"), "optimal")):
        outcome = allocate(department, method)
        saved = record.parse(json.dumps(record.create_record("Spring", department, method, {}, outcome, "s")).encode())
        assert (saved["version"], record.verify(saved)) == (2, outcome.assignment)
        assert refusal(forged(saved | {"version": 1})) == "record-damaged"
    assert record.department_of(saved) == department
    assert refusal(forged(altered(sealed(RULED), "inputs/group_capacities/sato", 0))) == "record-wrong-result"


@pytest.mark.parametrize(
    ("changes", "kind"),
    [({"cy": "a"}, "pin"), ({"cy": "b"}, "place_rest"), ({"cy": "c"}, "pin"), ({"di": "c"}, "place_rest")],
)
def test_a_correction_respects_groups_and_tracks(changes, kind):
    with pytest.raises(RecordError) as caught:
        record.amend(sealed(RULED), changes, {}, kind)
    assert caught.value.text.key == "record-correction-impossible"


def test_a_correction_can_widen_a_group_pin_past_a_track_and_add_a_student_with_one():
    amended = record.amend(sealed(RULED), {"cy": "a", "di": "c"}, {}, "pin", group_capacities={"sato": 2})
    amended = record.amend(amended, {"late": None}, {}, "add", tracks={"late": "Law"})
    placed = record.verify(record.amend(amended, {"late": "c"}, {}, "place_rest"))
    assert (placed["cy"], placed["di"], placed["late"]) == ("a", "c", "c")
    with pytest.raises(RecordError):
        record.amend(sealed(RULED), {"cy": "c"}, {}, "pin", tracks={"cy": "Law"})
