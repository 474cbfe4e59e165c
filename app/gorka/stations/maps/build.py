"""The steps from a map to a station."""

from collections.abc import Sequence

import numpy as np
import shapely

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.compile.station import compile_station
from gorka.model.track.profile import drop_m
from gorka.model.track.spec import HumpSpec
from gorka.model.track.station import Station
from gorka.progress import Progress
from gorka.stations.hump.design import equip_hump
from gorka.stations.maps.crests import CrestHint, add_crests, find_crest_hints, summit
from gorka.stations.maps.crossings import find_crossings, settle_crossings
from gorka.stations.maps.heights import find_flyovers, with_heights
from gorka.stations.maps.humps import SHORTEST_APPROACH_M, HumpLayout, find_layout, hump_specs, wider_fan
from gorka.stations.maps.junctions import find_junctions
from gorka.stations.maps.network import Network
from gorka.stations.maps.plan_spec import node_ids, plan_spec
from gorka.stations.maps.projection import Projection, as_xy, clip
from gorka.stations.maps.quality import review
from gorka.stations.maps.railway_map import Box, LonLat, MarkKind, Notes, RailwayMap
from gorka.stations.maps.roles.infer import with_roles
from gorka.stations.maps.smoothing import smooth
from gorka.stations.maps.weld import weld

_ON_TRACK_M = 2.5  # from a mapped retarder to its track


def build_station(
    railway_map: RailwayMap, box: Box | None, crests: Sequence[LonLat], progress: Progress
) -> tuple[Station, list[str]]:
    """Return the station, whose description lists what was assumed, and warnings."""
    notes = Notes(list(railway_map.assumptions), list(railway_map.warnings))
    progress(Message("Joining the tracks"), 0.2)
    railway_map = clip(railway_map, box) if box else railway_map
    frame = Projection(railway_map.lines)
    network = weld(railway_map, frame, notes)
    hints = find_crest_hints(network, railway_map.marks, crests, frame, notes)
    settle_crossings(network, [_axis(network, hint) for hint in hints], notes)
    summits = [add_crests(network, hint) for hint in hints]
    junctions = find_junctions(network, railway_map.marks, frame, notes)

    progress(Message("Smoothing the curves"), 0.35)
    smooth(network, junctions)
    text = Message("Kinks are eased into curves, and every switch is made tangent to its tracks.")
    notes.assumptions.append(text)
    level = compile_station(plan_spec(railway_map, frame, network, junctions, notes))

    progress(Message("Finding the humps"), 0.5)
    index = {node: number for number, node in enumerate(node_ids(network, junctions))}
    shapes = _shapes(level)
    mapped = _mapped_retarders(railway_map, frame, shapes)
    tops = [(hint, [index[node] for node in nodes]) for hint, nodes in zip(hints, summits, strict=True)]
    main = [run.traits.main for run in network.runs]
    layouts = _layouts(level, tops, main, mapped, frame, notes)
    humped = _with_humps(level, layouts, mapped, notes, progress) if layouts else level

    progress(Message("Laying out the heights"), 0.8)
    flyovers = find_flyovers(find_crossings(shapes), [run.traits.level for run in network.runs])
    station = compile_station(with_heights(humped, layouts, flyovers))
    review(station, flyovers, frame, notes)

    progress(Message("Giving the tracks their roles"), 0.9)
    station = with_roles(station, main, notes)
    station.spec.assumptions = notes.assumptions + station.spec.assumptions
    progress(Message("Giving the tracks their roles"), 1.0)
    return station, notes.warnings


def _axis(network: Network, hint: CrestHint) -> tuple[complex, complex]:
    run, offset_m = summit(network, hint.places[0])
    return hint.places[0], network.runs[run].direction_at(offset_m)


def _shapes(station: Station) -> np.ndarray:
    """Return the centre line of every edge, from every fifth sample."""
    first = station.geometry.first
    rows = np.unique(np.r_[np.arange(0, first[-1], 5), first[:-1], first[1:] - 1])
    edges = np.searchsorted(first, rows, "right") - 1
    return np.asarray(shapely.linestrings(station.geometry.xyz_m[rows, :2], indices=edges))


def _layouts(
    station: Station,
    tops: list[tuple[CrestHint, list[int]]],
    main: list[bool],
    mapped: list[tuple[int, float]],
    frame: Projection,
    notes: Notes,
) -> list[HumpLayout]:
    layouts: list[HumpLayout] = []
    for hint, nodes in tops:
        taken = {edge for layout in layouts for edge in layout.edges}
        layout = find_layout(station, nodes, main, {edge for edge, _ in mapped}, taken)
        crest = frame.describe(hint.places[0])
        problem = Message(
            "no hump fits at the crest {}: it needs a fan of two or more tracks of its own on one side, and"
            " {:g} m of track on the other",
            crest,
            SHORTEST_APPROACH_M,
        )
        if layout:
            layouts.append(layout)
            if hint.given and (wider := wider_fan(station, layout, main)):
                switch = frame.describe(complex(*station.node_xyz_m[station.graph.target(wider[0]), :2]))
                text = Message(
                    "The crest {} serves {:track|tracks}. Some 40 m before the switch at {} it would serve"
                    " {}.",
                    crest,
                    len(layout.bowl.routes),
                    switch,
                    wider[1],
                )
                notes.warnings.append(text)
        elif hint.given:
            remedy = Message("Give a point on the lead, 30 to 60 m before the first switch of the bowl")
            raise InputError(problem, remedy)
        else:
            notes.warnings.append(Message("{!c}.", problem))
    if not tops:
        text = Message("The map marks no crest, so the station has no hump. Give one with --crest LAT,LON.")
        notes.warnings.append(text)
    return layouts


def _mapped_retarders(
    railway_map: RailwayMap, frame: Projection, shapes: np.ndarray
) -> list[tuple[int, float]]:
    """Return the edge of each retarder on the map, and its distance from the edge's start."""
    places = frame.places(sorted(mark.place for mark in railway_map.marks if mark.kind is MarkKind.RETARDER))
    points = shapely.points(as_xy(places))
    point, edge = shapely.STRtree(shapes).query_nearest(points, _ON_TRACK_M, all_matches=False)
    offsets_m = shapely.line_locate_point(shapes[edge], points[point])
    return list(zip(edge.tolist(), offsets_m.tolist(), strict=True))


def _with_humps(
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
