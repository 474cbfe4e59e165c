"""Tables of observations: checks on a run, operation times and rolls. Each reader returns warnings too."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from gorka.formats.files.spelling import fold
from gorka.formats.tables.header import KMH, METRES, SECONDS, TONNES, Column
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.row import rows_of
from gorka.formats.tables.table import read_tables
from gorka.formats.times.clock_times import Start
from gorka.model.messages import Message
from gorka.studies.verification.observations import USUAL_TOLERANCES, Check, Observation
from gorka.units import KMH_PER_MS

_MINUTES = {unit: factor / 60 for unit, factor in SECONDS.items()}
_CHECKS = (
    Column("check", "проверка", required=True),
    Column("subject", "объект", required=True),
    Column("where", "где"),
    Column("at", "time|время"),
    Column("value", "значение", METRES | KMH, required=True),
    Column("tolerance", "допуск", METRES | KMH | _MINUTES),
)
_TIMES = (
    Column("operation", "операция", required=True),
    Column("minutes", "duration|продолжительность", _MINUTES, required=True),
    Column("wagons", "вагоны|вагонов"),
)
_ROLLS = (
    Column("mass_t", "mass|масса", TONNES, required=True),
    Column("start_kmh", "start speed|start|начальная скорость", KMH, required=True),
    Column("distance_m", "distance|расстояние|путь", METRES, required=True),
    Column("end_kmh", "end speed|end|конечная скорость", KMH),
)


class ObservedRoll(NamedTuple):
    line: int
    mass_kg: float
    start_ms: float
    distance_m: float
    end_ms: float  # 0 where it stopped


def read_observations(
    path: Path, start: Start, encoding: str | None = None
) -> tuple[list[Observation], list[str]]:
    found, tables = [], read_tables(path, Message("a table of observations"), _CHECKS, encoding)
    for row in rows_of(*tables):
        check = Check(row.choice("check", list(Check), Message("Write stop, speed, start or end"), True))
        is_time = check in (Check.START, Check.END)
        value = row.required_s("value", start) if is_time else row.figure("value", 0, 1e6)
        time_s = row.required_s("at", start) if check is Check.SPEED else row.time_s("at", start)
        given = row.number("tolerance", 0, 1e6)
        tolerance = USUAL_TOLERANCES[check] if given is None else given * (60 if is_time else 1)
        where = row.name("where", check is not Check.SPEED)
        found.append(Observation(check, row.name("subject", True), where, time_s, value, tolerance))
    return found, left_out(tables)


def read_times(
    path: Path, encoding: str | None = None
) -> tuple[dict[str, tuple[list[float], list[float]]], list[str]]:
    """Return the wagons and the minutes of each operation."""
    found: dict[str, tuple[list[float], list[float]]] = defaultdict(lambda: ([], []))
    spelt: dict[str, str] = {}
    tables = read_tables(path, Message("a table of operation times"), _TIMES, encoding)
    for row in rows_of(*tables):
        name = row.name("operation", True)
        wagons, minutes = found[spelt.setdefault(fold(name), name)]
        wagons.append(row.whole("wagons", 0, 500) or 0)
        minutes.append(row.figure("minutes", 0.01, 1e4))
    return dict(found), left_out(tables)


def read_rolls(path: Path, encoding: str | None = None) -> tuple[list[ObservedRoll], list[str]]:
    limits = {"mass_t": (1, 1000), "start_kmh": (0, 100), "distance_m": (1, 1e5), "end_kmh": (0, 100)}
    found, tables = [], read_tables(path, Message("a table of rolls"), _ROLLS, encoding)
    for row in rows_of(*tables):
        mass_t, start_kmh, distance_m, end_kmh = (row.figure(k, *span) for k, span in limits.items())
        found.append(
            ObservedRoll(
                row.line.number, 1e3 * mass_t, start_kmh / KMH_PER_MS, distance_m, end_kmh / KMH_PER_MS
            )
        )
    return found, left_out(tables)
