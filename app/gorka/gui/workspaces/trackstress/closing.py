"""When a track can be closed. A warning comes under a move, and a track is never closed under one."""

from gorka.analysis.shift_index import index_of, is_half_run, shift_of
from gorka.model.scenario import Action
from gorka.model.track.spec import Role
from gorka.recording.recording import Recording

_CLEAR_S = 1.0  # after a route is released


def free_from_s(recording: Recording, name: str, time_s: float) -> float:
    """Return the first moment from `time_s` on with no route over a track, and no shunting that needs it."""
    station, shift, index = recording.station, shift_of(recording), index_of(recording)
    track = next((at for at, each in enumerate(station.tracks) if each.name == name), None)
    edges = {at for at, edge in enumerate(station.graph.edges) if edge.track == name}
    spans = [
        (route.locked_s, released_s)
        for route in shift.routes
        for dart, released_s in zip(route.darts, route.released_s, strict=True)
        if dart >> 1 in edges
    ]
    is_bowl = track is not None and Role.BOWL in station.tracks[track].roles
    is_rolled_on = is_bowl or any(not edges.isdisjoint(hump.edges) for hump in station.humps)
    for at, each in enumerate(shift.activities):
        operation = shift.activities[index.operation_of[at]]
        is_own = track is not None and track in (each.track, operation.track)
        if is_half_run(each) and (
            is_own or (is_rolled_on and operation.action in (Action.HUMP, Action.KICK))
        ):
            spans.append((operation.start_s, operation.end_s))
    for start_s, end_s in sorted(spans):
        if start_s <= time_s < end_s + _CLEAR_S:
            time_s = end_s + _CLEAR_S
    return time_s
