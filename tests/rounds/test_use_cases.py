"""The use cases, called as another channel would call them: with no handler in front to check anything."""

import importlib
import inspect
import pkgutil
from datetime import timedelta

import pytest
from sqlalchemy import select

import bot.rounds
from bot.db.queue_tables import Outgoing
from bot.rounds.core import permissions
from bot.rounds.core.context import Actor, Membership
from bot.rounds.core.enums import Phase, Role
from bot.rounds.core.messages import RefusedError
from bot.rounds.joining import links
from bot.rounds.messaging import accounts
from bot.rounds.messaging.delivery import Route, SendResult, SendStatus
from bot.rounds.messaging.sending import ChannelSender
from bot.rounds.ranking import choices
from bot.rounds.ranking.rankings import Editor
from bot.rounds.wording import WORDING
from bot.sheets import Ranking
from bot.texts import catalogue
from tests.campus import DEADLINE, OPTICS, SATO, heard
from tests.faults.probes import read, stored_lists

# These are parts of other use cases, or show and change nothing that is not the person's own.
UNGUARDED = {"core", "ranking.submissions"}


def public_functions():
    for found in pkgutil.walk_packages(bot.rounds.__path__, "bot.rounds."):
        name = found.name.removeprefix("bot.rounds.")
        if not UNGUARDED & {name, name.partition(".")[0]}:
            for function in vars(importlib.import_module(found.name)).values():
                if inspect.isfunction(function) and function.__module__ == found.name and function.__name__[0] != "_":
                    yield function


def as_person(campus, channel, address, work, sent_at=None):
    def request(session):
        now = campus.clock.now()
        account, where = accounts.get_or_create(session, channel, str(address), "Somebody", "en")
        return work(Actor(session, account, where, campus.app.operator, now, sent_at or now))

    return campus.app.database.run(request)


def test_whatever_acts_for_a_member_checks_them():
    first = {function: next(iter(function.__annotations__.values()), None) for function in public_functions()}
    for_members = [function for function, annotation in first.items() if annotation == "Membership"]
    assert len(for_members) > 50
    assert [function.__qualname__ for function in for_members if not hasattr(function, "permit")] == []


async def test_each_use_case_refuses_every_other_role_and_phase(sqlite_campus):
    await sqlite_campus.open()

    def attempt(actor):
        (real,) = actor.memberships
        tried, round_ = 0, real.round
        for function in filter(lambda function: hasattr(function, "permit"), public_functions()):
            for role in Role:
                for phase in Phase:
                    round_.phase = Phase.OPEN if phase == Phase.CLOSING else phase
                    round_.closing_at = actor.now if phase == Phase.CLOSING else None
                    if role not in function.permit.roles or phase not in function.permit.phases:
                        with pytest.raises(RefusedError):
                            function(Membership(actor.session, round_, actor.now, actor, frozenset([role])))
                        tried += 1
        actor.session.expire(round_)
        return tried

    assert await as_person(sqlite_campus, "telegram", sqlite_campus.coordinator.id, attempt) > 800


async def test_no_list_or_ranking_is_changed_after_the_deadline_or_the_close(sqlite_campus):
    campus = sqlite_campus
    await campus.open()
    await campus.submit({"S01": [OPTICS]})

    def submit_list(actor):
        choices.submit(actor.memberships[0], choices.ChoiceList({3: SATO}, [[3]], None, None, 3, []))

    def submit_ranking(actor):
        (member,) = actor.memberships
        Editor(member, member.labs_led[0], {}, {}, False).submit(Ranking())

    async def both_are_refused(sent_at, key):
        for person, work in ((campus.students["S01"], submit_list), (campus.professors[SATO], submit_ranking)):
            with pytest.raises(RefusedError) as refusal:
                await as_person(campus, "telegram", person.id, work, sent_at)
            assert refusal.value.lines[0].key == key

    await both_are_refused(DEADLINE, "refused-late")
    await campus.close()
    await both_are_refused(DEADLINE - timedelta(days=30), "refused-closed")
    assert await stored_lists(campus) == {"S01": [OPTICS]}


def test_permits_with_the_same_roles_and_phases_are_still_different():
    twin = permissions.Permit(permissions.CHOOSE.roles, permissions.CHOOSE.phases)
    assert (twin == permissions.CHOOSE, twin.shares_lock, permissions.CHOOSE.shares_lock) == (False, False, True)


class Pigeonholes(ChannelSender):
    """A made-up second channel."""

    def __init__(self, database, clock):
        super().__init__(database, clock, Route("pigeonhole", WORDING))
        self.letters = []

    async def step(self):
        for outgoing in await self.exchange(list(self.results), (), 5) if await self.leads() else []:
            words = catalogue(outgoing.language)
            self.letters.append((outgoing.to.address, " ".join(map(words.plain, outgoing.body.lines))))
            self.results.append(SendResult(outgoing, SendStatus.SENT))
        return 0.02


async def test_someone_on_a_second_channel_takes_part_beside_those_on_telegram(campus):
    await campus.open(absent=["S06"])
    address = str(campus.students["S01"].id)  # the same text as a Telegram chat's, and still another person

    def join_and_rank(actor):
        links.join(actor, campus.codes["student", "S06"])
        (member,) = actor.memberships
        choices.submit(member, choices.read(member, SATO))

    await as_person(campus, "pigeonhole", address, join_and_rank)
    await campus.submit({"S01": [OPTICS]})
    campus.coordinator.say("/announce Open day")
    await campus.students["S05"].wait_for(lambda event: "Open day" in event.text)
    assert await read(campus, select(Outgoing.address).where(Outgoing.channel == "pigeonhole")) == [(address,)]

    sender = campus.app.senders["pigeonhole"] = Pigeonholes(campus.app.database, campus.clock)
    sender.start()
    try:
        await campus.close()
    finally:
        await sender.stop()
    (_, announcement), (to, result) = sender.letters
    assert announcement.endswith("Open day")
    assert (to, result.partition(".")[0]) == (address, f"Your lab is {SATO}")
    assert (campus.told()["S01"], len(heard(campus.students["S01"], "Open day"))) == (OPTICS, 1)
    assert "Everyone has been told" in campus.coordinator.last.text
