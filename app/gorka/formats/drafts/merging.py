"""Take into a draft the rows of a dispatcher's tables, and what the dispatcher types."""

import math
import re
from collections.abc import Sequence
from datetime import date
from itertools import pairwise, takewhile

from gorka.formats.drafts.draft import Draft
from gorka.formats.drafts.sources import OF_TRAIN, SourceTable
from gorka.formats.drafts.start import proposed_start, shift_span
from gorka.formats.files.spelling import fold
from gorka.formats.scenario.columns import CATEGORIES
from gorka.formats.scenario.namesakes import names_for
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.row import train_number
from gorka.formats.tables.time_columns import Cells, calendar_date, can_be_same, can_be_same_day, with_days
from gorka.formats.tables.title_days import put_title_days
from gorka.formats.times.clock_times import Start
from gorka.model.messages import Message


def merged(draft: Draft, sources: Sequence[SourceTable]) -> Draft:
    """A train that is there already takes the new cells, and its new wagons replace the old."""
    draft = draft.copy()
    trains, wagons = dict[str, Cells](), list[Cells]()
    if sources:
        draft.tables["trains"] = with_days(draft.tables["trains"])[0]
    for index, row in enumerate(draft.tables["trains"]):
        trains[row["train"] if row.get("train") and row["train"] not in trains else f"#{index}"] = row
    draft.notes = [] if sources else draft.notes
    draft.notes += left_out(each.table() for each in sources if each.holds)
    # An encoding that was chosen for one file must not spoil the consists that the scenario names already.
    if not (draft.keys.get("standing") or any("consist" in row for row in draft.tables["trains"])):
        for each in sources:
            draft.keys |= {"encoding": each.encoding} if each.holds and each.encoding else {}
    # Timetables come first, so that wagons find their trains.
    sources = sorted((each for each in sources if each.holds), key=lambda each: each.holds == "wagons")
    read = [(source.table(), list(map(_tidy, source.rows()))) for source in sources]
    dues = [row["due"] for _, own in read for row in with_days(own)[0] if "due" in row]
    start = shift_span(draft.keys, [])[0]
    if not (start.day or trains):  # it is yet to be chosen, by these trains
        start = Start(0.0, proposed_start(dues).day)
    draft.notes += put_title_days(read, start, math.inf, gives_date=not trains)
    for source, (_, cells) in zip(sources, read, strict=True):
        draft.notes += source.warnings
        rows, filled = with_days(cells)
        if filled:
            draft.notes.append(Message("{}: rows with no date take that above them.", source.path.name))
        if source.holds == "trains":
            _add_trains(rows, trains, draft.notes)
        else:
            first = start.day or min(filter(None, (calendar_date(row, None) for row in rows)), default=None)
            _tell_apart(rows, trains, {row.get("train", "") for row in wagons}, source, first, draft.notes)
            wagons += _wagons(source, rows, trains, draft.notes)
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
    return row


def _add_trains(rows: list[Cells], trains: dict[str, Cells], notes: list[str]) -> None:
    """A number that comes again in one table, or on another day, is that of another train."""
    taken: set[str] = set()
    for row in rows:
        name = f"?{len(trains)}"
        if number := row.get("train"):
            known, new = _names(number, trains)
            free = [each for each in known if each not in taken and can_be_same_day(row, trains[each])]
            name = row["train"] = max(free, key=lambda each: can_be_same(row, trains[each]), default=new)
            _note_name(number, name, notes)
        row.pop("date", None)
        taken.add(name)
        trains[name] = trains.get(name, {}) | row


def _tell_apart(
    rows: list[Cells],
    trains: dict[str, Cells],
    listed: set[str],
    source: SourceTable,
    first: date | None,
    notes: list[str],
) -> None:
    """Find each wagon's train among those of its number: by its time, or else the first with no wagons yet.

    `listed` are those that have got wagons from earlier sources, and `first` is the date of day 1.
    """
    own: dict[str, Cells] = {}  # the trains of this source, with their times
    number = name = ""
    for row in (row for row in rows if "train" in row):
        when: Cells = {key: row[key] for key in ("due", "date") if key in row}
        if row["train"] != number or (when and when != own[name]):
            number, all_known = row["train"], trains | own
            known, new = _names(number, all_known)
            fitting = [each for each in known if can_be_same(when, all_known[each])]
            dues = [all_known[each] for each in known]
            if "date" in when and any(can_be_same_day(*pair) for pair in pairwise(dues)):  # 09:00 and 33:00
                day = calendar_date(when, first)
                fitting = [each for each in known if calendar_date(all_known[each], first) == day] or fitting
            if not fitting and len(known) == 1 and known[0] not in own:  # two sheets may differ in its time
                fitting = [each for each in known if can_be_same_day(when, trains[each])]
            empty = [each for each in fitting if each not in listed and each not in own]
            name = next(iter(empty or ([] if source.is_whole_train else fitting[::-1])), new)
            own[name] = when or own.get(name) or trains.get(name, {})
            _note_name(number, name, notes)
        row["train"] = name


def _names(number: str, trains: dict[str, Cells]) -> tuple[list[str], str]:
    """Return the names of the trains with a number, and that for one more."""
    known = list(takewhile(trains.__contains__, names_for(number)))
    return known, next(name for name in names_for(number) if name not in trains)


def _note_name(number: str, name: str, notes: list[str]) -> None:
    if name != number:
        notes.append(Message("Train {} comes more than once, so one is called {}.", number, name))


def _wagons(
    source: SourceTable, rows: list[Cells], trains: dict[str, Cells], notes: list[str]
) -> list[Cells]:
    """A wagon with no train and no track belongs to the train above it, as under merged cells."""
    title = source.title if re.search(r"\d{3}", source.title) else source.path.stem
    name = digits[0] if (digits := re.search(r"\d{3,}", title)) else source.title or title
    if "train" not in source.names and "track" not in source.names:
        notes.append(
            Message("{} names no train, so its wagons are taken to be train {}.", source.path.name, name)
        )
    for row in rows:
        row.pop("date", None)
        own = {key: row.pop(key) for key in OF_TRAIN if key in row}
        if "track" in row and not own and row.get("train") not in trains:
            continue  # it stands there at the start
        name = row.setdefault("train", name)
        own |= {"track": row.pop("track")} if "track" in row else {}
        trains[name] = {"train": name} | own | trains.get(name, {})
    return rows
