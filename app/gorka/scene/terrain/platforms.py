"""Low platforms beside the passenger tracks, as wide and as long as the other tracks allow."""

from typing import NamedTuple

import numpy as np
import shapely

from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.scene.drawing import palette
from gorka.scene.drawing.lines import leftward
from gorka.scene.drawing.mesh import Mesh, about, box, join, loft, placed, rectangle
from gorka.scene.terrain.clearance import Clearance

EDGE_M, TOP_M = 1.745, 0.2  # from the middle of the track, and above the rail
STAIRS_HALF_M, _STAIRS_STEPS = 3.0, 16  # half the length of their cover, and how far apart they are
_WIDTHS_M = (6.0, 4.0, 2.8, 1.7)
_STEP_M, _LONGEST_M, _SHORTEST_M = 5.0, 400.0, 60.0
_ROOFED_FROM_M, _ROOF_STEPS = 4.0, 16
_DECK, _EDGING = palette.colour("b9b4aa"), palette.colour("e8e0b8")


class Platform(NamedTuple):
    track: Floats  # [place, 3] the middle of its track
    heading: Floats  # [place]
    side: int  # 1 on the left
    width_m: float

    def line(self, in_m: float) -> Floats:
        """Return the points at a distance from its edge, at rail level."""
        return self.track + self.side * (EDGE_M + in_m) * leftward(self.heading)

    def stairs(self) -> tuple[Floats, Floats]:
        """Return the places and the headings of the stairs to the subway. A narrow platform has none."""
        rows = np.arange(len(self.heading) // 2 % _STAIRS_STEPS + 1, len(self.heading) - 1, _STAIRS_STEPS)
        rows = rows if self.width_m >= _ROOFED_FROM_M else rows[:0]
        return self.line(self.width_m / 2)[rows], self.heading[rows]

    @property
    def outline(self) -> shapely.Polygon:
        return shapely.Polygon(np.r_[self.line(0), self.line(self.width_m)[::-1]][:, :2])


def find_platforms(station: Station, clearance: Clearance) -> list[Platform]:
    found: list[Platform] = []
    for track in station.tracks:
        if Role.PASSENGER in track.roles and (new := _widest(Path(station.geometry, track.darts), clearance)):
            # An island serves the tracks on both its sides.
            found += [] if any(new.outline.intersects(old.outline) for old in found) else [new]
    return found


def _widest(path: Path, clearance: Clearance) -> Platform | None:
    xyz, heading = path.locate(np.arange(0, path.end_m, _STEP_M))
    for least_m in (min(_LONGEST_M, path.end_m) / 2, _SHORTEST_M):
        for width_m in _WIDTHS_M:
            for side in (-1, 1):
                whole = Platform(xyz, heading, side, width_m)
                across = [whole.line(in_m) for in_m in np.linspace(0, width_m, 4)]
                free = np.all([clearance.free(line, EDGE_M - 0.12, (-4, 4)) for line in across], axis=0)
                spans = np.flatnonzero(np.diff(free, prepend=False, append=False)).reshape(-1, 2)
                first, stop = max(spans.tolist(), key=lambda span: span[1] - span[0], default=(0, 0))
                if (length_m := (stop - first - 1) * _STEP_M) >= max(least_m, 2 * _STEP_M):
                    spare = int(max(length_m - _LONGEST_M, 0) / _STEP_M / 2)
                    kept = slice(first + spare, stop - spare)
                    return Platform(xyz[kept], heading[kept], side, width_m)
    return None


def platform_mesh(platform: Platform) -> Mesh:
    width_m = platform.width_m

    def slab(across_m: tuple[float, float], up_m: tuple[float, float], rows: slice = slice(None)) -> Floats:
        corners = rectangle(across_m, up_m)
        return np.stack([platform.line(in_m)[rows] + [0, 0, up] for in_m, up in corners], axis=1)

    parts = [loft(slab((0.3, width_m - 0.3), (-3, TOP_M)), _DECK)]
    parts += [loft(slab(about(0.15, in_m), (-3, TOP_M)), _EDGING) for in_m in (0.15, width_m - 0.15)]
    if width_m >= _ROOFED_FROM_M:
        middle = len(platform.heading) // 2
        rows = slice(max(middle - _ROOF_STEPS // 2, 0), middle + _ROOF_STEPS // 2 + 1)
        parts.append(loft(slab((0.8, width_m - 0.8), (3.9, 4.1), rows), palette.ROOF))
        post = box(about(0.09), about(0.09), (TOP_M, 3.9), palette.WHITE)
        parts.append(placed(post, platform.line(width_m / 2)[rows][::2], platform.heading[rows][::2]))
    return join([*parts, placed(_stairs(), *platform.stairs())])


def _stairs() -> Mesh:
    return join(
        [
            box(about(STAIRS_HALF_M), about(0.95), (TOP_M, 2.6), palette.PLASTER),
            box(about(STAIRS_HALF_M - 0.3), about(0.98), (1.3, 2.3), palette.PANE),
            box(about(STAIRS_HALF_M + 0.02), about(0.8), (TOP_M, 2.4), palette.BLACK),
            box(about(STAIRS_HALF_M + 0.3), about(1.15), (2.6, 2.75), palette.ROOF),
        ]
    )
