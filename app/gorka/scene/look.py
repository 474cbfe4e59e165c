"""What the user chooses of the picture: how wagons are coloured, the light, and the quality."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from gorka.model.errors import InputError
from gorka.model.messages import Message

COLOURINGS = ("natural", "type", "destination", "load", "dwell")
LIGHTS = ("clock", "day", "night")


def check_choice(value: str, choices: Collection[str], problem: Message) -> None:
    if value not in choices:
        raise InputError(problem, Message("Choose from {}", ", ".join(choices)))


@dataclass(frozen=True)
class Look:
    colour: str = "natural"
    light: str = "clock"

    def __post_init__(self) -> None:
        check_choice(self.colour, COLOURINGS, Message("there is no colouring '{}'", self.colour))
        check_choice(self.light, LIGHTS, Message("there is no light '{}'", self.light))


class Quality(NamedTuple):
    detail: float  # multiplies the distances up to which fine models are used
    samples: int  # of multisample anti-aliasing
    shadows: bool = False  # true ones, of everything on everything


QUALITIES = {"fast": Quality(1.0, 0), "balanced": Quality(1.8, 4), "best": Quality(3.0, 8, True)}

_SOFTWARE = re.compile(r"llvmpipe|softpipe|swrast|swiftshader|software|basic render|gdi generic|svga3d", re.I)
_SEPARATE_CARD = re.compile(r"nvidia|geforce|quadro|radeon (rx|pro)|apple m\d|\barc\b", re.I)


def check_quality(name: str | None) -> None:
    if name is not None:
        check_choice(name, QUALITIES, Message("there is no quality '{}'", name))


def quality_for(capabilities: str) -> str:
    """Return the preset for a render window's report of its OpenGL."""
    named = re.search(r"OpenGL renderer string:(.*)", capabilities)
    if not named or _SOFTWARE.search(named[1]):
        return "fast"
    return "best" if _SEPARATE_CARD.search(named[1]) else "balanced"
