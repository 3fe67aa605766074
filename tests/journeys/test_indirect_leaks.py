"""Ways to work out a list, a ranking or a grade from things that may each be seen."""

from datetime import timedelta

import pytest

from tests.campus import DEADLINE, LATER, OPTICS, SATO, TALLY, VISION, labels, marked, results
from tests.faults.test_outages import at, outage


@pytest.fixture
async def campus(sqlite_campus):
    return sqlite_campus


async def test_p1_is_in_no_trial_and_in_the_report_only_after_publication(campus):
    await campus.publish(orders=["/settings review on"])
    for published in (False, True):
        assert "P1" not in (await campus.say(campus.coordinator, f"/whatif {OPTICS} 3")).text
        await campus.say(campus.coordinator, "/report")
        page = campus.coordinator.last.file.decode()
        assert ("(P1)" in page, ">P1<" in page, ">P2<" in page) == (published, published, True)
        if not published:
            await campus.order("/publish")


async def test_every_result_says_how_often_the_review_matched_again(campus):
    await campus.publish(orders=["/settings review on"])
    for order in (f"/pin S06, {OPTICS}, a trial", "/unpin S06", f"/reopen {LATER.isoformat()}", "/close_round"):
        await campus.order(order)
    await campus.order("/publish")
    for person in (campus.students["S01"], campus.professors[SATO]):
        assert "ran the match again 2 times" in results(person)[0].text


async def test_professors_see_students_in_order_of_id_whatever_the_rosters_order(campus):
    shown = []
    for name, order in (("A", ["S10", "S2", "S1"]), ("B", ["S1", "S10", "S2"])):
        await campus.open(name=name, labs={OPTICS: 3}, students={n: ("Kim", 4.0 - at) for at, n in enumerate(order)})
        professor = campus.professors[OPTICS]
        editor = await campus.say(professor, "/rank")
        assert labels(editor)[:3] == ["S1 Kim", "S2 Kim", "S10 Kim"]
        shown.append([button.data.rpartition("|")[2] for button in editor.buttons[:3]])
        await campus.submit()
        await campus.close()
        assert "• S1 Kim\n• S2 Kim\n• S10 Kim" in results(professor)[-1].text
    assert shown[0] == shown[1]


async def test_a_schedule_cannot_take_two_snapshots_around_one_list(campus):
    await campus.open()

    async def tally_after(minutes):
        moment = campus.clock.now() + timedelta(minutes=minutes)
        await campus.order(f"/tally_schedule at {moment.isoformat()}")
        await campus.go_to(moment)
        return marked(campus.students["S06"], TALLY)[-1].text

    await campus.submit({"S01": [SATO]})
    before = await tally_after(1)
    await campus.submit({"S02": [OPTICS]})
    assert await tally_after(1) == await tally_after(58) == before
    assert f"1/2 {OPTICS}" in await tally_after(2)
    await campus.submit({number: [VISION] for number in ("S01", "S02", "S03", "S04", "S05")})
    assert f"5/2 {VISION}" in await tally_after(1)


async def test_an_hourly_tally_is_fresh_each_time(campus):
    await campus.open(orders=["/tally_schedule every 1h"])
    began = campus.clock.now()
    for hour, number in enumerate(("S01", "S02", "S03"), 1):
        await campus.submit({number: [SATO]})
        await campus.go_to(began + timedelta(hours=hour, seconds=10 - 3 * hour))
        assert f"{hour}/2 {SATO}" in marked(campus.students["S06"], TALLY)[-1].text


async def test_the_preview_of_a_labs_removal_does_not_depend_on_the_lists(campus):
    await campus.open()
    before = await campus.say(campus.coordinator, f"/withdraw {OPTICS}")
    await campus.submit({"S01": [OPTICS]})
    assert (await campus.say(campus.coordinator, f"/withdraw {OPTICS}")).text == before.text


async def test_applicants_stay_hidden_during_a_hold_also_from_a_request_that_waited(campus):
    await campus.open(orders=[f"/faculty_deadline {LATER.isoformat()}"])
    await campus.submit({"S01": [OPTICS]})
    professor = campus.professors[OPTICS]
    async with outage(campus, at(-120), at(300)):
        campus.clock.move_to(at(200))
        professor.say("/rank")
    for text in ("/rank", "/sheet"):
        assert "turn has not started" in await campus.refused(professor, text)
    assert "turn has not started" in (await campus.say(professor, "/status")).text
    assert not any("S01" in label for message in professor.received for label in labels(message))
    await campus.press(campus.coordinator, "Carry on")
    assert "S01 Aki" in labels(await campus.say(professor, "/rank"))


@pytest.mark.parametrize("looked", [True, False])
@pytest.mark.parametrize("how", ["/deadline", "/reopen"])
async def test_students_who_may_rank_again_hear_if_professors_have_seen_their_applicants(campus, how, looked):
    await campus.open(orders=[f"/faculty_deadline {LATER.isoformat()}", "/settings review on"])
    await campus.go_to(DEADLINE)
    if looked:
        await campus.say(campus.professors[OPTICS], "/rank")
    if how == "/reopen":
        await campus.close()
    await campus.order(f"{how} {(DEADLINE + timedelta(days=1)).isoformat()}")
    assert ("already seen who listed" in campus.students["S01"].last.text) == looked


async def test_each_proposal_for_free_seats_enters_the_history(campus):
    await campus.publish({"S01": [OPTICS]})
    for _ in range(2):
        await campus.say(campus.coordinator, "/place_rest")
    assert (await campus.say(campus.coordinator, "/history")).text.count("looked at a proposal") == 2


async def test_reopening_does_not_bring_back_the_names_that_a_changed_review_hides(campus):
    await campus.publish(orders=["/settings review on"])
    for order in (f"/pin S06, {OPTICS}, a trial", f"/reopen {LATER.isoformat()}", "/close_round"):
        await campus.order(order)
    assert "only once you publish" in await campus.refused(campus.coordinator, "/export")
