"""Files that only their owner may read, and that appear whole or not at all."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bot.errors import SetupError


@contextmanager
def private_draft(target: Path) -> Iterator[Path]:
    """An empty file to fill. If the block succeeds it reaches the disk, and then takes the place of `target`."""
    try:
        with tempfile.TemporaryDirectory(prefix=".labmatch-", dir=target.parent) as folder:
            draft = Path(folder, "draft")
            draft.touch(mode=0o600)
            yield draft
            _flush(draft, os.O_RDWR)
            draft.replace(target)
        if os.name == "posix":
            _flush(target.parent, os.O_RDONLY)
    except OSError as error:
        raise SetupError(f"Cannot write {target}: {error.strerror}.") from None


def _flush(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def open_to_others(path: Path) -> bool:
    """Windows has no such modes, and leaves it to the folder's access list."""
    try:
        return os.name == "posix" and bool(path.stat().st_mode & 0o077)
    except FileNotFoundError:
        return False
