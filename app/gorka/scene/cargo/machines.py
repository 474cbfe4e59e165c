"""The machines and lorries of one front, posed from their control points, with what they carry."""

import math
from bisect import bisect_right
from functools import cache
from itertools import pairwise

from gorka.model.stock.cargo import Cargo, CargoState
from gorka.model.stock.stowage import Room, lorry_room
from gorka.recording.handling import CargoMover, Flow, Holder, HolderKind, MoverKind, Point
from gorka.recording.state.lading import Held
from gorka.scene.cargo import crane_models as cranes
from gorka.scene.cargo import road_models as road
from gorka.scene.cargo.batch import Batch
from gorka.scene.cargo.buildings import crane_rails_m
from gorka.scene.cargo.frame import FrontPoint
from gorka.scene.cargo.heaps import colour_of, walled_fill, walled_heap
from gorka.scene.cargo.pieces import piece
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.mesh import eased
from gorka.scene.drawing.palette import colour, paint

_OCHRE, _BLUE, _RUST = colour("d2ab52"), colour("6f93ad"), colour("c98a4b")
_CABS = tuple(map(colour, ("dcdad2", "5f84a3", "b5654f", "7c9a7e", "c9a95c")))
_OPEN_RAD, _DUMPED_RAD, _CARRIED_RAD, _TIPPED_RAD = 0.85, 0.8, -0.35, 0.62
_TURNING_M = {MoverKind.LOADER: 3.2, MoverKind.FORKLIFT: 1.9}  # out of the aisle, in which it turns square
_BUCKET, _JAWS = Room(2.3, 1.1, 0.9), Room(1.9, 1.7, 0.0)


class Machines:
    def __init__(self, work: CargoWork, index: int, batch: Batch) -> None:
        self._work = work
        self._batch = batch
        self._front = work.fronts[index]
        self._frame = work.frames[index]
        self._trips = cache(self._find_trips)

    def put(self, which: int, time_s: float, fine: bool) -> None:
        mover, holder = self._work.handling.movers[which], Holder(HolderKind.MOVER, which)
        if not fine and mover.kind in _TURNING_M:
            return
        point_m, held = self._work.machinery.point_m(which, time_s), self._work.lading.held(holder, time_s)
        if mover.kind is MoverKind.LORRY:
            self._lorry(mover, holder, point_m, held, time_s, fine)
        elif mover.kind is MoverKind.CHUTE:
            self._batch.put(self._batch.model(cranes.carriage), self._frame.astride(*point_m), _OCHRE)
        elif mover.kind is MoverKind.LOADER:
            self._loader(holder, self.on_wheels(which, point_m, time_s), point_m[2], held, time_s)
        elif mover.kind is MoverKind.FORKLIFT:
            self._forklift(holder, self.on_wheels(which, point_m, time_s), point_m[2], held, time_s)
        else:
            self._crane(mover.kind, holder, point_m, held, time_s, fine)

    def on_wheels(self, which: int, point_m: Point, time_s: float) -> FrontPoint:
        """Return the floor under a control point. A machine turns square as it leaves its aisle."""
        mover, (ends_s, senses) = self._work.handling.movers[which], self._trips(which)
        turn = math.pi / 2 * min(max((point_m[1] - mover.start_m[1]) / _TURNING_M[mover.kind], -1), 1)
        turn = turn if senses[bisect_right(ends_s, time_s)] else math.pi - turn
        return self._frame.at(*point_m[:2], 0.0).off(turn=self._frame.side * turn)

    def _find_trips(self, which: int) -> tuple[list[float], list[bool]]:
        """Return when it is at the end of each trip, and whether each trip goes up the front."""
        machinery, start_m = self._work.machinery, self._work.handling.movers[which].start_m
        strokes = self._work.handling.strokes
        ends_s = [s.end_s for s in strokes if s.mover == which and s.axis == 1 and s.to_m != start_m[1]]
        along_m = [start_m[0], *(machinery.point_m(which, end_s)[0] for end_s in ends_s), math.inf]
        return ends_s, [after >= before for before, after in pairwise(along_m)]

    def _crane(
        self, kind: MoverKind, holder: Holder, point_m: Point, held: Held, time_s: float, fine: bool
    ) -> None:
        batch, (along_m, across_m, up_m) = self._batch, point_m
        foot, own = self._frame.astride(along_m, 0.0, 0.0), _OCHRE if kind is MoverKind.HOOK else _BLUE
        batch.put(batch.model(cranes.portal, crane_rails_m(self._front), fine), foot, own)
        spot = foot.off(0.0, across_m, up_m)
        if held.cargo and kind is MoverKind.HOOK:
            self._piece(held.cargo, holder, 0, spot.off(up_m=-held.cargo.size_m[2]), time_s, fine)
        if not fine:
            return
        batch.put(batch.model(cranes.trolley), foot.off(0.0, across_m, cranes.TROLLEY_M), own)
        if kind is MoverKind.HOOK:
            batch.put(batch.model(cranes.spreader), spot, _RUST)
            if held.cargo and held.cargo.state is CargoState.LONG:
                batch.put(batch.model(cranes.slings), spot, scale=(1.0, *held.cargo.size_m[1:]))
            head_m, ropes_m = cranes.SPREADER_M, [(x, y) for x in (-0.7, 0.7) for y in (-0.6, 0.6)]
        else:
            self._grab(holder, spot.off(up_m=cranes.JAW_M), held, time_s)
            head_m, ropes_m = cranes.GRAB_HEAD_M, [(0.0, -0.3), (0.0, 0.3)]
        rope_m = cranes.TROLLEY_M + 0.2 - up_m - head_m
        for x, y in ropes_m:
            batch.put(batch.model(cranes.rope), spot.off(x, y, head_m), scale=(1.0, 1.0, rope_m))

    def _grab(self, holder: Holder, hinge: FrontPoint, held: Held, time_s: float) -> None:
        batch, opened = self._batch, 1.0
        if flow := self._work.flows_about(holder, time_s)[0]:
            share = (time_s - flow.start_s) / max(flow.end_s - flow.start_s, 1e-9)
            opened = (
                1 - eased(share) if flow.target == holder else eased(1.3 * share + 0.1 * min(20 * share, 1))
            )
        angle, head_m = _OPEN_RAD * opened, cranes.GRAB_HEAD_M - cranes.JAW_M - 0.3
        out_m = 1.15 * math.cos(angle) + 0.35 * math.sin(angle)
        up_m = 1.15 * math.sin(angle) - 0.35 * math.cos(angle)
        batch.put(batch.model(cranes.grab_head), hinge)
        strut, pitch = (math.hypot(out_m, head_m - up_m), 1.0, 1.0), math.atan2(head_m - up_m, out_m)
        for side in (hinge, hinge.off(turn=math.pi)):
            batch.put(batch.model(cranes.jaw), side, pitch=-angle)
            batch.put(batch.model(cranes.strut), side.off(up_m=head_m), scale=strut, pitch=pitch)
        if held.cargo:
            size, model = 1 - opened, self._heap(_JAWS, held.cargo)
            batch.put(model, hinge.off(up_m=-0.28), colour_of(held.cargo), (size, size, size))

    def _heap(self, room: Room, cargo: Cargo, fine: bool = False) -> int:
        return self._batch.model(walled_heap, room.length_m, room.width_m, cargo.repose_deg, paint(), fine)

    def _loader(self, holder: Holder, foot: FrontPoint, up_m: float, held: Held, time_s: float) -> None:
        batch, tilt = self._batch, 0.0
        if flow := self._work.flows_about(holder, time_s)[0]:
            if flow.target == holder:
                tilt = _CARRIED_RAD * eased((time_s - flow.start_s) / max(flow.end_s - flow.start_s, 1e-9))
            else:
                tilt = _CARRIED_RAD + (_DUMPED_RAD - _CARRIED_RAD) * eased((time_s - flow.start_s) / 1.2)
                tilt *= 1 - eased((time_s - flow.end_s) / 1.5)
        hinge, (back_m, pivot_m) = foot.off(-0.7, 0.0, up_m + 0.4), road.LOADER_PIVOT_M
        reach_m, rise_m = -0.7 - back_m, up_m + 0.4 - pivot_m
        batch.put(batch.model(road.loader), foot, _OCHRE)
        scale, pitch = (math.hypot(reach_m, rise_m), 1.0, 1.0), -math.atan2(rise_m, reach_m)
        batch.put(batch.model(road.arms), foot.off(back_m, 0.0, pivot_m), _OCHRE, scale, pitch)
        batch.put(batch.model(road.bucket), hinge, pitch=tilt)
        if held.cargo and flow:
            size = min(held.mass_kg / flow.mass_kg, 1) ** (1 / 3)
            model = self._heap(_BUCKET, held.cargo)
            cos, sin = math.cos(tilt), math.sin(tilt)
            middle = hinge.off(0.6 * cos - 0.33 * sin, 0.0, -0.6 * sin - 0.33 * cos, math.pi / 2)
            batch.put(model, middle, colour_of(held.cargo), (size, 1.15 * size, 2.6 * size), roll=tilt)

    def _forklift(self, holder: Holder, foot: FrontPoint, up_m: float, held: Held, time_s: float) -> None:
        self._batch.put(self._batch.model(road.forklift), foot, _RUST)
        self._batch.put(self._batch.model(road.forks), foot.off(up_m=up_m))
        if held.cargo:
            self._piece(held.cargo, holder, 0, foot.off(up_m=up_m, turn=math.pi / 2), time_s, True)

    def _lorry(
        self, mover: CargoMover, holder: Holder, point_m: Point, held: Held, time_s: float, fine: bool
    ) -> None:
        assert mover.cargo
        batch, room, spot = self._batch, lorry_room(mover.cargo), self._frame.at(*point_m)
        own, tips = _CABS[holder.which % len(_CABS)], not mover.cargo.piece_kg
        batch.put(batch.model(road.lorry, room, tips, fine), spot, own)
        if tips:
            # It tips to the side where the store is, about the edge of its floor.
            side = self._frame.side * math.copysign(1, point_m[1] - self._front.section.store_m[0])
            angle, wide_m = _TIPPED_RAD * self._tipped(holder, time_s), room.width_m / 2
            cos, sin = math.cos(angle), math.sin(angle)
            floor = spot.off(0.0, -side * wide_m * (1 - cos), wide_m * sin)
            batch.put(batch.model(road.tipping_body, room), floor, own, roll=side * angle)
            if held.cargo:
                level_m, size = walled_fill(room.length_m, room.width_m, held.cargo, held.mass_kg)
                model = self._heap(room, held.cargo, fine)
                top = floor.off(0.0, -side * level_m * sin, level_m * cos)
                batch.put(model, top, colour_of(held.cargo), (size, size, size), roll=side * angle)
        elif held.cargo and (fine or held.cargo.state is not CargoState.PACKAGED):
            for place in range(held.pieces):
                share = self._stowed(holder, held.cargo, time_s) if place == held.pieces - 1 else 1.0
                ahead_m, aside_m, above_m = (share * m for m in room.place_m(held.cargo, place))
                at = spot.off(ahead_m, self._frame.side * aside_m, above_m)
                self._piece(held.cargo, holder, place, at, time_s, fine)

    def _tipped(self, holder: Holder, time_s: float) -> float:
        machine = self._front.machine

        def share(flow: Flow | None) -> float:
            if not flow or flow.source != holder or flow.target.kind is not HolderKind.BAY:
                return 0.0
            early = (flow.start_s - time_s) / max(machine.take_s, 1e-9)
            late = (time_s - flow.end_s) / max(machine.release_s, 1e-9)
            return eased(1 - max(early, late))

        return max(map(share, self._work.flows_about(holder, time_s)))

    def _stowed(self, holder: Holder, cargo: Cargo, time_s: float) -> float:
        """Forklifts serve the middle of a lorry. Return how far its last pallet has rolled from there."""
        if cargo.state is not CargoState.PACKAGED:
            return 1.0
        (before, after), machine = self._work.flows_about(holder, time_s), self._front.machine
        put = taken = 1.0
        if before and before.target == holder:
            put = (time_s - before.end_s) / max(machine.release_s, 1e-9)
        if after and after.source == holder:
            taken = (after.start_s - time_s) / max(machine.take_s, 1e-9)
        return eased(min(put, taken))

    def _piece(
        self, cargo: Cargo, holder: Holder, place: int, spot: FrontPoint, time_s: float, fine: bool
    ) -> None:
        model = self._batch.model(piece, cargo.state, cargo.size_m, paint(), fine)
        self._batch.put(model, spot, self._work.liveries.of(cargo, holder, place, time_s))
