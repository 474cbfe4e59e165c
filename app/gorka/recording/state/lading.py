"""What each vehicle, bay, machine and lorry holds at any time."""

from bisect import bisect_right
from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.stock.cargo import Cargo, cargo_of, pieces_on
from gorka.recording.handling import Flow, Holder, HolderKind
from gorka.recording.recording import Recording
from gorka.recording.state.lookup import SortedGroups

_NOTHING_KG = 1e-3
_Corner = tuple[float, float, float]


class Held(NamedTuple):
    cargo: Cargo | None
    mass_kg: float
    pieces: int


class _Polylines:
    """A value for each vehicle. For a few it follows straight lines between corners."""

    def __init__(self, initial: list[float], corners: dict[int, list[tuple[float, float]]]) -> None:
        self._initial, self.vehicles = np.array(initial, float), np.array(list(corners), np.int64)
        times_s, self._values = np.array([c for each in corners.values() for c in each]).reshape(-1, 2).T
        self.times = SortedGroups(times_s, [len(each) for each in corners.values()])

    def at(self, time_s: float) -> Floats:
        values, times = self._initial.copy(), self.times
        a = times.before(np.arange(len(self.vehicles)), time_s)
        b = np.minimum(a + 1, times.last)
        span_s = times.values[b] - times.values[a]
        share = np.clip(time_s - times.values[a], 0, span_s) / np.where(span_s > 0, span_s, 1)
        values[self.vehicles] = self._values[a] + (self._values[b] - self._values[a]) * share
        return values


class Lading:
    def __init__(self, recording: Recording) -> None:
        self._vehicles, self._handling = recording.vehicles, recording.handling
        self._own = recording.shift.scenario.cargoes if recording.shift else ()
        self._flows: dict[Holder, list[Flow]] = defaultdict(list)
        for flow in self._handling.flows:
            for holder in {flow.source, flow.target}:
                if holder.kind is not HolderKind.OUTSIDE:
                    self._flows[holder].append(flow)
        self._slips = recording.slips
        self._known: dict[Holder, list[_Corner]] = {}  # a view often asks about only one or two

    def mass_kg(self, time_s: float) -> Floats:
        """Return the mass of each vehicle's cargo."""
        return self._masses.at(time_s)

    def along_m(self, time_s: float) -> Floats:
        """Return where each vehicle's cargo has its centre of mass: from the centre, toward pivot 1."""
        return self._places.at(time_s)

    def changes(self) -> tuple[Ints, Floats]:
        """Return pairs of a vehicle and a time. Between two of its times, its lading changes evenly."""
        both = (self._masses, self._places)
        vehicles = np.concatenate([np.repeat(each.vehicles, each.times.counts) for each in both])
        pairs = np.unique(vehicles + 1j * np.concatenate([each.times.values for each in both]))
        return pairs.real.astype(np.int64), pairs.imag

    def held(self, holder: Holder, time_s: float) -> Held:
        corners, flows = self._corners(holder), self._flows.get(holder, [])
        if not (after := bisect_right(corners, time_s, key=lambda corner: corner[0])):
            return self._initial(holder)
        (from_s, mass_kg, pieces), following = corners[after - 1], corners[after : after + 1]
        for to_s, next_kg, next_pieces in following:
            share = (time_s - from_s) / (to_s - from_s)
            mass_kg, pieces = mass_kg + (next_kg - mass_kg) * share, pieces + (next_pieces - pieces) * share
        if mass_kg < _NOTHING_KG and not round(pieces):
            return Held(None, 0.0, 0)
        latest = flows[bisect_right(flows, time_s, key=lambda flow: flow.start_s) - 1]
        return Held(self._handling.cargoes[latest.cargo], mass_kg, round(pieces))

    @cached_property
    def _wagons_kg(self) -> dict[int, list[tuple[float, float]]]:
        return {
            holder.which: [(time_s, mass_kg) for time_s, mass_kg, _ in self._corners(holder)]
            for holder in self._flows
            if holder.kind is HolderKind.WAGON
        }

    @cached_property
    def _masses(self) -> _Polylines:
        return _Polylines([vehicle.cargo_kg for vehicle in self._vehicles], self._wagons_kg)

    @cached_property
    def _places(self) -> _Polylines:
        return _Polylines([vehicle.cargo_along_m for vehicle in self._vehicles], self._offsets())

    def _corners(self, holder: Holder) -> list[_Corner]:
        if holder in self._flows and holder not in self._known:
            self._known[holder] = self._corners_of(holder)
        return self._known.get(holder, [])

    def _initial(self, holder: Holder) -> Held:
        if holder.kind is HolderKind.WAGON and (cargo := cargo_of(self._vehicles[holder.which], self._own)):
            wagon = self._vehicles[holder.which]
            return Held(cargo, wagon.cargo_kg, pieces_on(wagon, cargo))
        return Held(None, 0.0, 0)

    def _corners_of(self, holder: Holder) -> list[_Corner]:
        """Return the time, mass and pieces wherever the rate changes. A sudden change has two at one time."""
        steps: dict[float, list[float]] = defaultdict(lambda: [0.0] * 4)  # of mass, pieces and their rates
        for flow in self._flows[holder]:
            sign, span_s = 1 if flow.target == holder else -1, flow.end_s - flow.start_s
            for column, amount in enumerate((sign * flow.mass_kg, sign * flow.pieces)):
                if span_s:
                    steps[flow.start_s][column + 2] += amount / span_s
                    steps[flow.end_s][column + 2] -= amount / span_s
                else:
                    steps[flow.start_s][column] += amount
        corners: list[_Corner] = []
        (mass_kg, pieces), kg_s, pieces_s, last_s = map(float, self._initial(holder)[1:]), 0.0, 0.0, 0.0
        for time_s, step in sorted(steps.items()):
            mass_kg, pieces = mass_kg + kg_s * (time_s - last_s), pieces + pieces_s * (time_s - last_s)
            corners.append((time_s, mass_kg if mass_kg > _NOTHING_KG else 0.0, pieces))
            if step[0] or step[1]:
                mass_kg, pieces = mass_kg + step[0], pieces + step[1]
                corners.append((time_s, mass_kg if mass_kg > _NOTHING_KG else 0.0, pieces))
            kg_s, pieces_s, last_s = kg_s + step[2], pieces_s + step[3], time_s
        return corners

    def _offsets(self) -> dict[int, list[tuple[float, float]]]:
        offsets: dict[int, list[tuple[float, float]]] = defaultdict(list)
        for slip in self._slips:
            offsets[slip.vehicle] += zip(slip.time_s, slip.along_m, strict=True)
        for vehicle, corners in self._wagons_kg.items():  # a new load is put in the middle
            emptied_s = next((time_s for time_s, mass_kg in corners if not mass_kg), None)
            if emptied_s is not None and (vehicle in offsets or self._vehicles[vehicle].cargo_along_m):
                before = [(0.0, self._vehicles[vehicle].cargo_along_m), *offsets[vehicle]]
                before = [corner for corner in before if corner[0] <= emptied_s]
                offsets[vehicle] = [*before, (emptied_s, before[-1][1]), (emptied_s, 0.0)]
        return offsets
