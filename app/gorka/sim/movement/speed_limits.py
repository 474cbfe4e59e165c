"""Speed limits that a dispatcher puts on tracks. Cuts that roll by themselves cannot obey them."""

from gorka.model.orders import LimitSpeed
from gorka.physics.laws_kernel import KMH
from gorka.recording.recording import EventKind
from gorka.sim.waiting import Task
from gorka.sim.works import Works
from gorka.sim.yard.ordered_moves import Refusal


class SpeedLimits:
    def __init__(self, works: Works) -> None:
        self._works, self._usual_ms = works, works.limit_ms.copy()
        self._in_force: dict[str, LimitSpeed] = {}

    def impose(self, order: LimitSpeed) -> str:
        """A new limit on a track replaces the old one. Return the order in words."""
        works, name = self._works, order.track
        edges = [index for index, edge in enumerate(works.layout.station.graph.edges) if edge.track == name]
        if not edges:
            raise Refusal(f"the station has no track {name}")
        if order.for_s == 0:
            if name not in self._in_force:
                raise Refusal(f"track {name} has no speed limit")
            self._lift(name, edges)
            return f"lift the speed limit on track {name}"
        self._in_force[name] = order
        works.limit_ms[edges] = self._usual_ms[edges].clip(max=order.speed_kmh / KMH)
        if order.for_s is not None:
            works.clock.env.process(self._expire(order, order.for_s, edges))
        return f"limit the speed on track {name} to {order.speed_kmh:g} km/h"

    def _expire(self, order: LimitSpeed, for_s: float, edges: list[int]) -> Task[None]:
        yield self._works.clock.sleep(for_s)
        if self._in_force.get(order.track) is order:
            self._lift(order.track, edges)
            self._works.journal.add(EventKind.RESTORED, f"The speed limit on track {order.track} has ended.")

    def _lift(self, name: str, edges: list[int]) -> None:
        del self._in_force[name]
        self._works.limit_ms[edges] = self._usual_ms[edges]
