"""The `labmatch` command. Its modules import heavy libraries where they use them, so that it starts at once."""

import typer

from bot.cli import from_files, maintenance, rehearse, run
from bot.cli.output import escaping

app = typer.Typer(
    help="Assign students to research labs by stable matching, in Telegram or from files.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for module in (run, rehearse, from_files, maintenance):
    app.add_typer(module.app)


def main() -> None:
    with escaping():
        app()
