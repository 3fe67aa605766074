import json
import re
from pathlib import Path

from tests.campus import SATO, results
from tests.db.sample import add_round, fill
from tests.db.schemas import mode, run


def fingerprint(person):
    return re.search(r"\b[0-9a-f]{40}\b", results(person)[-1].text)[0]


async def test_the_record_bears_the_fingerprint_that_people_were_sent(campus, labmatch):
    await campus.open(name="Spring 研究室")
    await campus.submit({"S01": list(campus.professors)})
    await campus.close()
    student, file = campus.students["S01"], Path("record-1.json")
    first = fingerprint(student)
    assert first in (await labmatch(campus.database_url, "record", "spring  研究室")).stdout
    assert mode(file) == 0o600
    assert (await labmatch("", "verify", file, "--fingerprint", first)).exit_code == 0

    await campus.order(f"/pin S01, {SATO}, appeal")
    corrected = fingerprint(student)
    assert (await labmatch("", "verify", file, "--fingerprint", corrected)).exit_code == 1
    assert corrected in (await labmatch(campus.database_url, "record", "1")).stdout
    for each in (first, corrected):
        assert (await labmatch("", "verify", file, "--fingerprint", each)).exit_code == 0
    piped = await labmatch(campus.database_url, "record", "1", "--out", "-")
    assert json.loads(piped.stdout_bytes) == json.loads(file.read_bytes())


async def test_a_record_under_review_says_so_and_overwrites_nothing_else(sqlite_campus, labmatch, tmp_path):
    await sqlite_campus.open(orders=["/settings review on"])
    await sqlite_campus.submit()
    await sqlite_campus.close()
    url = sqlite_campus.database_url
    assert "under review" in (await labmatch(url, "record", "1", "--out", "mine.json")).stderr
    Path("notes.txt").write_text("mine")
    refusals = {
        "notes.txt": "exists",
        tmp_path / "labmatch.db": "database itself",
        ".": "not a regular file",
        "no/folder.json": "Cannot write",
    }
    for out, words in refusals.items():
        result = await labmatch(url, "record", "1", "--out", out)
        assert (result.exit_code, words in result.stderr) == (1, True), result.output
    assert Path("notes.txt").read_text() == "mine"


async def test_a_wrong_or_unclear_round_lists_the_rounds(database_url, labmatch):
    await fill(database_url)
    await run(database_url, lambda session: add_round(session, "2"))
    refusals = {
        "Third": "id:1  First (draft)\n  id:2  Second (draft)\n  id:4  2 (draft)",
        "2": "id:N.\n  id:2  Second (draft)\n  id:4  2 (draft)",
        "id:2": "Second (draft) has no record yet",
    }
    for wanted, words in refusals.items():
        result = await labmatch(database_url, "record", wanted)
        assert (result.exit_code, words in result.stderr) == (1, True), result.output
    assert not list(Path().iterdir())
