"""What the jobs take and return."""

from pathlib import Path
from typing import Any

from gorka.model.errors import InputError

File = str | Path
Result = dict[str, Any]


def check_range(what: str, value: float, least: float, most: float, unit: str = "") -> None:
    if not least <= value <= most:
        wanted = f"of at least {least:g}" if most >= 2**62 else f"from {least:g} to {most:g}"
        raise InputError(f"{what} is {value:g} {unit}".strip(), f"Give a value {wanted} {unit}".strip())


def is_rv(mode: str) -> bool:
    if str(mode).lower() not in ("v", "rv"):
        raise InputError(
            f"the mode is '{mode}'", "Give v for the motion, or rv to add the stress in the track"
        )
    return mode.lower() == "rv"


def check_weather(temperature_c: float, wind_ms: float) -> None:
    check_range("the temperature", temperature_c, -70, 60, "°C")
    check_range("the wind", wind_ms, -40, 40, "m/s")
