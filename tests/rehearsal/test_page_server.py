"""The page's server, without a browser."""

import asyncio
import socket
from contextlib import asynccontextmanager
from dataclasses import replace

import aiohttp
import pytest
from typer.testing import CliRunner

from bot.cli import app
from bot.rehearsal.department import made_up
from bot.rehearsal.page.director import Director
from bot.rehearsal.page.server import serving


@asynccontextmanager
async def client_of(director):
    async with serving(director, 0) as url, aiohttp.ClientSession(url, headers={"Origin": url[:-1]}) as client:
        yield client


@asynccontextmanager
async def rehearsing(department):
    director = Director("en", department)
    async with asyncio.TaskGroup() as tasks, client_of(director) as client:
        running = tasks.create_task(director.run())
        yield director, client
        running.cancel()


async def test_other_sites_are_refused():
    async with client_of(Director("en")) as client:
        page = await client.get("/")
        assert page.status == 200
        assert "default-src 'none'" in page.headers["Content-Security-Policy"]
        for foreign in (
            {"Host": "rebound.invalid", "Origin": "http://rebound.invalid"},
            {"Origin": "http://127.0.0.1:1"},
            {"Origin": "null"},
            {"Sec-Fetch-Site": "cross-site"},
            {"Sec-Fetch-Site": "same-site"},
        ):
            assert (await client.get("/", headers=foreign)).status == 403
            assert (await client.post("/controls/nothing", headers=foreign)).status == 403
        assert (await client.post("/controls/nothing")).status == 400
        del client.headers["Origin"]
        assert (await client.post("/controls/nothing")).status == 403


async def test_an_uploaded_page_comes_back_only_as_a_download():
    async with rehearsing(made_up(3, 2)) as (director, client), director.stage() as stage:
        message = stage.visitor.upload('a "page".html', b"<script>alert(1)</script>")
        response = await client.get(f"/chats/{stage.visitor.id}/files/{message.id}")
        assert await response.read() == message.file
        assert (response.content_type, response.headers["X-Content-Type-Options"]) == (
            "application/octet-stream",
            "nosniff",
        )
        assert (response.content_disposition.type, response.content_disposition.filename) == (
            "attachment",
            'a "page".html',
        )


@pytest.mark.parametrize(("choices", "submitted"), [({}, {"S002", "S003"}), ({"S003": ["Optics"]}, {"S003"})])
async def test_the_others_send_the_folders_lists_or_else_made_up_ones(choices, submitted):
    async with rehearsing(replace(made_up(3, 2), choices=choices)) as (director, client), director.stage() as stage:
        await stage.command("/open_round")
        assert (await client.post("/controls/everyone")).status == 204
        round_ = await stage.round()
        assert (round_.submitted, round_.ranked) == (submitted, {"Robotics"})
        assert "everyone" not in (await (await client.get("/state")).json())["controls"]


@pytest.mark.parametrize("days", [(2, 4), (4, 2)], ids=["professors first", "students first"])
async def test_the_controls_follow_a_round_with_two_deadlines(days):
    async with rehearsing(made_up(6, 3)) as (director, client), director.stage() as stage:
        for command, day in zip(("faculty_deadline", "deadline"), days, strict=True):
            await stage.command(f"/{command} {stage.telegram.clock.now().year + 2}-01-0{day} 17:00")
        await stage.command("/tally_schedule off")
        await stage.command("/open_round")
        for control in ("everyone", "deadline", "everyone", "deadline"):
            response = await client.post(f"/controls/{control}")
            assert response.status == 204, await response.text()
        round_ = await stage.round()
        assert (round_.phase, len(round_.submitted), len(round_.ranked)) == ("published", 5, 2)


def test_the_command_refuses_with_the_cause(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        for arguments, cause in [
            ([str(tmp_path)], "labs"),
            ([str(tmp_path), "--empty"], "not both"),
            (["--language", "xx"], "xx"),
            (["--port", str(taken.getsockname()[1])], "in use"),
        ]:
            result = CliRunner().invoke(app, ["rehearse", "--no-browser", *arguments])
            assert (result.exit_code, cause in result.stderr) == (1, True), result.output
