"""The friction at which grains heap at a given angle, from assets/catalogues/grains.yaml."""

import numpy as np

from gorka.model.catalogues import catalogue
from gorka.sim.cargo.bulk.heap import PourSource


def friction_for(repose_deg: float, source: PourSource) -> float:
    table = catalogue("grains")
    return float(np.interp(repose_deg, table["repose_deg"], table["friction"][source]))
