"""Vehicles as they are loaded at a moment. `Recording.vehicles` has them only as they first came."""

from collections.abc import Iterable
from dataclasses import replace

from gorka.analysis.shift_index import weakly_cached
from gorka.model.stock.cargo import CargoState
from gorka.model.stock.catalogue import reladen
from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.recording import Recording
from gorka.recording.shift import TrainLog
from gorka.recording.state.lading import Lading

lading_of = weakly_cached(Lading)


def loaded_at(recording: Recording, vehicles: Iterable[int], time_s: float) -> list[Vehicle]:
    return [_loaded(recording, index, time_s) for index in vehicles]


def gross_kg(recording: Recording, vehicles: Iterable[int], time_s: float) -> float:
    return sum(each.mass_kg for each in loaded_at(recording, vehicles, time_s))


def formed_s(train: TrainLog) -> float:
    """Return when a train came in or was made up. One that stood ready did so at the start."""
    return next((time_s for time_s in (train.entered_s, train.made_up_s) if time_s is not None), 0.0)


@weakly_cached
def _first_changes_s(recording: Recording) -> dict[int, dict[bool, float]]:
    """Return when cargo first goes into each wagon (True) and out of it. Most wagons have no entry."""
    found: dict[int, dict[bool, float]] = {}
    for flow in recording.handling.flows:
        for inward, holder in ((False, flow.source), (True, flow.target)):
            if holder.kind is HolderKind.WAGON:
                found.setdefault(holder.which, {}).setdefault(inward, flow.start_s)
    return found


def _loaded(recording: Recording, index: int, time_s: float) -> Vehicle:
    wagon, changes_s = recording.vehicles[index], _first_changes_s(recording).get(index)
    if not changes_s or time_s < min(changes_s.values()):
        return wagon
    cargo, mass_kg, pieces = lading_of(recording).held(Holder(HolderKind.WAGON, index), time_s)
    if wagon.kind is Kind.COACH:
        return replace(wagon, cargo_kg=mass_kg)
    if not cargo:
        return reladen(wagon, "", 0.0, 0)
    containers = pieces if cargo.state is CargoState.CONTAINERS else 0
    if changes_s.get(True, float("inf")) <= time_s:
        # It was emptied first, and so has forgotten how its old load lay.
        return reladen(reladen(wagon, "", 0.0, 0), cargo.name, mass_kg, containers)
    return reladen(wagon, wagon.cargo, mass_kg, containers)
