import pytest


@pytest.fixture
async def opened(sqlite_campus):
    """An open round that everyone has joined."""
    await sqlite_campus.open()
    return sqlite_campus
