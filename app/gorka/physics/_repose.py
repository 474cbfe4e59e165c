"""The friction at which grains heap at a given angle, from assets/catalogues/grains.yaml."""

import numpy as np

from gorka._catalogues import catalogue
from gorka.physics._heap import Source


def friction_for(repose_deg: float, source: Source) -> float:
    table = catalogue("grains")
    return float(np.interp(repose_deg, table["repose_deg"], table["friction"][source]))
