"""Finds every text that a user can see: in `tr`, in the engine's sentences, and in the bundled data."""

import ast
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

import yaml

from gorka.language import entry_of
from gorka.qt_language import INTERFACE, SENTENCES

ROOT = Path(__file__).resolve().parents[2]
_DATA = ("assets", "scenarios", "station_models")
# These speak only English: to a terminal, to a graphics card, or in a file.
_NOT_FOR_THE_WINDOW = re.compile(
    r"/cli/|_(counting|coupled|retelling|shaders?|kernel|shift_tables|scenario_writer)\.py"
    r"|/_(earlier|output_kinds|seal)\.py"
)
_CODE = re.compile(
    r"^(SELECT|INSERT|CREATE|PRAGMA|DELETE|UPDATE|DROP|#) |[;{]\n|\\[dswb]|\(\?|^//|^\+proj|^Q[A-Z]|<\w+>"
    r"|\w\||\| None|^\w+\[|\n# |^DejaVu"
)
_FOR_PROGRAMMERS = {"ValueError", "TypeError", "RuntimeError", "AssertionError", "AttributeError", "KeyError"}
_NOT_SHOWN = {"setStyleSheet", "compile", "execute", "startswith", "endswith", "removeprefix", "TypeVar"}
_SHOWN_KEYS = {
    "title", "description", "instruction", "instructions", "caption", "text", "hint", "hints", "goal", "note",
    "summary", "attribution", "assumptions", "cargo",
}  # fmt: skip
_TABLE = re.compile(r"\w+,\w+[,\n]")
_HOLE = re.compile(r"\{[^{}]*\}")

Wording = tuple[str, str]
"""A template, and the same with the expressions that fill its holes."""


@dataclass(frozen=True)
class Text:
    context: str
    source: str
    file: str
    hint: str
    needed: bool = True  # else a single word, which may be a key as well as something shown


def all_texts() -> dict[tuple[str, str], Text]:
    found: dict[tuple[str, str], Text] = {}
    for text in (*_of_source(), *_of_data()):
        known = found.get(key := (text.context, text.source))
        if known is None or (text.needed and not known.needed):
            found.pop(key, None)
            found[key] = text
    return found


def _of_source() -> Iterator[Text]:
    for path in sorted((ROOT / "app").rglob("*.py")):
        if not _NOT_FOR_THE_WINDOW.search(file := path.relative_to(ROOT).as_posix()):
            yield from texts_in(path.read_text(encoding="utf-8"), file)


def texts_in(code: str, file: str) -> Iterator[Text]:
    # The window and the scene word things through `tr`, so their other strings are mostly not for reading.
    is_view = "/window/" in file or "/scene/" in file

    def visit(node: ast.AST, shown: bool) -> Iterator[Text]:
        if (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)) or node in types:
            return
        called = _called(node)
        if isinstance(node, ast.Call) and called == "tr" and node.args:
            sense = "".join(text for each in node.args[1:] for text in _literals(each))
            for entry in (entry_of(literal, sense) for literal in _literals(node.args[0])):
                yield Text(INTERFACE, entry, file, entry)
        elif called in _NOT_SHOWN or (isinstance(node, ast.Raise) and _is_for_programmers(node, file)):
            return
        elif _is_text(node):
            for source, hint in map(_completed, _wordings(node)):
                words = _HOLE.sub("", source)
                if re.search("[A-Za-z]", words) and not _CODE.search(source):
                    is_prose = re.search(r" |^[A-Z][a-z]+$", source)
                    yield Text(SENTENCES, source, file, hint, bool(is_prose and shown))
            for hole in _holes(node):
                yield from visit(hole, shown)
        else:
            shown = shown or called in ("InputError", "RunError", "progress", "retell")
            for child in ast.iter_child_nodes(node):
                yield from visit(child, shown)

    tree = ast.parse(code)
    types = {getattr(node, field, None) for node in ast.walk(tree) for field in ("annotation", "returns")}
    types |= {n for n in tree.body if isinstance(n, ast.Assign) and ast.unparse(n.targets[0]) == "__all__"}
    for function in ast.walk(tree):
        if isinstance(function, ast.FunctionDef):
            _put_in_choices(function)
    return visit(tree, not is_view or file.endswith("tasks.py"))


def _put_in_choices(function: ast.FunctionDef) -> None:
    """Move a choice such as `verb = "was" if past else "is"` into the sentences that use it."""
    nodes = list(ast.walk(function))
    uses = Counter((node.id, type(node.ctx)) for node in nodes if isinstance(node, ast.Name))
    for node in nodes:
        if isinstance(node, ast.Assign) and isinstance(name := node.targets[0], ast.Name):
            holes = [
                n for n in nodes if isinstance(n, ast.FormattedValue) and ast.unparse(n.value) == name.id
            ]
            only_there = uses[name.id, ast.Store] == 1 and 0 < len(holes) == uses[name.id, ast.Load]
            if only_there and _is_choice(node.value) and all("{" not in s for s, _ in _wordings(node.value)):
                for hole in holes:
                    hole.value = node.value
                node.value = ast.Constant(None)


def _completed(wording: Wording) -> Wording:
    """Give a fragment such as `, but is late` a hole for the rest, and make one hole of two that touch."""
    source, hint = (text.strip("\n") for text in wording)
    if source.startswith((" ", ",", ";", ":", ". ")):
        source, hint = "{}" + source, "{…}" + hint
    if source.endswith(".{}"):  # what follows is a sentence of its own
        source, hint = source.removesuffix("{}"), hint.rpartition("{")[0]
    if source.endswith(" "):
        source, hint = source + "{}", hint + "{…}"
    return re.sub(r"(\{\})+", "{}", source), hint.replace("}{", "") if "{}{}" in source else hint


def _called(node: ast.AST | None) -> str:
    return getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""


def _is_for_programmers(node: ast.Raise, file: str) -> bool:
    """Readers of files turn a `ValueError` into a message for the user."""
    is_told = _called(node.exc) == "ValueError" and re.search("/formats/|_spec", file)
    return _called(node.exc) in _FOR_PROGRAMMERS and not is_told


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def _is_text(node: ast.AST) -> bool:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        return any(_is_text(side) or _is_choice(side) for side in (node.left, node.right))
    if isinstance(node, ast.Call):
        return _called(node) == "counted" and len(node.args) == 2 and isinstance(node.args[1], ast.Constant)
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


def _is_choice(node: ast.AST) -> bool:
    return isinstance(node, ast.IfExp) and any(_is_text(n) or _is_choice(n) for n in (node.body, node.orelse))


def _parts(node: ast.AST) -> list[ast.expr]:
    if isinstance(node, ast.JoinedStr):
        return node.values
    return [node.left, node.right] if isinstance(node, ast.BinOp) and _is_text(node) else []


def _wordings(node: Any) -> list[Wording]:
    """Return each way in which an expression can come out, so that each is translated as a whole."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [(_template(node.value), node.value)]
    if isinstance(node, ast.FormattedValue):
        if node.conversion == ord("r"):
            return [("{!r}", f"{{{ast.unparse(node.value)}!r}}")]
        if node.format_spec:
            return [("{:n}", f"{{{ast.unparse(node.value)}}}")]
        return _wordings(node.value)
    if _is_choice(node):
        return _wordings(node.body) + _wordings(node.orelse)
    if parts := _parts(node):
        ways = list(product(*map(_wordings, parts)))
        return [("".join(s for s, _ in way), "".join(hint for _, hint in way)) for way in ways]
    if isinstance(node, ast.Call) and _is_text(node):
        noun = ast.literal_eval(node.args[1])
        return [(f"{{:n}} {noun}(s)", f"{{count}} {noun}(s)")]
    return [("{:n}" if _called(node) in ("len", "round") else "{}", f"{{{ast.unparse(node)}}}")]


def _template(literal: str) -> str:
    """Keep the holes of a text that `format` fills, and escape any other brace."""
    escaped = literal.replace("{", "{{").replace("}", "}}")
    return re.sub(r"\{\{\w*(:[^{}\s]+)?\}\}", lambda hole: "{:n}" if hole[1] else "{}", escaped)


def _holes(node: Any) -> Iterator[ast.AST]:
    if isinstance(node, ast.FormattedValue):
        yield from _holes(node.value)
    elif _is_choice(node):
        yield from (*_holes(node.body), *_holes(node.orelse))
    elif _is_text(node):
        yield from (hole for part in _parts(node) for hole in _holes(part))
    else:
        yield node


def _of_data() -> Iterator[Text]:
    for path in sorted(path for folder in _DATA for path in (ROOT / folder).rglob("*.yaml")):
        file = path.relative_to(ROOT).as_posix()
        data = yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)
        for keys, value in _strings(data, ()):
            is_title = keys == ("name",) or (keys[-1] == "name" and file == "assets/processes.yaml")
            is_shown = is_title or keys[-1] in _SHOWN_KEYS
            if re.search("[A-Za-z]{2}", value) and (is_shown or not _TABLE.match(value)):
                needed = is_shown or (len(value.split()) > 3 and keys[-1] != "source")
                yield Text(SENTENCES, _template(value.strip()), file, value.strip(), needed)


def _strings(data: Any, keys: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(data, dict):
        for key, value in data.items():
            yield (*keys, ""), str(key)
            yield from _strings(value, (*keys, str(key)))
    elif isinstance(data, list):
        for value in data:
            yield from _strings(value, keys)
    elif isinstance(data, str):
        yield keys, data
