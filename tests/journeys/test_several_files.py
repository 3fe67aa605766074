"""Files that are sent at once each get a preview, and every one can be saved."""

import re

import pytest

from tests.campus import LABS, OPTICS, SATO, SAVED, exported, labels, table


@pytest.fixture
async def campus(sqlite_campus):
    return sqlite_campus


def roster(numbers, gpa=3.0):
    return table(["student_id", "name", "gpa"], *([f"N{n:03}", f"Student {n}", gpa] for n in numbers))


async def send_at_once(campus, person, *contents, caption=""):
    since = len(person.received)
    for at, content in enumerate(contents):
        person.upload(f"part {at}.csv", content, caption)
    await campus.settle()
    assert len(person.received[since:]) == len(contents)
    return person.received[since:]


async def save_all(campus, person, previews):
    for preview in previews:
        assert (await campus.press(person, SAVED, preview)).text.startswith(SAVED)


@pytest.mark.parametrize("order", [1, -1], ids=["first-to-last", "last-to-first"])
async def test_a_roster_in_three_files_is_imported_and_later_updated_whole(campus, order):
    await campus.order("/new_round A")
    for gpa in (3.0, 3.5):
        parts = [roster(numbers, gpa) for numbers in (range(10), range(10, 20), range(20, 25))]
        await save_all(campus, campus.coordinator, (await send_at_once(campus, campus.coordinator, *parts))[::order])
        await campus.say(campus.coordinator, "/invites")
        assert len(exported(campus.coordinator)) == 25


async def test_a_corrected_file_still_removes_whom_it_leaves_out(campus):
    await campus.order("/new_round A")
    await campus.order("", roster(range(10)))
    _, corrected = await send_at_once(campus, campus.coordinator, roster(range(10), 2.0), roster(range(9), 2.5))
    assert "1 removed" in (await campus.press(campus.coordinator, SAVED, corrected)).text


async def test_each_labs_ranking_is_saved_also_where_each_file_raises_a_question(campus):
    await campus.open()
    sheets = [table(["lab", "student_id", "evaluation"], [lab, "S06", 1], [lab, "S05", 2]) for lab in LABS]
    questions = await send_at_once(campus, campus.coordinator, *sheets, caption="/import rankings")
    previews = [await campus.press(campus.coordinator, "Ranks: 1 is best", question) for question in questions]
    await save_all(campus, campus.coordinator, previews)
    assert "Professors: 3 of 3 joined, 3 submitted" in (await campus.say(campus.coordinator, "/status")).text


async def test_a_professor_of_two_labs_sends_a_file_for_each(campus):
    await campus.open(absent=[SATO])
    professor = campus.professors[OPTICS]
    await campus.do(professor, f"/start {campus.codes['professor', SATO]}")
    questions = await send_at_once(campus, professor, *[table(["student_id", "rank"], ["S06", 1])] * 2)
    previews = [await campus.press(professor, lab, each) for lab, each in zip((OPTICS, SATO), questions, strict=True)]
    await save_all(campus, professor, previews)
    assert (await campus.say(professor, "/status")).text.count("1. S06") == 2


@pytest.mark.parametrize(
    ("answer", "row"), [("A grade", "Cy Ito, GPA: 4"), ("class rank", "Cy Ito, grade rank: 4"), ("name", "Cy Ito 4")]
)
async def test_a_pasted_whole_number_is_asked_about(campus, answer, row):
    await campus.order("/new_round A")
    question = await campus.say(campus.coordinator, "/import students\n02403\tCy Ito\t4\n02404\tDi Ng\t3")
    assert len(labels(question)) == 4
    assert f"02403 {row}\n" in (await campus.press(campus.coordinator, answer, question)).text


async def test_many_claims_are_rejected_from_pages_of_buttons(campus):
    students = {f"N{n:02}": ("A rather long made-up name", 3.0) for n in range(12)}
    await campus.draft(students=students)
    code = await campus.class_code()
    claimants = [await campus.claim(f"Claimant with a long name {number}", number, code) for number in students]
    await campus.say(campus.coordinator, "/claims")
    page = await campus.press(campus.coordinator, "Reject some")
    await campus.press(campus.coordinator, "Next", page)
    await campus.press(campus.coordinator, "✕ N11")
    assert "did not approve" in claimants[-1].last.text


async def test_only_the_last_of_several_parts_removes_those_who_are_in_none(campus):
    await campus.order("/new_round A")
    await campus.order("", roster(range(12)))
    previews = await send_at_once(campus, campus.coordinator, roster(range(5), 3.5), roster(range(5, 10), 3.5))
    assert [re.findall(r"To remove: (\d+)", each.text) for each in previews] == [[], ["2"]]
    await save_all(campus, campus.coordinator, previews)
    await campus.say(campus.coordinator, "/invites")
    assert len(exported(campus.coordinator)) == 10


async def test_labs_sent_with_the_students_can_still_remove_a_lab(campus):
    await campus.draft()
    labs, _ = await send_at_once(campus, campus.coordinator, table(["lab", "capacity"], [OPTICS, 6]), roster(range(3)))
    assert "To remove: 2" in (await campus.press(campus.coordinator, "Remove those", labs)).text


@pytest.mark.parametrize(
    ("rows", "answer"),
    [
        ("S01\t2\nS03\t1", "Ranks"),
        ("Aki\t60\nCy\t80.5", "Scores"),
        ("student_id\tname\tscore\nS01\tAki\t60\nS02\t<3 Bo\t\nS03\tCy\t80", None),
    ],
)
async def test_a_professors_pasted_rows_get_a_preview(campus, rows, answer):
    await campus.open()
    professor = campus.professors[OPTICS]
    await campus.say(professor, f"/rank\n{rows}")
    if answer:
        await campus.press(professor, answer)
    assert "2 ranked.\n1. S03 Cy\n2. S01 Aki" in (await campus.press(professor, SAVED)).text
