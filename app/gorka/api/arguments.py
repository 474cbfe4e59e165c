"""What the jobs take and return, and the checks of their arguments."""

from collections.abc import Iterator
from contextlib import contextmanager
from numbers import Integral
from pathlib import Path
from typing import Any

from gorka.model.errors import InputError
from gorka.model.messages import Message

File = str | Path
Result = dict[str, Any]


def check_range(what: Message, value: float, least: float, most: float, unit: str = "") -> None:
    if least <= value <= most:
        return
    unit = " " + unit if unit else ""
    if most >= 2**62:
        remedy = Message("Give a value of at least {:g}{}", least, unit)
    else:
        remedy = Message("Give a value from {:g} to {:g}{}", least, most, unit)
    raise InputError(Message("{} is {:g}{}", what, value, unit), remedy)


def check_whole(what: Message, value: int, least: int, most: int) -> None:
    if not isinstance(value, Integral):
        raise InputError(Message("{} is {!r}", what, value), Message("Give a whole number"))
    check_range(what, value, least, most)


def check_seed(seed: int) -> None:
    check_whole(Message("the seed"), seed, 0, 2**63 - 1)


@contextmanager
def blaming(file: File) -> Iterator[None]:
    """Name a file in any `InputError` that names none."""
    try:
        yield
    except InputError as error:
        raise InputError(error.problem, error.remedy, error.file or file, error.line) from error


def is_rv(mode: str) -> bool:
    if str(mode).lower() not in ("v", "rv"):
        raise InputError(
            Message("the mode is '{}'", mode),
            Message("Give v for the motion, or rv to add the stress in the track"),
        )
    return mode.lower() == "rv"


def check_weather(temperature_c: float, wind_ms: float) -> None:
    check_range(Message("the temperature"), temperature_c, -70, 60, "°C")
    check_range(Message("the wind"), wind_ms, -40, 40, Message("m/s"))
