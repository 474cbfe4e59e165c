"""From what a document says of its wagons to a consist: checked, completed, its guesses declared."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from gorka.formats.tables.sheets import LineNumber
from gorka.model.errors import InputError
from gorka.model.messages import Message, all_of, joined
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

    line: LineNumber
    number: str
    destination: str
    kind: Kind | None = None
    tare_t: float | None = None
    cargo_t: float | None = None
    capacity_t: float | None = None
    length_m: float | None = None
    axles: int | None = None
    others: Mapping[str, Any] = field(default_factory=dict)  # fields of a `Vehicle`, such as its marks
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
    wagons = []
    for entry in entries:
        try:
            wagons.append(_vehicle(entry))
        except InputError as error:
            raise error if error.file else InputError(error.problem, error.remedy, path, entry.line) from None
    found = [*_number_warnings(entries), *_guess_warnings(entries, wagons)]
    named = (Message("{}: {}.", name, warning) for warning in (*warnings, *found))
    return Consist(name, tuple(wagons), (*named, *filter(None, map(overload_warning, wagons))))


def _refuse_repeats(path: Path, entries: Sequence[ListedWagon]) -> None:
    lines: dict[str, int] = {}
    for entry in sorted(entries, key=lambda entry: entry.line):
        if entry.number in lines:
            problem = Message("wagon {} is already listed on line {}", entry.number, lines[entry.number])
            remedy = Message("Correct the number, or remove one of the two")
            raise InputError(problem, remedy, path, entry.line)
        lines[entry.number] = entry.line


def _vehicle(entry: ListedWagon) -> Vehicle:
    tare_kg, cargo_kg = _kg(entry.tare_t), _kg(entry.cargo_t) or 0.0
    given = dict(entry.others)
    kind, notes = entry.kind or kind_of_number(entry.number), list[str]()
    if kind is None and entry.load:
        kind = Kind.FLAT
        notes.append(Message("type inferred from its load"))
    elif kind is None:
        kind, note = infer_kind(entry.number, entry.length_m, tare_kg, given["cargo"], given["containers"])
        notes.append(note)
    axles = entry.axles
    if axles is None and tare_kg and tare_kg >= 40_000 and tare_kg + cargo_kg > 110_000:
        axles = 8
        notes.append(Message("eight axles inferred from its mass"))
    if tare_kg is None or entry.length_m is None:
        notes.append(_catalogue_note(tare_kg is None, entry.length_m is None))
    figures = {"tare_kg": tare_kg, "length_m": entry.length_m, "axles": axles}
    measured: dict[str, Any] = {name: value for name, value in figures.items() if value is not None}
    given |= measured
    given["capacity_kg"] = _kg(entry.capacity_t) or wagon(kind, "", **measured).capacity_kg
    if given["special_mark"] == SpecialMark.NO_HUMP or kind is Kind.COACH:
        given["no_hump"] = True
    if given["special_mark"] == SpecialMark.HUMP_WITH_CARE:
        given["hump_with_care"] = True
    given["note"] = joined("; ", notes) if len(notes) > 1 else next(iter(notes), "")
    vehicle = wagon(kind, entry.number, cargo_kg=cargo_kg, destination=entry.destination, **given)
    if vehicle.mass_kg > _MAX_AXLE_LOAD_KG * vehicle.axles:
        stated = entry.number, cargo_kg / 1e3, vehicle.tare_kg / 1e3, vehicle.axles
        problem = Message("wagon {} cannot carry {:g} t with a tare of {:g} t on {} axles", *stated)
        raise InputError(problem, Message("Correct the masses, or give its axles in a table"))
    if abs(along_m := vehicle.cargo_along_m) > vehicle.pivots_m / 2:
        problem = Message("the cargo of wagon {} is {:g} m off centre, beyond a bogie", entry.number, along_m)
        raise InputError(problem, Message("Give at most {:g} m either way", vehicle.pivots_m / 2))
    return loaded(vehicle, entry.load, entry.load_figures) if entry.load else vehicle


@cache
def _catalogue_note(lacks_tare: bool, lacks_length: bool) -> Message:
    absent = [Message("tare")] * lacks_tare + [Message("length")] * lacks_length
    return Message("{} from the catalogue", all_of(absent))


def _kg(tonnes: float | None) -> float | None:
    return None if tonnes is None else round(tonnes * 1e3, 3)


def _number_warnings(entries: Sequence[ListedWagon]) -> Iterator[str]:
    if wrong := [e for e in entries if is_standard(e.number) and not is_valid(e.number)]:
        named = (
            Message("{} on line {} (expected {})", e.number, e.line, check_digit(e.number[:-1]))
            for e in wrong
        )
        yield _about(Message("wrong check digit, wagon kept"), named, len(wrong))
    if odd := [e for e in entries if not is_standard(e.number)]:
        named = (Message("'{}' on line {}", e.number, e.line) for e in odd)
        yield _about(Message("number of neither 8 nor 12 digits, wagon kept"), named, len(odd))


def _guess_warnings(entries: Sequence[ListedWagon], wagons: Sequence[Vehicle]) -> list[str]:
    pairs = zip(entries, wagons, strict=True)
    inferred = Counter(made.kind for entry, made in pairs if not (entry.kind or kind_of_number(entry.number)))
    counted = (Message("{} {}", n, kind, sense="wagons of a kind") for kind, n in inferred.most_common())
    kinds = joined(", ", counted)
    guess = Message(
        "the number does not tell the type, so it is inferred from length, tare and cargo ({})", kinds
    )
    counts = [
        (inferred.total(), guess),
        (sum(e.tare_t is None for e in entries), Message("no tare is given, so it is the catalogue's")),
        (sum(e.length_m is None for e in entries), Message("no length is given, so it is the catalogue's")),
        (sum(e.cargo_t is None for e in entries), Message("no cargo mass is given, so it is taken as 0")),
    ]
    return [Message("for {} of {} wagons {}", count, len(entries), text) for count, text in counts if count]


def _about(problem: str, cases: Iterable[str], count: int) -> Message:
    named = joined(", ", islice(cases, _NAMED_IN_A_WARNING))
    if count > _NAMED_IN_A_WARNING:
        named = Message("{} and {} more", named, count - _NAMED_IN_A_WARNING)
    return Message("{}: {}", problem, named)
