"""Which of a professor's labs a ranking is for: one, or a whole group."""

from __future__ import annotations

from collections.abc import Mapping

from bot.db.tables import Lab
from bot.rounds.core import permissions, sharing
from bot.rounds.core.context import Membership
from bot.rounds.core.messages import RefusedError, stale
from bot.rounds.core.permissions import requires
from bot.sheets import Ranking
from bot.texts import Text

Labs = list[Lab]


@requires(permissions.RANK)
def for_editor(member: Membership, lab: Lab, whole_group: bool) -> Labs:
    if not whole_group and not sharing.needs_one_ranking(member, lab):
        return [lab]
    group = sharing.ranked_with(member, lab)
    if whole_group and len(group) == 1:  # it has been split up since
        raise stale()
    return group


@requires(permissions.PROFESSOR)
def rankable(member: Membership) -> list[Labs]:
    """All that this professor can send a ranking for: each shared group, and each lab that may have its own."""
    led, found = member.labs_led, []
    for lab in led:
        group = sharing.ranked_with(member, lab) if len(led) > 1 else [lab]
        found += [group] if len(group) > 1 and lab is group[0] else []
        found += [] if len(group) > 1 and sharing.needs_one_ranking(member, lab) else [[lab]]
    return found


@requires(permissions.RANK)
def assign(member: Membership, given: Mapping[str, Ranking]) -> list[tuple[Labs, Ranking]]:
    """A file's rankings, by lab, with a group together where it is given one ranking or must have one."""
    left, found = dict(given), []
    for labs in rankable(member):
        theirs = [left[lab.name] for lab in labs if lab.name in left]
        same = all(ranking == theirs[0] for ranking in theirs)
        must = len(labs) > 1 and sharing.needs_one_ranking(member, labs[0])
        if must and not same:
            raise RefusedError(Text("refused-one-ranking", group=labs[0].group))
        if theirs and same and (must or len(theirs) == len(labs)):
            found.append((labs, theirs[0]))
            left = {key: ranking for key, ranking in left.items() if all(lab.name != key for lab in labs)}
    return found


@requires(permissions.PROFESSOR)
def by_ranking(member: Membership) -> list[Labs]:
    """Their labs, with a group together if it has one ranking."""
    groups = [group for group in rankable(member) if len(group) > 1 and sharing.has_one_ranking(group)]
    return [*groups, *([lab] for lab in member.labs_led if not any(lab in group for group in groups))]


def name(labs: Labs) -> str:
    """As a file would have it."""
    return labs[0].group if len(labs) > 1 else labs[0].name


def for_group(given: dict[str, Ranking], group: Labs) -> dict[str, Ranking]:
    """A file that was sent for a group reads as a lab's if a lab has the group's name."""
    if group and list(given) == [group[0].group]:
        return dict.fromkeys((lab.name for lab in group), given[group[0].group])
    return given
