"""Which column of a table is which, from headings in either language and in any spelling."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from gorka.formats._spelling import fold

# The factor that turns each unit into the one in a column's name.
TONNES = dict.fromkeys(("t", "tonnes", "tons", "т", "тн", "тонн"), 1.0) | {"kg": 1e-3, "кг": 1e-3}
METRES = dict.fromkeys(("m", "metres", "meters", "м"), 1.0) | {"mm": 1e-3, "мм": 1e-3, "km": 1e3, "км": 1e3}


@dataclass(frozen=True)
class Column:
    name: str
    headings: str  # separated by "|", the surest first, each without its unit
    units: Mapping[str, float] = field(default_factory=dict)
    required: bool = False

    @cached_property
    def spellings(self) -> dict[str, tuple[int, float]]:
        """Return the rank and the unit's factor for each folded heading."""
        found = {fold(self.name): (-1, 1.0)}
        for rank, heading in enumerate(self.headings.split("|")):
            found.setdefault(fold(heading), (rank, 1.0))
            for unit, factor in self.units.items():
                for joint in ("", "in", "в"):
                    found.setdefault(fold(f"{heading} {joint} {unit}"), (rank, factor))
        return found


class Place(NamedTuple):
    at: int
    factor: float
    twin: int | None  # another column with as good a claim


def with_units(
    places: Mapping[str, Place], cells: Sequence[str], columns: Sequence[Column]
) -> dict[str, Place] | None:
    """Return the places with the units in `cells`, or None if that row is not one of units."""
    found = {}
    for column in columns:
        place = places.get(column.name)
        if place and place.at < len(cells) and (unit := fold(cells[place.at])):
            factors = {fold(name): factor for name, factor in column.units.items()}
            if unit not in factors:
                return None
            found[column.name] = place._replace(factor=factors[unit])
    return {**places, **found} if found else None


def match_header(cells: Sequence[str], columns: Sequence[Column]) -> dict[str, Place]:
    """Return where each column stands. A heading that suits two columns goes to the earlier of them."""
    free = {at: fold(cell[:100]) for at, cell in enumerate(cells)}
    places = {}
    for column in columns:
        known = column.spellings
        claims = sorted((known[text][0], at, known[text][1]) for at, text in free.items() if text in known)
        if claims:
            rank, at, factor = claims[0]
            twin = claims[1][1] if len(claims) > 1 and claims[1][0] == rank else None
            places[column.name] = Place(at, factor, twin)
            del free[at]
    return places
