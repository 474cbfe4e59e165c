"""Lesson files. docs/training.md describes them."""

from dataclasses import replace
from itertools import accumulate
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from gorka.analysis.humping.lesson import Lesson
from gorka.formats.bundled import find_file
from gorka.formats.consists.file import consist_warnings, read_consists
from gorka.formats.consists.wagon_types import TYPE_NAMES, kind_named
from gorka.formats.kinds import station_in
from gorka.formats.scenario.names import Known
from gorka.formats.scenario.spec import Name, WeatherSpec
from gorka.formats.station_file import bundled_stations
from gorka.formats.yaml.documents import YamlFile, read_yaml
from gorka.formats.yaml.tables import beside, exists, path_from
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.loading import FIGURES, loaded, shape_named, usual_mass_t
from gorka.model.stock.numbers import check_digit
from gorka.model.stock.vehicle import Consist, Kind, Vehicle
from gorka.model.track.spec import Spec, SpecError
from gorka.model.track.station import Station
from gorka.recording.actions import POSITIONS, Control
from gorka.recording.brief import MARGIN, Brief
from gorka.resources import LESSONS
from gorka.sim.hump.approach import stand_trains
from gorka.sim.hump.setup import Conditions
from gorka.sim.movement.hump_routes import HumpRoutes
from gorka.units import KMH_PER_MS

_WHAT = Message("a lesson")
_MOST_BYTES = 2**20
_SERIES = {Kind.BOX: 2, Kind.FLAT: 4, Kind.GONDOLA: 6, Kind.TANK: 7, Kind.REFRIGERATED: 8}
Text = Annotated[str, Field(min_length=1, max_length=2000), AfterValidator(str.strip)]


def _figure(name: str) -> Any:
    return Field(default=None, ge=FIGURES[name][0], le=FIGURES[name][1])


class CutSpec(Spec):
    track: Name
    wagons: int = Field(default=1, ge=1, le=30)
    type: Name | None = None
    cargo_t: float | None = Field(default=None, ge=0)
    resistance_n_per_kn: float | None = Field(default=None, ge=0.1, le=10)
    strike_kmh: float | None = Field(default=None, ge=1, le=20)
    load: Name | None = None
    load_length_m: float | None = _figure("load_length_m")
    load_width_m: float | None = _figure("load_width_m")
    load_height_m: float | None = _figure("load_height_m")
    friction: float | None = _figure("friction")
    lashings: int | None = _figure("lashings")
    lashing_kn: float | None = _figure("lashing_kn")
    safe_shift_m: float | None = _figure("safe_shift_m")
    draft_gear_s: float | None = _figure("draft_gear_s")


class LessonSpec(Spec):
    format: Literal["gorka-lesson"] = "gorka-lesson"
    version: Literal[1] = 1
    title: Name
    description: Text
    hints: list[Text] = Field(default_factory=list, max_length=20)
    station: str = Field(min_length=1)
    hump: str = ""
    seed: int = Field(default=0, ge=0, lt=2**63)
    weather: WeatherSpec = WeatherSpec()
    pushing_kmh: float | None = Field(default=None, ge=1, le=10)
    by_hand: list[Control] = Field(default_factory=list)
    failed_retarders: list[Name] = Field(default_factory=list)
    margin: float = Field(default=MARGIN, ge=0, le=100)
    kicks: bool = False
    watch: bool = False
    standing: float = Field(default=0.0, ge=0, le=1)
    free_m: dict[str, Annotated[float, Field(ge=20)]] = Field(default_factory=dict)
    cuts: list[CutSpec] = Field(default_factory=list, max_length=80)
    consist: str = ""


def lesson_spec(name_or_path: str | Path, encoding: str | None = None) -> tuple[YamlFile, LessonSpec]:
    file = read_yaml(find_file(name_or_path, LESSONS), _WHAT, _MOST_BYTES, encoding)
    return file, file.model(_WHAT, LessonSpec)


def load_lesson(name_or_path: str | Path, encoding: str | None = None) -> Lesson:
    """Return the lesson in a file, or the bundled one of that name, checked against its station."""
    file, spec = lesson_spec(name_or_path, encoding)
    station = _station(file, spec.station)
    with file.blamed():
        if spec.watch and spec.by_hand:
            problem = Message("a lesson to watch has nothing to work by hand")
            raise SpecError(("by_hand",), problem, Message("Leave out 'watch'"))
        hump = _hump(station, spec)
        consists, resistances = _train(file, spec)
        _check_track(spec, station, hump, consists)
    firsts = accumulate((cut.wagons for cut in spec.cuts), initial=0)
    aims_ms = {
        consists[0].wagons[first].number: cut.strike_kmh / KMH_PER_MS
        for cut, first in zip(spec.cuts, firsts, strict=False)
        if cut.strike_kmh
    }
    conditions = Conditions(
        spec.standing,
        spec.weather.temperature_c,
        spec.weather.wind_ms,
        spec.seed,
        true_resistances=bool(aims_ms),  # or the control would aim lower, to be safe
        pushing_ms=spec.pushing_kmh and spec.pushing_kmh / KMH_PER_MS,
        resistances=resistances,
        tracks={cut.track: cut.track for cut in spec.cuts},
        free_m=spec.free_m,
        failed_retarders=spec.failed_retarders,
        aims_ms=aims_ms,
    )
    texts = spec.title, spec.description, tuple(spec.hints)
    brief = Brief(*texts, tuple(dict.fromkeys(spec.by_hand)), spec.margin, spec.kicks, spec.watch)
    warnings = (*file.warnings(), *station.warnings, *consist_warnings(consists))
    return Lesson(brief, station, hump, consists, conditions, warnings)


def _station(file: YamlFile, name: str) -> Station:
    if exists(path := path_from(file.path, name)):
        return station_in(path)
    if name not in bundled_stations():
        remedy = Message(
            "Give its path from the lesson's folder, or one of these: {}", ", ".join(bundled_stations())
        )
        raise file.error(("station",), Message("there is no station '{}'", name[:200]), remedy)
    return station_in(name)


def _hump(station: Station, spec: LessonSpec) -> int:
    if station.humps:
        Known(Message("hump"), (hump.name for hump in station.humps)).allow(spec.hump, "hump")
    if (index := station.hump_index(spec.hump)) is None:
        problem = Message("station '{}' has no hump", spec.station)
        raise SpecError(("station",), problem, Message("Name one that has"))
    return index


def _train(file: YamlFile, spec: LessonSpec) -> tuple[list[Consist], dict[str, float]]:
    """Return the trains, and the resistances that the lesson gives their wagons."""
    remedy = Message("List its 'cuts', or else name a file as its 'consist'")
    if spec.cuts and spec.consist:
        raise SpecError(("consist",), Message("both 'cuts' and 'consist' give the train"), remedy)
    if not spec.cuts and not spec.consist:
        raise SpecError(("consist",), Message("the lesson has no train"), remedy)
    if spec.consist:
        path = beside(file, ("consist",), spec.consist, Message("Give its path from the lesson's folder"))
        return read_consists(path, file.encoding), {}
    wagons, resistances = list[Vehicle](), {}
    for index, cut in enumerate(spec.cuts):
        if index and cut.track == spec.cuts[index - 1].track:
            problem = Message(
                "this cut goes to track {} like the one before it, so they would roll as one", cut.track
            )
            raise SpecError(
                ("cuts", index, "track"), problem, Message("Join them with 'wagons', or change a track")
            )
        for _ in range(cut.wagons):
            wagons.append(_wagon(cut, index, len(wagons)))
            if cut.resistance_n_per_kn:
                resistances[wagons[-1].number] = cut.resistance_n_per_kn / 1000
    return [Consist("2001", tuple(wagons))], resistances


def _wagon(cut: CutSpec, index: int, place: int) -> Vehicle:
    try:
        kind = kind_named(cut.type or "") or (Kind.FLAT if cut.load else Kind.GONDOLA)
    except KeyError:
        problem = Message("there is no type of wagon '{}'", cut.type)
        raise SpecError(
            ("cuts", index, "type"), problem, Message("Choose from: {}", ", ".join(TYPE_NAMES))
        ) from None
    stem = f"{_SERIES.get(kind, 9)}{210_001 + place:06d}"
    made = wagon(
        kind, f"{stem}{check_digit(stem)}", cargo_kg=1000 * (cut.cargo_t or 0), destination=cut.track
    )
    if made.cargo_kg > made.capacity_kg:
        remedy = Message("Give at most {:g}, the load of each wagon in tonnes", made.capacity_kg / 1000)
        raise SpecError(
            ("cuts", index, "cargo_t"), Message("a load of {:g} t is too heavy", cut.cargo_t), remedy
        )
    return _with_load(made, cut, index)


def _with_load(made: Vehicle, cut: CutSpec, index: int) -> Vehicle:
    given = {name: figure for name in FIGURES if (figure := getattr(cut, name)) is not None}
    if cut.load is None:
        if name := next(iter(given), None):
            problem = Message("this cut has {} but no 'load'", name)
            raise SpecError(("cuts", index, name), problem, Message("Name its load"))
        return made
    try:
        shape = shape_named(cut.load)
        cargo_kg = 1000 * usual_mass_t(shape) if cut.cargo_t is None else made.cargo_kg
        return loaded(replace(made, cargo_kg=cargo_kg), shape, given)
    except InputError as error:
        raise (
            error if error.file else SpecError(("cuts", index, "load"), error.problem, error.remedy)
        ) from None


def _check_track(spec: LessonSpec, station: Station, hump: int, consists: list[Consist]) -> None:
    routes = {route.name: route for route in HumpRoutes(station, station.humps[hump]).all}
    retarders = [station.retarders[index] for index in station.humps[hump].retarders]
    tracks, named = (
        Known(Message("bowl track"), routes),
        Known(Message("retarder"), (each.name for each in retarders)),
    )
    for name, free_m in spec.free_m.items():
        tracks.need(name, "free_m", name)
        if free_m > routes[name].useful_m:
            remedy = Message("Give at most {}", int(routes[name].useful_m))
            raise SpecError(
                ("free_m", name), Message("track {} is too short for {:g} m", name, free_m), remedy
            )
    left_m, wagons = dict(spec.free_m), iter(consists[0].wagons)
    for index, cut in enumerate(spec.cuts):
        tracks.need(cut.track, "cuts", index, "track")
        length_m = sum(next(wagons).length_m for _ in range(cut.wagons))
        left_m[cut.track] = left_m.get(cut.track, routes[cut.track].useful_m) - length_m
        if left_m[cut.track] < 0:
            problem = Message("track {} lacks {:.0f} m for this cut", cut.track, -left_m[cut.track])
            raise SpecError(
                ("cuts", index, "track"), problem, Message("Raise its 'free_m', or choose another track")
            )
    for index, name in enumerate(spec.failed_retarders):
        named.need(name, "failed_retarders", index)
    for index, control in enumerate(spec.by_hand):
        if control in POSITIONS and all(each.position.value != control for each in retarders):
            problem = Message("this hump has no '{}' retarders", control)
            raise SpecError(("by_hand", index), problem, Message("Leave them out"))
    try:
        stand_trains(station, station.humps[hump], consists)
    except InputError as error:
        raise SpecError(("cuts" if spec.cuts else "consist",), error.problem, error.remedy) from None
