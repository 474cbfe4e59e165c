"""What would hinder the work of a station, each with its place."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.geometry import Path
from gorka.model.track.graph import reach
from gorka.model.track.spec import Role
from gorka.model.track.station import Station, Track
from gorka.sim.movement.layout import Layout
from gorka.sim.movement.ways import Ways
from gorka.sim.yard.access import ENGINE_M, access_of, idle_berths, lacks
from gorka.stations.editing.places import Spot, spot_of
from gorka.stations.editing.profile import ProfileRunners

SHARPEST_M = 140.0  # customary for yard track; unverified
_CHORD = 10  # samples


@dataclass(frozen=True)
class Problem:
    text: str
    spot: Spot | None = None


def problems(station: Station) -> list[Problem]:
    cut_off = _cut_off(station)
    found = [_on(station, t, Message("Track {} cannot be reached from any line.", t.name)) for t in cut_off]
    try:
        found += _of_work(station, cut_off)
    except InputError as error:
        found.append(Problem(str(error)))
    return [*found, *_of_the_profile(station), *_idle_destinations(station), *_sharp_curves(station)]


def _of_the_profile(station: Station) -> Iterator[Problem]:
    if (index := station.hump_index()) is not None:
        described, hump = station.spec.humps[index], station.humps[index]
        made = ProfileRunners(station, index).curves(described.profile, described.speed_ms)
        track = next(each for each in hump.bowl_tracks if each.name == made.bad_track)
        switches_m = station.graph.length_of(track.route[: -len(track.darts)])
        if made.bad_stop_m is not None and made.bad_stop_m < switches_m:
            text = Message(
                "In frost a very bad runner stops among the switches, on its way to track {}.", track.name
            )
            yield Problem(text, _along(station.route_path(track), made.bad_stop_m))


def _idle_destinations(station: Station) -> Iterator[Problem]:
    serving = {track.name for track in station.tracks if track.roles & {Role.BOWL, Role.FRONT}}
    for name in (name for name in station.spec.destinations if name not in serving):
        edge = next(index for index, each in enumerate(station.graph.edges) if each.track == name)
        text = Message("Track {} has destinations, but is neither a bowl track nor a front.", name)
        yield Problem(text, Spot(edge, float(station.graph.length_m[edge]) / 2))


def _on(station: Station, track: Track, text: str) -> Problem:
    path = Path(station.geometry, track.darts)
    return Problem(text, _along(path, path.end_m / 2))


def _along(path: Path, at_m: float) -> Spot:
    dart, offset_m = path.on_edges(at_m)
    return Spot(int(dart) >> 1, float(offset_m))


def _cut_off(station: Station) -> list[Track]:
    graph, seen = station.graph, set[int]()
    starts = {graph.nodes[node].darts[0] for line in station.lines for node in (*line.entries, *line.exits)}
    while starts:
        seen |= reach(graph, starts).distance_m.keys()
        starts = {dart ^ 1 for dart in seen} - seen
    return [track for track in station.tracks if seen and track.darts[0] not in seen]


def _of_work(station: Station, cut_off: list[Track]) -> Iterator[Problem]:
    ways = Ways(layout := Layout(station, station.hump_index()), ENGINE_M)
    access, lacking = access_of(ways), lacks(layout)
    yield from map(Problem, lacking)
    for index, text in layout.unusable.items():
        yield _on(station, station.tracks[index], text)
    idle = [] if lacking else list(idle_berths(layout, access))  # or it would be all of them
    idle += [
        (Role.DEPARTURE, Message("no train can get its locomotive there and leave"), berth)
        for berth in layout.with_role(Role.DEPARTURE)
        if station.lines and all(ways.leaving_end(berth, line) is None for line in station.lines)
    ]
    for role, reason, berth in idle:
        if (track := station.tracks[berth.track]) not in cut_off:
            yield _on(station, track, Message("Not usable as {} track ({}): {}.", role, reason, track.name))
    if lengths_m := [ways.capacity_m(berth) for berth in layout.with_role(Role.RECEIVING)]:
        needed_m = min(lengths_m) + ENGINE_M
        for track in (track for track in station.tracks if Role.LEAD in track.roles):
            if (length_m := station.graph.length_of(track.darts)) < needed_m:
                figures = track.name, length_m, needed_m
                text = Message("Track {} is a lead of {:.0f} m, and a train needs {:.0f} m.", *figures)
                yield _on(station, track, text)


def _sharp_curves(station: Station) -> Iterator[Problem]:
    """Yield the sharpest place of each edge, the sharpest of all first."""
    geometry, found = station.geometry, []
    for edge, length_m in enumerate(geometry.length_m.tolist()):
        if len(heading := geometry.heading_rad[geometry.rows(edge)]) > _CHORD:
            turns = np.abs(heading[_CHORD:] - heading[:-_CHORD]) * (len(heading) - 1) / (_CHORD * length_m)
            if (radius_m := 1 / max(turns.max(), 1e-9)) < SHARPEST_M - 0.5:
                row = geometry.first[edge] + turns.argmax() + _CHORD // 2
                found.append((radius_m, spot_of(station, row)))
    for radius_m, spot in sorted(found):
        name = station.graph.edges[spot.edge].track
        text = Message("Track {} has a curve of {:.0f} m, sharper than {:g} m.", name, radius_m, SHARPEST_M)
        yield Problem(text, spot)
