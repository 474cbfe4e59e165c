"""Small equipment of the line: buffer stops, point machines and fouling-point posts."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.track.geometry import Path
from gorka.model.track.spec import NodeKind
from gorka.model.track.station import Station
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import Layer, Layers
from gorka.scene.drawing.lines import along_darts
from gorka.scene.drawing.mesh import EMPTY, Mesh, about, along_y, box, join, placed
from gorka.scene.drawing.tiles import Tiled, Tiles
from gorka.scene.drawing.view import View
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.track.sites import LinesideSites, fouling_posts
from gorka.scene.track.switches import machine_places, point_machine

_POST_PIXEL_M = 0.2


class Lineside:
    def __init__(
        self,
        layers: Layers,
        station: Station,
        clearance: Clearance,
        sites: LinesideSites,
        toes: tuple[Floats, Floats],
    ) -> None:
        self._station, self._clearance, self._sites = station, clearance, sites
        graph = station.graph
        ends = [dart for node in graph.nodes if node.kind is NodeKind.BUFFER_STOP for dart in node.darts]
        xyz, heading = along_darts(station.geometry, np.array(ends, np.int64), np.zeros((len(ends), 1)))
        paths = [Path(station.geometry, track.darts) for hump in station.humps for track in hump.bowl_tracks]
        self._posts_shown = False

        def layer(centres: Floats, radii: float, pixel_m: float, build: Callable[[Ints], Mesh]) -> Tiled:
            return Tiled(Layer(layers, shaders.SOLID), Tiles(centres, radii, 150), [(pixel_m, build)])

        stop, machine = _buffer_stop(station.gauge_m), point_machine(station.gauge_m)
        toes = machine_places(*toes, clearance, station.gauge_m)
        self._tiled = [
            layer(xyz[:, 0], 4, 0.7, lambda i: placed(stop, xyz[i, 0], heading[i, 0])),
            layer(toes[0], 3, 0.15, lambda i: placed(machine, toes[0][i], toes[1][i])),
        ]
        self._post_layer = Layer(layers, shaders.SOLID)
        heads = [path.locate(at)[0] for path in paths for at in (40, path.end_m - 40)]
        self._pixel_m = layers.visibility.add(np.array(heads).reshape(-1, 3), 60.0)

    def update(self, view: View, detail: float) -> None:
        for layer in self._tiled:
            layer.update(view, detail)
        near = min(self._pixel_m(view).tolist(), default=np.inf) < _POST_PIXEL_M * detail
        wanted = near and not self._sites.pending
        if wanted != self._posts_shown:
            self._post_layer.set(self._posts if wanted else EMPTY)
            self._posts_shown = wanted

    @cached_property
    def _posts(self) -> Mesh:
        if self._sites.posts is None:
            self._sites.posts = fouling_posts(self._station, self._clearance)
        return placed(_fouling_post(), self._sites.posts)


def _fouling_post() -> Mesh:
    rings = [((-0.7, 0.15), palette.WHITE), ((0.15, 0.3), palette.BLACK), ((0.3, 0.55), palette.WHITE)]
    return join(box(about(0.09), about(0.09), z, own) for z, own in rings)


def _buffer_stop(gauge_m: float) -> Mesh:
    """Return a stop whose beam faces +x at the end of the track, with a bank of ballast behind."""
    strut = [(-2.4, -0.3), (-0.3, -0.3), (-0.3, 1.25), (-0.55, 1.25)]
    bank = [(-3.6, -0.9), (0.0, -0.9), (0.0, -0.2), (-2.7, -0.2)]
    stripes = [
        box((-0.3, 0), about(0.25, y), (0.8, 1.3), (palette.WHITE, palette.BLACK)[index % 2])
        for index, y in enumerate(np.arange(-1, 1.1, 0.5))
    ]
    struts = [along_y(strut, about(0.08, y), palette.RAIL_SIDE) for y in about(gauge_m / 2)]
    return join([along_y(bank, about(gauge_m / 2 + 1), palette.BALLAST), *struts, *stripes])
