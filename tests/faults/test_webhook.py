"""Webhook mode, and the health check."""

import asyncio
from datetime import timedelta

import aiohttp
import pytest
from sqlalchemy import select

from bot.app import health, running
from bot.db.queue_tables import Incoming
from bot.errors import SetupError
from bot.rehearsal.standin import ServerError
from bot.rounds.closing import close
from bot.rounds.messaging import inbox
from tests.campus import DEADLINE, OPTICS, REFUSED, SATO, SAVED, VISION, Campus, heard
from tests.faults.probes import SECRET, draft_list, read, receipts, stored_lists, unavailable, webhook_settings
from tests.faults.processes import free_port, until


@pytest.fixture
async def hooked(sqlite_url):
    async with Campus.running(sqlite_url, **webhook_settings()) as campus:
        yield campus


async def post(campus, secret=SECRET, **body):
    headers = {"X-Telegram-Bot-Api-Secret-Token": secret} if secret else {}
    async with aiohttp.request("POST", campus.settings.webhook_url, headers=headers, **body) as response:
        return response.status


async def held_back(campus, person, *texts):
    """The updates for these messages, which the stand-in will not deliver itself."""
    updates = campus.telegram.updates
    for text in texts:
        person.say(text)
    updates.confirm(updates.waiting)
    return updates.history[-len(texts) :]


async def test_a_round_runs_to_its_deadline_by_webhook(database_url):
    async with Campus.running(database_url, **webhook_settings()) as campus:
        await campus.open()
        await campus.submit()
        await campus.go_to(DEADLINE)
        assert list(campus.told().values()) == [OPTICS, OPTICS, VISION, VISION, SATO, SATO]
        assert not any(call.method == "getUpdates" for call in campus.telegram.calls)


async def test_only_a_well_formed_update_with_the_secret_is_taken(hooked):
    (update,) = await held_back(hooked, hooked.coordinator, "/new_round A")
    for secret in (None, "wrong", SECRET + "x", "é"):
        assert await post(hooked, secret, json=update) == 403
    assert await post(hooked, json=update | {"padding": "x" * health.MAX_BYTES}) == 413
    for body in (b"", b"\xff", b"[1]", b"{}", b'{"update_id": "1"}', b"[" * 100_000):
        assert await post(hooked, data=body) == 400
    assert not await read(hooked, select(Incoming.id))

    assert await post(hooked, json={"update_id": 1, "message": {"new": "shape"}}) == 200  # or it would come for ever
    assert [await post(hooked, json=update) for _ in range(2)] == [200, 200]
    assert len(await read(hooked, select(Incoming.id))) == 1


async def test_an_update_is_not_answered_until_it_is_stored(hooked, monkeypatch):
    (update,) = await held_back(hooked, hooked.coordinator, "/new_round A")
    await hooked.app.dispatcher.stop()
    with monkeypatch.context() as patch:
        patch.setattr(inbox, "store", unavailable)
        assert await post(hooked, json=update) == 503
    assert await post(hooked, json=update) == 200
    assert await read(hooked, select(Incoming.sender_id)) == [(hooked.coordinator.id,)]
    await hooked.restart()
    await hooked.settle()
    assert hooked.coordinator.received[0].text.startswith(SAVED)


async def test_an_older_list_that_arrives_later_does_not_replace_the_newer(hooked):
    await hooked.open()
    student = hooked.students["S01"]
    for update in reversed(await held_back(hooked, student, f"/rank {OPTICS}", f"/rank {SATO}")):
        assert await post(hooked, json=update) == 200
    await hooked.settle()
    assert receipts(student) == [[SATO]]
    assert student.last.text.startswith(REFUSED)
    assert await stored_lists(hooked) == {"S01": [SATO]}


@pytest.mark.parametrize(("seconds", "held"), [(20, False), (75, True), (200, True)])
async def test_a_broken_route_over_the_deadline_is_an_outage(hooked, seconds, held):
    await hooked.open()
    presser, route = hooked.students["S02"], hooked.telegram.webhook
    editor = await draft_list(hooked, presser, VISION)
    await hooked.go_to(DEADLINE - timedelta(seconds=60))
    await route.pause()
    hooked.students["S01"].say(f"/rank {SATO}")
    presser.press(editor, SAVED)
    hooked.clock.move_to(DEADLINE + timedelta(seconds=seconds))
    await until(lambda: hooked.app.listener.intake.recovering)
    assert not hooked.told()
    route.resume()
    await hooked.settle()
    assert await stored_lists(hooked) == {"S01": [SATO]} | ({} if held else {"S02": [VISION]})
    assert (len(heard(hooked.coordinator, "is on hold")), bool(hooked.told())) == (held, not held)


async def test_a_webhook_that_someone_removed_is_set_again(hooked):
    await hooked.telegram.webhook.set("")
    hooked.app.listener.wake()
    await until(lambda: hooked.telegram.webhook.url)
    await hooked.order("/new_round A")


async def test_a_poller_cannot_join_a_webhook_instance(database_url):
    async with Campus.running(database_url, **webhook_settings()) as campus:
        with pytest.raises(SetupError, match="already running"):
            async with running(campus.settings.model_copy(update={"webhook_url": ""})):
                pass
        assert campus.telegram.webhook.url


async def test_a_port_in_use_is_explained(hooked, tmp_path):
    settings = hooked.settings.model_copy(update={"database_url": f"sqlite:///{tmp_path / 'other.db'}"})
    with pytest.raises(SetupError, match="Cannot listen"):
        async with running(settings):
            pass


async def health_becomes(campus, stalled):
    wanted = (503 if stalled else 200, {"ok": not stalled, "stalled": stalled})
    async with asyncio.timeout(60):
        while True:
            async with aiohttp.request("GET", f"http://{campus.settings.health_listen}/health") as response:
                if (response.status, await response.json()) == wanted:
                    return
            await asyncio.sleep(0.05)


@pytest.mark.parametrize("part", ["receiving", "updates", "due", "sending"])
async def test_health_names_the_part_that_has_stalled_and_recovers(sqlite_url, monkeypatch, caplog, part):
    async with Campus.running(sqlite_url, health_listen=f"127.0.0.1:{free_port()}") as campus:
        await campus.open()
        await health_becomes(campus, [])
        with monkeypatch.context() as patch:
            if part == "updates":
                patch.setattr(inbox, "take", unavailable)
            elif part == "due":
                patch.setattr(close, "freeze", unavailable)
                campus.clock.move_to(DEADLINE)
            else:
                method = "getUpdates" if part == "receiving" else "sendMessage"
                campus.telegram.trouble = lambda call: ServerError() if call.method == method else None
            campus.coordinator.say("/help")
            await until(lambda: "again" in caplog.text)
            if part == "due":
                await campus.app.scheduler.step()
            campus.clock.advance(health.STALLED_AFTER * 1.1)
            campus.app.listener.wake()
            await health_becomes(campus, [part])
        campus.telegram.trouble = None
        await health_becomes(campus, [])
