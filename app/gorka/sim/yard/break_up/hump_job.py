"""An engine at the crest: it humps, takes down what may not roll, clears the switches, and trims."""

import math
from collections.abc import Sequence
from itertools import takewhile

from gorka.model.messages import Message
from gorka.recording.recording import Cut, EventKind
from gorka.sim.desk import SECTION_M
from gorka.sim.hump.cut_list import divide
from gorka.sim.movement.mover import Mover, Onward
from gorka.sim.movement.places import BerthState
from gorka.sim.queues import Task
from gorka.sim.yard.bowl import Allocation, Bowl
from gorka.sim.yard.break_up.bowl_runs import BowlRuns
from gorka.sim.yard.break_up.by_norms import roll
from gorka.sim.yard.break_up.rolling import Rolling

REST_M = 25.0  # before the crest
_HANDED_OVER_M = 60.0  # before the crest, to the automatic control
_KEPT_BEHIND_M = 200.0  # of the route behind a train, which may have to draw back
_SPARE_M = 25.0
_PUSHED_FOR_M = 200.0  # the most room that is made with a train attached
_WORTH_TRIMMING_M, _ROOM_WANTED_M = 30.0, 350.0


class HumpJob:
    def __init__(self, mover: Mover, bowl: Bowl, operation: int, cuts: list[Cut]) -> None:
        self._mover, self._state, self._bowl = mover, mover.state, bowl
        self._operation, self._cuts, self._first_cut = operation, cuts, 1
        self._routes, self._hump = mover.state.layout.descent, mover.state.layout.descent.hump
        self._route_to = mover.state.layout.route_to
        self.claimed: list[BerthState] = []
        self.allocation = Allocation()
        self.last_left_s = 0.0  # when the last wagon left the train
        self.runs: BowlRuns

    def claim(self, allocation: Allocation) -> None:
        self.allocation, self.claimed = allocation, self._bowl.take(allocation, self._mover.name)
        for place in self.claimed:
            route = self._route_to(place.berth)
            self._state.desk.lay_skates(route.path, route.skate_m, route.stop_m)

    def onward(self) -> Onward:
        """Return what is locked with the way to the crest: the descent, and the tracks that cuts go to."""
        sections, along = set[int](), self._state.interlocking.sections.from_start
        sent_to = {place.berth.bowl_index for place in self.claimed}
        for index, (route, track) in enumerate(zip(self._routes.all, self._hump.bowl_tracks, strict=True)):
            before_track_m = route.head_m - 0.01  # or rounding would take in the track itself
            sections.update(along(track.route, route.skate_m if index in sent_to else before_track_m))
        return Onward(sections=sections, lag_m=_KEPT_BEHIND_M)

    def reach_crest(self) -> None:
        """Note the way that the consist is coming up by. Call it on the last half-run to the crest."""
        mover, tracks = self._mover, self._hump.bowl_tracks
        routes = {place: tracks[place.berth.bowl_index or 0].route for place in self._bowl.places}
        rest_m = min(REST_M, mover.course.end_m - mover.head_m)
        self.runs = BowlRuns(mover, mover.course.darts, routes, 0, rest_m)

    def hump(self, name: str, step: int) -> Task[None]:
        """Break up the consist, which is on its last half-run to the crest in a step that is still open."""
        mover, ledger = self._mover, self._state.ledger
        self.reach_crest()
        if self._can_roll():
            if mover.head_m < self.runs.origin_m - _HANDED_OVER_M:
                yield from mover.pass_at(self.runs.origin_m - _HANDED_OVER_M, self._hump.speed_ms)
            yield from self._roll(name, step)
        else:
            yield from mover.stand_at(self.runs.rest_m)
            ledger.close(step)
        tried = 0
        while wagons := mover.wagons()[::-1]:
            if self._can_roll():
                yield from self.runs.draw_back(self._operation)
                step = ledger.open(Message("Push on over the crest"), self._operation, vehicles=tuple(wagons))
                darts = self.runs.last.darts
                up = darts[: darts.index(self._hump.approach[-1]) + 1]
                yield from mover.start_along(step, up, self.runs.origin_m, math.inf, self.onward())
                yield from self._roll(name, step)
            # What the control will not let roll is taken down by the engine, so the work always ends.
            tried = tried + 1 if len(mover.wagons()) == len(wagons) else 0
            if tried:
                yield from self._make_way(take_down=tried > 1)
        for place in self.claimed:
            if self._needs_trimming(place):
                yield from self.trim(place)

    def trim(self, place: BerthState) -> Task[None]:
        before_m = self.runs.room_m(place)
        yield from self.runs.push_in(self._operation, Message("Trim track {}", place.name), place, math.inf)
        gained_m = self.runs.room_m(place) - before_m
        self._report(Message("Track {} is trimmed, which frees {:.0f} m.", place.name, gained_m), place)

    def _next_cut(self) -> tuple[list[int], BerthState]:
        wagons, place_of = self._mover.wagons()[::-1], self.allocation.place_of
        stock = self._state.world.stock
        place, no_hump = place_of[wagons[0]], stock[wagons[0]].no_hump
        alike = takewhile(lambda wagon: place_of[wagon] is place and stock[wagon].no_hump == no_hump, wagons)
        return divide(list(alike), stock, self._route_to(place.berth))[0], place

    def _can_roll(self) -> bool:
        cut, place = self._next_cut()
        has_room = self.runs.room_m(place) > self._state.places.length_m(cut) + 1
        return has_room and not self._state.world.stock[cut[0]].no_hump

    def _roll(self, name: str, step: int) -> Task[None]:
        state, mover, place_of = self._state, self._mover, self.allocation.place_of
        wagons = list(takewhile(lambda wagon: not state.world.stock[wagon].no_hump, mover.wagons()[::-1]))
        if state.by_norms:
            cuts = yield from roll(self.runs, name, wagons, place_of, self._first_cut)
            self._cuts += cuts
        else:
            cuts = yield from Rolling(mover, name, wagons, place_of, self._first_cut).work(self._cuts)
        mover.end(keep_locks=True)
        state.ledger.close(step)
        if state.journal.stuck:
            yield state.clock.env.event()
        self._first_cut += len(cuts)
        parted_s = {wagon: cut.history[1][0] for cut in cuts for wagon in cut.vehicles if cut.history[1:]}
        self.last_left_s = max([self.last_left_s, *parted_s.values()])
        by_index = {place.berth.bowl_index: place for place in self._bowl.places}
        for cut in cuts:
            reached = place_of[cut.vehicles[0]] if cut.reached == cut.track else by_index[cut.reached]
            reached.vehicles.update(cut.vehicles)
        for place in self.claimed:
            state.places.note(place)
        self._bowl.count(parted_s)
        moved = yield from self._clear_switches()
        if mover.wagons() and (moved or any(cut.reached != cut.track for cut in cuts)):
            yield from self._allocate_again()

    def _clear_switches(self) -> Task[bool]:
        """Push in the cuts that stopped short of their tracks. Return whether any went to another track."""
        state, diverted = self._state, False
        while stalled := [place for place in self.claimed if self.runs.room_m(place) < 0]:
            tails_m = {
                place: self.runs.room_m(place) + self._route_to(place.berth).clear_m for place in stalled
            }
            first, *further = sorted(stalled, key=tails_m.__getitem__)
            front_m = self.runs.course(first).groups(first.vehicles)[0].far_m - self.runs.origin_m
            place = first
            for other in further:  # it cannot pass a cut that stands foul of its way, and must follow that
                tracks = place.berth.bowl_index, other.berth.bowl_index
                divide_m, foul_m = self._routes.parting_m(
                    *tracks, state.world.station.spec.fouling_clearance_m
                )
                if tails_m[other] < max(foul_m, divide_m + SECTION_M) + 2:
                    place = other
                    if front_m > divide_m:
                        text = Message(
                            "Cuts for tracks {} and {} stand foul of each other.", first.name, other.name
                        )
                        yield state.get_stuck(text)
            others = [each for each in stalled if each is not place]
            before = set(place.vehicles)
            name = Message("Push clear into track {}", place.name)
            yield from self.runs.push_in(self._operation, name, place, self._wanted_m(place), 0, others)
            text = Message("Wagons that had stopped among the switches are pushed into track {}.", place.name)
            self._report(text, place)
            if astray := sorted(place.vehicles - before):
                text = Message(
                    "To clear the switches, {} had to go to track {}.", state.named(astray), place.name
                )
                state.journal.add(EventKind.MISROUTED, text, vehicle=astray[0])
                diverted = True
            if self.runs.room_m(place) < 0:
                yield state.get_stuck(Message("Track {} is too full to clear its switch.", place.name))
        return diverted

    def _allocate_again(self) -> Task[None]:
        """Find tracks anew for the rest of the train, since misrouted wagons have taken their room."""
        bowl, wagons = self._bowl, self._mover.wagons()[::-1]
        bowl.give_back(self.claimed)

        def take() -> object:
            if isinstance(found := bowl.allocate(wagons, bowl.below_hump()), Allocation):
                self.claim(found)
            return found

        yield from self._state.jobs.get(self._operation, take)
        yield from self._mover.lock_also(self._operation, self.onward().sections)

    def _make_way(self, take_down: bool) -> Task[None]:
        cut, place = self._next_cut()
        if take_down or self._state.world.stock[cut[0]].no_hump:
            what = self._state.named(cut)
            name, room_m = Message("Take {} down to track {}", what, place.name), self._wanted_m(place, cut)
            yield from self.runs.push_in(self._operation, name, place, room_m, len(cut))
            self.last_left_s = self._state.world.time_s
            self._report(Message("The engine has taken {} down to track {}.", what, place.name), place)
            self._bowl.count()
        else:
            room_m = max(self._wanted_m(place), self._state.places.length_m(cut) + _SPARE_M)
            name = Message("Make room on track {}", place.name)
            yield from self.runs.push_in(self._operation, name, place, room_m)
            text = Message("The train has pushed the wagons on track {} further in.", place.name)
            self._report(text, place)

    def _wanted_m(self, place: BerthState, besides: Sequence[int] = ()) -> float:
        if not (wagons := self._mover.wagons()):
            return math.inf
        place_of = self.allocation.place_of
        coming = [wagon for wagon in wagons if place_of[wagon] is place and wagon not in besides]
        return min(self._state.places.length_m(coming), _PUSHED_FOR_M) + _SPARE_M

    def _needs_trimming(self, place: BerthState) -> bool:
        if place in self.allocation.full or not place.vehicles:
            return False
        room_m = self.runs.room_m(place)
        closed_up_m = self._route_to(place.berth).useful_m - self._state.places.length_m(place.vehicles)
        return room_m < _ROOM_WANTED_M and closed_up_m - room_m > _WORTH_TRIMMING_M + room_m / 3

    def _report(self, text: Message, place: BerthState) -> None:
        self._state.report(EventKind.SHUNTED, text, place.in_order(0)[0], self._operation)
