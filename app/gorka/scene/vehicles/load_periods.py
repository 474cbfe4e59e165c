"""How an open wagon's load looks in each period of a recording, as copies in the wagon's own frame."""

import math
from collections import defaultdict
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.model.stock import stowage
from gorka.model.stock.cargo import Cargo, CargoState
from gorka.model.stock.vehicle import Kind
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.state.lading import Held
from gorka.recording.state.piece_loads import carried
from gorka.scene.cargo.heaps import colour_of, walled_fill, walled_heap
from gorka.scene.cargo.pieces import ROUND_FROM_M, piece
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.mesh import Colour, about, box
from gorka.scene.vehicles.shapes import HALF_WIDTH_M, Deck, Shape, floor_m

# The columns of a load's parts: where each is, its scale, and its plain and its fine model.
AHEAD, LEFT, UP, SIZE, MODELS = 0, 1, 2, slice(3, 6), 6
_NO_PARTS = np.zeros((0, 8))
_WALL_M = 0.1
_FAR_STEP_M = 0.65  # heights of loads are rounded so for the far models


class LoadPeriod(NamedTuple):
    """A stretch of time in which a load stays as it is, or changes evenly."""

    during_s: tuple[float, float]
    cargo: Cargo | None
    amounts: tuple[float, float]  # kilograms or pieces, at its start and its end
    parts: Floats  # with the greater amount
    shape: Shape  # with the load, as it is seen from afar

    def parts_at(self, time_s: float) -> Floats:
        (from_s, to_s), (first, last) = self.during_s, self.amounts
        if first == last or not self.cargo or not len(self.parts):
            return self.parts
        amount = first + (last - first) * (time_s - from_s) / (to_s - from_s)
        if self.cargo.piece_kg:
            return self.parts[: round(amount)]
        return _heaped(self.parts.copy(), self.shape, self.cargo, max(amount, 1e-3))


class LoadPeriods:
    def __init__(self, work: CargoWork, model: Callable[..., int]) -> None:
        """`model` takes a function and its arguments, and returns the number of the mesh that they make."""
        self._work, self._model, self._lashed_until_s = work, model, carried(work.recording)
        self._changes_s: dict[int, list[float]] = defaultdict(list)
        for wagon, time_s in zip(*(each.tolist() for each in work.lading.changes()), strict=True):
            self._changes_s[wagon].append(time_s)

    def periods(self, wagon: int, shape: Shape) -> list[LoadPeriod]:
        if shape.kind not in (Kind.FLAT, Kind.GONDOLA):
            return [LoadPeriod((-math.inf, math.inf), None, (0, 0), _NO_PARTS, shape)]
        holder, held, periods = Holder(HolderKind.WAGON, wagon), self._work.lading.held, []
        for from_s, to_s in pairwise([-math.inf, *self._changes_s.get(wagon, ()), math.inf]):
            at_s = max(from_s, -1.0)
            ends = (
                held(holder, at_s),
                held(holder, at_s if math.isinf(to_s - from_s) else math.nextafter(to_s, 0)),
            )
            most = max(ends, key=lambda each: (each.pieces, each.mass_kg))
            if at_s < self._lashed_until_s.get(wagon, -math.inf):
                most = Held(None, 0.0, 0)
            first, last = (each.pieces if most.pieces else round(each.mass_kg, 2) for each in ends)
            parts, seen = self._stow(holder, shape, most, at_s)
            periods.append(LoadPeriod((from_s, to_s), most.cargo, (first, last), parts, seen))
        if shape.kind is Kind.FLAT and not shape.piece:
            deck = _deck([period.cargo for period in periods if period.cargo])
            return [period._replace(shape=period.shape._replace(variant=deck)) for period in periods]
        return periods

    def _stow(self, holder: Holder, shape: Shape, held: Held, time_s: float) -> tuple[Floats, Shape]:
        cargo = held.cargo
        if cargo and cargo.state is CargoState.BULK:
            own, (length_m, width_m) = colour_of(cargo), _inside_m(shape)
            models = [
                [
                    self._model(walled_heap, length_m, width_m, cargo.repose_deg, own, fine)
                    for fine in (False, True)
                ]
            ]
            level_m, _ = walled_fill(length_m, width_m, cargo, held.mass_kg)
            if floor_m(shape.kind) + level_m > shape.top_m:  # no wall hides what is under the mounds
                models.append([self._model(box, about(length_m / 2), about(width_m / 2), (0, 1), own)] * 2)
            parts = np.zeros((len(models), 8))
            parts[:, MODELS:] = models
            return _heaped(parts, shape, cargo, held.mass_kg), _seen(shape, own, level_m + _FAR_STEP_M)
        if not (cargo and held.pieces):
            return _NO_PARTS, shape
        wagon = self._work.recording.vehicles[holder.which]
        room, (ahead, left) = stowage.hold_of(wagon), self._senses(holder, time_s)
        long = min(room.length_m / cargo.size_m[0], 1.0)
        places_m = [room.place_m(cargo, place) for place in range(held.pieces)]
        if cargo.state is CargoState.CONTAINERS and held.pieces > math.prod(room.grid(cargo)):
            pitch_m = room.length_m / held.pieces  # so many must be smaller than the catalogue's
            long = 0.97 * pitch_m / cargo.size_m[0]
            places_m = [((place + 0.5) * pitch_m - room.length_m / 2, 0, 0) for place in range(held.pieces)]
        owns = [self._work.liveries.of(cargo, holder, place, time_s) for place in range(held.pieces)]
        numbers = {
            own: [self._model(piece, cargo.state, cargo.size_m, own, fine) for fine in (False, True)]
            for own in dict.fromkeys(owns)
        }
        base_m = stowage.floor_m(wagon)
        parts = np.array(
            [
                (ahead * x, left * y, base_m + z, long, 1, 1, *numbers[own])
                for (x, y, z), own in zip(places_m, owns, strict=True)
            ]
        )
        return parts, _seen(shape, owns[0], max(z for *_, z in places_m) + cargo.size_m[2])

    def _senses(self, holder: Holder, time_s: float) -> tuple[int, int]:
        """Return how a wagon's ahead and left lie at the front that handles it nearest in time."""
        work = self._work
        if not (flows := list(filter(None, work.flows_about(holder, time_s)))):
            return -1, -1
        flow = min(flows, key=lambda flow: abs(flow.start_s - time_s))
        frame = work.frames[work.front_of(flow)]
        one, other = work.motion.poses(flow.start_s, np.array([holder.which])).pivots_m[0]
        ahead = 1 if frame.along_m(one) > frame.along_m(other) else -1
        return ahead, ahead * frame.side


def _inside_m(shape: Shape) -> tuple[float, float]:
    return 2 * (shape.half_m - _WALL_M), 2 * (HALF_WIDTH_M - _WALL_M)


def _heaped(parts: Floats, shape: Shape, cargo: Cargo, mass_kg: float) -> Floats:
    level_m, size = walled_fill(*_inside_m(shape), cargo, mass_kg)
    parts[0, UP], parts[0, SIZE] = floor_m(shape.kind) + level_m, size
    parts[1:, UP], parts[1:, SIZE] = floor_m(shape.kind) - 0.01, (1, 1, level_m + 0.01)
    return parts


def _seen(shape: Shape, tint: Colour, high_m: float) -> Shape:
    steps = max(round(high_m / _FAR_STEP_M), 1) if shape.kind is Kind.FLAT else 0
    return shape._replace(load_m=steps * _FAR_STEP_M, tint=tint)


def _deck(cargoes: list[Cargo]) -> Deck:
    """A flat is fitted for all that it ever carries."""
    if any(cargo.state is CargoState.LONG and cargo.size_m[2] >= ROUND_FROM_M for cargo in cargoes):
        return Deck.STAKES
    return Deck.BARE if {cargo.state for cargo in cargoes} == {CargoState.CONTAINERS} else Deck.PLANKS
