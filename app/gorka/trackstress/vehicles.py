"""Each vehicle as the stress kernels take it, with the cargo that it holds at a time."""

import numpy as np

from gorka.arrays import Floats, Ints, Records
from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.physics.tables_kernel import MOST_AXLES
from gorka.recording.recording import Recording
from gorka.recording.state.lading import Lading
from gorka.trackstress.mechanics.bed_kernel import VEHICLE

# Centres of mass over the rails, and unsprung masses at a wheel. All are customary values.
_TARE_HEIGHTS_M = {Kind.FLAT: 0.8, Kind.GONDOLA: 1.13, Kind.TANK: 1.5, Kind.COACH: 1.7}
_CARGO_HEIGHTS_M = {Kind.FLAT: 2.1, Kind.TANK: 2.8, Kind.HOPPER: 2.6}
_TARE_HEIGHT_M, _CARGO_HEIGHT_M, _LOCOMOTIVE_HEIGHT_M = 1.35, 2.3, 1.9
_UNSPRUNG_KG = (995.0, 2100.0)  # of a wagon and of a locomotive


class VehicleTable:
    def __init__(self, recording: Recording) -> None:
        vehicles, lading = recording.vehicles, Lading(recording)
        self._changed, self._changes_s = lading.changes()
        self.changing: Ints = np.unique(self._changed)
        self._lading = lading if len(self.changing) else None  # results are copied between processes
        self._figures = np.array([_figures(vehicle) for vehicle in vehicles]).reshape(-1, 4)
        self._first = np.array([_row(vehicle) for vehicle in vehicles], VEHICLE)
        self._weigh(self._first, np.arange(len(vehicles)), lading, 0.0)

    def table(self) -> Records:
        """Return a new table of `VEHICLE`, as at the start."""
        return self._first.copy()

    def load(self, table: Records, time_s: float) -> None:
        """Bring such a table to a time."""
        if self._lading:
            self._weigh(table, self.changing, self._lading, time_s)

    def changes_s(self, vehicles: Ints) -> Floats:
        """Return the times between which the lading of some vehicles changes evenly, or not at all."""
        return np.unique(self._changes_s[np.isin(self._changed, vehicles)])

    def _weigh(self, table: Records, rows: Ints, lading: Lading, time_s: float) -> None:
        tare_kg, tare_m, cargo_m, across_m = self._figures[rows].T
        cargo_kg = lading.mass_kg(time_s)[rows]
        share = cargo_kg / (tare_kg + cargo_kg)
        table["mass_kg"][rows] = tare_kg + cargo_kg
        table["along_m"][rows] = share * lading.along_m(time_s)[rows]
        table["across_m"][rows] = share * across_m
        table["height_m"][rows] = tare_m + share * (cargo_m - tare_m)


def _figures(vehicle: Vehicle) -> tuple[float, float, float, float]:
    own_m = _LOCOMOTIVE_HEIGHT_M if vehicle.traction else _TARE_HEIGHTS_M.get(vehicle.kind, _TARE_HEIGHT_M)
    return vehicle.tare_kg, own_m, _CARGO_HEIGHTS_M.get(vehicle.kind, _CARGO_HEIGHT_M), vehicle.cargo_across_m


def _row(vehicle: Vehicle) -> tuple[object, ...]:
    """Its mass and the centre of that are left to be weighed."""
    offsets_m, powered = vehicle.axle_offsets_m, vehicle.traction is not None
    padded_m = offsets_m + (0.0,) * (MOST_AXLES - len(offsets_m))
    return len(offsets_m), padded_m, 0, 0, 0, 0, vehicle.pivots_m, _UNSPRUNG_KG[powered], powered
