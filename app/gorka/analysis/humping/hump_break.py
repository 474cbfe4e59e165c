"""What the hump desk shows of a break in humping, in which the engine takes wagons down."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from gorka.recording.recording import EventKind, Recording
from gorka.recording.state.playback import State
from gorka.sim.movement.hump_routes import HumpRoutes


@dataclass(frozen=True)
class HumpBreak:
    track: int  # that the switches lead to. They are locked while the train is on them
    vehicles: tuple[tuple[int, float, float], ...]  # from the head: each with its tail and its front

    @property
    def front_m(self) -> float:
        return self.vehicles[0][2]


def hump_break(
    recording: Recording, state: State, routes: HumpRoutes, trains_m: Sequence[Mapping[int, float]]
) -> HumpBreak | None:
    """It lasts from when pushing stops for a wagon, and not for a cut, until the next spell begins."""
    now_s = state.time_s
    stops = [e for e in recording.events if e.kind is EventKind.HELD and e.cut is None and e.time_s <= now_s]
    if not stops or any(stops[-1].time_s < cut.drawn_back_s < now_s for cut in recording.cuts):
        return None
    head = stops[-1].vehicle
    train = next(each for each in trains_m if head in each)
    fronts_m = {each: at_m + float(state.travelled_m[each]) for each, at_m in train.items()}
    vehicles = [(each, at_m - recording.vehicles[each].length_m, at_m) for each, at_m in fronts_m.items()]
    against = [sum(state.switch_pass[node] != way for node, way, _ in route.switches) for route in routes.all]
    first = [each for each, _, _ in vehicles].index(head or 0)
    return HumpBreak(against.index(min(against)), tuple(vehicles[first:]))
