"""The heights of a generated station. All track off the hump lies on one gentle slope toward the leads."""

import numpy as np

from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.stations.generate.hump import FAR_PREFIX
from gorka.stations.generate.yard import APPROACH_BREAKS_M
from gorka.stations.hump.profile import APPROACH_DESIGNED_M, approach_drop_m

_USUAL_SLOPE, _STEEPEST_SLOPE = 0.0015, 0.0025
_APPROACH_SLOPES = 0.002, 0.006  # the usual and the steepest, below its designed part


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
