"""A move or an impact of a station's run, as a long train's case. There a train was one rigid body."""

from dataclasses import replace
from itertools import pairwise, takewhile

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.longtrain.dynamics.coupled_kernel import SERVICE_SHARE
from gorka.longtrain.dynamics.line import Curve, OpenLine
from gorka.longtrain.dynamics.long_train import LongTrain
from gorka.longtrain.dynamics.train_laws import LAWS, usual_train
from gorka.longtrain.trip import Impact, SpeedRecord, TrainCase
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.vehicle import Kind
from gorka.physics.laws_kernel import block_friction
from gorka.recording.recording import CutStatus, Move, Recording
from gorka.recording.state.lading import Lading
from gorka.recording.state.motion import Motion

_CELL_M = 20.0
_STRAIGHT_M = 5000.0  # a wider radius
_SHORTEST_M = 2.0
_ENGINE_BRAKE_S = 3.0  # to fill or to release an engine's own brake
_BRAKING_S = 5.0  # over which a rate of braking is judged
_BEFORE_S = 1e-3


def move_case(recording: Recording, vehicle: int, time_s: float, name: str) -> TrainCase:
    """Return the run from rest to rest that a vehicle's train is making, or else its next, or its last."""
    motion, moves = Motion(recording), _moves_of(recording, vehicle)
    now = max(sum(move.time_s[0] <= time_s for move in moves) - 1, 0)
    members = set(moves[now].vehicles.tolist())
    if len(members) < 2 or not any(recording.vehicles[each].traction for each in members):
        remedy = Message("Choose a train that has its engine, or a cut that has struck")
        raise InputError(Message("no engine is coupled to other vehicles here at this moment"), remedy)
    before, after = (
        list(takewhile(lambda move: set(move.vehicles.tolist()) == members, side))
        for side in (moves[now::-1], moves[now:])
    )
    times_s, travelled_m, speeds_ms = motion.journey(vehicle, before[-1].time_s[0], after[-1].time_s[-1])
    rows = _run_at(times_s, travelled_m, speeds_ms, time_s)
    times_s, speeds_ms = times_s[rows], speeds_ms[rows]
    run_m = np.abs(travelled_m[rows] - travelled_m[rows][0])
    move = moves[now]
    forward = speeds_ms.sum() * move.facing[move.vehicles == vehicle][0] > 0
    order = move.vehicles[::-1] if forward else move.vehicles
    train = _train(recording, order, times_s[0])
    places_m = np.linspace(0, run_m[-1], int(run_m[-1] / 5) + 2)
    heads = motion.poses(np.interp(places_m, run_m, times_s), np.full(len(places_m), order[0]))
    behind = motion.poses(times_s[0], order)
    line = _line(
        train.length_m + np.r_[-train.centre_m[:0:-1], places_m - train.centre_m[0]],
        np.r_[behind.pivots_m[:0:-1], heads.pivots_m],
        np.r_[behind.present[:0:-1], heads.present],
    )
    driving = SpeedRecord(times_s - times_s[0], False, np.abs(speeds_ms))
    span_m = train.length_m, train.length_m + float(run_m[-1])
    train, start_ms = _with_its_brakes(train, driving), abs(float(speeds_ms[0]))
    return TrainCase(name, train, line, *span_m, driving, start_ms, recording.station.gauge_m)


def impact_case(recording: Recording, cut: int, name: str) -> TrainCase:
    struck, motion = (CutStatus.COUPLED, CutStatus.HARD_IMPACT), Motion(recording)
    first = recording.cuts[cut].vehicles[0]
    moves = _moves_of(recording, first)
    times_s = [time_s for time_s, status in recording.cuts[cut].history if status in struck]
    grown = [later for move, later in pairwise(moves) if len(later.vehicles) > len(move.vehicles)]
    if not times_s or not grown:
        remedy = Message("Choose one that coupled or struck hard")
        raise InputError(Message("this cut struck no wagons"), remedy)
    move = min(grown, key=lambda each: abs(each.time_s[0] - times_s[-1]))
    poses = motion.poses(move.time_s[0] - _BEFORE_S, move.vehicles)
    speeds_ms = poses.speed_ms * move.facing
    way = slice(None, None, -1 if speeds_ms[np.abs(speeds_ms).argmax()] > 0 else 1)
    speeds_ms, train = speeds_ms[way] * -way.step, _train(recording, move.vehicles[way], move.time_s[0])
    line = _line(train.length_m - train.centre_m[::-1], poses.pivots_m[way][::-1], poses.present[way][::-1])
    impact = Impact(int(np.diff(speeds_ms).argmax()), speeds_ms)
    span_m = train.length_m, train.length_m + 500
    return TrainCase(name, train, line, *span_m, impact, gauge_m=recording.station.gauge_m)


def _moves_of(recording: Recording, vehicle: int) -> list[Move]:
    return [move for move in recording.moves if vehicle in move.vehicles]


def _run_at(times_s: Floats, travelled_m: Floats, speeds_ms: Floats, time_s: float) -> slice:
    """Return the samples of a spell of motion in one direction, with the one at rest on either side."""
    signs = np.sign(speeds_ms)
    edges = np.flatnonzero(np.diff(signs, prepend=9, append=9))
    runs = [
        slice(first - (first > 0 and not signs[first - 1]), last + (last < len(signs) and not signs[last]))
        for first, last in zip(edges[:-1].tolist(), edges[1:].tolist(), strict=True)
        if signs[first]
    ]
    if not (runs := [rows for rows in runs if np.ptp(travelled_m[rows]) >= _SHORTEST_M]):
        remedy = Message("Go to a moment at which it moves")
        raise InputError(Message("this train does not move as it is made up now"), remedy)
    return next((rows for rows in runs if times_s[rows][-1] >= time_s), runs[-1])


def _train(recording: Recording, order: Ints, time_s: float) -> LongTrain:
    laws, cargo_kg = LAWS["1520"], Lading(recording).mass_kg(time_s)
    vehicles = [replace(recording.vehicles[each], cargo_kg=float(cargo_kg[each])) for each in order]
    return usual_train(tuple(laws.car(vehicle, not place) for place, vehicle in enumerate(vehicles)), laws)


def _with_its_brakes(train: LongTrain, driving: SpeedRecord) -> LongTrain:
    """A shunter brakes by itself where that is enough for the move, and else with its wagons."""
    times_s = np.arange(0, driving.marks[-1] - _BRAKING_S)
    before_ms, after_ms = (
        np.interp(times_s + later_s, driving.marks, driving.speeds_ms) for later_s in (0, _BRAKING_S)
    )
    needed_n = train.mass_kg.sum() * (before_ms - after_ms) / _BRAKING_S
    alone = tuple(car if car.vehicle.traction else replace(car, blocks_n=0.0) for car in train.cars)
    own_n = SERVICE_SHARE * sum(car.blocks_n for car in alone) * np.array([*map(block_friction, before_ms)])
    if any(car.vehicle.kind is Kind.MAINLINE for car in alone) or (needed_n > own_n).any():
        return train
    brake = replace(train.air_brake, fill_s=_ENGINE_BRAKE_S, release_s=_ENGINE_BRAKE_S)
    return replace(train, cars=alone, air_brake=brake)


def _line(places_m: Floats, pivots_m: Floats, present: np.ndarray) -> OpenLine:
    """Find the line's shape from vehicles that stood on it. Beyond the station it is level and straight."""
    places_m, pivots_m = places_m[present], pivots_m[present]
    if len(places_m) < 2:
        return OpenLine(((0.0, 0.0),))
    east, north, _ = (pivots_m[:, 0] - pivots_m[:, 1]).T
    bounds_m = np.linspace(places_m[0], places_m[-1], int(np.ptp(places_m) / _CELL_M) + 2)
    cell_m, heading = float(bounds_m[1] - bounds_m[0]), np.unwrap(np.arctan2(north, east), period=np.pi)
    rises, bends = (
        (np.diff(np.interp(bounds_m, places_m, own)) / cell_m).tolist()
        for own in (pivots_m[:, :, 2].mean(axis=1), heading)
    )
    starts_m = bounds_m.tolist()
    return OpenLine(
        ((starts_m[0] - 1, 0.0), *zip(starts_m, [*rises, 0.0], strict=True)),
        tuple(
            Curve(start_m, 1 / bend, cell_m - 0.02, 0.005)
            for start_m, bend in zip(starts_m, bends, strict=False)
            if abs(bend) * _STRAIGHT_M > 1
        ),
    )
