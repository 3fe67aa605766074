"""Knowing that Telegram holds nothing more."""

from datetime import timedelta

from sqlalchemy import update

from bot.db.queue_tables import Incoming
from bot.rehearsal.standin import Drop
from bot.rehearsal.standin import updates as queue
from bot.rounds.messaging import inbox
from tests.campus import DEADLINE, OPTICS, SATO
from tests.faults.probes import receipts, spoil, stored_lists, unavailable
from tests.faults.processes import until


async def test_short_batches_and_a_lost_reply_cost_no_punctual_list(opened, monkeypatch):
    await opened.go_to(DEADLINE - timedelta(seconds=30))
    await opened.stop()
    for student in opened.students.values():
        student.say(f"/rank {SATO}")
    opened.clock.move_to(DEADLINE + timedelta(seconds=20))
    monkeypatch.setattr(queue, "MAX_REPLY", 1)
    spoil(opened.telegram, "getUpdates", Drop(delivered=True))
    opened.telegram.latency = 0.05
    await opened.start()
    await opened.settle()
    assert len(await stored_lists(opened)) == len(opened.told()) == 6


async def test_no_poll_of_a_whole_round_is_slowed_for_repeating_an_offset(opened):
    await opened.restart()
    await opened.submit()
    await opened.go_to(DEADLINE)
    assert (len(opened.told()), opened.telegram.updates.slowed) == (6, 0)


async def test_a_round_closes_although_no_answer_is_ever_empty(opened, monkeypatch):
    talkers, polls = [opened.telegram.person(f"Talker {number}") for number in range(50)], []

    def another_update(call):
        if call.method == "getUpdates":
            polls.append(call)
            talker = talkers[len(polls) % len(talkers)]
            talker.react(talker.post(talker.user, talker.typed("hello")), dated=False)

    await opened.go_to(DEADLINE - timedelta(seconds=30))
    await opened.stop()
    for student in opened.students.values():
        student.say(f"/rank {OPTICS}")
        student.say(f"/rank {SATO}")
    opened.clock.move_to(DEADLINE + timedelta(seconds=2))
    monkeypatch.setattr(queue, "MAX_REPLY", 1)
    opened.telegram.trouble = another_update
    await opened.start()
    await until(lambda: len(opened.told()) == 6, within=30)
    assert list((await stored_lists(opened)).values()) == [[SATO]] * 6


async def test_nothing_is_confirmed_while_the_database_fails(opened, monkeypatch):
    student, calls = opened.students["S01"], opened.telegram.calls
    with monkeypatch.context() as patch:
        patch.setattr(inbox, "store", unavailable)
        student.say(f"/rank {SATO}")
        since = len(calls)
        await until(lambda: sum(call.method == "getUpdates" for call in calls[since:]) >= 2)
        assert len(opened.telegram.updates.waiting) == 1
    await opened.settle()
    assert receipts(student) == [[SATO]]


async def test_an_update_that_the_first_release_stored_is_not_handled_again(opened):
    def as_first_release(session):
        for key, stored in session.execute(
            Incoming.__table__.select().with_only_columns(Incoming.id, Incoming.key)
        ).all():
            session.execute(update(Incoming).where(Incoming.id == key).values(key=stored.partition("|")[0]))

    await opened.submit({"S01": [SATO]})
    await opened.app.database.run(as_first_release)
    opened.telegram.updates.redeliver()
    await opened.settle()
    assert receipts(opened.students["S01"]) == [[SATO]]
