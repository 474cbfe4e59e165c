"""Whether a scenario's names and times agree with each other and with its station.

What depends on the layout is the engine's to check. Errors give their path into the `Scenario`.
"""

from functools import partial

from gorka.formats.scenario.names import Known, ScenarioNames, refuse_repeats
from gorka.formats.scenario.processes import backbone
from gorka.formats.times.clock_times import Start
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.scenario import BACKBONES, Action, Category, Fault, Inbound, Scenario, TrainTraction
from gorka.model.stock.catalogue import locomotive
from gorka.model.track.spec import SpecError, Where
from gorka.units import HOUR_S

_OVERTIME_S = 6 * HOUR_S  # in which work begun in the shift may still be timed


def check_names(scenario: Scenario, names: ScenarioNames, any_destination: bool = False) -> None:
    names.hump.allow(scenario.hump, "hump")
    _check_model(scenario.locomotive, ("locomotive", "model"))
    _check_repeats(scenario)
    for index, engine in enumerate(scenario.engines):
        names.track.need(engine.track, "engines", index, "track")
        _check_model(engine.traction, ("engines", index, "model"))
    for index, group in enumerate(scenario.standing):
        names.track.need(group.track, "standing", index, "track")
    _check_formation(scenario, names)
    _check_trains(scenario, names)
    _check_sections(scenario, names)
    if not any_destination:
        _check_destinations(scenario, names)
    _check_departures(scenario, names)
    _check_disturbances(scenario, names)
    _check_record(scenario, names)


def check_time(
    scenario: Scenario, time_s: float | None, *where: str | int, late_s: float = _OVERTIME_S
) -> None:
    """A time just before the start reads as one on the next day, and this is where that shows."""
    if time_s is not None and time_s > scenario.duration_s + late_s:
        begins, ends, given = map(Start(scenario.clock_s).text, (0, scenario.duration_s, time_s))
        problem = Message(
            "{} is {:.1f} h after the start, and the shift is over by then", given, time_s / HOUR_S
        )
        remedy = Message("Give a time from {} to {}, or more 'hours'", begins, ends)
        raise SpecError(where, problem, remedy)


def _check_model(traction: TrainTraction, where: Where) -> None:
    try:
        locomotive(traction.model, "")
    except InputError as error:
        raise SpecError(where, error.problem, error.remedy) from None


def _named(scenario: Scenario, key: str, field: str) -> list[tuple[str, Where]]:
    """Return the names in a field of each item of a list, which holds one or several."""
    found = ((getattr(item, field), (key, index, field)) for index, item in enumerate(getattr(scenario, key)))
    return [
        (name, where) for own, where in found for name in ([own] if isinstance(own, str) else own) if name
    ]


def _check_repeats(scenario: Scenario) -> None:
    named = partial(_named, scenario)
    trains = named("standing", "train") + named("trains", "number") + named("departures", "number")
    wagons: list[tuple[str, Where]] = [
        (wagon.number, (key, index, "wagons", place))
        for key in ("standing", "trains")
        for index, group in enumerate(getattr(scenario, key))
        for place, wagon in enumerate(group.wagons)
    ]
    refuse_repeats(Message("engine"), named("engines", "name"))
    remedy = Message("Give each engine a track of its own")
    refuse_repeats(Message("the engine track"), named("engines", "track"), remedy)
    refuse_repeats(Message("formation"), named("formation", "name"))
    refuse_repeats(Message("train"), trains, Message("Give each train a number of its own, and one track"))
    remedy = Message("Give all wagons on a track the same train, or none")
    refuse_repeats(Message("track"), named("standing", "track"), remedy)
    remedy = Message("Put all that is known of it in one row")
    refuse_repeats(Message("train"), named("record", "train"), remedy)
    refuse_repeats(Message("wagon"), wagons, Message("Correct the number, or remove one of the two"))
    remedy = Message("Keep it in one formation")
    refuse_repeats(Message("destination"), named("formation", "destinations"), remedy)


def _check_formation(scenario: Scenario, names: ScenarioNames) -> None:
    for index, formation in enumerate(scenario.formation):
        where = ("formation", index)
        if bool(formation.line) == bool(formation.front):
            remedy = Message("Give it either the 'line' that its trains leave by, or a 'front'")
            problem = Message("it is not clear where the wagons of '{}' go", formation.name)
            raise SpecError(where, problem, remedy)
        if bool(formation.onward) != bool(formation.front):
            remedy = Message("Give 'onward' to a formation with a front, and to no other")
            problem = Message("it is not clear where the wagons of '{}' go on to", formation.name)
            raise SpecError(where, problem, remedy)
        names.line.allow(formation.line, *where, "line")
        names.front.allow(formation.front, *where, "front")
        names.outward.allow(formation.onward, *where, "onward")
        for track in formation.tracks:
            names.bowl.need(track, *where, "tracks")


def _check_trains(scenario: Scenario, names: ScenarioNames) -> None:
    for index, train in enumerate(scenario.trains):
        where = ("trains", index)
        names.line.need(train.line, *where, "line")
        names.track.allow(train.track, *where, "track")
        names.process.allow(train.process, *where, "process")
        _check_model(train.traction, where)
        check_time(scenario, train.due_s, *where, "due_s", late_s=0)
        check_time(scenario, train.leave_s, *where, "leave_s")
        fitting = [n for n, each in scenario.processes.items() if backbone(each) in BACKBONES[train.category]]
        Known(Message("{} process", train.category), fitting).allow(train.process, *where, "process")
        names.outward.allow(train.take, *where, "take")
        _check_exchange(scenario, train, where)
        if train.category is Category.BREAK_UP:
            if train.to_line or train.leave_s is not None:
                remedy = Message("Leave 'to' and 'leave' empty, or make its category transit")
                problem = Message("train {} is to be broken up, and cannot leave", train.number)
                raise SpecError(where, problem, remedy)
        elif not train.to_line:
            problem = Message("train {} has no line to leave by", train.number)
            raise SpecError(where, problem, Message("Name one in 'to'"))
        names.line.allow(train.to_line, *where, "to_line")
        if train.leave_s is not None and train.leave_s < train.due_s:
            problem = Message("train {} leaves before it is due", train.number)
            raise SpecError(where, problem, Message("Correct the time or the day"))


def _check_exchange(scenario: Scenario, train: Inbound, where: Where) -> None:
    problem = Message("train {} cannot exchange wagons", train.number)
    if (train.changes or train.exchange) and Action.EXCHANGE not in backbone(scenario.process_of(train)):
        remedy = Message("Give it 'drop', 'take' or 'mass_t', and a process with the action 'exchange'")
        raise SpecError(where, problem, remedy)
    if train.changes and train.category is not Category.TRANSIT:
        raise SpecError(where, problem, Message("Make its category transit"))
    if train.dropped == len(train.wagons):
        problem = Message("train {} would keep no wagon", train.number)
        raise SpecError(where, problem, Message("Raise its 'mass_t'"))


def _check_sections(scenario: Scenario, names: ScenarioNames) -> None:
    lines, roster = _named(scenario, "sections", "lines"), list(enumerate(scenario.roster))
    for line, where in lines:
        names.line.need(line, *where)
    refuse_repeats(Message("line", sense="of railway"), lines, Message("Keep it in one section"))
    section = Message("section", sense="of a line")
    refuse_repeats(section, _named(scenario, "sections", "name"))
    for is_crew, what in ((False, Message("locomotive")), (True, Message("crew"))):
        refuse_repeats(what, [(each.name, ("roster", i)) for i, each in roster if each.is_crew == is_crew])
    for index, each in roster:
        Known(section, (own.name for own in scenario.sections)).need(each.section, "roster", index)
        check_time(scenario, each.ready_s, "roster", index)


def _check_destinations(scenario: Scenario, names: ScenarioNames) -> None:
    planned = {destination for formation in scenario.formation for destination in formation.destinations}
    for where, first, wagons in scenario.sorted_here(names.bowl.names):
        for place, wagon in enumerate(wagons, first):
            if wagon.destination not in planned:
                problem = Message(
                    "wagon {} is for '{}', which is in no formation", wagon.number, wagon.destination
                )
                remedy = Message("Correct it, or add it to the 'destinations' of a formation")
                raise SpecError((*where, "wagons", place), problem, remedy)


def _check_departures(scenario: Scenario, names: ScenarioNames) -> None:
    for index, path in enumerate(scenario.departures):
        names.outward.need(path.formation, "departures", index, "formation")
        names.track.allow(path.track, "departures", index, "track")
        check_time(scenario, path.leave_s, "departures", index, "leave_s")


def _check_disturbances(scenario: Scenario, names: ScenarioNames) -> None:
    subjects = {
        Fault.LATE_TRAIN: names.inbound,
        Fault.CLOSED_TRACK: names.track,
        Fault.FAILED_SWITCH: names.switch,
        Fault.FAILED_RETARDER: names.retarder,
        Fault.FAILED_ENGINE: names.engine,
    }
    for index, each in enumerate(scenario.disturbances):
        where = ("disturbances", index)
        subjects[each.fault].need(each.subject, *where, "subject")
        check_time(scenario, each.at_s, *where, "at")


def _check_record(scenario: Scenario, names: ScenarioNames) -> None:
    for index, fact in enumerate(scenario.record):
        where = ("record", index)
        names.train.need(fact.train, *where, "train")
        names.track.allow(fact.track, *where, "track")
        if fact.arrived_s is not None:
            names.inbound.need(fact.train, *where, "train")
        if fact.humped_s is not None:
            names.broken_up.need(fact.train, *where, "train")
        if fact.departed_s is not None and fact.train in names.broken_up.names:
            problem = Message("train {} is broken up, and cannot depart", fact.train)
            raise SpecError(where, problem, Message("Leave that empty"))
        times_s = [each for each in (fact.arrived_s, fact.humped_s, fact.departed_s) if each is not None]
        if not times_s and not fact.track:
            remedy = Message("Fill in 'arrived', 'track', 'humped' or 'departed', or remove the row")
            raise SpecError(where, Message("the record says nothing of train {}", fact.train), remedy)
        check_time(scenario, max(times_s, default=None), *where)
        if times_s != sorted(times_s):
            remedy = Message("Correct the time. One that is before the start counts as the next day's")
            problem = Message("train {} is humped or departs before it arrives", fact.train)
            raise SpecError(where, problem, remedy)
