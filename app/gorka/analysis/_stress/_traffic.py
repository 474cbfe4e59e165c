"""A recording's vehicles and moves, compiled for the stress kernels."""

import numpy as np

from gorka._arrays import Ints, Records
from gorka.analysis._stress._bed import TrackBed
from gorka.physics import _bed_kernel as tables
from gorka.physics._tables_kernel import MOST_AXLES
from gorka.physics._wheel_kernel import find_pulls
from gorka.record._lookup import joined
from gorka.record._recording import Move, Recording
from gorka.record._scenario import Action
from gorka.stock._vehicle import Kind, Vehicle

# Centres of mass over the rails, and unsprung masses at a wheel. All are customary values.
_TARE_HEIGHTS_M = {Kind.FLAT: 0.8, Kind.GONDOLA: 1.13, Kind.TANK: 1.5, Kind.COACH: 1.7}
_CARGO_HEIGHTS_M = {Kind.FLAT: 2.1, Kind.TANK: 2.8, Kind.HOPPER: 2.6}
_TARE_HEIGHT_M, _CARGO_HEIGHT_M, _LOCOMOTIVE_HEIGHT_M = 1.35, 2.3, 1.9
_UNSPRUNG_KG = (995.0, 2100.0)  # of a wagon and of a locomotive


def centre_of_mass_m(vehicle: Vehicle) -> tuple[float, float, float]:
    """Return it from the vehicle's centre at rail level: toward pivot 1, to the left, and up."""
    share = vehicle.cargo_kg / vehicle.mass_kg
    own_m = _LOCOMOTIVE_HEIGHT_M if vehicle.traction else _TARE_HEIGHTS_M.get(vehicle.kind, _TARE_HEIGHT_M)
    height_m = own_m + share * (_CARGO_HEIGHTS_M.get(vehicle.kind, _CARGO_HEIGHT_M) - own_m)
    return share * vehicle.cargo_along_m, share * vehicle.cargo_across_m, height_m


def traffic_of(recording: Recording, bed: TrackBed) -> tables.Traffic:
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
    carriages = np.array([_carriage(vehicle) for vehicle in recording.vehicles], tables.CARRIAGE)
    # Hoses are parted for a break-up, so the engine that pushes then brakes alone.
    loose = break_ups_of(recording) >= 0 if recording.shift else np.ones(len(moves), bool)
    chains["engine_brakes"] = loose * np.array([_pushing_sense(move, carriages) for move in moves])
    traffic = tables.Traffic(
        carriages, chains, members, joined([move.darts for move in moves], np.int64), samples
    )
    find_pulls(bed.tables, traffic, lineup_for(bed, traffic))
    return traffic


def lineup_for(bed: TrackBed, traffic: tables.Traffic) -> tables.Lineup:
    """Return scratch rows that suffice for any chain."""
    steps = traffic.chains["darts"].max(initial=0) + 4 * len(bed.tables.edges)
    axles = traffic.chains["members"].max(initial=0) * traffic.carriages["axles"].max(initial=0)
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


def _pushing_sense(move: Move, carriages: Records) -> int:
    rear, front = carriages["powered"][move.vehicles[[0, -1]]]
    return int(rear - front)


def _carriage(vehicle: Vehicle) -> tuple[object, ...]:
    offsets_m, powered = vehicle.axle_offsets_m, vehicle.traction is not None
    padded_m = offsets_m + (0.0,) * (MOST_AXLES - len(offsets_m))
    mass = vehicle.mass_kg, *centre_of_mass_m(vehicle)
    return len(offsets_m), padded_m, *mass, vehicle.pivots_m, _UNSPRUNG_KG[powered], powered
