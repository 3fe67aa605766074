"""Logs that hold no token, code, list, ranking or grade.

Libraries print addresses and message text, and an exception's message can quote any value. So libraries are
heard only by name and level, and a traceback shows where it happened but not what it said.
"""

import logging
import traceback


class DiscreetFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        ours = record.name.partition(".")[0] == "bot"
        words = record.getMessage() if ours else f"(text withheld) at {record.module}:{record.lineno}"
        lines = [f"{self.formatTime(record)} {record.levelname} {record.name}: {words}"]
        error = record.exc_info[1] if record.exc_info else None
        seen: set[int] = set()
        while error is not None and id(error) not in seen:
            seen.add(id(error))
            lines.append(f"  {type(error).__module__}.{type(error).__qualname__}")
            frames = traceback.extract_tb(error.__traceback__)
            lines += [f"    {frame.filename}:{frame.lineno} in {frame.name}" for frame in frames]
            error = error.__cause__ or error.__context__
        return "\n".join(lines)


def configure(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    logging.getLogger("bot").setLevel(level)
