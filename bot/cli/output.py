"""How every command refuses."""

from typing import NoReturn

import typer


def refuse(*lines: str) -> NoReturn:
    """Print the cause on standard error and exit with a failure, without a traceback."""
    typer.echo("\n".join(lines), err=True)
    raise typer.Exit(1)
