import pytest

from bot.rounds.parsing.pasted_ranking import as_csv

STUDENTS = {"1": "Aki Ito", "2": "Bo", "3": "Cy", "2401": "Student 4", "2402": "Di"}


@pytest.mark.parametrize(
    "typed",
    ["2401, 2402", "2401\n2402", "2401 2402\n1 2401", "1. 2401\n2. 2402", "Student 4\nDi", "2401 1", "Bo\nrefuse: Cy"],
)
def test_a_typed_ranking_is_no_table(typed):
    assert as_csv(typed, STUDENTS) is None


@pytest.mark.parametrize(
    ("pasted", "rows"),
    [
        ("3 1\n1 2", "student_id,value 3,1 1,2"),
        ("2401 Student 4 2\n1  Aki Ito  refuse", "student_id,value 2401,2 1,refuse"),
        ("学籍番号 氏名 順位\n2401 Student 4\n2402 Di １", "student_id,順位 2401, 2402,1"),
    ],
)
def test_pasted_rows_become_a_file(pasted, rows):
    assert as_csv(pasted, STUDENTS).decode().split() == rows.split()


def test_a_grade_beside_the_rank_is_not_taken_for_it():
    assert as_csv("id name gpa rank\n2402 Di 3.1 1\n2 Bo 2.5", STUDENTS) is None
