"""Write generated traffic as one scenario file, with its tables in it."""

from pathlib import Path
from typing import Any

from gorka.formats.consists.load_columns import LOAD_HEADINGS, load_cells
from gorka.formats.consists.mark_columns import MARK_HEADINGS, mark_cells
from gorka.formats.files.output import whole_file
from gorka.formats.times.clock_times import Start
from gorka.formats.yaml.documents import InlineMapping, dump
from gorka.formats.yaml.tables import block
from gorka.language import localize
from gorka.model.scenario import Engine, Formation, Inbound, Lorries, Scenario
from gorka.model.stock.vehicle import Vehicle
from gorka.units import HOUR_S

FIRST_LINE = "# A Gorka scenario, for you to edit. Keep the last line: it shows that the file is whole."
LAST_LINE = "# End of the scenario."
_TRAIN_HEADINGS = ("train", "category", "from", "due", "to", "leave", "track", "process")
_FIGURE_HEADINGS = ("tare_t", "cargo_t", "length_m")
WAGON_HEADINGS = ("number", "type", *_FIGURE_HEADINGS, "destination", "cargo", "containers", *MARK_HEADINGS)


def save_traffic(scenario: Scenario, station: str, path: Path) -> None:
    """Write the parts of a scenario that `generate_traffic` fills. `station` is as the file names it."""
    start = Start(scenario.clock_s)
    data = {
        "format": "gorka-scenario",
        "version": 1,
        "name": scenario.name,
        "station": station,
        **({"hump": scenario.hump} if scenario.hump else {}),
        "start": start.text(0),
        "hours": scenario.duration_s / HOUR_S,
        "seed": scenario.seed,
        "weather": InlineMapping(temperature_c=scenario.temperature_c, wind_ms=scenario.wind_ms),
        "crews": InlineMapping(scenario.crews),
        "locomotives": InlineMapping(in_depot=scenario.depot),
        "engines": list(map(engine_row, scenario.engines)),
        "formation": [formation_row(formation) for formation in scenario.formation],
    }
    if scenario.stores:
        data["stores"] = [
            InlineMapping(front=s.front, cargo=s.cargo, mass_t=s.mass_kg / 1e3) for s in scenario.stores
        ]
    if scenario.lorries:
        data["lorries"] = [_lorries(each, start) for each in scenario.lorries]
    trains = block("trains", _TRAIN_HEADINGS, (_train_cells(each, start) for each in scenario.trains))
    wagons = _wagons(scenario)
    with whole_file(path) as draft:
        text = f"{FIRST_LINE}\n{dump(data)}{trains}{wagons}{LAST_LINE}\n"
        draft.write_text(text, encoding="utf-8", newline="\n")


def engine_row(engine: Engine) -> InlineMapping:
    model, units = engine.traction.model, engine.traction.units
    return InlineMapping(
        name=localize(engine.name), track=engine.track, duty=engine.duty.value, model=model, units=units
    )


def formation_row(formation: Formation) -> InlineMapping:
    entries: dict[str, Any] = {
        "name": formation.name,
        "destinations": list(formation.destinations),
        "wagons": formation.wagons,
        "mass_t": formation.mass_kg / 1e3,
        "line": formation.line,
        "front": formation.front,
        "onward": formation.onward,
        "tracks": list(formation.tracks),
        "load": formation.load,
    }
    return InlineMapping({key: value for key, value in entries.items() if value})


def _lorries(lorries: Lorries, start: Start) -> InlineMapping:
    load = {"brings_t" if lorries.brings else "takes_t": lorries.load_kg / 1e3}
    times = {"at": start.text(lorries.first_s), "every_min": lorries.every_s and lorries.every_s / 60}
    return InlineMapping({"front": lorries.front, "cargo": lorries.cargo, **load, **times})


def _train_cells(train: Inbound, start: Start) -> list[str]:
    due, leave = start.text(train.due_s), "" if train.leave_s is None else start.text(train.leave_s)
    return [train.number, train.category, train.line, due, train.to_line, leave, train.track, train.process]


def _wagons(scenario: Scenario) -> str:
    listed = [(each.train, each.track, wagon) for each in scenario.standing for wagon in each.wagons]
    listed += [(each.number, "", wagon) for each in scenario.trains for wagon in each.wagons]
    has_loads = any(wagon.load for *_, wagon in listed)
    rows = (
        [train, track, *wagon_cells(w), *(load_cells(w) if has_loads else ())] for train, track, w in listed
    )
    return block("wagons", ("train", "track", *WAGON_HEADINGS, *(LOAD_HEADINGS if has_loads else ())), rows)


def wagon_cells(wagon: Vehicle) -> list[str]:
    figures = [f"{figure:g}" for figure in (wagon.tare_kg / 1e3, wagon.cargo_kg / 1e3, wagon.length_m)]
    marks = [str(wagon.containers or ""), *mark_cells(wagon)]
    return [wagon.number, wagon.kind, *figures, wagon.destination, wagon.cargo, *marks]


def reference(station: Path, scenario: Path) -> str:
    """Return how a scenario names its station: relatively only if they are likely to be moved together."""
    if not station.is_file():
        return str(station)
    path, folder = station.resolve(), scenario.parent.resolve()
    return (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()
