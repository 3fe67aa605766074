"""Supervisors' caps as the labs change: a new project, a project handed to a colleague, a corrected file."""

import pytest

from tests.campus import DEADLINE, SAVED, heard, labels, table
from tests.journeys.rules.department import STUDENTS_FIRST, draft, ids, open_round

HEADER = ("lab", "capacity", "professor", "supervisor capacity")
LABS = (("Optics", 2, "Dr Elm", 3), ("Lasers", 2, "Dr Elm", 3), ("Vision", 2, "Dr Oak", 2), ("Robots", 2, "Dr Oak", 2))
TO_OAK = table(HEADER, LABS[0], ("Lasers", 2, "Dr Oak", 2), *LABS[2:])


@pytest.fixture
def campus(sqlite_campus):
    return sqlite_campus


async def rank_all(campus, professor, ranking):
    await campus.say(professor, f"/rank {ranking}")
    return await campus.press(professor, "All my labs")


@pytest.mark.parametrize("typed", [False, True])
async def test_a_project_handed_to_a_colleague_opens_none_of_their_labs_to_the_old_professor(campus, typed):
    await draft(campus, labs=LABS, header=HEADER)
    elm, oak = campus.telegram.person("Elm"), campus.telegram.person("Oak")
    await campus.do(elm, f"/start {campus.codes['professor', 'Optics']}")
    await campus.order("/open_round")
    await rank_all(campus, elm, "S01 refuse: S02")
    await campus.order("/import rankings", table(("lab", "student_id", "rank"), ("Dr Oak", "S05", 1)))
    await (campus.order("/import labs\nLasers, 2, Dr Oak") if typed else campus.order("/import labs", TO_OAK))
    assert heard(campus.coordinator, "Going to another professor: Lasers")
    assert heard(elm, "Lasers has gone to another professor")
    status = await campus.say(elm, "/status")
    assert (ids(status), "Lasers" in status.text, "Vision" in status.text) == (["S01", "S02"], False, False)
    assert "not valid" in await campus.refused(elm, f"/start {campus.codes['professor', 'Lasers']}")
    assert "Lasers, Vision, Robots" in (await campus.do(oak, f"/start {campus.codes['professor', 'Vision']}")).text
    assert ids(await campus.say(oak, "/status")) == ["S05"]
    assert (await campus.say(oak, "/labs")).text.count("Dr Oak take 2") == 3


async def test_a_handover_works_when_students_go_first_and_both_have_joined(campus):
    await open_round(campus, STUDENTS_FIRST, labs=LABS, header=HEADER)
    await campus.submit({"S01": ["Optics"], "S02": ["Lasers"], "S03": ["Vision"]})
    await campus.order("/import labs", TO_OAK)
    await campus.go_to(DEADLINE)
    for lab, applicants in (("Optics", ["S01"]), ("Vision", ["S02", "S03"])):
        editor = await campus.say(campus.professors[lab], "/rank")
        assert [label[:3] for label in labels(editor) if label.startswith("S0")] == applicants


async def test_a_new_spelling_keeps_the_account_and_grouping_later_spreads_none(campus):
    await draft(campus, labs=[lab[:3] for lab in LABS], header=HEADER[:3])
    elm = campus.telegram.person("Elm")
    await campus.do(elm, f"/start {campus.codes['professor', 'Optics']}")
    await campus.order("/import labs", table(HEADER, *((*lab[:2], f"{lab[2]} (Physics)", lab[3]) for lab in LABS)))
    status = (await campus.say(elm, "/status")).text
    assert ("Optics" in status, "Lasers" in status) == (True, False)
    await campus.order(STUDENTS_FIRST)
    assert "not all linked to one account" in await campus.refused(campus.coordinator, "/open_round")
    await campus.do(elm, f"/start {campus.codes['professor', 'Lasers']}")
    await campus.order("/open_round")


async def test_a_new_project_comes_under_its_supervisors_cap_and_ranking(campus):
    await open_round(campus, labs=LABS, header=HEADER)
    await rank_all(campus, campus.professors["Optics"], "S05, S04, S03")
    await campus.order("/import labs\nPrisms, 2, Dr Elm")
    campus.professors["Prisms"] = campus.professors["Optics"]
    await campus.submit({"S01": ["Optics"], "S02": ["Optics"], "S03": ["Lasers"], "S04": ["Prisms"], "S05": ["Prisms"]})
    await campus.close()
    assert {number: lab for number, lab in campus.told().items() if lab} == {
        "S03": "Lasers",
        "S04": "Prisms",
        "S05": "Prisms",
    }


async def test_a_file_without_the_columns_keeps_caps_and_tracks_and_a_blank_lifts_them(campus):
    await draft(campus, labs=LABS, header=HEADER)
    preview = await campus.upload(
        campus.coordinator, table(HEADER[:3], ("Optics", 1, "Dr Elm"), *(lab[:3] for lab in LABS[1:]))
    )
    assert ("To change: 1" in preview.text, "group" in preview.text) == (True, False)
    roster = table(("student_id", "name", "gpa"), ("S01", "Name S01", 4))
    assert "To change" not in (await campus.upload(campus.coordinator, roster)).text
    preview = await campus.upload(campus.coordinator, table(HEADER, *((*lab[:3], "") for lab in LABS[:2]), *LABS[2:]))
    assert "No longer under a shared cap: Optics, Lasers" in preview.text


async def test_pins_above_a_new_cap_are_refused_with_the_rows(campus):
    await draft(campus, "/pin S01, Vision, a", "/pin S02, Robots, b", labs=LABS, header=HEADER)
    lower = table(HEADER, *LABS[:2], *((*lab[:3], 1) for lab in LABS[2:]))
    assert "Rows 4, 5: The labs of Dr Oak would take 1" in await campus.refused(
        campus.coordinator, "/import labs", lower
    )


async def test_a_file_that_names_its_lab_is_not_asked_about_and_the_sheets_rows_can_be_pasted(campus):
    await open_round(campus, labs=LABS, header=HEADER)
    elm = campus.professors["Optics"]
    preview = await campus.upload(elm, table(("lab", "student_id", "rank"), ("Lasers", "S02", 1)))
    assert "Ranking for Lasers" in preview.text
    assert "For which" in (await campus.upload(elm, table(("student_id", "rank"), ("S02", 1)))).text
    await rank_all(
        campus,
        elm,
        "Student ID  Name  Rank  Lab\nS01  Name S01  2  Dr Elm\nS02  Name S02  Dr Elm\nS03  Name S03  1  Dr Elm",
    )
    assert ids(await campus.press(elm, SAVED)) == ["S03", "S01"]


async def test_a_group_named_like_a_lab_is_ranked_when_the_caption_says_group(campus):
    labs = [(*lab[:3], "Lasers" if lab[2] == "Dr Oak" else "") for lab in LABS]
    await draft(campus, labs=labs, header=(*HEADER[:3], "group"))
    preview = await campus.upload(
        campus.coordinator, table(("student_id", "rank"), ("S02", 1)), "/import rankings group Lasers"
    )
    assert preview.text.partition("To add: 2")[2].split()[:4] == ["•", "Vision", "•", "Robots"]


async def test_labs_whose_professor_is_to_be_announced_share_no_link(campus):
    await draft(campus, labs=[(*lab[:2], "TBA", "Chemistry") for lab in LABS], header=(*HEADER[:3], "group"))
    welcome = await campus.do(campus.telegram.person("Elm"), f"/start {campus.codes['professor', 'Optics']}")
    assert "Lasers" not in welcome.text
