"""Tables of observations: samples, checks on a run, operation times and rolls."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from gorka._errors import InputError
from gorka.analysis._verifying._observations import USUAL_TOLERANCES, Check, Observation
from gorka.formats._analyst._identifiers import is_identifier
from gorka.formats._cells import readings
from gorka.formats._clock_times import Start
from gorka.formats._header import METRES, Column
from gorka.formats._scenario_tables import Row, rows_of
from gorka.formats._sheets import Line, is_workbook, text_lines, workbook_sheets
from gorka.formats._spelling import fold
from gorka.formats._table import MAX_BYTES, read_tables
from gorka.formats._text import read_bytes, read_text

_SAMPLES = "a table of samples"
_ANY = -1e15, 1e15
_KMH = {"km/h": 1.0, "kmh": 1.0, "км/ч": 1.0, "m/s": 3.6, "м/с": 3.6}
_MINUTES = {"min": 1.0, "мин": 1.0, "s": 1 / 60, "с": 1 / 60, "h": 60.0, "ч": 60.0}
_CHECKS = (
    Column("check", "проверка", required=True),
    Column("subject", "объект", required=True),
    Column("where", "где"),
    Column("at", "time|время"),
    Column("value", "значение", required=True),
    Column("tolerance", "допуск"),
)
_TIMES = (
    Column("operation", "операция", required=True),
    Column("minutes", "duration|продолжительность", _MINUTES, required=True),
    Column("wagons", "вагоны|вагонов"),
)
_ROLLS = (
    Column("mass_t", "mass|масса", {"t": 1.0, "т": 1.0}, required=True),
    Column("start_kmh", "start speed|start|начальная скорость", _KMH, required=True),
    Column("distance_m", "distance|расстояние|путь", METRES, required=True),
    Column("end_kmh", "end speed|end|конечная скорость", _KMH),
)


class Rolled(NamedTuple):
    line: int
    mass_kg: float
    start_ms: float
    distance_m: float
    end_ms: float  # 0 where it stopped


class Samples(NamedTuple):
    columns: dict[str, list[float]]
    identifiers: Sequence[str] = ()  # the headings of numbers that only name things


def headings(path: Path) -> list[str]:
    """Return the first row of words that has as many cells as any row under it."""
    if is_workbook(data := read_bytes(path, _SAMPLES, MAX_BYTES)):
        tries = list(workbook_sheets(data, path, _SAMPLES).values())[:1]
    else:
        text, tries = read_text(path, _SAMPLES, MAX_BYTES), []
        for mark in ";\t,|":
            with suppress(InputError):
                tries.append(list(islice(text_lines(text[:200_000], mark, path), 60)))
    found = [cells for lines in tries for cells in islice(_heading_rows(lines), 1)]
    if not found:
        raise InputError("this table has no headings", "Name each column in a row above its numbers", path)
    return max(found, key=len)


def _heading_rows(lines: Sequence[Line]) -> Iterator[list[str]]:
    first = next((i for i, line in enumerate(lines) if any(map(readings, line.cells))), len(lines))
    above = [[cell for cell in line.cells if cell] for line in lines[:first]]
    yield from sorted(above, key=lambda cells: len(set(cells)))[::-1]  # of equal rows, the lowest first


def read_samples(path: Path) -> Samples:
    """Return each column of numbers. Columns may differ in length, and those of words are left out."""
    names = list({fold(name): name for name in headings(path)}.values())
    rows = rows_of(
        read_tables(path, _SAMPLES, [Column(name, name.replace("|", " "), {"": 1.0}) for name in names])[:1]
    )
    numeric = [
        name
        for name in names
        if not any(map(Row.name, rows, [name] * len(rows))) or any(readings(row.name(name)) for row in rows)
    ]
    identifiers = [name for name in numeric if is_identifier(name, [row.name(name) for row in rows])]
    found = {
        name: [row.table.number(row.line, name, *_ANY) for row in rows]
        for name in numeric
        if name not in identifiers
    }
    return Samples(
        {name: [v for v in values if v is not None] for name, values in found.items()}, identifiers
    )


def read_observations(path: Path, start: Start) -> list[Observation]:
    found = []
    for row in rows_of(read_tables(path, "a table of observations", _CHECKS)):
        if (name := row.name("check", True).casefold()) not in tuple(Check):
            raise row.error(f"check is '{name[:40]}'", "Write stop, speed, start or end")
        check, is_time = Check(name), name in (Check.START, Check.END)
        value = (
            row.required_s("value", start) if is_time else row.table.number(row.line, "value", 0, 1e6) or 0.0
        )
        time_s = row.required_s("at", start) if check is Check.SPEED else row.time_s("at", start)
        given = row.table.number(row.line, "tolerance", 0, 1e6)
        tolerance = USUAL_TOLERANCES[check] if given is None else given * (60 if is_time else 1)
        where = row.name("where", check is not Check.SPEED)
        found.append(Observation(check, row.name("subject", True), where, time_s, value, tolerance))
    return found


def read_times(path: Path) -> dict[str, tuple[list[float], list[float]]]:
    """Return the wagons and the minutes of each operation."""
    found: dict[str, tuple[list[float], list[float]]] = defaultdict(lambda: ([], []))
    spelt: dict[str, str] = {}
    for row in rows_of(read_tables(path, "a table of operation times", _TIMES)):
        name = row.name("operation", True)
        wagons, minutes = found[spelt.setdefault(fold(name), name)]
        wagons.append(row.count("wagons", 0, 500) or 0)
        minutes.append(row.table.number(row.line, "minutes", 0.01, 1e4) or 0.0)
    return dict(found)


def read_rolls(path: Path) -> list[Rolled]:
    limits = {"mass_t": (1, 1000), "start_kmh": (0, 100), "distance_m": (1, 1e5), "end_kmh": (0, 100)}
    found = []
    for row in rows_of(read_tables(path, "a table of rolls", _ROLLS)):
        mass_t, start_kmh, distance_m, end_kmh = (
            row.table.number(row.line, k, *span) or 0.0 for k, span in limits.items()
        )
        found.append(Rolled(row.line.number, 1e3 * mass_t, start_kmh / 3.6, distance_m, end_kmh / 3.6))
    return found
