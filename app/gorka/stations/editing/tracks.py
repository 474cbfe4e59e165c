"""A track's name, roles, destinations, structure and speed limit."""

from dataclasses import dataclass, field
from typing import Any

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.graph import reach, reverse
from gorka.model.track.spec import BowlTrackSpec, Role, StationSpec, StructureSpec, TrackSpec
from gorka.model.track.station import Station
from gorka.stations.editing.cutting import drop_dangling_names
from gorka.stations.editing.places import draft, rebuilt, stretch_at, track_at, track_names


@dataclass(frozen=True)
class TrackSettings:
    name: str
    roles: frozenset[Role] = frozenset()
    destinations: tuple[str, ...] = ()
    limit_kmh: float | None = None
    structure: dict[str, Any] = field(default_factory=dict)  # what is said of this track alone


def settings_of(station: Station, edge: int) -> TrackSettings:
    spec, name, track = station.spec, station.graph.edges[edge].track, track_at(station, edge)
    entry = _own_structure(spec, name)
    return TrackSettings(
        name,
        track.roles if track else frozenset(),
        tuple(spec.destinations.get(name, ())),
        spec.speed_limits_kmh.get(name),
        entry.model_dump(exclude_defaults=True, exclude={"tracks"}) if entry else {},
    )


def with_settings(station: Station, edge: int, new: TrackSettings) -> Station:
    spec, old, darts = draft(station), settings_of(station, edge), stretch_at(station, edge)
    if not new.name:
        raise InputError(Message("a track needs a name"), Message("Give it one"))
    is_shared = any(track.name == new.name for track in station.tracks) or bool(new.roles)
    if new.name != old.name and new.name in track_names(station) and is_shared:
        raise InputError(Message("there is already a track {}", new.name), Message("Give it another name"))
    for dart in darts:
        spec.edges[dart >> 1].track = new.name
    _rename(spec, old.name, new.name)
    _list(station, spec, darts, old, new)
    spec.destinations.pop(new.name, None)
    spec.speed_limits_kmh.pop(new.name, None)
    if new.destinations:
        spec.destinations[new.name] = list(new.destinations)
    if new.limit_kmh:
        spec.speed_limits_kmh[new.name] = new.limit_kmh
    if new.structure != old.structure:
        own = _own_structure(spec, new.name)
        spec.track_structure = [each for each in spec.track_structure if each is not own]
        if new.structure:
            spec.track_structure.append(StructureSpec(tracks=[new.name], **new.structure))
    drop_dangling_names(spec)
    return rebuilt(spec)


def _own_structure(spec: StationSpec, name: str) -> StructureSpec | None:
    whole = (e for e in reversed(spec.track_structure) if e.from_m is None and e.to_m is None and not e.yards)
    return next((entry for entry in whole if entry.tracks == [name]), None)


def _rename(spec: StationSpec, old: str, new: str) -> None:
    """Other stretches may keep the old name. If none does, what is said of it is dropped afterward."""
    for entry in spec.track_structure:
        if old in entry.tracks and new not in entry.tracks:
            is_left = any(edge.track == old for edge in spec.edges)
            entry.tracks = [name for name in entry.tracks if name != old or is_left] + [new]
    for front in spec.fronts:
        front.track = new if front.track == old else front.track


def _list(
    station: Station, spec: StationSpec, darts: list[int], old: TrackSettings, new: TrackSettings
) -> None:
    """Keep a track's place in its list, for that is its place in the diagram and in every table."""
    names = [station.graph.edges[dart >> 1].id for dart in darts]
    roles = [role for role in Role if role in new.roles]
    lists: list[list[Any]] = [spec.tracks, *(hump.bowl_tracks for hump in spec.humps)]
    for listed in lists:
        for at, given in enumerate(listed):
            if given.edges != names:
                continue
            if not new.roles or (Role.BOWL in new.roles) != (Role.BOWL in old.roles):
                del listed[at]
                break
            given.name = new.name
            if isinstance(given, TrackSpec) and new.roles != old.roles:
                given.roles = roles
            return
    if Role.BOWL not in new.roles:
        if new.roles:
            spec.tracks.append(TrackSpec(name=new.name, roles=roles, edges=names))
        return
    for described, hump in zip(spec.humps, station.humps, strict=True):
        below = reach(station.graph, station.graph.onward[hump.approach[-1]], 1500).distance_m
        if ways := [way for way in (darts, reverse(darts)) if way[0] in below]:
            way = min(ways, key=lambda each: below[each[0]])
            edges = names if way is darts else names[::-1]
            described.bowl_tracks.append(BowlTrackSpec(name=new.name, edges=edges))
            return
    problem = Message("no cut can roll from a crest to track {}", new.name)
    raise InputError(problem, Message("Give it another role"))
