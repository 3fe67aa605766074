"""Finds where the source names catalogue keys, by reading it rather than running it."""

import ast
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]
HOLE = None  # the variable part of an f-string


@dataclass(frozen=True)
class Call:
    """A `Text(...)`. `given` is None when its placeholders are passed with `**`."""

    where: str
    shape: tuple[str | None, ...]
    given: frozenset[str] | None


@cache
def _nodes():
    files = [path for package in ("bot", "engine") for path in sorted((ROOT / package).rglob("*.py"))]
    return [(path, node) for path in files for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]


def _shapes(node):
    """What an expression can be, as far as its own words tell."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [(node.value,)]
    if isinstance(node, ast.JoinedStr):
        return [tuple(part.value if isinstance(part, ast.Constant) else HOLE for part in node.values)]
    return _shapes(node.body) + _shapes(node.orelse) if isinstance(node, ast.IfExp) else []


@cache
def _pages():
    files = [path for kind in ("html", "js") for path in (ROOT / "bot").rglob(f"*.{kind}")]
    return "\n".join(path.read_text(encoding="utf-8") for path in files)


@cache
def strings(folder=ROOT):
    nodes = (node for path, node in _nodes() if path.is_relative_to(folder))
    return frozenset(node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))


@cache
def strings_in_pages():
    return frozenset(re.findall(r"""(?<=["'])[\w-]+(?=["'])""", _pages()))


@cache
def templates():
    """The f-strings that begin as a key does, and the pages' `"a-" ~ b ~ "-c"`."""
    shapes = {_shapes(node)[0] for _, node in _nodes() if isinstance(node, ast.JoinedStr)}
    return [shape for shape in shapes | _joined_in_pages() if shape and shape[0] and "-" in shape[0]]


@cache
def _joined_in_pages():
    return {(start, HOLE, end) for start, end in re.findall(r'"([\w-]+)" [~+] [\w.]+(?: [~+] "([\w-]+)")?', _pages())}


@cache
def _fillings():
    """What can fill a hole: a string that is in the source, or the name of a field."""
    fields = {n.target.id for _, n in _nodes() if isinstance(n, ast.AnnAssign) and isinstance(n.target, ast.Name)}
    words = strings() | strings_in_pages() | fields
    words |= {start + word + end for start, _, end in _joined_in_pages() for word in words}
    return words | {word.removesuffix("_mean").replace("_", "-") for word in words}


def fits(shape, key):
    if not shape:
        return not key
    if shape[0] is not HOLE:
        return key.startswith(shape[0]) and fits(shape[1:], key[len(shape[0]) :])
    return any(key[:cut] in _fillings() and fits(shape[1:], key[cut:]) for cut in range(len(key) + 1))


@cache
def text_calls():
    calls = []
    for path, node in _nodes():
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "Text" and node.args:
            names = frozenset(keyword.arg for keyword in node.keywords)
            where = f"{path.relative_to(ROOT)}:{node.lineno}"
            calls += [Call(where, shape, None if None in names else names) for shape in _shapes(node.args[0])]
    return calls
