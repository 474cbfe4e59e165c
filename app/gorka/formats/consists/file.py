"""Read the trains in a file, whether it holds natural lists or tables."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Any

from gorka.formats.consists.natural_list import is_natural_list, read_natural_lists
from gorka.formats.consists.table import COLUMNS, table_consist
from gorka.formats.files.other_kinds import refuse_other_kinds
from gorka.formats.tables.file import TableFile, guessed, open_table
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.table import tables_in
from gorka.model.bundled_texts import marked
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.loading import figures_in
from gorka.model.stock.vehicle import Consist, Vehicle


def read_consists(path: Path, encoding: str | None = None) -> list[Consist]:
    """Return one consist for each message or sheet, with its wagons in rolling order."""
    return consists_in(open_table(Path(path), Message("a consist"), encoding))


def consists_in(file: TableFile) -> list[Consist]:
    if "gorka-scenario" in file.text:  # its table of wagons would pass for one train
        refuse_other_kinds(file.text, file.path, file.what)
    if is_natural_list(file.text):
        consists = read_natural_lists(file.text, file.path)
        of_file: list[str] = [Message("{}: {}", file.path.name, guessed(file.guess))] if file.guess else []
    else:
        tables = tables_in(file, COLUMNS)
        consists, of_file = [table_consist(table) for table in tables], left_out(tables)
    _refuse_shared_wagons(consists, file.path)
    return marked([replace(each, warnings=(*of_file, *each.warnings)) for each in consists], file.path)


def _refuse_shared_wagons(consists: Sequence[Consist], path: Path) -> None:
    """A wagon cannot be in a station twice."""
    trains: dict[str, str] = {}
    for consist in consists:
        for wagon in consist.wagons:
            if wagon.number in trains:
                problem = Message(
                    "wagon {} is in '{}' and again in '{}'", wagon.number, trains[wagon.number], consist.name
                )
                raise InputError(problem, Message("Correct its number, or give the trains separately"), path)
            trains[wagon.number] = consist.name


def consist_summary(consists: Sequence[Consist]) -> dict[str, Any]:
    """Return what `gorka consist --json` prints."""
    return {
        "trains": [_train(consist) for consist in consists],
        "wagons": [_wagon(wagon) for consist in consists for wagon in consist.wagons],
        "warnings": consist_warnings(consists),
    }


def consist_warnings(consists: Sequence[Consist]) -> list[str]:
    """The trains of one file share what is said of the file."""
    return list(dict.fromkeys(warning for consist in consists for warning in consist.warnings))


def _train(consist: Consist) -> dict[str, Any]:
    destinations = [wagon.destination for wagon in consist.wagons]
    return {
        "name": consist.name,
        "wagons": len(consist.wagons),
        "cuts": len(list(groupby(destinations))),
        "destinations": len(set(destinations)),
        "mass_t": round(sum(wagon.mass_kg for wagon in consist.wagons) / 1e3, 3),
        "length_m": round(sum(wagon.length_m for wagon in consist.wagons), 3),
    }


def _wagon(wagon: Vehicle) -> dict[str, Any]:
    return {
        "number": wagon.number,
        "type": wagon.kind.value,
        "tare_t": round(wagon.tare_kg / 1e3, 6),
        "cargo_t": round(wagon.cargo_kg / 1e3, 6),
        "length_m": wagon.length_m,
        "destination": wagon.destination,
        "cargo": wagon.cargo,
        "containers": wagon.containers,
        "cover_code": wagon.cover_code,
        "special_mark": wagon.special_mark,
        "no_hump": wagon.no_hump,
        "hump_with_care": wagon.hump_with_care,
        "note": wagon.note,
        **({"load": wagon.load.shape.value, **figures_in(wagon.load)} if wagon.load else {}),
    }
