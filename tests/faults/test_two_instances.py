"""Two `labmatch run` processes behind one address, on one PostgreSQL."""

import itertools
from contextlib import AsyncExitStack, asynccontextmanager

import aiohttp
import pytest
from aiohttp import web

from bot.app.health import site
from bot.channels.telegram.sending.sender import IN_FLIGHT
from tests.campus import RESULT, SAVED, Campus, results
from tests.faults.crowd import open_large_round
from tests.faults.probes import SECRET, receipts, stored_lists, times_noted
from tests.faults.processes import ask, free_port, hand_over, labmatch_run, until

RATE = 30


@asynccontextmanager
async def balancer(ports):
    """Passes each update to the next instance, dead or alive. Yields its own address."""
    turns = itertools.cycle(ports)

    async def forward(request):
        headers = {name: value for name, value in request.headers.items() if name.startswith("X-Telegram")}
        try:
            target = f"http://127.0.0.1:{next(turns)}/"
            async with aiohttp.request("POST", target, data=await request.read(), headers=headers) as response:
                return web.Response(status=response.status)
        except aiohttp.ClientError:
            return web.Response(status=502)

    address = f"127.0.0.1:{free_port()}"
    async with site(address, [web.post("/", forward)]):
        yield f"http://{address}/"


@pytest.mark.parametrize("victim", ["sender", "other"])
async def test_killing_either_in_the_middle_of_the_results_loses_nothing(postgres_url, tmp_path, victim):
    async with Campus.running(postgres_url) as campus, AsyncExitStack() as stack:
        lists = await open_large_round(campus, 90, 4)
        await hand_over(campus)
        ports, instances = [free_port(), free_port()], {}
        settings = {"webhook_url": await stack.enter_async_context(balancer(ports)), "webhook_secret": SECRET}
        for role, port in zip(("sender", "other"), ports, strict=True):
            started = labmatch_run(campus, tmp_path, webhook_listen=port, send_rate=RATE, log_level="DEBUG", **settings)
            instances[role] = await stack.enter_async_context(started)
            await ask(campus.coordinator, "/help")  # by now the first one is the sender

        changed = {number: lists[number][::-1] for number in list(lists)[:12]}
        for number, labs in changed.items():
            campus.students[number].say("/rank " + ", ".join(lists[number]))
            campus.students[number].say("/rank " + ", ".join(labs))
        await until(lambda: all(len(receipts(campus.students[number])) == 2 for number in changed))
        assert all(": rank" in instance.output for instance in instances.values())
        question = await ask(campus.coordinator, "/close_round")
        for _ in instances:
            campus.coordinator.press(question, SAVED)
        campus.telegram.latency = 0.1
        await until(lambda: len(campus.told()) >= 20)
        await instances[victim].kill()
        assert len(campus.told()) < 90
        assert (await ask(campus.coordinator, "/status")).text
        await until(lambda: "Everyone has been told" in campus.coordinator.last.text)

        everyone = [*campus.students.values(), *campus.professors.values()]
        assert all(len({message.text for message in results(person)}) == 1 for person in everyone)
        assert sum(len(results(person)) - 1 for person in everyone) <= (IN_FLIGHT if victim == "sender" else 0)
        assert await stored_lists(campus) == lists | changed
        assert [await times_noted(campus, f"history-{step}") for step in ("closed", "matched", "published")] == [1] * 3
        assert ("Taking over the sending" in instances["other"].output) == (victim == "sender")
        # A slow machine can only make this longer. Two senders would halve it.
        times = [event.at for person in everyone for event in person.events if event.text.startswith(RESULT)]
        assert max(times) - min(times) >= (len(times) - 2 * IN_FLIGHT) / RATE
