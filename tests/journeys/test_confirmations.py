"""A ✅ confirms what it showed. If that has changed, it is shown again."""

from datetime import timedelta

import pytest

from tests.campus import DEADLINE, LATER, OPTICS, REFUSED, SATO, SAVED, VISION, heard, labels, link_code, results, table

CHANGED = "Things have changed"


@pytest.fixture
async def campus(sqlite_campus):
    return sqlite_campus


@pytest.mark.parametrize(
    ("change", "shown"),
    [
        ("/import students\nS07, Gus, 1.0", "S07 Gus"),
        (f"/deadline {LATER.isoformat()}", "17 Jan"),
        ("/settings review on", "preview"),
        (f"/seats {OPTICS} 1", "5 seats for 6"),
        ("/unlink S01", "earlier account"),
    ],
)
async def test_an_old_close_is_shown_again(campus, change, shown):
    await campus.open()
    await campus.submit()
    colleague = await campus.invite(campus.telegram.person("Colleague"))
    old = await campus.say(campus.coordinator, "/close_round")
    await campus.do(colleague, change)
    again = await campus.press(campus.coordinator, SAVED, old)
    assert CHANGED in again.text
    assert shown in again.text
    assert not heard(campus.coordinator, "is closed")
    assert "is closed" in (await campus.press(campus.coordinator, SAVED, again)).text


async def test_fewer_people_missing_is_no_change(campus):
    await campus.open(absent=["S06"])
    old = await campus.say(campus.coordinator, "/close_round")
    await campus.submit({"S01": [SATO]})
    await campus.order("/withdraw S06")
    assert "is closed" in (await campus.press(campus.coordinator, SAVED, old)).text


async def test_an_old_publish_does_not_send_a_result_that_was_matched_again(campus):
    await campus.publish(orders=["/settings review on"])
    old = await campus.press(campus.coordinator, "Publish…")
    await campus.order(f"/seats {OPTICS} 3")
    again = await campus.press(campus.coordinator, SAVED, old)
    assert CHANGED in again.text
    assert f"{OPTICS}: 3 of 3" in again.text
    assert not campus.told()
    await campus.press(campus.coordinator, SAVED, again)
    assert len(campus.told()) == 6


async def test_an_old_trial_is_run_again_before_it_is_adopted(campus):
    await campus.publish(orders=["/settings review on"])
    old = await campus.say(campus.coordinator, f"/whatif {OPTICS} 3")
    await campus.order(f"/seats {VISION} 3")
    again = await campus.press(campus.coordinator, SAVED, old)
    assert CHANGED in again.text
    await campus.press(campus.coordinator, SAVED, again)
    assert f"{OPTICS}: 3 of 3\n• {VISION}: 3 of 3" in campus.coordinator.last.text


async def test_a_withdrawal_that_now_costs_a_list_is_shown_again(campus):
    await campus.open()
    old = await campus.say(campus.coordinator, "/withdraw S01")
    await campus.submit({"S01": [SATO]})
    assert "lists that would be erased: 1" in (await campus.press(campus.coordinator, SAVED, old)).text
    assert not heard(campus.students["S01"], "has taken")


async def test_a_deletion_that_was_asked_in_the_draft_does_not_erase_the_open_round(campus):
    await campus.draft()
    old = await campus.say(campus.coordinator, "/delete_round")
    await campus.order("/open_round")
    assert "not finished" in (await campus.press(campus.coordinator, SAVED, old)).text


async def test_free_seats_that_have_changed_are_proposed_again(campus):
    await campus.publish({"S01": [OPTICS], "S02": [OPTICS], "S03": [OPTICS]})
    old = await campus.say(campus.coordinator, "/place_rest")
    await campus.order(f"/seats {OPTICS} 3")
    again = await campus.press(campus.coordinator, SAVED, old)
    assert CHANGED in again.text
    assert f"S03 Cy: {OPTICS}" in again.text
    assert len(results(campus.students["S03"])) == 1


async def test_a_claim_that_has_become_contested_stops_the_approval(campus):
    await campus.open(absent=["S05", "S06"])
    code = await campus.class_code()
    honest, _ = await campus.claim("Honest", "S05", code), await campus.claim("Other", "S06", code)
    old = await campus.say(campus.coordinator, "/claims")
    await campus.claim("Rival", "S06", code)
    assert labels(await campus.press(campus.coordinator, SAVED, old))[0] == f"{SAVED} Approve 1"
    assert not heard(honest, "You have joined")


async def test_a_sheet_does_not_replace_a_ranking_that_its_preview_did_not_mention(campus):
    await campus.open()
    professor = campus.professors[OPTICS]
    old = await campus.upload(professor, table(["student_id", "rank"], ["S02", 1]))
    await campus.do(professor, "/rank S03")
    again = await campus.press(professor, SAVED, old)
    assert "replaces your lab's earlier ranking" in again.text
    assert "1. S03" in (await campus.say(professor, "/status")).text


async def test_an_editor_that_an_import_has_overtaken_submits_nothing(campus):
    await campus.open()
    professor = campus.professors[OPTICS]
    editor = await campus.say(professor, "/rank")
    await campus.order("/import rankings", table(["lab", "student_id", "rank"], [OPTICS, "S04", 1]))
    assert (await campus.press(professor, SAVED, editor)).text.startswith(REFUSED)


@pytest.mark.parametrize("command", ["/add_coordinator", "/add_admin"])
@pytest.mark.parametrize(("days", "works"), [(6.9, True), (7.1, False)])
async def test_an_invitation_lasts_seven_days(campus, command, days, works):
    await campus.order("/new_round A")
    code = link_code(await campus.order(command))
    await campus.go_to(campus.clock.now() + timedelta(days=days))
    reply = await campus.say(campus.telegram.person("Colleague"), f"/start {code}")
    assert reply.text.startswith(SAVED if works else REFUSED)


@pytest.mark.parametrize(("seconds", "counts"), [(-1, True), (0, False)])
async def test_a_list_dated_at_the_very_deadline_is_late(campus, seconds, counts):
    await campus.open()
    await campus.go_to(DEADLINE - timedelta(seconds=30))
    await campus.stop()
    campus.clock.move_to(DEADLINE + timedelta(seconds=seconds, milliseconds=100))
    campus.students["S01"].say(f"/rank {SATO}")
    campus.clock.move_to(DEADLINE + timedelta(seconds=5))
    await campus.start()
    await campus.settle()
    assert campus.told()["S01"] == (SATO if counts else None)
