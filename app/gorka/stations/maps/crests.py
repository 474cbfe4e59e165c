"""Put a node at the summit of each crest track."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.spec import Structure
from gorka.stations.maps.network import Network
from gorka.stations.maps.projection import Projection, as_xy
from gorka.stations.maps.railway_map import LonLat, Mark, MarkKind, Notes

_FARTHEST_M = 50.0  # from a crest's point to its track
_ONE_HUMP_M = 40.0
_REPLACES_M = 150.0  # a given crest this near to a tagged one corrects it
_BESIDE_M = 12.0  # between the crest tracks of one hump
_CLEAR_OF_NODE_M = 8.0
_PARALLEL = np.cos(np.radians(20))


@dataclass(frozen=True)
class CrestHint:
    """Where one hump is said to be."""

    places: list[complex]
    given: bool  # by the user rather than by the map


def find_crest_hints(
    network: Network, marks: list[Mark], given: Sequence[LonLat], frame: Projection, notes: Notes
) -> list[CrestHint]:
    tracks = shapely.multilinestrings(network.shapes())
    wanted = frame.places(given).tolist()
    tagged = frame.places(sorted(mark.place for mark in marks if mark.kind is MarkKind.CREST)).tolist()
    tagged = [place for place in tagged if all(abs(place - other) > _REPLACES_M for other in wanted)]
    hints: list[CrestHint] = []
    for index, place in enumerate(wanted + tagged):
        is_given = index < len(wanted)
        away_m = shapely.distance(tracks, shapely.points(as_xy(place))) if np.isfinite(place) else np.inf
        if away_m <= _FARTHEST_M:
            hint = next((hint for hint in hints if abs(hint.places[0] - place) < _ONE_HUMP_M), None)
            hints += [] if hint else [CrestHint([], is_given)]
            (hint or hints[-1]).places.append(place)
        elif is_given:
            raise _far_from_track(given[index], away_m, frame)
        else:
            text = Message("The crest tagged at {} is on no track, and was left out.", frame.describe(place))
            notes.warnings.append(text)
    return hints


def _far_from_track(crest: LonLat, away_m: float, frame: Projection) -> InputError:
    distance = Message("{:.0f} m", away_m) if away_m < 1e4 else Message("over 10 km")
    problem = Message(
        "the crest {} is {} from the nearest track", f"{crest[1]:.10g},{crest[0]:.10g}", distance
    )
    remedy = Message(
        "Give the latitude, then the longitude, of a point on the hump's track; the middle of the map is {}",
        frame.describe(0j),
    )
    return InputError(problem, remedy)


def summit(network: Network, place: complex) -> tuple[int, float]:
    """Return the run and the offset for a crest. It is not meant for a tunnel that passes beneath."""
    shapes, point = network.shapes(), shapely.points(as_xy(place))
    unlikely = [run.traits.structure is Structure.TUNNEL or run.traits.main for run in network.runs]
    index = int(np.argmin(shapely.distance(shapes, point) + _BESIDE_M * np.array(unlikely)))
    return index, float(shapely.line_locate_point(shapes[index], point))


def add_crests(network: Network, hint: CrestHint) -> list[int]:
    """Return nodes on the tracks of a hint, and on those beside them, which may be crest tracks too."""
    cuts = dict(summit(network, place) for place in hint.places)
    first, offset_m = next(iter(cuts.items()))
    place, direction = network.runs[first].at(offset_m), network.runs[first].direction_at(offset_m)
    across = shapely.linestrings(as_xy(place + direction * 1j * np.array([-_BESIDE_M, _BESIDE_M])))
    shapes = network.shapes()
    for index in np.flatnonzero(shapely.intersects(shapes, across)).tolist():
        run = network.runs[index]
        offset_m = float(shapely.line_locate_point(shapes[index], shapely.points(as_xy(place))))
        if not run.traits.main and abs((run.direction_at(offset_m) / direction).real) > _PARALLEL:
            cuts.setdefault(index, offset_m)
    leaving = network.leaving()
    return network.cut([(index, _clear_m(network, leaving, index, at)) for index, at in cuts.items()])


def _clear_m(network: Network, leaving: dict[int, list[int]], index: int, offset_m: float) -> float:
    """Keep a crest off a switch, and off the end of a bridge unless it can be that very joint."""
    run = network.runs[index]
    margin_m = min(_CLEAR_OF_NODE_M, run.length_m / 2)
    if offset_m < margin_m:
        return 0.0 if len(leaving[run.start]) == 2 else margin_m
    if offset_m > run.length_m - margin_m:
        return run.length_m if len(leaving[run.end]) == 2 else run.length_m - margin_m
    return offset_m
