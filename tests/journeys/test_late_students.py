"""Free seats, and students who turn up after the results."""

import json

from sqlalchemy import select

from bot import record
from bot.db.tables import Record
from tests.campus import LATER, OPTICS, SATO, STUDENTS, VISION, results, table
from tests.faults.probes import read


async def verified(campus):
    ((content,),) = await read(campus, select(Record.content))
    return record.verify(json.loads(content))


async def test_a_free_seat_goes_first_to_someone_who_listed_it(sqlite_campus):
    campus = sqlite_campus
    students = {number: STUDENTS[number] for number in ("S01", "S02", "S03")}
    await campus.publish({"S01": [OPTICS], "S02": [OPTICS]}, labs={OPTICS: 1, SATO: 1}, students=students)
    await campus.order(f"/seats {OPTICS} 2")
    await campus.order("/place_rest")
    assert campus.told() == {"S01": OPTICS, "S02": OPTICS, "S03": SATO}


async def test_a_late_student_is_added_placed_and_in_the_record(campus):
    await campus.publish()
    before = campus.told()
    whole = table(["student_id", "name", "gpa"], ["S01", "Renamed", 1.0], ["S07", "Gus", 3.0], ["S08", "Hal", 2.0])
    assert "2 added, 0 changed, 0 removed" in (await campus.order("", whole)).text
    await campus.fetch_codes()
    await campus.join()
    assert "added after the match" in results(campus.students["S07"])[0].text
    for order in (f"/seats {VISION} 4", f"/pin S07, {VISION}, a transfer", "/place_rest"):
        await campus.order(order)
    assert campus.told() == before | {"S07": VISION, "S08": VISION} == await verified(campus)
    assert len(results(campus.students["S01"])) == 1


async def test_only_students_can_be_added_and_only_to_the_latest_round(sqlite_campus):
    campus = sqlite_campus
    await campus.publish({"S01": [OPTICS]})
    assert "late student" in await campus.refused(campus.coordinator, "/import labs\nAcoustics, 3")
    assert "late student" in await campus.refused(
        campus.coordinator, file=table(["student_id", "choice_1"], ["S02", SATO])
    )
    assert "already" in await campus.refused(campus.coordinator, "/import students\nS01, Aki, 2.0")
    await campus.order(f"/second_round {LATER.isoformat()}")
    await campus.order("/import students\nS07, Gus, 3.0")
    await campus.fetch_codes()
    await campus.join()
    await campus.submit({"S07": [SATO]})
    await campus.close()
    assert campus.told()["S07"] == SATO


async def test_someone_withdrawn_by_mistake_can_be_added_again_and_is_still_refused(sqlite_campus):
    campus = sqlite_campus
    await campus.open(labs={OPTICS: 6})
    await campus.do(campus.professors[OPTICS], "/rank refuse: S06")
    await campus.submit()
    await campus.close()
    for order in ("/withdraw S06", "/import students\nS06, Flo, 1.1"):
        await campus.order(order)
    assert "no free seat" in await campus.refused(campus.coordinator, "/place_rest")
    assert (await verified(campus))["S06"] is None
