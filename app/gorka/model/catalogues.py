"""The data in assets/catalogues."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from gorka.model.bundled_texts import bundled_data, marked
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.resources import ASSETS

_VERSION = 1


def catalogue_path(name: str) -> Path:
    return ASSETS / "catalogues" / f"{name}.yaml"


def figures_of(entry: dict[str, Any]) -> dict[str, Any]:
    """Return an entry with its figures at the top, whether they have a source or not."""
    return entry | entry.get("unverified", {}) | entry.get("sourced", {})


@contextmanager
def reading_figures(name: str, problem: Message) -> Iterator[None]:
    """Blame a catalogue for a figure that is missing or wrong. `problem` has a hole for the reason."""
    try:
        yield
    except (KeyError, TypeError, ValueError) as error:
        remedy = Message("Write it as the others")
        raise InputError(Message(problem.id, error), remedy, catalogue_path(name)) from error


@cache
def catalogue(name: str) -> dict[str, Any]:
    path = catalogue_path(name)
    try:
        content = bundled_data(path)
    except (OSError, UnicodeError, yaml.YAMLError) as error:
        problem = Message("the catalogue cannot be read ({})", " ".join(str(error).split()))
        raise InputError(problem, Message("Correct it, or install Gorka again"), path) from error
    if not isinstance(content, dict) or content.get("version") != _VERSION:
        raise InputError(
            Message("this is not a catalogue of version {}", _VERSION), Message("Install Gorka again"), path
        )
    return marked(content, path)
