"""The heights of a generated station: one gentle slope toward the leads, and ramps up to raised tracks."""

import numpy as np

from gorka.model.catalogues import catalogue
from gorka.model.messages import Message
from gorka.model.track.compile.fronts import FROM_STOP_M
from gorka.model.track.compile.station import compile_station
from gorka.model.track.plan import sample_plans
from gorka.model.track.spec import FrontKind, FrontSpec, NodeKind, SpecError, StationSpec
from gorka.stations.generate.hump import FAR_PREFIX
from gorka.stations.generate.yard import APPROACH_BREAKS_M
from gorka.stations.hump.profile import APPROACH_DESIGNED_M, approach_drop_m

_USUAL_SLOPE, _STEEPEST_SLOPE = 0.0015, 0.0025
_APPROACH_SLOPES = 0.002, 0.006  # the usual and the steepest, below its designed part
_STEEPEST_RAMP = 0.02
_LEVEL_M = 45.0  # before the front, for the engine and for the curve at the top
_FOOT_M = 60.0  # from the switch, whose other track must not be buried


def raised(spec: StationSpec) -> StationSpec:
    """Return a level station with heights that suit its hump. The crest is at x = 0."""
    station, hump = compile_station(spec), spec.humps[0]
    ends = [station.graph.target(track.darts[-1]) for track in station.humps[0].bowl_tracks]
    ends_x_m, _, ends_z_m = station.node_xyz_m[ends].T
    # The far throat falls like the bowl, so that short and long tracks both arrive at its level.
    fall = hump.profile[-1].gradient_permille / 1000
    throat_m = ends_x_m.min(), max(node.x_m for node in spec.nodes if node.id.startswith(FAR_PREFIX))
    summit_m = float(np.mean(fall * (throat_m[1] - ends_x_m) - ends_z_m))
    throat_z_m = fall * (throat_m[1] - throat_m[0])

    approach_m = station.graph.length_of(station.humps[0].approach[-1:])
    designed_m = summit_m - float(approach_drop_m(np.array(APPROACH_DESIGNED_M)))
    usual_m, least_m = (designed_m - slope * (approach_m - APPROACH_DESIGNED_M) for slope in _APPROACH_SLOPES)
    run_m = throat_m[0] + approach_m
    slope = np.clip((least_m - throat_z_m) / run_m, _USUAL_SLOPE, _STEEPEST_SLOPE)
    foot_m = np.clip(usual_m, throat_z_m, throat_z_m + slope * run_m)

    ground_m = np.interp([node.x_m for node in spec.nodes], [-approach_m, *throat_m], [foot_m, throat_z_m, 0])
    nodes = [
        node.model_copy(update={"z_m": round(summit_m if node.id in hump.crests else z_m, 3)})
        for node, z_m in zip(spec.nodes, ground_m.tolist(), strict=True)
    ]
    before_m = APPROACH_BREAKS_M[APPROACH_BREAKS_M <= APPROACH_DESIGNED_M]
    levels_m = (summit_m - approach_drop_m(before_m)).round(4)
    breaks = list(zip((approach_m - before_m).round(3).tolist(), levels_m.tolist(), strict=True))
    edges = [
        e.model_copy(update={"heights_m": breaks}) if e.id == hump.approach[-1] else e for e in spec.edges
    ]
    return spec.model_copy(update={"nodes": nodes, "edges": edges})


def with_fronts(spec: StationSpec, fronts: list[FrontSpec]) -> StationSpec:
    """Add fronts to a generated station. The dead end of each raised track climbs to its height."""
    spec = spec.model_copy(deep=True)
    for index, front in enumerate(fronts):
        track = next((track for track in spec.tracks if track.name == front.track), None)
        if front.kind is FrontKind.RAISED_TRACK and track:
            _raise(spec, front, track.edges[0], index)
    return spec.model_copy(update={"fronts": fronts})


def _raise(spec: StationSpec, front: FrontSpec, name: str, index: int) -> None:
    edge = next(edge for edge in spec.edges if edge.id == name)
    ends = [next(node for node in spec.nodes if node.id == end) for end in (edge.start, edge.end)]
    start, end = ((node.x_m, node.y_m) for node in ends)
    length_m = float(sample_plans([[start, *edge.via_m, end]])[0][0])
    rise_m = -(front.floor_m or catalogue("fronts")["kinds"][front.kind]["front"]["floor_m"])
    top_m = FROM_STOP_M + front.length_m + _LEVEL_M
    foot_m = top_m + max(rise_m, 0.1) / _STEEPEST_RAMP
    stops = [node.kind is NodeKind.BUFFER_STOP for node in ends]
    if not any(stops) or foot_m + _FOOT_M > length_m or front.from_m is not None:
        problem = Message("track '{}' cannot climb {:g} m to front '{}'", front.track, rise_m, front.name)
        remedy = Message("Put the front at the end of a dead-end track of {:.0f} m or more", foot_m + _FOOT_M)
        raise SpecError(("fronts", index), problem, remedy)
    stop, switch = ends if stops[0] else ends[::-1]
    ground_m = stop.z_m + (switch.z_m - stop.z_m) * foot_m / length_m
    stop.z_m = round(stop.z_m + rise_m, 3)
    breaks = [(top_m, stop.z_m), (foot_m, round(ground_m, 3))]
    edge.heights_m = breaks if stops[0] else [(round(length_m - m, 3), z_m) for m, z_m in breaks[::-1]]
