"""Give an imported station its lines and the roles of its tracks, and tell the user what was assumed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from gorka.model.messages import Message, joined
from gorka.model.track.signals import SignalKind, place_signals
from gorka.model.track.spec import LineSpec, Role, TrackSpec
from gorka.model.track.station import Hump, Line, Station, Track
from gorka.stations.maps.railway_map import Notes
from gorka.stations.maps.roles import needs
from gorka.stations.maps.roles.assignment import RoleAssignment
from gorka.stations.maps.roles.choosing import SHORTEST_TRAIN_TRACK_M, choose_tracks
from gorka.stations.maps.roles.lines import find_lines, named, narrowed
from gorka.stations.maps.roles.sidings import find_sidings

_PREFIXES = {
    Role.RECEIVING: "R",
    Role.DEPARTURE: "D",
    Role.TRANSIT: "T",
    Role.HOLDING: "H",
    Role.FRONT: "F",
    Role.DEPOT: "L",
    Role.ENGINE: "E",
    Role.LEAD: "Lead ",
}


def with_roles(station: Station, main: Sequence[bool], notes: Notes) -> Station:
    """Return the station with what a shift needs at its largest workable hump. `main` is by edge."""
    humps, attempts = station.humps, []
    barred = {edge for each in humps for edge in (*each.edges, each.approach[-1] >> 1)}
    sidings = find_sidings(station, barred | set(np.flatnonzero(main).tolist()))
    yard = {edge for siding in sidings if siding.length_m > SHORTEST_TRAIN_TRACK_M for edge in siding.edges}
    yard |= {track.darts[-1] >> 1 for each in humps for track in each.bowl_tracks}
    lined = replace(station, lines=tuple(find_lines(station, yard)))
    largest: Sequence[int | None] = sorted(range(len(humps)), key=lambda i: -len(humps[i].bowl_tracks))
    for hump in largest or (None,):
        assignment = RoleAssignment(lined, hump, sidings)
        lead = choose_tracks(assignment) if lined.lines else None
        attempts.append((assignment, lead, obstacle := _obstacle(assignment)))
        if not obstacle:
            break
    assignment, lead, obstacle = attempts[0 if obstacle else -1]

    chosen = [
        (berth.roles, berth.darts) for berth in assignment.ways.layout.berths if berth.bowl_index is None
    ]
    tracks = _tracks(station, chosen + ([(frozenset([Role.LEAD]), lead.darts)] if lead else []))
    lines = _lines(assignment)
    graph, spec = station.graph, station.spec.model_copy()
    spec.tracks = [
        TrackSpec(name=t.name, roles=_ordered(t.roles), edges=[graph.edges[d >> 1].id for d in t.darts])
        for t in tracks
    ]
    ids = [node.id for node in graph.nodes]
    spec.lines = [
        LineSpec(name=line.name, entries=[ids[n] for n in line.entries], exits=[ids[n] for n in line.exits])
        for line in lines
    ]
    station = replace(station, spec=spec, tracks=(*tracks, *station.tracks), lines=tuple(lines))
    notes.assumptions.extend(_assumptions(station, assignment.ways.layout.hump))
    if obstacle:
        notes.warnings.append(obstacle)
    return station


def _ordered(roles: frozenset[Role]) -> list[Role]:
    return [role for role in _PREFIXES if role in roles]


def _tracks(station: Station, chosen: Sequence[tuple[frozenset[Role], tuple[int, ...]]]) -> list[Track]:
    """Keep a track's name on the map, unless another has it already."""
    edges, tracks = station.spec.edges, []
    taken, mapped = {track.name for track in station.tracks}, {edge.track for edge in edges}
    for roles, darts in sorted(chosen, key=lambda pair: list(_PREFIXES).index(_ordered(pair[0])[0])):
        role = _ordered(roles)[0]
        made = (f"{_PREFIXES[role]}{number}" for number in count(1))
        name = next((own for dart in darts if (own := edges[dart >> 1].track) and own not in taken), "")
        name = name or next(name for name in made if name not in taken | mapped)
        taken.add(name)
        tracks.append(Track(name, role.value, roles, darts))
    return tracks


def _lines(assignment: RoleAssignment) -> list[Line]:
    station = assignment.station
    narrow = [narrowed(assignment.ways, line) for line in station.lines]
    lines = narrow if assignment.narrow(narrow) else station.lines
    middle_m = np.median(station.node_xyz_m[:, :2], axis=0)
    return named(station, [line for line in lines if line.entries or line.exits], complex(*middle_m))


def _assumptions(station: Station, hump: Hump | None) -> Iterator[str]:
    if not station.lines:
        yield Message("No boundary leads to a long siding, so no lines or roles of tracks are inferred.")
        return
    lines = (
        Message("{}, with {} in and {} out", x.name, len(x.entries), len(x.exits)) for x in station.lines
    )
    yield Message("Lines are inferred from the boundaries that trains can use: {}.", joined("; ", lines))
    names = {role: [track.name for track in station.tracks if role in track.roles] for role in _PREFIXES}
    given = joined("; ", (Message("{} {}", role, ", ".join(own)) for role, own in names.items() if own))
    yield Message(
        "The roles of tracks are inferred{}, from their lengths and the ways to them: {}. All other track is"
        " kept free for running.",
        Message(" for a shift at hump {}", hump.name) if hump else "",
        given or Message("no siding suits any"),
    )
    stretches = [(0.0, station.graph.length_of(track.darts)) for track in station.tracks]
    kinds = [signal.kind for signal in place_signals(station, [*stretches])]  # only their number is wanted
    yield Message(
        "Signals are not taken from the map: {:entry signal|entry signals} at the entries, and {} exit and"
        " {} shunting signals at the fouling points by which moves leave tracks.",
        *map(kinds.count, (SignalKind.ENTRY, SignalKind.EXIT, SignalKind.SHUNTING)),
    )


def _obstacle(assignment: RoleAssignment) -> str:
    """Return why no shift with break-up can be worked, or nothing if one can."""
    ways, homes = assignment.ways, assignment.with_role(Role.ENGINE)
    remedy: str = Message(" If the map or --bbox cuts the yard, import more of it.")
    if not assignment.station.lines:
        reason = Message(
            "no train from a boundary can reach a siding of {:g} m or more", SHORTEST_TRAIN_TRACK_M
        )
    elif not ways.layout.hump:
        reason, remedy = Message("the station has no hump"), ""
    elif not any(needs.hump_engine(ways, home) for home in homes):
        reason = Message("no siding that the hump's engine can reach is free for it to wait on")
    elif not assignment.with_role(Role.RECEIVING):
        reason = Message(
            "on no level track can a train arrive, be rid of its locomotive and be pushed to the crest"
        )
    elif not any(needs.make_up_engine(ways, home) for home in homes):
        reason = Message("no engine can reach the far end of the bowl to make up trains")
    elif not assignment.with_role(Role.DEPARTURE) and not needs.leaving_bowl(ways):
        reason = Message("no train from the far end of the bowl can reach a line")
    else:
        return ""
    if assignment.with_role(Role.TRANSIT):
        return Message("No shift can break up trains here: {}.", reason) + remedy
    return Message("No shift can be worked here: {}.", reason) + remedy
