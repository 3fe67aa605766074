"""How every command refuses, and prints in an encoding that lacks some of its characters."""

import codecs
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

import typer

_HANDLER = "labmatch-escape"


def refuse(*lines: str) -> NoReturn:
    """Print the cause on standard error and exit with a failure, without a traceback."""
    typer.echo("\n".join(lines), err=True)
    raise typer.Exit(1)


@contextmanager
def escaping() -> Iterator[None]:
    """Write a character that the output cannot hold as an escape, and say so at the end.

    Windows gives redirected output the system's code page. A `?` in its place would make two ids look the same.
    """
    escaped = False

    def escape(error: UnicodeError) -> tuple[str | bytes, int]:
        nonlocal escaped
        escaped = True
        return codecs.backslashreplace_errors(error)

    codecs.register_error(_HANDLER, escape)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and codecs.lookup(stream.encoding).name != "utf-8":
            stream.reconfigure(errors=_HANDLER)
    try:
        yield
    finally:
        if escaped:
            typer.echo(
                f"Characters that {sys.stdout.encoding} lacks were written as escapes, such as \\u7814. "
                "Set PYTHONIOENCODING=utf-8 in the environment to keep them.",
                err=True,
            )
