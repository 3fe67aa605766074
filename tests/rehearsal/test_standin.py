"""The stand-in refuses what Telegram refuses. The client is python-telegram-bot, as in the real bot."""

import asyncio
from datetime import timedelta

import pytest
from aiohttp import web
from aiohttp.test_utils import RawTestServer
from telegram import Bot, BotCommandScopeChat
from telegram import InlineKeyboardButton as Key
from telegram import InlineKeyboardMarkup as Keys
from telegram.error import (
    BadRequest,
    ChatMigrated,
    Conflict,
    Forbidden,
    InvalidToken,
    NetworkError,
    RetryAfter,
    TimedOut,
)

from bot.rehearsal.standin import Drop, Hang, Limits, ServerError, TooMany
from bot.rehearsal.standin.limits import Meter

REPEAT_PAUSE = timedelta(seconds=3)  # before an offset can be used again at full speed


def client_of(telegram):
    return Bot(telegram.token, base_url=f"{telegram.url}/bot", base_file_url=f"{telegram.url}/file/bot")


async def polling(api, telegram):
    """A long poll that has reached the stand-in."""
    seen = telegram.updates.changes.count
    poll = asyncio.create_task(api.get_updates(timeout=30))
    await telegram.updates.changes.until(lambda: telegram.updates.changes.count > seen)
    return poll


@pytest.fixture
async def receiver():
    """A webhook that fails its first request."""
    requests = []

    async def receive(request):
        update = await request.json()
        requests.append((request.headers["X-Telegram-Bot-Api-Secret-Token"], update["message"]["text"]))
        return web.Response(status=503 if len(requests) == 1 else 200)

    async with RawTestServer(receive) as server:
        yield str(server.make_url("/hook")), requests


@pytest.fixture
def ana(telegram):
    person = telegram.person("Ana")
    person.say("/start")
    return person


async def test_html_becomes_text_and_entities(api, ana, telegram):
    sent = await api.send_message(ana.id, " 🎓 <b>R&amp;D <i>&lt;3</i></b> &nbsp;\n", parse_mode="HTML")
    assert ana.last.text == "🎓 R&D <3 &nbsp;"
    assert [(entity.type, words) for entity, words in sent.parse_entities().items()] == [
        ("bold", "R&D <3"),
        ("italic", "<3"),
    ]
    assert len((await api.send_message(ana.id, "<b>x</b> " * 120, parse_mode="HTML")).entities) == 100
    await api.send_message(ana.id, f"<b>{'&amp;' * 4096}</b>", parse_mode="HTML")
    assert not telegram.faults


async def test_malformed_messages_are_faults(api, ana, telegram):
    key = Key("a", callback_data="a")
    texts = ["a<br>b", "I <3 it", "R&D <Vision>", "<b>a", "a</b>", "<b><i>a</b></i>", "<span>a</span>", "<b> </b>"]
    keyboards = [[[key] * 9], [[key]] * 101, [[Key("a", callback_data="あ" * 22)]], [[Key("a")]], [[Key("a", url="x")]]]
    attempts = [
        *(api.send_message(ana.id, text, parse_mode="HTML") for text in [*texts, "x" * 4097, "🎓" * 2049]),
        *(api.send_message(ana.id, "a", reply_markup=Keys(rows)) for rows in keyboards),
        api.send_document(ana.id, b"a", caption="x" * 1025),
        api.send_photo(ana.id, b"not a picture"),
        api.send_message(1, "nobody"),
        api.edit_message_text("not mine", ana.id, ana.messages[0].id),
        api.set_my_commands([("Rank", "capital letter")]),
        api.answer_callback_query("1", "x" * 201),
    ]
    for attempt in attempts:
        with pytest.raises(BadRequest):
            await attempt
    assert len(telegram.faults) == len(attempts)
    assert not ana.events


async def test_edits(api, ana, telegram):
    sent = await api.send_message(ana.id, "one", reply_markup=Keys([[Key("Go", callback_data="go")]]))
    await sent.edit_text("two")
    assert (ana.last.text, ana.last.buttons, bool(ana.last.edited)) == ("two", [], True)
    assert [(e.kind, e.text, len(e.buttons)) for e in ana.events] == [("message", "one", 1), ("edit", "two", 0)]
    with pytest.raises(BadRequest, match="not modified"):
        await sent.edit_text("two")
    ana.delete(ana.last)
    with pytest.raises(BadRequest, match="to edit not found"):
        await sent.edit_text("three")
    assert (len(telegram.refused), telegram.faults) == (2, [])


async def test_who_can_be_reached(api, ana, telegram):
    with pytest.raises(Forbidden, match="can't initiate"):
        await api.send_message(telegram.person("Stranger").id, "hello")
    ana.block()
    with pytest.raises(Forbidden, match="blocked"):
        await api.send_message(ana.id, "hello")
    ana.unblock()
    await api.send_message(ana.id, "hello")
    changes = [update.my_chat_member for update in await api.get_updates() if update.my_chat_member]
    assert [change.new_chat_member.status for change in changes] == ["kicked", "member"]


async def test_groups(api, ana, telegram):
    group = telegram.group("Class")
    for text in ("chatter", "/tally@other_bot", f"/tally@{telegram.username}"):
        group.say(ana, text, anonymous=True)
    old_id = group.id
    group.migrate()
    _, command, moved, _ = [update.message for update in await api.get_updates()]
    assert (command.sender_chat.id, moved.migrate_to_chat_id) == (old_id, group.id)
    with pytest.raises(ChatMigrated):
        await api.send_message(old_id, "tally")
    await api.send_message(group.id, "tally")
    group.kick_bot(ana)
    with pytest.raises(Forbidden, match="kicked"):
        await api.send_message(group.id, "tally")


async def test_presses_are_answered_once_and_expire(api, ana, telegram):
    await api.send_message(ana.id, "Pick", reply_markup=Keys([[Key("1. Optics", callback_data="7")]]))
    ana.press(ana.last, "Optics")
    query = (await api.get_updates())[-1].callback_query
    await query.answer("No", show_alert=True)
    assert (query.data, ana.events[-1].kind, ana.events[-1].alert) == ("7", "answer", True)
    with pytest.raises(BadRequest, match="too old"):
        await query.answer()
    telegram.clock.advance(timedelta(seconds=151))
    assert [update.message.text for update in await api.get_updates()] == ["/start"]
    telegram.clock.advance(timedelta(days=1))
    ana.say("later")
    (update,) = await api.get_updates()
    assert telegram.clock.now() - update.message.date < timedelta(minutes=1)


async def test_updates_wait_until_confirmed_and_can_repeat_or_restart_lower(api, ana, telegram):
    (first,) = await api.get_updates()
    offset = first.update_id + 1
    assert await api.get_updates() == (first,)
    assert await api.get_updates(offset) == ()
    telegram.clock.advance(REPEAT_PAUSE)
    telegram.updates.redeliver()
    telegram.updates.restart_ids(5)
    ana.sticker()
    assert [update.update_id for update in await api.get_updates(offset, allowed_updates=["message"])] == [
        offset - 1,
        5,
    ]
    ana.edit(ana.messages[0], "not allowed, so never queued")
    telegram.clock.advance(REPEAT_PAUSE)
    assert await api.get_updates(offset) == ()


async def test_a_second_poller_ends_the_first_but_a_lost_one_harms_nobody(api, telegram):
    first = await polling(api, telegram)
    async with client_of(telegram) as rival:
        await rival.get_updates(1)
    with pytest.raises(Conflict):
        await first
    lost = await polling(api, telegram)
    lost.cancel()
    await asyncio.wait([lost])
    last = await polling(api, telegram)
    telegram.person("Ben").say("hello")
    assert (await last)[0].message.text == "hello"


async def test_files_travel_both_ways(api, ana):
    ana.upload("labs.csv", b"lab\n", "/import labs")
    message = (await api.get_updates())[-1].message
    assert (message.caption, await (await message.document.get_file()).download_as_bytearray()) == (
        "/import labs",
        b"lab\n",
    )
    await api.send_document(ana.id, b"id\n", filename="招待.csv")
    assert (ana.last.file_name, ana.last.file) == ("招待.csv", b"id\n")
    with pytest.raises(BadRequest, match="too big"):
        await api.get_file(ana.upload("huge.csv", bytes(21 * 2**20)).file_id)


async def test_the_narrowest_menu_wins(api, ana, telegram):
    await api.set_my_commands([("help", "Help")])
    await api.set_my_commands([("help", "ヘルプ")], language_code="ja")
    await api.set_my_commands([("rank", "Rank")], BotCommandScopeChat(ana.id))
    assert (ana.menu, telegram.person("Ben", "ja").menu) == ({"rank": "Rank"}, {"help": "ヘルプ"})
    await api.delete_my_commands(BotCommandScopeChat(ana.id))
    assert ana.menu == {"help": "Help"}


async def test_a_wrong_token_is_unauthorized(telegram):
    with pytest.raises(InvalidToken):
        await Bot("1:wrong", base_url=f"{telegram.url}/bot").get_me()


async def test_rate_limits(api, ana, telegram):
    group = telegram.group("Class")
    telegram.meter = Meter(Limits(overall=None, chat=None, group=2))
    sent = await api.send_message(group.id, "one")
    await sent.edit_text("two")
    with pytest.raises(RetryAfter):
        await api.send_message(group.id, "three")
    await api.send_message(ana.id, "another chat is not held up")
    assert [event.text for event in group.events] == ["one", "two"]


async def test_trouble(api, ana, telegram):
    cases = [(TooMany(), RetryAfter), (ServerError(), NetworkError), (Drop(), NetworkError), (Hang(), TimedOut)]
    for trouble, error in [*cases, (Drop(delivered=True), NetworkError)]:
        telegram.trouble = lambda call, trouble=trouble: trouble
        with pytest.raises(error):
            await api.send_message(ana.id, repr(trouble), read_timeout=0.05 if error is TimedOut else 10)
    assert [event.text for event in ana.events] == ["Drop(delivered=True)"]


async def test_an_outage_cuts_the_poll_and_keeps_updates(api, telegram):
    poll = await polling(api, telegram)
    await telegram.go_offline()
    with pytest.raises(NetworkError):
        await poll
    telegram.person("Ben").say("meanwhile")
    with pytest.raises(NetworkError):
        await api.get_updates()
    await telegram.come_online()
    assert (await api.get_updates())[0].message.text == "meanwhile"


async def test_a_webhook_is_retried_in_order_with_its_secret(api, ana, telegram, receiver):
    url, requests = receiver
    ana.say("second")
    await api.set_webhook(url, secret_token="secret")
    assert await telegram.updates.changes.until(lambda: not telegram.updates.waiting, within=20)
    assert requests == [("secret", "/start"), ("secret", "/start"), ("secret", "second")]
    info = await api.get_webhook_info()
    assert (info.url, info.pending_update_count, "503" in info.last_error_message) == (url, 0, True)
    with pytest.raises(Conflict):
        await api.get_updates()
    await api.delete_webhook()
    with pytest.raises(BadRequest, match="loopback only"):
        await api.set_webhook("https://bot.invalid/hook")
    assert await api.get_updates() == ()
