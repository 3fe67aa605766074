"""The time of day, injected so that tests and rehearsals can move it."""

from datetime import UTC, datetime, timedelta


class Clock:
    """Real time, plus however far it has been moved on."""

    def __init__(self) -> None:
        self._ahead = timedelta()

    def now(self) -> datetime:
        return datetime.now(UTC) + self._ahead

    def advance(self, by: timedelta) -> None:
        self._ahead += by

    def move_to(self, moment: datetime) -> None:
        self.advance(moment - self.now())
