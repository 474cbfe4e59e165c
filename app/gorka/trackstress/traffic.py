"""A recording's vehicles and moves, compiled for the stress kernels."""

import numpy as np

from gorka.arrays import Ints, Records
from gorka.model.scenario import Action
from gorka.recording.recording import Move, Recording
from gorka.recording.state.lookup import joined
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.mechanics import bed_kernel as tables


def traffic_of(recording: Recording, stock: Records) -> tables.Traffic:
    """The forces of its samples are yet to be found."""
    moves = recording.moves
    chains = np.zeros(len(moves), tables.CHAIN)
    for name, part in (("member", "vehicles"), ("dart", "darts"), ("sample", "time_s")):
        chains[f"{name}s"] = counts = np.array([len(getattr(move, part)) for move in moves], np.int64)
        chains[f"first_{name}"] = counts.cumsum() - counts
    chains["start_m"] = [move.origin_m for move in moves]
    members = np.zeros(chains["members"].sum(), tables.MEMBER)
    for name, part in (("vehicle", "vehicles"), ("offset_m", "offsets_m"), ("facing", "facing")):
        members[name] = joined([getattr(move, part) for move in moves])
    samples = np.zeros(chains["samples"].sum(), tables.SAMPLE)
    for name in ("time_s", "place_m", "speed_ms"):
        samples[name] = joined([getattr(move, name) for move in moves])
    # Hoses are parted for a break-up, so the engine that pushes then brakes alone.
    loose = break_ups_of(recording) >= 0 if recording.shift else np.ones(len(moves), bool)
    chains["engine_brakes"] = loose * np.array([_pushing_sense(move, stock) for move in moves])
    return tables.Traffic(stock, chains, members, joined([move.darts for move in moves], np.int64), samples)


def lineup_for(bed: TrackBed, traffic: tables.Traffic) -> tables.Lineup:
    """Return scratch rows that suffice for any chain."""
    steps = traffic.chains["darts"].max(initial=0) + 4 * len(bed.tables.edges)
    axles = traffic.chains["members"].max(initial=0) * traffic.stock["axles"].max(initial=0)
    return tables.Lineup(
        np.zeros(1, tables.LAYOUT), np.zeros(steps, tables.STEP), np.zeros(axles, tables.AXLE)
    )


def break_ups_of(recording: Recording) -> Ints:
    """Return for each move the activity of the humping or the kicks that it is part of, or -1."""
    found, shift = np.full(len(recording.moves), -1), recording.shift
    starts_s = np.array([move.time_s[0] for move in recording.moves])
    for index, activity in enumerate(shift.activities if shift else ()):
        if shift and activity.parent is None and activity.action in (Action.HUMP, Action.KICK):
            wagons = set(activity.vehicles)
            for move in range(*np.searchsorted(starts_s, [activity.start_s, activity.end_s])):
                if not wagons.isdisjoint(recording.moves[move].vehicles.tolist()):
                    found[move] = index
    return found


def _pushing_sense(move: Move, stock: Records) -> int:
    rear, front = stock["powered"][move.vehicles[[0, -1]]]
    return int(rear - front)
