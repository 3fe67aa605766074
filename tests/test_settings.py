import os
import re
from pathlib import Path

import pytest
from typer.testing import CliRunner

from bot.cli import app
from bot.errors import SetupError
from bot.settings import Settings, host_and_port

EXAMPLE = Path(__file__).parent.parent / "deploy" / "labmatch.env.example"
PLAIN = "LABMATCH_TOKEN=1:abc\n# 研究室\nLABMATCH_ADMIN_IDS=11,22\nLABMATCH_TIMEZONE=Asia/Tokyo\n"


@pytest.fixture(autouse=True)
def clean_surroundings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("LABMATCH_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("LABMATCH_API_URL", "http://127.0.0.1:9")


def from_file(content):
    Path(".env").write_bytes(content if isinstance(content, bytes) else content.encode())
    return Settings()


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("ADMIN_IDS", "@hush"),
        ("ADMIN_IDS", "5.00E+09"),
        ("ADMIN_IDS", "-100123"),
        ("API_URL", "hush.example"),
        ("API_URL", "http://127.0.0.1:hush"),
        ("DATABASE_URL", "postgresql://me:a@hush@127.0.0.1/labmatch"),
        ("SEND_RATE", "0"),
        ("SEND_RATE", "nan"),
        ("TIMEZONE", "JST"),
        ("WEBHOOK_URL", "ftp://127.0.0.1/hush"),
        ("WEBHOOK_URL", "http://127.0.0.1/hush"),  # with no secret
        ("WEBHOOK_LISTEN", "127.0.0.1"),
        ("HEALTH_LISTEN", "127.0.0.1:70000"),
        ("LOG_LEVEL", "loud"),
    ],
)
def test_a_bad_value_names_its_setting_and_shows_no_secret(name, value):
    result = CliRunner().invoke(app, ["backup", "copy"], env={f"LABMATCH_{name}": value}, catch_exceptions=False)
    assert result.exit_code == 1
    assert result.stderr.startswith(f"LABMATCH_{name}")
    assert "hush" not in result.output


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-32", "cp932")),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("LABMATCH", "export LABMATCH"),
        PLAIN.replace("=", " = ").replace("\n", "  # why\n\n"),
        re.sub("=(.*)", r'="\1"', PLAIN),
        PLAIN.replace("LABMATCH_TOKEN", "labmatch_token"),
        PLAIN.replace("11,22", "[11, 22]"),
        PLAIN.replace("11,22", "１１、２２"),
        "LABMATCH_TOKEN=0:old\nsomething else entirely\nTOKEN=2:other\n" + PLAIN,
        PLAIN + "LABMATCH_SEND_RATE=\nLABMATCH_WEBHOOK_URL= # later\n",
    ],
)
def test_an_env_file_as_people_save_it(content):
    expected = Settings(token="1:abc", admin_ids=[11, 22], timezone="Asia/Tokyo")
    assert from_file(content) == expected


@pytest.mark.parametrize(
    "line",
    [
        b"LABMATCH_DATABASE_URL: sqlite:///hush.db",
        b"LABMATCH_DATABASE_URL",
        b"set LABMATCH_DATABASE_URL=sqlite:///hush.db",
        b'$env:LABMATCH_TOKEN="hush"',
        b'LABMATCH_TOKEN="hush\nLABMATCH_TIMEZONE="',
        "LABMATCH_TOKEN＝hush".encode(),
        "LABMATCH_TOKEN=“hush”".encode(),
        "LABMATCH_DATABASE_URL=sqlite:///研究室/hush.db".encode("cp932"),
    ],
)
def test_a_line_that_would_be_misread_is_refused_by_number(line):
    with pytest.raises(SetupError, match=r"\.env, line 3: ") as refusal:
        from_file(b"# settings\n\n" + line + b"\n")
    assert "hush" not in str(refusal.value)


def test_values_are_literal():
    assert from_file("LABMATCH_DATABASE_URL=sqlite:///a${HOME}#%41.db").database_url == "sqlite:///a${HOME}#%41.db"


def test_the_environment_wins_unless_it_is_empty(monkeypatch):
    monkeypatch.setenv("LABMATCH_TOKEN", "2:def")
    monkeypatch.setenv("LABMATCH_TIMEZONE", "")
    settings = from_file(PLAIN)
    assert (settings.token, settings.timezone) == ("2:def", "Asia/Tokyo")


def test_isolated_settings_read_neither(monkeypatch):
    monkeypatch.setenv("LABMATCH_TIMEZONE", "Asia/Tokyo")
    Path(".env").write_text("LABMATCH_TOKEN: broken")
    settings = Settings.isolated()
    assert (settings.token, settings.timezone) == ("", "UTC")


def test_secrets_stay_out_of_a_repr():
    assert "hush" not in repr(Settings(token="1:hush", database_url="postgresql://a:hush@b/c", webhook_secret="hush"))


def test_addresses_to_listen_on():
    found = [host_and_port(address) for address in ("8080", "0.0.0.0:80", "[::1]:443")]
    assert found == [("127.0.0.1", 8080), ("0.0.0.0", 80), ("::1", 443)]


def test_the_example_file_names_every_setting_with_a_valid_value():
    filled_in = re.sub(r"(?m)^#(?=LABMATCH_)", "", EXAMPLE.read_text())
    assert set(re.findall(r"(?m)^LABMATCH_(\w+)=", filled_in)) == {name.upper() for name in Settings.model_fields}
    assert from_file(filled_in + "LABMATCH_WEBHOOK_SECRET=chosen\n").webhook_url.startswith("https://")
