"""The ramp up to a raised track."""

from gorka.model.catalogues import catalogue
from gorka.model.messages import Message
from gorka.model.track.compile.fronts import FROM_STOP_M
from gorka.model.track.plan import sample_plans
from gorka.model.track.spec import FrontKind, FrontSpec, SpecError, StationSpec

_STEEPEST = 0.02
_LEVEL_M = 45.0  # before the front, for the engine and for the curve at the top
_FOOT_M = 60.0  # from the switch, whose other track must not be buried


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
    foot_m = top_m + max(rise_m, 0.1) / _STEEPEST
    stops = [node.kind == "buffer_stop" for node in ends]
    if not any(stops) or foot_m + _FOOT_M > length_m or front.from_m is not None:
        problem = Message("track '{}' cannot climb {:g} m to front '{}'", front.track, rise_m, front.name)
        remedy = Message("Put the front at the end of a dead-end track of {:.0f} m or more", foot_m + _FOOT_M)
        raise SpecError(("fronts", index), problem, remedy)
    stop, switch = ends if stops[0] else ends[::-1]
    ground_m = stop.z_m + (switch.z_m - stop.z_m) * foot_m / length_m
    stop.z_m = round(stop.z_m + rise_m, 3)
    breaks = [(top_m, stop.z_m), (foot_m, round(ground_m, 3))]
    edge.heights_m = breaks if stops[0] else [(round(length_m - m, 3), z_m) for m, z_m in breaks[::-1]]
