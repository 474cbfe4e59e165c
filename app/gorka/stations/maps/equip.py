"""Give the humps of a level station their profiles, retarders and heights."""

import numpy as np
import shapely

from gorka.model.messages import Message
from gorka.model.track.compile.station import compile_station
from gorka.model.track.profile import drop_m
from gorka.model.track.spec import HumpSpec
from gorka.model.track.station import Station
from gorka.progress import Progress
from gorka.stations.hump.design import equip_hump
from gorka.stations.maps.humps import HumpLayout, hump_specs
from gorka.stations.maps.projection import Projection, as_xy
from gorka.stations.maps.railway_map import MarkKind, Notes, RailwayMap

_ON_TRACK_M = 2.5  # from a mapped retarder to its track


def mapped_retarders(
    railway_map: RailwayMap, frame: Projection, shapes: np.ndarray
) -> list[tuple[int, float]]:
    """Return the edge of each retarder on the map, and its distance from the edge's start."""
    places = frame.places(sorted(mark.place for mark in railway_map.marks if mark.kind is MarkKind.RETARDER))
    points = shapely.points(as_xy(places))
    point, edge = shapely.STRtree(shapes).query_nearest(points, _ON_TRACK_M, all_matches=False)
    offsets_m = shapely.line_locate_point(shapes[edge], points[point])
    return list(zip(edge.tolist(), offsets_m.tolist(), strict=True))


def with_humps(
    level: Station,
    layouts: list[HumpLayout],
    mapped: list[tuple[int, float]],
    notes: Notes,
    progress: Progress,
) -> Station:
    spec = level.spec.model_copy(update={"humps": hump_specs(level, layouts)})
    points = [(spec.edges[edge].id, at_m) for edge, at_m in mapped]
    nodes = list(spec.nodes)
    for index, layout in enumerate(layouts):
        progress(Message("Designing the humps"), 0.6 + 0.2 * index / len(layouts))
        spec = equip_hump(spec, index, points)
        hump = spec.humps[index]
        for crest in layout.crests:
            nodes[crest] = nodes[crest].model_copy(update={"z_m": _summit_m(level, layout, hump)})
        text = Message(
            "Hump {}: the layout is inferred. It has {:crest track|crest tracks}, an approach of {:.0f} m and"
            " {:bowl track|bowl tracks}, from {} on the left to {} on the right.",
            hump.name,
            len(hump.crests),
            level.graph.length_of(layout.approach),
            len(hump.bowl_tracks),
            hump.bowl_tracks[0].name,
            hump.bowl_tracks[-1].name,
        )
        notes.assumptions.append(text)
    return compile_station(spec.model_copy(update={"nodes": nodes}))


def _summit_m(level: Station, layout: HumpLayout, hump: HumpSpec) -> float:
    """Return the height of crest that lays the low end of the bowl on the ground."""
    end_m = np.median([level.graph.length_of(route) for route in layout.bowl.routes])
    lowest_m = end_m - hump.bowl_end.length_m
    return round(float(drop_m(hump.profile, hump.vertical_radius_m, [lowest_m])[0]), 2)
