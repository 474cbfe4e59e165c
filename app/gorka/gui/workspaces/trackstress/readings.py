"""What control points read at a moment, and what builds up at them before it or after."""

import numpy as np

from gorka.recording.state.playback import State
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.loading import Loading
from gorka.trackstress.measures import READING_UNITS
from gorka.trackstress.mechanics.bed_kernel import SPANS
from gorka.trackstress.wear import Values, Wear

_FELT_M = 40.0  # from a vehicle's middle
_OVER_M = 0.5  # a wheel so near gives its own readings, such as the contact pressure


def readings_now(loading: Loading, state: State, point: int) -> dict[str, float]:
    """Return those of the worse rail, in the units of their keys."""
    bed, found = loading.bed, np.zeros(len(READING_UNITS))
    edge, offset_m = bed.points.edge[point], bed.points.offset_m[point]
    present = np.flatnonzero(state.present)
    near = present[
        np.linalg.norm(state.pivots_m[present].mean(axis=1) - bed.points.xyz_m[point], axis=1) < _FELT_M
    ]
    if len(near):
        first, count = bed.tables.edges[["first_sleeper", "sleepers"]][edge]
        sleeper = first + np.abs(bed.tables.sleepers["offset_m"][first : first + count] - offset_m).argmin()
        row = bed.tables.sleepers[sleeper]
        span = round((SPANS - 1) * np.clip(0.5 + (offset_m - row["offset_m"]) / row["span_m"], 0, 1))
        found = loading.sleepers(state.time_s, np.array([sleeper]), near)[0, span].max(axis=0)
        axles = loading.axles(state.time_s, near)
        over = (axles.rows["dart"] >> 1 == edge) & (np.abs(axles.rows["on_edge_m"] - offset_m) <= _OVER_M)
        found = np.where(found == 0, np.abs(axles.readings[over]).max(axis=(0, 1), initial=0), found)
    return {
        key: max(float(value), 0.0) / unit
        for (key, unit), value in zip(READING_UNITS.items(), found, strict=True)
    }


def history_of(assessment: Assessment, point: int) -> Values:
    """Return the values at the start, and after each passage."""
    rows = assessment.rows_of(point)
    parts = zip(assessment.start, assessment.after, strict=True)
    wear = Wear(*(np.r_[start[[point]], after[rows]] for start, after in parts))
    return assessment.laws.values(wear, np.full(len(wear.total), point))


def values_at(assessment: Assessment, point: int, time_s: float) -> Values:
    """A passage counts once it has ended."""
    ended = np.searchsorted(assessment.passages["end_s"][assessment.rows_of(point)], time_s, "right")
    return {key: values[[ended]] for key, values in history_of(assessment, point).items()}


def done_since(assessment: Assessment, time_s: float) -> Values:
    """Return the peaks and the wear of the passages that begin after a moment, and the last condition."""
    passages, laws = assessment.passages, assessment.laws
    later = passages[passages["start_s"] >= time_s]
    peak, total = np.zeros_like(assessment.end.peak), assessment.start.total.copy()
    np.maximum.at(peak, later["point"], later["peak"].astype(float))
    earlier = passages[passages["start_s"] < time_s]
    np.add.at(total, earlier["point"], earlier["total"])
    before, after = laws.values(Wear(0 * peak, total)), laws.values(Wear(peak, assessment.end.total))
    return {key: np.abs(after[key] - before[key]) for key in after} | {"condition": after["condition"]}
