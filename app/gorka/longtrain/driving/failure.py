"""Whether a trip did what was asked of it."""

import numpy as np

from gorka.longtrain.driving.limits import Exceedance
from gorka.longtrain.trip import Ending, Timed, Trip
from gorka.model.messages import Message
from gorka.units import KMH_PER_MS

_ON_TIME = 0.005
_OVERRUN_M = 50.0


def is_late(trip: Trip) -> bool:
    return 0 < trip.case.asked_s * (1 + _ON_TIME) < trip.running_s


def failure(trip: Trip, over: list[Exceedance]) -> str:
    """Return why the trip did not do what was asked, or nothing."""
    case, samples, head_km = trip.case, trip.samples, float(trip.samples["head_m"].max()) / 1e3
    remedy = Message(" Give it more power there, or lighten it.")
    if trip.ending is Ending.STALLED:
        return Message("The train stalls with its head at km {:.2f}.", head_km) + remedy
    if trip.ending is Ending.ROLLED_BACK:
        return Message("The train stalls and rolls back with its head at km {:.2f}.", head_km) + remedy
    if not isinstance(case.driving, Timed):
        return ""
    if 1e3 * head_km > case.end_m + _OVERRUN_M:
        passing_ms = samples["speed_ms"][np.argmax(samples["head_m"] >= case.end_m)]
        return Message(
            "The train does not stop at the end, but passes it at {:.0f} km/h. It needs less speed, or more"
            " room to brake.",
            KMH_PER_MS * passing_ms,
        )
    if not (trip.plan and case.asked_s):  # by hand or flat out, there is no time to keep
        return ""
    if over:
        worst = max(over, key=lambda each: each.force_n / each.limit_n)
        return Message(
            "No driving was found that keeps the couplers within their limits: joint {} still carries"
            " {:.0f} kN of {:.0f}. The joint is then at km {:.2f}, and the head at km {:.2f}.",
            worst.joint + 1,
            worst.force_n / 1e3,
            worst.limit_n / 1e3,
            worst.place_m / 1e3,
            worst.head_m / 1e3,
        )
    asked_min, off_s = case.asked_s / 60, abs(trip.running_s - case.asked_s)
    if needed_s := trip.plan.needed_s:
        return Message(
            "A running time of {:.2f} min was not met: with its notches and brakes the train needs {:.2f}"
            " min.",
            asked_min,
            needed_s / 60,
        )
    if off_s > _ON_TIME * case.asked_s:
        return Message(
            "A running time of {:.2f} min was not met: the train misses it by {:.0f} s.", asked_min, off_s
        )
    return ""
