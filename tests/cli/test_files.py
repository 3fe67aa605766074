import csv
import json
import re
import threading

import pytest
from python_calamine import CalamineWorkbook
from typer.testing import CliRunner

import engine
from bot import record
from bot.cli import app

OPTICS, SATO = "[bold]Optics[/bold] <&>", "佐藤研究室"
FILES = {
    "labs": f"lab,capacity\n{OPTICS},1\n{SATO},2\n",
    "students": "student_id,name,gpa\nS1,Ana :smile:,3.1\nS2,Bo [/x],3.8\nS3,Cy,2.9\n",
    "choices": f"student_id,choice_1,choice_2\nS1,{OPTICS},{SATO}\nS2,{OPTICS},{SATO}\n",
    "rankings": f"lab,student_id,rank\n{OPTICS},S1,1\n",
}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "spring").mkdir()
    return write(tmp_path / "spring", **FILES)


def write(folder, **files):
    for name, content in files.items():
        (folder / f"{name}.csv").write_text(content, encoding="utf-8")
    return folder


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def refused(*arguments):
    done = run(*arguments)
    assert (done.exit_code, done.stdout) == (1, "")
    return done.stderr


def cells(output):
    return [re.split(r"  +", line) for line in output.splitlines()]


@pytest.mark.parametrize(("method", "labs", "pairs"), [("smp", [OPTICS, SATO], 0), ("first-choice", [SATO, OPTICS], 1)])
def test_json_is_one_object(folder, method, labs, pairs):
    found = json.loads(run("match", folder, "--json", "--method", method).stdout)
    assert found.pop("indices")["by_choice"] == [1, 1]
    assignment = {"S1": labs[0], "S2": labs[1], "S3": None}
    assert found == {"method": method, "seed": "0", "assignment": assignment, "blocking_pairs": pairs}


def test_the_table_shows_names_as_typed(folder):
    rows = cells(run("match", folder).stdout)
    assert rows[2:5] == [["S1", "Ana :smile:", OPTICS, "1"], ["S2", "Bo [/x]", SATO, "2"], ["S3", "Cy", "No list sent"]]
    assert [OPTICS, "1", "1", "2"] in rows
    assert ["Mean choice (I₁+1)", "1.50"] in rows
    assert ["第1志望", "1"] in cells(run("match", folder, "--language", "ja").stdout)


def test_the_seed_and_the_split_decide_the_extra_seat(folder):
    write(folder, labs=f"lab,capacity\n{OPTICS},\n{SATO},\n")
    seeds = {engine.lottery_order(seed, [OPTICS, SATO])[0]: seed for seed in "abcdefgh"}

    def lab_of_s2(*options):
        return json.loads(run("match", folder, "--json", *options).stdout)["assignment"]["S2"]

    assert lab_of_s2("--seed", seeds[OPTICS]) == OPTICS
    assert lab_of_s2("--seed", seeds[SATO]) == SATO
    assert lab_of_s2("--seed", seeds[SATO], "--split", "demand") == OPTICS


@pytest.mark.parametrize("suffix", [".csv", ".XLSX", ".json"])
def test_out_writes_the_result(folder, tmp_path, suffix):
    out = tmp_path / f"result{suffix}"
    assert str(out) in run("match", folder, "--out", out).stderr
    if suffix == ".json":
        rows = json.loads(out.read_bytes())["assignment"].items()
    elif suffix == ".csv":
        rows = csv.reader(out.read_text(encoding="utf-8-sig").splitlines())
    else:
        with out.open("rb") as file:
            rows = CalamineWorkbook.from_filelike(file).get_sheet_by_index(0).to_python()
    assert any("S2" in row and SATO in row for row in rows)


def test_shortfalls_are_warnings_beside_the_result(folder, tmp_path):
    write(folder, labs=f"lab,capacity,minimum\n{OPTICS},0,0\n{SATO},1,0\nEmpty,1,1\n")
    for done in (run("match", folder, "--json"), run("report", folder, "--no-sweep", "--out", tmp_path / "r.html")):
        assert done.exit_code == 0
        assert "fewer seats (2) than students (3)" in done.stderr
        assert "Empty reached 0 of its minimum of 1" in done.stderr
    assert "--method smp" in refused("match", folder, "--method", "first-choice")


def test_a_bad_file_is_refused_by_file_row_and_value(folder):
    write(folder, choices="student_id,choice_1\nS1,Nowhere\n")
    assert re.search(r"choices\.csv.*2.*Nowhere", refused("match", folder, "--json"))
    assert "absent" in refused("match", folder / "absent")


def test_an_unclear_direction_names_the_flag_that_settles_it(folder):
    write(folder, rankings=f"student_id,{OPTICS},{SATO}\nS1,10,50\nS2,35,50\nS3,20,70\n")
    assert "--rankings-are" in refused("match", folder)
    for direction, winner in (("rank", "S1"), ("score", "S2")):
        done = run("match", folder, "--json", "--rankings-are", direction)
        assert json.loads(done.stdout)["assignment"][winner] == OPTICS


def test_bad_options_are_refused_and_no_input_is_overwritten(folder, tmp_path):
    assert ".xlsx" in refused("match", folder, "--out", tmp_path / "result.pdf")
    assert "Cannot write" in refused("match", folder, "--out", tmp_path / "absent" / "result.csv")
    assert "input files" in refused("match", folder, "--out", folder / "students.csv")
    assert (folder / "students.csv").read_text(encoding="utf-8") == FILES["students"]
    assert "en, ja" in refused("match", folder, "--language", "xx")
    assert "--disparity" in refused("report", folder, "--disparity", "nan")


def test_a_result_that_fails_the_check_is_withheld(folder, monkeypatch):
    monkeypatch.setattr("engine.allocation.solve", lambda market: dict.fromkeys(market.choices))
    assert "withheld" in refused("match", folder, "--json")


def test_a_slow_step_shows_on_standard_error(folder, monkeypatch):
    from bot.cli import terminal

    shown, tell, allocate = threading.Event(), terminal.Terminal.tell, engine.allocate

    def watch(self, text):
        tell(self, text)
        if "Matching" in str(text):
            shown.set()

    monkeypatch.setattr(terminal, "PROGRESS_SECONDS", 0.01)
    monkeypatch.setattr(terminal.Terminal, "tell", watch)
    monkeypatch.setattr(engine, "allocate", lambda *arguments: shown.wait(60) and allocate(*arguments))
    done = run("match", folder, "--json")
    assert "Matching and checking…" in done.stderr
    assert json.loads(done.stdout)["method"] == "smp"


def test_report_writes_one_page(folder, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("report", folder, "--disparity", "2", "--language", "ja").exit_code == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<h1>spring</h1>" in page
    assert "2以下に収" in page


def test_verify_prints_what_to_compare_and_fails_on_tampering(tmp_path):
    department = engine.Department({"a": 1}, {"ana": 2, "bo": 1}, {"ana": ["a"], "bo": ["a"]}, seed="seed")
    first = record.seal("Spring", department, "smp", {}, engine.allocate(department), "salt")
    sealed, file = record.amend(first, {"ana": None}, {}, "withdraw"), tmp_path / "record.json"
    original, latest = map(record.short, record.fingerprints(sealed))
    file.write_text(json.dumps(sealed))

    rows = cells(run("verify", file).stdout)
    assert ["Seed hash", record.commitment("seed")] in rows
    assert ["Fingerprint", original] in rows
    assert ["Correction 1 (withdraw)", latest] in rows
    assert "does not vouch" in run("verify", file, "--fingerprint", original).stdout
    assert run("verify", file, "--fingerprint", latest).stdout.endswith("belongs to this record.\n")
    assert "not in this record" in refused("verify", file, "--fingerprint", "0" * 20)

    file.write_text(json.dumps(sealed | {"seed": "other"}))
    assert "altered" in refused("verify", file)
    assert "Cannot read" in refused("verify", tmp_path / "absent.json")
