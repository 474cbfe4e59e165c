"""Find the friction at which grains heap at each angle, and write assets/catalogues/grains.yaml.

    python -m tools.calibrate_grains [--heaps 50]

Run it after any change to the grains, their feeders or the measure of the angle. A heap takes a few seconds.
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import count, repeat

import numpy as np
import yaml
from numpy.polynomial import Polynomial

from gorka.arrays import Floats
from gorka.model.catalogues import catalogue_path
from gorka.model.stock.cargo import REPOSE_DEG
from gorka.sim.cargo.bulk.grains import pour
from gorka.sim.cargo.bulk.heap import PourSource

FIRST_SEED = 1_000_000  # far from those that tests, benchmarks and users try
_FRICTIONS = (0.15, 0.46)  # their heaps are a little flatter and steeper than any cargo's
_HEAD = """\
# The friction between grains at which each source heaps them at each angle of repose.
# Written by `python -m tools.calibrate_grains`; docs/bulk.md gives the method.
"""


def frictions_at(wanted_deg: Floats, frictions: Floats, angles_deg: Floats) -> tuple[Floats, float]:
    """Fit a parabola to the heaps, and read it backward. Also return their scatter about it."""
    curve = Polynomial.fit(frictions, angles_deg, 2)
    fitted_deg = curve(frictions)
    if (np.diff(fitted_deg) <= 0).any() or wanted_deg[0] < fitted_deg[0] or wanted_deg[-1] > fitted_deg[-1]:
        sys.exit(f"The heaps do not rise steadily through all the wanted angles: {fitted_deg.round(1)}")
    return np.interp(wanted_deg, fitted_deg, frictions), float(np.std(angles_deg - fitted_deg, ddof=3))


def main() -> None:
    parser = argparse.ArgumentParser(description="Calibrate the grains against the angle of repose.")
    parser.add_argument("--heaps", type=int, default=50, help="for each source, each with its own friction")
    frictions = np.linspace(*_FRICTIONS, parser.parse_args().heaps)
    wanted_deg = np.arange(REPOSE_DEG[0], REPOSE_DEG[1] + 1)
    found, scatter_deg = {}, {}
    for source in PourSource:
        angles_deg = []
        with ProcessPoolExecutor() as pool:
            heaps = pool.map(pour, frictions.tolist(), repeat(source), count(FIRST_SEED))
            for friction, heap in zip(frictions, heaps, strict=True):
                angles_deg.append(heap.angle_deg)
                print(f"{source:6} friction {friction:.3f}  {heap.angle_deg:.1f}°", flush=True)
        column, scatter = frictions_at(wanted_deg, frictions, np.array(angles_deg))
        found[source.value], scatter_deg[source.value] = column.round(4).tolist(), round(scatter, 2)
    table = {
        "format": "gorka-grains",
        "version": 1,
        "heaps_a_source": len(frictions),
        "scatter_deg": scatter_deg,
        "repose_deg": wanted_deg.tolist(),
        "friction": found,
    }
    text = yaml.safe_dump(table, sort_keys=False, default_flow_style=None, width=100)
    catalogue_path("grains").write_text(_HEAD + text, encoding="utf-8")


if __name__ == "__main__":
    main()
