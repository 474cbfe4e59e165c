"""Plan a run, drive it and correct it. Any running time that is offered has been tried in this way."""

import math
from dataclasses import replace

import numpy as np

from gorka.longtrain.driving.automatic import BEYOND_M, AutomaticDriver
from gorka.longtrain.driving.cab import Cab
from gorka.longtrain.driving.failure import failure, is_late
from gorka.longtrain.driving.limits import Exceedance, exceedances
from gorka.longtrain.driving.trajectories import Trajectories
from gorka.longtrain.trip import DrivingPlan, Ending, Timed, TrainCase, Trajectory, Trip
from gorka.model.errors import RunError
from gorka.model.messages import Message
from gorka.progress import Progress, silent

_MOST_TRIES = 16
_ON_TIME = 0.002
_BEFORE_S = 60.0  # an exceedance has its cause within so long
_LONGER = (1.005, 1.02, 1.05, 1.1, 1.25, 1.5)  # each time that is tried, against the one before
_RESERVE = 1.1  # of the time that is offered, over the quickest
_Correction = tuple[tuple[float, float], Exceedance]  # where to drive more gently, and why


class _TooShort(Exception):
    def __init__(self, least_s: float) -> None:
        self.least_s = least_s


def run_to_plan(case: TrainCase, progress: Progress) -> Trip:
    try:
        trip = _planned(case, progress)
    except _TooShort as short:
        flat_out = _planned(replace(case, driving=Timed()), progress)
        kept = _first_kept(case, max(short.least_s, flat_out.running_s), progress)
        raise RunError(_refusal(case, flat_out, kept)) from None
    if is_late(trip) and trip.plan and (kept := _first_kept(case, trip.running_s, progress)):
        return replace(trip, plan=replace(trip.plan, needed_s=kept.case.asked_s))
    return trip


def offered_min(case: TrainCase, driven_s: float = 0.0, progress: Progress = silent) -> float | None:
    """Return a running time that the train keeps, with some reserve over that of a trip to the end."""
    least_s = max(Trajectories(case).flat_out().running_s, driven_s)
    kept = _first_kept(case, _RESERVE * least_s, progress)
    return round(kept.case.asked_s / 60, 1) if kept else None


def _first_kept(case: TrainCase, running_s: float, progress: Progress) -> Trip | None:
    """Try longer and longer times, in tenths of a minute as a user would type them."""
    for longer in _LONGER:
        running_s = 60 * (math.ceil(running_s / 6) / 10)
        try:
            trip = _planned(replace(case, driving=Timed(running_s)), progress)
        except _TooShort as short:  # its couplers have cost it time, and may cost more
            running_s, longer = short.least_s, max(longer, _RESERVE)
        except RunError:  # it stalls with the power that its couplers bear
            return None
        else:
            if not failure(trip, exceedances(trip)):
                return trip
            running_s = max(running_s, trip.running_s)
        running_s *= longer
    return None


def _refusal(case: TrainCase, flat_out: Trip, kept: Trip | None) -> str:
    wanted_min = case.asked_s / 60
    if kept and kept.plan:
        return Message(
            "A running time of {:.2f} min cannot be met: within the limits of its couplers the train needs"
            " {:.2f} min."
            if kept.plan.corrections
            else "A running time of {:.2f} min cannot be met: flat out the train needs {:.2f} min.",
            wanted_min,
            kept.case.asked_s / 60,
        )
    return failure(flat_out, []) or Message(
        "A running time of {:.2f} min cannot be met, and no longer one was found that keeps the train within"
        " the limits of its couplers. Lighten it, or put a locomotive in the middle.",
        wanted_min,
    )


def _planned(case: TrainCase, progress: Progress) -> Trip:
    """Plan, drive, and correct both until the couplers keep their limits and the train its time."""
    trajectories, corrected = Trajectories(case), list[_Correction]()
    flat_out, running_s = trajectories.flat_out(), case.asked_s
    _check_time(running_s, flat_out)
    chosen = followed = trajectories.optimal(running_s) if running_s else flat_out
    aim_s, pace, corrections = running_s, 1.0, 0
    for attempt in range(_MOST_TRIES):
        progress(Message("Planning the run"), attempt / _MOST_TRIES)
        driven = replace(followed, speed_ms=followed.speed_ms * pace, time_s=followed.time_s / pace)
        trip = _follow(Cab(case, BEYOND_M), driven, corrected)
        if not running_s or trip.ending is not Ending.ARRIVED:
            break
        late_s, found = trip.running_s - running_s, exceedances(trip)
        is_flat_out = followed.running_s > aim_s * (1 + _ON_TIME)
        if not found and (abs(late_s) <= _ON_TIME * running_s or (late_s > 0 and is_flat_out)):
            break
        if not found and (pace < 1 or (late_s < 0 and attempt > 1)):
            # A new plan may be quite another one, so the last seconds come from the pace of this one.
            pace = min(pace * (1 + late_s / running_s), 1.0)
            continue
        for each in found:
            times_s = each.first_s - _BEFORE_S, each.last_s
            from_m, to_m = np.interp(times_s, trip.samples["time_s"], trip.samples["head_m"])
            span_m = from_m - 50, to_m + 200
            corrected.append((span_m, each))
            eased = trajectories.traction_share if each.tension else trajectories.braking_ms2
            eased[slice(*trajectories.place_m.searchsorted(span_m))] *= _easing(each)
        if found:
            _check_time(running_s, trajectories.flat_out())
        aim_s, corrections = aim_s / pace - late_s, corrections + bool(found)
        followed, pace = trajectories.optimal(aim_s), 1.0
    if running_s and corrections:
        chosen = trajectories.optimal(running_s)
    steady = Trajectories(case).steady(chosen.running_s)
    return replace(trip, plan=DrivingPlan(chosen, driven, flat_out, steady, corrections))


def _follow(cab: Cab, plan: Trajectory, corrected: list[_Correction]) -> Trip:
    driver = AutomaticDriver(cab, plan.time_s, plan.speed_ms, plan.place_m)
    driver.keep_to(plan)
    for span_m, over in corrected:
        places = slice(*driver.heads_m.searchsorted(span_m))
        (driver.traction_share if over.tension else driver.dynamic_share)[places] *= _easing(over)
        driver.notch_s[places] += 1
    return cab.trip(driver.drive())


def _check_time(running_s: float, quickest: Trajectory) -> None:
    if 0 < running_s < quickest.running_s * (1 - _ON_TIME):
        raise _TooShort(quickest.running_s)


def _easing(over: Exceedance) -> float:
    return min(max(0.97 * over.limit_n / over.force_n, 0.7), 0.95)
