"""A PostgreSQL address, read as psql reads it. Each of its options is honoured, or is harmless, or is refused by name.

Release 1.0.0 read addresses as SQLAlchemy does, so that form works too.
"""

from __future__ import annotations

import re
from urllib.parse import unquote, unquote_plus

from sqlalchemy import URL

from bot.errors import SetupError

DRIVER = "postgresql+asyncpg"
SHAPE = "LABMATCH_DATABASE_URL must look like sqlite:///path or postgresql://user@host/name."

_SSL_MODES = ("disable", "allow", "prefer", "require", "verify-ca", "verify-full")
_TLS_VERSIONS = ("TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3")
_SESSIONS = ("any", "read-write", "read-only", "primary", "standby", "prefer-standby")
# The options that the driver is given, each with its values unless it takes any.
_HONOURED: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("sslrootcert", "sslcert", "sslkey", "sslcrl", "sslpassword", "passfile", "krbsrvname"), ()),
    **dict.fromkeys(("application_name", "options", "service", "servicefile"), ()),
    **dict.fromkeys(("connect_timeout", "prepared_statement_cache_size"), ()),
    **dict.fromkeys(("ssl_min_protocol_version", "ssl_max_protocol_version"), _TLS_VERSIONS),
    "sslmode": _SSL_MODES,
    "sslnegotiation": ("postgres", "direct"),
    "target_session_attrs": _SESSIONS,
    "gsslib": ("gssapi", "sspi"),
}
# The options that the driver lacks, each with the values that ask for no more protection than it gives.
_HARMLESS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count"), ()),
    **dict.fromkeys(("tcp_user_timeout", "timeout", "command_timeout", "load_balance_hosts"), ()),
    **dict.fromkeys(("client_encoding", "sslcompression", "gssdelegation", "max_protocol_version"), ()),
    **dict.fromkeys(("channel_binding", "gssencmode"), ("disable", "prefer")),
    "sslcertmode": ("allow",),
    "sslsni": ("1",),
    "min_protocol_version": ("3.0",),
}
_INSTEAD = {
    "channel_binding": "sslmode=verify-full with sslrootcert also keeps out a server in the middle.",
    "gssencmode": "Encrypt with sslmode instead.",
    "sslcrldir": "Name one file with sslcrl instead.",
}
_ADDRESS = re.compile(r"([^:/]+)://(?:([^:/]*)(?::([^@]*))?@)?([^/?]*)(?:/([^?]*))?(?:\?(.*))?", re.DOTALL)
_NO_USER = re.compile(r"([^:/]+)://()()((?:\[[^]]*\]|[^/?@:]|:\d+(?=[,/?]))*)(?:/([^?@]*))?\?([^@]*=.*)", re.DOTALL)
_HOST = re.compile(r"\[([^]]+)\](?::(.*))?|([^:]*)(?::([^:]*))?")


def is_postgres(address: str) -> bool:
    return bool(re.match(r"postgres(?:ql)?(?:\+\w+)?://", address))


def read_url(address: str) -> URL:
    """One host on the network is the URL's own. Several, or a socket's folder, are its `host` and `port` options."""
    options = _options(address)
    user, password, database = (options.pop(name, None) for name in ("user", "password", "dbname"))
    _modernise(options)
    hosts, ports = _servers(options)
    query = {name: value for name, value in options.items() if _is_honoured(name, value)}
    for name in ("connect_timeout", "prepared_statement_cache_size"):
        if not re.fullmatch(r"-?[0-9]{1,9}", query.get(name, "0")):
            raise _refusal(f"{name} must be a whole number.")
    if len(hosts) == 1 and re.fullmatch(r"[\w.:-]+", hosts[0]):
        return URL.create(DRIVER, user, password, hosts[0], int(ports[0]) if ports[0] else None, database, query)
    servers = {name: ",".join(values) for name, values in (("host", hosts), ("port", ports)) if any(values)}
    return URL.create(DRIVER, user, password, database=database, query=query | servers)


def _options(address: str) -> dict[str, str]:
    """Every part of the address under its option's name. The query overrules the rest."""
    parts = _NO_USER.fullmatch(address) or _ADDRESS.fullmatch(address)  # an @ in an option's value ends no user name
    if parts is None:
        raise SetupError(SHAPE)
    scheme, user, password, servers, database, query = (part or "" for part in parts.groups())
    options = {"user": unquote(user), "password": unquote(password), "dbname": unquote(database)}
    options |= _host_options(servers.split(","))
    decode = unquote_plus if "+" in scheme else unquote  # to SQLAlchemy, but not to psql, a + is a space
    hosts, previous = [], ""
    for pair in filter(None, query.split("&")):
        name, equals, value = map(decode, pair.partition("="))
        if not (equals and re.fullmatch(r"\w+", name)) or (previous.endswith("password") and not _is_option(name)):
            raise _refusal("each option must be name=value. Write @ ? & in a password or a value as %40 %3F %26.")
        options[{"database": "dbname"}.get(name, name)], previous = value, name
        hosts += [value] if name == "host" else []
    if len(hosts) > 1 or (hosts and re.fullmatch(r"[\w.-]+:\d+", hosts[0])):  # host=a:5432&host=b:5433
        options |= {name: value for name, value in _host_options(hosts).items() if value.strip(",")}
    options = {name: value for name, value in options.items() if value}
    return _options(inner) | options if (inner := options.pop("dsn", "")) else options


def _is_option(name: str) -> bool:
    others = ("host", "hostaddr", "port", "user", "dbname", "database", "password", "ssl", "fallback_application_name")
    return name in (*_HONOURED, *_HARMLESS, *others)


def _host_options(servers: list[str]) -> dict[str, str]:
    hosts, ports = [], []
    for server in servers:
        if (found := _HOST.fullmatch(server)) is None:
            raise _refusal("write an IPv6 host in brackets, as in [::1]:5432.")
        hosts.append(unquote(found[1] or found[3]))
        ports.append(found[2] or found[4] or "")
    return {"host": ",".join(hosts), "port": ",".join(ports) if any(ports) else ""}


def _modernise(options: dict[str, str]) -> None:
    """Replace the options that are another way to say something."""
    if ssl := options.pop("ssl", ""):
        options.setdefault("sslmode", "require" if ssl == "true" else ssl)
    if options.pop("requiressl", "").startswith("1"):
        options.setdefault("sslmode", "require")
    if options.pop("direct_tls", ""):
        options.setdefault("sslnegotiation", "direct")
    if name := options.pop("fallback_application_name", ""):
        options.setdefault("application_name", name)
    if "sslmode" in options:
        options["sslmode"] = options["sslmode"].replace("_", "-")
    if options.get("sslrootcert") == "system" and options.setdefault("sslmode", "verify-full") != "verify-full":
        raise _refusal("sslrootcert=system needs sslmode=verify-full.")
    if address := options.pop("hostaddr", ""):
        if options.get("host", address) != address and options.get("sslmode") == "verify-full":
            raise _refusal("hostaddr cannot be used with sslmode=verify-full. Give only the host's name.")
        options["host"] = address


def _servers(options: dict[str, str]) -> tuple[list[str], list[str]]:
    hosts, ports = options.pop("host", "").split(","), options.pop("port", "").split(",")
    if not all(re.fullmatch(r"[0-9]{1,5}", port) and 0 < int(port) < 65536 for port in filter(None, ports)):
        raise _refusal("port must be a number from 1 to 65535.")
    if len(ports) not in (1, len(hosts)):
        raise _refusal("port must be one number, or one for each host.")
    if any("@" in host and not host.startswith("/") for host in hosts):
        raise _refusal("host must be a name, an address or a socket's folder. Write an @ in a password as %40.")
    return hosts, ports * (len(hosts) // len(ports))


def _is_honoured(name: str, value: str) -> bool:
    values = _HONOURED.get(name, _HARMLESS.get(name))
    instead = f" {_INSTEAD[name]}" if name in _INSTEAD else ""
    if values is None:
        raise _refusal(f"labmatch cannot honour the option {name}. Correct it, or remove it.{instead}")
    if values and value not in values:
        raise _refusal(f"labmatch can honour {name} only as one of: {', '.join(values)}.{instead}")
    return name in _HONOURED


def _refusal(words: str) -> SetupError:
    return SetupError(f"LABMATCH_DATABASE_URL: {words}")
