"""Finds every text that a user can see: in `tr`, `Message` and `Term`, and in the bundled files."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gorka.model.bundled_texts import files_with_texts, messages_in

ROOT = Path(__file__).resolve().parents[2]
_HOLE = re.compile(r"\{[^{}|]*\}")


class Text(NamedTuple):
    id: str
    sense: str
    file: str


def all_texts() -> Iterator[Text]:
    for path in sorted((ROOT / "app").rglob("*.py")):
        if "/cli/" not in (file := path.relative_to(ROOT).as_posix()):  # the command line speaks English
            yield from texts_in(path.read_text(encoding="utf-8"), file)
    yield from _of_data()


def texts_in(code: str, file: str) -> Iterator[Text]:
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("tr", "Message") and node.args:
            sense = "".join(text for each in node.keywords for text in _literals(each.value))
            ids = _literals(node.args[0])
        elif isinstance(node, ast.ClassDef) and "Term" in map(ast.unparse, node.bases):
            members = [each.value for each in node.body if isinstance(each, ast.Assign)]
            sense, ids = "", [text for member in members for text in _literals(member)]
        else:
            continue
        yield from (Text(id, sense, file) for id in ids if sense or re.search("[A-Za-z]", _HOLE.sub("", id)))


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def _of_data() -> Iterator[Text]:
    for path in files_with_texts():
        for message in messages_in(path).values():
            yield Text(message.id, message.sense, path.relative_to(ROOT).as_posix())
