"""The tables of a case: the line, a draft gear, and a recorded trip."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from gorka.formats.tables.header import METRES, Column
from gorka.formats.yaml.documents import YamlFile
from gorka.formats.yaml.tables import TableRow, rows_of, tables_at
from gorka.longtrain.dynamics.coupled_kernel import EMERGENCY
from gorka.longtrain.dynamics.line import Curve, Steps
from gorka.longtrain.dynamics.long_train import NOTCHES, Gear
from gorka.longtrain.trip import Controls, SpeedRecord
from gorka.model.messages import Message
from gorka.units import GRAVITY_MS2, KMH_PER_MS

Where = tuple[str, str]

_FAR_M, _LONGEST_S = 1e7, 172_800.0
_PLACES = "location|place|distance|position|station|s|координата|место|пикет"
_PLACE = Column("location_m", _PLACES, METRES, required=True)
_KMH = dict.fromkeys(("km/h", "kmh", "kph", "км/ч"), 1.0) | {"m/s": KMH_PER_MS, "м/с": KMH_PER_MS}
_KN = {"kn": 1.0, "кн": 1.0, "n": 1e-3, "mn": 1e3, "tf": GRAVITY_MS2, "тс": GRAVITY_MS2}
_MM = {"mm": 1.0, "мм": 1.0, "m": 1e3, "м": 1e3}
_PERMILLE = dict.fromkeys(("permille", "per mille", "‰", "промилле"), 1.0)
_PERMILLE |= dict.fromkeys(("pct", "%", "percent", "per cent"), 10.0)
_SPEED = Column("speed_kmh", "speed|limit|speed limit|v|скорость|ограничение", _KMH, required=True)
_MARKS = (
    Column("t_s", "t|time|время", {"s": 1.0, "с": 1.0, "min": 60.0, "мин": 60.0}),
    Column("location_m", _PLACES, METRES),
)
_HANDLES = {
    "release": 0.0,
    "отпуск": 0.0,
    "full": 1.0,
    "полное": 1.0,
    "emergency": EMERGENCY,
    "экстренное": EMERGENCY,
}


def read_rises(file: YamlFile, value: Any) -> Steps:
    columns = (
        _PLACE,
        Column("gradient_permille", "gradient|grade|rise|slope|уклон", _PERMILLE, required=True),
    )
    rows = _rows(file, ("line", "gradients"), value, columns)
    rises = [_number(row, "gradient_permille", -100, 100) / 1e3 for row in rows]
    return tuple(zip(_rising(rows, "location_m", -_FAR_M, _FAR_M), rises, strict=True))


def read_limits(file: YamlFile, value: Any) -> Steps:
    rows = _rows(file, ("line", "limits"), value, (_PLACE, _SPEED))
    limits_ms = [_number(row, "speed_kmh", 5, 350) / KMH_PER_MS for row in rows]
    return tuple(zip(_rising(rows, "location_m", -_FAR_M, _FAR_M), limits_ms, strict=True))


def read_curves(file: YamlFile, value: Any) -> tuple[Curve, ...]:
    columns = (
        Column("start_m", f"start|начало|{_PLACES}", METRES, required=True),
        Column("signed_radius_m", "signed radius|radius|r|радиус", METRES, required=True),
        Column("arc_m", "arc|length|длина", METRES),
        Column("transition_m", "transition|переходная", METRES),
    )
    rows, curves = _rows(file, ("line", "curves"), value, columns), list[Curve]()
    for row, start_m in zip(rows, _rising(rows, "start_m", -_FAR_M, _FAR_M), strict=True):
        if abs(radius_m := _number(row, "signed_radius_m", -1e6, 1e6)) < 50:
            raise row.error(
                Message("a radius of {:g} m is too sharp", radius_m), Message("Give 50 m or more, either way")
            )
        if curves and start_m < curves[-1].end_m - 1e-6:
            problem = Message(
                "this curve begins at {:g} m, and the one before ends at {:g} m", start_m, curves[-1].end_m
            )
            raise row.error(problem, Message("Move it, or give that one a shorter 'arc_m'"))
        curves.append(
            Curve(
                start_m,
                radius_m,
                _number(row, "arc_m", 0, 1e5, 300),
                _number(row, "transition_m", 0, 1e3, 50),
            )
        )
    return tuple(curves)


def read_gear(file: YamlFile, value: Any) -> Gear:
    columns = (
        Column("deflection_mm", "deflection|stroke|travel|ход", _MM, required=True),
        Column("loading_kn", "loading|нагружение", _KN, required=True),
        Column("unloading_kn", "unloading|разгружение", _KN, required=True),
    )
    rows = _rows(file, ("coupling", "gear"), value, columns)
    deflections_mm, loading_kn, unloading_kn = _rising(rows, "deflection_mm", 0, 1000), [], []
    for row in rows:
        loading_kn.append(_number(row, "loading_kn", 0, 20_000))
        unloading_kn.append(_number(row, "unloading_kn", 0, 20_000))
        if unloading_kn[-1] > loading_kn[-1]:
            problem = Message(
                "the gear gives back {:g} kN where it takes {:g} kN", unloading_kn[-1], loading_kn[-1]
            )
            raise row.error(problem, Message("Check whether the two columns have changed places"))
    if len(rows) < 2 or deflections_mm[0] or deflections_mm[-1] < 1 or loading_kn[-1] < 10:
        remedy = Message("List it from a deflection of 0 to its full stroke, in mm and kN")
        raise (rows[-1] if rows and not deflections_mm[0] else rows[0]).error(
            Message("this is not a whole gear"), remedy
        )
    return Gear(
        *(
            tuple(scale * x for x in xs)
            for scale, xs in ((1e-3, deflections_mm), (1e3, loading_kn), (1e3, unloading_kn))
        )
    )


def read_controls(file: YamlFile, value: Any, locomotives: int) -> Controls:
    suffixes = ["", *(f"_{number}" for number in range(2, 10))]
    columns = [
        *_MARKS,
        *(Column(f"notch{s}", f"controller{s}|позиция{s}", required=not s) for s in suffixes),
        *(Column(f"brake{s}", f"air brake{s}|тормоз{s}") for s in suffixes),
    ]
    rows = _rows(file, ("controls", "notches"), value, columns)
    for name in (f"{key}{suffix}" for key in ("notch", "brake") for suffix in suffixes[locomotives:]):
        if name in rows[0].table.places:
            problem = Message("the column '{}' is for a locomotive that the train lacks", name)
            raise rows[0].table.error(
                rows[0].table.header, problem, Message("Remove it; adjacent units count as one")
            )
    settings = np.full((len(rows), locomotives, 2), np.nan)
    for row, setting in zip(rows, settings, strict=True):
        for group, suffix in enumerate(suffixes[:locomotives]):
            setting[group] = (
                _number(row, f"notch{suffix}", -NOTCHES, NOTCHES, math.nan),
                _handle(row, f"brake{suffix}"),
            )
    settings[:, 0] = np.nan_to_num(settings[:, 0])
    return Controls(*_marks(rows), settings)


def read_speeds(file: YamlFile, value: Any) -> SpeedRecord:
    rows = _rows(file, ("controls", "speeds"), value, (*_MARKS, _SPEED))
    if len(rows) < 2:
        raise rows[0].error(Message("one speed is not a trip"), Message("List two or more"))
    return SpeedRecord(
        *_marks(rows), np.array([_number(row, "speed_kmh", 0, 350) / KMH_PER_MS for row in rows])
    )


def _rows(file: YamlFile, where: Where, value: Any, columns: Sequence[Column]) -> list[TableRow]:
    rows = rows_of(tables_at(file, where[1], value, columns, where[:1], is_single=True))
    if value is not None and not rows:
        raise file.error(
            where, Message("the table '{}' has no rows", where[1]), Message("Add some, or leave the key out")
        )
    return rows


def _number(row: TableRow, name: str, low: float, high: float, usual: float = 0.0) -> float:
    value = row.table.number(row.line, name, low, high)
    return usual if value is None else value


def _rising(rows: Sequence[TableRow], name: str, low: float, high: float) -> list[float]:
    values: list[float] = []
    for row in rows:
        row.name(name, required=True)
        values.append(_number(row, name, low, high))
        if len(values) > 1 and values[-1] <= values[-2]:
            problem = Message("{} is {:g}, after {:g} in the row above", name, values[-1], values[-2])
            raise row.error(problem, Message("Sort the rows so that it rises, and list no value twice"))
    return values


def _marks(rows: Sequence[TableRow]) -> tuple[np.ndarray, bool]:
    table = rows[0].table
    if "t_s" in table.places:
        return np.array(_rising(rows, "t_s", 0, _LONGEST_S)), False
    if "location_m" not in table.places:
        raise table.error(
            table.header,
            Message("the table says neither when nor where"),
            Message("Add the column t_s or location_m"),
        )
    return np.array(_rising(rows, "location_m", -_FAR_M, _FAR_M)), True


def _handle(row: TableRow, name: str) -> float:
    if (word := row.name(name).casefold()) in _HANDLES:
        return _HANDLES[word]
    if word[:1].isalpha():
        raise row.error(
            Message("{} is '{}'", name, word[:40]),
            Message("Write a share of full service from 0 to 1, or emergency"),
        )
    return _number(row, name, 0, 1, math.nan)
