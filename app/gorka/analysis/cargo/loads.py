"""Vehicles as they are loaded at a moment. `Recording.vehicles` has them only as they first came."""

from collections.abc import Iterable
from dataclasses import replace
from weakref import WeakKeyDictionary

from gorka.model.stock.cargo import CargoState
from gorka.model.stock.catalogue import reladen
from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.recording.handling import Holder, Keeper
from gorka.recording.recording import Recording
from gorka.recording.shift import TrainLog
from gorka.recording.state.lading import Lading

_ladings: "WeakKeyDictionary[Recording, Lading]" = WeakKeyDictionary()
_changes: "WeakKeyDictionary[Recording, dict[int, dict[bool, float]]]" = WeakKeyDictionary()


def lading_of(recording: Recording) -> Lading:
    if recording not in _ladings:
        _ladings[recording] = Lading(recording)
    return _ladings[recording]


def loaded_at(recording: Recording, vehicles: Iterable[int], time_s: float) -> list[Vehicle]:
    changes = _first_changes_s(recording)
    return [
        _handled(recording, index, time_s)
        if index in changes and min(changes[index].values()) <= time_s
        else recording.vehicles[index]
        for index in vehicles
    ]


def gross_kg(recording: Recording, vehicles: Iterable[int], time_s: float) -> float:
    return sum(each.mass_kg for each in loaded_at(recording, vehicles, time_s))


def formed_s(train: TrainLog) -> float:
    """Return when a train came in or was made up. One that stood ready did so at the start."""
    return next((time_s for time_s in (train.entered_s, train.made_up_s) if time_s is not None), 0.0)


def _first_changes_s(recording: Recording) -> dict[int, dict[bool, float]]:
    """Return when cargo first goes into each wagon (True) and out of it. Most wagons have no entry."""
    if recording not in _changes:
        found = _changes[recording] = {}
        for flow in recording.handling.flows:
            for inward, holder in ((False, flow.source), (True, flow.target)):
                if holder.keeper is Keeper.WAGON:
                    found.setdefault(holder.which, {}).setdefault(inward, flow.start_s)
    return _changes[recording]


def _handled(recording: Recording, index: int, time_s: float) -> Vehicle:
    wagon = recording.vehicles[index]
    cargo, mass_kg, pieces = lading_of(recording).held(Holder(Keeper.WAGON, index), time_s)
    if wagon.kind is Kind.COACH:
        return replace(wagon, cargo_kg=mass_kg)
    if not cargo:
        return reladen(wagon, "", 0.0, 0)
    containers = pieces if cargo.state is CargoState.CONTAINERS else 0
    if _first_changes_s(recording)[index].get(True, float("inf")) <= time_s:
        # It was emptied first, and so has forgotten how its old load lay.
        return reladen(reladen(wagon, "", 0.0, 0), cargo.name, mass_kg, containers)
    return reladen(wagon, wagon.cargo, mass_kg, containers)
