"""Handlers read a request, call a use case and word the answer. Importing them fills the table of actions."""

from bot.chat.handlers import (
    corrections,
    general,
    group,
    imports,
    joining,
    links,
    options,
    participant,
    professor,
    review,
    running,
    schedule,
    staff,
    status,
    student,
    wizard,
)

__all__ = [
    "corrections",
    "general",
    "group",
    "imports",
    "joining",
    "links",
    "options",
    "participant",
    "professor",
    "review",
    "running",
    "schedule",
    "staff",
    "status",
    "student",
    "wizard",
]
