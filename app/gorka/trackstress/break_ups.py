"""What breaking trains up does to the track, over the hump and by kicks."""

from typing import Any

import numpy as np

from gorka.recording.recording import Recording
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.measures import READING_UNITS
from gorka.trackstress.mechanics.passage_kernel import CREEP, CYCLES, MASS, SHIFT
from gorka.trackstress.traffic import break_ups_of
from gorka.trackstress.wear import Wear
from gorka.units import KMH_PER_MS


def by_method(recording: Recording, assessment: Assessment) -> dict[str, dict[str, Any]]:
    """Return the peaks, and the wear for 100 wagons, of each method that the run used.

    Wear is summed along the track, so 1 mm·m is a millimetre over one metre.
    """
    passages, shift = assessment.passages, recording.shift
    point, geometry = passages["point"].astype(np.int64), recording.station.geometry
    cells_m = np.repeat(geometry.length_m / np.diff(geometry.first), np.diff(geometry.first))
    length_m = np.bincount(assessment.bed.tables.cells["point"], cells_m, len(assessment.bed.points))[point]
    before = Wear(assessment.after.peak, np.maximum(assessment.after.total - passages["total"], 0))
    laws = assessment.laws
    settled_m = (laws.settled_m(assessment.after, point) - laws.settled_m(before, point)).sum(1)
    activity, methods = break_ups_of(recording), dict[str, list[int]]()
    if shift:
        for index in np.unique(activity[activity >= 0]).tolist():
            methods.setdefault(shift.activities[index].action, []).append(index)
    elif recording.cuts:
        methods["hump"] = [-1]
    found = {}
    for method, indices in methods.items():
        if not (rows := np.isin(activity[passages["chain"]], indices)).any():
            continue
        parts = [shift.activities[index] for index in indices] if shift else recording.cuts
        wagons = sum(len(part.vehicles) for part in parts)
        total, along_m = passages["total"][rows], length_m[rows] * 100 / wagons
        peaks = zip(READING_UNITS.items(), passages["peak"][rows].max(axis=0).tolist(), strict=True)
        found[method] = {
            "wagons": wagons,
            "top_kmh": KMH_PER_MS * float(passages["top_ms"][rows].max()),
            "peak": {key: peak / unit for (key, unit), peak in peaks},
            "per_100_wagons": {
                "tonne_km": float(total[:, MASS] @ along_m) / 1e6,
                "axle_km": float(total[:, CYCLES] @ along_m) / 1e3,
                "settlement_mm_m": 1e3 * float(settled_m[rows] @ along_m),
                "shift_mm_m": 1e3 * float(np.abs(total[:, SHIFT]) @ along_m),
                "creep_mm_m": 1e3 * float(np.abs(total[:, CREEP]) @ along_m),
            },
        }
    return found
