"""Typical wagons and locomotives, from the data in assets/catalogues."""

from dataclasses import replace
from functools import cache
from typing import Any

from gorka.model.catalogues import catalogue, figures_of, reading_figures
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.vehicle import Kind, Traction, Vehicle
from gorka.units import KMH_PER_MS

_AXLE_SPACING_M = 1.7  # in a bogie of three or four axles
_OF_THE_LOAD = (
    *("drag_first_m2", "drag_following_m2", "load"),
    *("cargo_along_m", "cargo_across_m", "cargo_width_m", "cargo_height_m"),
)


def wagon(kind: Kind, number: str, **overrides: Any) -> Vehicle:
    """Return a typical empty wagon of this kind. `overrides` are fields of `Vehicle`."""
    models = [model for model in wagon_models() if model.kind == kind]
    if not models:
        raise ValueError(f"{kind} is not a kind of wagon")
    length_m = overrides.get("length_m", models[0].length_m)
    model = min(models, key=lambda model: abs(model.length_m - length_m))
    fitted = _running_gear(model, length_m, overrides.get("axles", model.axles))
    fitted["capacity_kg"] = model.capacity_kg * overrides.get("axles", model.axles) / model.axles
    if overrides.get("containers"):
        # Containers stand in the wind as a box does, whatever carries them.
        fitted |= _drag("box")
    return replace(model, number=number, **(fitted | overrides))


def reladen(vehicle: Vehicle, cargo: str, cargo_kg: float, containers: int) -> Vehicle:
    """Return a wagon with more or less on it. Once empty it forgets how its load lay."""
    usual = wagon(vehicle.kind, "", length_m=vehicle.length_m, containers=containers)
    kept = ("drag_first_m2", "drag_following_m2") if cargo else _OF_THE_LOAD
    vehicle = replace(vehicle, **{name: getattr(usual, name) for name in kept})
    return replace(vehicle, cargo=cargo, cargo_kg=cargo_kg, containers=containers)


def locomotive(model: str, number: str) -> Vehicle:
    """Return a locomotive, or one section of a two-section one."""
    models = _models("locomotives")
    for candidate in models:
        if candidate.model.casefold() == model.casefold():
            return replace(candidate, number=number)
    known = ", ".join(candidate.model for candidate in models)
    raise InputError(
        Message("the catalogue has no locomotive '{}'", model), Message("Choose one of {}", known)
    )


def wagon_models() -> tuple[Vehicle, ...]:
    """Return every wagon of the catalogue, empty and without a number."""
    return _models("wagons")


def _running_gear(model: Vehicle, length_m: float, axles: int) -> dict[str, Any]:
    """Keep the outer axles as far from the couplers as the model has them, unless the wagon is very short."""
    if (length_m, axles) == (model.length_m, model.axles):
        return {}
    base_m = model.bogie_base_m if axles == model.axles else _AXLE_SPACING_M * (axles // 2 - 1)
    overhangs_m = model.length_m - model.pivots_m - model.bogie_base_m
    return {"pivots_m": round(max(length_m - overhangs_m - base_m, length_m / 2), 3), "bogie_base_m": base_m}


@cache
def _models(name: str) -> tuple[Vehicle, ...]:
    entries = catalogue(name)["models"]
    with reading_figures(name, Message("a model has a missing or wrong figure ({})")):
        return tuple(_vehicle(figures_of(entry)) for entry in entries)


def _vehicle(figures: dict[str, Any]) -> Vehicle:
    return Vehicle(
        number="",
        kind=Kind(figures["type"]),
        model=str(figures["model"]),
        tare_kg=1e3 * figures["tare_t"],
        cargo_kg=0.0,
        capacity_kg=1e3 * figures.get("capacity_t", 0),
        length_m=float(figures["length_m"]),
        pivots_m=float(figures["pivots_m"]),
        axles=int(figures["axles"]),
        bogie_base_m=float(figures["bogie_base_m"]),
        traction=_traction(figures) if "rated_kn" in figures else None,
        **_drag(figures["drag"]),
    )


def _traction(figures: dict[str, Any]) -> Traction:
    return Traction(
        starting_n=1e3 * figures["starting_kn"],
        rated_n=1e3 * figures["rated_kn"],
        rated_speed_ms=figures["rated_kmh"] / KMH_PER_MS,
        top_speed_ms=figures["top_kmh"] / KMH_PER_MS,
        brake_blocks_n=1e3 * figures["brake_blocks_kn"],
        electric=figures.get("electric", False),
        alternating=figures.get("alternating", False),
        dynamic_n=1e3 * figures.get("dynamic_brake_kn", 0),
        dynamic_w=1e3 * figures.get("dynamic_brake_kw", 0),
    )


def _drag(shape: str) -> dict[str, Any]:
    figures = figures_of(catalogue("drag")["shapes"][shape])
    first, following = figures["first"], figures.get("following", figures["first"])
    return {
        "drag_first_m2": tuple(round(figures["area_m2"] * cx, 4) for cx in first),
        "drag_following_m2": tuple(round(figures["area_m2"] * cx, 4) for cx in following),
    }
