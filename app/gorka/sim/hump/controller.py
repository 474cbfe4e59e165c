"""The whole automatic control of a hump: what it plans every few seconds, and what it watches in between."""

from collections.abc import Sequence

from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import PhysicsEvent
from gorka.sim.hump.control.descent import Descent
from gorka.sim.hump.control.pushing import PLAN_S, Pushing
from gorka.sim.hump.control.routing import Routing
from gorka.sim.hump.outcomes import Outcomes
from gorka.sim.hump.skatemen import Runaways, Skatemen
from gorka.sim.hump.state import HumpState

_CALM_PLAN_S = 2.5  # with no cut about to part, and the train at full speed
_RUN_OUT_PLAN_S = 10.0


class Humping:
    def __init__(self, state: HumpState, seed: int, true_resistances: Sequence[float] | None = None) -> None:
        self._world, self._desk = state.world, state.desk
        self.descent, self.outcomes = Descent(state, seed, true_resistances), Outcomes(state)
        self.routing, self._runaways = Routing(state, self.descent), Runaways(state)
        self.pushing = Pushing(state, self.descent, self.routing)
        self._skatemen = Skatemen(state)
        self.next_plan = 0  # quantum

    def plan_if_due(self) -> bool:
        is_due = self._world.quanta >= self.next_plan
        if is_due or self._world.quanta >= self._skatemen.due:
            self._skatemen.look(self.descent.is_automatic)
        if not is_due:
            return False
        descent = self.descent
        descent.plan()
        self.routing.guard_sides()
        self.pushing.plan()
        self._runaways.catch()
        calm_s = _RUN_OUT_PLAN_S if all(runner.is_clear for runner in descent.runners) else _CALM_PLAN_S
        if not self.pushing.done:
            calm_s = min(max(self.pushing.calm_s, PLAN_S), _CALM_PLAN_S)
        self.next_plan = self._world.quanta + round((PLAN_S if self._runaways else calm_s) / QUANTUM_S)
        return True

    def advance(self, until: int) -> None:
        """Step the whole world, at most to a quantum."""
        self.routing.work_switches()
        self.descent.advance(self._desk.next_due(min(until, self.next_plan, self._skatemen.due)))

    def notice(self, events: Sequence[PhysicsEvent]) -> None:
        for event in events:
            self.descent.notice(event)
            self.outcomes.notice(event)
            self._runaways.notice(event)
            self._skatemen.notice(event)
        for runner in self.descent.runners:
            if runner.rolling and runner.place_m >= runner.watch_m:
                self.outcomes.check_entry(runner.cuts[0])
