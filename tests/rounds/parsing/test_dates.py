from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rounds.core.messages import RefusedError
from bot.rounds.notices import tallies
from bot.rounds.parsing import dates

NOW = datetime(2026, 12, 20, 3, tzinfo=UTC)


@pytest.mark.parametrize(
    "text",
    [
        "2027-01-15 17:00",
        "2027/1/15 17:00",
        "2027-01-15T17:00:00",
        "2027-01-15T08:00:00Z",
        "2027-01-15T09:00:00+01:00",
        "2027-01-15 5pm",
        "２０２７－０１－１５　１７：００",
        "2027年1月15日(金) 17時",
        "2027年1月15日（金）午後5時00分",
        "令和9年1月15日 17:00まで",
        "1月15日17時",
    ],
)
def test_ways_to_write_one_moment(text):
    assert dates.future_moment(text, "Asia/Tokyo", NOW) == datetime(2027, 1, 15, 8, tzinfo=UTC)


def test_midnight_at_the_end_of_a_day():
    assert dates.future_moment("2027-01-15 24:00", "UTC", NOW) == datetime(2027, 1, 16, tzinfo=UTC)


@pytest.mark.parametrize(
    "text",
    [
        "2027-01-15",
        "1/2/2027 10:00",
        "2027-01-15 24:01",
        "2027-01-15 13pm",
        "1月15日 午後12時",
        "9999-12-31 23:59",
        "12月19日 10時",
    ],
)
def test_what_is_unclear_or_past_is_refused(text):
    with pytest.raises(RefusedError):
        dates.future_moment(text, "Asia/Tokyo", NOW)


@settings(derandomize=True, max_examples=200)
@given(st.text("0123456789-/:TZ+ 年月日時分午前後", max_size=26))
def test_any_text_gives_a_future_moment_or_a_refusal(text):
    try:
        assert dates.future_moment(text, "Europe/Berlin", NOW) > NOW
    except RefusedError as refusal:
        assert refusal.lines


@pytest.mark.parametrize("text", ["Tokyo", "asia/tokyo", "ＪＳＴ", "東京"])
def test_zones_by_city_or_name(text):
    assert dates.zone_named(text) == "Asia/Tokyo"


@pytest.mark.parametrize("start", [datetime(2027, 3, 26, tzinfo=UTC), datetime(2027, 10, 29, tzinfo=UTC)])
@pytest.mark.parametrize("at", ["02:30", "18:00"])
def test_a_daily_tally_fires_once_a_day_across_a_clock_change(start, at):
    moments = [start]
    for _ in range(5):
        moments.append(tallies.next_after(f"daily {at}", "Europe/Berlin", moments[-1], moments[-1]))
    local = [moment.astimezone(ZoneInfo("Europe/Berlin")) for moment in moments[1:]]
    assert [moment.date() for moment in local] == [start.date() + timedelta(days=n) for n in range(5)]
    assert sum(f"{moment:%H:%M}" != at for moment in local) == (start.month == 3 and at == "02:30")


def test_an_interval_keeps_its_rhythm_after_downtime():
    assert tallies.next_after("every 6h", "UTC", NOW + timedelta(hours=20), NOW) == NOW + timedelta(hours=24)
