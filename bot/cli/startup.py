"""What the commands that use the settings and the database share."""

from __future__ import annotations

import signal
from collections.abc import Callable, Coroutine, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any, TypeVar

from bot.cli.output import refuse
from bot.errors import SetupError, UnavailableError

if TYPE_CHECKING:
    from bot.settings import Settings

T = TypeVar("T")


def as_operator(work: Callable[[Settings], Coroutine[Any, Any, T]]) -> T:
    """Read the settings, set up the log and run `work`. Whatever the operator can fix ends in a short refusal."""
    import asyncio
    import logging

    from bot.runtime import logs

    settings = _settings()
    logs.configure(settings.log_level)
    try:
        return asyncio.run(work(settings))
    except SetupError as error:
        refuse(str(error))
    except UnavailableError as error:
        refuse(f"The database is unavailable ({error}). Check that it is running, and that its disk has room.")
    except Exception as error:  # Python's own traceback would quote the message, which can hold the token
        from bot.db.remedies import remedy_for

        if remedy := remedy_for(error):
            refuse(f"The database cannot be opened. {remedy}")
        logging.getLogger(__name__).exception("labmatch stopped on a fault of its own")
        refuse("labmatch stopped unexpectedly. `labmatch doctor` may say why.")


def _settings() -> Settings:
    from pydantic import ValidationError

    from bot.settings import Settings

    try:
        return Settings()
    except ValidationError as invalid:
        lines = []
        for error in invalid.errors():
            name = "".join(f"LABMATCH_{part}: ".upper() for part in error["loc"][:1])
            lines.append(name + error["msg"].removeprefix("Value error, "))
        refuse(*lines)
    except SetupError as error:
        refuse(str(error))


@contextmanager
def paths_explained() -> Iterator[None]:
    """For work on paths that the operator typed."""
    try:
        yield
    except OSError as error:
        raise SetupError(f"Cannot use {error.filename or 'the file'}: {error.strerror}.") from None


def cancel_on_signal() -> None:
    """Make SIGTERM and Ctrl-C cancel the current task, so that it unwinds."""
    import asyncio

    task = asyncio.current_task()
    assert task is not None
    for stop in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # on Windows, where Ctrl-C works without it
            asyncio.get_running_loop().add_signal_handler(stop, task.cancel)
