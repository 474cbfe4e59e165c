"""The stress in the ground round a pit, seen in the pit's own axes."""

from functools import cache

import numpy as np

from gorka.arrays import Floats, Ints, frozen
from gorka.scene.rv.pit import HALF_M, Pit
from gorka.scene.rv.pit_kernel import DEPTHS_M, sink
from gorka.scene.rv.track import ballast_sunk_m, bed_halves_m
from gorka.trackstress.ground import Ground
from gorka.trackstress.loading import Loading
from gorka.trackstress.mechanics.bed_kernel import DEFLECTION, SPANS

_ACROSS = np.array([0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.4, 2.9, 3.5, 4.5, 6, 8])  # in half gauges


@cache
def _across_m(rails_m: float) -> Floats:
    return frozen(rails_m / 2 * np.r_[-_ACROSS[::-1], 0, _ACROSS])


def ground_round(loading: Loading, pit: Pit) -> Ground:
    """Its grid has a row over each sleeper, and one halfway between two."""
    across_m = _across_m(loading.bed.rails_m)
    return Ground(loading, pit.path, pit.centre_m, HALF_M + 0.6, across_m, DEPTHS_M[1:], steps=2)


class Field:
    """`kpa` is on the grid `along_m` by `aside_m` by the depths."""

    def __init__(self, ground: Ground, pit: Pit, readings: Floats, exaggeration: float) -> None:
        """`readings` are those of the ground's sleepers, as `Loading` gives them."""
        bed, way, side, readings = ground.bed, pit.forward, pit.leftward, ground.along_path(readings)
        self.kpa = (ground.stress_pa(readings) * 1e-3)[::way, ::side]
        self.along_m, self.aside_m = way * (ground.along_m[::way] - pit.centre_m), ground.across_m
        self._sleepers_m = way * (ground.sleepers_m[::way] - pit.centre_m)
        self._builds = bed.tables.sleepers["build"][ground.sleepers[::way]]
        self._sunk_m = ballast_sunk_m(exaggeration * readings[::way, SPANS // 2, ::-side, DEFLECTION])
        self._halves_m = bed_halves_m(bed.station.gauge_m)

    def builds(self, along_m: Floats) -> Ints:
        return np.asarray(self._builds.take(self._sleepers_m.searchsorted(along_m), mode="clip"))

    def sunk_m(self, along_m: Floats, aside_m: Floats) -> Floats:
        """Return how far the top of the ballast is drawn below its level."""
        found = np.zeros(len(along_m))
        if len(self._sleepers_m) > 1:
            sink(self._sleepers_m, self._sunk_m, *self._halves_m, along_m, aside_m, found)
        return found
