"""Scenario files, and files of orders. docs/scenarios.md describes them."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from gorka.formats.bundled import find_file
from gorka.formats.files.text import refuse_cut_off
from gorka.formats.kinds import station_in
from gorka.formats.scenario.cargo import with_cargo_work
from gorka.formats.scenario.check import check_names, check_time
from gorka.formats.scenario.names import ScenarioNames, respelt
from gorka.formats.scenario.namesakes import Namesakes
from gorka.formats.scenario.orders import checked_orders, seconds_at, written_order
from gorka.formats.scenario.processes import technology
from gorka.formats.scenario.spec import EngineSpec, FormationSpec, OrdersSpec, ScenarioSpec
from gorka.formats.scenario.trains import TrainReader
from gorka.formats.scenario.writer import FIRST_LINE, LAST_LINE
from gorka.formats.station_file import bundled_stations
from gorka.formats.tables.row import TableRow
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import zone_name
from gorka.formats.yaml.documents import YamlFile, read_yaml
from gorka.formats.yaml.tables import beside, exists, path_from
from gorka.model.bundled_texts import marked
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.orders import Instruction
from gorka.model.references import with_names_resolved
from gorka.model.scenario import (
    Costs,
    Delays,
    Disturbance,
    Engine,
    Formation,
    Limits,
    Scenario,
    TractionSection,
    TrainTraction,
)
from gorka.model.track.spec import SpecError, StructureKeys, Where
from gorka.model.track.station import Station
from gorka.model.track.structure import check_structure
from gorka.resources import SCENARIOS, STATION_MODELS
from gorka.units import HOUR_S, KMH_PER_MS

_WHAT = Message("a scenario")
_MOST_BYTES = 32 * 2**20  # ten busy days take 1 MB
_KEYS = {"depot": "locomotives", "locomotive": "locomotives", "duration_s": "hours"}  # where they differ


@dataclass(frozen=True)
class ScenarioFile:
    station: Station
    scenario: Scenario
    warnings: list[str]
    mode: str  # in which the window opens it
    spec: ScenarioSpec


def load_scenario(name_or_path: str | Path) -> tuple[Station, Scenario]:
    """Return the scenario in a file, or the bundled one of that name, checked against its station."""
    read = read_scenario(name_or_path)
    return read.station, read.scenario


def read_scenario(
    name_or_path: str | Path, to_plan: bool = False, encoding: str | None = None
) -> ScenarioFile:
    """`to_plan` lets wagons that have no way on stay in the bowl, where a run would refuse them."""
    return scenario_of(open_scenario(name_or_path, encoding), to_plan)


def scenario_of(file: YamlFile, to_plan: bool = False) -> ScenarioFile:
    from gorka.sim.yard.shift_check import check_shift, with_wagons_held

    spec = file.model(_WHAT, ScenarioSpec)
    source = _station_source(file, spec.station)
    station, tables = station_in(source), TrainReader(file, spec)
    start = tables.start
    with _blamed(file, tables.rows):
        scenario = with_cargo_work(_scenario(spec, start, tables, file.path.stem), spec, start, station)
        scenario = respelt(scenario, station)
        scenario = replace(scenario, formation=tuple(_on_its_tracks(f, station) for f in scenario.formation))
        names = ScenarioNames(station, scenario)
        check_names(scenario, names, to_plan)
        scenario = with_wagons_held(station, scenario) if to_plan else scenario
        for index, number in enumerate(spec.no_hump):
            names.wagon.need(number, "no_hump", index)
        scenario = replace(scenario, orders=_orders(spec, start, scenario, names, tables.namesakes))
        scenario = with_names_resolved(marked(scenario, file.path), station)
        check_structure(station, scenario.track)
        check_shift(station, scenario)
    if spec.track_state:
        from gorka.formats.track_state_file import load_track_state  # only worn track needs trackstress

        state = beside(file, ("track_state",), spec.track_state)
        worn, warnings = load_track_state(state, station)
        scenario, tables.warnings = replace(scenario, worn=worn), tables.warnings + warnings
    unread = [*file.warnings(), *station.warnings, *tables.unused_consists()]
    warnings = list(dict.fromkeys([*unread, *tables.warnings, *start.warnings(), *tables.namesakes.warnings]))
    return ScenarioFile(station, scenario, warnings, spec.mode, spec)


def read_orders(
    path: Path, station: Station, scenario: Scenario
) -> tuple[YamlFile, tuple[Instruction, ...], list[str]]:
    """Return a file of orders to add to a scenario, its orders, checked by name, and what was assumed."""
    what = Message("a list of orders")
    file = read_yaml(path, what, _MOST_BYTES)
    spec, start = file.model(what, OrdersSpec), Start.of(scenario)
    with file.blamed():
        orders = _orders(spec, start, scenario, ScenarioNames(station, scenario), Namesakes(()))
    return file, orders, file.warnings() + start.warnings()


def given_orders(orders: object, station: Station, scenario: Scenario) -> tuple[Instruction, ...]:
    """Return a program's orders to add to a scenario, checked by name."""
    listed = orders if isinstance(orders, Iterable) else [orders]
    try:
        return checked_orders(listed, ScenarioNames(station, scenario), own_trains=True)
    except SpecError as error:
        raise InputError(error.problem, error.remedy) from None


def engines_of(specs: Iterable[EngineSpec]) -> tuple[Engine, ...]:
    return tuple(
        Engine(each.name, each.track, each.duty, TrainTraction(each.model, each.units)) for each in specs
    )


def _on_its_tracks(formation: Formation, station: Station) -> Formation:
    """One that names no bowl tracks prefers those that the station gives to its destinations."""
    given = station.spec.destinations
    bowl = (track.name for hump in station.humps for track in hump.bowl_tracks)
    own = (name for name in bowl if not set(given.get(name, ())).isdisjoint(formation.destinations))
    return replace(formation, tracks=formation.tracks or tuple(own))


def _orders(
    spec: ScenarioSpec | OrdersSpec,
    start: Start,
    scenario: Scenario,
    names: ScenarioNames,
    namesakes: Namesakes,
) -> tuple[Instruction, ...]:
    written = [written_order(each, start, ("orders", index)) for index, each in enumerate(spec.orders)]
    orders = [namesakes.in_order(order, ("orders", index)) for index, order in enumerate(written)]
    for index, order in enumerate(orders):
        check_time(scenario, order.at_s, "orders", index, "at")
    return checked_orders(orders, names, own_trains=isinstance(spec, OrdersSpec))


def open_scenario(name_or_path: str | Path, encoding: str | None = None) -> YamlFile:
    if str(name_or_path) in bundled_stations() and not Path(name_or_path).is_file():
        remedy = Message("Write one for it with `gorka traffic`")
        raise InputError(Message("this is a station, not {}", _WHAT), remedy, Path(name_or_path))
    path = find_file(name_or_path, SCENARIOS)

    def check(text: str) -> None:
        refuse_cut_off(text, path, FIRST_LINE, LAST_LINE)
        if not re.search(r"""\b(format|version|station|hours)["']?\s*:""", text):
            remedy = Message(
                "Give a file with the line 'format: gorka-scenario', such as `gorka traffic` writes"
            )
            raise InputError(Message("this is not {}: it names no format", _WHAT), remedy, path)

    return read_yaml(path, _WHAT, _MOST_BYTES, encoding, check)


def _station_source(file: YamlFile, name: str) -> str | Path:
    path = path_from(file.path, name)
    if exists(path):
        return path.absolute()
    if name in bundled_stations():
        return STATION_MODELS / f"{name}.yaml"
    remedy = Message(
        "Give its path from the scenario's folder, or one of these: {}", ", ".join(bundled_stations())
    )
    raise file.error(("station",), Message("there is no station '{}'", name[:200]), remedy)


@contextmanager
def _blamed(file: YamlFile, rows: dict[Where, TableRow]) -> Iterator[None]:
    """Turn a path into the `Scenario` into the row of a table, or else a line of the file."""
    try:
        yield
    except SpecError as error:
        where = error.where
        for size in range(len(where), 0, -1):
            if row := rows.get(where[:size]):
                raise row.error(error.problem, error.remedy) from None
        keys = [_KEYS.get(str(key), key) for key in where[:1]]
        raise file.error((*keys, *where[1:]), error.problem, error.remedy) from None


def _scenario(spec: ScenarioSpec, start: Start, tables: TrainReader, stem: str) -> Scenario:
    processes, crews = technology(spec)
    limits_kmh = spec.limits.model_dump(exclude_none=True)
    return Scenario(
        name=spec.name or stem,
        duration_s=HOUR_S * spec.hours,
        processes=processes,
        crews=crews,
        engines=engines_of(spec.engines),
        formation=tuple(map(_formation, spec.formation)),
        trains=tables.trains(),
        departures=tables.departures(),
        standing=tables.standing(),
        depot=spec.locomotives.in_depot,
        locomotive=TrainTraction(spec.locomotives.model, spec.locomotives.units),
        servicing_s=60 * spec.locomotives.servicing_min,
        disturbances=tuple(_disturbances(spec, start, tables.namesakes)),
        record=tables.record(),
        sections=tuple(
            TractionSection(
                s.name, tuple(s.lines or [s.name]), 60 * s.locomotive_min, 60 * s.crew_min, s.reserve
            )
            for s in spec.sections
        ),
        roster=tables.roster(),
        exchange=spec.exchange,
        costs=Costs(**spec.costs.model_dump(exclude_none=True)),
        tolerance_s=60 * spec.tolerance_min,
        hump=spec.hump,
        clock_s=start.clock_s,
        start_date=str(start.day or ""),
        time_zone=zone_name(start.zone),
        temperature_c=spec.weather.temperature_c,
        wind_ms=spec.weather.wind_ms,
        seed=spec.seed,
        track=StructureKeys(track_structure=spec.track_structure, track_limits=spec.track_limits),
        delays=Delays(**spec.delays.model_dump(exclude_none=True)),
        limits=Limits(**{key.replace("_kmh", "_ms"): kmh / KMH_PER_MS for key, kmh in limits_kmh.items()}),
    )


def _formation(given: FormationSpec) -> Formation:
    return Formation(
        **given.model_dump(include={"name", "wagons", "line", "front", "onward", "load", "direct"}),
        destinations=tuple(given.destinations or [given.name]),
        mass_kg=1e3 * given.mass_t,
        tracks=tuple(given.tracks),
        load_kg=given.load_t and 1e3 * given.load_t,
    )


def _disturbances(spec: ScenarioSpec, start: Start, namesakes: Namesakes) -> Iterator[Disturbance]:
    for index, each in enumerate(spec.disturbances):
        where = "disturbances", index
        at_s, for_s = seconds_at(each.at, start, *where, "at"), each.for_min and 60 * each.for_min
        yield namesakes.in_disturbance(Disturbance(each.fault, each.subject, at_s, for_s), where)
