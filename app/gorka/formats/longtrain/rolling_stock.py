"""Rolling stock of railtoolkit, schemas 2022.05 and 2024.07, in YAML or JSON."""

from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pydantic import Field

from gorka.arrays import Floats
from gorka.formats.longtrain.running_path import OpenModel, keys_not_read
from gorka.formats.longtrain.spec import MOST_VEHICLES
from gorka.formats.yaml.documents import YamlFile
from gorka.longtrain.dynamics.long_train import SPEEDS_MS, Car
from gorka.longtrain.dynamics.train_laws import limits_n, notched
from gorka.model.messages import Message
from gorka.model.stock.catalogue import locomotive, wagon
from gorka.model.stock.vehicle import Kind
from gorka.physics.laws_kernel import block_friction
from gorka.units import GRAVITY_MS2, KMH_PER_MS

_HUNDRED_MS, _WIND_MS = 100 / KMH_PER_MS, 15 / KMH_PER_MS  # of their formulas for resistance
_BRAKING_MS2 = {True: 0.225, False: 0.375}  # theirs, by whether it is a freight train
_ADHESION = 0.2  # for a locomotive that has no curve of effort
Permille = Annotated[float, Field(ge=0, le=100)]
Kmh = Annotated[float, Field(ge=0)]
Newtons = Annotated[float, Field(ge=0, le=3e6)]
Slowing = Annotated[float, Field(ge=-2, le=-0.02)]


class _Resistance(OpenModel):
    model_fidelity: str = ""
    rotation_mass: float | None = Field(default=None, ge=1, le=2)
    base_resistance: Permille = 0
    rolling_resistance: Permille = 0
    air_resistance: Permille = 0


class _Effort(OpenModel):
    speed: Kmh
    force: float = Field(ge=0, le=3000)  # kN


class _Traction(OpenModel):
    model_fidelity: str = ""
    rated_power: float | None = Field(default=None, gt=0, le=30_000)  # kW
    initial_tractive_force: float | None = Field(default=None, gt=0, le=3000)  # kN
    tractive_effort: list[_Effort] = Field(default_factory=list)


class _Brakes(OpenModel):
    deceleration: Slowing | None = None


class _Vehicle(_Resistance):
    """In 2024.07 the last three keys hold what the vehicle itself held before."""

    id: str
    vehicle_type: Literal[
        "freight",
        "passenger",
        "traction unit",
        "multiple unit",
        "traction_unit",
        "multiple_unit",
        "non-revenue",
    ]
    power_type: str = ""
    length: float = Field(ge=4, le=500)
    mass: float = Field(ge=4, le=2000)
    load_limit: float = Field(default=0, ge=0, le=500)
    mass_traction: float | None = Field(default=None, ge=0, le=2000)
    speed_limit: float = Field(default=350, ge=5, le=350)
    a_braking: Slowing | None = None
    tractive_effort: list[tuple[Kmh, Newtons]] = Field(default_factory=list)
    resistance: _Resistance | None = None
    traction: _Traction = _Traction()
    brakes: _Brakes = _Brakes()

    @property
    def is_powered(self) -> bool:
        return self.vehicle_type.endswith("unit")

    @property
    def rolling(self) -> _Resistance:
        return self.resistance or self

    @property
    def curve_n(self) -> list[tuple[float, float]]:
        return [
            (each.speed, 1e3 * each.force) for each in self.traction.tractive_effort
        ] or self.tractive_effort


class _Train(OpenModel):
    name: str = ""
    description: str = ""
    formation: list[str] = Field(default_factory=list, max_length=MOST_VEHICLES)
    loading_factor: list[Annotated[float, Field(ge=0, le=1)]] = Field(default_factory=list)


class _Stock(OpenModel):
    trains: list[_Train] = Field(min_length=1)
    vehicles: list[_Vehicle] = Field(default_factory=list)


class RollingStock(NamedTuple):
    name: str
    cars: tuple[Car, ...]
    braking_ms2: float
    warnings: list[str]


def read_stock(file: YamlFile) -> RollingStock:
    """Return the file's first train. Its wagons are full, unless it gives their loading factors."""
    stock = file.checked(_Stock)
    train, *others = stock.trains
    listed = _formation(file, stock)
    shares = train.loading_factor or [1.0] * len(listed)
    if len(shares) != len(listed):
        problem = Message("there are {} loading factors for {} vehicles", len(shares), len(listed))
        raise file.error(("trains", 0, "loading_factor"), problem, Message("Give one for each"))
    # Their factor for rotating mass is the mean by the empty masses, and applies to the laden ones.
    factors = [each.rolling.rotation_mass or (1.09 if each.is_powered else 1.06) for each in listed]
    factor = float(np.average(factors, weights=[each.mass for each in listed]))
    is_freight = not any(each.vehicle_type.startswith(("passenger", "multiple")) for each in listed)
    rates_ms2 = [-rate for each in listed if (rate := each.brakes.deceleration or each.a_braking)]
    braking_ms2 = min(rates_ms2, default=_BRAKING_MS2[is_freight])
    cars = tuple(
        _car(each, place, share * each.load_limit, factor, braking_ms2)
        for place, (each, share) in enumerate(zip(listed, shares, strict=True), 1)
    )
    name, warnings = file.path.name, list[str]()
    if others:
        warnings.append(Message("{} has {} trains, and the first is run.", name, len(others) + 1))
    if any(key.endswith("_brake") for each in listed for key in each.brakes.model_extra or ()):
        warnings.append(
            Message("The brake forces in {} are not used: the train brakes at {:g} m/s².", name, braking_ms2)
        )
    if any(each.rolling.model_fidelity == "table" for each in listed):
        warnings.append(Message("The tables of resistance in {} are not used, but its coefficients.", name))
    unread = (key for each in (train, *listed) for key in each.unread_keys() if not key.endswith("_brake"))
    warnings += keys_not_read(file, unread)
    return RollingStock(train.name or train.description, cars, braking_ms2, warnings)


def _formation(file: YamlFile, stock: _Stock) -> list[_Vehicle]:
    known = {each.id: (index, each) for index, each in enumerate(stock.vehicles)}
    if not (names := stock.trains[0].formation) or not known:
        problem = Message("this train has no vehicles, and simplified characteristics tell no forces")
        raise file.error(("trains", 0), problem, Message("Give its 'formation', and the 'vehicles' in it"))
    for index, name in enumerate(names):
        if name not in known:
            problem, where = Message("there is no vehicle '{}'", name[:60]), ("trains", 0, "formation", index)
            raise file.error(where, problem, Message("Choose from: {}", ", ".join(known)))
        at, given = known[name]
        if any(before[0] >= after[0] for before, after in pairwise(given.curve_n)):
            key = "traction" if given.traction.tractive_effort else "tractive_effort"
            problem = Message("the speeds of this curve do not rise")
            raise file.error(("vehicles", at, key), problem, Message("Sort them"))
        if given.rolling.model_fidelity == "table" and not given.rolling.base_resistance:
            problem = Message(
                "railtoolkit gives a table of resistance both in kN and in ‰, so its unit is not clear"
            )
            remedy = Message("Give 'base_resistance', 'rolling_resistance' and 'air_resistance'")
            raise file.error(("vehicles", at, "resistance"), problem, remedy)
    listed = [known[name][1] for name in names]
    if not any(each.is_powered for each in listed):
        problem = Message("the train has no locomotive")
        raise file.error(("trains", 0, "formation"), problem, Message("Add one"))
    return listed


def _pull_n(given: _Vehicle, driven_t: float) -> Floats:
    traction = given.traction
    if given.curve_n and not (traction.model_fidelity == "calculated" and traction.rated_power):
        return np.interp(KMH_PER_MS * SPEEDS_MS, *np.transpose(given.curve_n))
    starting_n = 1e3 * (traction.initial_tractive_force or _ADHESION * GRAVITY_MS2 * driven_t)
    return np.minimum(starting_n, 1e3 * (traction.rated_power or np.inf) / np.maximum(SPEEDS_MS, 1e-3))


def _car(given: _Vehicle, place: int, load_t: float, factor: float, braking_ms2: float) -> Car:
    number, terms, efforts_n = f"{place} {given.id}", given.rolling, None
    if given.is_powered:
        usual = locomotive("VL80S" if given.power_type == "electric" else "2TE116", number)
        usual = replace(usual, length_m=given.length, pivots_m=0.55 * given.length, axles=4)
        driven_t = given.mass if given.mass_traction is None else given.mass_traction
        efforts_n = notched(_pull_n(given, driven_t), 0 * SPEEDS_MS)
        base_n = GRAVITY_MS2 * (
            terms.base_resistance * driven_t + terms.rolling_resistance * (given.mass - driven_t)
        )
        rolling_n, air_n, wind_ms = 0.0, GRAVITY_MS2 * terms.air_resistance * given.mass, _WIND_MS
    else:
        is_coach = given.vehicle_type == "passenger"
        usual = wagon(Kind.COACH if is_coach else Kind.GONDOLA, number, length_m=given.length)
        weight_kn = GRAVITY_MS2 * (given.mass + load_t)
        base_n, air_n = weight_kn * terms.base_resistance, weight_kn * terms.air_resistance
        rolling_n, wind_ms = is_coach * weight_kn * terms.rolling_resistance, is_coach * _WIND_MS
    vehicle = replace(
        usual,
        model=given.id,
        tare_kg=1e3 * given.mass,
        cargo_kg=1e3 * load_t,
        capacity_kg=1e3 * given.load_limit,
    )
    square = air_n / _HUNDRED_MS**2
    law = base_n + square * wind_ms**2, rolling_n / _HUNDRED_MS + 2 * square * wind_ms, square
    # The file tells only the rate of braking, so the brakes are sized to give it with something in hand.
    pressing_n = 2.5 * braking_ms2 * factor * vehicle.mass_kg / block_friction(given.speed_limit / KMH_PER_MS)
    rest = 0.0, pressing_n, *limits_n(vehicle)
    return Car(vehicle, factor * vehicle.mass_kg, law, law, *rest, efforts_n, given.speed_limit / KMH_PER_MS)
