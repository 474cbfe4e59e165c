"""A recording's moves, compiled for the stress kernels and cut into pieces of fixed condition and load."""

import numpy as np

from gorka.arrays import Bools, Floats, Ints, Records
from gorka.model.scenario import Action
from gorka.recording.recording import Move, Recording
from gorka.recording.state.lookup import joined
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.mechanics import bed_kernel as tables
from gorka.trackstress.vehicles import VehicleTable

EPOCH_S = 3600.0  # the wear so far tells on the loads once in this time
PIECE = np.dtype(
    [
        ("epoch", "i8"),
        ("chain", "i8"),
        ("first", "i8"),  # sample
        ("last", "i8"),
        ("loaded_s", "f8"),  # the time of its lading, or NaN if that of its chain never changes
    ]
)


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
        if activity.parent is None and activity.action in (Action.HUMP, Action.KICK):
            wagons = set(activity.vehicles)
            for move in range(*np.searchsorted(starts_s, [activity.start_s, activity.end_s])):
                if not wagons.isdisjoint(recording.moves[move].vehicles.tolist()):
                    found[move] = index
    return found


def _pushing_sense(move: Move, stock: Records) -> int:
    """Return 1 if the engine is at the rear, -1 if it is at the front, and else 0."""
    rear, front = stock["powered"][move.vehicles[[0, -1]]]
    return int(rear - front)


def pieces_of(traffic: tables.Traffic, stock: VehicleTable, duration_s: float) -> Records:
    samples, chains = traffic.samples, traffic.chains
    chain = np.repeat(np.arange(len(chains)), chains["samples"])
    rows = np.flatnonzero((np.diff(samples["place_m"]) != 0) & (np.diff(chain) == 0))
    chain, from_s = chain[rows], samples["time_s"][rows]
    epoch = (np.minimum(from_s, duration_s) // EPOCH_S).astype(np.int64)
    starts = (np.diff(chain, prepend=-1) != 0) | (np.diff(epoch, prepend=-1) != 0)
    loaded_s, members = np.full(len(rows), np.nan), traffic.members["vehicle"]
    changes = np.isin(members, stock.changing)
    table = stock.table()
    for index in np.unique(np.arange(len(chains)).repeat(chains["members"])[changes]).tolist():
        own, first = slice(*chain.searchsorted([index, index + 1])), chains["first_member"][index]
        loaded_s[own] = (from_s[own] + samples["time_s"][rows[own] + 1]) / 2
        vehicles = members[first : first + chains["members"][index]]
        starts[own] |= _load_changed(stock, table, vehicles, loaded_s[own])
    first = np.flatnonzero(starts)
    last = np.r_[first[1:], len(rows)][: len(first)] - 1
    return np.rec.fromarrays(
        [epoch[first], chain[first], rows[first], rows[last] + 1, loaded_s[first]], PIECE
    )


def _load_changed(stock: VehicleTable, table: Records, vehicles: Ints, times_s: Floats) -> Bools:
    """Tell at which of some rising times the lading of vehicles is not what it was at the one before."""
    anew = np.diff(stock.changes_s(vehicles).searchsorted(times_s, "right"), prepend=-1) != 0
    for first, end in zip(firsts := np.flatnonzero(anew), np.r_[firsts[1:], len(anew)], strict=False):
        if end - first > 1:
            stock.load(table, times_s[first])
            before = table[vehicles]
            stock.load(table, times_s[end - 1])
            anew[first + 1 : end] = not np.array_equal(before, table[vehicles])
    return anew
