"""Switches: blades that move, point machines, and on a descent a light along the leg that is set."""

from itertools import pairwise

import numpy as np

from gorka.arrays import Bools, Floats
from gorka.model.track.graph import Node
from gorka.model.track.station import Station
from gorka.recording.state.playback import State
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.lines import Lines, along_darts, leftward, runs, strokes
from gorka.scene.drawing.mesh import EMPTY, Mesh, about, box, join, placed
from gorka.scene.drawing.view import View
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.track.permanent_way import BALLAST_TOP_M, RAIL_HALF_M

_BLADE_M = 7.0
_OPENING_M = 0.24  # a little more than in life, to be seen from the tower
_ALONG = np.linspace(0, 1, 5)  # from the toe to the heel
_LIGHT_M = 15.0
_MACHINE_OUT_M = 1.1  # from the rail
_LARGEST_PIXEL_M, _WEBS_PIXEL_M = 0.25, 0.08
_WEB = box(about(0.5), about(0.02), (BALLAST_TOP_M, -0.015), palette.RAIL_SIDE)


class Switches:
    def __init__(self, layers: Layers, station: Station, lines: Lines) -> None:
        graph, geometry = station.graph, station.geometry
        self._rail_m = station.gauge_m / 2 + RAIL_HALF_M
        darts = np.arange(len(graph.source))
        length_m = geometry.length_m[darts >> 1]
        xyz, heading = along_darts(geometry, darts, np.minimum(length_m[:, None], [0, 20]))
        self._leaving = heading[:, 0]
        self._bearing = np.arctan2(*(xyz[:, 1] - xyz[:, 0]).T[1::-1])
        blades = [blade for node in graph.nodes if node.kind.is_switch for blade in self._blades(node)]
        self._dart, self._side, self._passes = np.array(blades, np.int64).reshape(-1, 3).T
        self._node = graph.source[self._dart]

        # A blade ends on a sample, where the fixed rail takes over.
        edge = self._dart >> 1
        cells = np.diff(geometry.first)[edge] - 1
        rows = np.clip(np.round(_BLADE_M * cells / length_m[self._dart]).astype(int), 1, cells // 2)
        first = np.where(self._dart & 1, geometry.first[edge] + cells - rows, geometry.first[edge])
        self.replaced: Bools = np.zeros((len(lines.xyz), 2), bool)
        self.replaced[runs(first, first + rows), np.repeat((self._side > 0) ^ (self._dart & 1), rows)] = True
        self._line = along_darts(
            geometry, self._dart, (rows * length_m[self._dart] / cells)[:, None] * _ALONG
        )
        self.bars = self._node, self._line[0][:, [0, -1]]  # the node, and the toe and the heel, of each blade

        lit_m = np.minimum(length_m[self._dart], _LIGHT_M)
        self._light = along_darts(geometry, self._dart, lit_m[:, None] * _ALONG)
        descent = [edge for hump in station.humps for edge in hump.edges]
        at_bowl_end = [graph.target(track.darts[-1]) for hump in station.humps for track in hump.bowl_tracks]
        self._lit = np.isin(edge, descent) & ~np.isin(self._node, at_bowl_end)
        self._closed = np.ones(len(blades))
        self._throws: tuple[bytes, ...] | None = None
        self._heads, self._webs = Layer(layers, shaders.RAILS, DrawOrder.RAILS), Layer(layers, shaders.TRACK)
        self._lights = Layer(layers, shaders.RIBBON, DrawOrder.MARKS)
        self._pixel_m = layers.visibility.add(self._line[0][:, 0], _LIGHT_M)
        self._view: View | None = None
        self._near = self._close = np.zeros(0, np.int64)
        self._drawn: tuple[bytes, ...] | None = None

    def machines(self) -> tuple[Floats, Floats]:
        """Return the place and the heading of the toe of each switch."""
        first = np.unique(self._node, return_index=True)[1]
        return self._line[0][first, 0], self._line[1][first, 0]

    def show(self, state: State) -> None:
        throws = state.switch_pass.tobytes(), state.switch_from.tobytes(), state.switch_share.tobytes()
        if throws == self._throws:
            return
        self._throws = throws
        now, before = (
            self._passes >> passes[self._node] & 1 for passes in (state.switch_pass, state.switch_from)
        )
        self._closed = before + (now - before) * state.switch_share[self._node]

    def update(self, view: View) -> None:
        if view is not self._view:
            self._view, pixel_m = view, self._pixel_m(view)
            # The fixed rails have gaps for the blades as far as a tile reaches beyond their level of detail.
            self._near = (pixel_m < _LARGEST_PIXEL_M + 300 / view.focal_px).nonzero()[0]
            self._close = (pixel_m[self._near] < _WEBS_PIXEL_M).nonzero()[0]
        near, close = self._near, self._close
        if self._drawn == (drawn := (near.tobytes(), close.tobytes(), self._closed[near].tobytes())):
            return
        self._drawn = drawn
        xyz, heading = self._line[0][near], self._line[1][near]
        gap_m = _OPENING_M * (1 - self._closed[near, None]) * (1 - _ALONG)
        blade = xyz + leftward(heading) * (self._side[near, None] * (self._rail_m - gap_m))[..., None]
        taper = RAIL_HALF_M * np.minimum(0.45 + 1.5 * _ALONG, 1)
        self._heads.set(strokes(blade, heading, taper, palette.sheer(palette.RAIL_HEAD, 1)))
        self._webs.set(_webs(blade[close]) if len(close) else EMPTY)
        lit = near[self._lit[near] & (self._closed[near] > 0)]
        colour = np.full((len(lit), len(_ALONG), 4), palette.ROUTE)
        colour[..., 3] = self._closed[lit, None] * [0.9, 0.9, 0.9, 0.8, 0]
        self._lights.set(strokes(self._light[0][lit] - [0, 0, 0.13], self._light[1][lit], 0.33, colour))

    def _blades(self, node: Node) -> list[tuple[int, int, int]]:
        """Return the leg, the side of it (left is 1) and, as bits, the passes that close each blade."""
        blades = set()
        for trunk in node.darts:
            legs = [pair[pair[0] == trunk] for pair in node.passes if trunk in pair]
            legs.sort(key=lambda leg: np.sin(self._bearing[leg] - self._leaving[trunk] + np.pi))
            for right, left in pairwise(legs):
                blades |= {(right, 1), (left, -1)}
        return [
            (leg, side, sum(1 << index for index, pair in enumerate(node.passes) if leg in pair))
            for leg, side in sorted(blades)
        ]


def _webs(blades: Floats) -> Mesh:
    middles = (blades[:, 1:] + blades[:, :-1]).reshape(-1, 3) / 2
    way = np.diff(blades, axis=1).reshape(-1, 3)
    scale = np.c_[np.linalg.norm(way, axis=1), np.ones((len(way), 2))]
    return placed(_WEB, middles, np.arctan2(way[:, 1], way[:, 0]), scale)


def machine_places(
    toes: Floats, heading: Floats, clearance: Clearance, gauge_m: float
) -> tuple[Floats, Floats]:
    """Turn each point machine to a side with no track on it, and leave out those that have no such side."""
    out = (gauge_m / 2 + _MACHINE_OUT_M) * leftward(heading)
    left, right = (clearance.free(toes + side * out, gauge_m / 2 + 0.7, (-2, 2)) for side in (1, -1))
    return toes[left | right], (heading + np.pi * ~left)[left | right]


def point_machine(gauge_m: float) -> Mesh:
    """Return the drive that stands to the left of the toe, with its rod."""
    out = gauge_m / 2 + _MACHINE_OUT_M
    return join(
        [
            box((-0.1, 0.9), about(0.25, out), (-0.6, 0.03), palette.STEEL),
            box((0.0, 0.8), about(0.19, out), (0.03, 0.08), palette.WHITE),
            box(about(0.035, 0.55), (-gauge_m / 2, out), (-0.16, -0.1), palette.IRON),
        ]
    )
