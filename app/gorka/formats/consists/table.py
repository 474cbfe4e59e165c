"""A consist as a table, one wagon to a row in rolling order."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import islice

from gorka.formats.consists.listing import (
    CARGO_T,
    CONVENTIONAL_WAGON_M,
    LENGTH_M,
    TARE_T,
    ListedWagon,
    build_consist,
)
from gorka.formats.consists.load_columns import EMPTY, LOAD_COLUMNS, load_in, with_load_mass
from gorka.formats.consists.mark_columns import MARK_COLUMNS, marks_in
from gorka.formats.consists.wagon_types import TYPE_NAMES, kind_named
from gorka.formats.files.spelling import commonest
from gorka.formats.tables.cells import as_code, is_blank, is_zero, readings, split_unit
from gorka.formats.tables.header import METRES, TONNES, Column
from gorka.formats.tables.row import TableRow, rows_of
from gorka.formats.tables.sheets import LineNumber
from gorka.formats.tables.table import Table
from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.model.stock.loading import usual_mass_t
from gorka.model.stock.numbers import is_standard, is_valid, plain_number
from gorka.model.stock.vehicle import Consist, Kind

COLUMNS = (
    Column(
        "number",
        "wagon number|car number|vehicle number|wagon no|car no|wagon #|wagon id|uic number|номер вагона|"
        "№ вагона|n вагона|no вагона|вагон №|инвентарный номер|wagon|car|vehicle|вагон|номер|no|nr|№",
        required=True,
    ),
    Column(
        "destination",
        "destination station|dest|станция назначения|ст назначения|ст назн|код станции назначения|"
        "назначение|назн|to|куда",
        required=True,
    ),
    Column("type", "wagon type|car type|род вагона|тип вагона|род|тип|kind"),
    Column("cargo", "cargo name|commodity|наименование груза|род груза|груз|cargo code|код груза|етснг"),
    *LOAD_COLUMNS,
    Column("tare_t", "tare|tare weight|tare mass|тара|тара вагона|масса тары|вес тары", TONNES),
    Column(
        "cargo_t",
        "cargo|cargo mass|cargo weight|load|payload|net|net weight|масса груза|вес груза|груз|нетто|"
        "масса нетто|вес нетто",
        TONNES,
    ),
    Column("gross_t", "gross|gross weight|gross mass|брутто|масса брутто|вес брутто", TONNES),
    Column("capacity_t", "capacity|грузоподъемность|г/п", TONNES),
    Column("length_m", "length|length over couplers|длина|длина вагона|длина по осям автосцепок", METRES),
    Column("conventional_length", "условная длина|усл длина|длина усл|длина в условных вагонах"),
    Column("axles", "оси|осей|число осей|количество осей|кол-во осей|осность"),
    Column("containers", "контейнеры|контейнеров"),
    Column("cargo_along_m", "cargo along|offset along|продольное смещение|смещение вдоль", METRES),
    Column("cargo_across_m", "cargo across|offset across|поперечное смещение|смещение поперек", METRES),
    Column("cargo_width_m", "cargo width|ширина груза", METRES),
    Column("cargo_height_m", "cargo height|высота груза", METRES),
    *MARK_COLUMNS,
)
_CARGO_SIZES = {
    "cargo_along_m": (-15, 15),
    "cargo_across_m": (-0.7, 0.7),
    "cargo_width_m": (0, 6),
    "cargo_height_m": (0, 6),
}
_LIGHTEST_COACH_T = 35.0
_ROUNDING_T = 1.0  # by which masses in whole tonnes may fail to add up
_TARE_SPREAD_T = 10.0  # by which a tare may differ from the catalogue's


def table_consist(table: Table, one_train: bool = True) -> Consist:
    as_headed, table = table, with_masses(table)
    entries, warnings = _restore_zeros([_entry(row) for row in rows_of(table)])
    _refuse_tonnes_under_kg(table, entries)
    if len(table.places) < len(as_headed.places):
        heading = table.header.cells[as_headed.places["load"].at]
        warnings.append(Message("two columns give the cargo's mass, so '{}' is not read", heading))
    spelt = commonest(entry.destination for entry in entries)
    if changed := {old: new for old, new in spelt.items() if old != new}:
        entries = [replace(entry, destination=spelt[entry.destination]) for entry in entries]
        examples = _examples(changed.items())
        warnings.append(Message("destinations that differ only in case or alphabet are one: {}", examples))
    consist = build_consist(table.path, table.sheet or table.path.stem, entries, warnings, one_train)
    return replace(consist, warnings=(*consist.warnings, *_gross_warnings(table, entries, consist)))


def _gross_warnings(table: Table, entries: list[ListedWagon], consist: Consist) -> Iterator[str]:
    for row, entry, wagon in zip(rows_of(table), entries, consist.wagons, strict=True):
        gross_t, mass_t = _gross_t(row), wagon.mass_kg / 1e3
        if gross_t and abs(gross_t - mass_t) > (_ROUNDING_T if entry.tare_t else _TARE_SPREAD_T):
            masses = entry.number, gross_t, mass_t
            yield Message(
                "Wagon {} has a gross mass of {:g} t, but its tare and cargo make {:g} t, which is the mass"
                " used.",
                *masses,
            )
        elif gross_t and entry.cargo_t and is_zero(row.text("cargo_t")):
            yield Message(
                "Wagon {} has a cargo of 0, so its gross mass of {:g} t is used.", entry.number, gross_t
            )


def _gross_t(row: TableRow) -> float | None:
    """Return the gross mass to check the others by. It need not be there."""
    with suppress(InputError):
        return row.number("gross_t", 0, 1e6)
    return None


def with_masses(table: Table) -> Table:
    """A column headed only "cargo" holds masses if its cells are small numbers, else names or codes."""
    table = with_load_mass(table)
    cells = [cell for row in rows_of(table) if not is_blank(cell := row.text("cargo"))]
    masses = sum(_is_mass(cell) and not re.fullmatch(r"\d{5,6}", cell) for cell in cells)
    if "cargo_t" in table.places or 2 * masses <= len(cells):
        return table
    places = {"cargo_t" if name == "cargo" else name: place for name, place in table.places.items()}
    return replace(table, places=places)


def _is_mass(cell: str) -> bool:
    figure, unit = split_unit(cell)
    return bool(readings(figure)) and (not unit or unit in TONNES)


def _refuse_tonnes_under_kg(table: Table, entries: list[ListedWagon]) -> None:
    """A spreadsheet with a decimal point makes 69 of 69.000, and no wagon is sent with 69 kg."""
    row, entry = max(zip(rows_of(table), entries, strict=True), key=lambda pair: pair[1].cargo_t or 0)
    if "cargo_t" in table.places and table.places["cargo_t"].factor < 1 and 0 < (entry.cargo_t or 0) < 0.2:
        problem = Message("the heaviest cargo is '{}', under a heading in kg", row.text("cargo_t"))
        raise row.error(problem, Message("Head the column with t, or write the masses in kg"))


def _entry(row: TableRow) -> ListedWagon:
    number = _number(row)
    if not (destination := row.name("destination")):
        raise row.error(Message("wagon {} has no destination", number), Message("Give it one"))
    tare_t = _unless_zero(row, "tare_t", TARE_T)
    cargo_t, (load, load_figures) = _cargo_t(row, tare_t), load_in(row)
    return ListedWagon(
        line=LineNumber(row.line.number),
        number=number,
        destination=destination,
        kind=_kind(row),
        tare_t=tare_t,
        cargo_t=usual_mass_t(load) if load and cargo_t is None else cargo_t,
        capacity_t=row.number("capacity_t", *CARGO_T),
        length_m=_unless_zero(row, "length_m", LENGTH_M) or _conventional_m(row),
        axles=_whole(row, "axles", range(2, 33, 2)),
        others={
            "cargo": row.name("cargo"),
            "containers": _whole(row, "containers", range(21)) or 0,
            **{name: row.figure(name, *limits) for name, limits in _CARGO_SIZES.items()},
            **marks_in(row),
        },
        load=load,
        load_figures=load_figures,
    )


def _unless_zero(row: TableRow, name: str, limits: tuple[float, float]) -> float | None:
    return None if _is_missing(row.text(name)) else row.number(name, *limits)


def _is_missing(cell: str) -> bool:
    """Databases write 0 for a figure that they lack."""
    return is_blank(cell) or is_zero(cell)


def _number(row: TableRow) -> str:
    cell = row.text("number")
    if is_blank(cell) or not any(letter.isalnum() for letter in cell):
        raise row.error(Message("the wagon has no number"), Message("Give it one, or remove the row"))
    if not (scientific := re.fullmatch(r"\d[.,]?(\d{0,20})[eE]\+?(\d{1,2})", cell)):
        return plain_number(as_code(cell))
    number = str(round(Decimal(cell.replace(",", "."))))
    unwritten = int(scientific[2]) - len(scientific[1])
    if unwritten > 2 or (unwritten > 0 and not is_valid(number)):  # one or two may be true zeros
        problem = Message("a spreadsheet has rounded the wagon number to '{}'", cell)
        raise row.error(problem, Message("Format the column as text, and enter the numbers again"))
    return number


def _kind(row: TableRow) -> Kind | None:
    cell = row.text("type")
    try:
        return kind_named(cell)
    except KeyError:
        remedy = Message("Write one of {}, or leave it empty to have it inferred", ", ".join(TYPE_NAMES))
        raise row.error(Message("'{}' is not a known type of wagon", cell[:40]), remedy) from None


def _cargo_t(row: TableRow, tare_t: float | None) -> float | None:
    if row.text("cargo_t").casefold() in EMPTY:
        return 0.0
    cargo_t = row.number("cargo_t", *CARGO_T)
    if cargo_t == 0 and tare_t and (_gross_t(row) or 0) > tare_t + _TARE_SPREAD_T:
        cargo_t = None  # a database's 0 for a figure that it lacks
    if cargo_t is not None or _is_missing(row.text("gross_t")):
        return cargo_t
    if tare_t is None:
        raise row.error(Message("the gross mass is given without the tare"), Message("Add tare_t or cargo_t"))
    return (row.number("gross_t", tare_t, tare_t + CARGO_T[1]) or tare_t) - tare_t


def _conventional_m(row: TableRow) -> float | None:
    wagons = _unless_zero(row, "conventional_length", (0.45, 3.2))
    return wagons and round(wagons * CONVENTIONAL_WAGON_M, 6)


def _whole(row: TableRow, name: str, allowed: range) -> int | None:
    value = _unless_zero(row, name, (allowed[0], allowed[-1]))
    if value is not None and value not in allowed:
        remedy = Message("Give an even number") if allowed.step == 2 else Message("Give a whole number")
        raise row.bad_cell(name, remedy)
    return None if value is None else int(value)


def _restore_zeros(entries: list[ListedWagon]) -> tuple[list[ListedWagon], list[str]]:
    numbers = _full_numbers([entry.number for entry in entries if _may_have_lost_zeros(entry)])
    codes = full_codes([entry.destination for entry in entries])
    restored = [
        replace(
            entry,
            number=numbers.get(entry.number, entry.number),
            destination=codes.get(entry.destination, entry.destination),
        )
        for entry in entries
    ]
    examples = _examples([*numbers.items(), *codes.items()])
    warning = Message("leading zeros that a spreadsheet dropped are restored: {}", examples)
    return restored, [warning] if numbers or codes else []


def _examples(changes: Iterable[tuple[str, str]]) -> Message:
    return joined(", ", (Message("{} is read as {}", *change) for change in islice(changes, 3)))


def _may_have_lost_zeros(entry: ListedWagon) -> bool:
    """Eight digits that begin with 0 are a coach's, which a freight wagon with a digit missing is not."""
    if len(entry.number) > 7 or entry.kind is Kind.COACH:
        return True
    return not (entry.kind or entry.cargo_t or (entry.tare_t or _LIGHTEST_COACH_T) < _LIGHTEST_COACH_T)


def _full_numbers(numbers: list[str]) -> dict[str, str]:
    """A short number lost its zeros if its check digit is right, unless that looks like chance."""
    short = [number for number in numbers if number.isdigit() and len(number) in (6, 7, 10, 11)]
    full = {number: number.zfill(8 if len(number) < 8 else 12) for number in short}
    valid = {number: padded for number, padded in full.items() if is_valid(padded)}
    return valid if 2 * len(valid) > len(short) or any(map(is_standard, numbers)) else {}


def full_codes(destinations: list[str]) -> dict[str, str]:
    """Station codes have five or six digits. A column that has kept one zero has lost none."""
    if not all(code.isdigit() and code[0] != "0" for code in destinations):
        return {}
    width = max(map(len, destinations))
    if width not in (5, 6) or min(map(len, destinations)) < width - 1:
        return {}
    short = {code: code.zfill(width) for code in destinations if len(code) < width}
    # Five digits among six may also be the same list of codes without their check digit.
    return short if width == 5 or len(short) < len(set(destinations)) / 4 else {}
