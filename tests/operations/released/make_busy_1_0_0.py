"""Wrote 1.0.0.busy.*: what release 1.0.0 had stored, and what people had on screen, when it stopped on a busy day.

It runs only on that release. In a checkout of commit 402b266: PYTHONPATH=. python <this file>.
Each round has its own made-up people. Never rewrite the files.
"""

import asyncio
import gzip
import json
import re
import tempfile
from datetime import timedelta
from pathlib import Path

from bot.db.backup import back_up

from bot.db.database import async_url
from bot.rounds import inbox
from tests.campus import LABS, OPTICS, SATO, SAVED, START, STUDENTS, VISION, Campus, table

HERE = Path(__file__).parent
TALLY_AT = START + timedelta(hours=6)
EIGHT = STUDENTS | {"S07": ("Gus", 0.9), "S08": ("Hal", 0.8)}


def link_code(message):
    return re.search(r"start=([\w-]+)", message.text)[1]


class Story(Campus):
    async def invite(self, person, command="/add_coordinator"):
        await self.do(person, f"/start {link_code(await self.order(command))}")

    async def class_code(self):
        return link_code(await self.say(self.coordinator, "/invites"))

    async def claim(self, name, number, class_code):
        person = self.telegram.person(name)
        await self.say(person, f"/start {class_code}")
        await self.do(person, number)
        return person


class Day:
    def __init__(self, campus):
        self.campus, self.telegram, self.rounds, self.others = campus, campus.telegram, {}, {}

    async def open(self, name, **draft):
        """Its coordinator is an admin made by link."""
        story = self.rounds[name] = Story(self.telegram, self.campus.database_url)
        story.app = self.campus.app
        await self.campus.invite(story.coordinator, "/add_admin")
        await story.open(name=name, **draft)
        return story

    def person(self, name):
        return self.others.setdefault(name, self.telegram.person(name))

    async def ranking(self):
        story = await self.open("Ranking", orders=["/tally_schedule every 6h"])
        self.others["group"] = self.telegram.group("Class")
        self.others["group"].say(story.coordinator, "/tally_here")
        await story.submit({"S01": [OPTICS, SATO], "S03": [SATO, OPTICS]})
        code = link_code(await story.order("/unlink S03"))
        self.others["old phone"], story.students["S03"] = story.students["S03"], self.telegram.person("New phone")
        await story.do(story.students["S03"], f"/start {code}")
        for person, label in ((story.students["S02"], VISION), (story.professors[OPTICS], "S05")):
            await story.press(person, label, await story.say(person, "/rank"))
        await story.say(story.students["S06"], "/rank")
        await story.upload(story.professors[VISION], table(["student", "rank"], ["S06", 1], ["S04", 2]))
        await story.say(story.coordinator, "/close_round")

    async def handover(self):
        orders = [f"/deadline {START + timedelta(hours=3):%Y-%m-%d %H:%M}", "/faculty_deadline 2027-01-15 17:00"]
        story = await self.open("Handover", orders=orders, absent=[SATO])
        await story.submit({"S01": [OPTICS, VISION], "S02": [OPTICS, VISION], "S03": [OPTICS, VISION]})

    async def previews(self):
        story = await self.open("Previews", students=EIGHT, absent=["S07", "S08", SATO])
        me, both = story.coordinator, story.professors[VISION]
        await story.do(both, f"/start {story.codes['professor', SATO]}")
        await story.upload(both, table(["student", "rank"], ["S04", 1], ["S02", 2]))
        code = await story.class_code()
        self.others["claimant"] = await story.claim("Claimant", "S07", code)
        await story.say(self.person("asked"), f"/start {code}")
        await story.say(me, "/import labs\nRobotics\t3")
        await story.say(me, "/import students\nS09\tIda\t3.9")
        await story.upload(me, table(["student", "choice 1", "choice 2"], ["S01", SATO, OPTICS]), "/import choices")
        await story.upload(me, table(["lab", "student", "rank"], [OPTICS, "S03", 1]), "/import rankings")
        for text in ("/withdraw S06", "/unlink S05", "/claims", "/delete_round", "/announce", "Room 12 at noon"):
            await story.say(me, text)
        await story.say(me, f"/pin S02, {OPTICS}")

    async def published(self):
        story = await self.open("Published")
        await story.submit({number: [OPTICS] for number in STUDENTS})
        story.students["S02"].block()
        await story.close()
        await story.say(story.coordinator, "/place_rest")

    async def reviews(self):
        blank = dict.fromkeys(LABS, "")
        story = await self.open("Demand", labs=blank, orders=["/settings review on", "/settings split demand"])
        await story.submit()
        await story.close()
        await story.press(story.coordinator, "Publish")
        story = await self.open("Rerun", orders=["/settings review on"])
        await story.submit()
        await story.close()
        await story.order("/seats Optics 3")
        await story.say(story.coordinator, "/whatif Optics 4")

    async def second(self):
        story = await self.open("First", labs=LABS | {"Spare": 2}, absent=["S06"])
        await story.invite(self.person("colleague"))
        await story.submit()
        self.others["left behind"] = await story.claim("Left behind", "S06", await story.class_code())
        await story.close()
        await story.order("/second_round 2027-02-01 17:00")

    async def last_moments(self):
        """The parts stop one after another, so that each leaves work undone."""
        closing = await self.open("Closing")
        await closing.submit()
        question = await closing.say(closing.coordinator, "/close_round")
        app, story = self.campus.app, self.rounds["Ranking"]
        await app.sender.stop()
        self.campus.clock.move_to(TALLY_AT + timedelta(minutes=1))
        await app.scheduler.step()
        await app.scheduler.idle()
        await app.scheduler.stop()
        closing.coordinator.press(question, SAVED)
        story.students["S04"].say(f"/rank {VISION}\n{SATO}")
        story.students["S06"].press(story.students["S06"].last, VISION)
        story.professors[SATO].say("/sheet")
        self.rounds["Handover"].professors[SATO].say(f"/start {self.rounds['Handover'].codes['professor', SATO]}")
        await app.listener.catch_up()
        await app._until_none(inbox.waiting)
        await app.dispatcher.idle()
        await app.dispatcher.stop()
        story.students["S05"].say(f"/rank {OPTICS}")
        await app.listener.catch_up()

    def screens(self):
        rounds = {
            name: {
                "coordinator": story.coordinator.id,
                "students": {number: person.id for number, person in story.students.items()},
                "professors": {lab: person.id for lab, person in story.professors.items()},
            }
            for name, story in self.rounds.items()
        }
        return {
            "stopped_at": self.campus.clock.now().isoformat(),
            "next_update": self.telegram.updates.history[-1]["update_id"] + 1,
            "rounds": rounds,
            "others": {name: chat.id for name, chat in self.others.items()},
            "chats": {chat.id: screen(chat) for chat in self.telegram.chats.values()},
            "files": {key: file.decode() for key, file in self.telegram.files.items() if file.startswith(b"student,")},
        }


def screen(chat):
    buttons = {m.id: [[[b.label, b.data] for b in row] for row in m.keyboard] for m in chat.received if m.buttons}
    return {"name": chat.name, "messages": len(chat.messages), "buttons": buttons}


async def play(folder):
    async with Story.running(f"sqlite:///{folder}/labmatch.db") as campus:
        day = Day(campus)
        await day.ranking()
        await day.handover()
        await campus.go_to(TALLY_AT - timedelta(minutes=10))
        for story in (day.previews, day.published, day.reviews, day.second, day.last_moments):
            await story()
    await back_up(async_url(campus.database_url), folder / "backup")
    return day.screens()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        screens = json.dumps(asyncio.run(play(Path(scratch))), ensure_ascii=False)
        (HERE / "1.0.0.busy.backup.gz").write_bytes(gzip.compress(Path(scratch, "backup").read_bytes(), mtime=0))
        (HERE / "1.0.0.busy.screens.json").write_text(screens + "\n", encoding="utf-8")
