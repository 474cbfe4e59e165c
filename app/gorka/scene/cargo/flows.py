"""What shows that cargo is passing at one front: streams, laden belts, open hatches and open doors."""

import math
from collections.abc import Iterator

from numpy.typing import NDArray

from gorka.model.track.spec import FrontKind
from gorka.recording.handling import Flow, HolderKind, MoverKind
from gorka.recording.state.playback import State
from gorka.scene.cargo import road_models as road
from gorka.scene.cargo.batch import Batch
from gorka.scene.cargo.buildings import GALLERY_M, feeder_m, gallery_up_m, stacker_m
from gorka.scene.cargo.grounds import cuts
from gorka.scene.cargo.heaps import colour_of
from gorka.scene.cargo.machines import Machines
from gorka.scene.cargo.streams import LONGEST_FALL_S, falling, riding
from gorka.scene.cargo.work import CargoWork, around

_OPEN_S = 60.0  # a wagon's door or hatches stand open so long before and after a flow
_FLOORS_M = 1.5  # grains end above the floor of a wagon or a lorry
_OPENINGS = {FrontKind.SHED: road.doorway, FrontKind.RAISED_TRACK: road.hatches}


class FlowEffects:
    def __init__(self, work: CargoWork, index: int, batch: Batch, machines: Machines) -> None:
        self._work, self._index, self._batch, self._machines = work, index, batch, machines
        self._front, self._frame, self._flows = work.fronts[index], work.frames[index], work.flows[index]
        self._running = around(self._flows, 0.0, LONGEST_FALL_S)
        self._near = around(self._flows, _OPEN_S, _OPEN_S)

    def open_up(self, state: State) -> None:
        if model := _OPENINGS.get(self._front.kind):
            ends = (end for flow in self._near(state.time_s) for end in (flow.source, flow.target))
            up_m = 0.0 if model is road.doorway else -self._front.section.floor_m
            for wagon in sorted({end.which for end in ends if end.kind is HolderKind.WAGON}):
                self._batch.put(
                    self._batch.model(model), self._frame.astride(self._along_m(state, wagon), 0.0, up_m)
                )

    def grains(self, state: State) -> Iterator[NDArray]:
        for flow in self._running(state.time_s):
            if not flow.pieces:
                if flow.source.kind is HolderKind.MOVER:
                    yield from self._from_mover(flow, state.time_s)
                elif flow.target.kind is HolderKind.BAY:
                    yield from self._from_hatches(flow, state)
                elif flow.target.kind is HolderKind.WAGON:
                    yield from self._from_chute(flow, state.time_s)

    def _from_mover(self, flow: Flow, time_s: float) -> Iterator[NDArray]:
        work, frame, which, batch = self._work, self._frame, flow.source.which, self._batch
        kind, own = work.handling.movers[which].kind, colour_of(work.handling.cargoes[flow.cargo])
        along_m, across_m, up_m = point_m = work.machinery.point_m(which, min(time_s, flow.end_s))
        if kind is MoverKind.GRAB:
            drop_m = min(up_m + 0.6 - (flow.target.kind is not HolderKind.BAY) * _FLOORS_M, 2.5)
            jaws = frame.at(along_m, across_m, up_m + 0.6)
            yield falling(batch, jaws, (0.3, 0.75), drop_m, flow, time_s, own, 320)
        elif kind is MoverKind.LOADER and flow.target.kind is not HolderKind.BAY:
            lip = self._machines.on_wheels(which, point_m, time_s).off(-0.05, 0.0, up_m - 0.5)
            yield falling(batch, lip, (0.15, 1.05), up_m - 0.5 - _FLOORS_M, flow, time_s, own, 260)
        elif kind is MoverKind.LORRY:
            edge = frame.astride(along_m, across_m - 1.45, up_m + 0.15)
            yield falling(batch, edge, (3.0, 0.1), up_m - 0.3, flow, time_s, own, 300, -1.6)
            bay, drop_m = work.handling.bays[flow.target.which], self._front.section.stack_m + 0.9
            belt = [frame.at(*end_m) for end_m in stacker_m(self._front, bay)]
            yield falling(batch, belt[1].off(0.3), (0.15, 0.15), drop_m, flow, time_s, own, 260)
            if time_s < flow.end_s:
                yield riding(batch, belt, time_s, own)

    def _from_hatches(self, flow: Flow, state: State) -> Iterator[NDArray]:
        handling, wagon_m = self._work.handling, self._along_m(state, flow.source.which)
        along_m = min(max(handling.bays[flow.target.which].along_m, wagon_m - 2.5), wagon_m + 2.5)
        own, up_m = colour_of(handling.cargoes[flow.cargo]), 0.62 - self._front.section.floor_m
        for side in (-1, 1):
            mouth = self._frame.astride(along_m, 1.8 * side, up_m)
            yield falling(self._batch, mouth, (2.9, 0.08), up_m, flow, state.time_s, own, 420, 0.7 * side)

    def _from_chute(self, flow: Flow, time_s: float) -> Iterator[NDArray]:
        work, front, frame = self._work, self._front, self._frame
        own, chute = colour_of(work.handling.cargoes[flow.cargo]), work.machines[self._index][0]
        point_m = work.machinery.point_m(chute, time_s)
        yield falling(
            self._batch, frame.at(*point_m), (0.16, 0.16), point_m[2] - _FLOORS_M, flow, time_s, own, 300
        )
        if time_s < flow.end_s:
            foot_m, head_m = feeder_m(front, work.handling.bays[flow.source.which])
            yield riding(self._batch, [frame.at(*foot_m), frame.at(*head_m)], time_s, own)
            # The lumps would bunch and spread if their course changed with every move of the chute.
            to_chute_m = point_m[0] - head_m[0]
            stops_m = cuts((0.0, 2 * (abs(to_chute_m) // 2 + 0.5)), 10.0)
            way, up_m = math.copysign(1, to_chute_m), gallery_up_m(front)
            gallery = [frame.at(head_m[0] + way * m, GALLERY_M, up_m) for m in stops_m]
            yield riding(self._batch, gallery, time_s, own)

    def _along_m(self, state: State, wagon: int) -> float:
        return self._frame.along_m((state.pivots_m[wagon, 0] + state.pivots_m[wagon, 1]) / 2)
