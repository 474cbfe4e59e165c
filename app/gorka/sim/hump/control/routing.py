"""Throws the switches of the descent between the cuts, and finds another way when one is shut."""

import math

from gorka.model.messages import Message
from gorka.recording.recording import EventKind
from gorka.sim.desk import SECTION_M
from gorka.sim.hump.control.descent import Descent
from gorka.sim.hump.control.forecast_kernel import shortfall_s
from gorka.sim.hump.control.routes import BODY_WIDTH_M, SPARE_S
from gorka.sim.hump.control.runner_kernel import SPEED
from gorka.sim.hump.control.runners import Runner
from gorka.sim.hump.cut_list import overflow_note, spare_track
from gorka.sim.hump.setup import HumpYard

_SPEED_GAIN_MS = 0.5  # that a cut may gain while a switch is thrown
_THROWN_WITHIN_M = 0.5
_DECIDING_S = 3.0  # before a switch, the last moment to send a cut after its leader instead of into its side


class Routing:
    def __init__(self, setting: HumpYard, descent: Descent) -> None:
        self._setting, self._descent = setting, descent
        self._number = setting.cut_number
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
        setting = self._setting
        desk, place_m = setting.desk, runner.place_m
        passed_m = place_m - runner.length_m - SECTION_M
        ahead = [switch for switch in setting.lanes.all[runner.track].switches if switch[2] >= passed_m]
        for node, way, at_m in ahead:
            if desk.lying[node] == way or (node in claimed and at_m - place_m > SECTION_M):
                continue
            speed_ms = runner.row["mean"][SPEED] if runner.released else setting.hump.speed_ms
            throwing_m = (speed_ms + _SPEED_GAIN_MS) * setting.world.station.graph.nodes[node].throw_s
            if at_m - place_m > max(SECTION_M, throwing_m):
                if not self._by_hand and not desk.throw(node, way):
                    self._refused = True
            elif at_m - place_m <= SECTION_M and self._follow_switch(runner, node):
                return False
        claimed.update([switch[0] for switch in ahead])
        if place_m < runner.watch_m and place_m >= runner.watched_from_m:
            return True
        # Be called the moment that a section is cleared or entered, or a retarder entered.
        marks = [
            m for _, _, at_m in ahead for m in (at_m - SECTION_M, at_m + SECTION_M + runner.length_m + 0.3)
        ]
        marks += [entry_m for entry_m, _, _ in setting.lanes[runner.track].retarders]
        runner.watched_from_m = place_m
        runner.row["watch_m"] = runner.watch_m = min(
            (mark for mark in marks if mark > place_m), default=math.inf
        )
        return True

    def _follow_switch(self, runner: Runner, node: int) -> bool:
        setting = self._setting
        lying = (node, setting.desk.lying[node])
        beyond = [i for i, lane in enumerate(setting.lanes.all) if any(s[:2] == lying for s in lane.switches)]
        if not beyond:
            return False
        name = setting.world.station.graph.nodes[node].name
        track = max(
            beyond, key=lambda i: (setting.spill or i in setting.destinations, self._room_m(i, runner))
        )
        if self._by_hand:
            self._go_astray(runner, name, beyond)
        else:
            self._divert(
                runner, track, Message("came too close behind another for switch {} to be thrown", name)
            )
        return True

    def _go_astray(self, runner: Runner, switch: str, beyond: list[int]) -> None:
        """Expect a cut on the track that the switches now lead to. A person may yet throw them."""
        setting, cut = self._setting, runner.cuts[0]
        if runner.track == setting.cuts[cut].track:
            meant = setting.lanes[runner.track].name
            text = Message(
                "Cut {} found switch {} set against its way to track {}.", self._number(cut), switch, meant
            )
            setting.journal.add(EventKind.MISROUTED, text, cut, runner.vehicles[0])

        def against(track: int) -> int:
            ahead = (each for each in setting.lanes[track].switches if each[2] > runner.place_m)
            return sum(setting.desk.lying[node] != way for node, way, _ in ahead)

        self._descent.send(runner, min(beyond, key=against))

    def _divert(self, runner: Runner, track: int, reason: str) -> None:
        lanes, cut = self._setting.lanes, runner.cuts[0]
        instead = Message("it goes to track {}, not {}", lanes[track].name, lanes[runner.track].name)
        text = Message("Cut {} {}: {}.", self._number(cut), reason, instead)
        self._setting.journal.add(EventKind.NOT_SEPARATED, text, cut, runner.vehicles[0])
        self._descent.send(runner, track)

    def guard_sides(self) -> None:
        """Send a cut after a leader that will still stand foul of its way, and notice if two do collide."""
        lanes, descent = self._setting.lanes, self._descent
        for runner in descent.runners:
            place_m = runner.place_m
            if runner.is_clear or (place_m <= 0 and not runner.rolling):
                continue
            deciding_m = SECTION_M + _DECIDING_S * float(runner.row["mean"][SPEED])
            for leader in descent.leaders(runner):
                if leader.track == runner.track:
                    continue
                divide_m, foul_m = lanes.parting_m(leader.track, runner.track, BODY_WIDTH_M)
                tail_m = leader.tail_m
                if max(tail_m, place_m - runner.length_m, divide_m) < min(place_m, leader.place_m, foul_m):
                    numbers = self._number(runner.cuts[0]), self._number(leader.cuts[-1])
                    text = "Cut {} ran into the side of cut {}.".format(*numbers)
                    self._setting.journal.add(EventKind.ACCIDENT, text, runner.cuts[0], runner.vehicles[0])
                    return
                if runner.rolling and not self._by_hand and SECTION_M < divide_m - place_m < deciding_m:
                    conflicts = lanes.conflicts(leader.track, runner.track)
                    beside = conflicts[(conflicts[:, 0] > divide_m) & (conflicts[:, 0] <= foul_m + 1)]
                    if shortfall_s(runner.own, place_m, leader.own, tail_m, beside) > SPARE_S + 1:
                        self._divert(
                            runner,
                            leader.track,
                            Message("would have struck the side of cut {}", self._number(leader.cuts[-1])),
                        )
                        break

    def find_room(self, runner: Runner) -> bool:
        """Make sure that a cut which is still pushed has a track to go to. Return False if it must wait."""
        setting, descent = self._setting, self._descent
        if self._room_m(runner.track, runner) >= runner.length_m:
            return True
        if not setting.spill:
            return False
        leader = descent.ahead_on(runner.track, runner.cuts[0])[1]
        if leader and not leader.is_clear:
            return False  # how far the last cut gets is not yet known
        # A long cut that waits may already stand on the track circuit of the first switches.
        free_from_m = runner.place_m + SECTION_M + _THROWN_WITHIN_M
        room_m = [
            self._room_m(track, runner) * (setting.lanes.shared_m(track, runner.track) > free_from_m)
            for track in range(len(setting.lanes))
        ]
        spare = self._overflow.get(runner.track)
        cut = setting.cuts[runner.cuts[0]]
        if spare is None or room_m[spare] < runner.length_m:
            spare = spare_track(setting.destinations, room_m, runner.length_m)
            if spare is None:
                return False
            text = overflow_note(setting.lanes, runner.track, spare, cut.destination, setting.destinations)
            setting.journal.add(EventKind.TRACK_FULL, text, runner.cuts[0], runner.vehicles[0])
            setting.destinations.setdefault(spare, []).append(cut.destination)
            self._overflow[runner.track] = spare
        cut.track = spare
        descent.send(runner, spare)
        return True

    def _room_m(self, track: int, runner: Runner) -> float:
        """Return the free length of a track, or 0 if the runner cannot get there."""
        lanes, descent = self._setting.lanes, self._descent
        if track != runner.track and lanes.shared_m(track, runner.track) - SECTION_M < runner.place_m - 1:
            return 0.0
        for other in descent.leaders(runner):
            if not other.rolling and other.tail_m < lanes.conflicts(other.track, track)[:, 1].max():
                return 0.0
        return descent.ahead_on(track, runner.cuts[0])[0] - lanes[track].clear_m
