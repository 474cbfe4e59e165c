"""Invent the wagons that stand in the bowl before the humping begins."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from gorka.model.messages import Message
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.numbers import check_digit
from gorka.model.stock.vehicle import Kind, Vehicle

# A plausible mix, with the digit that begins the number of each kind.
_MIX = (
    (Kind.GONDOLA, 0.40, 6),
    (Kind.TANK, 0.22, 7),
    (Kind.BOX, 0.15, 2),
    (Kind.HOPPER, 0.13, 9),
    (Kind.FLAT, 0.10, 4),
)
_LOADED = 0.6
_LONGEST_GROUP = 5


@cache
def _typical(kind: Kind) -> Vehicle:
    return wagon(kind, "")


def standing_wagons(length_m: float, random: np.random.Generator, taken: set[str]) -> list[Vehicle]:
    """Return as many wagons as fit in a length, with numbers that are not yet taken."""
    wagons = []
    for vehicle in _stream(random, taken):
        length_m -= vehicle.length_m
        if length_m < 0:
            break
        wagons.append(vehicle)
    return wagons


def _stream(random: np.random.Generator, taken: set[str]) -> Iterator[Vehicle]:
    while True:
        kind, _, digit = _MIX[random.choice(len(_MIX), p=[share for _, share, _ in _MIX])]
        typical = _typical(kind)
        cargo_kg = (
            round(typical.capacity_kg * random.uniform(0.5, 1), -2) if random.random() < _LOADED else 0.0
        )
        for _ in range(random.integers(1, _LONGEST_GROUP + 1)):
            stem = f"{digit}{random.integers(10**6):06d}"
            number = f"{stem}{check_digit(stem)}"
            if number not in taken:
                taken.add(number)
                yield replace(
                    typical, number=number, cargo_kg=cargo_kg, note=Message("invented, to fill the bowl")
                )
