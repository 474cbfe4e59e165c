"""Take into a draft the rows of a dispatcher's tables, and what the dispatcher types."""

import re
from collections.abc import Sequence

from gorka.formats._drafting._draft import Cells, Draft
from gorka.formats._drafting._sources import OF_TRAIN, Source
from gorka.formats._left_out import left_out
from gorka.formats._scenario_tables import train_number
from gorka.formats._scenario_trains import CATEGORIES
from gorka.formats._spelling import fold


def merged(draft: Draft, sources: Sequence[Source]) -> Draft:
    """A train that is there already takes the new cells, and its new wagons replace the old."""
    draft = draft.copy()
    trains, wagons = dict[str, Cells](), []
    for index, row in enumerate(draft.tables["trains"]):
        trains[row["train"] if row.get("train") and row["train"] not in trains else f"#{index}"] = row
    draft.notes = [] if sources else draft.notes
    draft.notes += left_out(each.table() for each in sources if each.holds)
    for source in (each for each in sources if each.holds):
        draft.notes += source.warnings
        rows = _told_apart(list(map(_tidy, source.rows())), source.holds == "trains", draft.notes)
        if source.holds == "wagons":
            wagons += _wagons(source, rows, trains, draft.notes)
            continue
        for row in rows:
            name = row.get("train") or f"?{len(trains)}"
            trains[name] = trains.get(name, {}) | row
    again = {row["train"] for row in wagons if "train" in row}
    draft.tables["wagons"] = [row for row in draft.tables["wagons"] if row.get("train") not in again] + wagons
    draft.tables["trains"] = list(trains.values())
    return draft


def retyped(
    draft: Draft, table: str, rows: Sequence[int], key: str, text: str, lines: Sequence[str]
) -> Draft:
    """Type in some cells. A train's wagons follow its number, and an unknown line is put right everywhere."""
    draft, old = draft.copy(), draft.tables[table][rows[0]].get(key)

    def put(name: str, at: int, column: str) -> None:
        draft.tables[name][at] = {k: v for k, v in (draft.tables[name][at] | {column: text}).items() if v}

    also = []
    if (table, key) == ("trains", "train") and len(rows) == 1:
        numbers = [row.get(key) for row in draft.tables[table]]
        also = [("wagons", key)] if numbers.count(old) == 1 and text not in numbers else []
    elif table == "trains" and key in ("from", "to") and old not in lines and text in lines:
        also = [(table, "from"), (table, "to")]
    for name, column in also if old and text else ():
        for at in [at for at, row in enumerate(draft.tables[name]) if row.get(column) == old]:
            put(name, at, column)
    for at in rows:
        put(table, at, key)
    return draft


def _tidy(row: Cells) -> Cells:
    if "train" in row:
        row["train"] = train_number(row["train"])
    if category := CATEGORIES.get(fold(row.get("category") or "?") or "none"):
        row["category"] = category.value
    if (day := row.pop("date", "").removesuffix(" 00:00:00")) and "due" in row:
        row["due"] = f"{day} {row['due']}"
    return row


def _told_apart(rows: list[Cells], are_trains: bool, notes: list[str]) -> list[Cells]:
    """A number that comes again, in a table of trains or with another time, is that of another train."""
    times: dict[str, list[object]] = {}
    last: dict[str, int] = {}
    for index, row in enumerate(row for row in rows if "train" in row):
        own, time = times.setdefault(number := row["train"], []), index if are_trains else row.get("due")
        if time is not None:
            own += [time] * (time not in own)
            last[number] = own.index(time)
        if last.get(number):
            row["train"] = f"{number}-{last[number] + 1}"
            notes.append(f"Train {number} comes more than once, so one is called {row['train']}.")
    return rows


def _wagons(source: Source, rows: list[Cells], trains: dict[str, Cells], notes: list[str]) -> list[Cells]:
    """A wagon with no train and no track belongs to the train above it, as under merged cells."""
    title = source.title if re.search(r"\d{3}", source.title) else source.path.stem
    name = digits[0] if (digits := re.search(r"\d{3,}", title)) else source.title or title
    if "train" not in source.names and "track" not in source.names:
        notes.append(f"{source.path.name} names no train, so its wagons are taken to be train {name}.")
    for row in rows:
        own = {key: row.pop(key) for key in OF_TRAIN if key in row}
        if "track" in row and not own and row.get("train") not in trains:
            continue  # it stands there at the start
        name = row.setdefault("train", name)
        own |= {"track": row.pop("track")} if "track" in row else {}
        trains[name] = {"train": name} | own | trains.get(name, {})
    return rows
