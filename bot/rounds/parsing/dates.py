"""Reads typed times and time zones."""

from __future__ import annotations

import re
from datetime import UTC, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from bot.rounds.core.messages import RefusedError
from bot.texts import Text, When
from bot.texts.names import Directory, normalise_width

_TIME = (
    r"(?P<half>午前|午後)?\s*(?P<hour>\d{1,2})"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d))?|時\s*(?:(?P<fun>\d{1,2})分|(?P<han>半))?|(?=\s*[ap]m))"
    r"\s*(?P<meridiem>[ap]m)?"
)
_DATE = (
    r"(?:(?P<year>\d{4})\s*[-/.年]|令和(?P<reiwa>\d{1,2})年|(?=\d{1,2}\s*月))"
    r"\s*(?P<month>\d{1,2})\s*[-/.月]\s*(?P<day>\d{1,2})(?!\d)\s*日?\s*(?:\(\w+\))?"
)
_MOMENT = re.compile(rf"{_DATE}[\sT,、の]*{_TIME}\s*(?P<offset>Z|[+-]\d\d:?\d\d)?(?:まで)?", re.IGNORECASE)
_REIWA_ZERO = 2018
_LAST_YEAR = 2999


def future_moment(text: str, zone: str, now: datetime) -> datetime:
    try:
        moment = _moment(normalise_width(text), zone, now)
    except (ValueError, OverflowError):
        example = f"{now.astimezone(ZoneInfo(zone)) + timedelta(days=14):%Y-%m-%d} 17:00"
        raise RefusedError(Text("refused-date", text=text[:60], example=example)) from None
    if moment <= now:
        raise RefusedError(Text("refused-past", when=When(moment, zone), now=When(now, zone)))
    return moment


def time_of_day(text: str) -> timedelta:
    """Time since midnight; raises ValueError."""
    match = re.fullmatch(_TIME, normalise_width(text), re.IGNORECASE)
    if not match:
        raise ValueError(text)
    return _since_midnight(match)


def _since_midnight(match: re.Match[str]) -> timedelta:
    hour, minute = int(match["hour"]), int(match["minute"] or match["fun"] or (30 if match["han"] else 0))
    second, half = int(match["second"] or 0), (match["half"] or match["meridiem"] or "").lower()
    if minute > 59 or second > 59 or (hour, minute, second) > ((12, 59, 59) if half else (24, 0, 0)):
        raise ValueError(match[0])
    if hour == 12 and match["half"]:  # 午前12時 and 午後12時 each mean noon to some and midnight to others
        raise ValueError(match[0])
    if half:
        hour = hour % 12 + (12 if half in ("pm", "午後") else 0)
    return timedelta(hours=hour, minutes=minute, seconds=second)


def _moment(text: str, zone_name: str, now: datetime) -> datetime:
    zone, match = ZoneInfo(zone_name), _MOMENT.fullmatch(text)
    if not match or match["offset"]:
        given = datetime.fromisoformat(text)
        if given.tzinfo is None or not 1970 < given.year <= _LAST_YEAR:
            raise ValueError(text)
        return given.astimezone(UTC)
    today, month, day = now.astimezone(zone), int(match["month"]), int(match["day"])
    if match["reiwa"]:
        year = _REIWA_ZERO + int(match["reiwa"])
    else:  # with no year, an earlier month is next year's; an earlier day of this month is a slip
        year = int(match["year"] or today.year + (month < today.month))
    if not 1970 < year <= _LAST_YEAR:
        raise ValueError(text)
    local = datetime(year, month, day, tzinfo=zone) + _since_midnight(match)
    if local.utcoffset() != local.replace(fold=1).utcoffset():
        raise RefusedError(Text("refused-clock-change", text=text, zone=zone_name))
    return local.astimezone(UTC)


@cache
def _zones() -> dict[str, str]:
    """Zone names, and city names that belong to one zone only."""
    names = sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    cities: dict[str, list[str]] = {}
    for name in names:
        cities.setdefault(name.rpartition("/")[2].replace("_", " "), []).append(name)
    unique = {city: found[0] for city, found in cities.items() if len(found) == 1}
    japan = dict.fromkeys(("JST", "Japan", "日本", "東京", "日本時間"), "Asia/Tokyo")
    return {name: name for name in (*names, "UTC")} | unique | japan


def zone_named(text: str) -> str:
    directory = Directory(_zones())
    if found := directory.find(text):
        return _zones()[found]
    guess = directory.suggest(text)
    hint = [Text("did-you-mean", name=_zones()[guess])] if guess else []
    raise RefusedError(Text("refused-zone", text=text[:60]), *hint)
