"""The headers of groups, supervisors' caps and tracks.

They are kept apart from `header_words`, because `group` or `course` means nothing special in most files.
"""

from __future__ import annotations

import re

from bot.sheets.header_words import word

_GROUP = r"(?:groups?|グループ)"
_SUPERVISOR = r"(?:(?:supervisor|professor|lecturer|advis[eo]r|teacher|staff)s?|(?:指導|担当)?教員)"
_SEATS = r"(?:students|seats|places|size|load|capacity|projects)"
_SEATS_JA = r"(?:受け?入れ?|指導|配属)?"
_MOST = (
    rf"(?:(?:total)?(?:capacity|cap|quota|limit|seats|places)|max(?:imum)?{_SEATS}?|upper(?:quota|limit|bound)"
    rf"|{_SEATS_JA}(?:総?定員数?|上限(?:人数)?|最大(?:人数)?|可能人数)|受け?入れ?人数)"
)
_LEAST = rf"(?:min(?:imum)?{_SEATS}?|lower(?:quota|limit|bound)|{_SEATS_JA}(?:下限|最[低少小])(?:人数)?)"
_TRACK = (
    r"(?:track|programme|program|course|major|stream|pathway|speciali[sz]ation|degree"
    r"|トラック|コース|専攻|プログラム|課程|学科)"
)


def _number_of(owner: str, number: str) -> str:
    return rf"{owner}(?:ごと|別|あたり|当たり|全体)?の?{number}|{number}(?:per|of|for)?{owner}"


_PATTERNS = {
    "group": r"(?:lab|project)?group(?:name|id)?|グループ名?",
    "group_capacity": _number_of(_GROUP, _MOST) + r"|sharedcap(?:acity)?|共通定員",
    "group_minimum": _number_of(_GROUP, _LEAST),
    "supervisor_capacity": _number_of(_SUPERVISOR, _MOST) + rf"|studentsper{_SUPERVISOR}",
    "supervisor_minimum": _number_of(_SUPERVISOR, _LEAST),
    "tracks": rf"tracks|opento|(?:eligible|allowed|accepted|permitted|opento){_TRACK}s?"
    rf"|{_TRACK}s?(?:allowed|accepted|eligibility)|(?:対象|受け?入れ?(?:可能)?|配属可能){_TRACK}",
    "track": rf"(?:students?|study|degree|所属)?{_TRACK}(?:名|code|ofstudy)?",
}
_ROLES = {role: re.compile(pattern) for role, pattern in _PATTERNS.items()}
_REMARK = re.compile(r"[(\[（【].*[)\]）】]")
LIMITS = ("group_capacity", "group_minimum", "supervisor_capacity", "supervisor_minimum")


def rule_role(header: str) -> str:
    """The plain name of the column, such as `group_capacity`; empty for any other header."""
    if len(header) > 120:
        return ""
    texts = (word(header), word(_REMARK.sub("", header)))
    return next((role for text in texts for role, pattern in _ROLES.items() if pattern.fullmatch(text)), "")
