"""What the user chooses of the picture: how wagons are coloured, and what light falls on them."""

from dataclasses import dataclass

from gorka.language import tr
from gorka.model.errors import InputError

COLOURINGS = ("natural", "type", "destination", "load", "dwell")
LIGHTS = ("clock", "day", "night")


@dataclass(frozen=True)
class Look:
    colour: str = "natural"
    light: str = "clock"

    def __post_init__(self) -> None:
        if self.colour not in COLOURINGS:
            problem = tr("there is no colouring '{}'", self.colour)
            raise InputError(problem, tr("Choose from {}", ", ".join(COLOURINGS)))
        if self.light not in LIGHTS:
            problem = tr("there is no light '{}'", self.light)
            raise InputError(problem, tr("Choose from {}", ", ".join(LIGHTS)))
