"""Stopping cleanly."""

import asyncio
import contextlib
import signal


def cancel_on_signal() -> None:
    """Make SIGTERM and Ctrl-C cancel the current task, so that it unwinds."""
    task = asyncio.current_task()
    assert task is not None
    for stop in (signal.SIGTERM, signal.SIGINT):
        with contextlib.suppress(NotImplementedError):  # on Windows, where Ctrl-C works without it
            asyncio.get_running_loop().add_signal_handler(stop, task.cancel)
