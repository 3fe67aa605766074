"""Faults that more than one layer has to name."""


class SetupError(Exception):
    """Something the operator must fix. The message says what and how, and holds no secret."""


class UnavailableError(Exception):
    """The database cannot be used just now. The same call may succeed later."""
