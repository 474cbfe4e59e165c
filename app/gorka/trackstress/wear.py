"""What traffic has left at control points, and the settlement and condition that follow from it."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.scenario import WornPoint
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.measures import LIMITED, READING_UNITS
from gorka.trackstress.mechanics.bed_kernel import READINGS
from gorka.trackstress.mechanics.passage_kernel import (
    BALLAST_DOSE,
    CREEP,
    CYCLES,
    MASS,
    SHIFT,
    SUBGRADE_DOSE,
    TOTALS,
)

Values = dict[str, Floats]
"""By the keys of `TRACK_MEASURES`, in their units."""

SAME_PLACE_M = 1.0
_LOST_AT_LIMIT = 40.0  # points of the condition score
_ALL = slice(None)


class Wear(NamedTuple):
    peak: Floats  # [place, reading]
    total: Floats  # [place, total]


class WearLaws:
    """`points` says which control point each place of a `Wear` is. By default it has them all, in order."""

    def __init__(self, bed: TrackBed) -> None:
        wear, builds, self._bed, self._of = bed.wear, bed.builds, bed, bed.points.build
        self.limits = {
            key: np.array([build.limits[key].value for build in builds])[self._of] for key in LIMITED
        }
        self._fresh = np.array([build.condition for build in builds])[self._of]
        self._bedded, self._life_t = float(wear["bedded_cycles"]), 1e6 * wear["life_mt"]
        # Both layers settle by scale × ((bedded + dose)^power − bedded^power). For the ballast that is
        # Varandas's sum over the cycles, taken as an integral.
        power, cycles = 1 - wear["beta"], np.arange(1, wear["reference_cycles"] + 1)
        ballast_m = wear["gamma_mm"] / 1e3 * (wear["bedded_kn"] / wear["reference_kn"]) ** (1 + wear["alpha"])
        ballast_m /= power * (cycles ** -wear["beta"]).sum()
        a, b, m, strength_pa = np.array([build.soil for build in builds]).T
        subgrade_m = a / 100 * (1e3 * wear["bedded_kpa"] / strength_pa) ** m * wear["subgrade_layer_m"]
        self._scale_m = np.c_[[ballast_m * build.settling for build in builds], subgrade_m][self._of]
        self._power = np.c_[np.full(len(builds), power), b][self._of]

    def settled_m(self, wear: Wear, points: Ints | slice = _ALL) -> Floats:
        """Return [place, layer]: the settlement of the ballast and of the subgrade."""
        power, doses = self._power[points], wear.total[:, [BALLAST_DOSE, SUBGRADE_DOSE]]
        return self._scale_m[points] * self._bedded**power * np.expm1(power * np.log1p(doses / self._bedded))

    def values(self, wear: Wear, points: Ints | slice = _ALL) -> Values:
        total = wear.total
        found = {key: wear.peak[:, index] / unit for index, (key, unit) in enumerate(READING_UNITS.items())}
        found |= {
            "tonnage_t": total[:, MASS] / 1e3,
            "cycles": total[:, CYCLES],
            "settlement_mm": 1e3 * self.settled_m(wear, points).sum(axis=1),
            "shift_mm": 1e3 * np.abs(total[:, SHIFT]),
            "creep_mm": 1e3 * np.abs(total[:, CREEP]),
        }
        used = [found[key] / self.limits[key][points] for key in ("settlement_mm", "shift_mm", "creep_mm")]
        lost = _LOST_AT_LIMIT * (np.max(used, axis=0) + found["tonnage_t"] / self._life_t)
        return found | {"condition": np.maximum(self._fresh[points] - lost, 0.0)}

    def shares(self, values: Values, points: Ints | slice = _ALL) -> Values:
        """Return how much of each limit is used. The condition's is used up as the score falls from 100."""
        found = {key: values[key] / self.limits[key][points] for key in LIMITED}
        return found | {"condition": (100 - values["condition"]) / (100 - self.limits["condition"][points])}

    def saved(self, wear: Wear) -> tuple[WornPoint, ...]:
        points, settled_m, total = self._bed.points, self.settled_m(wear), wear.total
        return tuple(
            WornPoint(
                points.names[at],
                tuple(points.xyz_m[at].tolist()),
                float(total[at, MASS]),
                round(total[at, CYCLES]),
                ballast_m=float(settled_m[at, 0]),
                subgrade_m=float(settled_m[at, 1]),
                shift_m=float(total[at, SHIFT]),
                creep_m=float(total[at, CREEP]),
                peak=tuple(wear.peak[at].tolist()),
            )
            for at in np.flatnonzero(total.any(axis=1) | wear.peak.any(axis=1))
        )

    def restored(self, worn: Sequence[WornPoint]) -> Wear:
        """Saved points at which this station has no control point are left out."""
        count = len(self._bed.points)
        wear, places = Wear(np.zeros((count, READINGS)), np.zeros((count, TOTALS))), self._places(worn)
        settled_m = np.zeros((count, 2))
        for each, at in zip(worn, places, strict=True):
            if at >= 0:
                wear.peak[at], settled_m[at] = each.peak, (each.ballast_m, each.subgrade_m)
                wear.total[at, [MASS, CYCLES]] = each.mass_kg, each.cycles
                wear.total[at, [SHIFT, CREEP]] = each.shift_m, each.creep_m
        grown = np.log1p(settled_m / self._scale_m / self._bedded**self._power)
        wear.total[:, [BALLAST_DOSE, SUBGRADE_DOSE]] = self._bedded * np.expm1(grown / self._power)
        return wear

    def _places(self, worn: Sequence[WornPoint]) -> list[int]:
        """Go by position, for tracks get renamed. Only near a switch must the name tell two points apart."""
        if not worn:
            return []
        from scipy.spatial import KDTree

        points = self._bed.points
        near = KDTree(points.xyz_m[:, :2]).query_ball_point([each.xyz_m[:2] for each in worn], SAME_PLACE_M)

        def misfit(saved: WornPoint, at: int) -> tuple[bool, float]:
            return points.names[at] != saved.name, math.dist(points.xyz_m[at], saved.xyz_m)

        return [
            min(found, key=partial(misfit, each), default=-1) for each, found in zip(worn, near, strict=True)
        ]
