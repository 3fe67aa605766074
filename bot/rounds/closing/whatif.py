"""Other capacities on the frozen lists: trying them, and adopting them."""

from __future__ import annotations

from bot.rounds.closing import close
from bot.rounds.core import permissions, queries, seats
from bot.rounds.core.context import Membership
from bot.rounds.core.messages import RefusedError
from bot.rounds.core.permissions import requires
from bot.rounds.parsing import arguments
from bot.texts import Text, Value


@requires(permissions.COORDINATOR_CLOSED)
def read_capacities(member: Membership, text: str) -> dict[str, int]:
    """`Robotics 12, Theory 9`, within the bounds that keep a lab's ranking private."""
    wanted = {}
    for name, capacity in arguments.capacities(text, queries.lab_names(member).values()):
        lab = queries.lab_named(member, name)
        if lab.name in wanted:
            raise RefusedError(Text("refused-repeated", name=lab.name))
        seats.require_near_announced(member, lab, capacity)
        wanted[lab.name] = capacity
    return wanted


@requires(permissions.COORDINATOR_CLOSED)
def record_trial(member: Membership, tried: Value) -> None:
    member.add_history(Text("history-whatif", tried=tried))


def describe(capacities: dict[str, int]) -> list[Text]:
    return [Text("labelled", label=lab, value=count) for lab, count in capacities.items()]


@requires(permissions.REVIEW)
def adopt(member: Membership, capacities: dict[str, int]) -> list[Text]:
    labs = [lab for lab in queries.labs(member) if lab.capacity != capacities[lab.name]]
    if not labs:
        return []
    for lab in queries.labs(member):  # what is adopted is the whole set, so a reopening splits none of it again
        lab.capacity, lab.by_split = capacities[lab.name], False
    member.add_history(Text("history-adopted", seats=describe({lab.name: capacities[lab.name] for lab in labs})))
    return close.rerun_if_reviewed(member)
