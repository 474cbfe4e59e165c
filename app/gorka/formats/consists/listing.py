"""From what a document says of its wagons to a consist: checked, completed, its guesses declared."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.inference import infer_kind
from gorka.model.stock.loading import loaded
from gorka.model.stock.numbers import check_digit, is_standard, is_valid, kind_of_number
from gorka.model.stock.overload import overload_warning
from gorka.model.stock.piece_load import LoadShape
from gorka.model.stock.vehicle import Consist, Kind, SpecialMark, Vehicle

# Wide enough for any real wagon, and narrow enough to catch a wrong unit or a shifted column.
TARE_T = (4.0, 250.0)
CARGO_T = (0.0, 500.0)
LENGTH_M = (6.0, 45.0)
MAX_WAGONS = 2000
CONVENTIONAL_WAGON_M = 14.0  # the unit in which natural lists give lengths
_MAX_AXLE_LOAD_KG = 40_000.0
_NAMED_IN_A_WARNING = 5


@dataclass(frozen=True)
class ListedWagon:
    """One wagon as listed. None is a figure that the document leaves out."""

    line: int
    number: str
    destination: str
    kind: Kind | None = None
    tare_t: float | None = None
    cargo_t: float | None = None
    capacity_t: float | None = None
    length_m: float | None = None
    axles: int | None = None
    cargo: str = ""
    containers: int = 0
    no_hump: bool = False
    hump_with_care: bool = False
    cover_code: int = 0
    special_mark: int = 0
    cargo_along_m: float = 0.0
    cargo_across_m: float = 0.0
    cargo_width_m: float = 0.0
    cargo_height_m: float = 0.0
    load: LoadShape | None = None
    load_figures: Mapping[str, float] = field(default_factory=dict)


def build_consist(
    path: Path,
    name: str,
    entries: Sequence[ListedWagon],
    warnings: Sequence[str] = (),
    one_train: bool = True,
) -> Consist:
    """Return the consist of `entries`, which are in rolling order."""
    if one_train and len(entries) > MAX_WAGONS:
        problem = Message("'{}' has {:,} wagons, and a train may have {:,}", name, len(entries), MAX_WAGONS)
        raise InputError(problem, Message("Give each train its own file or sheet"), path)
    _refuse_repeats(path, entries)
    wagons = tuple(_vehicle(path, entry) for entry in entries)
    found = [*_number_warnings(entries), *_guess_warnings(entries, wagons)]
    named = (f"{name}: {warning}." for warning in (*warnings, *found))
    return Consist(name, wagons, (*named, *filter(None, map(overload_warning, wagons))))


def _refuse_repeats(path: Path, entries: Sequence[ListedWagon]) -> None:
    lines: dict[str, int] = {}
    for entry in sorted(entries, key=lambda entry: entry.line):
        if entry.number in lines:
            problem = Message("wagon {} is already listed on line {}", entry.number, lines[entry.number])
            raise InputError(
                problem, Message("Correct the number, or remove one of the two"), path, entry.line
            )
        lines[entry.number] = entry.line


def _vehicle(path: Path, entry: ListedWagon) -> Vehicle:
    tare_kg, cargo_kg = _kg(entry.tare_t), _kg(entry.cargo_t) or 0.0
    kind, notes = entry.kind or kind_of_number(entry.number), []
    if kind is None and entry.load:
        kind = Kind.FLAT
        notes.append(Message("type inferred from its load"))
    elif kind is None:
        kind, note = infer_kind(entry.number, entry.length_m, tare_kg, entry.cargo, entry.containers)
        notes.append(note)
    axles = entry.axles
    if axles is None and tare_kg and tare_kg >= 40_000 and tare_kg + cargo_kg > 110_000:
        axles = 8
        notes.append(Message("eight axles inferred from its mass"))
    if absent := [name for name, value in (("tare", tare_kg), ("length", entry.length_m)) if value is None]:
        notes.append(Message("{} from the catalogue", Message(" and ").join(absent)))
    figures = {"tare_kg": tare_kg, "length_m": entry.length_m, "axles": axles}
    given: dict[str, Any] = {name: value for name, value in figures.items() if value is not None}
    given["capacity_kg"] = _kg(entry.capacity_t) or wagon(kind, "", **given).capacity_kg
    given |= {"destination": entry.destination, "cargo": entry.cargo, "containers": entry.containers}
    given |= {"cargo_along_m": entry.cargo_along_m, "cargo_across_m": entry.cargo_across_m}
    given |= {"cargo_width_m": entry.cargo_width_m, "cargo_height_m": entry.cargo_height_m}
    given |= {
        "no_hump": entry.no_hump or entry.special_mark == SpecialMark.NO_HUMP or kind is Kind.COACH,
        "hump_with_care": entry.hump_with_care or entry.special_mark == SpecialMark.HUMP_WITH_CARE,
        "cover_code": entry.cover_code,
        "special_mark": entry.special_mark,
    }
    vehicle = wagon(kind, entry.number, cargo_kg=cargo_kg, note="; ".join(notes), **given)
    if vehicle.mass_kg > _MAX_AXLE_LOAD_KG * vehicle.axles:
        problem = Message(
            "wagon {} cannot carry {:g} t with a tare of {:g} t on {} axles",
            entry.number,
            cargo_kg / 1000.0,
            vehicle.tare_kg / 1000.0,
            vehicle.axles,
        )
        raise InputError(
            problem, Message("Correct the masses, or give its axles in a table"), path, entry.line
        )
    if abs(entry.cargo_along_m) > vehicle.pivots_m / 2:
        problem = Message(
            "the cargo of wagon {} is {:g} m off centre, beyond a bogie", entry.number, entry.cargo_along_m
        )
        raise InputError(
            problem, Message("Give at most {:g} m either way", vehicle.pivots_m / 2), path, entry.line
        )
    try:
        return loaded(vehicle, entry.load, entry.load_figures) if entry.load else vehicle
    except InputError as error:
        raise error if error.file else InputError(error.problem, error.remedy, path, entry.line) from None


def _kg(tonnes: float | None) -> float | None:
    return None if tonnes is None else round(tonnes * 1e3, 3)


def _number_warnings(entries: Sequence[ListedWagon]) -> list[str]:
    wrong = [
        Message("{} on line {} (expected {})", entry.number, entry.line, check_digit(entry.number[:-1]))
        for entry in entries
        if is_standard(entry.number) and not is_valid(entry.number)
    ]
    odd = [
        Message("'{}' on line {}", entry.number, entry.line)
        for entry in entries
        if not is_standard(entry.number)
    ]
    return [
        *_about(Message("wrong check digit, wagon kept"), wrong),
        *_about(Message("number of neither 8 nor 12 digits, wagon kept"), odd),
    ]


def _guess_warnings(entries: Sequence[ListedWagon], wagons: Sequence[Vehicle]) -> list[str]:
    pairs = zip(entries, wagons, strict=True)
    inferred = Counter(made.kind for entry, made in pairs if not (entry.kind or kind_of_number(entry.number)))
    kinds = ", ".join(f"{count} {kind}" for kind, count in inferred.most_common())
    guess = Message(
        "the number does not tell the type, so it is inferred from length, tare and cargo ({})", kinds
    )
    counts = {
        guess: inferred.total(),
        Message("no tare is given, so it is the catalogue's"): sum(entry.tare_t is None for entry in entries),
        Message("no length is given, so it is the catalogue's"): sum(
            entry.length_m is None for entry in entries
        ),
        Message("no cargo mass is given, so it is taken as 0"): sum(
            entry.cargo_t is None for entry in entries
        ),
    }
    return [
        Message("for {} of {} wagons {}", count, len(entries), text)
        for text, count in counts.items()
        if count
    ]


def _about(problem: str, cases: list[str]) -> list[str]:
    more = len(cases) - _NAMED_IN_A_WARNING
    named = ", ".join(cases[:_NAMED_IN_A_WARNING]) + (f" and {more} more" if more > 0 else "")
    return [f"{problem}: {named}"] if cases else []
