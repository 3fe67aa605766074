import unicodedata

import pytest

from bot.sheets import DirectionUnclearError, KnownNames, Ranking
from tests.sheets.reading import KNOWN, read, refusal, said
from tests.sheets.shapes import as_ods, as_xlsx, edited

OPTICS = {"Optics": Ranking([["0072"], ["0071"]])}
BOTH = OPTICS | {"Fluids": Ranking([["0071"]])}


@pytest.mark.parametrize(
    "text",
    [
        "student_id,rank\n0071,2nd\n0072,1位\n0073,",
        "Name,Score (1 = best)\nAda Mock,2\nBo Sample,1",
        "学籍番号,席次,評価（高いほど良い）\n0071,1,-1\n0072,2,0",
        "student_id,score,rank\n0071,5,2\n0072,5,1",
        "student_id,Interview score,Total,rank\n0071,9,9,2\n0072,1,1,1",
        "student_id;points\n0071;9,5\n0072;10,125",
        'student_id,score\n0071,987.5\n0072,"1,234"',
        "student_id,score\n0071,9%\n0072,10%",
        "Higher is better\nstudent_id,value\n0071,1\n0072,2",
        "0072\n0071",
        "0072, 0071",
        "2. 0071\n1. 0072",
        "0072,Bo Sample\n0071,Ada Mock",
        ",Score\nstudent_id,Optics\n0071,1\n0072,2",
        "My list\n72\n71",
        "Ranking\nBo Sample\nAda Mock",
        "No.,student_id,name\n1,0072,Bo Sample\n2,0071,Ada Mock",
    ],
)
def test_one_labs_file(text):
    assert read(text, lab="Optics").rankings == OPTICS


@pytest.mark.parametrize(
    "text",
    [
        "student_id,Rank (Optics),Fluids_rank,Total\n0071,2,1,3\n0072,1,,1",
        "学籍番号,Opticsの点数,評点：Fluids\n0071,1,1\n0072,2,",
        "Score,Optics,Fluids\n0071,1,1\n0072,2,",
        "lab (rank),0071,0072\nOptics,2,1\nFluids,1,",
        "Optics,Fluids\n0072,0071\n0071,",
        "Rank,Optics,Fluids\n1,0072,0071\n2,0071,",
        "lab,1st,2nd\nOptics,0072,0071\nFluids,0071,",
        "Optics,0072,0071\nFluids,0071",
        "lab,student_id\nOptics,0072\nFluids,0071\nOptics,0071",
        "Professor,student_id,rank\nOptics,0072,1\nFluids,0071,1\nOptics,0071,2",
    ],
)
def test_several_labs_in_one_file(text):
    assert read(text, "rankings").rankings == BOTH


def test_ranks_are_not_taken_for_ids_that_look_the_same():
    known = KnownNames(["A", "B"], {"1": "", "2": ""})
    expected = {"A": Ranking([["2"], ["1"]]), "B": Ranking([["1"]])}
    assert read("student_id,A rank,B rank\n1,2,1\n2,1,", "rankings", known).rankings == expected
    assert read(",A,B\n1,2,1\n2,1,", "rankings", known, direction="rank").rankings == expected
    assert read("lab,student_id,rank\nA,2,1\nA,1,2\nB,1,1", "rankings", known).rankings == expected


def test_a_sheet_for_each_lab():
    sheets = {"Optics": [["student_id", "score"], [71, 1], [72, 2]], "Fluids": [["student_id", "rank"], [71, 1]]}
    assert read(as_xlsx({"Read me": [["Fill in your sheet"]], **sheets}), "rankings").rankings == BOTH


def test_merged_cells_hold_for_each_row():
    rows = [["lab", "student_id", "rank"], ["Optics", 71, 1], ["", 72, ""], ["Fluids", 71, 1]]
    tied = BOTH | {"Optics": Ranking([["0071", "0072"]])}
    assert read(as_xlsx({"S": rows}, merged=("A2:A3", "C2:C3"))).rankings == tied
    rows[2][0] = "Optics"
    book = edited(
        as_ods({"S": rows}), "content.xml", b'office:value="1"', b'office:value="1" table:number-rows-spanned="2"'
    )
    assert read(book).rankings == tied


def test_sums_tie_as_the_spreadsheet_shows_them():
    book = as_xlsx({"S": [["student_id", "score"], [71, 0.1 + 0.7], [72, 0.8]]})
    assert read(book, lab="Optics").rankings == {"Optics": Ranking([["0071", "0072"]])}


@pytest.mark.parametrize(
    "text",
    [
        "student_id,value\n0071,1\n0072,2",
        "student_id,Optics\n0071,1\n0072,2",
        "student_id,rank or score\n0071,1\n0072,2",
        "student_id,rank,score\n0071,1,1\n0072,2,2",
        "0071,1\n0072,2",
    ],
)
def test_the_direction_is_asked_and_never_guessed(text):
    with pytest.raises(DirectionUnclearError) as caught:
        read(text, lab="Optics")
    assert "rank (low is good)" in said(caught.value.problems)
    assert read(text, lab="Optics", direction="score").rankings == OPTICS
    assert read(text, lab="Optics", direction="rank").rankings == {"Optics": Ranking([["0071"], ["0072"]])}


def test_the_header_outranks_the_flag():
    assert read("student_id,score\n0071,1\n0072,2", lab="Optics", direction="rank").rankings == OPTICS


@pytest.mark.parametrize(
    ("name", "lab"),
    [(unicodedata.normalize("NFD", "ロボ研.csv"), "ロボ研"), ("I_O.csv", "I/O"), ("Optics ranking (1).csv", "Optics")],
)
def test_the_files_name_gives_the_lab(name, lab):
    known = KnownNames(["ロボ研", "I/O", "Optics"], KNOWN.students)
    assert list(read("student_id,rank\n0071,1", known=known, name=name).rankings) == [lab]


def test_a_file_that_names_labs_keeps_them():
    assert list(read("lab,student_id,rank\nFluids,0071,1", lab="Optics").rankings) == ["Fluids"]
    assert "mentions Fluids, not Optics" in said(read("0071", lab="Optics", name="Fluids.txt").notes)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("student_id,rank\n0071,1\n71,2", "0071 appears twice"),
        ("0071\n0072\n0071", "0071 appears twice"),
        ("0079\n0072\n0071", "“0079” is not in the roster"),
        ("Ada Mokc\nBo Sample", "Did you mean “0071”"),
        ("student_id,rank\n0071,0\n0072,1", "Ranks start at 1"),
        ("student_id,rank\n0071,×", "“×” under “rank”"),
        ("student_id,rank,note\n0071,,refuse", "has no effect"),
        ("student_id;score\n0071;1,234\n0072;987", "group thousands"),
        ("student_id;score\n0071;1.234\n0072;987", "group thousands"),
        ("student_id,score\n0071,nan1", "“nan1”"),
        ("student_id,name,gpa\n0071,Ada Mock,3", "No ranks or scores"),
        ("student_id,verdict\n0071,A\n0072,B", "No ranks or scores"),
        ("student_id,Optics score,Fliuds score\n0071,1,2", "Did you mean “Fluids”"),
        ("lab,student_id,rank\nOptics,0071,1\n,0072,2\nFluids,0071,1", "row 3: The lab's name is missing"),
    ],
)
def test_refused(text, words):
    assert words in refusal(text, lab="Optics")


def test_a_ranking_needs_a_lab_and_a_roster():
    assert "which lab" in refusal("student_id,rank\n0071,1", "rankings")
    assert "Import those two first" in refusal("lab,student_id,rank\nOptics,0071,1", known=KnownNames())
