"""The steps from a map to a station."""

from collections.abc import Sequence

import numpy as np
import shapely

from gorka._errors import InputError
from gorka._progress import Progress
from gorka.analysis._hump_design import equip_hump
from gorka.analysis._mapping._crests import Site, add_crests, find_sites, summit
from gorka.analysis._mapping._crossings import find_crossings, settle_crossings
from gorka.analysis._mapping._frame import Frame, as_xy, clip
from gorka.analysis._mapping._heights import find_flyovers, with_heights
from gorka.analysis._mapping._humps import SHORTEST_APPROACH_M, Layout, find_layout, hump_specs
from gorka.analysis._mapping._junctions import find_junctions
from gorka.analysis._mapping._network import Network
from gorka.analysis._mapping._plan_spec import node_ids, plan_spec
from gorka.analysis._mapping._quality import review
from gorka.analysis._mapping._smoothing import smooth
from gorka.analysis._mapping._survey import Box, LonLat, MarkKind, Notes, Survey, counted
from gorka.analysis._mapping._weld import weld
from gorka.track._compile import compile_station
from gorka.track._spec import StationSpec
from gorka.track._station import Station

_ON_TRACK_M = 2.5  # from a mapped retarder to its track


def build_station(
    survey: Survey, box: Box | None, crests: Sequence[LonLat], progress: Progress
) -> tuple[Station, list[str]]:
    """Return the station, whose description lists what was assumed, and warnings."""
    notes = Notes(list(survey.assumptions), list(survey.warnings))
    progress("Joining the tracks", 0.2)
    survey = clip(survey, box) if box else survey
    frame = Frame(survey.lines)
    network = weld(survey, frame, notes)
    sites = find_sites(network, survey.marks, crests, frame, notes)
    settle_crossings(network, [_axis(network, site) for site in sites], notes)
    summits = [add_crests(network, site) for site in sites]
    junctions = find_junctions(network, survey.marks, frame, notes)

    progress("Smoothing the curves", 0.35)
    smooth(network, junctions)
    notes.assumptions.append("Kinks are eased into curves, and every switch is made tangent to its tracks.")
    level = compile_station(plan_spec(survey, frame, network, junctions, notes))

    progress("Finding the humps", 0.5)
    index = {node: number for number, node in enumerate(node_ids(network, junctions))}
    shapes = _shapes(level)
    mapped = _mapped_retarders(survey, frame, shapes)
    tops = [(site, [index[node] for node in nodes]) for site, nodes in zip(sites, summits, strict=True)]
    layouts = _layouts(level, tops, [run.traits.main for run in network.runs], mapped, frame, notes)
    humped = _with_humps(level, layouts, mapped, notes, progress) if layouts else level

    progress("Laying out the heights", 0.8)
    flyovers = find_flyovers(find_crossings(shapes), [run.traits.level for run in network.runs])
    station = compile_station(with_heights(humped, layouts, flyovers))
    review(station, flyovers, frame, notes)
    station.spec.assumptions = notes.assumptions + station.spec.assumptions
    progress("Laying out the heights", 1.0)
    return station, notes.warnings


def _axis(network: Network, site: Site) -> tuple[complex, complex]:
    run, offset_m = summit(network, site.places[0])
    return site.places[0], network.runs[run].direction_at(offset_m)


def _shapes(station: Station) -> np.ndarray:
    """Return the centre line of every edge, from every fifth sample."""
    first = station.geometry.first
    rows = np.unique(np.r_[np.arange(0, first[-1], 5), first[:-1], first[1:] - 1])
    edges = np.searchsorted(first, rows, "right") - 1
    return np.asarray(shapely.linestrings(station.geometry.xyz_m[rows, :2], indices=edges))


def _mapped_retarders(survey: Survey, frame: Frame, shapes: np.ndarray) -> list[tuple[int, float]]:
    places = frame.places(sorted(mark.place for mark in survey.marks if mark.kind is MarkKind.RETARDER))
    points = shapely.points(as_xy(places))
    point, edge = shapely.STRtree(shapes).query_nearest(points, _ON_TRACK_M, all_matches=False)
    return list(
        zip(edge.tolist(), shapely.line_locate_point(shapes[edge], points[point]).tolist(), strict=True)
    )


def _layouts(
    station: Station,
    tops: list[tuple[Site, list[int]]],
    main: list[bool],
    mapped: list[tuple[int, float]],
    frame: Frame,
    notes: Notes,
) -> list[Layout]:
    layouts: list[Layout] = []
    for site, nodes in tops:
        taken = {edge for layout in layouts for edge in layout.edges}
        layout = find_layout(station, nodes, main, {edge for edge, _ in mapped}, taken)
        problem = (
            f"no hump fits at the crest {frame.describe(site.places[0])}: it needs a fan of two or more tracks "
            f"of its own on one side, and {SHORTEST_APPROACH_M:g} m of track on the other"
        )
        if layout:
            layouts.append(layout)
        elif site.given:
            raise InputError(
                problem, "Give a point on the lead, 30 to 60 m before the first switch of the bowl"
            )
        else:
            notes.warnings.append(f"{problem[0].upper()}{problem[1:]}.")
    if not tops:
        notes.warnings.append(
            "The map marks no crest, so the station has no hump. Give one with --crest LAT,LON."
        )
    return layouts


def _with_humps(
    level: Station, layouts: list[Layout], mapped: list[tuple[int, float]], notes: Notes, progress: Progress
) -> Station:
    spec = level.spec.model_copy(update={"humps": hump_specs(level, layouts)})
    points = [(spec.edges[edge].id, at_m) for edge, at_m in mapped]
    for index, (hump, layout) in enumerate(zip(spec.humps, layouts, strict=True)):
        progress("Designing the humps", 0.6 + 0.2 * index / len(layouts))
        notes.assumptions.append(
            f"Hump {hump.name}: the layout is inferred. It has {counted(len(hump.crests), 'crest track')}, "
            f"an approach of {level.graph.length_of(layout.approach):.0f} m and "
            f"{len(hump.bowl_tracks)} bowl tracks, from {hump.bowl_tracks[0].name} on the left to "
            f"{hump.bowl_tracks[-1].name} on the right."
        )
        spec = equip_hump(spec, index, points)
    return compile_station(_raised(compile_station(spec)))


def _raised(station: Station) -> StationSpec:
    """Lift each crest until the low end of its bowl lies on the ground."""
    nodes, geometry = list(station.spec.nodes), station.geometry
    for hump in station.humps:
        lows = [
            min(geometry.xyz_m[geometry.rows(d >> 1), 2].min() for d in t.darts) for t in hump.bowl_tracks
        ]
        for crest in hump.crests:
            nodes[crest] = nodes[crest].model_copy(update={"z_m": round(-float(np.median(lows)), 2)})
    return station.spec.model_copy(update={"nodes": nodes})
