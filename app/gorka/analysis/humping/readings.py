"""What the instruments of the hump desk show, from a recording and its state."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import groupby

from gorka.physics.resistance import weight_class
from gorka.recording.actions import Control
from gorka.recording.recording import CutStatus, EventKind, Recording
from gorka.recording.state.playback import State
from gorka.sim.desk import SECTION_M
from gorka.sim.movement.hump_routes import HumpRoutes

_STILL_MS, _CLOSE_MS = 0.05, 0.08
_NEAR_M, _CREST_M = 30.0, 10.0


@dataclass(frozen=True)
class Bank:
    """The retarders of one position on one way, which one lever works together."""

    control: Control
    name: str
    units: tuple[int, ...]
    entry_m: float
    exit_m: float
    stages: int


@dataclass(frozen=True)
class Reading:
    cut: int
    track: int  # that it is on its way to, as far as the switches have shown
    astray: bool
    front_m: float  # from the crest
    tail_m: float
    speed_ms: float
    weight_class: int
    needs: tuple[tuple[Bank, float | None], ...]  # the banks that it has yet to leave, with its exit speeds
    is_held: bool  # it stays in the train until the engine has taken wagons down, and needs nothing till then

    @property
    def has_stopped(self) -> bool:
        """Tell whether it stands beyond the crest, or rolls back."""
        return self.tail_m > 0 and self.speed_ms < _STILL_MS

    def is_in(self, bank: Bank) -> bool:
        return self.front_m > bank.entry_m and self.tail_m < bank.exit_m


Turn = tuple[Reading, Bank, float | None]
"""A cut, a bank that it has yet to leave, and the exit speed that it needs there."""


class Urgency(IntEnum):
    """How much a cut needs the lever of a position. The lowest gets it."""

    NOW = 0  # it rolls in the retarder, or near it
    HELD = 1  # it has stopped in the closed retarder
    DONE = 2  # it rolls out of the open one, and is slow enough
    LATER = 3
    STOPPED = 4  # where the lever can do nothing for it


def urgency(turn: Turn, state: State) -> Urgency:
    reading, bank, need_ms = turn
    is_inside, is_open = reading.is_in(bank), not state.retarder_stage[list(bank.units)].any()
    if reading.has_stopped:
        return Urgency.HELD if is_inside and not is_open else Urgency.STOPPED
    if reading.front_m < bank.entry_m - _NEAR_M:
        return Urgency.LATER
    is_done = is_inside and is_open and (need_ms is None or reading.speed_ms <= need_ms + _CLOSE_MS)
    return Urgency.DONE if is_done else Urgency.NOW


class Instruments:
    def __init__(self, recording: Recording, routes: HumpRoutes) -> None:
        self.routes, retarders = routes, recording.station.retarders
        self.banks: list[list[Bank]] = []  # by track
        for route in routes.all:
            self.banks.append([])
            for position, found in groupby(route.retarders, lambda each: retarders[each[2]].position):
                entries_m, exits_m, units = zip(*found, strict=True)
                name, stages = retarders[units[0]].name, max(retarders[unit].stages for unit in units)
                name = name.rpartition(".")[0] or name if len(units) > 1 else name
                bank = Bank(Control(position.value), name, units, entries_m[0], exits_m[-1], stages)
                self.banks[-1].append(bank)
        wagons = [[recording.vehicles[index] for index in cut.vehicles] for cut in recording.cuts]
        self.lengths_m = [sum(each.length_m for each in cut) for cut in wagons]
        self._classes = [
            weight_class(4 * sum(each.mass_kg for each in cut) / sum(each.axles for each in cut))
            for cut in wagons
        ]

    def read(self, recording: Recording, state: State) -> list[Reading]:
        return [self._reading(recording, state, index) for index in range(len(recording.cuts))]

    def queue(self, readings: list[Reading], state: State, control: Control) -> list[Turn]:
        """Return the cuts that have yet to leave a position, the most urgent first."""

        def rank(turn: Turn) -> tuple[Urgency, float]:
            """Of those that are near, a fast one may come to its retarder before a slow one ahead."""
            (reading, bank, _), how_much = turn, urgency(turn, state)
            to_go_s = max(bank.entry_m - reading.front_m, 0.0) / max(reading.speed_ms, _STILL_MS)
            return how_much, to_go_s if how_much is Urgency.NOW else 0.0

        coming = [(r, bank, need) for r in readings for bank, need in r.needs if bank.control is control]
        return sorted(coming, key=rank)

    def wrong_switches(self, readings: list[Reading], state: State) -> list[tuple[int, int, Reading]]:
        """Return the switches that lie against the next cut to reach them, with the pass that it needs."""
        claimed, wrong = set[int](), []
        for reading in (each for each in readings if not each.is_held):
            for node, way, at_m in self.routes[reading.track].switches:
                if reading.front_m < at_m - SECTION_M and node not in claimed:
                    claimed.add(node)
                    if state.switch_pass[node] != way and not reading.astray:
                        wrong.append((at_m - reading.front_m, node, way, reading))
        return [each[1:] for each in sorted(wrong, key=lambda each: each[0])]

    def calls(self, readings: list[Reading], state: State, held: set[Control]) -> bool:
        """Tell whether a control that is in hand has work now, or within seconds."""
        for reading in (each for each in readings if not each.is_held):
            if Control.PUSHING in held and reading.front_m > -_CREST_M and reading.tail_m < 0:
                return True
            for bank, _ in reading.needs:
                near = reading.front_m > bank.entry_m - _NEAR_M and reading.speed_ms > _STILL_MS
                is_braked = reading.is_in(bank) and state.retarder_stage[bank.units[0]]
                if bank.control in held and (near or is_braked):
                    return True
        wrong = self.wrong_switches(readings, state) if Control.SWITCHES in held else []
        return any(not self.is_occupied(readings, node) for node, _, _ in wrong)

    def is_occupied(self, readings: list[Reading], node: int) -> bool:
        return any(
            reading.tail_m - SECTION_M <= at_m <= reading.front_m + SECTION_M
            for reading in readings
            for switch, _, at_m in self.routes[reading.track].switches
            if switch == node and not reading.is_held
        )

    def _reading(self, recording: Recording, state: State, index: int) -> Reading:
        cut = recording.cuts[index]
        front_m = cut.start_m + float(state.travelled_m[cut.vehicles[0]])
        tail_m, track = front_m - self.lengths_m[index], cut.track
        is_held = cut.drawn_back_s > 0 and state.time_s <= cut.drawn_back_s
        goes_astray = cut.reached != track and not is_held
        if goes_astray and front_m >= self.routes.shared_m(track, cut.reached) - SECTION_M:
            track = cut.reached
        has_met = state.cut_status[index] in (CutStatus.COUPLED, CutStatus.HARD_IMPACT)
        ahead = [bank for bank in self.banks[track] if tail_m < bank.exit_m]
        if is_held or (has_met and not state.speed_ms[cut.vehicles[0]]):
            ahead = []
        told = {unit: ms for time_s, unit, ms in cut.needs if time_s <= state.time_s} if ahead else {}
        needs = tuple((bank, told.get(bank.units[-1])) for bank in ahead)
        speed_ms = float(state.speed_ms[cut.vehicles[0]])
        return Reading(
            index, track, track != cut.track, front_m, tail_m, speed_ms, self._classes[index], needs, is_held
        )


@dataclass(frozen=True)
class HumpBreak:
    """A break in humping, in which the engine takes wagons down."""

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
