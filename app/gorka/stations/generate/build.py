"""Assemble a station from its scheme. The crest is the origin."""

from collections.abc import Sequence
from itertools import pairwise

from gorka.model.messages import Message
from gorka.model.track.spec import BowlTrackSpec, LineSpec, NodeKind, Role, StationSpec, TrackSpec
from gorka.stations.generate.heights import raised, with_fronts
from gorka.stations.generate.hump import HumpShape
from gorka.stations.generate.names import TrackNumbering, check_switch_numbers, numbered
from gorka.stations.generate.parts import PartPlan, Tap, draw_link, draw_yard
from gorka.stations.generate.placing import place
from gorka.stations.generate.roads import Road, check_kinds, lay_roads
from gorka.stations.generate.scheme import SchemeSpec
from gorka.stations.generate.track_plan import TrackPlan
from gorka.stations.generate.yard import with_hump

_RUNNING_M = 400.0  # a shorter stretch between switches is part of a throat


def generate_station(scheme: SchemeSpec) -> StationSpec:
    check_kinds(scheme)
    check_switch_numbers(scheme.parts)
    hump_at, hump = next((index, part.hump) for index, part in enumerate(scheme.parts) if part.hump)
    shape = HumpShape(scheme, hump)
    roads = lay_roads(scheme, shape.y_m)

    def draw(plan: TrackPlan, index: int, x_m: float) -> PartPlan:
        drawing, part = PartPlan(plan, index), scheme.parts[index]
        if part.link:
            draw_link(drawing, x_m, roads[part.link[0]], roads[part.link[1]])
        elif part.yard:
            draw_yard(drawing, x_m, part.yard, roads, scheme.track_spacing_m)
        else:
            shape.draw(drawing, x_m, roads[hump.road], [roads[name] for name in hump.leads])
        return drawing

    plan = TrackPlan()
    places_m = place(scheme.parts, [draw(TrackPlan(), index, 0) for index in range(len(scheme.parts))])
    drawings = [draw(plan, index, x_m - places_m[hump_at]) for index, x_m in enumerate(places_m)]
    taps = sorted((tap for drawing in drawings for tap in drawing.taps), key=lambda tap: tap.x_m)
    on_mains_m = [tap.x_m for tap in taps if tap.road.is_main]
    boundaries_m = on_mains_m[0] - scheme.line_m, on_mains_m[-1] + scheme.line_m
    stretches = {
        name: _join_road(plan, [tap for tap in taps if tap.road is road], boundaries_m)
        for name, road in roads.items()
    }
    tracks, bowl = _named_tracks(scheme, drawings)
    tracks += [track for name, road in roads.items() for track in _road_track(road, stretches[name])]
    given = {node: number for drawing in drawings for node, number in drawing.numbers.items()}
    level = StationSpec(
        name=scheme.name,
        gauge_mm=scheme.gauge_mm,
        lines=_lines(scheme),
        tracks=tracks,
        nodes=numbered(plan.nodes(), given),
        edges=plan.edges(),
    )
    note = Message("The station is generated from a scheme, and follows no real one.")
    return with_fronts(raised(with_hump(level, list(stretches[hump.road]), bowl, note)), scheme.fronts)


def _join_road(plan: TrackPlan, taps: Sequence[Tap], boundaries_m: tuple[float, float]) -> dict[str, float]:
    """Lay a road between its parts and on to its ends.

    Return its edges from west to east, each with the length that is free for running.
    """
    road, ends = taps[0].road, []
    name = road.spec.name
    for east, tap in ((False, taps[0]), (True, taps[-1])):
        if tap.east if east else tap.west:
            stop_m = tap.x_m + road.dead_end_m(east) * (1 if east else -1)
            x_m = boundaries_m[east] if road.is_main else stop_m
            kind = NodeKind.BOUNDARY if road.is_main else NodeKind.BUFFER_STOP
            port = plan.node(_end(name, east), kind, (x_m, road.y_m))
            ends.append(Tap(road, x_m, port, port))
    stretches_m = {}
    for number, (start, end) in enumerate(pairwise(sorted([*taps, *ends], key=lambda tap: tap.x_m)), 1):
        if start.east and end.west:
            stretches_m[plan.join(start.east, end.west, f"{name}/{number}", name)] = end.x_m - start.x_m
        else:
            stretches_m[start.track] = 0.0
    return stretches_m


def _end(road: str, east: bool) -> str:
    return f"{road}/{'east' if east else 'west'}"


def _lines(scheme: SchemeSpec) -> list[LineSpec]:
    def ends(east: bool, trains: str) -> list[str]:
        return [_end(road.name, east) for road in scheme.roads if road.trains in (trains, "both")]

    return [
        LineSpec(name=scheme.lines[0], entries=ends(False, "eastbound"), exits=ends(False, "westbound")),
        LineSpec(name=scheme.lines[1], entries=ends(True, "westbound"), exits=ends(True, "eastbound")),
    ]


def _named_tracks(
    scheme: SchemeSpec, drawings: Sequence[PartPlan]
) -> tuple[list[TrackSpec], list[BowlTrackSpec]]:
    names, tracks, bowl = TrackNumbering(road.name for road in scheme.roads), [], []
    for part, drawing in zip(scheme.parts, drawings, strict=True):
        yard = part.yard
        if described := yard or part.hump:
            for name, edge in zip(names.take(described, len(drawing.tracks)), drawing.tracks, strict=True):
                if yard:
                    tracks.append(TrackSpec(name=name, yard=yard.name, roles=yard.roles, edges=[edge]))
                else:
                    bowl.append(BowlTrackSpec(name=name, edges=[edge]))
    return tracks, bowl


def _road_track(road: Road, stretches_m: dict[str, float]) -> list[TrackSpec]:
    """Return the road's longer dead end as a lead, or else its longest stretch as a running track."""
    spec, edges = road.spec, list(stretches_m)
    if spec.west_m or spec.east_m:
        edge = edges[0] if (spec.west_m or 0) > (spec.east_m or 0) else edges[-1]
        return [TrackSpec(name=spec.name, roles=[Role.LEAD], edges=[edge])]
    edge = max(edges, key=stretches_m.__getitem__, default="")
    if road.is_main or stretches_m.get(edge, 0) < _RUNNING_M:
        return []
    return [TrackSpec(name=spec.name, roles=[Role.RUNNING], edges=[edge])]
