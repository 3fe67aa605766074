"""On Windows, output that goes to a file or a pipe is in the system's code page."""

import json
import os
import subprocess
import sys

import pytest

LAB, STUDENT = "佐藤研究室", "Łé1"


@pytest.fixture
def labmatch(tmp_path):
    (folder := tmp_path / "春").mkdir()
    files = {"labs": f"lab,capacity\n{LAB},1", "students": f"id\n{STUDENT}", "choices": f"id,choice_1\n{STUDENT},{LAB}"}
    for name, content in files.items():
        (folder / f"{name}.csv").write_text(content, encoding="utf-8")

    def run(encoding, *arguments):
        environment = {name: value for name, value in os.environ.items() if not name.startswith("LABMATCH_")}
        environment |= {"PYTHONIOENCODING": encoding, "LABMATCH_API_URL": "http://127.0.0.1:9"}
        environment["LABMATCH_DATABASE_URL"] = "sqlite:///春/labmatch.db"
        command = [sys.executable, "-c", "from bot.cli import main; main()", *arguments]
        done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True)
        assert b"Traceback" not in done.stderr, done.stderr
        return done.returncode, done.stdout.decode(encoding), done.stderr.decode(encoding)

    return run


def written(text, encoding):
    return text.encode(encoding, "backslashreplace").decode(encoding)


@pytest.mark.parametrize("encoding", ["cp1252", "cp932", "cp437"])
def test_what_the_code_page_lacks_is_escaped_and_that_is_said(labmatch, encoding):
    status, out, err = labmatch(encoding, "match", "春")
    assert (status, written(LAB, encoding) in out, written(STUDENT, encoding) in out) == (0, True, True)
    assert "PYTHONIOENCODING=utf-8" in err


def test_json_and_utf_8_lose_nothing(labmatch):
    _, out, err = labmatch("cp437", "match", "春", "--json")
    assert (json.loads(out)["assignment"], "escapes" in err) == ({STUDENT: LAB}, False)
    _, out, err = labmatch("utf-8", "match", "春")
    assert (LAB in out, "escapes" in err) == (True, False)


@pytest.mark.parametrize(
    ("command", "status", "words"),
    [("demo", 0, "🎓"), ("doctor", 1, "春"), ("verify 春.json", 1, "春"), ("--help", 0, "match")],
)
def test_the_other_commands_print_too(labmatch, command, status, words):
    done, out, err = labmatch("cp1252", *command.split())
    assert (done, written(words, "cp1252") in out + err) == (status, True)
