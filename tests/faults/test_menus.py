"""A command menu holds up no message, and is set in the end."""

from datetime import timedelta

import pytest

from bot.rehearsal.standin import Hang, ServerError, TooMany
from tests.faults.processes import until


def menu_calls(campus):
    return [call for call in campus.telegram.calls if call.method == "setMyCommands"]


@pytest.mark.parametrize("trouble", [TooMany(480), ServerError(), Hang()], ids=repr)
async def test_a_round_runs_while_no_menu_can_be_set(sqlite_campus, trouble):
    campus = sqlite_campus
    await campus.stop()
    campus.telegram.trouble = lambda call: trouble if call.method == "setMyCommands" else None
    before = len(menu_calls(campus))
    await campus.start()
    await campus.open()
    await campus.submit()
    await campus.close()
    student = campus.students["S01"]
    assert (len(campus.told()), "rank" in student.menu) == (6, False)
    if isinstance(trouble, TooMany):
        assert len(menu_calls(campus)) - before == 1

    campus.telegram.trouble = None
    if isinstance(trouble, Hang):
        await campus.restart()
    campus.clock.advance(timedelta(minutes=8))
    await campus.settle()
    assert "rank" in student.menu
    assert "help" in campus.telegram.person("Stranger").menu
    assert list(campus.telegram.group("Class").menu) == ["tally", "tally_here"]


async def test_a_menu_that_always_fails_does_not_keep_others_from_theirs(sqlite_campus):
    campus = sqlite_campus

    def trouble(call):
        theirs = call.method == "setMyCommands" and str(campus.coordinator.id) in call.text("scope")
        return ServerError() if theirs else None

    campus.telegram.trouble = trouble
    await campus.open()
    campus.clock.advance(timedelta(minutes=1))
    await until(lambda: all("rank" in student.menu for student in campus.students.values()))
    assert "import" not in campus.coordinator.menu
