"""An edit changes only what was touched."""

import random

import pytest

from bot.rounds.core.tiers import without
from bot.rounds.ranking import ties
from tests.campus import DEADLINE, LATER, OPTICS, SATO, SAVED, VISION, exported, labels, table

ONE_SEAT = {OPTICS: 1, VISION: 2, SATO: 3}


@pytest.fixture
async def campus(sqlite_campus):
    return sqlite_campus


async def professors_go_last(campus, ranking, lists):
    """The ranking is sent while all students are shown; then only the applicants are."""
    await campus.open(labs=ONE_SEAT)
    await campus.do(campus.professors[OPTICS], ranking)
    await campus.submit(lists)
    await campus.order(f"/faculty_deadline {LATER.isoformat()}")
    await campus.go_to(DEADLINE)
    return campus.professors[OPTICS]


async def test_a_tie_does_not_slip_up_past_a_student_who_did_not_apply(campus):
    professor = await professors_go_last(campus, "/rank S06, S02 = S01", {"S01": [OPTICS], "S06": [OPTICS]})
    assert "1. S06 Flo\n2. S01 Aki" in (await campus.say(professor, "/rank")).text
    await campus.press(professor, SAVED)
    assert "1. S06 Flo\n2= S01 Aki\n2= S02" in (await campus.say(professor, "/status")).text
    await campus.close()
    assert campus.told()["S06"] == OPTICS


async def test_a_tie_does_not_slip_up_in_a_draft_when_a_student_is_withdrawn(campus):
    await campus.open()
    professor = campus.professors[OPTICS]
    await campus.do(professor, "/rank S06, S02 = S01")
    await campus.say(professor, "/rank")
    await campus.press(professor, "S03")
    await campus.order("/withdraw S02")
    assert "1. S06 Flo\n2. S01 Aki\n3. S03" in (await campus.press(professor, SAVED)).text


@pytest.mark.parametrize(
    "again",
    [
        {"text": "/rank S01"},
        {"text": "/rank S01 refuse: S03"},
        {"text": "/rank", "file": table(["student_id", "rank"], ["S01", 1])},
    ],
    ids=["left-out", "repeated", "sheet"],
)
async def test_the_refusal_of_a_student_who_did_not_apply_stands(campus, again):
    lists = {"S02": [VISION], "S03": [VISION], "S01": [VISION, OPTICS]}
    professor = await professors_go_last(campus, "/rank S01 refuse: S03", lists)
    assert "did not list your lab: 1" in (await campus.do(professor, **again)).text
    await campus.order(f"/seats {SATO} 0")
    for number in ("S04", "S05", "S06"):
        await campus.order(f"/withdraw {number}")
    await campus.close()
    assert "no free seat" in await campus.refused(campus.coordinator, "/place_rest")


async def test_typing_changes_the_ranking_or_the_refusals_and_says_when_it_lifts_one(campus):
    await campus.open()
    professor = campus.professors[OPTICS]
    for text, ranked, refused, lifted in [
        ("S01, S02 refuse: S03", "1. S01 Aki\n2. S02", "S03 Cy", ""),
        ("S02, S04", "1. S02 <3 Bo\n2. S04", "S03 Cy", ""),
        ("refuse: S02", "1. S04", "S03 Cy, S02 <3 Bo", ""),
        ("S03", "1. S03", "S02 <3 Bo", "S03 Cy"),
        ("S03 refuse: S06", "1. S03", "S06 Flo", "S02 <3 Bo"),
    ]:
        receipt = (await campus.do(professor, f"/rank {text}")).text
        assert ranked in receipt
        assert f"Refused: {refused}\n" in receipt
        assert f"No longer refused: {lifted}" in receipt if lifted else "No longer" not in receipt
    assert "No longer refused: S06" in (await campus.upload(professor, table(["student_id", "rank"], ["S01", 1]))).text


@pytest.mark.parametrize("seed", range(50))
def test_hiding_students_and_putting_them_back_gives_the_same_ranking(seed):
    chance = random.Random(seed)
    tiers = [[]]
    for key in chance.sample(range(12), 9):
        tiers += [[]] if tiers[-1] and chance.random() < 0.6 else []
        tiers[-1].append(key)
    hidden = set(chance.sample(range(12), chance.randint(0, 12)))
    steps = [(key, "tie" if at else "next") for tier in tiers for at, key in enumerate(tier)]
    shown = []
    for key, mode in ties.only(steps, set(range(12)) - hidden):
        shown += [[]] if mode == "next" else []
        shown[-1].append(key)
    assert shown == without(tiers, hidden)
    assert list(map(set, ties.with_untouched(shown, tiers, hidden))) == list(map(set, tiers))


async def test_withdrawing_a_lab_after_publication_leaves_the_lists_as_they_were_sent(campus):
    await campus.publish({"S01": [OPTICS], "S02": [OPTICS, SATO, VISION]}, labs=ONE_SEAT)
    await campus.order(f"/withdraw {OPTICS}")
    student = campus.students["S02"]
    assert "choice no. 2" in (await campus.say(student, "/result")).text
    assert f"1. {OPTICS}\n2. {SATO}" in (await campus.say(student, "/status")).text
    assert "First choice: 0" in (await campus.say(campus.coordinator, "/result")).text
    await campus.order(f"/pin S02, {VISION}, asked to")
    await campus.say(campus.coordinator, "/export")
    row = exported(campus.coordinator)[1]
    assert (row["Place on own list"], row["Choice 1"], row["Choice 3"]) == ("3", OPTICS, VISION)
    await campus.order("/place_rest")
    await campus.order(f"/second_round {LATER.isoformat()}")
    assert OPTICS not in labels(await campus.say(student, "/rank"))


@pytest.mark.parametrize(("in_review", "seats"), [([], [1, 2]), ([f"/seats {OPTICS} 2"], [2, 1])])
async def test_a_reopening_splits_by_demand_again_unless_the_seats_were_set(campus, in_review, seats):
    students = {number: (number, 3.0) for number in ("S01", "S02", "S03")}
    lists = {"S01": [OPTICS], "S02": [OPTICS], "S03": [SATO]}
    orders = ["/settings split demand", "/settings review on"]
    await campus.publish(lists, labs={OPTICS: "", SATO: ""}, students=students, orders=orders)
    for order in (*in_review, f"/reopen {LATER.isoformat()}"):
        await campus.order(order)
    await campus.submit({"S02": [SATO]})
    await campus.close()
    assert f"{OPTICS}: 1 of {seats[0]}\n• {SATO}: {seats[1]} of {seats[1]}" in campus.coordinator.last.text
