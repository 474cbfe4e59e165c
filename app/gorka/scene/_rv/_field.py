"""The stress in the ground round a pit, seen in the pit's own axes."""

import numpy as np

from gorka._arrays import Floats, Ints
from gorka.analysis._stress._ground import SLEEPER_UNDERSIDE_M, Ground
from gorka.analysis._stress._loading import Loading
from gorka.physics._bed_kernel import DEFLECTION, SPANS
from gorka.scene._rv._pit import HALF_M, Pit
from gorka.scene._rv._track import ballast_sunk_m, bed_halves_m

DEPTHS_M = np.array([0.1, 0.2, 0.32, 0.46, 0.62, 0.8, 1.0, 1.3, 1.65, 2.05, 2.5, 3.0])
_ACROSS = np.array(
    [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.4, 2.9, 3.5, 4.5, 6, 8]
)  # in halves of the gauge


class Field:
    """`kpa` is on the grid `along_m` by `aside_m` by `DEPTHS_M`."""

    def __init__(
        self, loading: Loading, pit: Pit, time_s: float, vehicles: Ints, exaggeration: float
    ) -> None:
        bed, self._pit, way, side = loading.bed, pit, pit.forward, pit.leftward
        self.aside_m = bed.rails_m / 2 * np.r_[-_ACROSS[::-1], 0, _ACROSS]
        ground = Ground(loading, pit.path, pit.centre_m, HALF_M + 0.6, self.aside_m, DEPTHS_M, steps=2)
        readings = ground.readings(time_s, vehicles)
        # Over each sleeper, and halfway between two.
        self.kpa = ground.stress_pa(readings)[::way, ::side] / 1e3
        self.along_m = way * (ground.along_m[::way] - pit.centre_m)
        self._sleepers_m = way * (ground.sleepers_m[::way] - pit.centre_m)
        self._builds = bed.tables.sleepers["build"][ground.sleepers[::way]]
        self.sleepers = ground.sleepers[::way][np.abs(self._sleepers_m) < HALF_M + 1]
        self._sunk_m = ballast_sunk_m(exaggeration * readings[::way, SPANS // 2, ::-side, DEFLECTION])
        self._halves_m = bed_halves_m(bed.station.gauge_m)

    def columns_kpa(self, along_m: Floats, aside_m: Floats) -> Floats:
        """Return [place, depth]. Beyond the grid there is no stress."""
        (row, share), (column, part) = _cell(self.along_m, along_m), _cell(self.aside_m, aside_m)
        near, far = (
            self.kpa[row, at] + (self.kpa[row + 1, at] - self.kpa[row, at]) * share
            for at in (column, column + 1)
        )
        within = (np.abs(aside_m) <= self.aside_m[-1]) & (self.along_m[0] - 1 < along_m)
        return np.asarray((near + (far - near) * part) * (within & (along_m < self.along_m[-1] + 1))[:, None])

    def builds(self, along_m: Floats) -> Ints:
        return np.asarray(self._builds[self._sleepers_m.searchsorted(along_m).clip(0, len(self._builds) - 1)])

    def sunk_m(self, along_m: Floats, aside_m: Floats) -> Floats:
        """Return how far the top of the ballast is drawn below its level."""
        (end_m, top_m), (far, near) = self._halves_m, self._sunk_m.T
        far, near = (np.interp(along_m, self._sleepers_m, own) for own in (far, near))
        sunk_m = far + (near - far) * (0.5 + 0.5 * aside_m / end_m).clip(0, 1)
        return np.asarray(sunk_m * np.interp(np.abs(aside_m), [end_m, top_m], [1, 0]))


def below_rail_m(depth_m: Floats, sunk_m: Floats) -> Floats:
    """Return where a depth is drawn. The exaggerated deflection dies away toward the foot of the grid."""
    return np.asarray(SLEEPER_UNDERSIDE_M + depth_m + sunk_m * (1 - depth_m / DEPTHS_M[-1]))


def _cell(grid: Floats, at: Floats) -> tuple[Ints, Floats]:
    steps = np.interp(at, grid, np.arange(len(grid)))
    whole = np.minimum(steps.astype(np.int64), len(grid) - 2)
    return whole, (steps - whole)[:, None]
