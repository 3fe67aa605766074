import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.channels.telegram import callback_data, render
from bot.rehearsal.standin.markup import parse
from bot.rounds.core.messages import Button, Mark, Message, RefusedError
from bot.rounds.messaging.bodies import MessageBody
from bot.texts import Text, catalogue

pieces = st.tuples(st.text("a<>&😀語✅", min_size=1, max_size=6), st.sampled_from([1, 1, 40, 900])).map(
    lambda p: p[0] * p[1]
)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(pieces, min_size=1, max_size=150))
def test_any_message_splits_into_valid_parts_that_lose_nothing(names):
    message = Message([Text("result-lab", lab=name) for name in names], mark=Mark.RESULT)
    parts = [parse(part, "HTML") for part in render.parts(message, catalogue())]
    assert all(render.length(part.text) <= 4096 and len(part.entities) <= 100 for part in parts)
    assert [part.text[0] in "✅🎓" for part in parts] == [True] + [False] * (len(parts) - 1)
    shown = "".join(char for part in parts for char in part.text if char in "<>&😀語✅")
    assert shown == "".join(names).replace("a", "")


def test_a_stored_message_comes_back_the_same():
    message = Message([Text("bullet", item=["<3", 2]), ""], [[Button("x", "list", 3, (1, "add"), True)]], Mark.SAVED)
    assert MessageBody.model_validate(json.loads(json.dumps(MessageBody.of(message).to_json()))).message == message


def test_button_data_reads_back_and_is_bounded():
    assert callback_data.decode(callback_data.encode(Button("", "list", 7, (3, "add")))) == ("list", 7, ["3", "add"])
    with pytest.raises(ValueError, match="too long"):
        callback_data.encode(Button("", "list", 7, ("語" * 20,)))
    with pytest.raises(RefusedError):
        callback_data.decode("1|list|99999999999999999999")
