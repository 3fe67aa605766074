import copy
import pickle

import pytest
from hypothesis import given

from engine import InvalidInputError, Market, UnstableError, blocking_pairs, solve
from tests.engine.departments import (
    blocks_by_definition,
    every_assignment,
    every_list,
    markets,
    randoms,
    regret,
    seeded,
)


@seeded(200)
@given(markets())
def test_solve_is_stable_and_the_best_stable_assignment_for_every_student(market):
    stable = [each for each in every_assignment(market) if not blocks_by_definition(market, each)]
    found = solve(market)
    assert found in stable
    for student, listed in market.choices.items():
        assert regret(listed, found[student]) == min(regret(listed, other[student]) for other in stable)


def test_students_get_their_way_when_two_assignments_are_stable():
    market = Market({"ana": ["a", "b"], "bo": ["b", "a"]}, {"a": ["bo", "ana"], "b": ["ana", "bo"]}, {"a": 1, "b": 1})
    assert not blocking_pairs(market, {"ana": "b", "bo": "a"})
    assert solve(market) == {"ana": "a", "bo": "b"}


@seeded(100)
@given(markets())
def test_the_checker_finds_exactly_the_blocking_pairs_of_any_assignment(market):
    for assignment in every_assignment(market):
        assert sorted(blocking_pairs(market, assignment)) == sorted(blocks_by_definition(market, assignment))


@seeded(100)
@given(markets())
def test_no_student_gains_by_lying(market):
    honest = solve(market)
    for student, listed in market.choices.items():
        for lie in every_list(market.capacities):
            got = solve(Market({**market.choices, student: lie}, market.rankings, market.capacities))
            assert regret(listed, got[student]) >= regret(listed, honest[student])


@seeded(100)
@given(markets(), randoms)
def test_input_order_decides_nothing(market, rng):
    parts = (market.choices, market.rankings, market.capacities)
    assert solve(Market(*(dict(rng.sample(list(part.items()), len(part))) for part in parts))) == solve(market)


def test_a_long_chain_of_displacements_needs_no_recursion():
    n = 3000
    choices = {f"s{i}": [f"l{i}", f"l{i + 1}"] for i in range(n)} | {"last": ["l0"]}
    rankings = {f"l{i}": [f"s{i - 1}" if i else "last", f"s{min(i, n - 1)}"][: 1 + (i < n)] for i in range(n + 1)}
    found = solve(Market(choices, rankings, dict.fromkeys(rankings, 1)))
    assert found == {f"s{i}": f"l{i + 1}" for i in range(n)} | {"last": "l0"}


@pytest.mark.parametrize(
    ("assignment", "cause"),
    [
        ({"ana": "a", "bo": "a"}, "2 students for 1 seats"),
        ({"bo": "b"}, "did not list"),
        ({"ana": "nowhere"}, "did not list"),
        ({"ana": "b"}, "does not accept"),
        ({"stranger": "a"}, "not in the market"),
    ],
)
def test_the_checker_refuses_an_impossible_assignment(assignment, cause):
    market = Market({"ana": ["a", "b"], "bo": ["a"]}, {"a": ["ana", "bo"], "b": ["bo"]}, {"a": 1, "b": 1})
    with pytest.raises(UnstableError, match=cause):
        blocking_pairs(market, assignment)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"choices": {"ana": ["x"]}}, "'ana' lists an unknown lab, 'x'"),
        ({"choices": {"ana": ["a", "a"]}}, "'ana' lists 'a' more than once"),
        ({"choices": {"ana": "a"}}, "needs a list"),
        ({"choices": {"ana": {"a"}}}, "needs a list"),
        ({"rankings": {"a": ["x"]}}, "'a' lists an unknown student, 'x'"),
        ({"rankings": {"a": ["ana", "ana"]}}, "'a' lists 'ana' more than once"),
        ({"rankings": {"x": []}}, "unknown lab, 'x'"),
        *(({"capacities": {"a": bad}}, "capacity of 'a'") for bad in (-1, 1.5, "1", True, None)),
    ],
)
def test_bad_input_is_named(change, cause):
    with pytest.raises(InvalidInputError, match=cause):
        Market(**{"choices": {"ana": ["a"]}, "rankings": {"a": ["ana"]}, "capacities": {"a": 1}} | change)


@pytest.mark.parametrize(
    "parts",
    [
        ({}, {}, {}),
        ({"ana": ["a"]}, {"a": ["ana"]}, {"a": 0}),
        ({"ana": []}, {"a": ["ana"]}, {"a": 1}),
        ({"ana": ["a"]}, {}, {"a": 1}),
    ],
    ids=["empty", "no seats", "ranks a non-applicant", "ranks nobody"],
)
def test_degenerate_markets_place_nobody(parts):
    market = Market(*parts)
    assert solve(market) == dict.fromkeys(parts[0])
    assert blocking_pairs(market, solve(market)) == []


def test_a_market_is_immutable_and_independent_of_its_arguments():
    parts = ({"ana": ["a"]}, {"a": ["ana"]}, {"a": 1, "b": 1})
    before = copy.deepcopy(parts)
    market = Market(*parts)
    assert solve(market) == {"ana": "a"}
    assert parts == before
    parts[0]["ana"].clear()
    parts[2]["a"] = 0
    assert solve(market) == {"ana": "a"}
    with pytest.raises(TypeError):
        market.capacities["a"] = 2
    with pytest.raises(AttributeError):
        market.choices = {}
    assert pickle.loads(pickle.dumps(market)) == market
    assert "ana" not in repr(market)
