import logging

import pytest


@pytest.fixture(autouse=True)
def no_faults(caplog):
    """The bot survives its own mistakes, so a journey could pass over one unless the log is checked too."""
    yield
    records = caplog.get_records("call")
    assert not [r.getMessage() for r in records if r.levelno >= logging.ERROR and r.name.startswith("bot")]
