"""Opens a connection to PostgreSQL, at the address that `postgres_url` has read."""

from __future__ import annotations

import ssl
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from sqlalchemy import URL

_CONNECT_SECONDS, _COMMAND_SECONDS = 10, 120
# Without these the server keeps a vanished machine's locks for two hours.
_KEEPALIVE = {"tcp_keepalives_idle": "10", "tcp_keepalives_interval": "5", "tcp_keepalives_count": "3"}
_FILES = ("sslrootcert", "sslcrl", "sslcert", "sslkey")
_BAD_SETTING = ("42704", "42601", "22023", "55P02")  # SQLSTATEs: unknown, misspelt, out of range, fixed


class BadOptionError(ConnectionError):
    """An option of the address keeps the connection from opening. `advice` names it, and holds no secret.

    To a bot that is running already this is an outage like any other, as when the server's certificate expires.
    """

    def __init__(self, advice: str) -> None:
        super().__init__()
        self.advice = advice


def connect_args(url: URL) -> dict[str, Any]:
    """For an engine whose own URL names nothing but the driver."""
    options = {name: str(value) for name, value in url.query.items()}
    cache = int(options.pop("prepared_statement_cache_size", 100))
    return {"async_creator_fn": partial(_connect, url, options), "prepared_statement_cache_size": cache}


async def _connect(url: URL, given: Mapping[str, str]) -> Any:
    """Try the hosts in turn. The driver's own timeout covers them all, so a silent one would use it up."""
    import asyncpg

    options = dict(given)
    hosts, ports = options.pop("host", url.host or ""), options.pop("port", str(url.port or ""))
    servers = list(zip(hosts.split(","), ports.split(",") if ports else [""] * (hosts.count(",") + 1), strict=True))
    seconds = int(options.pop("connect_timeout", _CONNECT_SECONDS))
    arguments = {"user": url.username, "password": url.password, "database": url.database}
    arguments |= {"servicefile": options.pop("servicefile")} if "servicefile" in options else {}
    if options.get("sslrootcert") == "system":
        options["sslrootcert"] = _system_certificates()
    wishes = [options.get("target_session_attrs")]
    attempts = [
        (wish, *server)
        for wish in (["standby", "any"] if wishes == ["prefer-standby"] else wishes)
        for server in servers
    ]
    failure: Exception = ConnectionError()
    for wish, host, port in attempts:
        try:
            return await asyncpg.connect(
                f"postgresql://?{urlencode(options)}",  # the driver takes certificates and settings in no other way
                host=host or None,
                port=int(port) if port else None,
                target_session_attrs=wish,
                timeout=seconds if seconds > 0 else None,
                command_timeout=_COMMAND_SECONDS,
                server_settings=_KEEPALIVE,
                **arguments,
            )
        except asyncpg.TargetServerAttributeNotMatched:
            failure = BadOptionError("No host is of the kind that target_session_attrs asks for.")
        except (OSError, asyncpg.CannotConnectNowError) as error:
            failure = _explained(error, options)
        except (asyncpg.ClientConfigurationError, asyncpg.PostgresError) as error:
            raise _explained(error, options) from None
    raise failure


def _system_certificates() -> str:
    import certifi

    return ssl.get_default_verify_paths().cafile or certifi.where()


def _explained(error: Exception, options: Mapping[str, str]) -> Exception:
    advice = _advice(error, options)
    return BadOptionError(advice) if advice else error


def _advice(error: Exception, options: Mapping[str, str]) -> str | None:
    files = [name for name in _FILES if name in options]
    if isinstance(error, ssl.SSLCertVerificationError):
        return (
            f"The server's certificate is not accepted: {error.verify_message}. Check sslrootcert and the host's name."
        )
    if isinstance(error, FileNotFoundError | PermissionError | IsADirectoryError | NotADirectoryError):
        return next((f"This user cannot read the file in {n}." for n in files if not _is_readable(options[n])), None)
    if isinstance(error, ssl.SSLError) and not isinstance(error, ssl.SSLEOFError | ssl.SSLZeroReturnError):
        return f"TLS cannot be set up. Check {', '.join(sorted(n for n in {*options, 'sslmode'} if n[:3] == 'ssl'))}."
    if isinstance(error, ConnectionError) and "rejected SSL upgrade" in str(error):
        return "The server offers no TLS, which sslmode asks for. Turn on ssl there."
    if isinstance(error, ValueError):
        if "root certificate" in str(error):
            return "This sslmode needs sslrootcert: the file of the server's certificate authority, or `system`."
        return "The driver refuses sslmode or sslnegotiation, or a PG... variable in the environment."
    if "options" in options and getattr(error, "sqlstate", None) in _BAD_SETTING:
        return "The server refuses a setting in options. Write them as options=-c%20name%3Dvalue."
    return None


def _is_readable(file: str) -> bool:
    try:
        Path(file).open("rb").close()
    except OSError:
        return False
    return True
