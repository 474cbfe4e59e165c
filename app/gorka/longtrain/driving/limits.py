"""Every coupler's force against its limit."""

from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.dynamics.long_train import LongTrain
from gorka.longtrain.dynamics.train_laws import share_in_curve
from gorka.longtrain.trip import TrainCase, Trip, TripMoment

_APART_S = 10.0  # spells with less between them are one


class Exceedance(NamedTuple):
    """A spell in which some coupler is over its limit, told by its first and its worst moment."""

    tension: bool
    first_s: float
    last_s: float
    first_joint: int
    sample: int  # the worst
    joint: int
    force_n: float
    limit_n: float
    joints: tuple[int, int]  # the foremost and the hindmost that were over their own limits
    greatest: tuple[int, float]  # the joint and the force, for the worst may be a weak wagon's small one
    place_m: float  # of the joint at the worst moment
    head_m: float  # of the train's head then


def limits_n(trip: Trip, tension: bool, samples: slice | np.ndarray = slice(None)) -> Floats:
    """Return [sample, joint], for the two vehicles of each joint and the radius under it."""
    train, line = trip.case.train, trip.case.line
    places_m = trip.samples["head_m"][samples, None] - train.rear_m[:-1]
    return _straight_n(train, tension) * share_in_curve(line.curvature(places_m))


def limits_at_n(case: TrainCase, moment: TripMoment) -> tuple[Floats, Floats]:
    """Return the most tension and the most compression that each joint may carry at a moment."""
    share = share_in_curve(case.line.curvature(moment.head_m - case.train.rear_m[:-1]))
    return share * _straight_n(case.train, True), share * _straight_n(case.train, False)


def exceedances(trip: Trip) -> list[Exceedance]:
    found, time_s = [], trip.samples["time_s"]
    for tension, forces_n in ((True, trip.tension_n), (False, trip.compression_n)):
        lowest_n = _straight_n(trip.case.train, tension) * share_in_curve(np.array(1.0))
        near = np.flatnonzero((forces_n > lowest_n).any(axis=1))
        shares = forces_n[near] / limits_n(trip, tension, near)
        over = np.flatnonzero(shares.max(axis=1, initial=0) > 1)
        gaps = np.flatnonzero(np.diff(time_s[near[over]]) > _APART_S)
        for spell in np.split(over, gaps + 1) if len(over) else ():
            row, joint = np.unravel_index(shares[spell].argmax(), shares[spell].shape)
            sample, share = near[spell[row]], shares[spell[row], joint]
            (first_s, last_s), force_n = time_s[near[spell[[0, -1]]]].tolist(), float(forces_n[sample, joint])
            worst = int(sample), int(joint), force_n, float(force_n / share)
            over_n = np.where(shares[spell] > 1, forces_n[near[spell]], 0).max(axis=0)
            front, rear = np.flatnonzero(over_n)[[0, -1]].tolist()
            spread = (front, rear), (int(over_n.argmax()), float(over_n.max()))
            head_m, first_joint = float(trip.samples["head_m"][sample]), int(shares[spell[0]].argmax())
            places_m = head_m - float(trip.case.train.rear_m[joint]), head_m
            found.append(Exceedance(tension, first_s, last_s, first_joint, *worst, *spread, *places_m))
    return sorted(found, key=lambda each: each.first_s)


def _straight_n(train: LongTrain, tension: bool) -> Floats:
    own_n = np.array([car.tension_n if tension else car.compression_n for car in train.cars])
    return np.minimum(own_n[:-1], own_n[1:])
