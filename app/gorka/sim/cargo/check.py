"""Refuses, before the run, cargo work that a front cannot do."""

from gorka.model.messages import Message, joined
from gorka.model.scenario import Category, Formation, Scenario
from gorka.model.stock.cargo import Cargo, cargo_named, cargo_of, cargoes, passengers_on
from gorka.model.stock.stowage import lorry_room
from gorka.model.track.front import Front
from gorka.model.track.spec import SpecError, Where
from gorka.model.track.station import Station
from gorka.recording.equipment import bays_of
from gorka.sim.cargo.holds import Store
from gorka.sim.cargo.rules import (
    cargo_misfit,
    loading_misfit,
    lorry_misfit,
    unloading_misfit,
    works_both_ways,
)

_MOST_LORRIES = 20_000


def check_cargo_work(station: Station, scenario: Scenario) -> None:
    for index, formation in enumerate(scenario.formation):
        _check_formation(station, scenario, formation, ("formation", index))
    stores: dict[Front, Store] = {}
    for index, each in enumerate(scenario.stores):
        where: Where = ("stores", index)
        front, cargo = _front(station, each.front, where), _cargo(scenario, each.cargo, (*where, "cargo"))
        if reason := cargo_misfit(front, cargo, cargo.piece_kg):
            raise SpecError((*where, "cargo"), reason, Message("Put it in the store of another front"))
        store = stores[front] = stores.get(front) or Store(front, enumerate(bays_of(front, 0)))
        held_kg = store.mass_kg
        if store.stock(cargo, each.mass_kg) is None:
            facts = front.name, (store.mass_kg - held_kg) / 1e3, cargo.name, each.mass_kg / 1e3
            problem = Message("the store of front {} has room for {:.0f} t of {}, and not {:g} t", *facts)
            raise SpecError((*where, "mass_t"), problem, Message("Give less"))
    _check_lorries(station, scenario)
    for index, train in enumerate(scenario.trains):
        aboard = sum(map(passengers_on, train.wagons))
        if (train.alighting or train.boarding) and train.category is not Category.PASSENGER:
            problem = Message("train {} is not a passenger train", train.number)
            raise SpecError(("trains", index), problem, Message("Leave 'alighting' and 'boarding' empty"))
        if (train.alighting or 0) > aboard:
            problem = Message(
                "train {} carries {} passengers, so {} cannot alight", train.number, aboard, train.alighting
            )
            remedy = Message("Give its coaches more 'cargo_t', at 0.1 t a person")
            raise SpecError(("trains", index), problem, remedy)


def _check_formation(station: Station, scenario: Scenario, formation: Formation, where: Where) -> None:
    if not formation.front:
        if formation.load or formation.direct or formation.load_kg:
            problem = Message(
                "formation '{}' goes to no front, so nothing is loaded on its wagons", formation.name
            )
            raise SpecError(where, problem, Message("Remove 'load', 'load_t' and 'direct'"))
        return
    if formation.load_kg and not formation.load:
        problem = Message("'load_t' is given without a cargo")
        raise SpecError((*where, "load_t"), problem, Message("Name one in 'load'"))
    front = next((f for f in station.fronts if station.tracks[f.track].name == formation.front), None)
    load = _cargo(scenario, formation.load, (*where, "load")) if formation.load else None
    if front and formation.direct and not works_both_ways(front):
        problem = Message("front {} works only through its store", front.name)
        raise SpecError((*where, "direct"), problem, Message("Remove 'direct', or choose a crane or a shed"))
    for key in ("standing", "trains"):
        for index, group in enumerate(getattr(scenario, key)):
            is_passing = getattr(group, "category", Category.BREAK_UP) is not Category.BREAK_UP
            if progress := getattr(group, "progress", None):
                is_passing = progress.category is not Category.BREAK_UP
            for place, wagon in enumerate(() if is_passing else group.wagons):
                if wagon.destination not in formation.destinations:
                    continue
                reason = unloading_misfit(front, wagon, cargo_of(wagon, scenario.cargoes))
                if reason := reason or loading_misfit(front, wagon, load):
                    problem = Message("wagon {} cannot be handled: {}", wagon.number, reason)
                    raise SpecError(
                        (key, index, "wagons", place), problem, Message("Send it to another front")
                    )


def _check_lorries(station: Station, scenario: Scenario) -> None:
    total = 0
    for index, each in enumerate(scenario.lorries):
        where = ("lorries", index)
        front, cargo = _front(station, each.front, where), _cargo(scenario, each.cargo, (*where, "cargo"))
        if reason := lorry_misfit(front, cargo, each.brings):
            raise SpecError(where, reason, Message("Send them to another front"))
        if each.direct and not works_both_ways(front):
            problem = Message("front {} works only through its store", front.name)
            raise SpecError((*where, "direct"), problem, Message("Remove 'direct'"))
        if each.brings and each.load_kg > (most_kg := lorry_room(cargo).takes_kg(cargo)):
            facts = most_kg / 1e3, cargo.name, each.load_kg / 1e3
            problem = Message("a lorry has room for {:.1f} t of {}, and not {:g} t", *facts)
            raise SpecError((*where, "brings_t"), problem, Message("Give less"))
        if (total := total + len(each.times_s(scenario.duration_s))) > _MOST_LORRIES:
            problem = Message("more than {} lorries would come", _MOST_LORRIES)
            raise SpecError(where, problem, Message("Give a longer 'every_min'"))


def _front(station: Station, name: str, where: Where) -> Front:
    if found := next((front for front in station.fronts if front.name == name), None):
        return found
    names = joined(", ", (front.name for front in station.fronts))
    remedy = Message(
        "Choose from: {}" if names else "Describe one under 'fronts' in the station's file", names
    )
    raise SpecError((*where, "front"), Message("the station has no equipped front '{}'", name[:60]), remedy)


def _cargo(scenario: Scenario, name: str, where: Where) -> Cargo:
    if found := cargo_named(name, scenario.cargoes):
        return found
    names = joined(", ", dict.fromkeys(each.name for each in (*scenario.cargoes, *cargoes())))
    remedy = Message("Describe it under 'cargoes', or choose from: {}", names)
    raise SpecError(where, Message("there is no cargo '{}'", name[:60]), remedy)
