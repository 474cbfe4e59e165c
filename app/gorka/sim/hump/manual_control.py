"""Carries out a person's actions, through the same desk as the automatic control, and advises on braking."""

import math
from collections.abc import Sequence

from gorka.model.messages import Message
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.recording.actions import Control, DeskAction
from gorka.recording.recording import EventKind
from gorka.sim.hump.controller import Humping
from gorka.sim.hump.state import HumpState

_NO_TARGET = 1e8
_NEW_NEED_MS = 0.015


class ManualControl:
    def __init__(self, state: HumpState, humping: Humping) -> None:
        self._state, self._humping = state, humping  # of the present spell
        self._done = 0
        self._needed_ms: dict[tuple[int, int], float] = {}  # by cut and retarder, as last advised
        self.needs: list[list[tuple[float, int, float]]] = [[] for _ in state.cuts]  # by cut of the run
        self.acted_s = 0.0
        self.holding: set[Control] = set()

    def go_on_with(self, state: HumpState, humping: Humping) -> None:
        """Keep under manual control, in the next spell of humping, what was so in the last."""
        hand_ms = self._humping.pushing.hand_ms
        self._state, self._humping, self._needed_ms = state, humping, {}
        self.needs += [[] for _ in state.cuts]
        for control in sorted(self.holding):
            self._act(DeskAction(0.0, control, None, hand_ms if control is Control.PUSHING else None))

    def next_due(self, actions: Sequence[DeskAction], until: int) -> int:
        """Return the quantum of the next action, if that is before `until`."""
        if self._done == len(actions):
            return until
        return min(round(actions[self._done].time_s / QUANTUM_S), until)

    def act_if_due(self, actions: Sequence[DeskAction]) -> None:
        world = self._state.world
        while self.next_due(actions, world.quanta + 1) <= world.quanta:
            if refusal := self._act(actions[self._done]):
                self._state.journal.add(EventKind.REFUSED, refusal)
            self._done, self.acted_s = self._done + 1, world.time_s

    def advise(self) -> None:
        """Note the exit speeds that the automatic control would aim at."""
        for runner in self._humping.descent.runners:
            if runner.is_clear or runner.planned_s == -math.inf:
                continue
            row, units = runner.row, runner.row["units"]
            for retarder, squared in zip(row["retarder"][:units].tolist(), row["target"], strict=False):
                key, speed_ms = (runner.cuts[0], retarder), round(math.sqrt(squared), 3)
                if squared < _NO_TARGET and abs(speed_ms - self._needed_ms.get(key, 0)) > _NEW_NEED_MS:
                    self._needed_ms[key] = speed_ms
                    needs = self.needs[self._state.cut_number(key[0]) - 1]
                    needs.append((self._state.world.time_s, retarder, speed_ms))

    def _act(self, action: DeskAction) -> Message | None:
        """Return the reason, if the desk refuses."""
        desk, humping, held = self._state.desk, self._humping, not action.automatic
        (self.holding.add if held else self.holding.discard)(action.control)
        if action.control is Control.PUSHING:
            humping.pushing.set_by_hand(held, action.value)
            humping.next_plan = self._state.world.quanta
            return None
        if action.control is Control.SWITCHES:
            humping.routing.set_by_hand(held)
        for index in self._state.hump.retarders:
            if self._state.world.station.retarders[index].position.value == action.control.value:
                humping.descent.set_by_hand(index, held)
        if action.subject is None or action.value is None:
            return None
        if action.control is Control.SWITCHES:
            return None if desk.throw(action.subject, int(action.value)) else desk.refusal(action.subject)
        return desk.set_stage(action.subject, int(action.value))
