"""Reads a `.env` file as editors and shells save it, and refuses a line that would otherwise be skipped unseen."""

from __future__ import annotations

import codecs
import io
import re
from pathlib import Path

from dotenv.parser import parse_stream

from bot.errors import SetupError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",  # what `>` writes in Windows PowerShell
    codecs.BOM_UTF16_BE: "utf-16",
}
_UNDECODED = "\ufffd"
_CURLY_QUOTES = tuple("“”‘’„«「")


def read(path: Path, prefix: str) -> dict[str, str]:
    """The values that are not empty, of the names with this prefix. They are literal: `$` expands nothing."""
    values = {}
    for binding in parse_stream(io.StringIO(_text(path), newline=None)):
        source, name, value = binding.original.string, (binding.key or "").upper(), binding.value
        blank_lines = source[: len(source) - len(source.lstrip())].count("\n")
        where = f"{path}, line {binding.original.line + blank_lines}"
        if not (binding.error or name) or prefix not in (name or source.upper()):
            continue
        if value is None or not re.fullmatch(rf"{prefix}\w+", name, re.ASCII) or "\n" in value:
            raise SetupError(f"{where}: write it as NAME=value on one line, and close any quotation mark.")
        if _UNDECODED in value:
            raise SetupError(f"{where}: {name} is not UTF-8 text. Save the file as UTF-8.")
        if value.startswith(_CURLY_QUOTES):
            raise SetupError(f"{where}: {name} is in curly quotation marks. Use straight ones, or none.")
        values[name] = "" if re.search(r"=\s+#", source) and value.startswith("#") else value.strip()
    return {name: value for name, value in values.items() if value}


def _text(path: Path) -> str:
    try:
        content = path.read_bytes()
    except (FileNotFoundError, IsADirectoryError):  # a virtual environment is sometimes called .env
        return ""
    except OSError as error:
        raise SetupError(f"Cannot read {path.absolute()}: {error.strerror}.") from None
    encoding = next((encoding for mark, encoding in _MARKS.items() if content.startswith(mark)), "utf-8")
    text = content.decode(encoding, errors="replace")  # a comment may be in any code page
    if "\0" in text:
        raise SetupError(f"{path} is not UTF-8 text. Save it as UTF-8.")
    return re.sub("[\ufeff\u200b\x1a]", "", text)
