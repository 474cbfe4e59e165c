"""Study files. docs/studies.md describes them. A scenario by itself is a study with one variant."""

from dataclasses import replace
from pathlib import Path
from typing import Literal

from pydantic import Field

from gorka.analysis.shift_index import shift_of
from gorka.formats.bundled import find_file, names_in
from gorka.formats.files.recording_database import is_sqlite
from gorka.formats.kinds import kind_of
from gorka.formats.recording_file import read_recording
from gorka.formats.scenario.check import check_names
from gorka.formats.scenario.file import ScenarioFile, engines_of, read_scenario
from gorka.formats.scenario.names import Known, ScenarioNames, refuse_repeats
from gorka.formats.scenario.processes import technology
from gorka.formats.scenario.spec import MOST_HOURS, Crews, EngineSpec, Minutes, Name, NormSpec, OperationSpec
from gorka.formats.yaml.documents import read_yaml
from gorka.formats.yaml.tables import exists, path_from
from gorka.model.messages import Message
from gorka.model.scenario import Category, Distribution, Disturbance, Exchange, Fault, Scenario
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import Role, Spec, SpecError
from gorka.model.track.station import Station
from gorka.resources import SCENARIOS, STUDIES
from gorka.sim.yard.shift_check import check_shift
from gorka.studies.replications.design import Arrivals, Study, Variant
from gorka.units import HOUR_S, KMH_PER_MS

MOST_REPLICATIONS = 100_000
_WHAT, _USUAL_REPLICATIONS = Message("a study"), 20
_WARM_UP = 1 / 8  # of the hours, unless it is given


class ArrivalsSpec(Spec):
    distribution: Distribution | Literal["timetable"] = Distribution.GAMMA
    variation: float = Field(default=0.7, ge=0, le=3)
    deviation_min: Minutes = 20.0


class DurationsSpec(Spec):
    """For all work that has a norm. What is left out stays as each operation has it."""

    distribution: Distribution | None = None
    variation: float | None = Field(default=None, ge=0, le=1)


class VariantSpec(Spec):
    name: Name
    traffic: float = Field(default=1.0, ge=0.05, le=10)
    crews: Crews = Field(default_factory=dict)
    engines: list[EngineSpec] | None = None
    closed: list[Name] = Field(default_factory=list)
    roles: dict[str, list[Role]] = Field(default_factory=dict)
    hump_kmh: float | None = Field(default=None, ge=1.1, le=10.8)
    norms: dict[str, NormSpec] = Field(default_factory=dict)
    processes: dict[str, list[OperationSpec]] = Field(default_factory=dict)
    exchange: Exchange | None = None


class StudySpec(Spec):
    format: Literal["gorka-study"] = "gorka-study"
    version: Literal[1] = 1
    name: str = ""
    description: str = ""
    scenario: str = Field(min_length=1)
    hours: float | None = Field(default=None, gt=0, le=MOST_HOURS)
    warm_up_h: float | None = Field(default=None, ge=0, le=MOST_HOURS)
    replications: int = Field(default=_USUAL_REPLICATIONS, ge=1, le=MOST_REPLICATIONS)
    seed: int = Field(default=0, ge=0, lt=2**63)
    arrivals: ArrivalsSpec = ArrivalsSpec()
    durations: DurationsSpec = DurationsSpec()
    variants: list[VariantSpec] = Field(default_factory=list, max_length=50)


def read_study(name_or_path: str | Path, encoding: str | None = None) -> tuple[Study, Path]:
    """Return it with the file or the bundled name of its scenario."""
    is_bare = not Path(name_or_path).exists() and str(name_or_path) not in names_in(SCENARIOS)
    if is_sqlite(Path(name_or_path)):
        return _of_recording(Path(name_or_path)), Path(name_or_path)
    if not is_bare and kind_of(name_or_path) != "study":
        read = read_scenario(name_or_path, encoding=encoding)
        return _study(StudySpec(scenario=str(name_or_path)), read), Path(name_or_path)
    path = find_file(name_or_path, STUDIES)
    file = read_yaml(path, _WHAT, 2**20, encoding)
    spec = file.model(_WHAT, StudySpec)
    if not exists(source := path_from(path, spec.scenario)) and spec.scenario not in names_in(SCENARIOS):
        remedy = Message(
            "Give its path from this file's folder, or one of these: {}", ", ".join(names_in(SCENARIOS))
        )
        raise file.error(("scenario",), Message("there is no scenario '{}'", spec.scenario[:200]), remedy)
    read = read_scenario(source if exists(source) else SCENARIOS / f"{spec.scenario}.yaml", encoding=encoding)
    read.warnings[:0] = file.warnings()
    with file.blamed():
        return _study(spec, read), source if exists(source) else Path(spec.scenario)


def _of_recording(path: Path) -> Study:
    recording = read_recording(path)
    scenario = shift_of(recording).scenario
    variant = Variant(scenario.name, recording.station.spec, scenario, Arrivals())
    return Study(
        scenario.name, (variant,), scenario.duration_s, _WARM_UP * scenario.duration_s, _USUAL_REPLICATIONS
    )


def _study(spec: StudySpec, read: ScenarioFile) -> Study:
    hours = spec.hours or read.scenario.duration_s / HOUR_S
    if (warm_up_h := _WARM_UP * hours if spec.warm_up_h is None else spec.warm_up_h) >= hours:
        problem = Message("a warm-up of {:g} h leaves nothing of {:g} h", warm_up_h, hours)
        raise SpecError(("warm_up_h",), problem, Message("Give more 'hours'"))
    named = [(each.name, ("variants", index, "name")) for index, each in enumerate(spec.variants)]
    refuse_repeats(Message("variant"), named)
    variants = []
    for index, given in enumerate(spec.variants or [VariantSpec(name=read.scenario.name)]):
        try:
            variants.append(_variant(spec, given, read))
        except SpecError as error:
            raise SpecError(("variants", index, *error.where), error.problem, error.remedy) from None
    name = spec.name or read.scenario.name
    return Study(
        name,
        tuple(variants),
        HOUR_S * hours,
        HOUR_S * warm_up_h,
        spec.replications,
        spec.seed,
        tuple(read.warnings),
    )


def _variant(spec: StudySpec, given: VariantSpec, read: ScenarioFile) -> Variant:
    changes = {key: getattr(read.spec, key) | getattr(given, key) for key in ("crews", "norms", "processes")}
    processes, crews = technology(read.spec.model_copy(update=changes))
    drawing = spec.durations.model_dump(exclude_none=True)
    station = _station(read.station, given)
    for name in given.closed:
        Known(Message("track"), (each.name for each in station.tracks)).need(name, "closed")
    lasting = (
        e for e in read.scenario.disturbances if e.for_s is None and e.fault is not Fault.FAILED_ENGINE
    )
    scenario: Scenario = replace(
        read.scenario,
        processes={
            name: tuple(replace(each, duration=replace(each.duration, **drawing)) for each in process)
            for name, process in processes.items()
        },
        crews=crews,
        engines=read.scenario.engines if given.engines is None else engines_of(given.engines),
        exchange=given.exchange or read.scenario.exchange,
        disturbances=(*lasting, *(Disturbance(Fault.CLOSED_TRACK, name) for name in given.closed)),
    )
    check_names(scenario, ScenarioNames(station, scenario))
    check_shift(station, scenario)
    own, scale = spec.arrivals, dict.fromkeys((Category.BREAK_UP, Category.TRANSIT), given.traffic)
    distribution = own.distribution if isinstance(own.distribution, Distribution) else None
    return Variant(
        given.name,
        station.spec,
        scenario,
        Arrivals(distribution, own.variation, 60 * own.deviation_min, scale),
    )


def _station(station: Station, given: VariantSpec) -> Station:
    if not (given.roles or given.hump_kmh):
        return station
    for name, roles in given.roles.items():
        Known(Message("track"), (each.name for each in station.tracks)).need(name, "roles", name)
        if not roles:
            problem = Message("track {} has no role", name)
            raise SpecError(("roles", name), problem, Message("Give it one, or list it under 'closed'"))
    tracks = [
        each.model_copy(update={"roles": given.roles.get(each.name, each.roles)})
        for each in station.spec.tracks
    ]
    humps = [
        each.model_copy(update={"speed_ms": (given.hump_kmh or 0) / KMH_PER_MS or each.speed_ms})
        for each in station.spec.humps
    ]
    return compile_station(station.spec.model_copy(update={"tracks": tracks, "humps": humps}))
