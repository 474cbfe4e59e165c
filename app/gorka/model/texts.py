"""Replace the texts inside frozen data, wherever they lie."""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any, TypeVar, get_args, get_type_hints

from pydantic import BaseModel

from gorka.model.messages import Message

T = TypeVar("T")


def replace_texts(data: T, change: Callable[[str], str]) -> T:
    """Return the data with each text and message changed, keys too. Members of enums are no texts.

    It looks into dataclasses, pydantic models, named tuples, tuples, lists and dicts.
    """

    def visit(value: Any) -> Any:
        kind = type(value)
        if kind is str or kind is Message:
            return change(value)
        if kind is tuple or kind is list:
            return kind(map(visit, value))
        if kind is dict:
            return {visit(key): visit(item) for key, item in value.items()}
        changes = {}
        for name in _text_fields(kind):
            if (old := getattr(value, name)) and (new := visit(old)) is not old:
                changes[name] = new
        if not changes:
            return value
        if isinstance(value, BaseModel):
            return value.model_copy(update=changes)
        return kind(**{name: getattr(value, name) for name in _fields(kind)} | changes)

    return visit(data)


@cache
def _fields(kind: Any) -> dict[str, Any]:
    if is_dataclass(kind):
        hints = get_type_hints(kind)
        return {field.name: hints[field.name] for field in fields(kind)}
    if isinstance(kind, type) and issubclass(kind, BaseModel):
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
