"""Whether a trip did what was asked of it."""

import numpy as np

from gorka.longtrain.driving.limits import Exceedance
from gorka.longtrain.trip import Ending, Timed, Trip
from gorka.physics.laws_kernel import KMH

_ON_TIME = 0.005
_OVERRUN_M = 50.0


def is_late(trip: Trip) -> bool:
    return 0 < trip.case.asked_s * (1 + _ON_TIME) < trip.running_s


def failure(trip: Trip, over: list[Exceedance]) -> str:
    """Return why the trip did not do what was asked, or nothing."""
    case, samples, head_km = trip.case, trip.samples, float(trip.samples["head_m"].max()) / 1e3
    if trip.ending in (Ending.STALLED, Ending.ROLLED_BACK):
        what = "stalls" if trip.ending is Ending.STALLED else "stalls and rolls back"
        return f"The train {what} with its head at km {head_km:.2f}. Give it more power there, or lighten it."
    if not isinstance(case.driving, Timed):
        return ""
    if 1e3 * head_km > case.end_m + _OVERRUN_M:
        passing_ms = samples["speed_ms"][np.argmax(samples["head_m"] >= case.end_m)]
        return (
            f"The train does not stop at the end, but passes it at {KMH * passing_ms:.0f} km/h. "
            "It needs less speed, or more room to brake."
        )
    if not (trip.plan and case.asked_s):  # by hand or flat out, there is no time to keep
        return ""
    if over:
        worst = max(over, key=lambda each: each.force_n / each.limit_n)
        return (
            f"No driving was found that keeps the couplers within their limits: "
            f"joint {worst.joint + 1} still carries {worst.force_n / 1e3:.0f} kN "
            f"of {worst.limit_n / 1e3:.0f}. "
            f"The joint is then at km {worst.place_m / 1e3:.2f}, and the head at km {worst.head_m / 1e3:.2f}."
        )
    asked_min, off_s = case.asked_s / 60, abs(trip.running_s - case.asked_s)
    if needed_s := trip.plan.needed_s:
        return (
            f"A running time of {asked_min:.2f} min was not met: "
            f"with its notches and brakes the train needs {needed_s / 60:.2f} min."
        )
    if off_s > _ON_TIME * case.asked_s:
        return f"A running time of {asked_min:.2f} min was not met: the train misses it by {off_s:.0f} s."
    return ""
