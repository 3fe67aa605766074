"""Labs that share a professor. Where one is named on every lab of a group, those labs share links and a ranking."""

from __future__ import annotations

from collections.abc import Sequence

from bot.db.tables import Lab
from bot.rounds.core import queries, timetable
from bot.rounds.core.context import RoundContext
from bot.rounds.core.enums import Role
from bot.texts.names import fold


def is_shared(group: Sequence[Lab]) -> bool:
    """Two accounts are two professors, whatever the names say."""
    names, accounts = {fold(lab.professor) for lab in group}, {lab.account_id for lab in group} - {None}
    return len(group) > 1 and len(names) == 1 and "" not in names and len(accounts) <= 1


def shared_groups(labs: Sequence[Lab]) -> dict[str, list[Lab]]:
    """`labs` must be all of a round's."""
    return {name: group for name, group in queries.groups(labs).items() if is_shared(group)}


def together_with(context: RoundContext, lab: Lab) -> list[Lab]:
    """The lab's whole group if that is shared; otherwise the lab alone."""
    group = queries.labs(context, Lab.group == lab.group) if lab.group else []
    return group if is_shared(group) else [lab]


def label(labs: Sequence[Lab]) -> str:
    return f"{labs[0].group} ({', '.join(lab.name for lab in labs)})" if len(labs) > 1 else labs[0].name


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
