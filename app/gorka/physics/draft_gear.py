"""Wagons couple in an instant, but their draft gear passes the change of speed on over a pulse."""

import numpy as np

from gorka.arrays import Floats

SAME_TIME_S = 1e-6


def cushioned(time_s: Floats, speed_ms: Floats, pulse_s: float) -> tuple[Floats, Floats]:
    """Return the corners of a speed in which each jump has become an even acceleration.

    A jump is two samples at one time. Friction gear gives a nearly constant force, hence the even pulse.
    """
    jumps_ms = np.where(np.diff(time_s) < SAME_TIME_S, np.diff(speed_ms), 0.0)
    smooth_ms = speed_ms - np.r_[0, np.cumsum(jumps_ms)]
    at = np.flatnonzero(jumps_ms)
    corners_s: Floats = np.unique(np.round(np.r_[time_s, time_s[at] + pulse_s], 6))
    done = np.clip((corners_s[:, None] - time_s[at]) / pulse_s, 0, 1)
    return corners_s, np.interp(corners_s, time_s, smooth_ms) + done @ jumps_ms[at]
