"""Throws the switches of the descent between the cuts, and finds another way when one is shut."""

import math

from gorka.model.messages import Message
from gorka.recording.recording import EventKind
from gorka.sim.desk import SECTION_M
from gorka.sim.hump.control.descent import Descent
from gorka.sim.hump.control.forecast_kernel import shortfall_s
from gorka.sim.hump.control.runner_kernel import SPEED
from gorka.sim.hump.control.runners import Runner
from gorka.sim.hump.overflow import overflow, spare_track
from gorka.sim.hump.state import HumpState
from gorka.sim.movement.hump_routes import AT, BODY_WIDTH_M, SPARE_S

_SPEED_GAIN_MS = 0.5  # that a cut may gain while a switch is thrown
_THROWN_WITHIN_M = 0.5
_DECIDING_S = 3.0  # before a switch, the last moment to send a cut after its leader instead of into its side


class Routing:
    def __init__(self, state: HumpState, descent: Descent) -> None:
        self._state, self._descent = state, descent
        self._number = state.cut_number
        self._refused = False  # a throw, which must be tried again
        self._by_hand = False
        self._overflow: dict[int, int] = {}  # the track that takes the wagons of a full one

    def set_by_hand(self, by_hand: bool) -> None:
        """By hand it throws nothing, and only follows where the switches take each cut."""
        self._by_hand, self._refused = by_hand, True

    def work_switches(self) -> None:
        """Set each switch for the foremost cut that has yet to clear it."""
        runners = [each for each in self._descent.runners if not each.is_clear or each.watch_m < math.inf]
        if not self._refused and all(runner.place_m < runner.watch_m for runner in runners):
            return
        claimed: set[int] = set()
        self._refused = False
        for runner in runners:
            while not self._set_way(runner, claimed):
                pass

    def _set_way(self, runner: Runner, claimed: set[int]) -> bool:
        """Return False if the runner has had to take another way, which must be set in its turn."""
        state = self._state
        desk, place_m = state.desk, runner.place_m
        passed_m = place_m - runner.length_m - SECTION_M
        ahead = [switch for switch in state.routes.all[runner.track].switches if switch[2] >= passed_m]
        for node, way, at_m in ahead:
            if desk.switch_positions[node] == way or (node in claimed and at_m - place_m > SECTION_M):
                continue
            speed_ms = runner.row["mean"][SPEED] if runner.released else state.hump.speed_ms
            throwing_m = (speed_ms + _SPEED_GAIN_MS) * state.world.station.graph.nodes[node].throw_s
            if at_m - place_m > max(SECTION_M, throwing_m):
                if not self._by_hand and not desk.throw(node, way):
                    self._refused = True
            elif at_m - place_m <= SECTION_M and self._follow_switch(runner, node):
                return False
        claimed.update([switch[0] for switch in ahead])
        if place_m < runner.watch_m and place_m >= runner.watched_from_m:
            return True
        # Be called the moment that a section is cleared or entered, or a retarder entered.
        marks = [at_m - SECTION_M for _, _, at_m in ahead]
        marks += [at_m + SECTION_M + runner.length_m + 0.3 for _, _, at_m in ahead]
        marks += [entry_m for entry_m, _, _ in state.routes[runner.track].retarders]
        runner.watch_m = min((mark for mark in marks if mark > place_m), default=math.inf)
        runner.row["watch_m"], runner.watched_from_m = runner.watch_m, place_m
        return True

    def _follow_switch(self, runner: Runner, node: int) -> bool:
        state = self._state
        routes, position = state.routes.all, (node, state.desk.switch_positions[node])
        beyond = [i for i, route in enumerate(routes) if any(s[:2] == position for s in route.switches)]
        if not beyond:
            return False
        name = state.world.station.graph.nodes[node].name

        def suitability(track: int) -> tuple[bool, float]:
            return state.spill or track in state.destinations, self._room_m(track, runner)

        if self._by_hand:
            self._go_astray(runner, name, beyond)
        else:
            why = Message("came too close behind another for switch {} to be thrown", name)
            self._divert(runner, max(beyond, key=suitability), why)
        return True

    def _go_astray(self, runner: Runner, switch: str, beyond: list[int]) -> None:
        """Expect a cut on the track that the switches now lead to. A person may yet throw them."""
        state, cut = self._state, runner.cuts[0]
        if runner.track == state.cuts[cut].track:
            facts = self._number(cut), switch, state.routes[runner.track].name
            text = Message("Cut {} found switch {} set against its way to track {}.", *facts)
            state.journal.add(EventKind.MISROUTED, text, cut, runner.vehicles[0])

        def against(track: int) -> int:
            ahead = (each for each in state.routes[track].switches if each[2] > runner.place_m)
            return sum(state.desk.switch_positions[node] != way for node, way, _ in ahead)

        self._descent.send(runner, min(beyond, key=against))

    def _divert(self, runner: Runner, track: int, reason: Message) -> None:
        routes, cut = self._state.routes, runner.cuts[0]
        instead = Message("it goes to track {}, not {}", routes[track].name, routes[runner.track].name)
        text = Message("Cut {} {}: {}.", self._number(cut), reason, instead)
        self._state.journal.add(EventKind.NOT_SEPARATED, text, cut, runner.vehicles[0])
        self._descent.send(runner, track)

    def guard_sides(self) -> None:
        """Send a cut after a leader that will still stand foul of its way, and notice if two do collide."""
        routes, descent = self._state.routes, self._descent
        for runner in descent.runners:
            place_m = runner.place_m
            if runner.is_clear or (place_m <= 0 and not runner.rolling):
                continue
            deciding_m = SECTION_M + _DECIDING_S * float(runner.row["mean"][SPEED])
            for leader in descent.leaders(runner):
                if leader.track == runner.track:
                    continue
                divide_m, foul_m = routes.parting_m(leader.track, runner.track, BODY_WIDTH_M)
                tail_m = leader.tail_m
                if max(tail_m, place_m - runner.length_m, divide_m) < min(place_m, leader.place_m, foul_m):
                    numbers = self._number(runner.cuts[0]), self._number(leader.cuts[-1])
                    text = Message("Cut {} ran into the side of cut {}.", *numbers)
                    self._state.journal.add(EventKind.ACCIDENT, text, runner.cuts[0], runner.vehicles[0])
                    return
                if runner.rolling and not self._by_hand and SECTION_M < divide_m - place_m < deciding_m:
                    conflicts = routes.conflicts(leader.track, runner.track)
                    beside = conflicts[(conflicts[:, AT] > divide_m) & (conflicts[:, AT] <= foul_m + 1)]
                    if shortfall_s(runner.own, place_m, leader.own, tail_m, beside) > SPARE_S + 1:
                        why = Message("would have struck the side of cut {}", self._number(leader.cuts[-1]))
                        self._divert(runner, leader.track, why)
                        break

    def find_room(self, runner: Runner) -> bool:
        """Make sure that a cut which is still pushed has a track to go to. Return False if it must wait."""
        state, descent = self._state, self._descent
        if self._room_m(runner.track, runner) >= runner.length_m:
            return True
        if not state.spill:
            return False
        leader = descent.ahead_on(runner.track, runner.cuts[0])[1]
        if leader and not leader.is_clear:
            return False  # how far the last cut gets is not yet known
        # A long cut that waits may already stand on the track circuit of the first switches.
        free_from_m = runner.place_m + SECTION_M + _THROWN_WITHIN_M
        room_m = [
            self._room_m(track, runner) * (state.routes.shared_m(track, runner.track) > free_from_m)
            for track in range(len(state.routes))
        ]
        spare = self._overflow.get(runner.track)
        cut = state.cuts[runner.cuts[0]]
        if spare is None or room_m[spare] < runner.length_m:
            spare = spare_track(state.destinations, room_m, runner.length_m)
            if spare is None:
                return False
            text = overflow(state.routes, runner.track, spare, cut.destination, state.destinations)
            state.journal.add(EventKind.TRACK_FULL, text, runner.cuts[0], runner.vehicles[0])
            self._overflow[runner.track] = spare
        cut.track = spare
        descent.send(runner, spare)
        return True

    def _room_m(self, track: int, runner: Runner) -> float:
        """Return the free length of a track, or 0 if the runner cannot get there."""
        routes, descent = self._state.routes, self._descent
        if track != runner.track and routes.shared_m(track, runner.track) - SECTION_M < runner.place_m - 1:
            return 0.0
        for other in descent.leaders(runner):
            if not other.rolling and other.tail_m < routes.cleared_m(other.track, track):
                return 0.0
        return descent.ahead_on(track, runner.cuts[0])[0] - routes[track].clear_m
