import pytest

from bot.sheets import Directory, Roster, fold


def test_fold():
    assert fold("  ＯＰＴＩＣＳ　（Ｂ）\u200b ") == "optics (b)"


@pytest.mark.parametrize(
    ("text", "lab"),
    [
        ("ai", "ai"),
        ("Ai", None),
        ("ｕｎｉｔ７", "Unit 7"),
        ("Ada’s", "Ada's"),
        ("1 01", None),
        ("101.0", "101"),
        ("", None),
    ],
)
def test_a_lab_is_found_only_when_one_fits(text, lab):
    assert Directory(["AI", "ai", "Unit 7", "Ada's", "101"]).find(text) == lab


@pytest.mark.parametrize(
    ("text", "student"),
    [
        ("ｋ９", "K9"),
        ("71.0", "0071"),
        ("5", None),
        ("05", "05"),
        ("見本花子", "K9"),
        ("Twin", None),
        ("", None),
        ("7 1", None),
    ],
)
def test_a_student_is_found_only_when_one_fits(text, student):
    assert Roster({"K9": "見本　花子", "0071": "", "05": "Twin", "005": "twin"}).find(text) == student


def test_suggestions():
    labs, roster = Directory(["Optics", "Fluid Dynamics"]), Roster({"0071": "Ada Mock"})
    assert [labs.suggest(text) for text in ("optcis", "fluid", "zzz")] == ["Optics", "Fluid Dynamics", None]
    assert [roster.suggest(text) for text in ("0017", "Ada Mok", "zzz")] == ["0071", "0071", None]
