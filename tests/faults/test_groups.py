"""Topics, greetings, and groups that refuse."""

import pytest

from tests.campus import REFUSED, SAVED, TALLY, heard, marked
from tests.faults.test_chats import link_group, next_tally

LOST = "can no longer post in the group"


async def link_topic(campus):
    """A forum whose General topic is closed."""
    forum = campus.telegram.group("Year 3", forum=True)
    forum.closed_topics.add(None)
    topic = forum.new_topic()
    forum.say(campus.coordinator, f"/tally_here@{campus.telegram.username}", topic=topic)
    await campus.order("/tally_schedule every 6h")
    return forum, topic


async def test_replies_go_where_they_were_asked_for_and_the_rest_to_the_linked_topic(opened):
    forum, linked = await link_topic(opened)
    other = forum.new_topic()
    await next_tally(opened)
    await opened.order("/announce Open day")
    for text in ("/tally", "/rank"):
        forum.say(opened.students["S01"], text, topic=other)
    await opened.settle()
    posted = [(message.text.split()[0], message.topic) for message in forum.received]
    assert posted == [(SAVED, linked), (TALLY, linked), ("📣", linked), (TALLY, other), (REFUSED, other)]


async def test_a_command_sent_as_a_reply_names_no_topic(opened):
    group = opened.telegram.group("Year 3")
    group.say(opened.coordinator, "/tally_here", reply_to=group.say(opened.students["S01"], "chatter"))
    await opened.order("/tally_schedule every 6h")
    await next_tally(opened)
    assert [(message.text[0], message.topic) for message in group.received] == [(SAVED, None), (TALLY, None)]


@pytest.mark.parametrize("words", ["CHAT_RESTRICTED", "have no write access to the chat", "made-up objection"])
async def test_whatever_a_group_says_the_refused_tally_goes_to_each_student(opened, words):
    group = await link_group(opened)
    await opened.do(opened.students["S02"], "/mute")
    group.refusal = words
    await next_tally(opened)
    assert len(heard(opened.coordinator, LOST)) == 1
    assert [len(marked(student, TALLY)) for student in opened.students.values()] == [1, 0, 1, 1, 1, 1]


async def test_only_the_closing_of_the_linked_topic_unlinks(campus):
    await campus.open()
    student = campus.students["S01"]
    forum, linked = await link_topic(campus)
    forum.say(student, "/tally")
    await next_tally(campus)
    assert (len(marked(forum, TALLY)), heard(campus.coordinator, LOST), marked(student, TALLY)) == (1, [], [])
    forum.closed_topics.add(linked)
    await next_tally(campus)
    assert (len(heard(campus.coordinator, LOST)), len(marked(student, TALLY))) == (1, 1)


async def test_a_link_that_cannot_even_be_confirmed_is_undone(opened):
    forum = opened.telegram.group("Year 3", forum=True)
    forum.closed_topics.add(None)
    forum.say(opened.coordinator, "/tally_here")
    await opened.settle()
    assert LOST in opened.coordinator.last.text


@pytest.mark.parametrize("by_link", [False, True])
async def test_a_group_is_greeted_once(sqlite_campus, by_link):
    group = sqlite_campus.telegram.group("Year 3")
    group.add_bot(sqlite_campus.coordinator, by_link=by_link)
    await sqlite_campus.settle()
    await next_tally(sqlite_campus)
    group.promote_bot(sqlite_campus.coordinator)
    await sqlite_campus.settle()
    (hello,) = group.received
    assert f"/tally_here@{sqlite_campus.telegram.username}" in hello.text


async def test_the_round_hears_once_of_each_new_group(opened):
    group = await link_group(opened)
    group.say(opened.coordinator, "/tally_here")
    await opened.settle()
    for person in (*opened.students.values(), *opened.professors.values()):
        assert len(heard(person, "Year 3")) == 1
    assert not heard(opened.coordinator, "Year 3")
