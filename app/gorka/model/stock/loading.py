"""Put a piece load on a wagon, with the figures of assets/catalogues/loads.yaml."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from gorka.model.catalogues import catalogue, figures_of, reading_figures
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.piece_load import LASHING_RAD, LoadShape, PieceLoad
from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.units import GRAVITY_MS2

# What a user's file may say of a load, with the range of each.
FIGURES = {
    "load_length_m": (0.3, 40.0),
    "load_width_m": (0.3, 5.0),
    "load_height_m": (0.3, 5.0),
    "friction": (0.02, 1.0),
    "lashings": (0, 1000),
    "lashing_kn": (1.0, 2000.0),
    "safe_shift_m": (0.01, 20.0),
    "draft_gear_s": (0.002, 1.0),
}
_CARRIERS = (Kind.FLAT, Kind.GONDOLA, Kind.BOX)
_END_BOARD_M = 0.3  # of a flat


class Floor(NamedTuple):
    half_m: float  # from the middle to either end
    end_m: float  # the height of what stops a load there


def shape_named(name: str) -> LoadShape:
    key = " ".join(name.casefold().split())
    for shape in LoadShape:
        if key in (shape, *_usual(shape)["also"]):
            return shape
    remedy = Message("Write one of {}, or leave it empty", ", ".join(LoadShape))
    raise InputError(Message("'{}' is not a known load", name[:40]), remedy)


def usual_mass_t(shape: LoadShape) -> float:
    return _usual(shape)["mass_t"]


def floor_of(wagon: Vehicle) -> Floor:
    hold = figures_of(catalogue("cargo")["holds"][wagon.kind])
    end_m = _END_BOARD_M if wagon.kind is Kind.FLAT else hold["height_m"]
    return Floor((wagon.length_m - hold["shorter_m"]) / 2, end_m)


def loaded(wagon: Vehicle, shape: LoadShape, given: Mapping[str, float]) -> Vehicle:
    """Return a wagon whose cargo is one piece. `given` has some of `FIGURES`, and the catalogue the rest."""
    if wagon.kind not in _CARRIERS or wagon.containers:
        problem = Message("wagon {} has no floor for its load of '{}'", wagon.number, shape)
        raise InputError(
            problem, Message("Put it on a flat, a gondola or a box wagon that has no containers")
        )
    if not wagon.cargo_kg:
        problem = Message("wagon {} has a load of '{}' that weighs nothing", wagon.number, shape)
        raise InputError(problem, Message("Give its mass as cargo_t"))
    figures = _usual(shape) | dict(given)
    friction, lashing_n = figures["friction"], 1e3 * figures["lashing_kn"]
    holding_n = lashing_n * (math.cos(LASHING_RAD) + friction * math.sin(LASHING_RAD))
    needed = math.ceil(max(figures["holds_g"] - friction, 0) * GRAVITY_MS2 * wagon.cargo_kg / holding_n)
    load = PieceLoad(
        shape,
        (figures["load_length_m"], figures["load_width_m"], figures["load_height_m"]),
        friction,
        int(figures.get("lashings", needed)),
        lashing_n,
        figures["stretch_m"],
        figures["safe_shift_m"],
        figures["draft_gear_s"],
    )
    _check_room(wagon, load)
    return replace(wagon, load=load)


def figures_in(load: PieceLoad) -> dict[str, float]:
    """Return the `FIGURES` that give a load again."""
    rest = load.friction, load.lashings, load.lashing_n / 1e3, load.safe_shift_m, load.draft_gear_s
    return dict(zip(FIGURES, (*load.size_m, *rest), strict=True))


def _check_room(wagon: Vehicle, load: PieceLoad) -> None:
    """A flat's load may be wider than the wagon, and only a box wagon has a roof."""
    hold = figures_of(catalogue("cargo")["holds"][wagon.kind])
    rooms_m = (
        2 * (floor_of(wagon).half_m - abs(wagon.cargo_along_m)),
        math.inf if wagon.kind is Kind.FLAT else hold["width_m"] - 2 * abs(wagon.cargo_across_m),
        hold["height_m"] if wagon.kind is Kind.BOX else math.inf,
    )
    for name, size_m, room_m in zip(FIGURES, load.size_m, rooms_m, strict=False):
        if size_m > room_m + 1e-6:
            problem = Message(
                "{} is {:g}, and wagon {} has room for {:.2f} m", name, size_m, wagon.number, room_m
            )
            raise InputError(problem, Message("Give a smaller size, or take another wagon"))


@cache
def _usual(shape: LoadShape) -> dict[str, Any]:
    with reading_figures("loads", Message("a load has a missing or wrong figure ({})")):
        entries = figures_of(catalogue("loads")["usual"]) | figures_of(catalogue("loads")["shapes"][shape])
        entries |= dict(zip(list(FIGURES)[:3], entries["size_m"], strict=True))
        names = {*FIGURES, "mass_t", "stretch_m", "holds_g"} - {"lashings"}
        figures = {name: float(entries[name]) for name in names}
        if not all(0 < figure < math.inf for figure in figures.values()):
            raise ValueError("each must be above zero")
        return figures | {"also": [str(name).casefold() for name in entries.get("also", ())]}
