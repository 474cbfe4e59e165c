"""Speed limits that a dispatcher puts on tracks. Cuts that roll by themselves cannot obey them."""

from gorka.model.messages import Message
from gorka.model.orders import LimitSpeed
from gorka.recording.recording import EventKind
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Task
from gorka.sim.yard.dispatching.ordered_moves import Refusal
from gorka.units import KMH_PER_MS


class SpeedLimits:
    def __init__(self, state: ShiftState) -> None:
        self._state, self._usual_ms = state, state.limit_ms.copy()
        self._in_force: dict[str, LimitSpeed] = {}

    def impose(self, order: LimitSpeed) -> Message:
        """A new limit on a track replaces the old one. Return the order in words."""
        state, name = self._state, order.track
        edges = [index for index, edge in enumerate(state.layout.station.graph.edges) if edge.track == name]
        if not edges:
            raise Refusal(Message("the station has no track {}", name))
        if order.for_s == 0:
            if name not in self._in_force:
                raise Refusal(Message("track {} has no speed limit", name))
            self._lift(name, edges)
            return Message("lift the speed limit on track {}", name)
        self._in_force[name] = order
        state.limit_ms[edges] = self._usual_ms[edges].clip(max=order.speed_kmh / KMH_PER_MS)
        if order.for_s is not None:
            state.clock.env.process(self._expire(order, order.for_s, edges))
        return Message("limit the speed on track {} to {:g} km/h", name, order.speed_kmh)

    def _expire(self, order: LimitSpeed, for_s: float, edges: list[int]) -> Task[None]:
        yield self._state.clock.sleep(for_s)
        if self._in_force.get(order.track) is order:
            self._lift(order.track, edges)
            self._state.journal.add(
                EventKind.RESTORED, Message("The speed limit on track {} has ended.", order.track)
            )

    def _lift(self, name: str, edges: list[int]) -> None:
        del self._in_force[name]
        self._state.limit_ms[edges] = self._usual_ms[edges]
