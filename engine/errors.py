"""The two ways in which the engine refuses. No message quotes a list or a ranking."""

Detail = str | int | tuple[str, ...]


class InvalidInputError(ValueError):
    """The input contradicts itself: an unknown name, a repeat, a negative capacity and the like.

    `code` names the cause and `details` the names and numbers concerned, so that a caller can word it anew.
    """

    def __init__(self, message: str, code: str = "invalid", **details: Detail) -> None:
        super().__init__(message)
        self.code, self.details = code, details


class UnstableError(Exception):
    """An assignment failed the independent check, and must not be published."""
