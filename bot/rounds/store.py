"""The only things from the database layer that a messenger may hold: a way to run a use case, and opaque handles."""

from sqlalchemy.orm import Session

from bot.db.database import Database
from bot.db.locks import Lock

__all__ = ["Database", "Lock", "Session"]
