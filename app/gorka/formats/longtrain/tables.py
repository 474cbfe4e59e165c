"""The tables of a case: the line, a draft gear, and a recorded trip."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from gorka.formats.tables.header import KMH, METRES, PERMILLE, Column
from gorka.formats.tables.row import TableRow, rows_of
from gorka.formats.yaml.documents import YamlFile
from gorka.formats.yaml.tables import tables_at
from gorka.longtrain.dynamics.coupled_kernel import EMERGENCY
from gorka.longtrain.dynamics.line import Curve, Steps
from gorka.longtrain.dynamics.long_train import NOTCHES, Gear
from gorka.longtrain.trip import Controls, SpeedRecord
from gorka.model.messages import Message
from gorka.units import DAY_S, GRAVITY_MS2, KMH_PER_MS

_FAR_M, _LONGEST_S = 1e7, 2 * DAY_S
_PLACES = "location|place|distance|position|station|s|координата|место|пикет"
_PLACE = Column("location_m", _PLACES, METRES, required=True)
_KN = {"kn": 1.0, "кн": 1.0, "n": 1e-3, "mn": 1e3, "tf": GRAVITY_MS2, "тс": GRAVITY_MS2}
_MM = {"mm": 1.0, "мм": 1.0, "m": 1e3, "м": 1e3}
_SPEED = Column("speed_kmh", "speed|limit|speed limit|v|скорость|ограничение", KMH, required=True)
_MARKS = (
    Column("t_s", "t|time|время", {"s": 1.0, "с": 1.0, "min": 60.0, "мин": 60.0}),
    Column("location_m", _PLACES, METRES),
)
_HANDLES = {
    **dict.fromkeys(("release", "отпуск"), 0.0),
    **dict.fromkeys(("full", "полное"), 1.0),
    **dict.fromkeys(("emergency", "экстренное"), EMERGENCY),
}


def read_rises(file: YamlFile, value: Any) -> Steps:
    columns = (
        _PLACE,
        Column("gradient_permille", "gradient|grade|rise|slope|уклон", PERMILLE, required=True),
    )
    rows = _rows(file, ("line", "gradients"), value, columns)
    rises = [row.figure("gradient_permille", -100, 100) / 1e3 for row in rows]
    return tuple(zip(_rising(rows, "location_m"), rises, strict=True))


def read_limits(file: YamlFile, value: Any) -> Steps:
    rows = _rows(file, ("line", "limits"), value, (_PLACE, _SPEED))
    limits_ms = [row.figure("speed_kmh", 5, 350) / KMH_PER_MS for row in rows]
    return tuple(zip(_rising(rows, "location_m"), limits_ms, strict=True))


def read_curves(file: YamlFile, value: Any) -> tuple[Curve, ...]:
    columns = (
        Column("start_m", f"start|начало|{_PLACES}", METRES, required=True),
        Column("signed_radius_m", "signed radius|radius|r|радиус", METRES, required=True),
        Column("arc_m", "arc|length|длина", METRES),
        Column("transition_m", "transition|переходная", METRES),
    )
    rows, curves = _rows(file, ("line", "curves"), value, columns), list[Curve]()
    for row, start_m in zip(rows, _rising(rows, "start_m"), strict=True):
        if abs(radius_m := row.figure("signed_radius_m", -1e6, 1e6)) < 50:
            problem = Message("a radius of {:g} m is too sharp", radius_m)
            raise row.error(problem, Message("Give 50 m or more, either way"))
        if curves and start_m < curves[-1].end_m - 1e-6:
            problem = Message(
                "this curve begins at {:g} m, and the one before ends at {:g} m", start_m, curves[-1].end_m
            )
            raise row.error(problem, Message("Move it, or give that one a shorter 'arc_m'"))
        arc_m, transition_m = row.figure("arc_m", 0, 1e5, 300), row.figure("transition_m", 0, 1e3, 50)
        curves.append(Curve(start_m, radius_m, arc_m, transition_m))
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
        loading_kn.append(row.figure("loading_kn", 0, 20_000))
        unloading_kn.append(row.figure("unloading_kn", 0, 20_000))
        if unloading_kn[-1] > loading_kn[-1]:
            problem = Message(
                "the gear gives back {:g} kN where it takes {:g} kN", unloading_kn[-1], loading_kn[-1]
            )
            raise row.error(problem, Message("Check whether the two columns have changed places"))
    if len(rows) < 2 or deflections_mm[0] or deflections_mm[-1] < 1 or loading_kn[-1] < 10:
        remedy = Message("List it from a deflection of 0 to its full stroke, in mm and kN")
        problem = Message("this is not a whole gear")
        raise (rows[-1] if rows and not deflections_mm[0] else rows[0]).error(problem, remedy)
    loading_n, unloading_n = (tuple(1e3 * kn for kn in forces) for forces in (loading_kn, unloading_kn))
    return Gear(tuple(1e-3 * mm for mm in deflections_mm), loading_n, unloading_n)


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
            raise rows[0].table.heading_error(problem, Message("Remove it; adjacent units count as one"))
    settings = np.full((len(rows), locomotives, 2), np.nan)
    for row, setting in zip(rows, settings, strict=True):
        for group, suffix in enumerate(suffixes[:locomotives]):
            setting[group] = (
                row.figure(f"notch{suffix}", -NOTCHES, NOTCHES, math.nan),
                _handle(row, f"brake{suffix}"),
            )
    settings[:, 0] = np.nan_to_num(settings[:, 0])
    return Controls(*_marks(rows), settings)


def read_speeds(file: YamlFile, value: Any) -> SpeedRecord:
    rows = _rows(file, ("controls", "speeds"), value, (*_MARKS, _SPEED))
    if len(rows) < 2:
        raise rows[0].error(Message("one speed is not a trip"), Message("List two or more"))
    return SpeedRecord(
        *_marks(rows), np.array([row.figure("speed_kmh", 0, 350) / KMH_PER_MS for row in rows])
    )


def _rows(file: YamlFile, where: tuple[str, str], value: Any, columns: Sequence[Column]) -> list[TableRow]:
    rows = rows_of(*tables_at(file, where[1], value, columns, where[:1], is_single=True))
    if value is not None and not rows:
        problem = Message("the table '{}' has no rows", where[1])
        raise file.error(where, problem, Message("Add some, or leave the key out"))
    return rows


def _rising(rows: Sequence[TableRow], name: str, low: float = -_FAR_M, high: float = _FAR_M) -> list[float]:
    values: list[float] = []
    for row in rows:
        row.name(name, required=True)
        values.append(row.figure(name, low, high))
        if len(values) > 1 and values[-1] <= values[-2]:
            problem = Message("{} is {:g}, after {:g} in the row above", name, values[-1], values[-2])
            raise row.error(problem, Message("Sort the rows so that it rises, and list no value twice"))
    return values


def _marks(rows: Sequence[TableRow]) -> tuple[np.ndarray, bool]:
    table = rows[0].table
    if "t_s" in table.places:
        return np.array(_rising(rows, "t_s", 0, _LONGEST_S)), False
    if "location_m" not in table.places:
        problem = Message("the table says neither when nor where")
        raise table.heading_error(problem, Message("Add the column t_s or location_m"))
    return np.array(_rising(rows, "location_m")), True


def _handle(row: TableRow, name: str) -> float:
    if (word := row.name(name).casefold()) in _HANDLES:
        return _HANDLES[word]
    if word[:1].isalpha():
        raise row.bad_cell(name, Message("Write a share of full service from 0 to 1, or emergency"))
    return row.figure(name, 0, 1, math.nan)
