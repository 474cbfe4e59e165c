"""Versioned YAML files as pydantic models, and back. Whatever is wrong becomes one `InputError`."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from typing import Any, Literal, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from gorka.formats.files.text import check_encoding, decode, guess_warnings, read_bytes
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.table import Table
from gorka.formats.yaml.tree import located, parse, shortened
from gorka.model.bundled_texts import marked
from gorka.model.errors import InputError
from gorka.model.messages import Message, one_of
from gorka.model.track.spec import SpecError

Model = TypeVar("Model", bound=BaseModel)

_REMEDIES = {  # by pydantic's type of error
    "float_parsing": Message("Write a number, with a decimal point and no unit"),
    "float_type": Message("Write a number"),
    "finite_number": Message("Write a finite number"),
    **dict.fromkeys(("int_parsing", "int_parsing_size", "int_type"), Message("Write a whole number")),
    "string_type": Message("Write a text, in quotes if it holds brackets or a colon"),
    "string_too_short": Message("Give a name"),
    **dict.fromkeys(("bool_parsing", "bool_type"), Message("Write yes or no")),
    **dict.fromkeys(("dict_type", "model_type"), Message("Write entries of the form 'key: value'")),
    "list_type": Message("Write a list, as [a, b] or as lines that begin with '- '"),
    "tuple_type": Message("Write a list, as [a, b]"),
}
_LIMITS = {  # each takes the one value in the error's context
    "string_too_long": Message("Give a name of at most {} characters"),
    "string_pattern_mismatch": Message("String should match pattern '{}'"),
    "greater_than": Message("Give more than {}"),
    "greater_than_equal": Message("Give at least {}"),
    "less_than": Message("Give less than {}"),
    "less_than_equal": Message("Give at most {}"),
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
        with self.at("encoding"):
            check_encoding(named := named and str(named))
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
            remedy = Message("Give a file with the line {}", one_of(f"'format: {name}'" for name in formats))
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

    def error(
        self, where: Sequence[str | int], problem: Message, remedy: Message | Literal[""]
    ) -> InputError:
        return InputError(problem, remedy, self.path, self.line(where))

    def line(self, where: Sequence[str | int]) -> int:
        return located(self.text, where)[0]

    @contextmanager
    def at(self, *where: str | int) -> Iterator[None]:
        """Tell of an error within as one in the value of a key."""
        try:
            yield
        except InputError as error:
            raise InputError(error.problem, error.remedy, self.path, self.line(where)) from None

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


def unknown_key(key: str, known: Sequence[str]) -> tuple[Message, Message]:
    """Return the problem and the remedy."""
    like = [name for name in known if name.startswith(f"{key.lower()}_")]
    like = like or get_close_matches(key.lower(), known, 1)
    remedy = Message("Did you mean '{}'?", like[0]) if like else Message("Use only {}", ", ".join(known))
    return Message("the key '{}' is unknown here", shortened(key)), remedy


def _explain(error: ErrorDetails, model: type[BaseModel]) -> tuple[Message, Message]:
    where, kind, given = error["loc"], error["type"], error["input"]
    key = next((step for step in reversed(where) if isinstance(step, str)), Message("the file"))
    if kind == "extra_forbidden":
        return unknown_key(key, _keys(model, where[:-1]))
    if kind == "missing" and isinstance(where[-1], int):
        return Message("{} in '{}' is too short", _shown(given), key), Message("Add the missing value")
    if kind == "missing":
        remedy = Message("Add it, or copy the file again if it is cut off")
        return Message("the key '{}' is missing", key), remedy
    if given is None:
        remedy = Message("{}, or copy the file again if it is cut off", _remedy(error))
        return Message("'{}' has no value", key), remedy
    return Message("{} does not suit '{}'", _shown(given), key), _remedy(error)


def _remedy(error: ErrorDetails) -> Message:
    """Limits are written as the file must have them, with a decimal point in any language."""
    match error["type"], error.get("ctx", {}):
        case "enum" | "literal_error", {"expected": expected}:
            return Message("Choose {}", one_of(expected.rsplit(" or ", 1)))
        case "too_short", {"min_length": least}:
            return Message("List at least {}", least)
        case "too_long", {"max_length": most}:
            return Message("List at most {}", most)
        case "value_error", {"error": ValueError(args=[Message() as remedy])}:
            return remedy
        case kind, context if kind in _LIMITS:
            (limit,) = context.values()
            return Message(_LIMITS[kind].id, limit if isinstance(limit, str) else f"{limit:g}")
    return _REMEDIES.get(error["type"]) or Message("Correct it")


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


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_row(self, row: InlineMapping) -> yaml.Node:
        return self.represent_mapping("tag:yaml.org,2002:map", row, flow_style=True)

    def represent_number(self, number: float) -> yaml.Node:
        return self.represent_int(int(number)) if number.is_integer() else self.represent_float(number)


_Dumper.add_representer(InlineMapping, _Dumper.represent_row)
_Dumper.add_representer(float, _Dumper.represent_number)
_Dumper.add_multi_representer(str, lambda dumper, text: dumper.represent_str(str.__str__(text)))  # a Message


def dump(data: dict[str, Any] | list[Any]) -> str:
    """Return plain data as YAML, in its own order and with no line folded."""
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=2**30)
