"""The log tells an operator what happened, and tells nobody what anyone submitted."""

import logging
import warnings

import pytest

from bot.rehearsal.standin import Drop, ServerError
from bot.rounds.ranking import choices
from bot.runtime import logs
from tests.campus import LABS, OPTICS, SATO, STUDENTS, VISION, table
from tests.faults.probes import spoil


@pytest.fixture
def log_text(capsys):
    """Turns on the product's log, with every library at DEBUG as well."""
    root, ours = logging.getLogger(), logging.getLogger("bot")
    before = root.handlers[:], root.level, ours.level

    def begin():
        logs.configure("DEBUG")
        root.setLevel(logging.DEBUG)
        return lambda: capsys.readouterr().err

    yield begin
    logging.captureWarnings(False)
    root.handlers[:] = before[0]
    root.setLevel(before[1])
    ours.setLevel(before[2])


async def test_a_troubled_round_is_logged_usefully_and_discreetly(campus, log_text, monkeypatch):
    written = log_text()
    await campus.restart()
    await campus.open(students={number: (name, gpa + 0.01234) for number, (name, gpa) in STUDENTS.items()})
    spoil(campus.telegram, "download", ServerError(), Drop())
    await campus.do(campus.professors[OPTICS], "/rank", table(["student_id", "score"], ["S02", 91.75], ["S05", 12.25]))
    spoil(campus.telegram, "sendMessage", Drop())
    await campus.submit()
    await campus.refused(campus.telegram.person("Stranger"), "/start made-up-code")

    def quoting_the_list(member, choice_list):
        warnings.showwarning(UserWarning(choice_list.names), UserWarning, __file__, 1)
        try:
            raise ValueError(f"{choice_list.names} {member.student.gpa} {member.student.code}")
        except ValueError as error:
            raise RuntimeError(campus.telegram.token) from error

    monkeypatch.setattr(choices, "submit", quoting_the_list)
    await campus.refused(campus.students["S01"], f"/rank {SATO}, {VISION}")
    await campus.close()

    text = written()
    secrets = [campus.telegram.token.partition(":")[2], *campus.codes.values(), "made-up-code", *LABS, *STUDENTS]
    assert [secret for secret in (*secrets, ".61234", "91.75", "<3 Bo") if secret in text] == []
    expected = ["Started", "will be tried again", "set aside", "builtins.ValueError", "in quoting_the_list"]
    expected += ["Round 1: closed", "matched 6 students", "now published", "has their result"]
    assert [words for words in expected if words not in text] == []
