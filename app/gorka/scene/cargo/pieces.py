"""Containers, bundles and pallets. Each model stands on the origin."""

import zlib
from bisect import bisect_right
from collections import defaultdict

import numpy as np

from gorka.model.stock.cargo import Cargo, CargoState
from gorka.recording.handling import OUTSIDE, Handling, Holder
from gorka.recording.state.lading import Lading
from gorka.scene.cargo.heaps import colour_of
from gorka.scene.drawing.mesh import Colour, Mesh, about, box, join, placed, row, turned
from gorka.scene.drawing.palette import IRON, STEEL, TIMBER, colour, darker

_LIVERIES = tuple(map(colour, ("b0705a", "c9c6ba", "6d8f7c", "b99f62")))  # besides the cargo's own colour
_PALLET_M = 0.14
ROUND_FROM_M = 0.25  # a thicker bundle is of logs or pipes, and a thinner one of bars


def piece(state: CargoState, size_m: tuple[float, float, float], own: Colour, fine: bool) -> Mesh:
    half_m, wide_m, high_m = size_m[0] / 2, size_m[1] / 2, size_m[2]
    if not fine:
        block = box(about(half_m), about(wide_m), (0, high_m), own)
        if state is CargoState.LONG:  # so that the layers of a stack can be told apart
            block.colours[block.points[:, 2] == 0, :3] *= 0.6
        return block
    if state is CargoState.CONTAINERS:
        ribs_m, height = np.linspace(0.3 - half_m, half_m - 0.3, round(half_m * 4)), (0.15, high_m - 0.15)
        return join(
            [
                box(about(half_m - 0.03), about(wide_m - 0.03), (0, high_m - 0.02), own),
                row(box(about(0.08), about(wide_m), (0.15, high_m), darker(own, 0.88)), ribs_m),
                box(about(half_m - 0.01), about(wide_m - 0.01), (0, 0.13), darker(own, 0.7)),
                *(
                    box(about(half_m), about(0.02, wide_m * y), height, STEEL)
                    for y in (-0.65, -0.25, 0.25, 0.65)
                ),
            ]
        )
    if state is CargoState.LONG:
        count = min(max(round(2 * wide_m / max(high_m, ROUND_FROM_M)), 1), 8)
        pitch_m, ends_m = 2 * wide_m / count, about(half_m - 0.12)
        if high_m < ROUND_FROM_M:
            one = box(ends_m, about(0.42 * pitch_m), (0.2 * high_m, high_m), own)
        else:
            one = turned(0, (0, 0, 0), [(end_m, 0.54) for end_m in ends_m], own, 6)
            one = one._replace(points=one.points * (1, pitch_m, high_m) + (0, 0, high_m / 2))
        k = np.arange(count)
        bars = placed(one, np.c_[0.12 * np.sin(5.0 * k), (k + 0.5) * pitch_m - wide_m, 0 * k])
        bars.colours[:, :3] *= (0.92 + 0.08 * np.sin(2.4 * k)).repeat(len(one.points))[:, None]
        return join(
            [bars, row(box(about(0.04), about(wide_m + 0.01), (0, high_m), IRON), about(0.6 * half_m))]
        )
    return join(
        [
            box(about(half_m), about(wide_m), (0, _PALLET_M), TIMBER),
            box(about(half_m - 0.04), about(wide_m - 0.04), (_PALLET_M, high_m - 0.01), own),
            box(about(0.05), about(wide_m - 0.03), (_PALLET_M, high_m), darker(own, 0.72)),
        ]
    )


class Liveries:
    """The colour of each piece. A container keeps its own from one holder to the next."""

    def __init__(self, handling: Handling, lading: Lading) -> None:
        self._put: dict[tuple[Holder, int], list[tuple[float, int]]] = defaultdict(list)
        counts: dict[Holder, int] = {}
        for number, flow in enumerate(handling.flows):
            if handling.cargoes[flow.cargo].state is CargoState.CONTAINERS:
                for holder in (flow.source, flow.target):
                    counts.setdefault(holder, lading.held(holder, -1.0).pieces)
                for k in range(flow.pieces):
                    counts[flow.source] -= 1
                    lot = (
                        3 * number + k
                        if flow.source == OUTSIDE
                        else self._lot(flow.source, counts[flow.source], flow.start_s)
                    )
                    self._put[flow.target, counts[flow.target]].append((flow.start_s, lot))
                    counts[flow.target] += 1

    def of(self, cargo: Cargo, holder: Holder, place: int, time_s: float) -> Colour:
        if cargo.state is not CargoState.CONTAINERS:
            return colour_of(cargo)
        return (colour_of(cargo), *_LIVERIES)[self._lot(holder, place, time_s) % (len(_LIVERIES) + 1)]

    def _lot(self, holder: Holder, place: int, time_s: float) -> int:
        put = self._put.get((holder, place), [])
        before = bisect_right(put, time_s, key=lambda each: each[0])
        return put[before - 1][1] if before else zlib.crc32(f"{holder.which} {place}".encode())
