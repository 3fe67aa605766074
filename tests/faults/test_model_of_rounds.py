"""Two coordinators run two rounds and their second rounds at random, and press old buttons.

Two rules must hold after every step. A command acts on the round that /rounds marks, or asks; its reply names the
round; and a ✅ confirms only what it showed. Nobody is told what is no longer so, and whoever could not be told is
reported. `LABMATCH_TEST_SEEDS` and `LABMATCH_TEST_STEPS` make it run long.
"""

import os
import random
import re
from collections import Counter
from dataclasses import dataclass
from datetime import timedelta

import pytest
from sqlalchemy import select

from bot.db.tables import HistoryEntry, Lab, Round, Student
from tests.campus import LABS, REFUSED, RESULT, SAVED, STUDENTS, labels

SEEDS = range(int(os.environ.get("LABMATCH_TEST_SEEDS", 2)))
STEPS = int(os.environ.get("LABMATCH_TEST_STEPS", 60))
SERIES = ("Masters", "Bachelors")


@dataclass(frozen=True)
class State:
    """One round, as the database has it."""

    phase: str
    deadline: object
    fingerprint: str | None
    history: int
    seats: dict  # by lab
    listed: set  # students with a list
    missing: set  # students with neither a list nor a seat
    labs: dict  # by student: the published seat, or else the one held


def read_states(session):
    states = {}
    for round_ in session.scalars(select(Round).order_by(Round.id)).all():
        labs = {lab.id: lab for lab in session.scalars(select(Lab).where(Lab.round_id == round_.id))}
        students = session.scalars(select(Student).where(Student.round_id == round_.id)).all()
        seats = {s.number: s.lab_id if round_.phase == "published" else s.previous_lab_id for s in students}
        states[round_.name] = State(
            round_.phase,
            round_.deadline,
            round_.fingerprint,
            len(session.scalars(select(HistoryEntry.id).where(HistoryEntry.round_id == round_.id)).all()),
            {lab.name: lab.capacity for lab in labs.values()},
            {s.number for s in students if s.choices},
            {s.number for s in students if not (s.choices or s.pin_id or s.previous_lab_id)},
            {number: key and labs[key].name for number, key in seats.items()},
        )
    return states


def series_of(name):
    return next(series for series in SERIES if name.startswith(series))


class Story:
    def __init__(self, campus, colleague, seed):
        self.campus, self.chance, self.done = campus, random.Random(seed), Counter()
        self.coordinators = (campus.coordinator, colleague)
        self.waiting = []  # confirmations not yet pressed: who, the message, its command and round, and that state
        self.read = {person: len(person.received) for person in (*self.coordinators, *campus.students.values())}
        self.believes = {}  # by series and student: the lab in the last result that they got
        self.states = {}

    async def play(self, steps):
        await self._observe()
        actions = {self.command: 12, self.confirm: 7, self.send_list: 3, self.switch: 2, self.block: 1, self.wait: 1}
        for action in self.chance.choices(list(actions), list(actions.values()), k=steps):
            await action()
            await self._observe()

    # What people do

    async def command(self):
        who = self.chance.choice(self.coordinators)
        marked = await self._marked(who)
        text = self._pick_command(self.states.get(marked))
        reply = await self.campus.say(who, text)
        if "Which round" in reply.text:
            self.done["asked"] += 1
            assert await self._changed() == set()
            marked = self.chance.choice(labels(reply)[:-1])
            reply = await self.campus.press(who, marked, reply)
        self._judge(reply, marked, await self._changed())
        if any(label.startswith(SAVED) for label in labels(reply)):
            self.waiting.append((who, reply, text, marked, self.states[marked]))

    def _pick_command(self, state):
        student, lab = self.chance.choice(list(STUDENTS)), self.chance.choice(list(LABS))
        later = (self.campus.clock.now() + timedelta(days=self.chance.randint(2, 9))).isoformat()
        anywhere = [
            f"/pin {student}, {lab}, agreed",
            f"/withdraw {student}",
            f"/seats {lab}: {self.chance.randint(2, 4)}",
        ]
        by_phase = {
            "open": ["/close_round", "/close_round", "/close_round", f"/deadline {later}", "/remind"],
            "review": ["/publish", "/publish", "/publish", f"/reopen {later}"],
            "published": ["/place_rest", f"/second_round {later}", f"/second_round {later}", "/publish"],
        }
        phase = state.phase if state and self.chance.random() < 0.8 else self.chance.choice(list(by_phase))
        return self.chance.choice([*anywhere, *by_phase[phase]])

    async def confirm(self):
        if not self.waiting:
            return
        who, message, command, name, shown = self.waiting.pop(self.chance.randrange(len(self.waiting)))
        before = self.states[name]
        reply = await self.campus.press(who, SAVED, message)
        self._judge(reply, name, await self._changed())
        if reply.text.startswith(SAVED):
            self.done["confirmed after a change" if before != shown else "confirmed"] += 1
            await self._check_confirmed(message, command, name, shown, before)
        elif not reply.text.startswith(REFUSED):
            self.done["shown again"] += 1
            self.waiting.append((who, reply, command, name, before))

    async def _check_confirmed(self, message, command, name, shown, before):
        assert before.phase == shown.phase
        if command == "/close_round":
            assert (before.deadline, before.missing - shown.missing) == (shown.deadline, set())
        elif command == "/place_rest":
            after = (await self._read())[name].labs
            moves = {number: lab for number, lab in after.items() if lab != before.labs[number]}
            assert moves == dict(re.findall(r"^• (S\d+) .*: (.+)$", message.text, re.MULTILINE))
        elif before.phase != "published":
            assert (command.split()[1] in before.listed) == (command.split()[1] in shown.listed)

    async def send_list(self):
        student = self.chance.choice([each for each in self.campus.students.values() if not each.blocked])
        reply = await self.campus.say(student, "/rank " + "\n".join(self.chance.sample(list(LABS), 2)))
        if "Which round" in reply.text:
            reply = await self.campus.press(student, self.chance.choice(labels(reply)[:-1]), reply)
        changed = await self._changed()
        assert changed == ({reply.text.rpartition("Round: ")[2]} if reply.text.startswith(SAVED) else set())

    async def switch(self):
        who, name = self.chance.choice(self.coordinators), self.chance.choice(list(self.states))
        await self.campus.press(who, name, await self.campus.say(who, "/rounds"))
        assert await self._marked(who) == name

    async def block(self):
        student = self.campus.students[self.chance.choice(["S01", "S02", "S03"])]
        if student.blocked:
            student.unblock()
        elif self.chance.random() < 0.5:
            student.block()
        else:  # Telegram's news of it is lost
            student.blocked = True
        await self.campus.settle()

    async def wait(self):
        await self.campus.go_to(self.campus.clock.now() + timedelta(days=1))

    # The rules

    async def _marked(self, who):
        found = re.search(r"^• (.+?): .*your commands go here", (await self.campus.say(who, "/rounds")).text, re.M)
        return found and found[1]

    async def _read(self):
        return await self.campus.app.database.run(read_states)

    async def _changed(self):
        now = await self._read()
        return {name for name, state in self.states.items() if now[name] != state}

    def _judge(self, reply, name, changed):
        assert changed <= (set() if reply.text.startswith(REFUSED) else {name}), reply.text
        if reply.text.startswith(SAVED):
            self.done["saved"] += 1
            assert series_of(name) in reply.text
            assert name in reply.text or "is open" in reply.text  # a second round's name

    def _truth(self, series):
        """Each student's present lab, once the series has a result. Those who were withdrawn are left out."""
        rounds = [state for name, state in self.states.items() if series_of(name) == series]
        return rounds[-1].labs if rounds[0].phase == "published" else {}

    def _unread(self, person):
        since, self.read[person] = self.read[person], len(person.received)
        return person.received[since:]

    async def _observe(self):
        before = {series: self._truth(series) for series in SERIES} if self.states else {}
        self.states = await self._read()
        reported = "\n".join(message.text for who in self.coordinators for message in self._unread(who))
        for number, student in self.campus.students.items():
            for message in self._unread(student):
                self._check_news(number, message.text)
            for series in SERIES:
                truth, earlier = self._truth(series), before.get(series, {})
                if not student.blocked and number in truth:
                    assert self.believes.get((series, number), "untold") == truth[number]
                elif student.blocked and truth.get(number, "gone") != earlier.get(number, "gone"):
                    self.done["could not be told"] += 1
                    assert re.search(rf"(yourself|could not reach).*{number}", reported, re.DOTALL), reported

    def _check_news(self, number, text):
        if text.startswith(RESULT):
            series = series_of(re.search(r"Round: (.+)", text)[1])
            lab = next((lab for lab in LABS if lab in text.splitlines()[0]), None)
            assert self._truth(series).get(number, "gone") == lab, text
            self.believes[series, number] = lab
        elif text.startswith("⏰"):
            assert any(s.phase == "open" and number in s.missing for name, s in self.states.items() if name in text)


@pytest.mark.parametrize("seed", SEEDS)
async def test_commands_go_where_they_are_meant_and_everyone_knows_the_truth(campus, seed, record_property):
    colleague = campus.telegram.person("Colleague")
    for name in SERIES:
        await campus.open(name=name, orders=["/settings review on"] if name == SERIES[seed % 2] else [])
        await campus.invite(colleague)
        await campus.order("/import choices", b"student_id,choice_1\nS01,Optics\nS02,Optics\nS03,Optics\n")
    story = Story(campus, colleague, seed)
    await story.play(STEPS)
    for student in campus.students.values():
        if student.blocked:
            student.unblock()
    await campus.settle()
    await story.play(0)
    assert story.done["saved"]
    for name, count in story.done.items():
        record_property(name, count)
