"""A scenario as plain texts: its tables as rows of cells, and its other keys as its file has them."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from gorka.formats.drafts.sources import cells_of
from gorka.formats.drafts.start import shift_span
from gorka.formats.scenario.columns import TABLES
from gorka.formats.scenario.file import open_scenario, scenario_of
from gorka.formats.scenario.spec import ScenarioSpec
from gorka.formats.scenario.writer import FIRST_LINE, LAST_LINE, reference
from gorka.formats.tables.sheets import LineNumber
from gorka.formats.tables.table import Table
from gorka.formats.tables.time_columns import Cells, times_in, with_days
from gorka.formats.tables.title_days import put_title_days
from gorka.formats.yaml.documents import InlineMapping, YamlFile, dump
from gorka.formats.yaml.tables import block, exists, path_from, tables_at
from gorka.language import tr
from gorka.model.bundled_texts import marked
from gorka.model.errors import InputError
from gorka.model.messages import Message, replace_arguments

USUAL_COLUMNS = {
    "trains": ("train", "due", "from", "category", "to", "leave", "track"),
    "wagons": ("train", "track", "number", "destination", "type", "cargo_t", "tare_t", "length_m", "no_hump"),
    "formation": ("name", "destinations", "wagons", "mass_t", "line", "tracks", "front", "onward"),
    "departures": ("train", "formation", "leave", "track"),
}
_LISTS = ("destinations", "tracks")  # of a formation, parted by semicolons in their cells


class DraftCheck(NamedTuple):
    fault: str  # the first, if there is any
    row: tuple[str, int] | None  # its table, and where in that
    warnings: list[str]


@dataclass
class Draft:
    """The files that it names are held by their full paths, so that it can be saved anywhere."""

    keys: dict[str, Any]
    tables: dict[str, list[Cells]] = field(default_factory=lambda: {name: [] for name in USUAL_COLUMNS})
    notes: list[str] = field(default_factory=list)  # what was assumed

    def copy(self) -> "Draft":
        return Draft(
            deepcopy(self.keys), {name: list(rows) for name, rows in self.tables.items()}, list(self.notes)
        )

    def columns(self, table: str) -> list[str]:
        used = (name for row in self.tables[table] for name in row)
        return list(dict.fromkeys((*USUAL_COLUMNS.get(table, ()), *used)))

    def written(self, path: Path) -> tuple[str, dict[int, tuple[str, int]]]:
        """Return the text of its file, and the table and row that each line holds."""
        draft = with_files(self, lambda name: reference(Path(name), path))
        places: dict[int, tuple[str, int]] = {}
        text = f"{FIRST_LINE}\n{dump({'format': 'gorka-scenario', 'version': 1} | in_rows(draft.keys))}"
        for table, rows in draft.tables.items():
            if not (filled := [index for index, row in enumerate(rows) if any(row.values())]):
                continue
            first = text.count("\n") + 2 + (table != "formation")
            places |= {first + at: (table, index) for at, index in enumerate(filled)}
            if table == "formation":
                text += dump({table: [formation_entry(rows[index]) for index in filled]})
            else:
                names = draft.columns(table)
                text += block(table, names, ([rows[i].get(n, "") for n in names] for i in filled))
        return f"{text}{LAST_LINE}\n", places

    def checked(self) -> DraftCheck:
        """Read it as its file would be read."""
        text, places = self.written(path := Path(f"{tr('shift')}.yaml").absolute())

        def by_rows(part: Any) -> Any:
            """The user sees the rows of the tables, and not the lines of the file."""
            return places[part][1] + 1 if isinstance(part, LineNumber) and part in places else part

        listed = {row.get("train") for row in self.tables["wagons"]}
        listed |= {number.removesuffix("-1") for number in listed if number}
        for index, row in enumerate(self.tables["trains"]):
            if row.get("train") and row["train"] not in listed and "consist" not in row:
                remedy = Message("Add a table that lists them, or one of trains that gives their number")
                fault = InputError(Message("train {} has no wagons", row["train"]), remedy)
                return DraftCheck(str(fault), ("trains", index), [])
        try:
            warnings = scenario_of(YamlFile(text, path)).warnings
            return DraftCheck("", None, [replace_arguments(each, by_rows) for each in warnings])
        except InputError as error:
            if error.file != path:
                return DraftCheck(str(error), None, [])
            fault = InputError(replace_arguments(error.problem, by_rows), error.remedy)
            return DraftCheck(str(fault), places.get(error.line or 0), [])


def open_draft(name: str | Path) -> Draft:
    file = open_scenario(name)
    file.model(Message("a scenario"), ScenarioSpec)
    return marked(draft_of(file), file.path)


def draft_of(file: YamlFile) -> Draft:
    keys = {key: value for key, value in file.data.items() if key not in ("format", "version")}
    draft = Draft(keys)
    read = {name: tables_at(file, name, keys.pop(name, None), columns) for name, columns in TABLES.items()}
    for path in (each.path for own in read.values() for each in own if each.path != file.path):
        draft.notes.append(Message("{} is never changed. Changed rows go into the scenario.", path.name))
    rows, notes = table_rows(file, read)
    draft.tables |= rows
    for row in (row for row in rows.get("trains", ()) if "consist" in row):
        row["consist"] = str(path_from(read["trains"][0].path, row["consist"]).absolute())
    draft.notes += notes
    draft.notes += file.warnings()
    draft.tables["formation"] = [formation_cells(each) for each in keys.pop("formation", None) or ()]
    return with_files(draft, lambda n: str(p.absolute()) if exists(p := path_from(file.path, n)) else n)


def table_rows(file: YamlFile, read: dict[str, list[Table]]) -> tuple[dict[str, list[Cells]], list[str]]:
    """Return the rows of a scenario's tables with the dates of their titles, and what was assumed."""
    cells = [(name, table, cells_of(table)) for name, tables in read.items() for table in tables]
    start, duration_s = shift_span(file.data, times_in(own for name, _, own in cells if name != "wagons"))
    notes, found = put_title_days([each[1:] for each in cells], start, duration_s), dict[str, list[Cells]]()
    for name, _, own in cells:
        # In a table, the rows of a list would take the dates above them.
        is_list = isinstance(file.data[name], list) and with_days(own)[1]
        found.setdefault(name, []).extend(with_days(own, fills_down=False)[0] if is_list else own)
    return found, notes


def formation_cells(entry: dict[str, Any]) -> Cells:
    return {
        key: "; ".join(value) if key in _LISTS else f"{value:g}" if isinstance(value, float) else str(value)
        for key, value in entry.items()
    }


def formation_entry(cells: Cells) -> InlineMapping:
    def parts(key: str, text: str) -> list[str]:
        return list(
            filter(None, map(str.strip, (text.replace(",", ";") if key == "tracks" else text).split(";")))
        )

    return InlineMapping(
        {key: parts(key, text) if key in _LISTS else text for key, text in cells.items() if text}
    )


def in_rows(keys: dict[str, Any]) -> dict[str, Any]:
    return {
        key: [InlineMapping(each) if isinstance(each, dict) else each for each in value]
        if isinstance(value, list)
        else value
        for key, value in keys.items()
        if value not in ("", None)
    }


def with_files(draft: Draft, named: Callable[[str], str]) -> Draft:
    draft = draft.copy()
    draft.tables["trains"] = list(map(dict, draft.tables["trains"]))
    holders = [(draft.keys, "station"), (draft.keys, "track_state")]
    holders += [(each, "consist") for each in (*(draft.keys.get("standing") or ()), *draft.tables["trains"])]
    for holder, key in holders:
        if holder.get(key):
            holder[key] = named(holder[key])
    return draft
