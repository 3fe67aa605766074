"""The two ways in which the engine refuses. No message quotes a list or a ranking."""


class InvalidInputError(ValueError):
    """The input contradicts itself: an unknown name, a repeat, a negative capacity and the like."""


class UnstableError(Exception):
    """An assignment failed the independent check, and must not be published."""
