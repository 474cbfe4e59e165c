"""Run a case in the way that it is to be driven."""

import numpy as np

from gorka.longtrain.driving.automatic import BEYOND_M, AutomaticDriver
from gorka.longtrain.driving.cab import Cab, trip_of
from gorka.longtrain.driving.planning import run_to_plan
from gorka.longtrain.dynamics.coupled import BEAT_S, CoupledTrain
from gorka.longtrain.trip import Controls, Ending, Impact, SpeedRecord, Timed, TrainCase, Trip
from gorka.model.messages import Message
from gorka.progress import Progress, silent

_LOOK_S = 10.0  # between two looks at whether a recorded trip is over
_IMPACT_SAMPLES = 5  # in the usual beat
_SETTLING_S, _WAVE_S = 2.0, 0.2  # an impact is followed for so long, and so much more for each vehicle


def run_trip(case: TrainCase, progress: Progress = silent) -> Trip:
    progress(Message("Running the train"), 0)
    match case.driving:
        case Controls() as controls:
            return by_controls(Cab(case), controls)
        case SpeedRecord() as speeds:
            stops = speeds.by_place and not speeds.speeds_ms[-1] and speeds.marks[-1] <= case.end_m
            return _by_speeds(Cab(case, BEYOND_M * stops), speeds)
        case Timed():
            return run_to_plan(case, progress)
        case Impact() as impact:
            return _impact(case, impact)


def _impact(case: TrainCase, impact: Impact) -> Trip:
    span_m = case.start_m, case.end_m
    train = CoupledTrain(case.train, case.line, span_m, BEAT_S / _IMPACT_SAMPLES, _IMPACT_SAMPLES)
    train.collide(impact.joint, impact.speeds_ms)
    train.run(_SETTLING_S + _WAVE_S * len(case.train.cars))
    return trip_of(case, train, Ending.UNDER_WAY if abs(train.speed_ms) > 1e-3 else Ending.STOPPED)


def by_controls(cab: Cab, controls: Controls) -> Trip:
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


def _by_speeds(cab: Cab, speeds: SpeedRecord) -> Trip:
    marks, speeds_ms = speeds.marks, speeds.speeds_ms
    if not speeds.by_place:
        return cab.trip(AutomaticDriver(cab, marks, speeds_ms, None).drive())
    # Between two rows the acceleration is taken to be even.
    place_m = np.union1d(marks, np.linspace(marks[0], marks[-1], 4000))
    speeds_ms = np.sqrt(np.interp(place_m, marks, speeds_ms**2))
    time_s = np.r_[0, np.cumsum(2 * np.diff(place_m) / np.maximum(speeds_ms[1:] + speeds_ms[:-1], 0.1))]
    return cab.trip(AutomaticDriver(cab, time_s, speeds_ms, place_m).drive())
