"""Command menus, by scope and language."""

from __future__ import annotations

import re
from typing import Any

from bot.rehearsal.standin.calls import bad_request

SCOPES = ("default", "all_private_chats", "all_group_chats", "all_chat_administrators")


class Menus:
    def __init__(self) -> None:
        self._menus: dict[tuple[int | str, str], dict[str, str]] = {}

    def set(self, scope: int | str, language: str, commands: Any) -> None:
        """The scope is a chat's id or one of `SCOPES`. No commands delete the menu."""
        if isinstance(scope, str) and scope not in SCOPES:
            raise bad_request("can't parse BotCommandScope: Unsupported type specified")
        if not re.fullmatch(r"([a-z]{2})?", language):
            raise bad_request("invalid language code specified")
        if len(commands) > 100:
            raise bad_request("BOT_COMMANDS_TOO_MUCH")
        menu = {item.get("command", "").removeprefix("/"): item.get("description", "").strip() for item in commands}
        if not all(re.fullmatch(r"[a-z0-9_]{1,32}", command) for command in menu):
            raise bad_request("BOT_COMMAND_INVALID")
        if not all(1 <= len(description) <= 256 for description in menu.values()):
            raise bad_request("BOT_COMMAND_DESCRIPTION_INVALID")
        self._menus[scope, language] = menu

    def of_scope(self, scope: int | str, language: str) -> dict[str, str]:
        return self._menus.get((scope, language), {})

    def shown(self, chat_id: int, kind_of_chat: str, language: str | None) -> dict[str, str]:
        """The narrowest scope wins, and within it the reader's language."""
        for scope in (chat_id, kind_of_chat, "default"):
            for tag in ((language or "")[:2], ""):
                if menu := self._menus.get((scope, tag)):
                    return menu
        return {}
