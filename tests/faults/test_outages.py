"""The bot hears nothing for a while, near a deadline. Telegram keeps presses for 150 seconds."""

import time
from contextlib import asynccontextmanager
from datetime import timedelta

import pytest

from tests.campus import DEADLINE, OPTICS, REFUSED, SATO, SAVED, TALLY, VISION, heard, marked
from tests.faults.probes import draft_list, receipts, stored_lists, times_noted
from tests.faults.processes import until

FACULTY_FIRST = DEADLINE - timedelta(days=2)
FACULTY_LAST = DEADLINE + timedelta(days=2)


def at(seconds, deadline=DEADLINE):
    return deadline + timedelta(seconds=seconds)


@asynccontextmanager
async def outage(campus, began, ended, cause="stopped"):
    await campus.go_to(began)
    if cause == "stopped":
        await campus.stop()
    else:
        await campus.telegram.go_offline()
        await until(lambda: campus.app.listener.intake.recovering)
    yield
    campus.clock.move_to(ended)
    await (campus.start() if cause == "stopped" else campus.telegram.come_online())
    await campus.settle()


async def sit_out(campus, began, ended, cause="stopped"):
    async with outage(campus, began, ended, cause):
        pass


def holds(campus):
    return heard(campus.coordinator, "is on hold")


@pytest.mark.parametrize("cause", ["stopped", "offline"])
async def test_after_a_short_outage_messages_count_by_their_date_and_presses_by_its_start(campus, cause):
    await campus.open()
    punctual, late, presser = (campus.students[number] for number in ("S01", "S02", "S03"))
    editor = await draft_list(campus, presser, VISION)
    async with outage(campus, at(-60), at(20), cause):
        punctual.say(f"/rank {OPTICS}")
        campus.clock.move_to(at(10))
        late.say(f"/rank {SATO}")
        presser.press(editor, SAVED)
    assert not holds(campus)
    assert await stored_lists(campus) == {"S01": [OPTICS], "S03": [VISION]}
    assert (campus.told()["S01"], campus.told()["S02"], campus.told()["S03"]) == (OPTICS, None, VISION)
    assert marked(late, REFUSED)


async def test_a_press_in_an_outage_that_began_after_the_deadline_is_late(sqlite_campus):
    campus = sqlite_campus
    await campus.open(orders=[f"/faculty_deadline {FACULTY_LAST.isoformat()}"])
    presser = campus.students["S01"]
    editor = await draft_list(campus, presser, VISION)
    async with outage(campus, at(5), at(60)):
        presser.press(editor, SAVED)
    assert presser.events[-1].text.startswith(REFUSED)
    assert not await stored_lists(campus)


@pytest.mark.parametrize(
    ("began", "ended", "held"),
    [(-1800, -660, False), (-1800, -540, True), (-300, -220, False), (-300, -100, True), (-60, 7200, True)],
)
async def test_only_a_long_outage_that_touches_the_last_ten_minutes_holds_the_round(opened, began, ended, held):
    await opened.submit()
    await sit_out(opened, at(began), at(ended))
    await opened.go_to(at(max(ended, 0)))
    assert len(holds(opened)) == held
    assert bool(opened.told()) != held


async def test_a_held_round_waits_through_restarts_until_the_coordinator_closes_it(campus):
    await campus.open()
    async with outage(campus, at(-120), at(300), "offline"):
        campus.students["S01"].say(f"/rank {SATO}")
    await campus.restart()
    await campus.go_to(at(86400))
    (notice,) = holds(campus)
    assert not campus.told()
    await campus.refused(campus.students["S02"], f"/rank {SATO}")
    await campus.press(campus.coordinator, "Close the round", notice)
    await campus.press(campus.coordinator, SAVED)
    assert campus.told()["S01"] == SATO
    assert await times_noted(campus, "history-closed") == 1


async def test_extending_lets_someone_whose_press_was_lost_submit_and_is_not_held_again(opened):
    student = opened.students["S01"]
    editor = await draft_list(opened, student, VISION)
    async with outage(opened, at(-120), at(120)):
        student.press(editor, SAVED)
    assert not receipts(student)
    await opened.press(opened.coordinator, "Extend", holds(opened)[0])
    await opened.order(at(420).isoformat())
    assert heard(student, "has changed")
    await opened.press(student, SAVED, editor)
    await opened.go_to(at(420))
    assert len(holds(opened)) == 1
    assert opened.told()["S01"] == VISION


async def test_an_extension_sent_in_time_during_the_outage_keeps_the_round_open(opened):
    async with outage(opened, at(-60), at(20)):
        opened.coordinator.say(f"/deadline {at(3600).isoformat()}")
    await opened.submit({"S01": [SATO]})
    assert not opened.told()


@pytest.mark.parametrize("faculty", [FACULTY_FIRST, FACULTY_LAST], ids=["professors-first", "students-first"])
async def test_an_outage_at_the_first_deadline_holds_the_handover_until_told_to_carry_on(sqlite_campus, faculty):
    campus, first, last = sqlite_campus, *sorted([faculty, DEADLINE])
    await campus.open(orders=[f"/faculty_deadline {faculty.isoformat()}"])
    second, words = (
        (campus.students["S01"], "students' turn") if first == faculty else (campus.professors[SATO], "are in")
    )
    await sit_out(campus, at(-120, first), at(120, first))
    assert not heard(second, words)
    await campus.press(campus.coordinator, "Carry on", holds(campus)[0])
    assert len(heard(second, words)) == 1
    await campus.go_to(last)
    assert (len(holds(campus)), len(campus.told())) == (1, 6)


async def test_an_outage_at_a_later_faculty_deadline_offers_to_extend_that_one(sqlite_campus):
    campus = sqlite_campus
    await campus.open(orders=[f"/faculty_deadline {FACULTY_LAST.isoformat()}"])
    await campus.submit({"S01": [SATO], "S05": [SATO], "S06": [SATO]})
    await campus.go_to(DEADLINE)
    await sit_out(campus, at(-120, FACULTY_LAST), at(120, FACULTY_LAST))
    await campus.press(campus.coordinator, "professors' deadline", holds(campus)[0])
    await campus.order(at(3600, FACULTY_LAST).isoformat())
    await campus.do(campus.professors[SATO], "/rank S06, S05, S01")
    await campus.go_to(at(3600, FACULTY_LAST))
    assert [number for number, lab in campus.told().items() if lab] == ["S05", "S06"]


async def test_downtime_ends_in_one_tally_that_counts_the_lists_that_waited(opened):
    await opened.order("/tally_schedule every 1h")
    now = opened.clock.now()
    async with outage(opened, now, now + timedelta(hours=5, minutes=30)):
        for student in opened.students.values():
            student.say(f"/rank {SATO}")
    for student in opened.students.values():
        (tally,) = marked(student, TALLY)
        assert "6/2" in tally.text


async def test_a_machine_that_slept_through_the_deadline_holds_the_round(opened):
    await opened.go_to(at(-120))
    intake = opened.app.listener.intake
    intake._machine_time = lambda: time.time() + 3600
    await opened.go_to(at(3480))
    assert len(holds(opened)) == 1
