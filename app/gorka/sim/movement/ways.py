"""The ways that a station's work needs, in railway terms. Each is None, or empty, where there is none."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from gorka.model.track.graph import reverse
from gorka.model.track.spec import Role
from gorka.model.track.station import Line
from gorka.sim.movement.layout import Berth, Layout
from gorka.sim.movement.planner import BerthEnd, Goal, Planner, Way

KICKING_RUN_M = 150.0  # kept on the lead ahead of the wagons, to gather speed and to brake in


@dataclass(frozen=True)
class Haul:
    """An engine couples at one end of a berth's wagons, and takes them along a way."""

    engine_end: int
    way: Way


@dataclass(frozen=True)
class Lead:
    """A lead that wagons can be kicked from."""

    dart: int  # the first of it, pointing away from the bowl
    routes: dict[Berth, tuple[int, ...]]  # from the start of that dart to the other end of each bowl track


def best(ways: Iterable[Way | None]) -> Way | None:
    return min(filter(None, ways), key=lambda way: way.cost_m, default=None)


def entries(berth: Berth, pushing: bool | None = None) -> list[Goal]:
    return [(BerthEnd(berth, end), pushing) for end in berth.ends]


class Ways:
    def __init__(self, layout: Layout, engine_m: float) -> None:
        """`engine_m` is the length of the longest locomotive or shunter."""
        self.layout, self.planner, self.engine_m = layout, Planner(layout), engine_m
        self.room_m = engine_m + 8  # kept at each end of a train, so that either end can take an engine
        self._nodes, self._lines = layout.station.graph.nodes, layout.station.lines

    def capacity_m(self, berth: Berth) -> float:
        """Return the length of wagons that a berth takes, with the room that engines need beside them."""
        if Role.FRONT in berth.roles or berth.bowl_index is not None:
            return berth.useful_m - self.room_m - 6
        return berth.useful_m - 2 * self.room_m

    def off(
        self, berth: Berth, end: int, pushing: bool, length_m: float, goals: Iterable[Goal]
    ) -> Way | None:
        return self.planner.find(berth.outward(end)[-1], pushing, length_m, goals)

    def arrival(self, line: Line, berth: Berth, end: int) -> Way | None:
        return self._from_lines([line], math.inf, (BerthEnd(berth, end), False))

    def departure(self, berth: Berth, end: int, line: Line) -> Way | None:
        return self.off(berth, end, False, math.inf, self._exits([line]))

    def light_in(self, berth: Berth, end: int) -> Way | None:
        return self._from_lines(self._lines, self.engine_m, (BerthEnd(berth, end), None))

    def light_out(self, berth: Berth, end: int) -> Way | None:
        return self.off(berth, end, False, self.engine_m, self._exits(self._lines))

    def light(self, berth: Berth, end: int, other: Berth) -> Way | None:
        """Return a way for a light engine. Turned round, it is one too."""
        return self.off(berth, end, False, self.engine_m, entries(other))

    def to_crest(self, berth: Berth, wagons_m: float, home: Berth) -> Haul | None:
        if not (hump := self.layout.hump) or not self.from_crest(home):
            return None
        return self.haul(berth, wagons_m, home, [(hump.approach[-1], True)])

    def from_crest(self, home: Berth) -> Way | None:
        if not (hump := self.layout.hump):
            return None
        return self.planner.find(hump.approach[-1] ^ 1, False, self.engine_m, entries(home))

    def haul(
        self, berth: Berth, wagons_m: float, home: Berth, goals: list[Goal], engine_m: float = 0
    ) -> Haul | None:
        """Return the best way to take all the wagons of a berth to a goal, with an engine from its track."""
        found = [
            (fetch.cost_m + way.cost_m, Haul(engine_end, way))
            for engine_end in berth.ends
            if (fetch := self.light(berth, engine_end, home))
            for end in berth.ends
            if (way := self.off(berth, end, end != engine_end, wagons_m + (engine_m or self.engine_m), goals))
        ]
        return min(found, key=lambda pair: pair[0])[1] if found else None

    def deliveries(self, berth: Berth, home: Berth, occupied: bool = False) -> list[Goal]:
        """Return how wagons can be brought onto a berth so that their engine gets away again."""
        return [
            (BerthEnd(berth, end), pushing)
            for end in berth.ends
            for pushing in ((True,) if occupied else (True, False))
            if (side := end if pushing else 1 - end) in berth.ends and self.light(berth, side, home)
        ]

    def leaving_end(self, berth: Berth, line: Line) -> int | None:
        """Return the end of a berth that can be given a locomotive, and from which a train reaches a line."""
        ways = {end: self.departure(berth, end, line) for end in berth.ends if self.light_in(berth, end)}
        return min(((way.cost_m, end) for end, way in ways.items() if way), default=(0, None))[1]

    def leads(self) -> list[Lead]:
        """Return the leads at the far end of the bowl, that which reaches most tracks first."""
        found = []
        for track in self.layout.station.tracks:
            for dart in (track.darts[0], track.darts[-1] ^ 1) if Role.LEAD in track.roles else ():
                routes = {
                    berth: tuple(way.half_runs[0].darts[1:])
                    for berth in self.layout.with_role(Role.BOWL)
                    if (way := self.planner.find(dart ^ 1, True, math.inf, entries(berth)))
                }
                if routes:
                    found.append(Lead(dart, routes))
        return sorted(found, key=lambda lead: (-len(lead.routes), -self.planner.headroom_m(lead.dart)))

    def kickable_m(self, lead: Lead) -> float:
        """Return the length of wagons that can be drawn onto a lead at once."""
        return self.planner.headroom_m(lead.dart) - self.engine_m - KICKING_RUN_M - 5

    def behind(self, lead: Lead) -> list[int]:
        """Return the whole headshunt of a lead, toward the bowl."""
        return reverse(self.planner.headshunt(lead.dart, self.planner.headroom_m(lead.dart)))

    def _from_lines(self, lines: Iterable[Line], length_m: float, goal: Goal) -> Way | None:
        darts = [self._nodes[node].darts[0] for line in lines for node in line.entries]
        return best(self.planner.find(dart, False, length_m, [goal]) for dart in darts)

    def _exits(self, lines: Iterable[Line]) -> list[Goal]:
        return [(self._nodes[node].darts[0] ^ 1, None) for line in lines for node in line.exits]
