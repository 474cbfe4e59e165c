"""Running paths and rolling stock in railtoolkit's YAML, schema 2022.05. Other keys are let pass."""

from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Literal

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from gorka.formats._trains._spec import MOST_VEHICLES, Place
from gorka.formats._yaml import YamlFile
from gorka.physics._laws_kernel import KMH, G, block_friction
from gorka.physics._train_laws import limits_n, notched
from gorka.stock._catalogue import locomotive, wagon
from gorka.stock._long_train import SPEEDS_MS, Car
from gorka.stock._vehicle import Kind
from gorka.track._line import OpenLine

_HUNDRED_MS, _WIND_MS = 100 / KMH, 15 / KMH  # of their formulas for resistance
_BRAKING_MS2 = {True: 0.225, False: 0.375}  # theirs, by whether it is a freight train
_ADHESION = 0.2  # for a locomotive that has no curve of effort
Permille = Annotated[float, Field(ge=0, le=100)]


class _Loose(BaseModel):
    model_config = ConfigDict(extra="ignore", allow_inf_nan=False)


class _Path(_Loose):
    name: str = ""
    characteristic_sections: list[
        tuple[Place, Annotated[float, Field(ge=5, le=350)], Annotated[float, Field(ge=-100, le=100)]]
    ] = Field(min_length=2)


class _Paths(_Loose):
    paths: list[_Path] = Field(min_length=1)


class _Vehicle(_Loose):
    id: str
    vehicle_type: Literal["freight", "passenger", "traction unit", "multiple unit"]
    power_type: str = ""
    length: float = Field(ge=4, le=500)
    mass: float = Field(ge=4, le=2000)
    load_limit: float = Field(default=0, ge=0, le=500)
    mass_traction: float | None = Field(default=None, ge=0, le=2000)
    speed_limit: float = Field(default=350, ge=5, le=350)
    a_braking: float | None = Field(default=None, ge=-2, le=-0.02)
    rotation_mass: float | None = Field(default=None, ge=1, le=2)
    base_resistance: Permille = 0
    rolling_resistance: Permille = 0
    air_resistance: Permille = 0
    tractive_effort: list[tuple[Annotated[float, Field(ge=0)], Annotated[float, Field(ge=0, le=3e6)]]] = []

    @property
    def is_powered(self) -> bool:
        return self.vehicle_type.endswith("unit")


class _Train(_Loose):
    name: str = ""
    formation: list[str] = Field(min_length=1, max_length=MOST_VEHICLES)


class _Stock(_Loose):
    trains: list[_Train] = Field(min_length=1)
    vehicles: list[_Vehicle] = Field(min_length=1)


def read_path(file: YamlFile) -> OpenLine:
    """Return the file's first path. Its resistances hold the curves too."""
    sections = file.checked(_Paths).paths[0].characteristic_sections
    for index, (before, after) in enumerate(pairwise(sections), 1):
        if after[0] <= before[0]:
            problem = f"a section begins at {after[0]:g} m, after one at {before[0]:g} m"
            raise file.error(("paths", 0, "characteristic_sections", index), problem, "Sort the sections")
    rises = tuple((at_m, permille / 1e3) for at_m, _, permille in sections)
    return OpenLine(rises, (), tuple((at_m, kmh / KMH) for at_m, kmh, _ in sections))


def read_stock(file: YamlFile) -> tuple[str, tuple[Car, ...], float]:
    """Return the name, the vehicles and the braking of the file's first train. Its wagons are full."""
    stock = file.checked(_Stock)
    known, train = {each.id: (index, each) for index, each in enumerate(stock.vehicles)}, stock.trains[0]
    for index, name in enumerate(train.formation):
        if name not in known:
            problem, remedy = f"there is no vehicle '{name[:60]}'", f"Choose from: {', '.join(known)}"
            raise file.error(("trains", 0, "formation", index), problem, remedy)
        at, given = known[name]
        if any(before[0] >= after[0] for before, after in pairwise(given.tractive_effort)):
            raise file.error(
                ("vehicles", at, "tractive_effort"), "the speeds of this curve do not rise", "Sort them"
            )
    listed = [known[name][1] for name in train.formation]
    if not any(each.is_powered for each in listed):
        raise file.error(("trains", 0, "formation"), "the train has no locomotive", "Add one")
    # Their factor for rotating mass is the mean by the empty masses, and applies to the laden ones.
    factors = [each.rotation_mass or (1.09 if each.is_powered else 1.06) for each in listed]
    factor = float(np.average(factors, weights=[each.mass for each in listed]))
    is_freight = not any(each.vehicle_type in ("passenger", "multiple unit") for each in listed)
    braking_ms2 = min(
        (-each.a_braking for each in listed if each.a_braking), default=_BRAKING_MS2[is_freight]
    )
    return (
        train.name,
        tuple(_car(each, place, factor, braking_ms2) for place, each in enumerate(listed, 1)),
        braking_ms2,
    )


def _car(given: _Vehicle, place: int, factor: float, braking_ms2: float) -> Car:
    number, efforts_n = f"{place} {given.id}", None
    if given.is_powered:
        usual = locomotive("VL80S" if given.power_type == "electric" else "2TE116", number)
        usual = replace(usual, length_m=given.length, pivots_m=0.55 * given.length, axles=4)
        driven_t = given.mass if given.mass_traction is None else given.mass_traction
        speeds_kmh, forces_n = np.transpose(given.tractive_effort or [(0, _ADHESION * 1e3 * G * driven_t)])
        efforts_n = notched(np.interp(KMH * SPEEDS_MS, speeds_kmh, forces_n), 0 * SPEEDS_MS)
        base_n = G * (given.base_resistance * driven_t + given.rolling_resistance * (given.mass - driven_t))
        rolling_n, air_n, wind_ms = 0.0, G * given.air_resistance * given.mass, _WIND_MS
    else:
        is_coach = given.vehicle_type == "passenger"
        usual = wagon(Kind.COACH if is_coach else Kind.GONDOLA, number, length_m=given.length)
        weight_kn = G * (given.mass + given.load_limit)
        base_n, air_n = weight_kn * given.base_resistance, weight_kn * given.air_resistance
        rolling_n, wind_ms = is_coach * weight_kn * given.rolling_resistance, is_coach * _WIND_MS
    vehicle = replace(usual, model=given.id, tare_kg=1e3 * given.mass, cargo_kg=1e3 * given.load_limit)
    square = air_n / _HUNDRED_MS**2
    law = base_n + square * wind_ms**2, rolling_n / _HUNDRED_MS + 2 * square * wind_ms, square
    # The file tells only the rate of braking, so the brakes are sized to give it with something in hand.
    pressing_n = 2.5 * braking_ms2 * factor * vehicle.mass_kg / block_friction(given.speed_limit / KMH)
    rest = 0.0, pressing_n, *limits_n(vehicle)
    return Car(vehicle, factor * vehicle.mass_kg, law, law, *rest, efforts_n, given.speed_limit / KMH)
