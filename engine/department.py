"""A department and its check, under the import path that programs are offered."""

from engine.inputs import Department, Split
from engine.validation import validate

__all__ = ["Department", "Split", "validate"]
