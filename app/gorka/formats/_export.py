"""A recording's positions and events as CSV tables."""

import csv
import math
from pathlib import Path

import numpy as np

from gorka._progress import Progress
from gorka.record._motion import Motion
from gorka.record._recording import Recording

_POSITIONS = "t_s,vehicle,present,x1_m,y1_m,z1_m,x2_m,y2_m,z2_m,length_m,speed_ms,track"
_EVENTS = "t_s,kind,severity,cut,vehicle,value,text"
_ROUNDING = 1e-9


def write_positions(
    recording: Recording, path: Path, step_s: float, from_s: float, to_s: float, progress: Progress
) -> int:
    """Write a row for each vehicle at the first sample, and wherever it has changed. Return how many."""
    motion, count = Motion(recording), 0
    numbers = [_as_text(vehicle.number) for vehicle in recording.vehicles]
    lengths_m = [vehicle.length_m for vehicle in recording.vehicles]
    tracks = [_as_text(edge.track) for edge in recording.station.graph.edges]
    # One sample past the end shows where everything came to rest.
    last = math.floor(min(to_s / step_s + _ROUNDING, math.ceil(recording.duration_s / step_s)))
    samples = range(math.ceil(from_s / step_s - _ROUNDING), last + 1)
    before = np.full((len(numbers), 8), np.nan)
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(_POSITIONS.split(","))
        for done, sample in enumerate(samples):
            if done % 100 == 0:
                progress("Writing positions", done / len(samples))
            time_s = round(sample * step_s, 9)
            poses = motion.poses(time_s)
            now = np.c_[poses.pivots_m.reshape(-1, 6).round(3), lengths_m, poses.speed_ms.round(4)] + 0.0
            changed = np.flatnonzero(poses.present & (now != before).any(axis=1))
            table.writerows(
                (f"{time_s:.12g}", numbers[vehicle], 1, *values, tracks[poses.edge[vehicle]])
                for vehicle, values in zip(changed, now[changed].tolist(), strict=True)
            )
            before[changed], count = now[changed], count + len(changed)
    return count


def write_events(recording: Recording, path: Path, from_s: float, to_s: float) -> int:
    rows = [
        (
            round(event.time_s, 3),
            event.kind,
            event.severity,
            None if event.cut is None else recording.cuts[event.cut].number,
            None if event.vehicle is None else _as_text(recording.vehicles[event.vehicle].number),
            None if event.value is None else round(event.value, 3),
            _as_text(event.text),
        )
        for event in recording.events
        if from_s - _ROUNDING <= event.time_s <= to_s + _ROUNDING
    ]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([_EVENTS.split(","), *rows])
    return len(rows)


def _as_text(text: str) -> str:
    """Keep a spreadsheet from taking a user's name for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text
