"""The interlocking made visible: entry, exit and shunting signals, and the routes that are locked."""

import numpy as np

from gorka._arrays import Ints
from gorka.record._locking import FREE, Aspect
from gorka.record._playback import State
from gorka.record._recording import Recording
from gorka.scene import _palette as palette
from gorka.scene import _shaders as shaders
from gorka.scene._lines import Lines
from gorka.scene._mesh import Mesh, about, box, join, placed, turned
from gorka.scene._signal_sites import SignalSites
from gorka.scene._signals import LAMP_RADIUS_M, UNLIT, lamp, lamp_scale
from gorka.scene._stage import Instances, Layer, Order, Stage
from gorka.scene._tiles import Tiled, Tiles
from gorka.scene._view import View

# The height of the lamp of each `Aspect`, on a dwarf and on a mast. A dwarf's upper lamp serves for two.
_LAMPS_M = np.array([(0.36, 0.8, 0.8), (5.3, 5.85, 4.75)])
_LAMP_SIZES = np.array([0.7, 1.0])
# The largest pixel at which each is drawn. From afar a yard would be all red dots, so only clear ones stay.
_BODY_PIXEL_M, _STOP_PIXEL_M, _CLEAR_PIXEL_M = 0.45, 0.45, 2.0
_STRIP_HALF_M, _STRIP_LEVEL_M, _STRIP_OPACITY = 0.42, -0.13, 0.7


class RouteSignals:
    def __init__(self, stage: Stage, sites: SignalSites) -> None:
        self._sites = sites
        self._aspects = np.full(len(sites.feet), int(Aspect.STOP))
        self._lamps = Instances(stage)
        tiles = Tiles(sites.feet, 7, 150)
        self._bodies = Tiled(Layer(stage, shaders.SOLID), tiles, [(_BODY_PIXEL_M, self._build)])

    def show(self, state: State) -> None:
        if len(state.signal_aspect):
            self._aspects = state.signal_aspect

    def look(self, view: View, detail: float) -> None:
        sites = self._sites
        self._bodies.look(view, detail)
        pixel_m = view.pixel_m(sites.feet, 7.0)
        reach_m = np.where(self._aspects == Aspect.STOP, _STOP_PIXEL_M, _CLEAR_PIXEL_M)
        seen = np.flatnonzero(pixel_m < reach_m)
        if len(seen):
            aspects, build = self._aspects[seen], sites.tall[seen].astype(np.int64)
            colours = np.array([palette.STOP, palette.GO, palette.LUNAR])[aspects, :3]
            colours[(aspects == Aspect.STOP) & sites.shunting[seen]] = palette.NO_SHUNTING[:3]
            at = sites.feet[seen] + _LAMPS_M[build, aspects, None] * [0, 0, 1]
            scale = lamp_scale(pixel_m[seen], _LAMP_SIZES[build])[:, None]
            self._lamps.put(self._lamps.model(lamp), at, sites.heading[seen], scale=scale, paint=colours)
        self._lamps.commit()

    def _build(self, which: Ints) -> Mesh:
        sites, tall = self._sites, self._sites.tall[which]
        builds = ((_dwarf(), which[~tall]), (_mast(), which[tall]))
        return join(placed(model, sites.feet[some], sites.heading[some]) for model, some in builds)


class Routes:
    """A strip between the rails, which shortens as the route is released behind the move."""

    def __init__(self, stage: Stage, recording: Recording, lines: Lines) -> None:
        routes = recording.shift.routes if recording.shift else ()
        self._lines, self._layer = lines, Layer(stage, shaders.RIBBON, Order.MARKS)
        within = lines.edge < len(recording.station.graph.edges)
        self._pieces = lines.pieces(lines.corners(0.05, 40) & within) if routes else None
        aspects = [Aspect.SHUNT if route.shunting else Aspect.PROCEED for route in routes]
        self._aspects = np.array(aspects, np.int64)
        self._wanted = self._drawn = np.full(len(recording.station.graph.edges), int(Aspect.STOP))

    def show(self, state: State) -> None:
        if len(self._aspects):
            self._wanted = np.where(state.edge_route == FREE, Aspect.STOP, self._aspects[state.edge_route])

    def look(self) -> None:
        if self._pieces is None or np.array_equal(self._wanted, self._drawn):
            return
        self._drawn, strips = self._wanted, []
        for aspect, colour in ((Aspect.PROCEED, palette.GO), (Aspect.SHUNT, palette.LUNAR)):
            pieces = self._pieces.only(self._wanted[self._lines.edge[self._pieces.start]] == aspect)
            sheer = palette.sheer(colour, _STRIP_OPACITY)
            strips.append(self._lines.ribbon(pieces, 0.0, _STRIP_LEVEL_M, _STRIP_HALF_M, sheer))
        self._layer.set(join(strips))


def _lenses(heights_m: list[float], size: float) -> Mesh:
    radius_m = 0.76 * LAMP_RADIUS_M * size
    profile = [(-0.13 * size, radius_m), (0.13 * size, radius_m)]
    return join(turned(0, (0, 0, up_m), profile, UNLIT, 8) for up_m in heights_m)


def _dwarf() -> Mesh:
    plinth = box(about(0.22), about(0.2), (-0.8, 0.1), palette.CONCRETE)
    head = box(about(0.07), about(0.21), (0.1, 1.04), palette.BLACK)
    return join([plinth, head, _lenses(_LAMPS_M[0, :2].tolist(), _LAMP_SIZES[0])])


def _mast() -> Mesh:
    return join(
        [
            box(about(0.25), about(0.25), (-3, -0.1), palette.CONCRETE),
            turned(2, (0, 0, 0), [(-0.1, 0.1), (4.4, 0.08)], palette.WHITE, 6),
            box(about(0.08), about(0.38), about(0.95, _LAMPS_M[1, 0]), palette.BLACK),
            _lenses(_LAMPS_M[1].tolist(), _LAMP_SIZES[1]),
        ]
    )
