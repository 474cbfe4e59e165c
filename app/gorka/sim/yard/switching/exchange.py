"""A transit train drops a group and takes one from the bowl: for its mass, or as a two-group train."""

import math
from dataclasses import replace
from itertools import groupby

from gorka.model.messages import Message
from gorka.model.scenario import Category, Exchange, Formation, Inbound
from gorka.recording.recording import EventKind
from gorka.recording.shift import Choice
from gorka.sim.movement.places import BerthState
from gorka.sim.queues import Task
from gorka.sim.yard.state import YardState
from gorka.sim.yard.switching.exchange_costs import Costing
from gorka.sim.yard.switching.re_sorting import ReSorting
from gorka.sim.yard.train import Train

_WORDS = {Exchange.YARD: Message("by a shunter"), Exchange.HUMP: Message("over the hump")}


class Exchanges:
    def __init__(self, yard: YardState, re_sorting: ReSorting) -> None:
        self._state, self._eligibility, self._bowl = yard.shift, yard.eligibility, yard.bowl
        self._re_sorting, self._costing = re_sorting, Costing(yard)
        self.choices: list[Choice] = []
        self.cores: dict[str, Inbound] = {}  # by the formation that gathers one in the bowl

    def decide(self, train: Train) -> None:
        """Choose the way for a two-group train at the boundary. Over the hump, it is a train to break up."""
        state, inbound = self._state, train.inbound
        if not inbound or not inbound.drop:
            return
        humped = inbound.to_break_up()
        tracks = {Exchange.YARD: train.tracks, Exchange.HUMP: self._eligibility.tracks_for(humped)}
        costs = {way: self._costing.of(way, train, own[0]) for way, own in tracks.items() if own}
        roomy = [way for way in costs if any(state.places[berth].is_free for berth in tracks[way])]
        way, why = inbound.exchange or state.scenario.exchange, Message("as ordered")
        if way not in costs:
            way = min(roomy or costs, key=lambda each: sum(costs[each].values()))
            why = Message("which alone has room" if len(roomy or costs) == 1 else "which costs less")
        self.choices.append(Choice(train.number, state.world.time_s, way, why, costs))
        text = Message("Train {} exchanges its group {}, {}.", train.number, _WORDS[way], why)
        state.journal.add(EventKind.ORDERED, text, train=train.number)
        if way is Exchange.HUMP:
            core = train.wagons[: -inbound.drop]
            formation = Formation(Message("Core of {}", train.number), (), len(core), 1e9, inbound.to_line)
            self._bowl.formations[formation.name], self.cores[formation.name] = formation, inbound
            self._bowl.sent_on |= dict.fromkeys(core, formation)
            train.inbound, train.tracks = humped, tracks[way]
            train.process = state.scenario.process_of(humped)
            train.log.category, train.log.to_line, train.leave_s = Category.BREAK_UP, "", None

    def exchange(self, train: Train, operation: int) -> Task[None]:
        """In the yard: a shunter takes the tail to the bowl, and brings the new group."""
        place, inbound = train.track, train.inbound
        if not inbound:  # it stood here at the start
            return
        kept = len(train.wagons) - inbound.dropped
        for _, adjacent in groupby(train.wagons[kept:][::-1], self._bowl.formation_of):
            yield from self._re_sorting.to_bowl(train, place, list(adjacent), operation, stays=True)
        train.wagons = train.wagons[:kept]
        yield from self._attach(train, inbound, place, self._state.ways.capacity_m(place.berth), operation)
        train.log.leaving = tuple(train.wagons)

    def complete_core(self, train: Train) -> Task[None]:
        """In the bowl: the new group joins the core, before they are made up."""
        state, place, core = self._state, train.track, train.formation
        assert core is not None
        name, most_m = Message("Exchange of groups"), self._bowl.cap_m(place, core)
        with state.operation(
            name, "exchange", place.berth.track, train.wagons, train=train.number
        ) as operation:
            yield from self._attach(train, self.cores[core.name], place, most_m, operation)
        self._bowl.formations[core.name] = train.formation = replace(core, wagons=len(train.wagons))
        self._bowl.sent_on |= dict.fromkeys(train.wagons, train.formation)

    def _attach(
        self, train: Train, inbound: Inbound, place: BerthState, most_m: float, operation: int
    ) -> Task[None]:
        def group() -> tuple[BerthState, list[int]]:
            source, wagons = self._bowl.gathered(inbound.take) or (place, [])
            taken = wagons[: max(len(inbound.wagons) - len(train.wagons), 0)] if inbound.drop else wagons
            spare_m = most_m - self._state.places.length_m(train.wagons)
            spare_kg = (inbound.mass_kg or math.inf) - sum(stock[wagon].mass_kg for wagon in train.wagons)
            for count, wagon in enumerate(taken):
                spare_m, spare_kg = spare_m - stock[wagon].length_m, spare_kg - stock[wagon].mass_kg
                if min(spare_m, spare_kg) < 0:
                    return source, taken[:count]
            return source, taken

        stock = self._state.world.stock
        if not inbound.take:
            return
        if taken := (yield from self._re_sorting.bring(train, place, group, operation)):
            train.wagons = train.wagons + taken
        else:
            text = Message(
                "Train {} takes no wagons for {}: none that fit have gathered.", train.number, inbound.take
            )
            self._state.journal.add(EventKind.NOTE, text, train=train.number)
