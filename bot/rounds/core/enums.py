"""The fixed vocabulary of a round."""

from enum import StrEnum


class Phase(StrEnum):
    DRAFT = "draft"
    OPEN = "open"
    CLOSING = "closing"  # /close_round is confirmed, and what was sent before that is still being handled
    MATCHING = "matching"  # frozen, and waiting for the solver
    REVIEW = "review"
    PUBLISHED = "published"


class Role(StrEnum):
    STUDENT = "student"
    PROFESSOR = "professor"
    COORDINATOR = "coordinator"


class PlacedBy(StrEnum):
    """How a student came by their result."""

    MATCH = "match"
    SILENCE = "silence"  # sent no list
    PIN = "pin"
    REST = "rest"  # /place_rest
    KEPT = "kept"  # did not ask to move in a second round
    LAB_GONE = "lab-gone"
    LATE = "late"  # added after publication
