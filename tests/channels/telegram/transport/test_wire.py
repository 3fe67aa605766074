import pytest
from telegram import InputFile

from bot.channels.telegram.transport.api import make_bot
from bot.channels.telegram.transport.http_client import proxy_for
from bot.rehearsal.standin import Telegram
from bot.settings import Settings


@pytest.mark.parametrize(
    ("address", "proxy"),
    [
        ("https://bots.example", "http://proxy.example:3128"),
        ("https://inside.example", None),
        ("https://127.0.0.1:8081", None),
        ("https://localhost", None),
    ],
)
def test_the_environments_proxy_is_used_except_for_loopback_and_its_own_exceptions(monkeypatch, address, proxy):
    monkeypatch.setenv("https_proxy", "proxy.example:3128")
    monkeypatch.setenv("no_proxy", "inside.example")
    assert proxy_for(address) == proxy


@pytest.mark.parametrize("name", ["佐藤研究室 2027.csv", "R&D; 100%.csv"])
async def test_a_file_keeps_its_name_content_and_caption(name):
    async with Telegram() as telegram:
        reader = telegram.person("Reader")
        reader.say("/start")
        async with make_bot(Settings.isolated(token=telegram.token, api_url=telegram.url)) as bot:
            await bot.send_document(reader.id, InputFile(b"\0\xff\r\n", name), caption="名簿 & 1+1")
    assert (reader.last.file_name, reader.last.file, reader.last.text) == (name, b"\0\xff\r\n", "名簿 & 1+1")
