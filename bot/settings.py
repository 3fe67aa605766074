"""The operator's settings, from the environment or a `.env` file."""

from __future__ import annotations

import re
from typing import Annotated, Any, Self
from urllib.parse import urlsplit
from zoneinfo import available_timezones

from pydantic import Field, field_validator, model_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="LABMATCH_",
        env_file=".env",
        env_file_encoding="utf-8-sig",
        env_ignore_empty=True,
        extra="ignore",
        str_strip_whitespace=True,
        hide_input_in_errors=True,
    )

    token: str = Field(default="", repr=False)
    database_url: str = Field(default="sqlite:///labmatch.db", repr=False)
    admin_ids: Annotated[list[int], NoDecode] = []
    api_url: str = "https://api.telegram.org"
    send_rate: float = Field(default=30, gt=0, allow_inf_nan=False)
    timezone: str = "UTC"
    webhook_url: str = ""
    webhook_secret: str = Field(default="", repr=False)
    webhook_listen: str = "127.0.0.1:8080"
    health_listen: str = ""
    log_level: str = "INFO"

    @classmethod
    def isolated(cls, **values: Any) -> Self:
        """Settings that owe nothing to the environment or to a `.env` file."""
        defaults = {name: field.default for name, field in cls.model_fields.items()}
        return cls(**{"_env_file": None, **defaults, **values})

    @field_validator("admin_ids", mode="before")
    @classmethod
    def _split_ids(cls, value: object) -> object:
        return re.findall(r"[^\s,;\[\]]+", value) if isinstance(value, str) else value

    @field_validator("api_url", "webhook_url")
    @classmethod
    def _web_address(cls, value: str) -> str:
        parts = urlsplit(value)
        if value and (parts.scheme not in ("http", "https") or not parts.hostname):
            raise ValueError("must be an address that starts with https:// or http://")
        return value

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, value: str) -> str:
        if value != "UTC" and value not in available_timezones():
            raise ValueError(f"{value!r} is not a time zone; use a name such as Asia/Tokyo")
        return value

    @field_validator("webhook_listen", "health_listen")
    @classmethod
    def _listenable(cls, value: str) -> str:
        if value:
            host_and_port(value)
        return value

    @field_validator("log_level")
    @classmethod
    def _known_level(cls, value: str) -> str:
        if value.upper() not in ("DEBUG", "INFO", "WARNING", "ERROR"):
            raise ValueError("must be DEBUG, INFO, WARNING or ERROR")
        return value.upper()

    @model_validator(mode="after")
    def _webhook_has_secret(self) -> Self:
        if self.webhook_url and not re.fullmatch(r"[A-Za-z0-9_-]{1,256}", self.webhook_secret):
            raise ValueError("LABMATCH_WEBHOOK_URL needs LABMATCH_WEBHOOK_SECRET: up to 256 of A-Z, a-z, 0-9, _ and -")
        return self


def host_and_port(address: str) -> tuple[str, int]:
    """Read `host:port`, or a bare port on loopback."""
    host, _, port = address.rpartition(":")
    if not port.isdecimal() or int(port) > 65535:
        raise ValueError("must be host:port, such as 127.0.0.1:8080")
    return host.strip("[]") or "127.0.0.1", int(port)
