"""A made-up department with rules. With no rankings, grades decide: S01 is best and S06 last."""

import json
import re

from bot import record
from bot.db import standalone
from bot.db.database import async_url
from bot.diagnostics.queries import stored_record
from tests.campus import DEADLINE, table

HEADER = ("lab", "capacity", "professor", "group", "group_capacity", "tracks")
# Elm takes three students over two projects. Vision keeps a seat for AI, and Cells is for Bio alone.
LABS = (
    ("Optics", 2, "Dr Elm", "Elm <lab>", 3, ""),
    ("Lasers", 2, "Dr Elm", "Elm <lab>", "", ""),
    ("Vision", 2, "Dr Oak", "", "", "AI; *:1"),
    ("Cells", 2, "Dr Ash", "", "", "Bio"),
)
TRACKS = {"S01": "Bio", "S02": "Bio", "S03": "Bio", "S04": "AI", "S05": "AI", "S06": ""}
ELM = "Elm <lab>"
STUDENTS_FIRST = "/faculty_deadline 2027-01-17 17:00"


def roster(tracks=TRACKS):
    rows = [(number, f"Name {number}", 4 - at / 100, track) for at, (number, track) in enumerate(tracks.items())]
    return table(("student_id", "name", "gpa", "track"), *rows)


async def draft(campus, *orders, labs=LABS, header=HEADER, tracks=TRACKS):
    await campus.order("/new_round Projects")
    await campus.order("/import labs", table(header, *labs))
    await campus.order("/import students", roster(tracks))
    for order in (f"/deadline {DEADLINE:%Y-%m-%d %H:%M}", "/tally_schedule off", *orders):
        await campus.order(order)
    await campus.fetch_codes()


async def open_round(campus, *orders, labs=LABS, **more):
    """Each professor opens the link of their first lab only."""
    await draft(campus, *orders, labs=labs, **more)
    people = {}
    for name, _, professor, *_ in labs:
        if professor not in people:
            people[professor] = campus.telegram.person(professor)
            people[professor].say(f"/start {campus.codes['professor', name]}")
        campus.professors[name] = people[professor]
    await campus.join()
    await campus.order("/open_round")


async def verified(campus, name="Projects"):
    """The record's version, and the assignment that it proves."""
    stored = await standalone.read(async_url(campus.database_url), lambda connection: stored_record(connection, name))
    content = json.loads(stored.content)
    return content["version"], record.verify(content)


def ids(message):
    return re.findall(r"S\d+(?= Name)", message.text)
