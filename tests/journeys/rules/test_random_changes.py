"""A coordinator changes seats, pins, groups and tracks at random, in every phase of a round and of its second round.

Whatever the bot accepts, the round can be matched, every limit holds, and the record proves what people were told.
`LABMATCH_TEST_SEEDS` makes it run long.
"""

import os
import random
from collections import Counter

import pytest
from sqlalchemy import select

from bot.db.tables import Lab, Round, Student
from tests.campus import LATER, REFUSED, SAVED, heard
from tests.journeys.rules.department import ELM, LABS, TRACKS, open_round, verified

NAMES = [lab[0] for lab in LABS]


def order(rng):
    lab, student, seats = rng.choice(NAMES), rng.choice(list(TRACKS)), rng.randint(0, 3)
    group = rng.choice((ELM, "Other"))
    return rng.choice(
        (
            f"/seats {lab} {seats}",
            f"/seats {group} {seats + 1}",
            f"/pin {student}, {lab}, a reason",
            f"/pin {student}, {lab}, a reason",
            f"/unpin {student}",
            f"/whatif {rng.choice((lab, group))} {seats + 1}",
            f"/import labs\nlab, group, group_capacity\n{lab}, {group}, {seats + 1}",
            f"/import labs\nlab, tracks\n{lab}, {rng.choice(('AI', 'Bio:1; *', 'AI+Bio:1', '*'))}",
            f"/import students\nstudent_id, track\n{student}, {rng.choice(('AI', 'Bio'))}",
            "/place_rest",
        )
    )


async def meddle(campus, rng, steps):
    """Returns how many changes were accepted."""
    accepted = 0
    for _ in range(steps):
        reply = await campus.say(campus.coordinator, order(rng))
        if any(button.label.startswith(SAVED) for button in reply.buttons):
            reply = await campus.press(campus.coordinator, SAVED, reply)
        accepted += reply.text.startswith(SAVED)
    return accepted


async def send_lists(campus, rng):
    for student in campus.students.values():
        first, *rest = rng.sample(NAMES, rng.randint(1, 3))
        reply = await campus.say(student, "/rank " + first + "".join(rng.choice((", ", " = ")) + lab for lab in rest))
        assert reply.text.startswith(SAVED) or (reply.text.startswith(REFUSED) and "your track" in reply.text)


def exceeded_limits(session, name):
    round_id = session.scalar(select(Round.id).where(Round.name == name))
    labs = {lab.id: lab for lab in session.scalars(select(Lab).where(Lab.round_id == round_id))}
    limits, used = {}, Counter()
    for student in session.scalars(select(Student).where(Student.round_id == round_id, Student.lab_id.is_not(None))):
        lab = labs[student.lab_id]
        entries = [e for e in lab.tracks if student.track in e[0]] or [e for e in lab.tracks if "*" in e[0]]
        own = {lab.name: lab.capacity, (lab.group,): lab.group_capacity}
        own |= {(lab.name, *names): seats for names, seats in entries}
        limits |= own
        used.update(own.keys())
    return [limit for limit, seats in limits.items() if seats is not None and used[limit] > seats]


@pytest.mark.parametrize("seed", range(int(os.environ.get("LABMATCH_TEST_SEEDS", 2))))
async def test_no_accepted_change_breaks_a_limit_the_match_or_the_record(sqlite_campus, seed):
    campus, rng, accepted = sqlite_campus, random.Random(seed), 0
    labs = [(lab[0], "" if lab[3] and rng.random() < 0.5 else lab[1], *lab[2:]) for lab in LABS]
    settings = ("review on", "ties on", f"method {('smp', 'optimal')[seed % 2]}")
    await open_round(campus, *(f"/settings {each}" for each in settings), labs=labs)
    for name in ("Projects", "Projects (second round)"):
        accepted += await meddle(campus, rng, 6)
        await send_lists(campus, rng)
        accepted += await meddle(campus, rng, 4)
        await campus.close()
        accepted += await meddle(campus, rng, 4)
        await campus.order("/publish")
        accepted += await meddle(campus, rng, 5)
        assert not heard(campus.coordinator, "could not compute")
        assert await campus.app.database.run(exceeded_limits, name) == []
        assert await verified(campus, name) == (2, campus.told())
        await campus.order(f"/second_round {LATER:%Y-%m-%d %H:%M}")
    assert accepted > 5
