import random

import pytest

from bot.channels.telegram.receiving import joining_parts
from bot.rehearsal.standin import clients


def name(luck):
    return f"{luck.choice(['Aki', 'Bo', 'Cyrus', 'Di'])} {luck.choice(['Ito', 'Abe', 'Nakamura'])}"


def sentence(luck):
    return " ".join(luck.choices(["labs", "open", "on", "Monday", "at", "noon"], k=luck.randint(4, 9))) + "."


TEXTS = {
    "rows": lambda luck: "\n".join(f"{n:05}, {name(luck)}, {luck.randint(10, 40) / 10}" for n in range(500)),
    "cells": lambda luck: "\n".join(f"{n:05}\t{name(luck)}\ts{n:03}@uni.example" for n in range(400)),
    "japanese": lambda luck: "\n".join(f"{n:05}、佐藤 {'花子' * luck.randint(1, 3)}、3.{n % 10}" for n in range(700)),
    "ids-by-line": lambda _: "\n".join(f"S{n:06}" for n in range(1500)),
    "ids-by-comma": lambda luck: "".join(f"S{n:06}{luck.choice([', ', ', ', ' = '])}" for n in range(1500)) + "S999999",
    "ids-by-bare-comma": lambda _: ",".join(f"{n:07}" for n in range(1500)),
    "ids-by-space": lambda _: " ".join(f"{n:07}" for n in range(1500)),
}


@pytest.mark.parametrize("client", ["android", "ios", "desktop"])
@pytest.mark.parametrize("kind", TEXTS)
def test_a_table_or_a_list_comes_back_exactly_wherever_it_was_cut(kind, client):
    for shift in range(12):
        text = f"/{'x' * (shift + 1)} {TEXTS[kind](random.Random(shift))}"
        parts = clients.messages(text, client)
        assert len(parts) > 2
        joined, whole = joining_parts.join(parts), clients.spaced(text, client)
        assert joined == whole or joined.replace("  ", " ") == whole.replace("  ", " ")


@pytest.mark.parametrize("client", ["ios", "desktop"])
@pytest.mark.parametrize("between", [" ", "\n", "\n\n"])
def test_prose_keeps_its_lines_and_paragraphs(client, between):
    luck = random.Random(0)
    text = between.join(sentence(luck) for _ in range(300))
    assert joining_parts.join(clients.messages(text, client)) == text
