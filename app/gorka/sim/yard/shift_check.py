"""Refuses, before the run, a scenario that asks what the station's layout cannot give."""

import math
from collections.abc import Sequence
from dataclasses import replace

from gorka.model.messages import Message, joined
from gorka.model.scenario import Action, Category, Duty, Fault, Formation, Scenario
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.spec import Role, SpecError, Where
from gorka.model.track.station import Station
from gorka.sim.cargo.check import check_cargo_work
from gorka.sim.movement.layout import Berth
from gorka.sim.yard.eligibility import TRAIN_ROLES, TrackEligibility, traction_m

_ENDLESS = 10_000  # wagons
_ADD_ENGINE = Message("Add an engine whose duty is make_up or any")
_passed: list[Station | Scenario] = []  # the last pair, so that the reader's check serves the run after it


def check_shift(station: Station, scenario: Scenario) -> TrackEligibility:
    """Raise `SpecError` with a path into the scenario. Unknown names are the reader's to find."""
    if _passed == [station, scenario]:
        return TrackEligibility(station, scenario)
    if scenario.hump and station.hump_index(scenario.hump) is None:
        names = joined(", ", (hump.name for hump in station.humps)) or Message("none")
        problem = Message("the station has no hump '{}'", scenario.hump)
        raise SpecError(("hump",), problem, Message("It has: {}", names))
    eligibility = TrackEligibility(station, scenario)
    for check in (_check_engines, _check_formation, _check_standing, _check_trains, _check_named_tracks):
        check(eligibility)
    check_cargo_work(station, scenario)
    _passed[:] = station, scenario
    return eligibility


def with_wagons_held(station: Station, scenario: Scenario) -> Scenario:
    """Hold in the bowl the wagons whose destination has no formation, or whose formation has no way out."""
    eligibility = TrackEligibility(station, scenario)
    bowl = eligibility.layout.with_role(Role.BOWL)

    def held(each: Formation) -> Formation:
        return Formation(each.name, each.destinations, _ENDLESS, math.inf)

    formation = [
        f if any(eligibility.train_m(berth, f) for berth in bowl) else held(f) for f in scenario.formation
    ]
    groups = scenario.sorted_here({berth.name for berth in bowl})
    wanted = {wagon.destination for _, _, group in groups for wagon in group}
    if unknown := tuple(sorted(wanted.difference(*(each.destinations for each in formation)))):
        formation.append(Formation(Message("No formation"), unknown, _ENDLESS, math.inf))
    gone = {each.name for each in formation if not (each.line or each.front)}
    formation = [held(each) if each.onward in gone else each for each in formation]
    departures = tuple(path for path in scenario.departures if path.formation not in gone)
    return replace(scenario, formation=tuple(formation), departures=departures)


def _berth(eligibility: TrackEligibility, name: str, where: Where) -> Berth:
    if berth := eligibility.layout.berth(name):
        return berth
    berths = [berth for berth in eligibility.layout.berths if not berth.roles & {Role.ENGINE, Role.DEPOT}]
    remedy = Message("Choose one such as {}", joined(", ", (berth.name for berth in berths[:12])))
    raise SpecError(where, Message("track '{}' is not one that vehicles can be left on", name), remedy)


def _check_engines(eligibility: TrackEligibility) -> None:
    taken: set[str] = set()
    for index, engine in enumerate(eligibility.scenario.engines):
        where = ("engines", index, "track")
        berth = _berth(eligibility, engine.track, where)
        free = [each.name for each in eligibility.layout.with_role(Role.ENGINE) if each.name not in taken]
        remedy = Message("Give the station another track with the role 'engine'")
        if free:
            remedy = Message("Choose from {}", joined(", ", free))
        if berth.name not in free or berth.roles != {Role.ENGINE}:
            problem = Message("track '{}' is not a free track for engines alone", berth.name)
            raise SpecError(where, problem, remedy)
        if traction_m(engine.traction) + 6 > berth.useful_m:
            problem = Message("engine {} is too long for track '{}'", engine.name, berth.name)
            raise SpecError(where, problem, remedy)
        taken.add(berth.name)


def _check_formation(eligibility: TrackEligibility) -> None:
    scenario, bowl = eligibility.scenario, eligibility.layout.with_role(Role.BOWL)
    outbound = {formation.name for formation in scenario.formation if formation.line}
    for index, formation in enumerate(scenario.formation):
        where = ("formation", index)
        if formation.front:
            _berth(eligibility, formation.front, (*where, "front"))
            if formation.onward not in outbound:
                problem = Message("nothing takes the wagons of {} on from their front", formation.name)
                raise SpecError(where, problem, Message("Name as 'onward' a formation that leaves by a line"))
        if not any(eligibility.train_m(berth, formation) for berth in bowl):
            goal = Message(
                "line {}" if formation.line else "front {}, and back", formation.line or formation.front
            )
            remedy = Message("Choose another") if eligibility.homes(Duty.MAKE_UP) else _ADD_ENGINE
            problem = Message("no engine can take wagons from the bowl to {}", goal)
            raise SpecError((*where, "line" if formation.line else "front"), problem, remedy)


def _check_standing(eligibility: TrackEligibility) -> None:
    scenario, ways, taken = eligibility.scenario, eligibility.ways, set()
    for index, group in enumerate(scenario.standing):
        where = ("standing", index, "track")
        berth = _berth(eligibility, group.track, where)
        length_m = sum(wagon.length_m for wagon in group.wagons)
        if berth.name in taken or berth.roles & {Role.ENGINE, Role.DEPOT} or not group.wagons:
            problem = Message(
                "track '{}' is listed twice, with no wagons, or is kept for locomotives", berth.name
            )
            raise SpecError(where, problem, Message("List each track's wagons once, on a track for wagons"))
        taken.add(berth.name)
        if length_m > (most_m := ways.capacity_m(berth)):
            problem = Message(
                "track '{}' takes {:.0f} m of wagons, and not {:.0f} m", berth.name, most_m, length_m
            )
            raise SpecError(where, problem, Message("Stand some on another track"))
        if berth.bowl_index is not None:
            bound_for = {wagon.destination for wagon in group.wagons}
            formations = [each for each in scenario.formation if bound_for.intersection(each.destinations)]
            if group.train or not all(eligibility.train_m(berth, formation) for formation in formations):
                problem = Message("the wagons on bowl track '{}' cannot leave from there", berth.name)
                raise SpecError(where, problem, Message("Stand them on another track"))
        elif group.train and not (group.progress and group.progress.category is not Category.BREAK_UP):
            by_kicks = any(each.action is Action.KICK for each in scenario.processes[Category.BREAK_UP])
            if not eligibility.can_break_up(berth, length_m, by_kicks):
                problem = Message("no engine can break up train {} from track '{}'", group.train, berth.name)
                raise SpecError(where, problem, Message("Stand it on a receiving track"))
            _check_bowl_holds(eligibility, group.train, group.wagons, where)


def _check_trains(eligibility: TrackEligibility) -> None:
    for index, train in enumerate(eligibility.scenario.trains):
        where = ("trains", index)
        if not train.wagons:
            problem = Message("train {} has no wagons", train.number)
            raise SpecError(where, problem, Message("List its wagons"))
        if train.track:
            if reason := eligibility.misfit(train, _berth(eligibility, train.track, (*where, "track"))):
                remedy = Message("Choose another track, or leave the choice to the station")
                raise SpecError((*where, "track"), reason, remedy)
        elif not eligibility.tracks_for(train):
            if not (berths := eligibility.usual_tracks(train)):
                problem = Message("the station has no track for train {}", train.number)
                raise SpecError(where, problem, Message("Give a track its role"))
            reason = eligibility.misfit(train, max(berths, key=lambda berth: berth.useful_m))
            remedy = Message("Shorten it, or change its line")
            if train.line == train.to_line:
                remedy = Message(
                    "Shorten it, or let it change its locomotive, without which it cannot turn back"
                )
            raise SpecError(where, Message("train {} fits no track: {}", train.number, reason), remedy)
        if train.changes and not (
            eligibility.homes(Duty.MAKE_UP) and eligibility.layout.with_role(Role.BOWL)
        ):
            problem = Message(
                "train {} drops or takes wagons, and nothing can shunt them to or from a bowl", train.number
            )
            raise SpecError(where, problem, _ADD_ENGINE)
        if train.category is Category.BREAK_UP:
            _check_bowl_holds(eligibility, train.number, train.wagons, where)


def _check_bowl_holds(
    eligibility: TrackEligibility, number: str, wagons: Sequence[Vehicle], where: Where
) -> None:
    free = eligibility.layout.with_role(Role.BOWL)
    for formation in eligibility.scenario.formation:
        count, length_m, mass_kg, most_m = 0, 0.0, 0.0, 0.0
        for wagon in (wagon for wagon in wagons if wagon.destination in formation.destinations):
            count, length_m, mass_kg = count + 1, length_m + wagon.length_m, mass_kg + wagon.mass_kg
            if count > formation.wagons or length_m > most_m or mass_kg > formation.mass_kg:
                lengths_m = {berth: eligibility.train_m(berth, formation) for berth in free}
                most_m = max(lengths_m.values(), default=0.0)
                if most_m < wagon.length_m:
                    problem = Message("even an empty bowl has too few tracks for train {}", number)
                    remedy = Message("Join some lines of the formation plan, or raise their norms")
                    raise SpecError(where, problem, remedy)
                free.remove(max(lengths_m, key=lengths_m.__getitem__))
                count, length_m, mass_kg = 1, wagon.length_m, wagon.mass_kg


def _check_named_tracks(eligibility: TrackEligibility) -> None:
    scenario = eligibility.scenario
    inbound = {train.number: train for train in scenario.trains}
    for index, fact in enumerate(scenario.record):
        if fact.track and fact.train in inbound:
            where = ("record", index, "track")
            if reason := eligibility.misfit(inbound[fact.train], _berth(eligibility, fact.track, where)):
                raise SpecError(where, reason, Message("Correct the record, or leave the track out"))
    for index, path in enumerate(scenario.departures):
        where = ("departures", index, "track")
        if path.track and not _berth(eligibility, path.track, where).roles & set(TRAIN_ROLES):
            problem = Message("no train leaves from track '{}'", path.track)
            raise SpecError(where, problem, Message("Choose a departure track"))
    homes = {engine.track for engine in scenario.engines}
    for index, disturbance in enumerate(scenario.disturbances):
        if disturbance.fault is Fault.CLOSED_TRACK and disturbance.subject in homes:
            problem = Message("track '{}' is where a shunter stands between its jobs", disturbance.subject)
            raise SpecError(
                ("disturbances", index, "subject"), problem, Message("Let the engine fail instead")
            )
