"""A run's motion, cut into pieces in which the track's condition and the lading are taken as fixed."""

import numpy as np

from gorka.arrays import Bools, Floats, Ints, Records
from gorka.trackstress.mechanics.bed_kernel import Traffic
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


def pieces_of(traffic: Traffic, stock: VehicleTable, duration_s: float) -> Records:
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
