"""The stand-in has the habits of Telegram's server and apps."""

import asyncio
from datetime import timedelta

import pytest
from telegram import InlineKeyboardButton as Key
from telegram import InlineKeyboardMarkup as Keys
from telegram.error import BadRequest, RetryAfter, TimedOut

from bot.rehearsal.standin import Limits, backlog
from bot.rehearsal.standin.limits import MENU_WINDOW, Meter
from tests.faults.processes import free_port, until


@pytest.fixture
def ana(telegram):
    person = telegram.person("Ana")
    person.started = True
    return person


def heard(telegram, kind="message"):
    return [update[kind] for update in telegram.updates.history if kind in update]


@pytest.mark.parametrize(("client", "gap"), [("android", " "), ("ios", " "), ("desktop", "  ")])
async def test_tabs_never_arrive(telegram, client, gap):
    person = telegram.person("Ben", client=client)
    person.say("a\tb")
    person.upload("labs.csv", b"lab", "a\tb")
    text, file = heard(telegram)
    assert text["text"] == file["caption"] == f"a{gap}b"


@pytest.mark.parametrize(("client", "first"), [("android", 4096), ("ios", 4004), ("desktop", 2100)])
async def test_each_app_cuts_a_long_paste_in_its_own_place(telegram, client, first):
    text = f"{'a' * 2100}\n\n{'b' * 900}\n{'c' * 1000}.{'d' * 500}"
    telegram.person("Ben", client=client).say(text)
    assert [message["text"] for message in heard(telegram)] == [text[:first], text[first:].strip()]


@pytest.mark.parametrize(("on_last", "captions"), [(False, ["/import", None]), (True, [None, "/import"])])
async def test_an_album_has_one_id_and_one_caption(telegram, ana, on_last, captions):
    ana.upload_several({"a.csv": b"a", "b.csv": b"b"}, "/import", on_last=on_last)
    assert [message.get("caption") for message in heard(telegram)] == captions
    assert len({message["media_group_id"] for message in heard(telegram)}) == 1


async def test_what_may_be_missing_or_left_out(telegram, ana):
    ana.upload(None, b"a", sized=False)
    ana.username = "ana"
    assert [ana.open_link(f"https://t.me/bot?start={code}").text for code in ("a-1", "a" * 65)] == [
        "/start a-1",
        "/start",
    ]
    file, link, _ = heard(telegram)
    assert set(file["document"]) == {"file_id", "file_unique_id"}
    assert (file["from"].get("username"), link["from"]["username"]) == (None, "ana")


async def test_a_repeated_offset_gets_one_update_and_then_a_forced_wait(api, telegram, ana):
    for text in "abc":
        ana.say(text)
    assert len(await telegram.updates.poll(0, 100, 0)) == 3
    assert len(await telegram.updates.poll(0, 100, 0)) == 1
    telegram.clock.advance(timedelta(seconds=1))
    offset = (await telegram.updates.poll(0, 100, 0))[2]["update_id"] + 1
    assert await telegram.updates.poll(offset, 100, 0) == []
    waiting = asyncio.create_task(telegram.updates.poll(offset, 100, 0))
    await until(lambda: telegram.updates.slowed == 3)
    ana.say("meanwhile")
    assert len(await waiting) == 1


async def test_a_negative_offset_keeps_that_many(api, ana):
    for text in "abc":
        ana.say(text)
    assert [len(await api.get_updates(offset)) for offset in (-1000, -2, -1000)] == [3, 2, 2]


async def test_a_batch_ends_at_four_mebibytes(telegram):
    for _ in range(5):
        telegram.updates.add("message", {"text": "x" * 2**20}, 1)
    assert len(await telegram.updates.poll(0, 100, 0)) == 3


async def test_abandoned_sends_are_carried_out_up_to_a_limit(api, telegram, ana, monkeypatch):
    monkeypatch.setattr(backlog, "MAX_IN_CHAT", 2)
    telegram.backlog.stall()
    for count, text in enumerate("ab", 1):
        sending = asyncio.create_task(api.send_message(ana.id, text))
        await until(lambda count=count: telegram.backlog.waiting[ana.id] == count)
        sending.cancel()
    with pytest.raises(RetryAfter):
        await api.send_message(ana.id, "c")
    assert not ana.received
    telegram.backlog.resume()
    await ana.wait_for(lambda event: event.text == "b")
    telegram.latency = 1
    with pytest.raises(TimedOut):
        await api.send_message(ana.id, "d", read_timeout=0.1)
    await ana.wait_for(lambda event: event.text == "d")
    assert [message.text for message in ana.received] == ["a", "b", "d"]


async def test_menus_have_a_flood_limit_of_their_own(api, telegram, ana):
    telegram.meter = Meter(Limits(menus=1))
    await api.set_my_commands([("help", "Help")])
    with pytest.raises(RetryAfter, match=r"4[78]\d"):
        await api.set_my_commands([("rank", "Rank")])
    await api.send_message(ana.id, "messages go through")
    telegram.clock.advance(MENU_WINDOW)
    await api.set_my_commands([("rank", "Rank")])
    assert ana.menu == {"rank": "Rank"}


async def test_a_large_keyboard_is_refused(api, ana):
    row = [Key("語" * 10, callback_data="1234")]
    await api.send_message(ana.id, "a", reply_markup=Keys([row] * 80))
    with pytest.raises(BadRequest, match="too long"):
        await api.send_message(ana.id, "a", reply_markup=Keys([row] * 99))


async def test_a_reaction_comes_as_an_edit(telegram, ana):
    sent = ana.say("hello")
    ana.react(sent)
    ana.react(sent, dated=False)
    edits = heard(telegram, "edited_message")
    assert [(edit["text"], "edit_date" in edit) for edit in edits] == [("hello", True), ("hello", False)]


async def test_a_webhook_that_is_down_loses_presses_after_two_minutes(api, telegram, ana):
    await api.set_webhook(f"http://127.0.0.1:{free_port()}/")
    await telegram.webhook.pause()
    ana.press_data(ana.say("hello"), "x")
    telegram.clock.advance(timedelta(seconds=110))
    assert len(telegram.updates.waiting) == 2
    telegram.clock.advance(timedelta(seconds=11))
    assert len(telegram.updates.waiting) == 1


async def test_topics_and_a_groups_refusals(api, telegram, ana):
    forum = telegram.group("Class", forum=True)
    topic = forum.new_topic()
    forum.closed_topics.add(None)
    forum.say(ana, "/tally", topic=topic)
    forum.say(ana, "/tally", reply_to=forum.say(ana, "chatter"))
    forum.hears_bare_commands = False
    forum.say(ana, "/tally")
    inside, reply = [update.message for update in await api.get_updates()]
    assert (inside.message_thread_id, inside.is_topic_message, bool(reply.is_topic_message)) == (topic, True, False)
    await api.send_message(forum.id, "tally", message_thread_id=topic)
    assert forum.last.topic == topic
    for thread, words in ((None, "(?i)topic_closed"), (reply.message_thread_id, "thread not found")):
        with pytest.raises(BadRequest, match=words):
            await api.send_message(forum.id, "tally", message_thread_id=thread)
    forum.refusal = "made-up objection"
    with pytest.raises(BadRequest, match="objection"):
        await api.send_message(forum.id, "tally", message_thread_id=topic)


async def test_a_local_server_names_a_path_on_its_disk(api, telegram, ana, tmp_path):
    telegram.local_folder = str(tmp_path)
    file_id = ana.upload("labs.csv", b"lab").file_id
    assert (await api.get_file(file_id)).file_path.endswith(f"{tmp_path}/{file_id}")
