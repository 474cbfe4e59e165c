"""Checks a recorded shift from its motion and its logs alone. It shares no logic with the engine."""

from collections import defaultdict

import numpy as np

from gorka.recording.recording import CommandKind
from gorka.recording.state.motion import Motion
from support.cargo_checks import cargo_faults

HALF_WIDTH_M = 1.55


def faults(recording):
    """Return all that is wrong, in words."""
    motion = Motion(recording)
    return [
        *recording.summary["stuck"],
        *_lost_wagons(recording, motion),
        *_wrong_trains(recording),
        *_hostile_routes(recording),
        *_throws_under_vehicles(recording, motion),
        *_tracks_promised_twice(recording),
        *_left_foul(recording, motion),
        *cargo_faults(recording, motion),
        *(a.name for a in recording.shift.activities if a.nature == "wait" and not a.cause),
    ]


def outline_m(recording, poses, vehicles):
    """Return points along the centre line of each vehicle, coupler to coupler."""
    pivots = poses.pivots_m[vehicles]
    along = pivots[:, 0] - pivots[:, 1]
    along /= np.linalg.norm(along, axis=1, keepdims=True)
    lengths = np.array([recording.vehicles[vehicle].length_m for vehicle in vehicles])
    shares = np.linspace(-0.5, 0.5, 15)[None, :, None]
    return (pivots.mean(axis=1)[:, None] + shares * (along * lengths[:, None])[:, None]).reshape(-1, 3)


def _lost_wagons(recording, motion):
    wagons = {index for index, vehicle in enumerate(recording.vehicles) if not vehicle.traction}
    at_start, at_end = (
        wagons & set(np.flatnonzero(motion.poses(time_s).present).tolist())
        for time_s in (0, recording.duration_s)
    )
    logs, told = recording.shift.trains, recording.summary
    came = [wagon for log in logs if log.entered_s is not None for wagon in log.wagons]
    went = [wagon for log in logs if log.left_s is not None for wagon in log.wagons_out]
    if sorted([*at_start, *came]) != sorted([*went, *at_end]):
        yield "the wagons that came are not those that left or stayed"
    counted = [told[f"wagons_{key}"] for key in ("initial", "arrived", "departed", "remaining")]
    if counted != [len(at_start), len(came), len(went), len(at_end)]:
        yield f"the summary's wagons {counted} differ from the motion's"


def _wrong_trains(recording):
    plan = {formation.name: formation for formation in recording.shift.scenario.formation}
    handled = {
        wagon: formation.onward
        for formation in plan.values()
        for stay in recording.shift.stays
        if recording.station.tracks[stay.track].name == formation.front
        for wagon in stay.vehicles
        if recording.vehicles[wagon].destination in formation.destinations
    }
    for log in recording.shift.trains:
        if formation := plan.get(log.formation):
            for wagon in log.wagons:
                vehicle = recording.vehicles[wagon]
                if vehicle.destination not in formation.destinations and handled.get(wagon) != formation.name:
                    yield f"wagon {vehicle.number} for {vehicle.destination} is in train {log.number}"
    for cut in recording.cuts:
        if any(recording.vehicles[wagon].no_hump for wagon in cut.vehicles):
            yield f"cut {cut.number} of train {cut.train} may not be humped"


def _hostile_routes(recording):
    graph, spans = recording.station.graph, defaultdict(list)
    for route in recording.shift.routes:
        for index, (dart, released_s) in enumerate(zip(route.darts, route.released_s, strict=True)):
            spans["edge", dart >> 1].append((route.locked_s, released_s, route.holder))
            if index + 1 < len(route.darts):
                spans["node", graph.target(dart)].append((route.locked_s, released_s, route.holder))
    for (kind, index), held in spans.items():
        until_s, holder = 0, ""
        for locked_s, released_s, other in sorted(held):
            if locked_s < until_s - 1e-6 and other != holder:
                yield f"{holder} and {other} both hold {kind} {index} at {locked_s:.0f} s"
            until_s, holder = max((until_s, holder), (released_s, other))


def _throws_under_vehicles(recording, motion):
    station, throws = recording.station, defaultdict(list)
    for command in recording.commands:
        if command.order is CommandKind.THROW:
            throws[command.time_s].append(command.subject)
    for time_s, nodes in throws.items():
        for moment_s in (time_s, time_s + min(station.graph.nodes[node].throw_s for node in nodes)):
            poses = motion.poses(moment_s)
            for node in nodes:
                at = station.node_xyz_m[node]
                near = poses.present & (np.linalg.norm(poses.pivots_m[:, 0] - at, axis=1) < 30)
                points = outline_m(recording, poses, np.flatnonzero(near))
                if len(points) and np.linalg.norm(points - at, axis=1).min() < 1.2:
                    name = station.graph.nodes[node].name
                    yield f"switch {name} is thrown under a vehicle at {time_s:.0f} s"


def _tracks_promised_twice(recording):
    stays = defaultdict(list)
    for log in recording.shift.trains:
        if log.entered_s is not None:
            until_s = log.departed_s or (log.break_up_s or [recording.duration_s])[0]
            stays[log.track].append((log.entered_s, until_s, log.number))
    for held in stays.values():
        held.sort()
        for before, after in zip(held, held[1:], strict=False):  # noqa: RUF007
            if after[0] < before[1]:
                yield f"trains {before[2]} and {after[2]} share a track"


def _left_foul(recording, motion):
    """At the end nothing moves, so every vehicle must stand clear of every other track."""
    from scipy.spatial import cKDTree

    station, poses = recording.station, motion.poses(recording.duration_s)
    geometry, names = station.geometry, np.array([edge.track for edge in station.graph.edges])
    track_of = np.repeat(names, np.diff(geometry.first))
    vehicles = np.flatnonzero(poses.present)
    if len(vehicles) and not recording.summary["stuck"]:
        near = cKDTree(geometry.xyz_m).query_ball_point(
            outline_m(recording, poses, vehicles), 2 * HALF_WIDTH_M - 0.2
        )
        for vehicle, rows in zip(np.repeat(vehicles, 15), near, strict=True):
            others = set(track_of[rows]) - {names[poses.edge[vehicle]]}
            if others & {track.name for track in station.tracks}:
                yield f"{recording.vehicles[vehicle].number} is left foul of {sorted(others)}"
