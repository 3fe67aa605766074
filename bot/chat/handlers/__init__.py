"""Handlers read a request, call a use case and word the answer. Importing them fills the table of actions.

The order here is the order of /help and of the menus.
"""

# isort: off
from bot.chat.handlers import status, participant, student, professor, joining, wizard, imports, schedule, options
from bot.chat.handlers import running, review, corrections, group, general
# isort: on

__all__ = [
    "corrections",
    "general",
    "group",
    "imports",
    "joining",
    "options",
    "participant",
    "professor",
    "review",
    "running",
    "schedule",
    "status",
    "student",
    "wizard",
]
