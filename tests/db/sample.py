"""A small database with the awkward things in it, made without running the bot."""

from datetime import timedelta

from sqlalchemy import delete

from bot.db import id_counters
from bot.db.database import async_url
from bot.db.migrate import migrate
from bot.db.queue_tables import Incoming, Outgoing
from bot.db.tables import Account, Address, Lab, Round, Student
from tests.campus import START
from tests.db.schemas import run

BIG_ID = 2**52 - 1
MOMENT = START + timedelta(microseconds=123456)


def add_round(session, name, **more):
    round_ = Round(name=name, created_at=MOMENT, seed=f"seed of {name}", class_code=name, zone="UTC", **more)
    session.add(round_)
    session.flush()
    return round_.id


async def fill(address):
    """Rounds 1 and 2, the second following the first. Round 3 was deleted."""
    await migrate(async_url(address))
    await run(address, _fill)


def _fill(session):
    session.add(Account(id=BIG_ID, name="学生 🎓 'x' 100%", client_language="ja"))
    session.flush()
    id_counters.raise_to(session.connection(), {"account": BIG_ID})
    session.add(Address(channel="telegram", value=str(BIG_ID), account_id=BIG_ID))
    first = add_round(session, "First")
    add_round(session, "Second", parent_id=first)
    session.execute(delete(Round).where(Round.id == add_round(session, "Deleted")))
    lab = Lab(round_id=first, name="Optics", code="lab", capacity=2, tiers=[[1]])
    session.add(lab)
    session.flush()
    student = {"number": "007", "name": "Unmistakable", "code": "student", "gpa": 0.1 + 0.2, "choices": [lab.id]}
    session.add(Student(round_id=first, account_id=BIG_ID, lab_id=lab.id, **student))
    for key, event in (("handled", None), ("waiting", {"text": "/status"})):
        session.add(Incoming(key=key, sender_id=BIG_ID, sent_at=MOMENT, received_at=MOMENT, event=event))
    outgoing = {"kind": "document", "priority": 1, "body": {"z": 1, "a": None}, "attachment": bytes(range(256))}
    session.add(Outgoing(channel="telegram", address=str(-BIG_ID), round_id=first, queued_at=MOMENT, **outgoing))
