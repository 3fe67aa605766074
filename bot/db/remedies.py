"""What the operator can do about the usual mistakes in setting up a database."""

from __future__ import annotations

from bot.db.database import cause_of
from bot.db.postgres_driver import BadOptionError

OTHERWISE = "Check that LABMATCH_DATABASE_URL names a labmatch database."
_DAMAGED = "The file is damaged, or is not a database. `labmatch restore FILE --replace` puts a backup in its place."
_REMEDIES = {
    "SQLITE_NOTADB": _DAMAGED,
    "SQLITE_CORRUPT": _DAMAGED,
    "SQLITE_CANTOPEN": "Run labmatch as the user who owns the file and its folder.",
    "SQLITE_READONLY": "Run labmatch as the user who owns the file and its folder.",
    "3D000": "The server has no database of that name. Create it with `createdb`, or correct LABMATCH_DATABASE_URL.",
    "28P01": "The server refused the password. Correct it in LABMATCH_DATABASE_URL.",
    "28000": "The server refused the user. Check it, sslmode and sslcert in LABMATCH_DATABASE_URL, and pg_hba.conf.",
    "3F000": "The search_path has no schema that exists. Create it, or correct options in LABMATCH_DATABASE_URL.",
    "42501": "The user lacks a privilege. Make it the owner of the database.",
    "22021": "PostgreSQL cannot store one of the texts: it holds a NUL character, or the database is not UTF-8.",
}


def remedy_for(error: Exception) -> str | None:
    """None unless it is one of the usual mistakes."""
    if isinstance(error, BadOptionError):
        return f"LABMATCH_DATABASE_URL: {error.advice}"
    return next((remedy for code, remedy in _REMEDIES.items() if code in cause_of(error)), None)
