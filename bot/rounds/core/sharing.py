"""Labs that share a professor. Where one is named on every lab of a group, those labs share links and a ranking."""

from __future__ import annotations

from collections.abc import Sequence

from bot.db.tables import Lab
from bot.rounds.core import queries, timetable
from bot.rounds.core.context import RoundContext
from bot.rounds.core.enums import Role
from bot.texts.names import fold

_NOBODY = ("", "tba", "tbd", "tbc", "n/a", "none", "unknown", "various", "staff", "未定", "なし", "調整中")


def professor_of(name: str) -> str:
    """The name in a form to compare, or nothing for a stand-in such as `TBA`."""
    return (
        ""
        if fold(name) in _NOBODY or not any(map(str.isalnum, name))
        else " ".join(fold(name).replace(".", " ").split())
    )


def has_one_professor(group: Sequence[Lab]) -> bool:
    names = {professor_of(lab.professor) for lab in group}
    return len(group) > 1 and len(names) == 1 and "" not in names


def is_shared(group: Sequence[Lab]) -> bool:
    """One account leads it all, or none any of it. Two accounts are two professors, whatever the names say."""
    return has_one_professor(group) and len({lab.account_id for lab in group}) == 1


def _group_of(context: RoundContext, lab: Lab) -> list[Lab]:
    return queries.labs(context, Lab.group == lab.group) if lab.group else []


def ranked_with(context: RoundContext, lab: Lab) -> list[Lab]:
    """The lab's whole group if that is shared; otherwise the lab alone."""
    return group if is_shared(group := _group_of(context, lab)) else [lab]


def linked_with(context: RoundContext, lab: Lab) -> list[Lab]:
    """The labs that this one's link joins, or that unlinking it cuts off."""
    group = _group_of(context, lab)
    return [each for each in group if each.account_id == lab.account_id] if has_one_professor(group) else [lab]


def is_supervisors(lab: Lab) -> bool:
    """Its group is a supervisor's cap, and so bears their name."""
    return professor_of(lab.group) == professor_of(lab.professor) != ""


def label(labs: Sequence[Lab]) -> str:
    names = ", ".join(lab.name for lab in labs)
    return names if len(labs) == 1 or is_supervisors(labs[0]) else f"{labs[0].group} ({names})"


def needs_one_ranking(context: RoundContext, lab: Lab) -> bool:
    """When students go first, separate rankings in a capped group would let a tactical list pay."""
    round_ = context.round
    students_first = round_.deadline is not None and timetable.second_side(round_) == Role.PROFESSOR
    return students_first and round_.method == "smp" and lab.group_capacity is not None


def has_one_ranking(group: Sequence[Lab]) -> bool:
    """Sent together, or not at all. Equal rankings that were sent apart do not count, so no guess can be tested."""
    sent = [
        (lab.submitted_at, lab.reader_id if lab.submitted_at else None, lab.tiers or [], lab.refused or [])
        for lab in group
    ]
    return all(each == sent[0] for each in sent)


def copy_ranking(source: Lab, target: Lab) -> None:
    for name in ("tiers", "refused", "submitted_at", "imported", "reader_id"):
        setattr(target, name, getattr(source, name))
