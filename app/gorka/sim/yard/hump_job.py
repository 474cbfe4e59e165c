"""An engine at the crest: it humps, takes down what may not roll, clears the switches, and trims."""

import math
from collections.abc import Sequence
from itertools import takewhile

from gorka.model.messages import Message
from gorka.recording.recording import Cut, EventKind
from gorka.sim.desk import SECTION_M
from gorka.sim.hump.control.routes import HumpRoute
from gorka.sim.hump.cut_list import divide
from gorka.sim.hump.fan import BowlRuns
from gorka.sim.hump.session import Session
from gorka.sim.movement.mover import Mover, Onward
from gorka.sim.movement.places import BerthState
from gorka.sim.timed.cuts import roll
from gorka.sim.waiting import Task
from gorka.sim.yard.bowl import Allocation, Bowl

REST_M = 25.0  # before the crest
_HANDED_OVER_M = 60.0  # before the crest, to the automatic control
_KEPT_BEHIND_M = 200.0  # of the route behind a train, which may have to draw back
_SPARE_M = 25.0
_PUSHED_FOR_M = 200.0  # the most room that is made with a train attached
_WORTH_TRIMMING_M, _ROOM_WANTED_M = 30.0, 350.0


class HumpJob:
    def __init__(self, mover: Mover, bowl: Bowl, operation: int, cuts: list[Cut]) -> None:
        self._mover, self._works, self._bowl, self._operation, self._cuts = (
            mover,
            mover.works,
            bowl,
            operation,
            cuts,
        )
        lanes, hump = mover.works.layout.lanes, mover.works.layout.hump
        assert lanes is not None
        assert hump is not None
        self._lanes, self._hump = lanes, hump
        self._first_cut = 1
        self.claimed: list[BerthState] = []
        self.allocation = Allocation()
        self.last_left_s = 0.0  # when the last wagon left the train
        self.fan: BowlRuns

    def claim(self, allocation: Allocation) -> None:
        self.allocation, self.claimed = allocation, self._bowl.take(allocation, self._mover.name)
        for place in self.claimed:
            lane = self._lanes[place.berth.lane or 0]
            self._works.desk.lay_skates(lane.path, lane.skate_m, lane.stop_m)

    def onward(self) -> Onward:
        """Return what is locked with the way to the crest: the descent, and the tracks that cuts go to."""
        sections, along = set[int](), self._works.interlocking.sections.from_start
        sent_to = {place.berth.lane for place in self.claimed}
        for index, (lane, track) in enumerate(zip(self._lanes.all, self._hump.bowl_tracks, strict=True)):
            before_track_m = lane.head_m - 0.01  # or rounding would take in the track itself
            sections.update(along(track.route, lane.skate_m if index in sent_to else before_track_m))
        return Onward(sections=sections, lag_m=_KEPT_BEHIND_M)

    def reach_crest(self) -> None:
        """Note the way that the consist is coming up by. Call it on the last half-run to the crest."""
        mover, routes = self._mover, self._hump.bowl_tracks
        lanes = {place: routes[place.berth.lane or 0].route for place in self._bowl.places}
        self.fan = BowlRuns(
            mover, mover.course.darts, lanes, 0, min(REST_M, mover.course.end_m - mover.head_m)
        )

    def hump(self, name: str, step: int) -> Task[None]:
        """Break up the consist, which is on its last half-run to the crest in a step that is still open."""
        mover, ledger = self._mover, self._works.ledger
        self.reach_crest()
        if self._can_roll():
            if mover.head_m < self.fan.origin_m - _HANDED_OVER_M:
                yield from mover.pass_at(self.fan.origin_m - _HANDED_OVER_M, self._hump.speed_ms)
            yield from self._roll(name, step)
        else:
            yield from mover.stop_at(self.fan.rest_m)
            mover.end(keep_locks=True)
            ledger.close(step)
        tried = 0
        while wagons := mover.wagons()[::-1]:
            if self._can_roll():
                yield from self.fan.draw_back(self._operation)
                step = ledger.open(Message("Push on over the crest"), self._operation, vehicles=tuple(wagons))
                yield from mover.start_along(
                    step, self.fan.last.darts[: self._behind], self.fan.origin_m, math.inf, self.onward()
                )
                yield from self._roll(name, step)
            # What the control will not let roll is taken down by the engine, so the work always ends.
            tried = tried + 1 if len(mover.wagons()) == len(wagons) else 0
            if tried:
                yield from self._make_way(take_down=tried > 1)
        for place in self.claimed:
            if self._needs_trimming(place):
                yield from self.trim(place)

    def trim(self, place: BerthState) -> Task[None]:
        before_m = self.fan.room_m(place)
        yield from self.fan.push_in(self._operation, Message("Trim track {}", place.name), place, math.inf)
        gained_m = self.fan.room_m(place) - before_m
        self._tell(Message("Track {} is trimmed, which frees {:.0f} m.", place.name, gained_m), place)

    @property
    def _behind(self) -> int:
        return self.fan.last.darts.index(self._hump.approach[-1]) + 1

    def _next_cut(self) -> tuple[list[int], BerthState]:
        wagons, place_of, stock = (
            self._mover.wagons()[::-1],
            self.allocation.place_of,
            self._works.world.stock,
        )
        place, no_hump = place_of[wagons[0]], stock[wagons[0]].no_hump
        alike = takewhile(lambda wagon: place_of[wagon] is place and stock[wagon].no_hump == no_hump, wagons)
        return divide(list(alike), stock, self._lanes[place.berth.lane or 0])[0], place

    def _can_roll(self) -> bool:
        cut, place = self._next_cut()
        has_room = self.fan.room_m(place) > self._works.places.length_m(cut) + 1
        return has_room and not self._works.world.stock[cut[0]].no_hump

    def _roll(self, name: str, step: int) -> Task[None]:
        works, mover, place_of = self._works, self._mover, self.allocation.place_of
        wagons = list(takewhile(lambda wagon: not works.world.stock[wagon].no_hump, mover.wagons()[::-1]))
        if works.by_norms:
            cuts = yield from roll(self.fan, name, wagons, place_of, self._first_cut)
            self._cuts += cuts
        else:
            cuts = yield from Session(mover, name, wagons, place_of, self._first_cut).work(self._cuts)
        mover.end(keep_locks=True)
        works.ledger.close(step)
        if works.journal.stuck:
            yield works.clock.env.event()
        self._first_cut += len(cuts)
        parted_s = {wagon: cut.history[1][0] for cut in cuts for wagon in cut.vehicles if cut.history[1:]}
        self.last_left_s = max([self.last_left_s, *parted_s.values()])
        by_lane = {place.berth.lane: place for place in self._bowl.places}
        for cut in cuts:
            reached = place_of[cut.vehicles[0]] if cut.reached == cut.track else by_lane[cut.reached]
            reached.vehicles.update(cut.vehicles)
        for place in self.claimed:
            works.places.note(place)
        self._bowl.count(parted_s)
        moved = yield from self._clear_switches()
        if mover.wagons() and (moved or any(cut.reached != cut.track for cut in cuts)):
            yield from self._allocate_again()

    def _clear_switches(self) -> Task[bool]:
        """Push in the cuts that stopped short of their tracks. Return whether any went to another track."""
        diverted = False
        while stalled := [place for place in self.claimed if self.fan.room_m(place) < 0]:
            tails_m = {place: self.fan.room_m(place) + self._lane_of(place).clear_m for place in stalled}
            first, *further = sorted(stalled, key=tails_m.__getitem__)
            front_m = self.fan.course(first).groups(first.vehicles)[0].far_m - self.fan.origin_m
            place = first
            for other in further:  # it cannot pass a cut that stands foul of its way, and must follow that
                clearance_m = self._works.world.station.spec.fouling_clearance_m
                divide_m, foul_m = self._lanes.parting_m(place.berth.lane, other.berth.lane, clearance_m)
                if tails_m[other] < max(foul_m, divide_m + SECTION_M) + 2:
                    place = other
                    if front_m > divide_m:
                        text = Message(
                            "Cuts for tracks {} and {} stand foul of each other.", first.name, other.name
                        )
                        self._works.journal.add(EventKind.STUCK, text)
                        yield self._works.clock.env.event()
            others = [each for each in stalled if each is not place]
            before = set(place.vehicles)
            name = Message("Push clear into track {}", place.name)
            yield from self.fan.push_in(self._operation, name, place, self._wanted_m(place), 0, others)
            self._tell(
                Message("Wagons that had stopped among the switches are pushed into track {}.", place.name),
                place,
            )
            if astray := sorted(place.vehicles - before):
                text = Message(
                    "To clear the switches, {} had to go to track {}.",
                    self._works.numbers(astray),
                    place.name,
                )
                self._works.journal.add(EventKind.MISROUTED, text, vehicle=astray[0])
                diverted = True
            if self.fan.room_m(place) < 0:
                self._works.journal.add(
                    EventKind.STUCK, Message("Track {} is too full to clear its switch.", place.name)
                )
                yield self._works.clock.env.event()
        return diverted

    def _allocate_again(self) -> Task[None]:
        """Find tracks anew for the rest of the train, since misrouted wagons have taken their room."""
        bowl, wagons = self._bowl, self._mover.wagons()[::-1]
        bowl.give_back(self.claimed)

        def take() -> object:
            if isinstance(found := bowl.allocate(wagons, bowl.below_hump()), Allocation):
                self.claim(found)
            return found

        yield from self._works.jobs.get(self._operation, take)
        yield from self._mover.lock_also(self._operation, self.onward().sections)

    def _make_way(self, take_down: bool) -> Task[None]:
        cut, place = self._next_cut()
        if take_down or self._works.world.stock[cut[0]].no_hump:
            what = self._works.numbers(cut)
            room_m = self._wanted_m(place, besides=cut)
            yield from self.fan.push_in(
                self._operation,
                Message("Take {} down to track {}", what, place.name),
                place,
                room_m,
                len(cut),
            )
            self.last_left_s = self._works.world.time_s
            self._tell(Message("The engine has taken {} down to track {}.", what, place.name), place)
            self._bowl.count()
        else:
            room_m = max(self._wanted_m(place), self._works.places.length_m(cut) + _SPARE_M)
            yield from self.fan.push_in(
                self._operation, Message("Make room on track {}", place.name), place, room_m
            )
            self._tell(Message("The train has pushed the wagons on track {} further in.", place.name), place)

    def _wanted_m(self, place: BerthState, besides: Sequence[int] = ()) -> float:
        if not (wagons := self._mover.wagons()):
            return math.inf
        coming = [
            wagon for wagon in wagons if self.allocation.place_of[wagon] is place and wagon not in besides
        ]
        return min(self._works.places.length_m(coming), _PUSHED_FOR_M) + _SPARE_M

    def _needs_trimming(self, place: BerthState) -> bool:
        if place in self.allocation.full or not place.vehicles:
            return False
        room_m = self.fan.room_m(place)
        closed_up_m = self._lane_of(place).useful_m - self._works.places.length_m(place.vehicles)
        return room_m < _ROOM_WANTED_M and closed_up_m - room_m > _WORTH_TRIMMING_M + room_m / 3

    def _lane_of(self, place: BerthState) -> HumpRoute:
        return self._lanes[place.berth.lane or 0]

    def _tell(self, text: str, place: BerthState) -> None:
        train = self._works.ledger[self._operation].train
        self._works.journal.add(EventKind.SHUNTED, text, vehicle=place.in_order(0)[0], train=train)
