"""Read a long train's case, or railtoolkit's rolling stock with a running path."""

import math
from dataclasses import dataclass, field, replace
from pathlib import Path

from gorka.formats.bundled import find_file
from gorka.formats.longtrain import tables
from gorka.formats.longtrain.consist import cars_of
from gorka.formats.longtrain.rolling_stock import read_stock
from gorka.formats.longtrain.running_path import read_path
from gorka.formats.longtrain.spec import CaseSpec
from gorka.formats.yaml.documents import YamlFile, read_yaml
from gorka.formats.yaml.tables import beside, exists, path_from
from gorka.longtrain.dynamics.line import OpenLine
from gorka.longtrain.dynamics.long_train import Gear, LongTrain
from gorka.longtrain.dynamics.train_laws import LAWS, gears, usual_train
from gorka.longtrain.trip import Controls, SpeedRecord, Timed, TrainCase
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.resources import TRAINS
from gorka.units import KMH_PER_MS

_WHAT = Message("a train's case")
_MOST_BYTES = 16 * 2**20
_SHORTEST_M, _LONGEST_M = 50.0, 1.5e6


@dataclass(frozen=True)
class _Source:
    file: YamlFile
    spec: CaseSpec
    stock: YamlFile | None
    path: YamlFile | None
    warnings: list[str] = field(default_factory=list)


def read_case(
    name_or_path: str | Path, line: str | Path | None = None, encoding: str | None = None
) -> TrainCase:
    """`line` is a running path. It takes the place of the case's own line, and rolling stock needs one."""
    source = _source(find_file(name_or_path, TRAINS), line, encoding)
    file, spec = source.file, source.spec
    name, train = _train(source)
    found = _line(source)
    usual_m = found.rises[0][0] + (0.0 if source.path else train.length_m), found.rises[-1][0]
    start_m, end_m = (
        usual if given is None or line else given
        for given, usual in zip((spec.start_m, spec.end_m), usual_m, strict=True)
    )
    if not _SHORTEST_M <= end_m - start_m <= _LONGEST_M:
        problem = Message("the trip runs from {:g} m to {:g} m", start_m, end_m)
        remedy = Message(
            "Give an 'end_m' from {:g} m to {:g} km beyond the start", _SHORTEST_M, _LONGEST_M / 1000.0
        )
        raise file.error(("end_m",), problem, remedy)
    driving = _driving(source, len(train.locomotives))
    return TrainCase(
        spec.name or name or file.path.stem,
        train,
        found,
        start_m,
        end_m,
        driving,
        spec.start_kmh / KMH_PER_MS,
        warnings=(*file.warnings(), *source.warnings),
    )


def _open(path: Path, what: str, encoding: str | None = None) -> tuple[YamlFile, str]:
    """Return a file, and which of railtoolkit's it is, if any."""
    file = read_yaml(path, what, _MOST_BYTES, encoding)
    keys = file.data if isinstance(file.data, dict) and "format" not in file.data else ()
    return file, next((key for key in ("paths", "trains") if key in keys), "")


def _of_railtoolkit(path: Path, key: str) -> YamlFile:
    what = Message("a running path") if key == "paths" else Message("rolling stock")
    file, schema = _open(path, what)
    if schema != key:
        remedy = Message("Give a file with the key '{}'", key)
        raise InputError(Message("this is not {} of railtoolkit", what), remedy, path)
    return file


def _source(path: Path, line: str | Path | None, encoding: str | None) -> _Source:
    file, schema = _open(path, _WHAT, encoding)
    if schema == "paths":
        problem = Message("this is a running path, and has no train")
        raise InputError(problem, Message("Give it with --line, after a train"), path)
    if schema and not line:
        problem = Message("this is rolling stock, and has no line")
        raise InputError(problem, Message("Give a running path with --line"), path)
    spec = CaseSpec() if schema else file.model(_WHAT, CaseSpec)
    stock = file if schema else None
    if spec.rolling_stock:
        if spec.consist:
            problem = Message("the case has both a consist and rolling stock")
            raise file.error(("rolling_stock",), problem, Message("Keep one"))
        stock = _of_railtoolkit(beside(file, ("rolling_stock",), spec.rolling_stock), "trains")
    if spec.line.path and (spec.line.gradients or spec.line.limits):
        problem = Message("a running path has its own gradients and limits")
        raise file.error(("line", "path"), problem, Message("Remove the others"))
    if not line and spec.line.path:
        line = beside(file, ("line", "path"), spec.line.path)
    return _Source(file, spec, stock, _of_railtoolkit(Path(line), "paths") if line else None)


def _line(source: _Source) -> OpenLine:
    file, given = source.file, source.spec.line
    if source.path:
        line, warnings = read_path(source.path)
        line = replace(line, curves=tables.read_curves(file, given.curves) if given.path else ())
        source.warnings.extend(warnings)
    else:
        rises = tables.read_rises(file, given.gradients) or ((0.0, 0.0),)
        line = OpenLine(rises, tables.read_curves(file, given.curves), tables.read_limits(file, given.limits))
    if not given.speed_kmh:
        return line
    # Before the first row of limits, the line's own speed holds.
    before = line.limits_ms[0][0] - 1 if line.limits_ms else 0.0, math.inf
    limits_ms = tuple((at_m, min(ms, given.speed_kmh / KMH_PER_MS)) for at_m, ms in (before, *line.limits_ms))
    return replace(line, limits_ms=limits_ms)


def _train(source: _Source) -> tuple[str, LongTrain]:
    spec, name, braking_ms2 = source.spec, "", 0.0
    if source.stock:
        name, cars, braking_ms2, warnings = read_stock(source.stock)
        source.warnings.extend(warnings)
        barred = [False] * len(cars)
    else:
        with source.file.blamed():
            cars, barred = cars_of(spec)
    usual, controls, slack_mm = usual_train(cars, LAWS[spec.laws]), spec.controls, spec.coupling.slack_mm
    slacks_m = usual.slack_m if slack_mm is None else (slack_mm / 1e3,) * len(usual.slack_m)
    return name, replace(
        usual,
        slack_m=tuple(0.0 if is_barred else own for is_barred, own in zip(barred[1:], slacks_m, strict=True)),
        gear=usual.gear if spec.coupling.gear is None else _gear(source.file, spec.coupling.gear),
        air_brake=replace(usual.air_brake, **spec.air_brake.model_dump(exclude_none=True)),
        slowest_ms=0.0 if source.stock else usual.slowest_ms,
        radio_s=controls.radio_delay_s,
        lag_s=controls.lag_s,
        braking_ms2=controls.braking_ms2 or braking_ms2 or usual.braking_ms2,
    )


def _gear(file: YamlFile, given: object) -> Gear:
    if not isinstance(given, str) or "\n" in given or exists(path_from(file.path, given)):
        return tables.read_gear(file, given)
    for name, gear in (known := gears()).items():
        if name.casefold() == given.casefold():
            return gear
    remedy = Message("Give a table's path from this file's folder, or one of these: {}", ", ".join(known))
    raise file.error(("coupling", "gear"), Message("there is no gear '{}'", given[:60]), remedy)


def _driving(source: _Source, locomotives: int) -> Controls | SpeedRecord | Timed:
    file, given = source.file, source.spec.controls
    if sum(each is not None for each in (given.notches, given.speeds, given.running_min)) > 1:
        remedy = Message("Give only one of 'notches', 'speeds' and 'running_min'")
        raise file.error(("controls",), Message("it is not clear how the train is driven"), remedy)
    if given.notches is not None:
        return tables.read_controls(file, given.notches, locomotives)
    if given.speeds is not None:
        return tables.read_speeds(file, given.speeds)
    return Timed(given.running_min and 60 * given.running_min)
