"""Versioned YAML files as pydantic models, and back. Whatever is wrong becomes one `InputError`."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from gorka.formats.files.text import check_encoding, decode, guess_warnings, read_bytes
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.table import Table
from gorka.formats.yaml.tree import item_lines, line_of, parse, shortened
from gorka.model.bundled_texts import marked
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.spec import SpecError

Model = TypeVar("Model", bound=BaseModel)
Where = tuple[str | int, ...]
"""The path of keys and indices to a value."""

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_REMEDIES = {
    "float_parsing": Message("Write a number, with a decimal point and no unit"),
    "float_type": Message("Write a number"),
    "finite_number": Message("Write a finite number"),
    "int_parsing": Message("Write a whole number"),
    "int_type": Message("Write a whole number"),
    "string_type": Message("Write a text, in quotes if it holds brackets or a colon"),
    "string_too_short": Message("Give a name"),
    "string_too_long": "Give a name of at most {max_length} characters",
    "bool_parsing": Message("Write yes or no"),
    "bool_type": Message("Write yes or no"),
    "int_from_float": Message("Write a whole number"),
    "dict_type": Message("Write entries of the form 'key: value'"),
    "list_type": Message("Write a list, as [a, b] or as lines that begin with '- '"),
    "tuple_type": Message("Write a list, as [a, b]"),
    "model_type": Message("Write entries of the form 'key: value'"),
    "greater_than": "Give more than {gt:g}",
    "greater_than_equal": "Give at least {ge:g}",
    "less_than": "Give less than {lt:g}",
    "less_than_equal": "Give at most {le:g}",
    "too_short": "List at least {min_length}",
    "too_long": "List at most {max_length}",
    "enum": "Choose {expected}",
    "literal_error": "Choose {expected}",
}


class YamlFile:
    """A parsed file. Lines are looked up only for an error, so sound files load quickly."""

    def __init__(self, text: str, path: Path, encoding: str | None = None, guess: str = "") -> None:
        """`encoding` is that of the tables that it names, and `guess` the code page of its own text."""
        self.text, self.path, self._encoding, self._guess = text, path, encoding, guess
        self.data = parse(text, path)  # lists, dicts and texts, as they are written
        self.tables: list[Table] = []  # that were read for its keys

    @property
    def encoding(self) -> str | None:
        """That which was given, or else that which its own key names."""
        named = self.data.get("encoding") if isinstance(self.data, dict) else None
        try:
            check_encoding(named := named and str(named))
        except InputError as error:
            raise InputError(error.problem, error.remedy, self.path, self.line(("encoding",))) from None
        return self._encoding or named

    def warnings(self) -> list[str]:
        """Return what was guessed of it and of its tables, and what was left out."""
        return [*guess_warnings(self.path, self._guess), *left_out(self.tables)]

    def model(self, what: str, *models: type[Model]) -> Model:
        """Return the content as the model whose `format` it names. `what` is, for example, "a station"."""
        formats = {model.model_fields["format"].default: model for model in models}
        named = self.data.get("format") if isinstance(self.data, dict) else None
        if isinstance(named, str) and named.partition("/")[0] in formats and "/" in named:
            named, _, self.data["version"] = named.partition("/")  # as in gorka-train/1
        if not isinstance(named, str) or named not in formats:
            problem = Message("its format is {}", _shown(named)) if named else Message("it names no format")
            remedy = Message(
                "Give a file with the line {}", Message(" or ").join(f"'format: {name}'" for name in formats)
            )
            raise self.error(("format",), Message("this is not {}: {}", what, problem), remedy)
        content = self.checked(formats[named], format=named, version=self._version(formats[named]))
        return marked(content, self.path)

    def checked(self, model: type[Model], **known: object) -> Model:
        try:
            return model.model_validate((self.data if isinstance(self.data, dict) else {}) | known)
        except ValidationError as error:
            # A misspelt key also makes the right one go missing, and is the better clue.
            first = min(error.errors(include_url=False), key=lambda e: e["type"] != "extra_forbidden")
            raise self.error(first["loc"], *_explain(first, model)) from None

    def error(self, where: Sequence[str | int], problem: str, remedy: str) -> InputError:
        return InputError(problem, remedy, self.path, self.line(where))

    def line(self, where: Sequence[str | int]) -> int:
        return line_of(self.text, where)

    def item_lines(self, where: Sequence[str | int]) -> list[int]:
        return item_lines(self.text, where)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Turn a `SpecError` about this file's model into an error with its line."""
        try:
            yield
        except SpecError as error:
            raise self.error(error.where, error.problem, error.remedy) from None

    def _version(self, model: type[BaseModel]) -> int:
        known, given = model.model_fields["version"].default, self.data.get("version")
        if not isinstance(given, str) or not re.fullmatch(r"[0-9]{1,9}(\.0)?", given):
            problem = (
                Message("{} is not a version", _shown(given)) if given else Message("the version is missing")
            )
            raise self.error(("version",), problem, Message("Write 'version: {}'", known))
        if float(given) > known:
            problem = Message(
                "version {} comes from a newer Gorka; this one reads up to version {}", given, known
            )
            raise self.error(("version",), problem, Message("Update Gorka"))
        return int(float(given))


def read_yaml(
    path: Path, what: str, max_bytes: int, encoding: str | None = None, check: Callable[[str], object] = str
) -> YamlFile:
    """`check` sees the text before it is parsed. Its tables' encoding also replaces a guess at its own."""
    check_encoding(encoding)
    text, guess = decode(data := read_bytes(path, what, max_bytes), path, what)
    check(text)
    file = YamlFile(text, path, encoding, guess)
    if guess and file.encoding:
        return YamlFile(decode(data, path, what, file.encoding).text, path, encoding)
    return file


def _explain(error: ErrorDetails, model: type[BaseModel]) -> tuple[str, str]:
    """Return the problem and the remedy."""
    where, kind = error["loc"], error["type"]
    key = next((step for step in reversed(where) if isinstance(step, str)), Message("the file"))
    if kind == "extra_forbidden":
        known = _keys(model, where[:-1])
        like = [name for name in known if name.startswith(f"{key.lower()}_")]
        like = like or get_close_matches(key.lower(), known, 1)
        remedy = Message("Did you mean '{}'?", like[0]) if like else Message("Use only {}", ", ".join(known))
        return Message("the key {} is unknown here", _shown(key)), remedy
    if kind == "missing" and isinstance(where[-1], int):
        return Message("{} in '{}' is too short", _shown(error["input"]), key), Message(
            "Add the missing value"
        )
    if kind == "missing":
        return Message("the key '{}' is missing", key), Message(
            "Add it, or copy the file again if it is cut off"
        )
    remedy = _REMEDIES[kind].format(**error.get("ctx", {})) if kind in _REMEDIES else error["msg"]
    if error["input"] is None:
        return Message("'{}' has no value", key), Message(
            "{}, or copy the file again if it is cut off", remedy
        )
    return Message("{} does not suit '{}'", _shown(error["input"]), key), remedy


def _keys(model: type[BaseModel], where: Sequence[str | int]) -> list[str]:
    """Return the keys of the model that lies at a path inside another."""
    for step in where:
        if isinstance(step, str) and step in model.model_fields:
            model = next(_models_in(model.model_fields[step].annotation), model)
    return list(model.model_fields)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    for inner in get_args(annotation):
        yield from _models_in(inner)
    if not get_args(annotation) and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation


def _shown(value: Any) -> str:
    return f"'{shortened(value)}'" if isinstance(value, str) else shortened(repr(value).replace("'", ""))


class InlineMapping(dict[str, Any]):
    """A mapping that is written on one line."""


class _RowDumper(_Dumper):  # type: ignore[misc, valid-type]
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_row(self, row: InlineMapping) -> yaml.Node:
        return self.represent_mapping("tag:yaml.org,2002:map", row, flow_style=True)

    def represent_number(self, number: float) -> yaml.Node:
        return self.represent_int(int(number)) if number.is_integer() else self.represent_float(number)


_RowDumper.add_representer(InlineMapping, _RowDumper.represent_row)
_RowDumper.add_representer(Message, lambda dumper, message: dumper.represent_str(message[:]))
_RowDumper.add_representer(float, _RowDumper.represent_number)
_RowDumper.add_multi_representer(str, lambda dumper, text: dumper.represent_str(str.__str__(text)))


def dump(data: dict[str, Any] | list[Any]) -> str:
    """Return plain data as YAML, in its own order and with no line folded."""
    return yaml.dump(data, Dumper=_RowDumper, sort_keys=False, allow_unicode=True, width=2**30)
