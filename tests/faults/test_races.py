"""Requests that meet in the database."""

import asyncio
from datetime import timedelta

from sqlalchemy import select, update
from sqlalchemy.util import await_

from bot.db.queue_tables import Outgoing
from bot.db.tables import Account, Round
from bot.rounds import due
from bot.rounds.closing import close
from bot.rounds.core.context import lock_round
from tests.campus import DEADLINE, OPTICS, REFUSED, SATO, SAVED, VISION, Campus, heard, marked, results
from tests.faults.probes import read, receipts, stored_lists, times_noted


def troubles(caplog):
    return [record.getMessage() for record in caplog.records if record.levelname in ("WARNING", "ERROR")]


async def test_a_code_used_by_several_accounts_at_once_binds_one(campus, caplog):
    await campus.draft()
    await campus.order("/add_coordinator")
    codes = [campus.codes["student", "S01"], campus.codes["professor", OPTICS]]
    for code in [*codes, campus.coordinator.last.text.rpartition("=")[2]]:
        rivals = [campus.telegram.person(f"Rival {n}") for n in range(6)]
        for rival in rivals:
            rival.say(f"/start {code}")
        await campus.settle()
        assert sorted(len(marked(rival, SAVED)) for rival in rivals) == [0, 0, 0, 0, 0, 1]
        assert sum(len(marked(rival, REFUSED)) for rival in rivals) == 5
    assert not troubles(caplog)


async def test_a_list_that_meets_the_close_is_confirmed_if_and_only_if_it_counts(campus, caplog):
    await campus.open(labs=dict.fromkeys((OPTICS, VISION, SATO), 6))
    await campus.submit(dict.fromkeys(campus.students, (OPTICS,)))
    campus.coordinator.press(await campus.say(campus.coordinator, "/close_round"), SAVED)
    while not campus.told():
        for turn, student in enumerate(campus.students.values()):
            if student.messages[-1].from_bot:
                student.say(f"/rank {(VISION, SATO)[(turn + len(student.messages) // 2) % 2]}")
        await asyncio.sleep(0.005)
    await campus.settle()
    confirmed = {number: receipts(student)[-1] for number, student in campus.students.items()}
    assert await stored_lists(campus) == confirmed
    assert campus.told() == {number: labs[0] for number, labs in confirmed.items()}
    assert any(marked(student, REFUSED) for student in campus.students.values())
    assert not troubles(caplog)


async def test_the_close_waits_for_a_list_that_is_stored_but_not_yet_handled(campus, monkeypatch):
    await campus.open()
    await campus.go_to(DEADLINE - timedelta(minutes=1))
    await campus.app.dispatcher.stop()
    campus.students["S01"].say(f"/rank {SATO}")
    campus.clock.move_to(DEADLINE + timedelta(seconds=2))
    monkeypatch.setattr(due, "_BACKLOG_PAUSES", ())
    await campus.app.scheduler.due.advance(1, awaits_updates=True)
    assert await read(campus, select(Round.phase)) == [("open",)]
    await campus.restart()
    await campus.settle()
    assert campus.told()["S01"] == SATO


async def test_several_passes_at_once_close_a_round_once(campus, monkeypatch):
    monkeypatch.setattr(close, "SEATS_AT_ONCE", 2)
    await campus.open()
    await campus.submit()
    campus.clock.move_to(DEADLINE + timedelta(seconds=2))
    await asyncio.gather(*(campus.app.scheduler.due.advance(1, awaits_updates=True) for _ in range(3)))
    await campus.settle()
    assert [await times_noted(campus, f"history-{step}") for step in ("closed", "matched", "published")] == [1] * 3
    assert {len(results(student)) for student in campus.students.values()} == {1}
    assert list(campus.told().values()) == [OPTICS, OPTICS, VISION, VISION, SATO, SATO]


async def test_deleting_a_round_while_it_is_sending_and_receiving(campus, caplog):
    await campus.open()
    question = await campus.say(campus.coordinator, "/delete_round")
    campus.telegram.latency = 0.05
    await campus.order("/tally_schedule every 1h")
    campus.clock.advance(timedelta(hours=1))
    campus.app.scheduler.wake()
    campus.coordinator.say("/announce Made-up news")
    campus.coordinator.press(question, SAVED)
    for student in campus.students.values():
        student.language = "en-GB"  # so that handling their update locks their account first
        for lab in (OPTICS, VISION, SATO):
            student.say(f"/rank {lab}")
    await campus.settle()
    assert not await read(campus, select(Round.id))
    assert not await read(campus, select(Outgoing.id))
    assert "erased" in marked(campus.coordinator, SAVED)[-1].text
    assert all(len(heard(student, "has cancelled")) == 1 for student in campus.students.values())
    assert "set aside" not in caplog.text


async def test_fifty_read_then_write_transactions_lose_no_update(campus):
    await campus.order("/new_round A")

    def count_up(session):
        lock_round(session, 1, campus.clock.now()).round.run += 1

    await asyncio.gather(*(campus.app.database.run(count_up) for _ in range(50)))
    assert await read(campus, select(Round.run)) == [(50,)]


async def test_the_loser_of_a_deadlock_is_run_again(postgres_url, caplog):
    caplog.set_level("INFO", "bot")
    async with Campus.running(postgres_url) as campus:
        await campus.order("/new_round A")
        steps = [
            update(Round).values(run=Round.run + 1),
            update(Account).values(wrong_guesses=Account.wrong_guesses + 1),
        ]
        both_hold_one, passed = asyncio.Barrier(2), []

        def crosswise(session, first, second):
            session.execute(first)
            if len(passed) < 2:
                passed.append(first)
                await_(both_hold_one.wait())
            session.execute(second)

        run = campus.app.database.run
        await asyncio.gather(run(crosswise, *steps), run(crosswise, *reversed(steps)))
        assert "waited for each other" in caplog.text
        assert await read(campus, select(Round.run)) == await read(campus, select(Account.wrong_guesses)) == [(2,)]
