"""`labmatch match` and `verify` with groups, ties, ratings and the optimal method."""

import json

import pytest
from typer.testing import CliRunner

from bot import record
from bot.cli import app
from bot.sheets import read_folder
from engine import allocate

FILES = {
    "labs": "lab,capacity,group,group_capacity\nKiln,1,Ash,1\nLoom,1,Ash,\nMill,1,,",
    "students": "student_id,gpa\ns1,3\ns2,2",
    "choices": "student_id,choice_1,choice_2\ns1,Kiln = Loom,Mill\ns2,Kiln,",
}
WITH_MINIMUM = "lab,capacity,group,group_minimum\nKiln,1,Ash,3\nLoom,1,Ash,\nMill,1,,"


@pytest.fixture
def match(tmp_path):
    def run(*options, **changed):
        for name, text in (FILES | changed).items():
            (tmp_path / f"{name}.csv").write_text(text)
        return CliRunner().invoke(app, ["match", str(tmp_path), *options])

    return run


def test_optimal_warns_and_numbers_choices_by_tier(match):
    result = match("--method", "optimal", "--goal", "generous")
    lines = [line.split() for line in result.stdout.splitlines()]
    assert ["s1", "Mill", "2"] in lines
    assert ["Ash", "1", "1"] in lines
    assert "tactical list pays" in result.stderr


def test_a_missed_group_minimum_is_reported(match):
    assert "Ash reached 2 of its minimum of 3" in match("--method", "optimal", labs=WITH_MINIMUM).stderr


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize(
    ("options", "changed", "words"),
    [
        (["--goal", "mean"], {}, "--method optimal"),
        (["--method", "first-choice"], {}, "--method smp"),
        ([], {"labs": WITH_MINIMUM}, "Ash"),
        ([], {"labs": "lab,capacity,minimum\nKiln,1,1\nLoom,1,\nMill,1,"}, "Kiln"),
        ([], {"choices": "student_id,Kiln,Loom,Mill\ns1,0.5,1,0"}, "--choices-are score"),
    ],
)
def test_refusals_name_the_way_out(match, language, options, changed, words):
    result = match(*options, "--language", language, **changed)
    assert (result.exit_code, result.stdout) == (1, "")
    assert words in result.stderr


def test_ratings_are_read_when_asked(match):
    result = match("--json", "--choices-are", "score", choices="student_id,Kiln,Loom,Mill\ns1,1,2,3\ns2,0,0,1")
    assert json.loads(result.stdout)["assignment"] == {"s1": "Mill", "s2": None}


def test_the_record_of_a_folder_verifies(match, tmp_path):
    match()
    department = read_folder(tmp_path).department(goal="greedy")
    made = record.create_record("Spring", department, "optimal", {}, allocate(department, "optimal"), "ab" * 32)
    (tmp_path / "record.json").write_text(json.dumps(made))
    assert "Optimal assignment" in CliRunner().invoke(app, ["verify", str(tmp_path / "record.json")]).stdout
