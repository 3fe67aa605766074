import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rounds.core.messages import RefusedError
from bot.rounds.parsing import lists
from bot.sheets import Ranking

LABS = ["Optics", "R&D <Vision>", "Fluids, Heat", "2. Labor", "第1研究室", "A=B", "Lab 2", "音声、言語研"]
STUDENTS = {"007": "Bond, J", "012": "Sam", "013": "Sam", "K1": "見本 花子"}


@settings(derandomize=True, max_examples=200)
@given(
    st.lists(st.sampled_from(LABS), min_size=1, unique=True),
    st.sampled_from([", ", ",", "\n", "、", "; ", " > ", ",\n"]),
)
def test_a_list_reads_back_whatever_separates_it(labs, separator):
    assert lists.lab_list(separator.join(labs), LABS) == labs


@pytest.mark.parametrize("text", ["1. Lab 2\n2. Optics", "第1志望：ｌａｂ　２\n第２志望 optics", "• Lab 2\n• Optics"])
def test_numbering_is_understood(text):
    assert lists.lab_list(text, LABS) == ["Lab 2", "Optics"]


@pytest.mark.parametrize("text", ["2. Optics\n1. Lab 2", "Optics = Lab 2", "Opt", ", ,", "Optics, optics"])
def test_an_unclear_list_is_refused(text):
    with pytest.raises(RefusedError):
        lists.lab_list(text, LABS)


def test_a_comma_that_could_be_part_of_a_name_is_not_guessed_at():
    labs = ["Fluids", "Heat", "Fluids, Heat", "Optics"]
    with pytest.raises(RefusedError):
        lists.lab_list("Fluids, Heat, Optics", labs)
    assert lists.lab_list("Fluids, Heat\nOptics", labs) == ["Fluids, Heat", "Optics"]
    with pytest.raises(RefusedError):
        lists.lab_list("Fluids, Heat", labs)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("7, 12 = 13", Ranking([["007"], ["012", "013"]])),
        ("012 007 K1", Ranking([["012"], ["007"], ["K1"]])),
        ("Bond, J\n見本花子＝012", Ranking([["007"], ["K1", "012"]])),
        ("012 Sam\n013 Sam", Ranking([["012"], ["013"]])),
        ("1. 012\n2= 007\n2= K1", Ranking([["012"], ["007", "K1"]])),
        ("K1 受入不可：007、012", Ranking([["K1"]], ["007", "012"])),
    ],
)
def test_rankings(text, expected):
    assert lists.ranking(text, STUDENTS, "unknown-student") == expected


@pytest.mark.parametrize("text", ["Sam", "007 refuse: 007", "007 refuse 012", "1 007", "012 見本 花子"])
def test_an_unclear_ranking_is_refused(text):
    with pytest.raises(RefusedError):
        lists.ranking(text, STUDENTS, "unknown-student")
