"""One request from the bot, how it can be refused, and the trouble a test can put in its way."""

from __future__ import annotations

import json
import time
from dataclasses import dataclass, field
from typing import Any, TypeAlias

Json: TypeAlias = dict[str, Any]


class RefusedError(Exception):
    """An error reply. It is `avoidable` when the bot made a mistake, and not when it met a fact of life."""

    def __init__(self, status: int, description: str, *, avoidable: bool = True, **parameters: int) -> None:
        super().__init__(description)
        self.status, self.description, self.avoidable, self.parameters = status, description, avoidable, parameters

    def as_json(self) -> Json:
        reply: Json = {"ok": False, "error_code": self.status, "description": self.description}
        return reply | ({"parameters": self.parameters} if self.parameters else {})


def bad_request(reason: str, *, avoidable: bool = True) -> RefusedError:
    return RefusedError(400, f"Bad Request: {reason}", avoidable=avoidable)


def too_many(retry_after: int) -> RefusedError:
    return RefusedError(429, f"Too Many Requests: retry after {retry_after}", avoidable=False, retry_after=retry_after)


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes = field(repr=False)


@dataclass
class Call:
    """A request and its outcome. A file download has the method `download`."""

    method: str
    parameters: Json
    at: float = field(default_factory=time.monotonic)
    refusal: RefusedError | None = None

    @property
    def chat_id(self) -> int | None:
        return self.number("chat_id")

    def text(self, name: str) -> str:
        return str(self.parameters.get(name) or "")

    def flag(self, name: str) -> bool:
        return self.text(name).lower() in ("true", "1")

    def number(self, name: str) -> int | None:
        try:
            return int(self.parameters[name])
        except (KeyError, TypeError, ValueError):
            return None

    def structure(self, name: str) -> Any:
        """A list or object, which a form carries as JSON text."""
        value = self.parameters.get(name)
        try:
            return json.loads(value) if isinstance(value, str) else value
        except ValueError:
            raise bad_request(f"can't parse {name} JSON object") from None


@dataclass(frozen=True)
class TooMany:
    """Reply 429."""

    retry_after: int = 1


@dataclass(frozen=True)
class ServerError:
    """Reply 5xx with a proxy's HTML page, not JSON. With `delivered`, the call took effect first."""

    status: int = 502
    delivered: bool = False


@dataclass(frozen=True)
class Hang:
    """Stay silent until the bot gives up or `seconds` pass, then cut the connection."""

    seconds: float = 3600
    delivered: bool = False


@dataclass(frozen=True)
class Drop:
    """Cut the connection at once."""

    delivered: bool = False


Trouble: TypeAlias = TooMany | ServerError | Hang | Drop
