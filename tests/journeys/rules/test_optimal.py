from datetime import timedelta

import pytest

from tests.campus import DEADLINE, LATER, START, TALLY, heard, marked, table
from tests.journeys.rules.department import ELM, HEADER, LABS, draft, verified

THREE = {"A": 1, "B": 1, "C": 1}


@pytest.fixture
def campus(sqlite_campus):
    return sqlite_campus


async def test_the_optimal_method_warns_posts_no_tallies_and_places_the_most(campus):
    await campus.draft("Projects", THREE, orders=["/tally_schedule every 1h"])
    assert "tactical list pays" in (await campus.order("/settings method optimal")).text
    await campus.join()
    assert "tactical list pays" in (await campus.order("/open_round")).text
    await campus.do(campus.professors["A"], "/rank S01")
    await campus.submit({"S01": ["A", "B"], "S02": ["B", "C"], "S03": ["A"], "S04": ["A"], "S05": ["A"]})
    await campus.go_to(START + timedelta(hours=3))
    student = campus.students["S01"]
    assert "no tallies" in (await campus.say(student, "/tally")).text
    assert "/tally" not in (await campus.say(student, "/help")).text
    assert "no tallies" in await campus.refused(campus.coordinator, "/tally_schedule daily 18:00")
    await campus.go_to(DEADLINE - timedelta(hours=2))
    await campus.go_to(DEADLINE)
    assert campus.told() == {"S01": "B", "S02": "C", "S03": "A"} | dict.fromkeys(("S04", "S05", "S06"))
    why = (await campus.say(student, "/why")).text
    assert ("no better result for the whole round" in why, "placed higher" in why) == (True, False)
    assert (marked(student, TALLY), heard(student, "always safe"), heard(campus.professors["B"], "⏰")) == ([], [], [])
    assert await verified(campus) == (2, campus.told())

    await campus.order(f"/second_round {LATER:%Y-%m-%d %H:%M}")
    assert "Stable matching" in (await campus.say(campus.coordinator, "/settings")).text


@pytest.mark.parametrize(("goal", "expected"), [("greedy", ["A", "B", "C"]), ("generous", ["A", "C", "B"])])
async def test_the_goal_decides(campus, goal, expected):
    await campus.draft(labs=THREE)
    assert "Only the optimal method" in await campus.refused(campus.coordinator, f"/settings goal {goal}")
    for order in ("/settings method optimal", f"/settings goal {goal}", "/open_round"):
        await campus.order(order)
    await campus.join()
    await campus.submit({"S01": "ABC", "S02": "BCA", "S03": "ABC"})
    await campus.close()
    assert list(campus.told().values())[:3] == expected


async def test_a_groups_minimum_needs_the_optimal_method_and_a_miss_stops_at_the_review(campus):
    await draft(campus, header=(*HEADER, "group_minimum"), labs=[(*LABS[0], 2), *((*lab, "") for lab in LABS[1:])])
    assert "needs the optimal method" in await campus.refused(campus.coordinator, "/open_round")
    await campus.order("/settings method optimal")
    await campus.join()
    await campus.order("/open_round")
    await campus.submit({"S01": ["Cells", "Lasers"]})
    await campus.close()
    assert f"{ELM} together: 1 of at least 2" in campus.coordinator.last.text
    assert not campus.told()
    await campus.order(f"/seats {ELM} 3 min 0")
    await campus.order("/publish")
    assert campus.told()["S01"] == "Cells"


async def test_a_round_whose_lists_could_outgrow_the_solver_needs_a_cap_before_it_opens(campus):
    await campus.order("/new_round Large")
    await campus.order("/import labs", table(("lab", "capacity"), *((f"Lab {n}", 5) for n in range(201))))
    await campus.order("/import students", table(("student_id",), *((f"S{n}",) for n in range(500))))
    await campus.order(f"/deadline {DEADLINE:%Y-%m-%d %H:%M}")
    await campus.order("/settings method optimal")
    assert "/settings longest 200" in await campus.refused(campus.coordinator, "/open_round")
    await campus.order("/settings longest 200")
    await campus.order("/open_round")
    assert "/settings longest 200" in await campus.refused(campus.coordinator, "/settings longest off")
