"""Fill in what a dispatcher's tables leave out, and say what was assumed."""

import math
from collections import Counter
from contextlib import suppress
from itertools import islice

import numpy as np

from gorka.formats.consists.table import full_codes
from gorka.formats.drafts.draft import Draft, formation_cells
from gorka.formats.drafts.start import kept_start, proposed_start
from gorka.formats.files.spelling import commonest
from gorka.formats.scenario.writer import WAGON_HEADINGS, engine_row, formation_row, wagon_cells
from gorka.formats.tables.cells import as_code, readings
from gorka.formats.tables.time_columns import Cells, with_days
from gorka.formats.times.clock_times import clock_times_in
from gorka.formats.times.written_times import BadTime, zone_name
from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.model.track.station import Station
from gorka.sim.yard.access import Access, survey
from gorka.studies.traffic.resources import crews, engines, plan_for
from gorka.studies.traffic.shifts import workable_hump
from gorka.studies.traffic.wagons import WagonSource
from gorka.units import HOUR_S

_AFTER_LAST_H = 4  # for its work
_MOST_MADE_UP = 200
_PASSING = (Category.TRANSIT, Category.PASSENGER)


def completed(draft: Draft, station: Station, anew: bool = False) -> Draft:
    """With `anew`, the formation plan, the engines and the crews are proposed again."""
    draft = draft.copy()
    hump, access = workable_hump(station) if station.humps else (None, survey(station, None))
    draft.tables |= {name: list(map(dict, draft.tables[name])) for name in ("trains", "wagons")}
    _lines(draft, station, access)
    _times(draft)
    _spell_destinations(draft, station)
    _made_up_wagons(draft, station)
    if anew or "engines" not in draft.keys:
        draft.keys |= {
            "crews": crews(access),
            "engines": [dict(engine_row(each)) for each in engines(access)],
        }
        draft.keys["locomotives"] = {"in_depot": min(len(access.depot), 2)}
        draft.keys["hump"] = station.humps[hump].name if hump is not None and len(station.humps) > 1 else ""
    wanted = Counter(row["destination"] for row in _sorted_here(draft) if "destination" in row)
    kept = [] if anew else draft.tables["formation"]
    planned = {
        name.strip() for row in kept for name in (row.get("destinations") or row.get("name", "")).split(";")
    }
    if wanted := Counter({name: count for name, count in wanted.items() if name not in planned}):
        given = {} if kept else station.spec.destinations
        plan = plan_for(access, given, wanted, [row.get("name", "") for row in kept])
        draft.tables["formation"] = kept + [formation_cells(formation_row(each)) for each in plan]
        draft.notes.append(Message("The formation plan is a proposal. Check its lines and its norms."))
    draft.notes = list(dict.fromkeys(draft.notes))
    return draft


def _sorted_here(draft: Draft) -> list[Cells]:
    passing = {row.get("train") for row in draft.tables["trains"] if row.get("category") in _PASSING}
    return [row for row in draft.tables["wagons"] if "train" not in row or row["train"] not in passing]


def _lines(draft: Draft, station: Station, access: Access) -> None:
    known = [line.name for line in station.lines]
    spelt = commonest([row[k] for row in draft.tables["trains"] for k in ("from", "to") if k in row], known)
    for row in draft.tables["trains"] if known else ():
        row |= {key: spelt[row[key]] for key in ("from", "to") if key in row}
        if "from" not in row:
            row["from"] = next(iter(access.receiving), known[0])
            draft.notes.append(Message("Trains that name no line come from {}.", row["from"]))
        if "category" not in row and row.keys() & {"leave", "to"}:
            row["category"] = Category.TRANSIT.value
            draft.notes.append(
                Message("Trains with no category, but with a time or a line to leave by, are transit.")
            )
        if row.get("category") in _PASSING and "to" not in row:
            row["to"] = next((name for name in known if name != row["from"]), known[0])
            draft.notes.append(Message("Passing trains that name no line go on to {}.", row["to"]))


def _times(draft: Draft) -> None:
    trains = draft.tables["trains"]
    dated = with_days(trains)[0]
    dues = [times["due"] for times in dated if "due" in times]
    if not (start := kept_start(draft.keys.get("start") or "", dues)):
        start = proposed_start(dues)
        if clock_times_in(dues):
            draft.keys["start"] = f"{start.day or ''} {start.text(0)} {zone_name(start.zone)}".strip()
    last_s = leave_s = 0.0
    for row, times in zip(trains, dated, strict=True):
        if "due" not in row:
            row["due"] = times["due"] = start.text(last_s + HOUR_S if last_s else 300)
            draft.notes.append(Message("Trains with no time come an hour apart."))
        with suppress(BadTime):
            last_s = max(last_s, due_s := start.seconds(times["due"]))
            leave_s = max(leave_s, start.seconds(times.get("leave", times["due"]), after_s=due_s))
    end_h = max(last_s, leave_s) / HOUR_S
    if max(readings(str(draft.keys.get("hours"))).values(), default=0) < max(last_s / HOUR_S + 1, end_h):
        draft.keys["hours"] = math.ceil(end_h) + _AFTER_LAST_H


def _spell_destinations(draft: Draft, station: Station) -> None:
    wagons = [row for row in draft.tables["wagons"] if "destination" in row]
    typed = [as_code(row["destination"]) for row in wagons]
    codes = full_codes(typed) if typed else {}
    spelt = commonest(typed, given := [name for own in station.spec.destinations.values() for name in own])
    # One file may have kept the zeros that another lost.
    codes |= {name.lstrip("0"): name for name in (*typed, *given) if name.isdecimal() and len(name) in (5, 6)}
    for row, name in zip(wagons, typed, strict=True):
        row["destination"] = codes.get(name, spelt[name])
        if row["destination"] != name:
            draft.notes.append(Message("Destination {} is read as {}.", name, row["destination"]))


def _made_up_wagons(draft: Draft, station: Station) -> None:
    """A timetable often gives only the number of a train's wagons."""
    wagons, source = draft.tables["wagons"], WagonSource(np.random.default_rng(len(draft.tables["wagons"])))
    listed, taken = {row.get("train") for row in wagons}, {row.get("number") for row in wagons}
    names = [row["destination"] for row in _sorted_here(draft) if "destination" in row]
    names = names or [name for own in station.spec.destinations.values() for name in own]
    names = names or [line.name for line in station.lines]
    for row in draft.tables["trains"]:
        count = as_code(row.pop("wagons", ""))
        if count.isdecimal() and "train" in row and row["train"] not in listed and names:
            goals = [row.get("to", "")] if row.get("category") in _PASSING else names
            is_passenger = row.get("category") == Category.PASSENGER
            made = source.coaches(goals[0]) if is_passenger else source.mixed(goals, [1.0] * len(goals))
            for wagon in islice(
                (w for w in made if w.number not in taken), min(int(count[:9]), _MOST_MADE_UP)
            ):
                cells = zip(WAGON_HEADINGS, wagon_cells(wagon), strict=True)
                wagons.append({"train": row["train"]} | {name: str(cell) for name, cell in cells if cell})
            draft.notes.append(Message("Train {} lists no wagons, so they are made up.", row["train"]))
