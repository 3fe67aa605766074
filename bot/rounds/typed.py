"""Reads lists and rankings typed in chat. Anything unclear is refused, never guessed."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping

from bot.rounds.messages import RefusedError, shortened
from bot.rounds.people import label, unknown
from bot.sheets import Ranking
from bot.sheets.names import Directory, Roster
from bot.texts import Text

Find = Callable[[str], str | None]

_BETWEEN = "[,;>、，；＞→]"
_TIE = "[=＝]"
_NUMBERING = re.compile(r"\s*(?:第\s*(\d{1,4})\s*[志希]望\s*[:：]?|(\d{1,4})\s*[.)．）:：]|[•・-]\s)\s*")
_REFUSE = re.compile(rf"(?:^|\n|\s|{_BETWEEN})\s*(?:refuse|受入不可|受け入れ不可|拒否)\s*[:：]", re.IGNORECASE)
_MOST_PIECES = 6  # of a name that holds separators itself
_MOST_PROBLEMS = 10


def lab_list(text: str, labs: Iterable[str]) -> list[str]:
    directory = Directory(labs)
    typed = [name for group in _groups(text, directory.find, _BETWEEN) for name in group]
    return _resolve(typed, directory.find, lambda name: unknown("unknown-lab", name, directory.suggest(name)))


def ranking(text: str, students: Mapping[str, str], unknown_key: str) -> Ranking:
    """`A, B = C, D`, then optionally `refuse: E, F`."""
    roster = Roster(students)

    def complain(name: str) -> list[Text]:
        if roster.is_shared(name):
            return [Text("refused-namesakes", text=name)]
        guess = roster.suggest(name)
        return unknown(unknown_key, name, guess and label(guess, students[guess]))

    ranked, *refusing = _REFUSE.split(text)
    tiers = _groups(ranked, roster.find, f"{_BETWEEN}|{_TIE}")
    refused = [name for part in refusing for group in _groups(part, roster.find, _BETWEEN) for name in group]
    found = iter(_resolve([name for tier in tiers for name in tier] + refused, roster.find, complain))
    return Ranking([[next(found) for _ in tier] for tier in tiers], list(found))


def _resolve(typed: list[str], find: Find, complain: Callable[[str], list[Text]]) -> list[str]:
    found = [find(name) for name in typed]
    strangers = [name for name, match in zip(typed, found, strict=True) if not match]
    problems = [line for name in strangers[:_MOST_PROBLEMS] for line in complain(name)]
    problems += [Text("refused-repeated", name=name) for name, times in Counter(found).items() if name and times > 1]
    if problems or not typed:
        raise RefusedError(Text("refused-list"), *shortened(problems or [Text("refused-empty")], 2 * _MOST_PROBLEMS))
    return [name for name in found if name]


def _groups(text: str, find: Find, separators: str) -> list[list[str]]:
    """Names in order, with tied ones grouped."""
    groups: list[list[str]] = []
    numbers: list[int] = []
    tied = False
    for line in text.splitlines():
        pieces = [line] if find(_bare(line, find, [])) else re.split(f"({separators})", line)
        at = 0
        while at < len(pieces):
            end = _end_of_name(pieces, at, find)
            for name in _spaced(_bare("".join(pieces[at:end]), find, numbers), find):
                if tied and groups:
                    groups[-1].append(name)
                else:
                    groups.append([name])
                tied = False
            tied = tied or (end < len(pieces) and re.fullmatch(_TIE, pieces[end]) is not None)
            at = end + 1
    if numbers != sorted(set(numbers)):
        raise RefusedError(Text("refused-list"), Text("refused-numbering"))
    return groups


def _end_of_name(pieces: list[str], at: int, find: Find) -> int:
    """A name may hold a separator, as in `Vision, Speech` or `R&D <Vision>`."""
    ends = range(at + 1, min(len(pieces), at + 2 * _MOST_PIECES) + 1, 2)
    fits = {name: end for end in reversed(ends) if (name := find(_bare("".join(pieces[at:end]), find, [])))}
    if len(fits) > 1:
        raise RefusedError(Text("refused-list"), Text("refused-ambiguous", names=list(fits)))
    return next(iter(fits.values()), at + 1)


def _bare(piece: str, find: Find, numbers: list[int]) -> str:
    """The piece without a leading `1.`, whose number is added to `numbers`."""
    numbering = None if find(piece.strip()) else _NUMBERING.match(piece)
    if not numbering:
        return piece.strip()
    if number := numbering[1] or numbering[2]:
        numbers.append(int(number))
    return piece[numbering.end() :].strip()


def _spaced(name: str, find: Find) -> list[str]:
    """Spaces separate too, when every word is a name and the whole is not. `ID Name` is one person."""
    if not name or find(name):
        return [name] if name else []
    first, *rest = name.split()
    if rest and find(first) and find(first) == find(" ".join(rest)):
        return [first]
    return [first, *rest] if all(map(find, (first, *rest))) else [name]
