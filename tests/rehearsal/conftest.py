import pytest

from bot.rehearsal.standin import Telegram
from tests.rehearsal.test_standin import client_of


@pytest.fixture
async def telegram():
    async with Telegram() as standin:
        yield standin


@pytest.fixture
async def api(telegram):
    async with client_of(telegram) as client:
        yield client
