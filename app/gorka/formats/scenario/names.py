"""The names that a scenario and its orders may use."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from difflib import get_close_matches
from functools import cache

from gorka.formats.files.spelling import commonest
from gorka.model.messages import Message
from gorka.model.scenario import Category, Scenario
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.spec import Role, SpecError, Where
from gorka.model.track.station import Station

_MOST_LISTED = 40
_RENAME = Message("Rename one of them")


class Known:
    """The names of one kind of thing."""

    def __init__(self, what: str, names: Iterable[str]) -> None:
        self._what, self.names = what, dict.fromkeys(names)

    def need(self, name: str, *where: str | int) -> None:
        if name not in self.names:
            raise SpecError(where, Message("there is no {} '{}'", self._what, name[:60]), self._remedy(name))

    def allow(self, name: str, *where: str | int) -> None:
        if name:
            self.need(name, *where)

    def _remedy(self, name: str) -> Message:
        if not self.names:
            return Message("Add one, or leave this out")
        if len(self.names) <= _MOST_LISTED:
            return Message("Choose from: {}", ", ".join(self.names))
        if like := get_close_matches(name[:60], self.names, 3):
            return Message("The nearest are: {}", ", ".join(like))
        return Message("Name one that there is, such as {}", ", ".join(list(self.names)[:5]))


class ScenarioNames:
    def __init__(self, station: Station, scenario: Scenario) -> None:
        def with_role(role: Role) -> list[str]:
            return [track.name for track in station.tracks if role in track.roles]

        inbound = [train.number for train in scenario.trains]
        ready = [group.train for group in scenario.standing if group.train]
        broken_up = [train.number for train in scenario.trains if train.category is Category.BREAK_UP]
        self.track = Known(Message("track"), (track.name for track in station.tracks))
        edges = (edge.track for edge in station.graph.edges)
        self.any_track = Known(Message("track"), [*self.track.names, *edges])
        self.bowl = Known(Message("bowl track"), with_role(Role.BOWL))
        self.front = Known(
            Message("loading front"), [*(front.name for front in station.fronts), *with_role(Role.FRONT)]
        )
        self.line = Known(Message("line", sense="of railway"), (line.name for line in station.lines))
        self.hump = Known(Message("hump"), (hump.name for hump in station.humps))
        self.switch = Known(
            Message("switch"), (node.name for node in station.graph.nodes if node.kind.is_switch)
        )
        self.retarder = Known(Message("retarder"), (retarder.name for retarder in station.retarders))
        self.engine = Known(Message("engine"), (engine.name for engine in scenario.engines))
        outward = (each.name for each in scenario.formation if each.line)
        self.outward = Known(Message("formation with a line named"), outward)
        self.process = Known(Message("process"), scenario.processes)
        self.inbound = Known(Message("arriving train"), inbound)
        self.broken_up = Known(Message("train to break up numbered"), [*ready, *broken_up])
        self.train = Known(
            Message("train"), [*ready, *inbound, *(path.number for path in scenario.departures)]
        )
        groups = [group.wagons for group in scenario.standing] + [train.wagons for train in scenario.trains]
        self.wagon = Known(Message("wagon"), (wagon.number for wagons in groups for wagon in wagons))


def respelt(scenario: Scenario, station: Station) -> Scenario:
    """In the tables, a name that differs from a known one only in case or alphabet is that one."""

    def speller(known: Iterable[str]) -> Callable[[str], str]:
        names = list(known)
        return cache(lambda name: commonest([name], names)[name])

    line, track = speller(each.name for each in station.lines), speller(each.name for each in station.tracks)
    formation = speller(each.name for each in scenario.formation)
    goal = speller(name for each in scenario.formation for name in each.destinations)

    def sent(wagons: tuple[Vehicle, ...]) -> tuple[Vehicle, ...]:
        return tuple(
            w if (to := goal(w.destination)) == w.destination else replace(w, destination=to) for w in wagons
        )

    return replace(
        scenario,
        trains=tuple(
            replace(
                t, line=line(t.line), to_line=line(t.to_line), track=track(t.track), wagons=sent(t.wagons)
            )
            for t in scenario.trains
        ),
        standing=tuple(replace(g, track=track(g.track), wagons=sent(g.wagons)) for g in scenario.standing),
        departures=tuple(
            replace(p, formation=formation(p.formation), track=track(p.track)) for p in scenario.departures
        ),
        record=tuple(replace(fact, track=track(fact.track)) for fact in scenario.record),
    )


def refuse_repeats(what: str, named: Iterable[tuple[str, Where]], remedy: Message = _RENAME) -> None:
    seen = set()
    for name, where in named:
        if name in seen:
            raise SpecError(where, Message("{} '{}' is listed twice", what, name), remedy)
        seen.add(name)
