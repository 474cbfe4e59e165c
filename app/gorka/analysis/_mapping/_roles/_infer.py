"""Give an imported station its lines and the roles of its tracks, and tell the user what was assumed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from gorka.analysis._mapping._roles import _needs as needs
from gorka.analysis._mapping._roles._allotment import Allotment
from gorka.analysis._mapping._roles._choosing import SHORTEST_TRAIN_TRACK_M, choose_tracks
from gorka.analysis._mapping._roles._lines import find_lines, named, narrowed
from gorka.analysis._mapping._roles._sidings import find_sidings
from gorka.analysis._mapping._survey import Notes, counted
from gorka.track._signals import SignalKind, place_signals
from gorka.track._spec import LineSpec, Role, TrackSpec
from gorka.track._station import Line, Station, Track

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
    """Return the station with what a shift needs at the hump with most bowl tracks. `main` is by edge."""
    humps = station.humps
    hump = max(range(len(humps)), key=lambda index: len(humps[index].bowl_tracks), default=None)
    barred = {edge for each in humps for edge in (*each.edges, each.approach[-1] >> 1)}
    sidings = find_sidings(station, barred | set(np.flatnonzero(main).tolist()))
    yard = {edge for siding in sidings if siding.length_m > SHORTEST_TRAIN_TRACK_M for edge in siding.edges}
    allotment = Allotment(replace(station, lines=tuple(find_lines(station, yard))), hump, sidings)
    lead = choose_tracks(allotment) if allotment.station.lines else None

    chosen = [(role, berth.darts) for role in _PREFIXES for berth in allotment.with_role(role)]
    tracks = _tracks(station, chosen + ([(Role.LEAD, lead.darts)] if lead else []))
    lines = _lines(allotment)
    graph = station.graph
    described = {
        "tracks": [
            TrackSpec(name=t.name, roles=list(t.roles), edges=[graph.edges[d >> 1].id for d in t.darts])
            for t in tracks
        ],
        "lines": [
            LineSpec(
                name=line.name,
                entries=[graph.nodes[node].id for node in line.entries],
                exits=[graph.nodes[node].id for node in line.exits],
            )
            for line in lines
        ],
    }
    spec = station.spec.model_copy(update=described)
    station = replace(station, spec=spec, tracks=(*tracks, *station.tracks), lines=tuple(lines))
    notes.assumptions.extend(_assumptions(station, hump))
    if obstacle := _obstacle(allotment):
        notes.warnings.append(obstacle)
    return station


def _tracks(station: Station, chosen: Sequence[tuple[Role, tuple[int, ...]]]) -> list[Track]:
    """Keep a track's name on the map, unless another has it already."""
    edges, tracks = station.spec.edges, []
    taken, mapped = {track.name for track in station.tracks}, {edge.track for edge in edges}
    for role, darts in chosen:
        made = (f"{_PREFIXES[role]}{number}" for number in count(1))
        name = next((own for dart in darts if (own := edges[dart >> 1].track) and own not in taken), "")
        name = name or next(name for name in made if name not in taken | mapped)
        taken.add(name)
        tracks.append(Track(name, role.value, frozenset([role]), darts))
    return tracks


def _lines(allotment: Allotment) -> list[Line]:
    station = allotment.station
    narrow = [narrowed(allotment.ways, line) for line in station.lines]
    lines = narrow if allotment.narrow(narrow) else station.lines
    middle_m = np.median(station.node_xyz_m[:, :2], axis=0)
    return named(station, [line for line in lines if line.entries or line.exits], complex(*middle_m))


def _assumptions(station: Station, hump: int | None) -> Iterator[str]:
    if not station.lines:
        return
    yield (
        "Lines are inferred from the boundaries that trains can use: "
        + "; ".join(
            f"{line.name}, with {len(line.entries)} in and {len(line.exits)} out" for line in station.lines
        )
        + "."
    )
    names = {role: [track.name for track in station.tracks if role in track.roles] for role in _PREFIXES}
    work = "" if hump is None else f" for a shift at hump {station.humps[hump].name}"
    yield (
        f"The roles of tracks are inferred{work}, from their lengths and the ways to them: "
        + "; ".join(f"{role} {', '.join(tracks)}" for role, tracks in names.items() if tracks)
        + ". All other track is kept free for running."
    )
    stretches = [(0.0, station.graph.length_of(track.darts)) for track in station.tracks]
    kinds = [signal.kind for signal in place_signals(station, [*stretches])]  # only their number is wanted
    yield (
        f"Signals are not taken from the map. There are {counted(kinds.count(SignalKind.ENTRY), 'entry signal')}, "
        f"one inside each entry, and {kinds.count(SignalKind.EXIT)} exit and {kinds.count(SignalKind.SHUNTING)} "
        "shunting signals, at the fouling point of each open end of those tracks and at the far end of each "
        "bowl track."
    )


def _obstacle(allotment: Allotment) -> str:
    """Return why no shift with break-up can be worked, or nothing if one can."""
    if not allotment.station.lines:
        reason = f"no train from a boundary can reach a siding of {SHORTEST_TRAIN_TRACK_M:g} m or more"
    elif not allotment.ways.layout.hump:
        reason = "the station has no hump"
    elif not any(needs.hump_engine(allotment.ways, home) for home in allotment.with_role(Role.ENGINE)):
        reason = "no siding that the hump's engine can reach is free for it to wait on"
    elif not allotment.with_role(Role.RECEIVING):
        reason = "on no level track can a train arrive, be rid of its locomotive and be pushed to the crest"
    elif not any(needs.make_up_engine(allotment.ways, home) for home in allotment.with_role(Role.ENGINE)):
        reason = "no engine can reach the far end of the bowl to make up trains"
    elif not allotment.with_role(Role.DEPARTURE) and not needs.leaving_bowl(allotment.ways):
        reason = "no train from the far end of the bowl can reach a line"
    else:
        return ""
    return f"No shift can {'break up trains' if allotment.with_role(Role.TRANSIT) else 'be worked'} here: {reason}."
