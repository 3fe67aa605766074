"""Runs long or risky work in a process of its own, so that it can neither stall nor crash the chats."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import os
import pickle
import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Job:
    """A call to a module-level function. Arguments and result must pickle."""

    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    seconds: float = 600
    megabytes: int | None = None


class WorkerLimitError(Exception):
    """The job ran out of time or memory."""


class Workers:
    def __init__(self, at_once: int = 2) -> None:
        self._places = asyncio.Semaphore(at_once)

    async def run(self, job: Job) -> Any:
        """Return what the job returns, or raise what it raises."""
        async with self._places:
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"),
                stdin=asyncio.subprocess.PIPE,
                stdout=asyncio.subprocess.PIPE,
                stderr=asyncio.subprocess.DEVNULL,
                start_new_session=True,  # Ctrl-C is for the bot, which ends its workers itself
            )
            try:
                output, _ = await asyncio.wait_for(process.communicate(pickle.dumps(job)), job.seconds)
            except TimeoutError:
                output = b""
            finally:
                if process.returncode is None:
                    with contextlib.suppress(ProcessLookupError):
                        process.kill()
                    await process.wait()
        if process.returncode or not output:
            log.warning("%s was stopped with status %s", job.function.__name__, process.returncode)
            raise WorkerLimitError
        result, error = pickle.loads(output)
        if error:
            raise error
        return result


def serve() -> None:
    """The worker's side: one job from standard input, its outcome to standard output."""
    output, sys.stdout = sys.stdout.buffer, sys.stderr
    job: Job = pickle.load(sys.stdin.buffer)
    if sys.platform == "linux":
        import resource

        os.nice(5)
        if job.megabytes:
            resource.setrlimit(resource.RLIMIT_DATA, (job.megabytes << 20, job.megabytes << 20))
    outcome: tuple[Any, Exception | None]
    try:
        outcome = job.function(*job.arguments), None
    except MemoryError:
        outcome = None, WorkerLimitError()
    except Exception as error:
        outcome = None, error
    output.write(pickle.dumps(outcome))
    output.flush()
