"""Which column of a table is which, from headings in either language and in any spelling."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from gorka.formats.files.spelling import fold, stem
from gorka.formats.tables.cells import is_blank, is_number
from gorka.formats.tables.sheets import MAX_COLUMNS, SheetRow
from gorka.formats.times.time_headings import is_note, is_plan_or_fact, without_notes
from gorka.units import HOUR_S, KMH_PER_MS

# The factor that turns each unit into the one in a column's name.
TONNES = dict.fromkeys(("t", "tonnes", "tons", "т", "тн", "тонн"), 1.0) | {"kg": 1e-3, "кг": 1e-3}
METRES = dict.fromkeys(("m", "metres", "meters", "м"), 1.0) | {"mm": 1e-3, "мм": 1e-3, "km": 1e3, "км": 1e3}
SECONDS = dict.fromkeys(("s", "sec", "seconds", "с", "сек"), 1.0)
SECONDS |= dict.fromkeys(("min", "mins", "minutes", "мин", "минут", "минуты"), 60.0)
SECONDS |= dict.fromkeys(("h", "hr", "hrs", "hours", "ч", "час", "часы"), HOUR_S)
KMH = dict.fromkeys(("km/h", "kmh", "kph", "км/ч"), 1.0) | {"m/s": KMH_PER_MS, "м/с": KMH_PER_MS}
PERMILLE = dict.fromkeys(("permille", "per mille", "‰", "o/oo", "промилле", "тысячных"), 1.0)
PERMILLE |= dict.fromkeys(("pct", "%", "percent", "per cent"), 10.0)
COUNTS = dict.fromkeys(
    ("pcs", "wagons", "cars", "axles", "шт", "ед", "ваг", "вагонов", "оси", "осей", "чел"), 1.0
)

MAX_HEADING_ROWS = 3
# What a row of units has over a column that holds no measure, and a lower heading that adds nothing.
_NO_MEASURE = frozenset(
    map(fold, (*COUNTS, "№", "#", "no", "nr", "number", "номер", "code", "код", "name", "text", "текст"))
) | {fold("time"), fold("время")}
_OTHER_UNITS = ("%", "‰", "km/h", "км/ч", "m/s", "м/с", "kn", "кн", "lb", "lbs", "ft", "mph", "days", "сут")
_UNITS = frozenset(map(fold, (*TONNES, *METRES, *SECONDS, *_OTHER_UNITS)))


@dataclass(frozen=True)
class Column:
    name: str
    headings: str  # separated by "|", the surest first, each without its unit
    units: Mapping[str, float] = field(default_factory=dict)
    required: bool = False
    time: str = ""  # `PLAN` or `FACT`, for a time whose heading may say so, and give its format and zone

    @cached_property
    def spellings(self) -> dict[str, tuple[int, float]]:
        """Return the rank and the unit's factor for each folded heading."""
        found = {fold(self.name): (-1, 1.0)}
        for rank, heading in enumerate(self.headings.split("|")):
            found.setdefault(fold(heading), (rank, 1.0))
            for unit, factor in self.units.items():
                for joint in ("", "in", "в"):
                    found.setdefault(fold(f"{heading} {joint} {unit}"), (rank, factor))
        return found

    @cached_property
    def by_stems(self) -> dict[tuple[str, ...], str]:
        """Return its headings by their words, in any order and case: `Груз` over `масса` is `масса груза`."""
        return {_stems(spelling): spelling for spelling in reversed(self.spellings)}


class ColumnPosition(NamedTuple):
    at: int
    factor: float
    twin: int | None  # another column with as good a claim


class Heading(NamedTuple):
    line: SheetRow  # the whole heading of each column, with the number of the lowest row
    rows: Sequence[SheetRow]
    places: dict[str, ColumnPosition]


def heading_at(lines: Sequence[SheetRow], at: int, columns: Sequence[Column]) -> Heading:
    """Return the headings that begin in this row, with the rows below it that complete them."""
    found = Heading(lines[at], [lines[at]], match_header(lines[at].cells[:MAX_COLUMNS], columns))
    for lower in lines[at + 1 : at + MAX_HEADING_ROWS]:
        if is_units_row(lower) or not (lower.from_above or _may_stack(found.line, lower)):
            break
        if any(map(is_number, lower.own().values())):
            break
        pairs = _stacked(found.line, lower)
        line = SheetRow(lower.number, [" ".join(pair).strip() for pair in pairs])
        places = match_header([_joined(*pair, columns) for pair in pairs], columns)
        parts_a_column = any(map(is_plan_or_fact, lower.own().values())) and not any(
            map(str.isdigit, "".join(lower.cells))
        )
        if not (lower.from_above or parts_a_column) and len(places) <= len(found.places):
            break
        found = Heading(line, [*found.rows, lower], places)
    return found


def is_units_row(line: SheetRow) -> bool:
    cells = [cell for cell in line.own().values() if not is_blank(cell)]
    return bool(cells) and all(unit_in(cell) in _UNITS or _is_no_measure(cell) for cell in cells)


def _is_no_measure(cell: str) -> bool:
    return unit_in(cell) in _NO_MEASURE or is_note(cell)


def unit_in(cell: str) -> str:
    """Return a cell of a row of units, folded: `[kg]`, `(in kg)` and `кг.` are plain units."""
    return fold(re.sub(r"(?i)^\W*(in|в) ", "", cell[:40]))


def with_units(
    places: Mapping[str, ColumnPosition], line: SheetRow, columns: Sequence[Column]
) -> dict[str, ColumnPosition] | None:
    """Return the places with the units in this row, or None if it is not a row of their units."""
    found, cells = {}, line.own()
    for column in columns:
        place = places.get(column.name)
        if not place or is_blank(cells.get(place.at, "")):
            continue
        unit, factors = unit_in(cells[place.at]), {fold(name): e for name, e in column.units.items()}
        if unit in factors:
            found[column.name] = place._replace(factor=factors[unit])
        elif not _is_no_measure(cells[place.at]) and (column.units or unit not in _UNITS):
            return None
    # Single letters over columns that hold no measure are names.
    is_of_units = found or (is_units_row(line) and any(len(cell) > 1 for cell in cells.values()))
    is_of_dashes = all(not cell.strip("-–—−") for cell in cells.values())
    return {**places, **found} if is_of_units or is_of_dashes else None


def _may_stack(upper: SheetRow, lower: SheetRow) -> bool:
    """A title is no heading, and neither is a row with figures."""
    cells = upper.own()
    return lower.number == upper.number + 1 and set(cells) != {0} and not any(map(is_number, cells.values()))


def _stacked(upper: SheetRow, lower: SheetRow) -> list[tuple[str, str]]:
    """Return each column's upper and lower heading."""
    pairs, group, own = [], "", lower.own()
    for at in range(min(max(len(upper.cells), len(lower.cells)), MAX_COLUMNS)):
        if at not in own:
            pairs.append((upper.cells[at] if at < len(upper.cells) else "", ""))
            group = ""
            continue
        # Saved as text, a merged heading stands over the first of its columns alone.
        group = upper.seen(at) or ("" if upper.from_left else group)
        pairs.append((group[:100], own[at][:100]))
    return pairs


def _joined(upper: str, lower: str, columns: Sequence[Column]) -> str:
    """Return one heading for `Mass, kg` over `tare`, for `Station` over `of destination`, and so on."""
    both = f"{upper} {lower}"
    stems = _stems(both)
    if not (upper and lower) or any(fold(both) in column.spellings for column in columns):
        return both
    if is_plan_or_fact(upper) and any(e.time and fold(lower) in e.spellings for e in columns):
        return both
    if spelling := next((column.by_stems[stems] for column in columns if stems in column.by_stems), ""):
        return spelling
    unit = last if (last := fold(upper).rpartition(" ")[2]) in _UNITS else ""
    # The length under `Cargo` is not the wagon's.
    is_measure = any(column.units and fold(upper) in column.spellings for column in columns)
    tries = [upper] if _is_no_measure(lower) else []
    tries += [] if is_measure else [f"{lower} {unit}", lower]
    return next((text for text in tries if any(fold(text) in column.spellings for column in columns)), both)


@lru_cache(4096)
def _bare(heading: str, kind: str) -> str:
    return fold(without_notes(heading, kind))


def _stems(heading: str) -> tuple[str, ...]:
    return tuple(sorted(map(stem, fold(heading).split())))


def match_header(cells: Sequence[str], columns: Sequence[Column]) -> dict[str, ColumnPosition]:
    """Return where each column stands. A heading that suits two columns goes to the earlier of them."""
    free = {at: fold(cell[:100]) for at, cell in enumerate(cells)}
    places = {}
    for column in columns:
        known = column.spellings
        texts = [(0.0, at, text) for at, text in free.items()]
        if column.time:
            texts += [(0.5, at, _bare(cells[at][:100], column.time)) for at in free if free[at] not in known]
        claims = sorted(
            (known[text][0] + worse, at, known[text][1]) for worse, at, text in texts if text in known
        )
        if claims:
            rank, at, factor = claims[0]
            twin = claims[1][1] if len(claims) > 1 and claims[1][0] == rank else None
            places[column.name] = ColumnPosition(at, factor, twin)
            del free[at]
    return places
