"""Which tracks suit a scenario's trains and formations, given its engines and nothing out of order."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import replace
from functools import cache, lru_cache

from gorka.model.messages import Message
from gorka.model.scenario import Action, Category, Duty, Formation, Inbound, Scenario, TrainTraction
from gorka.model.stock.catalogue import locomotive
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.sim.movement.layout import Berth, Layout
from gorka.sim.movement.ways import Lead, Ways
from gorka.sim.yard.access import receiving_ends, set_out_m, through_ends, transfers_m

_ROLES = {
    Category.BREAK_UP: Role.RECEIVING,
    Category.TRANSIT: Role.TRANSIT,
    Category.PASSENGER: Role.PASSENGER,
}
TRAIN_ROLES = (Role.RECEIVING, Role.TRANSIT, Role.DEPARTURE, Role.PASSENGER)

_layout = lru_cache(2)(Layout)  # a scenario is checked when it is read, and again when it is run
_ways = lru_cache(4)(Ways)  # they remember what they have found, for the next run of a study


@cache
def traction_m(traction: TrainTraction) -> float:
    return traction.units * locomotive(traction.model, "").length_m


class TrackEligibility:
    def __init__(self, station: Station, scenario: Scenario) -> None:
        self.scenario, self.lines = scenario, {line.name: line for line in station.lines}
        self._lay(_layout(station, station.hump_index(scenario.hump)))

    def with_twins(self, names: Sequence[str]) -> "TrackEligibility":
        """Return the same with a second berth, named with a prime, in the very place of some.

        Only norm-timed moves can use it, to tell what one more track or engine would gain.
        """
        twinned, layout = copy(self), copy(self.layout)
        twins = [replace(berth, name=f"{berth.name}′") for berth in layout.berths if berth.name in names]
        layout.berths = layout.berths + twins
        twinned._lay(layout)
        return twinned

    def _lay(self, layout: Layout) -> None:
        scenario = self.scenario
        tractions = [scenario.locomotive, *(each.traction for each in (*scenario.trains, *scenario.engines))]  # type: ignore[attr-defined]
        self.layout, self.ways = layout, _ways(layout, max(map(traction_m, tractions)))
        self.leads, homes = cache(self.ways.leads), tuple(self.homes(Duty.MAKE_UP))
        self.targets_m = _targets(self.ways, homes)
        """Where a bowl track's wagons for a line or a front can be taken, and the greatest length of each."""

    def homes(self, duty: Duty = Duty.ANY) -> list[Berth]:
        engines = [
            each for each in self.scenario.engines if duty is Duty.ANY or each.duty in (duty, Duty.ANY)
        ]
        return [home for engine in engines if (home := self.layout.berth(engine.track))]

    def tracks_for(self, train: Inbound) -> list[Berth]:
        """Return the tracks that a train can use, those that serve fewest other purposes first."""
        with self.ways.planner.undisturbed():
            found = [berth for berth in self.usual_tracks(train) if self.ends_for(train, berth)]
        own = [berth for berth in found if _ROLES[train.category] in berth.roles]
        return sorted(own or found, key=lambda berth: len(berth.roles))

    def usual_tracks(self, train: Inbound) -> list[Berth]:
        roles = {Role.RECEIVING} if train.category is Category.BREAK_UP else set(TRAIN_ROLES)
        return [berth for berth in self.layout.berths if berth.roles & roles]

    def misfit(self, train: Inbound, berth: Berth) -> Message | None:
        """Return why a train cannot be worked on a berth, if it cannot."""
        length_m, most_m = sum(wagon.length_m for wagon in train.wagons), self._most_m(train, berth)
        with self.ways.planner.undisturbed():
            if berth.roles & set(TRAIN_ROLES) and self.ends_for(train, berth):
                return None
            if length_m > most_m:
                return Message(
                    "the wagons of train {} are {:.0f} m long, and track {} takes {:.0f} m beside the"
                    " locomotives",
                    *(train.number, length_m, berth.name, most_m),
                )
            if not any(self.ways.arrival(self.lines[train.line], berth, end) for end in berth.ends):
                return Message("train {} cannot reach track {} from {}", train.number, berth.name, train.line)
        if not berth.roles & set(TRAIN_ROLES):
            return Message("track {} is not one that trains are received on", berth.name)
        if train.category is Category.BREAK_UP:
            return Message(
                "no engine has a way and a long enough lead to break it up from track {}", berth.name
            )
        return Message("train {} cannot go on from track {} to {}", train.number, berth.name, train.to_line)

    def _actions(self, train: Inbound) -> set[Action]:
        return {operation.action for operation in self.scenario.process_of(train)}

    def _most_m(self, train: Inbound, berth: Berth) -> float:
        changes = Action.RELEASE_LOCOMOTIVE in self._actions(train)
        return self.ways.capacity_m(berth) if changes else berth.useful_m - self.ways.room_m

    def ends_for(self, train: Inbound, berth: Berth) -> list[int]:
        """Return the ends by which a train can enter a berth, if the rest of its work can be done there."""
        ways, line, actions = self.ways, self.lines[train.line], self._actions(train)
        length_m = sum([wagon.length_m for wagon in train.wagons])
        if length_m > self._most_m(train, berth):
            return []
        if Action.RELEASE_LOCOMOTIVE not in actions:
            return through_ends(ways, line, berth, self.lines[train.to_line])
        if not (ends := receiving_ends(ways, line, berth)):
            return []
        if Action.DEPART in actions:
            return ends if ways.leaving_end(berth, self.lines[train.to_line]) is not None else []
        return ends if self.can_break_up(berth, length_m, Action.KICK in actions) else []

    def can_break_up(self, berth: Berth, length_m: float, by_kicks: bool) -> bool:
        if by_kicks:
            return any(self.kicking(berth, home) for home in self.homes())
        return any(self.ways.to_crest(berth, length_m, home) for home in self.homes(Duty.HUMP))

    def kicking(self, berth: Berth, home: Berth) -> tuple[Lead, int] | None:
        """Return a lead that an engine can draw a berth's wagons onto, and the end that they leave by."""
        ways = self.ways
        with ways.planner.undisturbed():
            leads = self.leads()
        for lead in leads:
            is_usable = ways.kickable_m(lead) > 50 and len(lead.routes) == len(leads[0].routes)
            goals = [(lead.dart, False)]
            for end in berth.ends if is_usable else ():
                if ways.light(berth, end, home) and ways.off(berth, end, False, 50 + ways.engine_m, goals):
                    return lead, end
        return None

    def train_m(self, bowl: Berth, formation: Formation) -> float:
        """Return the longest train of a formation that can be made up on a bowl track."""
        if not (formation.line or formation.front):
            return self.ways.capacity_m(bowl)
        return min(self.targets_m(bowl, formation.line, formation.front).values(), default=0.0)


@lru_cache(4)
def _targets(ways: Ways, homes: tuple[Berth, ...]) -> Callable[[Berth, str, str], dict[Berth, float]]:
    lines = {line.name: line for line in ways.layout.station.lines}

    @cache
    def targets_m(bowl: Berth, line: str, front: str) -> dict[Berth, float]:
        with ways.planner.undisturbed():
            for home in homes:
                if line:
                    found = transfers_m(ways, bowl, lines[line], home)
                else:
                    berth = ways.layout.berth(front)
                    found = {berth: most} if berth and (most := set_out_m(ways, bowl, berth, home)) else {}
                if found:
                    return found
        return {}

    return targets_m
