"""Check that every index in a recording that was read points at something."""

from collections.abc import Iterable

import numpy as np

from gorka.recording.handling import HolderKind
from gorka.recording.recording import CommandKind, Recording, Slip
from gorka.recording.state.lookup import joined


def check_references(recording: Recording) -> None:
    """Raise `ValueError` if one does not."""
    if not (_motion_is_sound(recording) and _handling_is_sound(recording) and _shift_is_sound(recording)):
        raise ValueError("it refers to something that it does not hold")


def _motion_is_sound(recording: Recording) -> bool:
    station, count = recording.station, len(recording.vehicles)
    nodes, moves, cuts = station.graph.nodes, recording.moves, recording.cuts
    subjects = {CommandKind.THROW: len(nodes), CommandKind.STAGE: len(station.retarders)}
    subjects[CommandKind.SKATES] = 2 * len(station.graph.edges)
    tracks = next((len(h.bowl_tracks) for i, h in enumerate(station.humps) if i == recording.hump), 0)
    return (
        np.array_equal(np.unique(joined([move.vehicles for move in moves], np.int64)), np.arange(count))
        and all(len(m.vehicles) == len(m.offsets_m) == len(m.facing) for m in moves)
        and all(len(m.time_s) == len(m.place_m) == len(m.speed_ms) > 0 for m in moves)
        and all(len(move.darts) for move in moves)
        and _within(np.unique(joined([move.darts for move in moves], np.int64)), 2 * len(station.graph.edges))
        and len(recording.switches) == len(nodes)
        and all(0 <= c.subject < subjects.get(c.order, count) for c in recording.commands)
        and all(
            max(cut.track, cut.reached) < tracks and max(cut.vehicles) < count and cut.history for cut in cuts
        )
        and all(
            (e.cut or 0) < max(len(cuts), 1) and (e.vehicle or 0) < max(count, 1) for e in recording.events
        )
        and all(_is_whole(slip) and 0 <= slip.vehicle < count for slip in recording.slips)
    )


def _is_whole(slip: Slip) -> bool:
    count, columns = len(slip.time_s), (slip.time_s, slip.along_m, slip.up_m, slip.tilt_rad)
    return (
        len(slip.along_m) == count > 0
        and {len(slip.up_m), len(slip.tilt_rad)} <= {0, count}
        and all(np.isfinite(column).all() for column in columns)
        and list(slip.time_s) == sorted(slip.time_s)
    )


def _shift_is_sound(recording: Recording) -> bool:
    if not (shift := recording.shift):
        return True
    station, activities, routes = recording.station, shift.activities, shift.routes
    lists = {*shift.engines.values(), *(train.wagons for train in shift.trains)}
    lists |= {each.vehicles for part in (activities, shift.stays) for each in part}
    tracks = {each.track for part in (activities, shift.stays, shift.trains) for each in part}
    darts = {signal.dart for signal in shift.signals}.union(*(route.darts for route in routes))
    return (
        _within(set().union(*lists), len(recording.vehicles))
        and _within((track for track in tracks if track is not None), len(station.tracks))
        and _within(darts, 2 * len(station.graph.edges))
        and _within((each.activity for part in (shift.bookings, routes) for each in part), len(activities))
        and _within((span[0] for route in routes for span in route.signals), len(shift.signals))
        and _within((answer.order for answer in shift.answers), len(shift.scenario.orders))
        and all(len(route.darts) == len(route.released_s) for route in routes)
        and all(each.parent is None or 0 <= each.parent < index for index, each in enumerate(activities))
    )


def _handling_is_sound(recording: Recording) -> bool:
    handling = recording.handling
    counts = {
        HolderKind.WAGON: len(recording.vehicles),
        HolderKind.BAY: len(handling.bays),
        HolderKind.MOVER: len(handling.movers),
        HolderKind.OUTSIDE: 1,
    }
    activities = len(recording.shift.activities) if recording.shift else 0
    holders = {holder for flow in handling.flows for holder in (flow.source, flow.target)}
    return (
        all(0 <= holder.which < counts[holder.kind] for holder in holders)
        and _within((flow.cargo for flow in handling.flows), len(handling.cargoes))
        and _within((each.operation for each in handling.movers if each.operation is not None), activities)
        and _within((stroke.mover for stroke in handling.strokes), len(handling.movers))
        and all(0 < stroke.ramp_s < stroke.end_s - stroke.start_s for stroke in handling.strokes)
        and _within(
            (e.front for part in (handling.bays, handling.movers) for e in part),
            len(recording.station.fronts),
        )
    )


def _within(indices: Iterable[int], count: int) -> bool:
    return all(0 <= index < count for index in indices)
