"""Plausible wagons for generated traffic."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from gorka.model.stock.catalogue import wagon
from gorka.model.stock.numbers import check_digit
from gorka.model.stock.vehicle import Kind, Vehicle

MEAN_LENGTH_M = 14.5
# Most consignments are a wagon or two, and a few are whole blocks. These are customary values, unverified.
_SMALL_MEAN, _BLOCK_SHARE, _BLOCK_WAGONS = 2.0, 0.12, (6, 25)
_LOADED_SHARE = 0.65
# Type, length, share of the fleet, first digit of the number, cargo, and its mass in tonnes.
_FLEET = (
    (Kind.GONDOLA, 13.92, 0.36, "6", ("coal", "ore", "crushed stone", "scrap"), (58, 69)),
    (Kind.TANK, 12.02, 0.20, "7", ("diesel fuel", "fuel oil"), (52, 66)),
    (Kind.BOX, 16.97, 0.14, "2", ("paper", "sugar", "general goods"), (30, 64)),
    (Kind.HOPPER, 14.72, 0.13, "9", ("grain", "fertiliser"), (60, 70)),
    (Kind.FLAT, 14.62, 0.09, "4", ("timber", "steel"), (35, 64)),
    (Kind.FLAT, 19.62, 0.06, "4", ("containers",), (24, 52)),
    (Kind.REFRIGERATED, 22.08, 0.02, "8", ("frozen food",), (25, 44)),
)


class WagonSource:
    """Makes wagons whose numbers are valid, and never the same twice."""

    def __init__(self, random: np.random.Generator) -> None:
        self._random = random
        self._numbers: set[str] = set()

    def run_of(self, count: int, destination: str) -> Iterator[Vehicle]:
        """Yield the wagons of one consignment: of one type, and all loaded or all empty."""
        random = self._random
        kind, length_m, _, digit, cargoes, (least_t, most_t) = _FLEET[self._choice([f[2] for f in _FLEET])]
        cargo = cargoes[random.integers(len(cargoes))] if random.random() < _LOADED_SHARE else ""
        model = wagon(kind, "", length_m=length_m, containers=2 * (cargo == "containers"))
        for _ in range(count):
            yield replace(
                model,
                number=self._number(digit),
                tare_kg=model.tare_kg + 100.0 * int(random.integers(-6, 7)),
                cargo_kg=1e3 * int(random.integers(least_t, most_t + 1)) if cargo else 0.0,
                cargo=cargo,
                destination=destination,
            )

    def mixed(self, destinations: Sequence[str], weights: Sequence[float]) -> Iterator[Vehicle]:
        """Yield consignments without end, each for another destination than the one before."""
        last = -1
        while True:
            last = self._choice([w * (i != last or len(weights) == 1) for i, w in enumerate(weights)])
            yield from self.run_of(self._consignment(), destinations[last])

    def empty(self, kind: Kind, length_m: float, destination: str) -> Vehicle:
        digit = next(each[3] for each in _FLEET if each[0] is kind)
        return wagon(kind, self._number(digit), length_m=length_m, destination=destination)

    def coaches(self, destination: str) -> Iterator[Vehicle]:
        while True:
            coach = wagon(Kind.COACH, self._number("0"), cargo_kg=4e3, destination=destination)
            yield replace(coach, no_hump=True)

    def _consignment(self) -> int:
        if self._random.random() < _BLOCK_SHARE:
            return int(self._random.integers(*_BLOCK_WAGONS, endpoint=True))
        return int(self._random.geometric(1 / _SMALL_MEAN))

    def _choice(self, weights: Sequence[float]) -> int:
        return int(self._random.choice(len(weights), p=np.array(weights) / sum(weights)))

    def _number(self, first: str) -> str:
        while (stem := f"{first}{self._random.integers(10**6):06}") in self._numbers:
            pass
        self._numbers.add(stem)
        return stem + check_digit(stem)


def within(wagons: Iterator[Vehicle], count: int, length_m: float, mass_kg: float) -> list[Vehicle]:
    """Return as many of the first wagons as keep to three limits."""
    taken: list[Vehicle] = []
    for each in wagons:
        length_m, mass_kg = length_m - each.length_m, mass_kg - each.mass_kg
        if len(taken) == count or min(length_m, mass_kg) < 0:
            break
        taken.append(each)
    return taken
