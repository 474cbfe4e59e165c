"""Fouling points for hundreds of tracks at a time."""

import numpy as np

from gorka._arrays import Floats
from gorka.track._fouling import Fouling
from gorka.track._geometry import Path

_END_PLACES = 120
_STRIDE = 8


class QuickFouling(Fouling):
    """Measures every place near the ends of a stretch, where its fouling points lie, and few between."""

    def spacing_m(self, path: Path, places: Floats) -> Floats:
        index = np.arange(len(places))
        measured = (np.minimum(index, index[::-1]) < _END_PLACES) | (index % _STRIDE == 0)
        return super().spacing_m(path, places[measured])[np.cumsum(measured) - 1]
