"""The frozen model of a station: integer indices, read-only arrays and SI units."""

from dataclasses import dataclass

from gorka.arrays import Floats
from gorka.model.track.front import Front
from gorka.model.track.geometry import Geometry, Path
from gorka.model.track.graph import Graph
from gorka.model.track.spec import BrakingPosition, Role, StationSpec


@dataclass(frozen=True)
class Retarder:
    name: str
    position: BrakingPosition
    edge: int
    start_m: float  # from the start of the edge
    end_m: float
    energy_height_m: float  # taken from a 90 t four-axle wagon at the highest stage
    entry_limit_ms: float
    stages: int
    close_s: float
    release_s: float


@dataclass(frozen=True)
class BowlTrack:
    name: str
    darts: tuple[int, ...]  # the track itself, away from the hump
    route: tuple[int, ...]  # from the crest to the track's far end, so it ends with `darts`


@dataclass(frozen=True)
class Hump:
    name: str
    crests: tuple[int, ...]  # nodes; the approach and the routes meet at the first
    approach: tuple[int, ...]  # darts toward the crest
    bowl_tracks: tuple[BowlTrack, ...]
    retarders: tuple[int, ...]
    edges: frozenset[int]  # the descent and the bowl, whose heights the hump's profile gives
    speed_ms: float


@dataclass(frozen=True)
class Track:
    name: str
    yard: str
    roles: frozenset[Role]
    darts: tuple[int, ...]


@dataclass(frozen=True)
class Line:
    name: str
    entries: tuple[int, ...]  # boundary nodes
    exits: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Station:
    spec: StationSpec  # what it was compiled from
    name: str
    gauge_m: float
    graph: Graph
    geometry: Geometry
    node_xyz_m: Floats  # [node, 3]
    retarders: tuple[Retarder, ...]
    humps: tuple[Hump, ...]
    tracks: tuple[Track, ...] = ()  # with the bowl tracks of every hump at the end
    lines: tuple[Line, ...] = ()
    fronts: tuple[Front, ...] = ()
    warnings: tuple[str, ...] = ()  # about the reading of its file

    def track_of_front(self, name: str) -> str:
        """Return the name of a front's track. Any other name is taken to be a track's already."""
        return next((self.tracks[front.track].name for front in self.fronts if front.name == name), name)

    def front_on(self, track: int) -> Front | None:
        return next((front for front in self.fronts if front.track == track), None)

    def hump_index(self, name: str = "") -> int | None:
        """Return the hump of that name, or without one that with the most bowl tracks."""
        named = [index for index, hump in enumerate(self.humps) if name in ("", hump.name)]
        return max(named, key=lambda index: len(self.humps[index].bowl_tracks), default=None)

    def line_at(self, node: int) -> Line | None:
        return next((line for line in self.lines if node in (*line.entries, *line.exits)), None)

    def route_path(self, track: BowlTrack) -> Path:
        """Return the way to a bowl track, measured from the crest."""
        return Path(self.geometry, track.route)

    def retarders_on(self, path: Path) -> list[tuple[float, float, int]]:
        """Return the entry, the exit and the index of each retarder on a path, in running order."""
        edges = set((path.darts >> 1).tolist())
        found = []
        for index, retarder in enumerate(self.retarders):
            if retarder.edge in edges:
                ends = [path.place_of(retarder.edge, at) or 0.0 for at in (retarder.start_m, retarder.end_m)]
                found.append((min(ends), max(ends), index))
        return sorted(found)
