"""The interlocking made visible: entry, exit and shunting signals, and the routes that are locked."""

from functools import cache

import numpy as np

from gorka.arrays import Ints
from gorka.model.track.station import Station
from gorka.recording.recording import Recording
from gorka.recording.state.locking import FREE, Aspect
from gorka.recording.state.playback import State
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import DrawOrder, Instances, Layer, Layers
from gorka.scene.drawing.lines import Lines
from gorka.scene.drawing.mesh import EMPTY, Mesh, about, box, join, placed, turned
from gorka.scene.drawing.shadows import halos
from gorka.scene.drawing.tiles import Tiled, Tiles
from gorka.scene.drawing.view import View
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.track.hump_signals import HALO_M, LAMP_RADIUS_M, UNLIT, lamp
from gorka.scene.track.sites import LinesideSites, standing_signals

# The height of the lamp of each `Aspect`, on a dwarf and on a mast. A dwarf's upper lamp serves for two.
_LAMPS_M = np.array([(0.36, 0.8, 0.8), (5.3, 5.85, 4.75)])
_LAMP_SIZES = np.array([0.7, 1.0])
# The largest pixel at which each is drawn. From afar a yard would be all red dots, so only clear ones stay.
_BODY_PIXEL_M, _REACH_M = 0.45, np.array([0.45, 2.0, 2.0])
# Of each `Aspect`, on a train signal and on a shunting signal.
_COLOURS = np.array([(stop, palette.GO, palette.LUNAR) for stop in (palette.STOP, palette.NO_SHUNTING)])
_STRIP_HALF_M, _STRIP_LEVEL_M = 0.42, -0.13
_STRIP_COLOURS = np.array([palette.sheer(own, 0.7) for own in (palette.STOP, palette.GO, palette.LUNAR)])


class RouteSignals:
    def __init__(
        self, layers: Layers, station: Station, clearance: Clearance, lineside: LinesideSites
    ) -> None:
        self._layers, self._station, self._clearance, self._lineside = layers, station, clearance, lineside
        self._aspects = np.zeros(0, np.int64)
        self._lamps, self._layer = Instances(layers, shaders.LAMPS), Layer(layers, shaders.SOLID)
        self._lamp = self._lamps.add_model(lamp())
        self._halos = Layer(layers, shaders.HALO, DrawOrder.HALOS)
        self._drawn: tuple[View, bytes, bool] | None = None
        self._bodies: Tiled | None = None

    def show(self, state: State) -> None:
        if len(state.signal_aspect):
            self._aspects = state.signal_aspect

    def update(self, view: View, detail: float) -> None:
        if self._lineside.signals is None and self._lineside.pending:
            return
        self._bodies = self._bodies or self._set_up()
        sites = self._sites
        self._bodies.update(view, detail)
        dark = self._layers.light.lamps > 0
        if not len(sites.feet) or self._drawn == (drawn := (view, self._aspects.tobytes(), dark)):
            return
        self._drawn, pixel_m = drawn, self._pixel_m(view)
        seen = (pixel_m < _REACH_M[self._aspects]).nonzero()[0]
        if not len(seen):
            self._lamps.show()
            self._halos.set_packed(EMPTY)
            return
        aspects, build, at = self._aspects[seen], sites.tall[seen].astype(np.int64), sites.feet[seen]
        at[:, 2] += _LAMPS_M[build, aspects]
        scale = _LAMP_SIZES[build, None]
        paint = _COLOURS[sites.shunting[seen].astype(np.int64), aspects, :3]
        self._lamps.show(self._lamps.copies(self._lamp, at, sites.heading[seen], scale=scale, paint=paint))
        self._halos.set(halos(at, HALO_M * _LAMP_SIZES[build], paint) if dark else EMPTY)

    def _set_up(self) -> Tiled:
        self._sites = sites = self._lineside.signals or standing_signals(self._station, self._clearance)
        if not len(self._aspects):
            self._aspects = np.full(len(sites.feet), int(Aspect.STOP))
        self._pixel_m = self._layers.visibility.add(sites.feet, 7.0)
        return Tiled(self._layer, Tiles(sites.feet, 7, 150), [(_BODY_PIXEL_M, self._build)])

    def _build(self, which: Ints) -> Mesh:
        sites, tall = self._sites, self._sites.tall[which]
        builds = ((_dwarf(), which[~tall]), (_mast(), which[tall]))
        return join(placed(model, sites.feet[some], sites.heading[some]) for model, some in builds)


class Routes:
    """A strip between the rails, which shortens as the route is released behind the move."""

    def __init__(self, layers: Layers, recording: Recording, lines: Lines) -> None:
        routes = recording.shift.routes if recording.shift else ()
        self._layer = Layer(layers, shaders.RIBBON, DrawOrder.MARKS)
        within = lines.edge < len(recording.station.graph.edges)
        aspects = [Aspect.SHUNT if route.shunting else Aspect.PROCEED for route in routes]
        self._aspects = np.array([*aspects, Aspect.STOP], np.int64)  # the last is what `FREE` finds
        self._routes = self._drawn = np.full(len(recording.station.graph.edges), FREE)
        if routes:
            pieces = lines.pieces(lines.corners(0.05, 40) & within)
            self._strips = self._layer.packed(lines.ribbon(pieces, 0.0, _STRIP_LEVEL_M, _STRIP_HALF_M, 0.0))
            self._edges = lines.edge[pieces.start].repeat(2)  # [triangle]
            self._vertex_edges = lines.edge[np.unique(pieces)].repeat(2)

    def show(self, state: State) -> None:
        self._routes = state.edge_route

    def update(self) -> None:
        if len(self._aspects) == 1 or self._routes.tobytes() == self._drawn.tobytes():
            return
        self._drawn, aspects = self._routes, self._aspects[self._routes]
        locked = aspects != Aspect.STOP
        kept = locked[self._vertex_edges]
        points, normals = (column.compress(kept, 0) for column in self._strips[:2])
        triangles = (kept.cumsum() - 1)[self._strips.triangles.compress(locked[self._edges], 0)]
        colours = _STRIP_COLOURS.take(aspects[self._vertex_edges[kept]], 0)
        self._layer.set_packed(Mesh(points, normals, colours, triangles))


def _lenses(heights_m: list[float], size: float) -> Mesh:
    radius_m = 0.76 * LAMP_RADIUS_M * size
    profile = [(-0.13 * size, radius_m), (0.13 * size, radius_m)]
    return join(turned(0, (0, 0, up_m), profile, UNLIT, 8) for up_m in heights_m)


@cache
def _dwarf() -> Mesh:
    plinth = box(about(0.22), about(0.2), (-0.8, 0.1), palette.CONCRETE)
    head = box(about(0.07), about(0.21), (0.1, 1.04), palette.BLACK)
    return join([plinth, head, _lenses(_LAMPS_M[0, :2].tolist(), _LAMP_SIZES[0])])


@cache
def _mast() -> Mesh:
    return join(
        [
            box(about(0.25), about(0.25), (-3, -0.1), palette.CONCRETE),
            turned(2, (0, 0, 0), [(-0.1, 0.1), (4.4, 0.08)], palette.WHITE, 6),
            box(about(0.08), about(0.38), about(0.95, _LAMPS_M[1, 0]), palette.BLACK),
            _lenses(_LAMPS_M[1].tolist(), _LAMP_SIZES[1]),
        ]
    )
