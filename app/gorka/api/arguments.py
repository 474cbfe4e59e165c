"""What the jobs take and return."""

from pathlib import Path
from typing import Any

from gorka.model.errors import InputError
from gorka.model.messages import Message

File = str | Path
Result = dict[str, Any]


def check_range(what: str, value: float, least: float, most: float, unit: str = "") -> None:
    if not least <= value <= most:
        wanted = (
            Message("of at least {:g}", least) if most >= 2**62 else Message("from {:g} to {:g}", least, most)
        )
        raise InputError(
            Message("{} is {:g} {}", what, value, unit).strip(),
            Message("Give a value {} {}", wanted, unit).strip(),
        )


def is_rv(mode: str) -> bool:
    if str(mode).lower() not in ("v", "rv"):
        raise InputError(
            Message("the mode is '{}'", mode),
            Message("Give v for the motion, or rv to add the stress in the track"),
        )
    return mode.lower() == "rv"


def check_weather(temperature_c: float, wind_ms: float) -> None:
    check_range(Message("the temperature"), temperature_c, -70, 60, "°C")
    check_range(Message("the wind"), wind_ms, -40, 40, "m/s")
