"""Handlers read a request, call a use case and word the answer. Importing them fills the table of actions."""

from bot.channels.telegram.handlers import (
    coordinator,
    corrections,
    general,
    group,
    imports,
    joining,
    links,
    participant,
    professor,
    review,
    schedule,
    settings,
    staff,
    status,
    student,
    wizard,
)

__all__ = [
    "coordinator",
    "corrections",
    "general",
    "group",
    "imports",
    "joining",
    "links",
    "participant",
    "professor",
    "review",
    "schedule",
    "settings",
    "staff",
    "status",
    "student",
    "wizard",
]
