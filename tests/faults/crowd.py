"""A large made-up round, set up quickly: it is imported through the chat, and its people are linked in the database."""

from sqlalchemy import func, insert, select, update

from bot.channels.telegram.addresses import CHANNEL
from bot.db import id_counters
from bot.db.tables import Account, Address, Lab, Student
from bot.rehearsal.department import made_up
from tests.faults.processes import FAR_DEADLINE


async def open_large_round(campus, students, labs, submitted=True):
    """Returns each student's list. With `submitted` these are in already, and the labs' rankings too."""
    made = made_up(students, labs, seed=students)
    files = made.files()
    await campus.order("/new_round Large")
    await campus.order("/import labs", files["labs"])
    await campus.order("/import students", files["students"])
    for order in (FAR_DEADLINE, "/tally_schedule off", "/open_round"):
        await campus.order(order)
    for student in made.students:
        campus.students[student.id] = person = campus.telegram.person(student.name)
        person.started = True
    campus.professors = {lab.name: campus.telegram.person(lab.professor) for lab in made.labs}
    for person in campus.professors.values():
        person.started = True
    lists = {number: wanted[:13] for number, wanted in made.choices.items()}
    await campus.app.database.run(_link, campus)
    if submitted:
        await campus.app.database.run(_submit, lists, made.rankings, campus.clock.now())
    return lists


def _keys(session):
    return [dict(session.execute(select(*pair)).all()) for pair in ((Student.number, Student.id), (Lab.name, Lab.id))]


def _link(session, campus):
    everyone = [*campus.students.values(), *campus.professors.values()]
    ids = {person: key for key, person in enumerate(everyone, session.scalar(select(func.max(Account.id))) + 1)}
    session.execute(insert(Account), [{"id": ids[p], "name": p.name, "client_language": "en"} for p in everyone])
    session.execute(insert(Address), [{"channel": CHANNEL, "value": str(p.id), "account_id": ids[p]} for p in everyone])
    id_counters.raise_to(session.connection(), {"account": max(ids.values())})
    for table, keys, people in zip((Student, Lab), _keys(session), (campus.students, campus.professors), strict=True):
        session.execute(update(table), [{"id": keys[key], "account_id": ids[person]} for key, person in people.items()])


def _submit(session, lists, rankings, now):
    students, labs = _keys(session)
    choices = [{"id": students[number], "choices": [labs[lab] for lab in lists[number]]} for number in lists]
    tiers = [
        {"id": labs[lab], "tiers": [[students[number] for number in tier] for tier in ranking.tiers]}
        for lab, ranking in rankings.items()
    ]
    for table, rows in ((Student, choices), (Lab, tiers)):
        session.execute(update(table), [row | {"submitted_at": now} for row in rows])
