import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.channels.telegram.sending.markup import MAX_BYTES, keyboard
from bot.rounds.core.messages import Button, Message
from bot.texts import catalogue

pieces = st.tuples(st.sampled_from("a語😀"), st.sampled_from([1, 10, 50])).map(lambda piece: piece[0] * piece[1])
names = st.lists(pieces, min_size=1, max_size=4).map("".join)


def built(labels):
    rows = [[Button(label, "ranking", 123, (4567, 12, "add", 100_000 + at))] for at, label in enumerate(labels)]
    return [button for (button,) in keyboard(Message(["x"], rows), catalogue()).inline_keyboard]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(names, min_size=1, max_size=55, unique=True))
def test_whatever_the_names_a_keyboard_fits_and_its_labels_differ(labels):
    buttons = built(labels)
    assert sum(len((button.text + button.callback_data).encode()) for button in buttons) <= MAX_BYTES
    assert len({button.text for button in buttons}) == len(labels)


def test_labels_that_fit_are_left_alone():
    labels = [f"第{number}知能情報処理研究室" for number in range(20)]
    assert [button.text for button in built(labels)] == labels


def test_names_that_differ_only_in_the_middle_show_the_middle():
    middles = [f"{letter}{letter}" for letter in "ABCDEFGHIJKLMNOPQRST"]
    buttons = built([f"{'研' * 50}{middle}{'室' * 30}" for middle in middles])
    assert all(middle in button.text for middle, button in zip(middles, buttons, strict=True))


def test_too_many_buttons_are_never_sent():
    with pytest.raises(ValueError, match="too many"):
        built([f"Laboratory number {number}" for number in range(100)])
