"""The moments of a wagon's way through the station, and the wagon whose way shows most of them."""

from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from gorka.analysis.shift_index import shift_of
from gorka.model.scenario import Action
from gorka.recording.recording import CommandKind, Cut, CutStatus, Recording
from gorka.recording.shift import Activity, Level, TrainLog
from gorka.recording.state.motion import Motion


class Milestone(StrEnum):
    ENTERS = "enters"
    ARRIVES = "arrives"
    INSPECTED = "inspected"
    PUSHED = "pushed"
    PARTS = "parts"
    BRAKED = "braked"
    AIMED = "aimed"
    RESTS = "rests"
    GATHERED = "gathered"
    TRANSFERRED = "transferred"
    TESTED = "tested"
    DEPARTS = "departs"
    LEAVES = "leaves"


@dataclass
class WagonWay:
    moments_s: dict[Milestone, float] = field(default_factory=dict)
    cut: int | None = None  # the first that it rolled in
    inbound: TrainLog | None = None
    outbound: TrainLog | None = None

    def add(self, milestone: Milestone, time_s: float | None) -> None:
        if time_s is not None:
            self.moments_s[milestone] = time_s


def way_of(recording: Recording, motion: Motion, wagon: int) -> WagonWay:
    way = _outline(recording, [wagon])[wagon]

    if way.cut is not None:
        passages = _passages(recording, motion, recording.cuts[way.cut], way.moments_s[Milestone.RESTS])
        if passages:
            gripped = (entry_s for entry_s, closed in passages[:-1] if closed)
            way.add(Milestone.BRAKED, next(gripped, passages[0][0]))
            way.add(Milestone.AIMED, passages[-1][0])
    if way.inbound:
        way.add(Milestone.INSPECTED, _longest_start_s(_operations(recording, way.inbound, Action.WORK)))
    if way.outbound:
        work = _operations(recording, way.outbound, Action.WORK)
        transfers = _operations(recording, way.outbound, Action.TRANSFER)
        way.add(Milestone.TESTED, _longest_start_s([each for each in work if each.physical] or work))
        way.add(Milestone.TRANSFERRED, _longest_start_s(transfers))
    return way


def typical_wagon(recording: Recording) -> int | None:
    """Return the wagon with the fullest way: at best a heavy one that rolls alone and couples gently."""
    ways = _outline(recording, [i for i, vehicle in enumerate(recording.vehicles) if not vehicle.traction])

    def merit(wagon: int) -> tuple:
        way = ways[wagon]
        cut = None if way.cut is None else recording.cuts[way.cut]
        ended = cut and cut.reached == cut.track and _roll(cut)[2] is CutStatus.COUPLED
        leads = cut and cut.vehicles[0] == wagon
        alone = -len(cut.vehicles) if cut else 0
        return len(way.moments_s), bool(ended), bool(leads), alone, recording.vehicles[wagon].mass_kg

    return max(ways, key=merit, default=None)


def _outline(recording: Recording, wagons: list[int]) -> dict[int, WagonWay]:
    """Return the moments that can be read straight from the trains and the cuts."""
    ways = {wagon: WagonWay() for wagon in wagons}

    for train in recording.shift.trains if recording.shift else ():
        for way in (ways[wagon] for wagon in train.wagons if wagon in ways):
            if train.made_up_s is None and not way.inbound:
                way.inbound = train
                way.add(Milestone.ENTERS, train.entered_s)
                way.add(Milestone.ARRIVES, train.arrived_s)
            if train.departed_s is not None:
                way.outbound = train
                way.add(Milestone.GATHERED, train.made_up_s)
                way.add(Milestone.DEPARTS, train.departed_s)
                way.add(Milestone.LEAVES, train.left_s)
    for index, cut in enumerate(recording.cuts):
        parted_s, rested_s, _ = _roll(cut)
        for way in (ways[wagon] for wagon in cut.vehicles if wagon in ways):
            if way.cut is None and parted_s is not None:
                way.cut = index
                way.moments_s |= {Milestone.PUSHED: cut.during_s[0], Milestone.PARTS: parted_s}
                way.add(Milestone.RESTS, rested_s or recording.duration_s)
    return ways


def _roll(cut: Cut) -> tuple[float | None, float | None, CutStatus | None]:
    """Return when a cut parted, and when and how its roll ended."""
    parted_s = next((since for since, status in cut.history if status is CutStatus.ROLLING), None)
    ends = (entry for entry in cut.history if entry[1] not in (CutStatus.WAITING, CutStatus.ROLLING))
    rested_s, how = next(ends, (None, None))
    return parted_s, rested_s, how


def _passages(recording: Recording, motion: Motion, cut: Cut, until_s: float) -> list[tuple[float, bool]]:
    """Return when a cut enters each retarder, and whether that is ordered shut while its front is in it."""
    station = recording.station
    path = station.route_path(station.humps[recording.hump or 0].bowl_tracks[cut.reached])
    times_s, travelled_m, _ = motion.journey(cut.vehicles[0], cut.during_s[0], until_s)
    since = times_s >= cut.drawn_back_s
    times_s, reached_m = times_s[since], np.maximum.accumulate(cut.start_m + cut.sense * travelled_m[since])
    orders = [c for c in recording.commands if c.order is CommandKind.STAGE and c.time_s < until_s]
    found = []
    for entry_m, exit_m, retarder in station.retarders_on(path):
        if entry_m < reached_m[-1]:
            entry_s, exit_s = np.interp([entry_m, exit_m], reached_m, times_s).tolist()
            own = [each for each in orders if each.subject == retarder and each.time_s < exit_s]
            standing = max(sum(each.time_s <= entry_s for each in own) - 1, 0)
            found.append((entry_s, any(each.value for each in own[standing:])))
    return found


def _operations(recording: Recording, train: TrainLog, action: Action) -> list[Activity]:
    activities = shift_of(recording).activities
    return [
        a for a in activities if a.level is Level.OPERATION and (a.train, a.action) == (train.number, action)
    ]


def _longest_start_s(operations: list[Activity]) -> float | None:
    return max(operations, key=lambda each: each.end_s - each.start_s).start_s if operations else None
