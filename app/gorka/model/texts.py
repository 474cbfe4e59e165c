"""Replace the texts inside frozen data, wherever they lie."""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar, get_args, get_type_hints

from gorka.model.messages import Message

T = TypeVar("T")


def replace_texts(data: T, change: Callable[[str], str]) -> T:
    """Return the data with each text and message changed, keys too. Members of enums are no texts.

    It looks into dataclasses, pydantic models, named tuples, tuples, lists and dicts.
    """

    def visit(value: Any) -> Any:
        kind: Any = type(value)
        if kind is str or kind is Message:
            return change(value)
        if kind is tuple or kind is list:
            return kind(map(visit, value))
        if kind is dict:
            return {visit(key): visit(item) for key, item in value.items()}
        changes = {}
        for name in _text_fields(kind):
            if old := getattr(value, name):
                new = change(old) if type(old) is str else visit(old)
                if new is not old:
                    changes[name] = new
        return _replaced(value, changes) if changes else value

    return visit(data)


def _replaced(value: Any, changes: dict[str, Any]) -> Any:
    """`dataclasses.replace` would take three times as long, which a large recording would notice."""
    kind = type(value)
    if isinstance(value, tuple):
        return value._replace(**changes)  # type: ignore[attr-defined]
    if not is_dataclass(kind):
        return value.model_copy(update=changes)
    if hasattr(kind, "__slots__"):
        return kind(*map(changes.get, _fields(kind), _getter(kind)(value)))
    copy = object.__new__(kind)
    vars(copy).update(vars(value), **changes)
    return copy


@cache
def _getter(kind: Any) -> Callable[[Any], Any]:
    return attrgetter(*_fields(kind))


@cache
def _fields(kind: Any) -> dict[str, Any]:
    if is_dataclass(kind):
        hints = get_type_hints(kind)
        return {field.name: hints[field.name] for field in fields(kind)}
    if hasattr(kind, "model_fields"):
        return {name: field.annotation for name, field in kind.model_fields.items()}
    return get_type_hints(kind) if hasattr(kind, "_fields") else {}


@cache
def _text_fields(kind: Any) -> tuple[str, ...]:
    """Most of a recording is numbers, which the annotations let us pass over."""
    return tuple(name for name, annotation in _fields(kind).items() if _may_hold_text(annotation))


def _may_hold_text(annotation: Any) -> bool:
    if inner := get_args(annotation):
        return any(map(_may_hold_text, inner))
    return annotation in (str, Message, Any) or (
        isinstance(annotation, type) and bool(_text_fields(annotation))
    )
