"""The `labmatch` command. Its modules import heavy libraries where they use them, so that it starts at once."""

import typer

from bot.cli import files, operations, serve, trial
from bot.cli.output import escaping

app = typer.Typer(
    help="Assign students to research labs by stable matching, in Telegram or from files.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for module in (serve, trial, files, operations):
    app.add_typer(module.app)


def main() -> None:
    with escaping():
        app()
