"""Detects the encoding: by BOM, then by known headers and names, then by guessing."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable

from bot.sheets.header_words import meaning, ordinal
from bot.sheets.problems import Findings

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LEGACY = {
    "cp932": "Shift_JIS",
    "euc_jp": "EUC-JP",
    "euc_jis_2004": "EUC-JP",
    "cp1252": "Windows-1252",
    "cp1251": "Windows-1251",
    "cp1250": "Windows-1250",
}
_SAMPLE = 200_000
_CELL = re.compile(r'[^,;\t\r\n"{}|]+')
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_PUNCTUATION = re.compile(r"[\xa0’–—]|(?<![^\W\d])[‘“”„…«»°€£·•№×§©®]|[‘“”„…«»°€£·•№×§©®](?![^\W\d])")
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")


def decode(content: bytes, encoding: str | None, is_known: Callable[[str], bool], findings: Findings) -> str:
    """`encoding` settles only what the file leaves open, so that one flag suits a folder of mixed files."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    if marked:
        text = _strictly(content, marked, findings)
    elif (utf8 := _attempt(content, "utf-8")) is not None:
        text = utf8
    elif encoding:
        text = _strictly(content, encoding, findings)
    elif _BINARY.search(content[:_SAMPLE].decode("latin-1")):
        findings.refuse(None, "sheet-not-a-table")
    else:
        text = _legacy(content, is_known, findings)
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        findings.refuse(None, "sheet-not-a-table")
    if (lost := text.find("\ufffd")) >= 0:
        findings.refuse(text.count("\n", 0, lost) + 1, "sheet-lost-characters")
    return text


def _unmarked(content: bytes) -> str | None:
    """The encodings that pass for ASCII or UTF-8 but are not."""
    head = content[:4096].rstrip(b"\x00")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 20 and min(even, odd) < max(even, odd) / 3:
        name = "utf-16-be" if even > odd else "utf-16-le"
        text = _attempt(content, name)
        return name if text and not _BINARY.search(text) else None
    return "iso2022_jp_ext" if b"\x1b$B" in content and content.isascii() else None


def _attempt(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except UnicodeError:
        return None


def _strictly(content: bytes, encoding: str, findings: Findings) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        findings.refuse(content.count(b"\n", 0, error.start) + 1, "sheet-wrong-encoding", encoding=encoding)
    except (LookupError, ValueError):
        findings.refuse(None, "sheet-no-such-encoding", encoding=encoding)


def _legacy(content: bytes, is_known: Callable[[str], bool], findings: Findings) -> str:
    sample = b"\n".join(line for line in content.splitlines() if not line.isascii())
    sample = sample[: sample.rfind(b"\n", 0, _SAMPLE)] if len(sample) > _SAMPLE else sample
    lines = sample.splitlines()
    if sum(_attempt(line, "utf-8") is not None for line in lines) * 2 >= len(lines):
        return _strictly(content, "utf-8", findings)  # UTF-8 with lines pasted in from another encoding

    marks, examples = {}, {}
    for encoding in _LEGACY:
        if (text := _attempt(sample, encoding)) is not None:
            cells = [cell for cell in dict.fromkeys(map(str.strip, _CELL.findall(text))) if not cell.isascii()][:500]
            marks[encoding] = (sum(_is_familiar(cell, is_known) for cell in cells), _naturalness(cells, encoding))
            examples[encoding] = cells[0] if cells else ""
    familiar, natural = max(marks.values(), default=(0, 0))
    if not familiar and natural < 0.55:
        findings.refuse(None, "sheet-unknown-encoding")
    encoding = _likeliest(content, [name for name, mark in marks.items() if mark == (familiar, natural)])
    if not familiar:
        findings.note("sheet-note-encoding", encoding=_LEGACY[encoding], example=examples[encoding])
    return _strictly(content, encoding, findings)


def _is_familiar(cell: str, is_known: Callable[[str], bool]) -> bool:
    """Only what the odd bytes themselves spell counts: `GPA` inside garbled text proves nothing."""
    plain = cell.encode("ascii", "replace").decode()
    header = meaning(cell).role and not meaning(plain).role
    return bool(header or (ordinal(cell) and not ordinal(plain)) or is_known(cell))


def _likeliest(content: bytes, encodings: list[str]) -> str:
    rivals = [name for name in encodings if name == encodings[0] or name not in ("euc_jis_2004", "cp1250")]
    if len({_attempt(content, name) for name in rivals}) == 1:
        return rivals[0]
    from charset_normalizer import from_bytes

    best = from_bytes(content, cp_isolation=rivals).best()
    return best.encoding if best and best.encoding in rivals else rivals[0]


def _naturalness(cells: list[str], encoding: str) -> float:
    """From 0 to 1: how much the words look like those of the languages that use this encoding."""
    judge = {"cp1252": _latin, "cp1250": _latin, "cp1251": _cyrillic}.get(encoding, _japanese)
    words = [word for cell in cells for word in _WORD.findall(_PUNCTUATION.sub(" ", cell)) if not word.isascii()]
    return round(sum(map(judge, words)) / len(words), 2) if words else 1


def _well_cased(word: str) -> bool:
    tidy = re.sub(r"^(?:Ma?c|[DL]')(?=[A-Z])", "", word).replace("ß", "")
    return word.isalpha() and (tidy.islower() or tidy.istitle() or tidy.isupper())


def _latin(word: str) -> float:
    if not _well_cased(word) or re.search(r"[^A-Za-z]{4}", word):
        return 0
    return 1 if re.search(r"[A-Za-z]", word) else 0.7 if len(word) == 1 else 0.2


def _cyrillic(word: str) -> float:
    if not _well_cased(word) or not re.fullmatch(r"[А-яЁёІіЇїЄє]+", word):
        return 0
    return 0.6 if len(word) == 1 else 0.9 if word.isupper() else 1


def _japanese(word: str) -> float:
    marks = []
    for char in word:
        if not char.isascii():
            code = char.encode("cp932", "ignore")
            common = b"\x81" < code < b"\x84" or b"\x88" < code < b"\x98\x73"  # signs, kana and the first-level kanji
            marks.append(1 if common else 0.6 if "ｦ" <= char <= "ﾟ" else 0.4 if "一" <= char <= "\ufaff" else 0)
    return sum(marks) / len(marks) * (0.7 if re.search(r"[a-z]", word) else 1)
