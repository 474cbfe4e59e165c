"""Run a case in the way that it is to be driven."""

from dataclasses import replace

import numpy as np

from gorka._errors import RunError
from gorka._progress import Progress, silent
from gorka.operations._driving._cab import Cab, trip_of
from gorka.operations._driving._follower import BEYOND_M, Follower
from gorka.operations._driving._limits import Exceedance, exceedances
from gorka.operations._driving._trajectories import Trajectories
from gorka.physics._coupled import BEAT_S, CoupledTrain
from gorka.record._trip import Controls, Ending, Impact, Plan, Speeds, Timed, TrainCase, Trajectory, Trip

_LOOK_S = 10.0  # between two looks at whether a recorded trip is over
_MOST_TRIES = 16
_ON_TIME = 0.002
_BEFORE_S = 60.0  # an exceedance has its cause within so long
_IMPACT_SAMPLES = 5  # in the usual beat
_SETTLING_S, _WAVE_S = 2.0, 0.2  # an impact is followed for so long, and so much more for each vehicle


def run_trip(case: TrainCase, progress: Progress = silent, finer: int = 1) -> Trip:
    progress("Running the train", 0)
    match case.driving:
        case Controls() as controls:
            return _by_controls(Cab(case, finer), controls)
        case Speeds() as speeds:
            stops = speeds.by_place and not speeds.speeds_ms[-1] and speeds.marks[-1] <= case.end_m
            return _by_speeds(Cab(case, finer, BEYOND_M * stops), speeds)
        case Timed(running_s):
            return _to_plan(case, running_s, progress, finer)
        case Impact() as impact:
            return _impact(case, impact, finer)


def _impact(case: TrainCase, impact: Impact, finer: int) -> Trip:
    span_m = case.start_m, case.end_m
    train = CoupledTrain(case.train, case.line, span_m, BEAT_S / _IMPACT_SAMPLES, _IMPACT_SAMPLES * finer)
    train.collide(impact.joint, impact.speeds_ms)
    train.run(_SETTLING_S + _WAVE_S * len(case.train.cars))
    return trip_of(case, train, Ending.UNDER_WAY if abs(train.speed_ms) > 1e-3 else Ending.STOPPED)


def _by_controls(cab: Cab, controls: Controls) -> Trip:
    train, marks = cab.train, controls.marks
    idle, given = np.zeros(controls.settings.shape[1:]), -1
    while True:
        now = train.head_m if controls.by_place else train.time_s + train.beat_s / 2
        if (passed := int(marks.searchsorted(now, "right"))) != given:
            cab.set(controls.settings[passed - 1] if (given := passed) else idle)
        ahead_s = _LOOK_S if passed == len(marks) else marks[passed] - now + train.beat_s / 2
        if controls.by_place and passed < len(marks):
            ahead_s /= abs(train.speed_ms) + 3
        cab.run(train.time_s + min(max(ahead_s, train.beat_s), 1.0 if train.air_n else _LOOK_S))
        if ending := cab.ending(passed < len(marks) and not controls.by_place):
            return cab.trip(ending)


def _by_speeds(cab: Cab, speeds: Speeds) -> Trip:
    marks, speeds_ms = speeds.marks, speeds.speeds_ms
    if not speeds.by_place:
        return cab.trip(Follower(cab, marks, speeds_ms, None).drive())
    # Between two rows the acceleration is taken to be even.
    place_m = np.union1d(marks, np.linspace(marks[0], marks[-1], 4000))
    speeds_ms = np.sqrt(np.interp(place_m, marks, speeds_ms**2))
    time_s = np.r_[0, np.cumsum(2 * np.diff(place_m) / np.maximum(speeds_ms[1:] + speeds_ms[:-1], 0.1))]
    return cab.trip(Follower(cab, time_s, speeds_ms, place_m).drive())


def _to_plan(case: TrainCase, running_s: float | None, progress: Progress, finer: int) -> Trip:
    """Plan, drive, and correct both until the couplers keep their limits and the train its time."""
    trajectories, corrected = Trajectories(case), list[tuple[float, float, Exceedance]]()
    flat_out = trajectories.flat_out()
    _check_time(running_s, flat_out, "flat out")
    chosen = followed = trajectories.optimal(running_s) if running_s else flat_out
    aim_s, pace, corrections = running_s or 0.0, 1.0, 0
    for attempt in range(_MOST_TRIES):
        progress("Planning the run", attempt / _MOST_TRIES)
        driven = replace(followed, speed_ms=followed.speed_ms * pace, time_s=followed.time_s / pace)
        trip = _follow(Cab(case, finer, BEYOND_M), driven, corrected)
        if not running_s or trip.ending is not Ending.ARRIVED:
            break
        late_s, found = float(trip.samples["time_s"][-1]) - running_s, exceedances(trip)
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
            corrected.append((from_m - 50, to_m + 200, each))
            _plan_gently(trajectories, *corrected[-1])
        if found:
            _check_time(running_s, trajectories.flat_out(), "within the limits of its couplers")
        aim_s, corrections = aim_s / pace - late_s, corrections + bool(found)
        followed, pace = trajectories.optimal(aim_s), 1.0
    if running_s and corrections:
        chosen = trajectories.optimal(running_s)
    steady = Trajectories(case).steady(chosen.running_s)
    return replace(trip, plan=Plan(chosen, driven, flat_out, steady, corrections))


def _follow(cab: Cab, plan: Trajectory, corrected: list[tuple[float, float, Exceedance]]) -> Trip:
    follower = Follower(cab, plan.time_s, plan.speed_ms, plan.place_m)
    follower.keep_to(plan)
    for correction in corrected:
        _drive_gently(follower, *correction)
    return cab.trip(follower.drive())


def _check_time(running_s: float | None, quickest: Trajectory, how: str) -> None:
    if running_s and running_s < quickest.running_s * (1 - _ON_TIME):
        wanted_min, least_min = running_s / 60, quickest.running_s / 60
        raise RunError(
            f"A running time of {wanted_min:.2f} min cannot be met: "
            f"{how} the train needs {least_min:.2f} min."
        )


def _easing(over: Exceedance) -> float:
    return min(max(0.97 * over.limit_n / over.force_n, 0.7), 0.95)


def _plan_gently(trajectories: Trajectories, from_m: float, to_m: float, over: Exceedance) -> None:
    cells = slice(*trajectories.place_m.searchsorted([from_m, to_m]))
    (trajectories.traction_share if over.tension else trajectories.braking_ms2)[cells] *= _easing(over)


def _drive_gently(follower: Follower, from_m: float, to_m: float, over: Exceedance) -> None:
    places = slice(*follower.heads_m.searchsorted([from_m, to_m]))
    (follower.traction_share if over.tension else follower.dynamic_share)[places] *= _easing(over)
    follower.notch_s[places] += 1
