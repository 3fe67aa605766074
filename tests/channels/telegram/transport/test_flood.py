import itertools
from datetime import UTC, datetime, timedelta

from hypothesis import given, settings
from hypothesis import strategies as st

from bot.channels.telegram.events import Event, EventKind
from bot.channels.telegram.receiving.flood import MAX_PER_MINUTE, FloodGate
from bot.rounds.messaging.inbox import Arrival

NOW = datetime(2027, 1, 8, tzinfo=UTC)
MINUTE = timedelta(minutes=1)
_keys = itertools.count()


def updates(count, sender=1, kind=EventKind.TEXT):
    return [
        Arrival(str(next(_keys)), sender, None, Event(kind, sender, sender, text="x").to_json()) for _ in range(count)
    ]


def kinds(arrivals):
    return [arrival.event["kind"] for arrival in arrivals]


def test_past_the_limit_there_is_one_refusal_and_then_silence_for_a_minute():
    gate = FloodGate()
    assert kinds(gate.admit(updates(400), NOW)) == [EventKind.TEXT] * MAX_PER_MINUTE + [EventKind.FLOOD]
    assert not gate.admit(updates(5), NOW + MINUTE * 0.99)
    assert kinds(gate.admit(updates(1), NOW + MINUTE)) == [EventKind.TEXT]


def test_a_batch_that_could_not_be_stored_is_judged_the_same_when_it_comes_again():
    gate, batch = FloodGate(), updates(310)
    assert gate.admit(batch, NOW) == gate.admit(batch, NOW + MINUTE / 2)


def test_blocking_and_returning_always_get_through():
    gate = FloodGate()
    gate.admit(updates(400), NOW)
    news = updates(1, kind=EventKind.LEAVE) + updates(1, kind=EventKind.RETURN)
    assert gate.admit(news, NOW) == news


@settings(deadline=None, max_examples=40)
@given(st.lists(st.tuples(st.integers(0, 70), st.integers(0, 250), st.booleans()), max_size=8))
def test_no_minute_admits_more_than_the_limit_and_nobody_is_dropped_unwarned(bursts):
    gate, now, admitted, warned = FloodGate(), NOW, [], None
    for seconds, count, tidies in bursts:
        now += timedelta(seconds=seconds)
        if tidies:
            gate.tidy(now)
        bystander = updates(1, sender=2)
        *passed, last = gate.admit(updates(count) + bystander, now)
        assert [last] == bystander
        admitted += [now] * kinds(passed).count(EventKind.TEXT)
        assert sum(now - at < MINUTE for at in admitted) <= MAX_PER_MINUTE
        if EventKind.FLOOD in kinds(passed):
            assert warned is None or now - warned >= MINUTE
            assert sum(now - at < MINUTE for at in admitted) == MAX_PER_MINUTE
            warned = now
        assert len(passed) == count or now - warned < MINUTE
