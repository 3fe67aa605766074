"""The cheapest way to seat students within nested limits: a minimum-cost flow that grows a student at a time."""

from __future__ import annotations

from collections.abc import Mapping
from heapq import heapify, heappop, heappush
from itertools import pairwise

from engine.limits import TOP, Limits


class Flow:
    """Successive shortest paths on a graph whose nodes are the limits, a place for the unseated, and the sink.

    Students are not nodes. An edge between two limits stands for the seated student who can move from one to the
    other most cheaply, so a search costs the same however many students a lab holds. Other edges take a seat in the
    limit above, or give one back to a limit below.
    """

    def __init__(self, limits: Limits, pins: Mapping[str, str], reward: int = 0) -> None:
        """`reward` is what each seat filled toward a minimum takes off the cost."""
        self._limits, self._reward = limits, reward
        self._outside, self._sink = len(limits.all), len(limits.all) + 1
        self._parents = [self._sink if parent == TOP else parent for parent in limits.parents] + [self._sink] * 2
        self._room = limits.free(pins)
        self._owed = [minimum - used for minimum, used in zip(limits.minimums, limits.used(pins), strict=True)]
        self._loads = [0] * self._outside
        self._edges: list[dict[int, int]] = [{} for _ in self._parents]
        self._edges[self._outside][self._sink] = 0
        self._movers: list[dict[int, list[tuple[int, int]]]] = [{} for _ in self._parents]
        # A lower bound on the cost from each node to the sink, which no edge undercuts: the search's potentials.
        self._prices = [0] * len(self._parents)
        for node in range(self._outside):
            self._change_load(node, 0)
            self._prices[node] = self._prices[self._parents[node]] - reward * (self._owed[node] > 0)
        # By application, in the order of arrival.
        self._students: list[str] = []
        self._costs: list[dict[int, int]] = []
        self._places: list[int] = []

    def add(self, student: str, costs: Mapping[str, int], unseated: int) -> str | None:
        """Add a student with the cost of each lab, and of none. Returns whoever is now left out, for good."""
        options = {self._limits.over(student, lab)[0]: cost for lab, cost in costs.items()}
        options[self._outside] = unseated
        path = self._cheapest_path(options)
        moves = [(len(self._places), path[0])]
        self._students.append(student)
        self._costs.append(options)
        self._places.append(self._outside)
        for source, target in pairwise(path):
            if source == self._outside:
                break
            if self._parents[source] == target:
                self._change_load(source, 1)
            elif self._parents[target] == source:
                self._change_load(target, -1)
            else:
                moves.append((self._movers[source][target][0][1], target))
        for application, target in moves:
            self._move(application, target)
        return self._students[moves[-1][0]] if moves[-1][1] == self._outside else None

    def seated(self) -> dict[str, str]:
        placed = zip(self._students, self._places, strict=True)
        return {student: self._limits.all[node].name for student, node in placed if node != self._outside}

    def _cheapest_path(self, options: dict[int, int]) -> list[int]:
        """Dijkstra's search from a newcomer's options to the sink. It raises the prices of the nodes that it passes."""
        prices, edges, sink = self._prices, self._edges, self._sink
        bound = options[self._outside]  # no path worth following costs more than leaving the newcomer out
        costs = [bound + 2 * self._reward + 1] * len(prices)  # no price is below two rewards
        for node, cost in options.items():
            costs[node] = cost
        queue = [(cost + prices[node], node) for node, cost in options.items()]
        heapify(queue)
        before: dict[int, int] = {}
        passed: set[int] = set()
        while (node := heappop(queue)[1]) != sink:
            if node in passed:
                continue
            passed.add(node)
            so_far = costs[node]
            for target, cost in edges[node].items():
                if (cost := cost + so_far) < costs[target]:
                    costs[target] = cost
                    if (estimate := cost + prices[target]) <= bound:
                        before[target] = node
                        heappush(queue, (estimate, target))
                        if sink in edges[target]:
                            bound = min(bound, cost + edges[target][sink])
        for node in passed:
            prices[node] = costs[sink] - costs[node]
        path = [sink]
        while path[-1] in before:
            path.append(before[path[-1]])
        return path[::-1]

    def _change_load(self, node: int, change: int) -> None:
        self._loads[node] = load = self._loads[node] + change
        parent = self._parents[node]
        self._edges[node].pop(parent, None)
        self._edges[parent].pop(node, None)
        if load < self._room[node]:
            self._edges[node][parent] = -self._reward * (load < self._owed[node])
        if load:
            self._edges[parent][node] = self._reward * (load <= self._owed[node])

    def _move(self, application: int, target: int) -> None:
        places, options = self._places, self._costs[application]
        source, places[application] = places[application], target
        if source != self._outside:
            edges, movers = self._edges[source], self._movers[source]
            for other in options:
                if other != source and (heap := movers[other])[0][1] == application:
                    while heap and places[heap[0][1]] != source:
                        heappop(heap)
                    if heap:
                        edges[other] = heap[0][0]
                    else:
                        del edges[other]
        if target != self._outside:
            edges, movers, paid = self._edges[target], self._movers[target], options[target]
            for other, cost in options.items():
                if other != target:
                    heappush(heap := movers.setdefault(other, []), (cost - paid, application))
                    edges[other] = heap[0][0]
