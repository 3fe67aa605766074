"""`labmatch run` as an operator meets it: refusals at start-up, signals, and the log."""

import re
import signal

import pytest

from bot.app import running
from bot.errors import SetupError
from tests.campus import SAVED, results
from tests.faults.crowd import open_large_round
from tests.faults.processes import ask, hand_over, labmatch_run, until


@pytest.mark.parametrize(("token", "words"), [("", "is not set"), ("4242:made-up", "does not accept")])
async def test_a_missing_or_wrong_token_gets_a_short_explanation(sqlite_campus, tmp_path, token, words):
    await sqlite_campus.stop()
    async with labmatch_run(sqlite_campus, tmp_path, ready=False, token=token) as process:
        assert await process.exit_status() == 1
    sqlite_campus.telegram.calls.clear()  # the stand-in counts a wrong token as the bot's mistake
    assert words in process.output
    assert "BotFather" in process.output
    assert "made-up" not in process.output
    assert len(process.output.splitlines()) <= 4


async def test_a_second_poller_is_refused_and_disturbs_nothing(campus):
    with pytest.raises(SetupError, match="already running"):
        async with running(campus.settings, campus.clock):
            pass
    assert sum(call.method == "deleteWebhook" for call in campus.telegram.calls) == 1
    await campus.order("/new_round A")


async def test_sigterm_in_the_middle_of_the_results_stops_cleanly_and_repeats_nothing(sqlite_campus, tmp_path):
    campus = sqlite_campus
    await open_large_round(campus, 80, 4)
    await hand_over(campus)
    async with labmatch_run(campus, tmp_path, send_rate=30) as process:
        campus.coordinator.press(await ask(campus.coordinator, "/close_round"), SAVED)
        campus.telegram.latency = 0.2
        await until(lambda: len(campus.told()) >= 5)
        process.child.send_signal(signal.SIGTERM)
        assert await process.exit_status() == 0
    assert len(campus.told()) < 80
    assert process.output.endswith("Stopped.\n")
    assert not re.search("ERROR|WARNING|Traceback", process.output)
    campus.telegram.latency = 0
    await campus.start()
    await campus.settle()
    assert {len(results(person)) for person in campus.students.values()} == {1}


async def test_sigterm_while_waiting_for_the_network_stops_cleanly(sqlite_campus, tmp_path):
    await sqlite_campus.stop()
    await sqlite_campus.telegram.go_offline()
    async with labmatch_run(sqlite_campus, tmp_path, ready=False) as process:
        await process.says("Could not check the token")
        process.child.send_signal(signal.SIGTERM)
        assert await process.exit_status() == 0
    assert sqlite_campus.telegram.token not in process.output
