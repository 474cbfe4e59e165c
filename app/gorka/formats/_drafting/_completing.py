"""Fill in what a dispatcher's tables leave out, and say what was assumed."""

import math
from collections import Counter
from contextlib import suppress
from itertools import islice, pairwise

import numpy as np

from gorka.analysis._traffic import workable_hump
from gorka.analysis._traffic_means import crews, engines, plan_for
from gorka.analysis._traffic_wagons import WagonSource
from gorka.formats._cells import readings, unfloated
from gorka.formats._clock_times import DAY_S, BadTime, Start
from gorka.formats._consist_table import full_codes
from gorka.formats._drafting._draft import Cells, Draft, formation_cells
from gorka.formats._scenario_writer import WAGON_HEADINGS, engine_row, formation_row, wagon_cells
from gorka.formats._spelling import commonest
from gorka.operations._access import Access, survey
from gorka.record._scenario import Category
from gorka.track._station import Station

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
        draft.notes.append("The formation plan is a proposal. Check its lines and its norms.")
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
            draft.notes.append(f"Trains that name no line come from {row['from']}.")
        if "category" not in row and row.keys() & {"leave", "to"}:
            row["category"] = Category.TRANSIT.value
            draft.notes.append("Trains with no category, but with a time or a line to leave by, are transit.")
        if row.get("category") in _PASSING and "to" not in row:
            row["to"] = next((name for name in known if name != row["from"]), known[0])
            draft.notes.append(f"Passing trains that name no line go on to {row['to']}.")


def _times(draft: Draft) -> None:
    """Without dates, the shift begins after the longest gap on the clock, so that it may cross midnight."""
    trains, written = draft.tables["trains"], []
    for row in trains:
        with suppress(BadTime):
            written.append(Start.written(row.get("due", "")))
    if dated := sorted((each.day, each.clock_s) for each in written if each.day):
        start = Start(dated[0][1] // 3600 * 3600, dated[0][0])
    else:
        clocks_s = sorted(each.clock_s for each in written) or [8 * 3600.0]
        first_s = max(pairwise([clocks_s[-1] - DAY_S, *clocks_s]), key=lambda pair: pair[1] - pair[0])[1]
        start = Start(first_s // 3600 * 3600)
    if (given := _given_start(draft)) and (
        not dated or (given.day and (given.day, given.clock_s) <= dated[0])
    ):
        start = given
    elif written:
        draft.keys["start"] = f"{start.day or ''} {start.text(0)}".strip()
    last_s = 0.0
    for row in trains:
        if "due" not in row:
            row["due"] = start.text(last_s + 3600 * bool(last_s) or 300)
            draft.notes.append("Trains with no time come an hour apart.")
        with suppress(BadTime):
            last_s = max(last_s, start.seconds(row["due"]))
    if max(readings(str(draft.keys.get("hours"))).values(), default=0) < last_s / 3600 + 1:
        draft.keys["hours"] = math.ceil(last_s / 3600) + _AFTER_LAST_H


def _given_start(draft: Draft) -> Start | None:
    with suppress(BadTime):
        return Start.written(draft.keys.get("start") or "")
    return None


def _spell_destinations(draft: Draft, station: Station) -> None:
    wagons = [row for row in draft.tables["wagons"] if "destination" in row]
    typed = [unfloated(row["destination"]) for row in wagons]
    codes = full_codes(typed) if typed else {}
    spelt = commonest(typed, given := [name for own in station.spec.destinations.values() for name in own])
    # One file may have kept the zeros that another lost.
    codes |= {name.lstrip("0"): name for name in (*typed, *given) if name.isdecimal() and len(name) in (5, 6)}
    for row, name in zip(wagons, typed, strict=True):
        row["destination"] = codes.get(name, spelt[name])
        if row["destination"] != name:
            draft.notes.append(f"Destination {name} is read as {row['destination']}.")


def _made_up_wagons(draft: Draft, station: Station) -> None:
    """A timetable often gives only the number of a train's wagons."""
    wagons, source = draft.tables["wagons"], WagonSource(np.random.default_rng(len(draft.tables["wagons"])))
    listed, taken = {row.get("train") for row in wagons}, {row.get("number") for row in wagons}
    names = [row["destination"] for row in _sorted_here(draft) if "destination" in row]
    names = (
        names
        or [n for own in station.spec.destinations.values() for n in own]
        or [e.name for e in station.lines]
    )
    for row in draft.tables["trains"]:
        count = unfloated(row.pop("wagons", ""))
        if count.isdecimal() and "train" in row and row["train"] not in listed and names:
            goals = [row.get("to", "")] if row.get("category") in _PASSING else names
            is_passenger = row.get("category") == Category.PASSENGER
            made = source.coaches(goals[0]) if is_passenger else source.mixed(goals, [1.0] * len(goals))
            for wagon in islice(
                (w for w in made if w.number not in taken), min(int(count[:9]), _MOST_MADE_UP)
            ):
                cells = zip(WAGON_HEADINGS, wagon_cells(wagon), strict=True)
                wagons.append({"train": row["train"]} | {name: str(cell) for name, cell in cells if cell})
            draft.notes.append(f"Train {row['train']} lists no wagons, so they are made up.")
