"""Sends that get no answer, a server error, or a refusal."""

from datetime import timedelta

import pytest
from sqlalchemy import BigInteger, cast, select

from bot.channels.telegram.sending import sender
from bot.channels.telegram.sending.trouble import LAST_TRY_WAIT
from bot.channels.telegram.transport import http_client
from bot.db.queue_tables import Outgoing
from bot.rehearsal.standin import Drop, ServerError
from bot.rehearsal.standin.calls import bad_request
from bot.rehearsal.standin.methods import METHODS
from bot.rounds.messaging.delivery import MAX_FAILURES, MAX_UNANSWERED
from tests.campus import DEADLINE, OPTICS, REFUSED, RESULT, SATO, SAVED, heard, marked, results
from tests.faults.probes import read, receipts
from tests.faults.processes import until

APOLOGY = "would not deliver"


@pytest.fixture(autouse=True)
def _no_pauses(monkeypatch):
    monkeypatch.setattr(sender, "backoff", lambda *_, **__: 0.002)


def trouble_sends(campus, trouble, when=lambda _: True, methods=("sendMessage",)):
    """Returns the list of the calls that met the trouble."""
    met = []

    def meet(call):
        if call.method in methods and when(call):
            met.append(call)
            return trouble
        return None

    campus.telegram.trouble = meet
    return met


async def hurry(campus, done):
    """Move the clock past each of the sender's pauses."""

    def moved_on():
        campus.clock.advance(timedelta(seconds=10))
        campus.app.sender.wake()
        return done()

    await until(moved_on, within=30)


async def failed(campus):
    return await read(campus, select(cast(Outgoing.address, BigInteger)).where(Outgoing.state == "failed"))


async def test_a_result_that_is_never_answered_is_bounded_across_restarts_and_reported(campus):
    await campus.open()
    await campus.submit()
    student = campus.students["S01"]
    trouble_sends(campus, Drop(delivered=True), lambda call: call.chat_id == student.id)
    campus.clock.move_to(DEADLINE + timedelta(seconds=2))
    await until(lambda: len(results(student)) >= 2)
    await campus.restart()
    await hurry(campus, lambda: heard(campus.coordinator, "S01 Aki"))
    await campus.settle()
    assert len(results(student)) == MAX_UNANSWERED
    assert await failed(campus) == [(student.id,)]


async def test_a_stall_of_any_length_is_probed_and_leaves_few_copies(opened, monkeypatch):
    await opened.submit()
    monkeypatch.setattr(http_client, "PATIENCE_SECONDS", 0.3)
    opened.telegram.backlog.stall()
    opened.clock.move_to(DEADLINE + timedelta(seconds=2))
    await until(lambda: opened.app.sender._trouble.stalled)
    await hurry(opened, lambda: sum(call.method == "sendChatAction" for call in opened.telegram.calls) >= 5)
    monkeypatch.setattr(http_client, "PATIENCE_SECONDS", 15)
    opened.telegram.backlog.resume()
    await hurry(opened, lambda: heard(opened.coordinator, "Everyone has been told"))
    assert {len(results(person)) for person in opened.students.values()} <= {1, 2}


async def test_when_only_messages_stall_the_least_tried_go_first_and_one_at_a_time(opened):
    await opened.submit()
    met = trouble_sends(opened, Drop(delivered=True))
    opened.clock.move_to(DEADLINE + timedelta(seconds=2))
    await until(lambda: opened.app.sender._trouble.stalled)
    await hurry(opened, lambda: len(met) >= 14)
    opened.telegram.trouble = None
    await hurry(opened, lambda: heard(opened.coordinator, "Everyone has been told"))
    assert all(1 <= len(results(person)) <= MAX_UNANSWERED for person in opened.students.values())


async def test_a_last_try_is_kept_until_the_stall_may_be_over(opened):
    student = opened.students["S01"]
    met = trouble_sends(opened, Drop())
    student.say(f"/rank {SATO}")
    await until(opened.app.sender._trouble.spared)
    opened.clock.advance(timedelta(seconds=65))
    await opened.app.listener.catch_up()
    assert len(met) == MAX_UNANSWERED - 1
    opened.telegram.trouble = None
    opened.clock.advance(LAST_TRY_WAIT)
    opened.app.sender.wake()
    await opened.settle()
    assert receipts(student) == [[SATO]]


async def test_failing_to_connect_uses_up_no_try(opened):
    student = opened.students["S01"]
    await opened.app.sender.stop()
    student.say(f"/rank {SATO}")
    await opened.app.listener.catch_up()
    await opened.stop()
    met = trouble_sends(opened, ServerError())
    await opened.start()
    await until(lambda: met)
    await opened.telegram.go_offline()
    opened.telegram.trouble = None
    failures = opened.app.sender._failures
    enough = failures[student.id] + 2 * MAX_FAILURES
    await hurry(opened, lambda: failures[student.id] > enough)
    await opened.telegram.come_online()
    await until(lambda: receipts(student))
    assert not await failed(opened)


async def test_an_outage_of_any_length_fails_nothing_and_keeps_the_order(opened):
    student = opened.students["S01"]
    met = trouble_sends(opened, ServerError())
    for lab in (OPTICS, SATO):
        student.say(f"/rank {lab}")
    opened.students["S02"].say(f"/rank {SATO}")
    await until(lambda: len(met) > 12 * MAX_FAILURES)
    await opened.stop()
    opened.telegram.trouble = None
    await opened.start()
    await opened.settle()
    assert receipts(student) == [[OPTICS], [SATO]]
    assert not await failed(opened)


async def test_a_message_that_always_gets_a_server_error_stops_blocking_a_quiet_chat(opened):
    student = opened.students["S01"]
    trouble_sends(opened, ServerError(500), lambda call: "Your list is saved" in call.text("text"))
    student.say(f"/rank {SATO}")
    student.say("/labs")
    await opened.settle()
    assert APOLOGY in student.received[-2].text
    assert OPTICS in student.last.text
    assert await failed(opened) == [(student.id,)]


async def test_a_result_that_always_gets_a_server_error_is_reported(opened):
    await opened.submit()
    student = opened.students["S01"]
    trouble_sends(opened, ServerError(500), lambda call: call.chat_id == student.id and RESULT in call.text("text"))
    await opened.close()
    assert "S01 Aki" in opened.coordinator.last.text
    assert len(heard(student, APOLOGY)) == 1


async def test_a_chat_that_always_gets_server_errors_is_given_up_while_others_get_through(opened):
    student = opened.students["S01"]
    met = trouble_sends(opened, ServerError(500), lambda call: call.chat_id == student.id)
    student.say("/labs")
    await until(lambda: met)
    while not await failed(opened):
        seen = len(opened.coordinator.events)
        opened.coordinator.say("/labs")
        await opened.coordinator.wait_for(lambda event: event, seen)
    assert await failed(opened) == [(student.id,)]


def refuse(monkeypatch, when):
    send = METHODS["sendMessage"]

    async def picky(telegram, call):
        if when(call):
            raise bad_request("made-up objection", avoidable=False)
        return await send(telegram, call)

    monkeypatch.setitem(METHODS, "sendMessage", picky)


async def test_a_reply_whose_keyboard_is_refused_comes_without_it(opened, monkeypatch):
    refuse(monkeypatch, lambda call: call.text("reply_markup"))
    reply = await opened.say(opened.coordinator, "/close_round")
    assert (reply.buttons, "S01" in reply.text, "would not show the buttons" in reply.text) == ([], True, True)


@pytest.mark.parametrize(("text", "mark"), [(f"/rank {SATO}", SAVED), ("/rank Nowhere", REFUSED), ("/labs", "❗")])
async def test_a_refused_reply_leaves_a_notice_with_its_verdict(opened, monkeypatch, text, mark):
    student = opened.students["S01"]
    before = len(marked(student, mark))
    refuse(monkeypatch, lambda call: APOLOGY not in call.text("text"))
    assert APOLOGY in (await opened.say(student, text)).text
    assert len(marked(student, mark)) == before + 1
