"""A recording's events as a CSV table."""

import csv
from pathlib import Path

from gorka.recording.recording import Recording

_EVENTS = "t_s,kind,severity,cut,vehicle,value,text,train"
_ROUNDING = 1e-9


def write_events(recording: Recording, path: Path, from_s: float, to_s: float) -> int:
    rows = [
        (
            round(event.time_s, 3),
            event.kind,
            event.severity,
            None if event.cut is None else recording.cuts[event.cut].number,
            None if event.vehicle is None else as_text(recording.vehicles[event.vehicle].number),
            None if event.value is None else round(event.value, 3),
            as_text(event.text),
            as_text(event.train),
        )
        for event in recording.events
        if from_s - _ROUNDING <= event.time_s <= to_s + _ROUNDING
    ]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([_EVENTS.split(","), *rows])
    return len(rows)


def as_text(text: str) -> str:
    """Keep a spreadsheet from taking a user's name for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text
