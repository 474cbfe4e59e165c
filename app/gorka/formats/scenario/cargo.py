"""A scenario's own cargoes, what its stores hold, and its lorries."""

from dataclasses import replace

from gorka.formats.scenario.check import check_time
from gorka.formats.scenario.names import refuse_repeats
from gorka.formats.scenario.orders import seconds_at
from gorka.formats.scenario.spec import CargoSpec, LorriesSpec, ScenarioSpec
from gorka.formats.times.clock_times import Start
from gorka.model.messages import Message
from gorka.model.scenario import Lorries, Scenario, StoredCargo
from gorka.model.stock.cargo import Cargo, CargoState, cargo_named
from gorka.model.track.spec import SpecError, Where
from gorka.model.track.station import Station

_NEEDS = {CargoState.BULK: ("density_t_m3", "repose_deg"), CargoState.LIQUID: ("density_t_m3",)}
_OF_PIECES = ("piece_t", "size_m")


def with_cargo_work(scenario: Scenario, spec: ScenarioSpec, start: Start, station: Station) -> Scenario:
    """A front may be called by its own name or by its track's."""
    fronts = {station.tracks[front.track].name: front.name for front in station.fronts}
    cargoes = tuple(_cargo(each, ("cargoes", index)) for index, each in enumerate(spec.cargoes))
    named = [(each.name.casefold(), ("cargoes", index, "name")) for index, each in enumerate(cargoes)]
    refuse_repeats(Message("cargo"), named, Message("Describe it once"))
    return replace(
        scenario,
        formation=tuple(replace(f, front=station.track_of_front(f.front)) for f in scenario.formation),
        cargoes=cargoes,
        stores=tuple(StoredCargo(fronts.get(s.front, s.front), s.cargo, 1e3 * s.mass_t) for s in spec.stores),
        lorries=tuple(
            _lorries(each, fronts.get(each.front, each.front), scenario, start, ("lorries", index))
            for index, each in enumerate(spec.lorries)
        ),
    )


def _cargo(given: CargoSpec, where: Where) -> Cargo:
    known = cargo_named(given.name)
    if not (state := CargoState(given.state) if given.state else known and known.state):
        remedy = Message("Give it one: bulk, containers, long, packaged or liquid")
        raise SpecError(where, Message("the new cargo '{}' has no 'state'", given.name), remedy)
    is_new, needs = not known or known.state is not state, _NEEDS.get(state, _OF_PIECES)
    for key in (*_NEEDS[CargoState.BULK], *_OF_PIECES):
        if key in needs and is_new and getattr(given, key) is None:
            raise SpecError(where, Message("the cargo '{}' needs '{}'", given.name, key), Message("Add it"))
        if key not in needs and getattr(given, key) is not None:
            problem = Message("the cargo '{}' is {}, and takes no '{}'", given.name, state, key)
            raise SpecError((*where, key), problem, Message("Remove it"))
    usual = known if known and not is_new else Cargo(known.name if known else given.name, state)
    length_m, width_m, height_m = given.size_m or usual.size_m
    return replace(
        usual,
        colour=given.colour or usual.colour,
        density_kg_m3=1e3 * (given.density_t_m3 or 0) or usual.density_kg_m3,
        repose_deg=given.repose_deg or usual.repose_deg,
        piece_kg=1e3 * (given.piece_t or 0) or usual.piece_kg,
        size_m=(length_m, width_m, height_m),
    )


def _lorries(given: LorriesSpec, front: str, scenario: Scenario, start: Start, where: Where) -> Lorries:
    if (given.brings_t is None) == (given.takes_t is None):
        problem = Message("it is not clear whether these lorries bring cargo or fetch it")
        raise SpecError(where, problem, Message("Give either 'brings_t' or 'takes_t'"))
    first_s = seconds_at(given.at, start, *where, "at")
    check_time(scenario, first_s, *where, "at", late_s=0)
    until_s = None if given.until is None else seconds_at(given.until, start, *where, "until")
    if until_s is not None and (until_s < first_s or not given.every_min):
        remedy = Message("Give a later time and 'every_min', or leave it out")
        raise SpecError((*where, "until"), Message("no more lorries can come until {}", given.until), remedy)
    load_kg, every_s = 1e3 * (given.brings_t or given.takes_t or 0), given.every_min and 60 * given.every_min
    return Lorries(front, given.cargo, bool(given.brings_t), load_kg, first_s, every_s, until_s, given.direct)
