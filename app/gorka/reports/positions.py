"""The positions of a recording as a CSV table. A day has millions of rows, so all is done on arrays."""

import csv
import io
import math
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Ints, ranges
from gorka.model.messages import Message
from gorka.progress import Progress
from gorka.recording.recording import Recording
from gorka.recording.state.motion import Motion
from gorka.reports.spreadsheets import as_text

_HEADER = b"t_s,vehicle,present,x1_m,y1_m,z1_m,x2_m,y2_m,z2_m,length_m,speed_ms,track\r\n"
_ROUNDING = 1e-9
_BATCH = 200  # samples
_PLACE_DIGITS, _SPEED_DIGITS = 3, 4
# The columns of a reading. Those before them are the pivots.
_SPEED, _PRESENT, _EDGE = 6, 7, 8


def write_positions(
    recording: Recording, path: Path, step_s: float, from_s: float, to_s: float, progress: Progress
) -> int:
    """Write a row where each vehicle is first seen, has changed or has left. Return how many."""
    motion, text, count = Motion(recording), _Text(recording), 0
    # One sample past the end shows where everything came to rest.
    last = math.floor(min(to_s / step_s + _ROUNDING, math.ceil(recording.duration_s / step_s)))
    samples = range(math.ceil(from_s / step_s - _ROUNDING), last + 1)
    latest = np.zeros((len(recording.vehicles), _EDGE + 1), np.int64)
    with path.open("wb") as file:
        file.write(_HEADER)
        for batch, vehicle, sample in _changing(motion, len(latest), samples, step_s):
            progress(Message("Writing positions"), (batch.start - samples.start) / len(samples))
            times_s = np.round(np.array(batch) * step_s, 9)
            poses = motion.poses(times_s[sample], vehicle)
            places = poses.pivots_m.reshape(-1, 6) * 10**_PLACE_DIGITS
            now = np.rint(np.c_[places, poses.speed_ms * 10**_SPEED_DIGITS, poses.present, poses.edge])
            rows, readings = _changed(vehicle, now.astype(np.int64), latest)
            order = np.argsort(sample[rows], kind="stable")
            file.write(text.lines(times_s, sample[rows[order]], vehicle[rows[order]], readings[order]))
            count += len(rows)
    return count


def _changing(
    motion: Motion, count: int, samples: range, step_s: float
) -> Iterator[tuple[range, Ints, Ints]]:
    """Yield each batch of samples, with the vehicles that may change and at which of them, by vehicle."""
    move, from_s, to_s = motion.changes()
    # A sample more on either side, against rounding.
    low, high = (from_s // step_s).astype(np.int64), (to_s // step_s).astype(np.int64) + 2
    for start in samples[::_BATCH]:
        batch = range(start, min(start + _BATCH, samples.stop))
        spans = np.flatnonzero((low < batch.stop) & (high > start))
        vehicle, span = motion.members(move[spans])
        first, stop = (np.clip(bound[spans[span]] - start, 0, len(batch)) for bound in (low, high))
        looked_at = np.zeros((count, len(batch)), bool)
        looked_at[:, 0] = start == samples.start
        sample, row = ranges(first, stop - first)
        looked_at[vehicle[row], sample] = True
        vehicle, sample = np.nonzero(looked_at)
        if len(vehicle):
            yield batch, vehicle, sample


def _changed(vehicle: Ints, now: Ints, latest: Ints) -> tuple[Ints, Ints]:
    """Return which readings differ from the last, and what to write for them. Bring `latest` up to date."""
    opens = np.diff(vehicle, prepend=-1) != 0
    before = np.roll(now, 1, axis=0)
    before[opens] = latest[vehicle[opens]]
    closes = np.roll(opens, -1)
    latest[vehicle[closes]] = now[closes]
    present = now[:, _PRESENT] == 1
    rows = np.flatnonzero(np.where(present, (now != before)[:, :_EDGE].any(axis=1), before[:, _PRESENT]))
    # One that has left is given where it was last seen.
    readings = np.where(present[rows, None], now[rows], before[rows])
    readings[:, _PRESENT] = present[rows]
    return rows, readings


class _Text:
    """Each cell is looked up as bytes padded with zeros, and the padding is dropped from the whole batch."""

    def __init__(self, recording: Recording) -> None:
        self._numbers = _cells((vehicle.number for vehicle in recording.vehicles), ",")
        self._lengths = _cells((str(vehicle.length_m) for vehicle in recording.vehicles), ",")
        self._tracks = _cells((edge.track for edge in recording.station.graph.edges), "\r\n")

    def lines(self, times_s: NDArray, sample: Ints, vehicle: Ints, readings: Ints) -> bytes:
        columns = [
            np.array([f"{time_s:.12g}," for time_s in times_s.tolist()], "S")[sample],
            self._numbers[vehicle],
            np.array([b"0,", b"1,"])[readings[:, _PRESENT]],
            *(part for column in readings.T[:_SPEED] for part in _decimal(column, _PLACE_DIGITS)),
            self._lengths[vehicle],
            *_decimal(readings[:, _SPEED], _SPEED_DIGITS),
            self._tracks[readings[:, _EDGE]],
        ]
        return np.rec.fromarrays(columns).tobytes().translate(None, b"\0")


def _cells(texts: Iterable[str], ending: str) -> NDArray:
    cells = []
    for text in texts:
        csv.writer(line := io.StringIO()).writerow([as_text(text)])
        cells.append((line.getvalue().removesuffix("\r\n") + ending).encode())
    return np.array(cells, "S")


def _decimal(scaled: Ints, digits: int) -> tuple[NDArray, NDArray, NDArray]:
    """Return the sign, the whole part and the fraction of numbers given in units of their last digit."""
    whole, fraction = np.divmod(np.abs(scaled), 10**digits)
    wholes = _wholes(int(whole.max(initial=0)).bit_length())
    return np.array([b"", b"-"])[(scaled < 0).view(np.int8)], wholes[whole], _fractions(digits)[fraction]


@cache
def _wholes(bits: int) -> NDArray:
    return np.arange(1 << bits).astype(f"S{len(str(1 << bits))}")


@cache
def _fractions(digits: int) -> NDArray:
    return np.array([f".{f'{n:0{digits}}'.rstrip('0') or 0}," for n in range(10**digits)], "S")
