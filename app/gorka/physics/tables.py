"""Fill the kernels' tables from a station and its vehicles."""

from collections.abc import Sequence

import numpy as np

from gorka.arrays import Records
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.geometry import Path
from gorka.model.track.spec import NodeKind
from gorka.model.track.station import Retarder, Station
from gorka.physics import tables_kernel as tables
from gorka.physics.forces_kernel import SWITCH_REACH_M
from gorka.physics.laws_kernel import RATED_AXLE_KG, ROTATING_KG_PER_AXLE
from gorka.physics.resistance import Weather, starting_resistance
from gorka.physics.tables_kernel import NONE, Yard
from gorka.units import GRAVITY_MS2

COUPLING_M = 0.05  # e_min
_SWITCH_LOSS = 0.56e-3  # m of energy height at 1 m/s
_DEGREE_LOSS = 0.23e-3
_SWITCHES = {NodeKind.TURNOUT: 1, NodeKind.DIAMOND: 1, NodeKind.SINGLE_SLIP: 2, NodeKind.DOUBLE_SLIP: 2}


def build_yard(station: Station, vehicles: Sequence[Vehicle], weather: Weather, coupling_m: float) -> Yard:
    clock = np.zeros(1, tables.CLOCK)
    clock["coupling_m"], clock["air_kg_m3"] = coupling_m, weather.air_kg_m3
    clock["wind_east_ms"], clock["wind_north_ms"] = weather.wind_ms
    edges, retarders = _edges_and_retarders(station)
    slots = len(vehicles) + 1
    return Yard(
        clock,
        _rails(station),
        edges,
        np.full(2 * len(edges), NONE),
        retarders,
        np.ones((len(vehicles), len(retarders))),
        vehicle_table(vehicles, weather),
        np.zeros(slots, tables.BODY),
        np.zeros(slots, np.int64),
        np.zeros((slots, tables.MOST_DARTS), np.int64),
        np.zeros(tables.BUFFER_ROWS + 2 * slots, tables.SAMPLE),
        np.zeros(tables.BUFFER_ROWS + 2 * len(retarders), tables.STAGING),
        np.zeros(slots, tables.ENTRY),
    )


def axle_force_n(retarder: Retarder) -> float:
    """Return the force on each axle that takes the rated energy height from a loaded wagon."""
    return retarder.energy_height_m * RATED_AXLE_KG * GRAVITY_MS2 / (retarder.end_m - retarder.start_m)


def lay_skates(yard: Yard, path: Path, skate_m: float, stop_m: float) -> None:
    """Lay a pair of skates on a path, and a stop block beyond them."""
    for dart, start_m, end_m in zip(path.darts, path.bounds_m, path.bounds_m[1:], strict=False):
        if end_m >= skate_m and start_m <= stop_m:
            edge = yard.edges[dart >> 1]
            edge["skate_dart"], edge["skate_m"] = dart, skate_m - start_m
            edge["stop_m"] = stop_m - start_m if stop_m <= end_m else np.inf


def lift_skates(yard: Yard, darts: Sequence[int]) -> None:
    yard.edges["skate_dart"][np.array(darts) >> 1] = NONE


def _rails(station: Station) -> Records:
    geometry, graph = station.geometry, station.graph
    rails = np.zeros(len(geometry.heading_rad), tables.RAIL)
    rails["z_m"], rails["heading_rad"] = geometry.xyz_m[:, 2], geometry.heading_rad
    cells = np.diff(geometry.first) - 1
    cell_m = geometry.length_m / cells
    loss = np.degrees(np.abs(np.diff(geometry.heading_rad, append=0))) * _DEGREE_LOSS
    for node in graph.nodes:
        for dart in node.darts if node.kind in _SWITCHES else ():
            edge = dart >> 1
            count = min(max(round(SWITCH_REACH_M / cell_m[edge]), 1), cells[edge])
            first = geometry.first[edge] + (cells[edge] - count if dart & 1 else 0)
            loss[first : first + count] += _SWITCHES[node.kind] * _SWITCH_LOSS / 2 / count
    rails["turning"] = loss / np.repeat(cell_m, cells + 1)
    # Frost acts in the switch zone and the bowl: from the first dividing switch on.
    for hump in station.humps:
        shared = set.intersection(*(set(track.route[: -len(track.darts)]) for track in hump.bowl_tracks))
        for edge in hump.edges - {dart >> 1 for dart in shared}:
            rails["frosty"][geometry.rows(edge)] = 1
    return rails


def _edges_and_retarders(station: Station) -> tuple[Records, Records]:
    geometry = station.geometry
    edges = np.zeros(len(geometry.length_m), tables.EDGE)
    edges["length_m"], edges["first"] = geometry.length_m, geometry.first[:-1]
    edges["cells"] = np.diff(geometry.first) - 1
    edges["cells_per_m"] = edges["cells"] / geometry.length_m
    edges["retarder"] = edges["skate_dart"] = NONE
    rows = np.zeros(len(station.retarders), tables.RETARDER)
    for index, (row, retarder) in enumerate(zip(rows, station.retarders, strict=True)):
        for field in ("start_m", "end_m", "stages", "close_s", "release_s"):
            row[field] = getattr(retarder, field)
        row["axle_n"], row["next"] = axle_force_n(retarder), edges["retarder"][retarder.edge]
        edges["retarder"][retarder.edge] = index
    return edges, rows


def vehicle_table(vehicles: Sequence[Vehicle], weather: Weather) -> Records:
    rows = np.zeros(len(vehicles), tables.VEHICLE)
    rows["body"], rows["grip"] = NONE, np.arange(len(vehicles))
    rows["goal_m"] = rows["watch_m"] = np.inf
    for row, vehicle in zip(rows, vehicles, strict=True):
        offsets = vehicle.axle_offsets_m
        row["axles"], row["mass_kg"] = len(offsets), vehicle.mass_kg
        row["axle_m"][: len(offsets)] = offsets
        row["inertia_kg"] = vehicle.mass_kg + ROTATING_KG_PER_AXLE * len(offsets)
        row["starting"] = starting_resistance(vehicle.mass_kg / len(offsets))
        row["frost"] = weather.frost(4 * vehicle.mass_kg / len(offsets))
        if traction := vehicle.traction:
            row["starting_n"] = traction.starting_n
            row["power_w"] = traction.rated_n * traction.rated_speed_ms
            row["top_speed_ms"], row["blocks_n"] = traction.top_speed_ms, traction.brake_blocks_n
            row["electric"], row["alternating"] = traction.electric, traction.alternating
    return rows
