"""Small fittings of the line: buffer stops, point machines, fouling-point posts and hump signals."""

from collections.abc import Callable

import numpy as np

from gorka._arrays import Floats, Ints
from gorka.record._playback import State
from gorka.scene import _palette as palette
from gorka.scene import _shaders as shaders
from gorka.scene._lines import along_darts, leftward
from gorka.scene._mesh import LIT, Colour, Mesh, about, along_y, box, join, placed, turned
from gorka.scene._stage import Instances, Layer, Stage
from gorka.scene._survey import Survey
from gorka.scene._switches import point_machine
from gorka.scene._tiles import Tiled, Tiles
from gorka.scene._view import View
from gorka.track._geometry import Path
from gorka.track._spec import NodeKind
from gorka.track._station import Hump, Station

_LAMP_M = 5.6  # above the rail
_LEAST_LAMP_PX = 2.6
_DARK = palette.colour("303336")


class Lineside:
    def __init__(
        self, stage: Stage, station: Station, survey: Survey, toes: tuple[Floats, Floats], worked: Hump | None
    ) -> None:
        self._station, self._survey, self._worked = station, survey, worked
        graph = station.graph
        ends = [dart for node in graph.nodes if node.kind is NodeKind.BUFFER_STOP for dart in node.darts]
        xyz, heading = along_darts(station.geometry, np.array(ends, np.int64), np.zeros((len(ends), 1)))
        paths = [Path(station.geometry, track.darts) for hump in station.humps for track in hump.bowl_tracks]
        self._posts: Mesh | None = None

        def layer(centres: Floats, radii: float, pixel_m: float, build: Callable[[Ints], Mesh]) -> Tiled:
            return Tiled(Layer(stage, shaders.SOLID), Tiles(centres, radii, 150), [(pixel_m, build)])

        stop, machine = _buffer_stop(station.gauge_m), point_machine(station.gauge_m)
        self._layers = [
            layer(xyz[:, 0], 4, 0.7, lambda i: placed(stop, xyz[i, 0], heading[i, 0])),
            layer(toes[0], 3, 0.15, lambda i: placed(machine, toes[0][i], toes[1][i])),
        ]
        self._post_layer = Layer(stage, shaders.SOLID)
        self._heads = np.array(
            [path.locate(at)[0] for path in paths for at in (40, path.end_m - 40)]
        ).reshape(-1, 3)
        self._signals = [
            (hump, *self._signal_place(hump, crest)) for hump in station.humps for crest in hump.crests
        ]
        mast = _signal_mast()
        Layer(stage, shaders.SOLID).set(join(placed(mast, xyz, heading) for _, xyz, heading in self._signals))
        self._lamps = Instances(stage)
        self._pushing_ms = 0.0

    def show(self, state: State) -> None:
        self._pushing_ms = state.pushing_ms

    def look(self, view: View, detail: float) -> None:
        for layer in self._layers:
            layer.look(view, detail)
        if self._posts is None and (view.pixel_m(self._heads, 60.0) < 0.2 * detail).any():
            self._posts = placed(_fouling_post(), fouling_posts(self._station, self._survey))
            self._post_layer.set(self._posts)
        for hump, xyz, heading in self._signals:
            lamp, lit = aspect(self._pushing_ms if hump is self._worked else 0.0, hump.speed_ms)
            at = xyz + np.array([[0, 0, _LAMP_M + 0.55 * (1 - lamp)]])
            # A lamp is seen from much further than its size allows.
            size = max(
                1, _LEAST_LAMP_PX * min(float(np.linalg.norm(at - view.eye)) / view.focal_px, 0.5) / 0.25
            )
            self._lamps.put(self._lamps.model(_lamp), at, heading, scale=size, paint=lit[:3])
        self._lamps.commit()

    def _signal_place(self, hump: Hump, crest: int) -> tuple[Floats, float]:
        """Return a free place beside the crest, on the right if there is room, and the heading of the push."""
        station = self._station
        down = [dart for dart in station.graph.nodes[crest].darts if dart >> 1 in hump.edges]
        dart = down[0] if down else station.graph.nodes[crest].darts[0]
        xyz, heading = Path(station.geometry, [dart]).locate(0.0)
        spots = xyz + np.outer(np.outer(np.arange(3.2, 40, 0.8), [-1, 1]), leftward(heading))
        return spots[self._survey.free(spots, 2.8).argmax()], float(heading)


def aspect(pushing_ms: float, usual_ms: float) -> tuple[int, Colour]:
    """Return which lamp of a hump signal is lit, from the top, and its colour."""
    if pushing_ms <= 0:
        return 2, palette.STOP if pushing_ms == 0 else palette.WHITE
    return (0, palette.GO) if pushing_ms >= 0.95 * usual_ms else (1, palette.SLOW)


def fouling_posts(station: Station, survey: Survey) -> Floats:
    """Return a place at each fouling point of each bowl track, halfway to the track that fouls it."""
    from gorka.track._fouling import Fouling  # SciPy takes longer to load than the whole scene to build

    fouling, found = Fouling(station), []
    half_m = station.spec.fouling_clearance_m / 2
    for track in (track for hump in station.humps for track in hump.bowl_tracks):
        path = Path(station.geometry, track.darts)
        for at_m in fouling.clear_stretch_m(track.darts) or ():
            if 0 < at_m < path.end_m:
                xyz, heading = path.locate(at_m)
                left = half_m * leftward(heading)
                found.append(xyz - left if survey.free((xyz + 2 * left)[None], 0.5)[0] else xyz + left)
    spots = np.array(found).reshape(-1, 3)
    # Two tracks that foul one another share a post.
    twin = np.tril(np.linalg.norm(spots[:, None] - spots, axis=2) < 3, -1).any(axis=1)
    return spots[~twin]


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


def _signal_mast() -> Mesh:
    lenses = [
        turned(0, (0, 0, _LAMP_M + z), [(-0.13, 0.19), (0.13, 0.19)], _DARK, 8) for z in (-0.55, 0, 0.55)
    ]
    return join(
        [
            box(about(0.3), about(0.3), (-4, -0.1), palette.CONCRETE),
            turned(2, (0, 0, 0), [(-0.1, 0.1), (_LAMP_M - 0.9, 0.08)], palette.WHITE, 6),
            box(about(0.08), about(0.42), about(1.0, _LAMP_M), palette.BLACK),
            *lenses,
        ]
    )


def _lamp() -> Mesh:
    return turned(0, (0, 0, 0), [(-0.26, 0.1), (-0.14, 0.25), (0.14, 0.25), (0.26, 0.1)], (1, 1, 1, LIT), 10)
