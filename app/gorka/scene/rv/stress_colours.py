"""Turns the readings of the calculation into the colours of one measure."""

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Bools, Floats, Ints
from gorka.scene.rv.scales import rising
from gorka.trackstress.loading import Loading
from gorka.trackstress.measures import READING_UNITS, STRESSES

_FAINT = 0.05  # of the scale: below this the track's own colour comes through


class StressColours:
    def __init__(self, loading: Loading, key: str) -> None:
        assessment = loading.assessment
        self._reading, self._unit = list(READING_UNITS).index(key), READING_UNITS[key]
        limited = key in STRESSES
        self._limits = np.array([own.limits[key].value if limited else np.inf for own in loading.bed.builds])
        # Vehicles that never move pass no control point.
        standing = [loading.axles(time_s).readings for time_s in (0.0, assessment.duration_s)]
        peaks = assessment.passages["peak"], *standing
        peak = max(float(self.values(own).max(initial=0)) for own in peaks)
        self.scale = rising(key, peak, assessment.laws.limits[key] if limited else ())

    def values(self, readings: Floats) -> Floats:
        return readings[..., self._reading] / self._unit

    def past(self, values: Floats, builds: Ints) -> Bools:
        return values > self._limits[builds]

    def track_colours(self, readings: Floats, builds: Ints) -> NDArray:
        """Return [sleeper, span, side, 4], whose last part says how strong the colour is."""
        values = self.values(readings)
        colours = self.scale.colours(values, self.past(values, builds[:, None, None]))
        colours[..., 3] = (values / (_FAINT * self.scale.severe)).clip(0, 1)
        return colours
