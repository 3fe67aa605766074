from hypothesis import given, settings
from hypothesis import strategies as st

from bot.channels.telegram.sending.rate_limit import RateLimit

EPSILON = 1e-6


def eagerly(pace, chats, delays=(0,)):
    """Send to these chats in order, each as soon as allowed and then after a delay. Returns the times."""
    now, times = 100.0, []
    for turn, chat in enumerate(chats):
        now += delays[turn % len(delays)]
        if not pace.room(now) or chat in pace.resting(now):
            now = max(now, pace.free_at(), pace.resting(now).get(chat, 0)) + EPSILON
        assert pace.room(now)
        assert chat not in pace.resting(now)
        pace.spend(chat, now)
        times.append(now)
    return times


def most_within(times, seconds):
    return max(sum(start <= other < start + seconds for other in times) for start in times)


@settings(deadline=None, max_examples=60)
@given(st.integers(1, 60), st.lists(st.sampled_from([0, 0, 0, 0.001, 0.02, 0.3, 2]), min_size=1, max_size=70))
def test_no_second_holds_more_than_the_limit_however_the_sender_stumbles(rate, delays):
    assert most_within(eagerly(RateLimit(rate, 1), range(1, 150), delays), 1) <= rate


def test_a_broadcast_uses_nearly_all_of_the_limit():
    times = eagerly(RateLimit(30, 1), range(1, 601))
    assert 600 / 30 / (times[-1] - times[0]) >= 0.97


def test_a_rate_below_one_a_second_is_kept():
    assert most_within(eagerly(RateLimit(0.5, 1), range(1, 20)), 2) == 1


def test_a_chat_gets_a_short_burst_and_then_one_a_second():
    times = eagerly(RateLimit(30, 1), [7] * 40)
    assert times[2] - times[0] < 0.1
    assert most_within(times[10:], 10) <= 11


def test_a_group_gets_at_most_twenty_a_minute():
    assert 15 <= most_within(eagerly(RateLimit(30, 1), [-7] * 80), 60) <= 20


def test_holding_one_chat_leaves_the_others_free():
    pace = RateLimit(30, 1)
    pace.hold(105, chat=7)
    assert pace.resting(104) == {7: 105}
    assert eagerly(pace, [8]) == [100]
    assert not pace.resting(105.1)


def test_after_holding_everyone_there_is_no_burst():
    pace = RateLimit(30, 1)
    pace.hold(105)
    assert [pace.room(now) for now in (104.99, 105.01)] == [0, 1]


def test_only_a_chat_with_several_recent_messages_is_chatty():
    pace = RateLimit(30, 1)
    eagerly(pace, [7, 7, 8])
    assert [pace.is_chatty(7, 100.2), pace.is_chatty(8, 100.2), pace.is_chatty(7, 103)] == [True, False, False]
