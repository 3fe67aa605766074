"""Files that look like an ordinary one and mean something else."""

import pytest

from bot.sheets import DirectionUnclearError, Ranking
from tests.sheets.reading import read, refusal, said
from tests.sheets.shapes import as_xlsx

LOW_FIRST, HIGH_FIRST = Ranking([["0071"], ["0072"]]), Ranking([["0072"], ["0071"]])
MARKS = 'student_id,"{}"\n0071,1\n0072,2'


@pytest.mark.parametrize(
    ("header", "ranking"),
    [
        ("Score (1 = excellent, 5 = poor)", LOW_FIRST),
        ("Rank (1 = must have, 2 = good, 3 = fine)", LOW_FIRST),
        ("評点（1:優 2:良 3:可）", LOW_FIRST),
        ("Score (1 = poor, 2 = weak, 5 = excellent)", HIGH_FIRST),
        ("Score (5 = worst)", LOW_FIRST),
        ("Score, 1 being the strongest", LOW_FIRST),
        ("Points (fewer is better)", LOW_FIRST),
        ("点数（1が最も良い）", LOW_FIRST),
        ("評点（1:優 5:劣）", LOW_FIRST),
        ("点数（少ないほど良い）", LOW_FIRST),
        ("Rank (1 = poor, 5 = excellent)", HIGH_FIRST),
        ("Score (0 = absent, max 10)", HIGH_FIRST),
        ("評価（10点が最高）", HIGH_FIRST),
    ],
)
def test_a_scale_in_the_header_outweighs_its_first_word(header, ranking):
    assert read(MARKS.format(header), lab="Optics").rankings == {"Optics": ranking}


@pytest.mark.parametrize(
    "text",
    [
        "Lower is better\n" + MARKS.format("Score"),
        MARKS.format("Score") + "\nNote: 1 = best",
        MARKS.format("Score (1 = must have)"),
        MARKS.format("Score (1 = good, 2 = better, 3 = best)"),
    ],
)
def test_a_score_that_may_run_the_other_way_is_asked_about(text):
    with pytest.raises(DirectionUnclearError) as caught:
        read(text, lab="Optics")
    assert "Say which" in said(caught.value.problems)
    assert read(text, lab="Optics", direction="rank").rankings == {"Optics": LOW_FIRST}


@pytest.mark.parametrize("title", ["Round 1: first interviews", "2027: top applicants", "Higher is better"])
def test_an_ordinary_title_leaves_a_score_alone(title):
    assert read(f"{title}\n" + MARKS.format("Score"), lab="Optics").rankings == {"Optics": HIGH_FIRST}


def test_grades_in_which_one_is_best():
    first, second = read("student_id,GPA (1.0 = best)\n1,1.3\n2,2.7", "students").students
    assert first.grade > second.grade


@pytest.mark.parametrize(
    "text",
    [
        "student_id,Rate each lab [Optics],Rate each lab [Fluids]\n0071,1,2",
        "学籍番号,志望度 [Optics],志望度 [Fluids]\n0071,1,2",
        "3 = best\nstudent_id,Optics,Fluids\n0071,1,2",
        "student_id,lab,Preference (3 = best)\n0071,Optics,1\n0071,Fluids,2",
    ],
)
def test_ratings_are_not_taken_for_places(text):
    assert "holds scores" in refusal(text, "choices")


@pytest.mark.parametrize(
    "text",
    [
        "student_id,Rate (1 = best) [Fluids],Rate (1 = best) [Optics]\n0071,2,1",
        "Student #,Top choice,Second choice\n0071,Optics,Fluids",
        'Q1,Q2_1,Q2_2\nStudent ID,Order - Fluids,Order - Optics\n"{""ImportId"":""QID1""}",x,y\n0071,2,1',
    ],
)
def test_places_under_other_headers(text):
    assert read(text, "choices").choices == {"0071": ["Optics", "Fluids"]}


@pytest.mark.parametrize(
    "header",
    ["Minimum GPA,Capacity", "GPA下限,定員", "Max credits,Students to take", "定員（昨年度）,今年度定員"],
)
def test_other_numbers_are_not_taken_for_seats(header):
    (lab,) = read(f"lab,{header}\nOptics,3,5", "labs").labs
    assert (lab.capacity, lab.minimum) == (5, 0)


def test_brackets_do_not_make_a_column_the_right_one():
    assert "could be the same" in refusal("student_id,GPA (autumn),GPA over all terms\n1,2,3", "students")
    assert "could be the same" in refusal("lab,Capacity (2026),2027 capacity\nOptics,2,3", "labs")


def test_a_student_number_beside_the_student():
    (student,) = read("Student #,Student\n0071,Ada Mock", "students").students
    assert (student.id, student.name) == ("0071", "Ada Mock")


def test_lists_follow_the_ranks_beside_them():
    rankings = read("順位,Optics,Fluids\n2位,0072,0071\n1位,0071,0072", "rankings").rankings
    assert rankings == {"Optics": LOW_FIRST, "Fluids": HIGH_FIRST}


def test_every_labs_sheet_is_read_beside_a_roster():
    sheets = {
        "Class": [["student_id", "name", "gpa"], ["0071", "Ada Mock", "3"]],
        "Optics": [["student_id", "score"], ["0071", "1"], ["0072", "2"]],
        "Fluids": [["0071"], ["0072"]],
    }
    reading = read(as_xlsx(sheets), "rankings", name="marks.xlsx")
    assert reading.rankings == {"Optics": HIGH_FIRST, "Fluids": LOW_FIRST}
    assert "not read: Class" in said(reading.notes)
    sheets["Fluds"] = sheets.pop("Fluids")
    assert "Did you mean “Fluids”" in refusal(as_xlsx(sheets), "rankings", name="marks.xlsx")


def test_problems_come_in_row_order():
    strangers = "".join(f"\n9{number:03},Optics" for number in range(30))
    lines = refusal("student_id,choice_1\n0071,Optcs" + strangers, "choices").splitlines()
    assert [line.split(":")[0] for line in lines] == [f"file.csv, row {row}" for row in range(2, 22)]
    assert "Did you mean “Optics”" in lines[0]
