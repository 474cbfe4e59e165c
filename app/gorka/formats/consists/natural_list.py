"""Natural lists of the 1520 mm railways: messages 02, 902 and 904."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from gorka.formats.consists.listing import (
    CARGO_T,
    CONVENTIONAL_WAGON_M,
    LENGTH_M,
    TARE_T,
    ListedWagon,
    build_consist,
)
from gorka.formats.tables.sheets import LineNumber
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.vehicle import Consist

_START = re.compile(r"^[^\S\n]*\(:\s*\d", re.MULTILINE)
_WAGON_LINE = re.compile(r"\d{1,3}\s+\d{8,12}\s+\d")
_HEADER_FIELDS = 13  # up to the gross mass; the rest is not needed
_WAGON_FIELDS = {2: 5, 902: 14, 904: 17}  # message 02 may leave out trailing fields, and the others a note
# The fields of a wagon are named once, for a file has thousands of wagons.
_POSITION, _NUMBER = Message("position", sense="in a train"), Message("wagon number")
_CARGO, _DESTINATION = Message("cargo mass"), Message("destination")
_COVER, _MARK = Message("cover code"), Message("special mark")
_TARE, _LENGTH, _CAPACITY = Message("tare"), Message("length"), Message("capacity", sense="of a wagon")
_TONNES, _METRES = Message("t"), Message("m")
_GET_WHOLE = Message("Get the whole message")
_CHECK_FIELDS = Message("Correct it, and check that no field before it is missing")
_MISSING_SHARE = 0.1  # a list this much below both of its header's sums has lost wagons


@dataclass(frozen=True)
class _Phrase:
    """One line of a message."""

    path: Path
    line: int
    fields: list[str]

    def digits(self, at: int, name: str) -> str:
        if not re.fullmatch(r"[0-9]{1,12}", self.fields[at]):
            problem = Message("the {} is '{}', which is not a number", name, self.fields[at][:40])
            raise self.error(problem, _CHECK_FIELDS)
        return self.fields[at]

    def code(self, at: int, name: str) -> int:
        """Return a code of one digit, or 0 where the line ends before it."""
        code = int(self.digits(at, name)) if at < len(self.fields) else 0
        if code > 9:
            problem = Message("the {} is '{}', which is more than one digit", name, self.fields[at])
            raise self.error(problem, _CHECK_FIELDS)
        return code

    def figure(
        self, at: int, name: str, factor: float, limits: tuple[float, float], unit: str = _TONNES
    ) -> float | None:
        """Return a measure, or None where the message has zeros or nothing."""
        value = round(int(self.digits(at, name)) * factor, 6) if at < len(self.fields) else 0
        if value and not limits[0] <= value <= limits[1]:
            problem = Message(
                "the {} '{}' means {:g} {}, which is impossible", name, self.fields[at], value, unit
            )
            raise self.error(problem, Message("Give one from {:g} to {:g} {}", limits[0], limits[1], unit))
        return value or None

    def error(self, problem: Message, remedy: Message) -> InputError:
        return InputError(problem, remedy, self.path, self.line)


def is_natural_list(text: str) -> bool:
    return bool(_START.search(text) or _WAGON_LINE.match(text.lstrip()))


def read_natural_lists(text: str, path: Path) -> list[Consist]:
    """Return a consist for each message. The head of the train rolls first."""
    return [_consist(header, wagons) for header, *wagons in _messages(text, path)]


def _messages(text: str, path: Path) -> Iterator[list[_Phrase]]:
    message: list[_Phrase] | None = None
    for number, line in enumerate(text.split("\n"), start=1):
        for part in filter(None, map(str.strip, re.split(r"(\(:|:\))", line))):
            if part == "(:":
                if message:
                    raise _incomplete(message)
                message = []
            elif part == ":)":
                if message:
                    yield message
                message = None
            elif message is not None:
                message.append(_Phrase(path, number, part.split()))
            elif _WAGON_LINE.match(part):  # other text round a message is a covering note
                problem = Message("wagon {} stands outside any message", part.split()[1])
                remedy = Message("Put it between a header, '(:02' or '(:904', and ':)'")
                raise InputError(problem, remedy, path, number)
    if message:
        raise _incomplete(message)
    if message is not None:
        raise InputError(Message("the natural list is incomplete: it stops at '(:'"), _GET_WHOLE, path)


def _incomplete(message: list[_Phrase]) -> InputError:
    problem = Message(
        "the natural list is incomplete: it stops after {:wagon|wagons}, with no ':)'", len(message) - 1
    )
    return message[-1].error(problem, _GET_WHOLE)


def _consist(header: _Phrase, phrases: list[_Phrase]) -> Consist:
    code = int(header.digits(0, Message("message code")))
    if code not in _WAGON_FIELDS:
        problem = Message("message {} is not a natural list", header.fields[0])
        raise header.error(problem, Message("Give message 02, 902 or 904"))
    if len(header.fields) < _HEADER_FIELDS:
        problem = Message("the header has only {} fields", len(header.fields))
        raise header.error(problem, Message("Give at least {}, up to the gross mass", _HEADER_FIELDS))
    if not phrases:
        raise header.error(Message("the natural list is incomplete: it has no wagons"), _GET_WHOLE)
    if (end := header.fields[6]) not in ("1", "2"):
        problem = Message("the listing order is '{}'", end)
        raise header.error(problem, Message("Write 1 for from the head, or 2 for from the tail"))
    entries = [_entry(phrase, code) for phrase in phrases]
    warnings = _position_warnings(phrases)
    if end == "2":
        entries.reverse()
        warnings.append(Message("listed from the tail; the head wagon, {}, rolls first", entries[0].number))
    name = header.fields[2]
    consist = build_consist(header.path, name, entries, warnings)
    sums = tuple(Message("Train {}: {}.", name, warning) for warning in _check_sums(header, entries, consist))
    return Consist(name, consist.wagons, sums + consist.warnings)


def _entry(phrase: _Phrase, code: int) -> ListedWagon:
    count, needed = len(phrase.fields), _WAGON_FIELDS[code]
    if count < needed:
        problem = Message("the line '{}' has {} fields", " ".join(phrase.fields)[:40], count)
        raise phrase.error(problem, Message("A wagon of message {:02} needs at least {}", code, needed))
    if sum("/" in field and field.replace("/", "").isdigit() for field in phrase.fields) > 1:
        raise phrase.error(Message("the line holds more than one wagon"), Message("Give each its own line"))
    tare_t = length_m = capacity_t = None
    if code != 902:
        tare_at, factor = (13, 1) if code == 2 else (-3, 0.1)
        tare_t = phrase.figure(tare_at, _TARE, factor, TARE_T)
    number, containers = phrase.digits(1, _NUMBER), _containers(phrase)
    cargo_t = phrase.figure(3, _CARGO, 1, CARGO_T) or 0.0
    destination = phrase.digits(4, _DESTINATION)
    others = {
        "cargo": phrase.fields[5] if count > 5 and phrase.fields[5].strip("0") else "",
        "containers": containers,
        "cover_code": phrase.code(8, _COVER),
        "special_mark": phrase.code(9, _MARK),
    }
    if code == 904:
        length_m = phrase.figure(-2, _LENGTH, CONVENTIONAL_WAGON_M / 100, LENGTH_M, _METRES)
        capacity_t = phrase.figure(-1, _CAPACITY, 0.1, CARGO_T)
    line = LineNumber(phrase.line)
    return ListedWagon(line, number, destination, None, tare_t, cargo_t, capacity_t, length_m, others=others)


def _containers(phrase: _Phrase) -> int:
    """The one field with a slash also shows that those before it are all there."""
    field = phrase.fields[11] if len(phrase.fields) > 11 else "0"
    early = any("/" in other for other in phrase.fields[:11])
    if early or not re.fullmatch(r"[0-9]{1,2}/[0-9]{1,2}|0+", field) or "/" in "".join(phrase.fields[12:13]):
        problem = Message("the 12th field is '{}', where the containers (such as 00/00) belong", field[:40])
        raise phrase.error(problem, Message("Check for a missing or extra field before it"))
    return sum(int(count) for count in field.split("/"))


def _position_warnings(phrases: list[_Phrase]) -> list[str]:
    for expected, phrase in enumerate(phrases, start=1):
        position = int(phrase.digits(0, _POSITION))
        if position not in (expected, expected % 100):
            places = phrase.line, position, expected
            return [Message("line {} has position {} where {} is due; lines keep their order", *places)]
    return []


def _check_sums(header: _Phrase, entries: list[ListedWagon], consist: Consist) -> list[str]:
    """Compare with the header, whose sums are rounded up. Zeros there mean that it gives none."""
    said_length = int(header.digits(11, Message("train's length")))
    said_t = int(header.digits(12, Message("gross mass")))
    length = sum(wagon.length_m for wagon in consist.wagons) / CONVENTIONAL_WAGON_M
    mass_t = sum(wagon.mass_kg for wagon in consist.wagons) / 1e3
    if length < (1 - _MISSING_SHARE) * (said_length - 1) and mass_t < (1 - _MISSING_SHARE) * (said_t - 1):
        problem = Message(
            "the natural list is incomplete: the header gives {} t and a length of {}, but the wagons make"
            " {:.1f} t and {:.1f}",
            said_t,
            said_length,
            mass_t,
            length,
        )
        raise header.error(problem, Message("Add the missing wagons, or correct the header"))
    # Figures from the catalogue, and tares in whole tonnes, are only near the true ones.
    estimated = sum(entry.length_m is None for entry in entries)
    slack_t = 0.5 * estimated + 3.0 * sum(entry.tare_t is None for entry in entries)
    sums = (
        (slack_t, Message("gross mass"), said_t, mass_t),
        (0.2 * estimated, Message("conventional length"), said_length, length),
    )
    return [
        Message(
            "the header on line {} gives a {} of {}, but the wagons make {:.1f}",
            header.line,
            name,
            said,
            found,
        )
        for slack, name, said, found in sums
        if said and abs(said - found) >= 1 + slack
    ]
