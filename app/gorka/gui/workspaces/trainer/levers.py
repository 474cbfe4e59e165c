"""What the desk's levers mean: which retarder or switch each works just now, and the action that it sends."""

from PySide6.QtCore import QObject, Signal

from gorka.analysis.humping.readings import Bank, Reading, Turn, Urgency, urgency
from gorka.gui.workspaces.trainer.sitting import Sitting
from gorka.recording.actions import Control
from gorka.scene.picking import Pick
from gorka.units import KMH_PER_MS

MOST_PUSHING_KMH, PUSHING_STEP_KMH = 10.0, 0.5
_LENT_S = 3.0  # for so long a lever stays with a cut that has stopped, or is braked enough


class Levers(QObject):
    changed = Signal()

    def __init__(self, sitting: Sitting) -> None:
        super().__init__(sitting)
        self.sitting, self._player, self._instruments = sitting, sitting.player, sitting.instruments
        self._pinned: dict[Control, tuple[int, Bank, float]] = {}  # the cut that was given a lever, and when
        self._ways: dict[int, list[int]] = {}  # the passes of each switch that lead to the bowl
        switches = (each for route in self._instruments.routes.all for each in route.switches)
        for node, way, _ in sorted(switches, key=lambda each: each[2]):
            self._ways[node] = sorted({*self._ways.get(node, ()), way})
        self.positions = {bank.control for banks in self._instruments.banks for bank in banks}
        self.most_stages = max(
            (bank.stages for banks in self._instruments.banks for bank in banks), default=0
        )
        sitting.read.connect(self.changed)
        sitting.changed.connect(self._pinned.clear)

    @property
    def pushing_kmh(self) -> float:
        """The lever's place, which the engine may not have been told yet."""
        attempt, now_s = self.sitting.attempt, self._player.clock.time_s
        done = [each for each in attempt.actions if each.control is Control.PUSHING and each.time_s <= now_s]
        if done and done[-1].value is not None:
            return done[-1].value * KMH_PER_MS
        return 0.0 if self.sitting.hump_break else max(self._player.state.pushing_ms, 0.0) * KMH_PER_MS

    def push(self, speed_kmh: float) -> None:
        self.sitting.act(Control.PUSHING, value=min(max(speed_kmh, 0.0), MOST_PUSHING_KMH) / KMH_PER_MS)

    def push_by(self, steps: int) -> None:
        self.push((round(self.pushing_kmh / PUSHING_STEP_KMH) + steps) * PUSHING_STEP_KMH)

    def toggle(self, control: Control) -> None:
        self.sitting.act(control, automatic=control in self.sitting.by_hand)

    def turn(self, control: Control) -> Turn | None:
        """Return the cut and the bank that a position's lever works."""
        queue, pinned = self._queue(control), self._pinned.get(control)
        for turn in queue:
            if pinned and (turn[0].cut, turn[1]) == pinned[:2]:
                is_needed = urgency(turn, self._player.state) in (Urgency.NOW, Urgency.LATER)
                if is_needed or abs(self._player.clock.time_s - pinned[2]) <= _LENT_S:
                    return turn
        return queue[0] if queue else None

    def stage(self, bank: Bank) -> int:
        return int(self._player.state.retarder_stage[list(bank.units)].max())

    def has_failed(self, bank: Bank) -> bool:
        recording = self._player.recording
        names = {recording.station.retarders[unit].name for unit in bank.units}
        return names <= set(recording.inputs["failed_retarders"])

    def set_stage(self, control: Control, stage: int) -> None:
        if turn := self.turn(control):
            bank, stage = turn[1], min(max(stage, 0), turn[1].stages)
            if stage != self.stage(bank) or control not in self.sitting.by_hand:
                self.sitting.act(control, bank.units, stage)

    def shift_stage(self, control: Control, by: int) -> None:
        if turn := self.turn(control):
            self.set_stage(control, self.stage(turn[1]) + by)

    def pass_on(self, control: Control) -> None:
        """Give a lever to the other of the first two cuts that need it."""
        for reading, bank, _ in self._queue(control)[:2]:
            if (turn := self.turn(control)) and turn[0].cut != reading.cut:
                self._pin(reading, bank)
                return

    def take_bank(self, wanted: Bank) -> None:
        for reading, bank, _ in self._queue(wanted.control):
            if bank.units == wanted.units:
                self._pin(reading, bank)
                return

    def wrong_switches(self) -> list[tuple[int, int, Reading]]:
        return self._instruments.wrong_switches(self.sitting.readings, self._player.state)

    def throw_next(self) -> None:
        for node, way, _ in self.wrong_switches()[:1]:
            self.sitting.act(Control.SWITCHES, [node], way)

    def throw(self, node: int) -> None:
        ways, position = self._ways[node], self._player.state.switch_pass[node]
        self.sitting.act(Control.SWITCHES, [node], next((way for way in ways if way > position), ways[0]))

    def throw_chosen(self) -> None:
        if (node := self._player.selection.index_of("switch")) in self._ways:
            self.throw(node)

    def choose_switch(self, by: int) -> None:
        """Step through the switches on the ways of this train, from the crest down."""
        routes = self._instruments.routes
        used = {each[0] for reading in self.sitting.readings for each in routes[reading.track].switches}
        nodes = [node for node in self._ways if node in used]
        chosen = self._player.selection.index_of("switch")
        if nodes:
            place = (nodes.index(chosen) + by) % len(nodes) if chosen in nodes else 0
            self._player.selection.choose(Pick("switch", nodes[place]))

    def _queue(self, control: Control) -> list[Turn]:
        return self._instruments.queue(self.sitting.readings, self._player.state, control)

    def _pin(self, reading: Reading, bank: Bank) -> None:
        self._pinned[bank.control] = reading.cut, bank, self._player.clock.time_s
        self.changed.emit()
