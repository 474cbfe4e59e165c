"""The heaps and stacks in the bays of one front. Each is made again only when its bay has changed."""

import math

import numpy as np
from numpy.typing import NDArray

from gorka.model.stock.stowage import Room
from gorka.model.track.spec import FrontKind
from gorka.recording.handling import Flow, Holder, HolderKind
from gorka.recording.state.lading import Held
from gorka.scene.cargo.batch import Batch
from gorka.scene.cargo.buildings import TRESTLE_HALF_M
from gorka.scene.cargo.heaps import colour_of, far_heap, ground_heap
from gorka.scene.cargo.pieces import piece
from gorka.scene.cargo.work import CargoWork, around
from gorka.scene.drawing.layers import plain_copies
from gorka.scene.drawing.mesh import EMPTY, Mesh
from gorka.scene.drawing.palette import paint

_NOTHING = plain_copies(0)


class StoreView:
    def __init__(self, work: CargoWork, index: int, batch: Batch) -> None:
        self._work = work
        self._batch = batch
        self._front = work.fronts[index]
        self._frame = work.frames[index]
        self._bays = [Holder(HolderKind.BAY, which) for which in work.bays[index]]
        self._parted_m = TRESTLE_HALF_M * (self._front.kind is FrontKind.RAISED_TRACK)
        flows = [flow for flow in work.flows[index] if HolderKind.BAY in (flow.source.kind, flow.target.kind)]
        self._flowing = around(flows, 0.0, 0.0)
        self._kept: dict[Holder, tuple[tuple, NDArray, Mesh]] = {}
        self._shown: tuple[list[Flow], float | None, bool] | None = None
        self.copies, self.heaps = _NOTHING, list[Mesh]()

    def update(self, time_s: float, fine: bool) -> None:
        """Afterwards `heaps` is the same list as before if no heap has changed."""
        step, last = self._flowing(time_s), self._shown
        self._shown = step, time_s if step else None, fine
        if last and last[0] is step and last[1:] == self._shown[1:]:
            return
        parts = [
            self._bay(holder, self._work.lading.held(holder, time_s), time_s, fine) for holder in self._bays
        ]
        self.copies = np.concatenate([_NOTHING, *(table for table, _ in parts)])
        if (heaps := [mesh for _, mesh in parts if mesh is not EMPTY]) or self.heaps:
            self.heaps = heaps

    def _bay(self, holder: Holder, held: Held, time_s: float, fine: bool) -> tuple[NDArray, Mesh]:
        if not (cargo := held.cargo):
            return _NOTHING, EMPTY
        key = held, fine, held.pieces and self._work.flows_about(holder, time_s)[0]
        if (kept := self._kept.get(holder)) and kept[0] == key:
            return kept[1:]
        batch, bay, heap = self._batch, self._work.handling.bays[holder.which], EMPTY
        room = Room(bay.length_m, bay.width_m, self._front.section.stack_m)
        if cargo.piece_kg:
            model = batch.model(piece, cargo.state, cargo.size_m, paint(), fine)
            for place in range(held.pieces):
                ahead_m, aside_m, up_m = room.place_m(cargo, place)
                spot = self._frame.at(bay.along_m + ahead_m, bay.across_m + aside_m, up_m)
                batch.put(model, spot, self._work.liveries.of(cargo, holder, place, time_s))
        elif fine:
            heap = ground_heap(room, cargo, held.mass_kg, self._parted_m)
            heap = self._frame.bent(
                heap._replace(points=heap.points + np.array([bay.along_m, bay.across_m, 0]))
            )
        else:
            high_m = room.heap_height_m(cargo, held.mass_kg)
            wide_m = 2 * high_m / math.tan(math.radians(cargo.repose_deg))
            size_m = room.ridge_m + wide_m, wide_m + 2 * self._parted_m, high_m
            batch.put(
                batch.model(far_heap), self._frame.at(bay.along_m, bay.across_m, 0), colour_of(cargo), size_m
            )
        self._kept[holder] = key, batch.table(), heap
        return self._kept[holder][1:]
