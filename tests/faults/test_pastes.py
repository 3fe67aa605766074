"""One paste, or one album, that arrives as several messages."""

from datetime import timedelta

import pytest
from sqlalchemy import select

from bot.channels.telegram.events import MAX_PASTE
from bot.channels.telegram.receiving.gathering import ALBUM_WAIT, PASTE_WAIT
from bot.channels.telegram.traces import SAME_PASTE
from bot.db.queue_tables import Incoming
from bot.db.tables import Lab, Student
from bot.rehearsal.standin import clients
from bot.rounds.messaging import inbox
from tests.campus import DEADLINE, OPTICS, REFUSED, SATO, SAVED, Campus, heard, marked, results, table
from tests.faults.probes import read, webhook_settings
from tests.faults.processes import ask

ROSTER = {f"2027-ENGINEERING-{n:03}": (f"Student {'Aa' * (n % 3 + 1)}", 1 + n % 30 / 10) for n in range(250)}
ROWS = "\n".join(f"{number}, {name}, {gpa:.1f}" for number, (name, gpa) in ROSTER.items())
RANKED = list(ROSTER)[:29:-1]
NOTICE = "/announce " + "\n".join(f"Line {n:03} of the notice" for n in range(220))
STRAY = "too far apart"


async def let_the_wait_pass(campus, wait=PASTE_WAIT):
    await campus.app.listener.catch_up()
    campus.clock.advance(wait)
    await campus.settle()


async def roster(campus):
    rows = await read(campus, select(Student.number, Student.name, Student.gpa))
    return {number: (name, pytest.approx(gpa)) for number, name, gpa in rows}


async def with_professor(campus):
    """An open round with the long roster. Returns the one professor."""
    await campus.order("/new_round A")
    await campus.order(f"/import labs\n{OPTICS}, 250")
    await campus.order(
        "/import students", table(["student_id", "name"], *([n, name] for n, (name, _) in ROSTER.items()))
    )
    await campus.order(f"/deadline {DEADLINE:%Y-%m-%d %H:%M}")
    await campus.order("/tally_schedule off")
    await campus.fetch_codes()
    await campus.join(absent=ROSTER)
    await campus.order("/open_round")
    return campus.professors[OPTICS]


async def ranking(campus):
    numbers = dict(await read(campus, select(Student.id, Student.number)))
    ((stored,),) = await read(campus, select(Lab.tiers))
    return [numbers[key] for tier in stored or () for key in tier]


def announced(campus):
    return "\n".join(message.text for message in campus.students["S01"].received).count("of the notice")


@pytest.mark.parametrize(("client", "as_answer"), [("android", False), ("ios", False), ("desktop", True)])
async def test_a_pasted_roster_is_imported_whole(sqlite_campus, client, as_answer):
    campus, coordinator = sqlite_campus, sqlite_campus.coordinator
    coordinator.client = client
    await campus.order("/new_round A")
    if as_answer:
        await campus.say(coordinator, "/import students")
    coordinator.say(ROWS if as_answer else f"/import students\n{ROWS}")
    await let_the_wait_pass(campus)
    await campus.press(coordinator, SAVED)
    assert await roster(campus) == ROSTER
    assert not marked(coordinator, REFUSED)


@pytest.mark.parametrize(("client", "between"), [("android", ", "), ("desktop", ","), ("ios", "\n")])
async def test_a_pasted_ranking_is_saved_whole_and_once(sqlite_campus, client, between):
    professor = await with_professor(sqlite_campus)
    professor.client, before = client, len(marked(professor, SAVED))
    professor.say("/rank " + between.join(RANKED))
    await let_the_wait_pass(sqlite_campus)
    assert await ranking(sqlite_campus) == RANKED
    assert len(marked(professor, SAVED)) == before + 1


async def test_the_wait_outlasts_a_restart_and_a_deadline(campus):
    professor = await with_professor(campus)
    first, second = clients.messages("/rank " + "\n".join(RANKED), "desktop")
    await campus.go_to(DEADLINE - timedelta(seconds=4))
    professor.say(first)
    await campus.app.listener.catch_up()
    await campus.stop()
    campus.clock.move_to(DEADLINE + timedelta(seconds=2))
    professor.say(second)
    campus.clock.advance(timedelta(seconds=30))
    campus.telegram.latency = 0.05
    await campus.start()
    await campus.settle()
    assert await ranking(campus) == RANKED
    assert results(professor)


async def test_only_the_long_message_waits(opened, monkeypatch):
    monkeypatch.setattr("bot.channels.telegram.receiving.gathering.PASTE_WAIT", timedelta(hours=1))
    opened.coordinator.say(NOTICE[:3000])
    assert (await ask(opened.students["S01"], f"/rank {SATO}")).text.startswith(SAVED)
    assert await opened.app.database.run(inbox.waiting) == 1
    await let_the_wait_pass(opened, timedelta(hours=1))
    assert announced(opened) == NOTICE[:3000].count("of the notice")


@pytest.mark.parametrize("what", ["command", "press", "file"])
async def test_what_follows_a_long_message_is_not_swallowed(opened, what):
    coordinator = opened.coordinator
    question = await opened.say(coordinator, "/close_round")
    coordinator.say(NOTICE[:3000])
    if what == "command":
        coordinator.say("/labs")
    elif what == "press":
        coordinator.press(question, SAVED)
    else:
        coordinator.upload("labs.csv", table(["lab", "capacity"], ["Acoustics", 3]), "/import labs")
    await opened.settle()
    assert announced(opened) == NOTICE[:3000].count("of the notice")
    assert len(opened.told()) == 6 if what == "press" else heard(coordinator, "Acoustics" if what == "file" else SATO)
    assert not heard(opened.students["S01"], "/labs\n")


async def test_a_part_that_comes_too_late_is_refused_and_not_read_as_an_answer(sqlite_campus):
    campus, coordinator = sqlite_campus, sqlite_campus.coordinator
    first, second, *_ = clients.messages(f"/import students\n{ROWS}", "desktop")
    await campus.order("/new_round A")
    coordinator.say(first)
    await let_the_wait_pass(campus)
    coordinator.say(second)
    await let_the_wait_pass(campus)
    assert coordinator.last.text.startswith(REFUSED)
    assert STRAY in coordinator.last.text
    campus.clock.advance(2 * SAME_PASTE)
    await campus.order("S01, Aki, 3.0")


async def test_a_paste_without_end_is_refused_whole(opened):
    opened.coordinator.say("/announce " + "word " * (MAX_PASTE // 5 + 10))
    await let_the_wait_pass(opened)
    assert "too long" in marked(opened.coordinator, REFUSED)[0].text
    assert not heard(opened.students["S01"], "word word")


async def test_parts_out_of_order_behind_a_webhook_are_put_in_order(sqlite_url):
    async with Campus.running(sqlite_url, **webhook_settings()) as campus:
        await campus.order("/new_round A")
        await campus.app.dispatcher.stop()
        campus.coordinator.say(f"/import students\n{ROWS}")
        campus.telegram.updates.reverse()
        await campus.app.listener.catch_up()
        await campus.restart()
        await let_the_wait_pass(campus)
        await campus.press(campus.coordinator, SAVED)
        assert await roster(campus) == ROSTER


async def test_a_start_that_arrives_after_its_end_was_handled_is_not_acted_on(sqlite_url):
    async with Campus.running(sqlite_url, **webhook_settings()) as campus:
        await campus.open()
        updates = campus.telegram.updates
        campus.coordinator.say(NOTICE)
        start = updates.waiting[0]
        updates.confirm([start])
        await campus.settle()
        updates.redeliver(start.update)
        await let_the_wait_pass(campus)
        assert STRAY in campus.coordinator.last.text
        assert not announced(campus)


@pytest.mark.parametrize("on_last", [False, True])
async def test_the_files_of_an_album_share_its_caption(opened, on_last):
    files = {f"{number}.csv": table(["student_id", "rank"], [number, 1]) for number in ("S01", "S02", "S03")}
    opened.coordinator.upload_several(files, f"/import rankings {OPTICS}", on_last=on_last)
    await let_the_wait_pass(opened, ALBUM_WAIT)
    assert not marked(opened.coordinator, REFUSED)
    assert all(OPTICS in heard(opened.coordinator, name)[-1].text for name in files)
    assert not await read(opened, select(Incoming.id).where(Incoming.event.is_not(None)))
