"""An unsaved trip by hand, kept against a crash. With its case, the log of the handles gives it again."""

import json
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from time import monotonic
from typing import Annotated, Any

import numpy as np
from pydantic import ConfigDict, Field, TypeAdapter

from gorka.gui.storage.recovery import PROGRESS_KEPT_S, RecoveryCopy
from gorka.longtrain.driving.by_hand import HandDrive, HandleChange
from gorka.longtrain.trip import Ending, TrainCase

KIND = "trip"
LONGEST_S = 86_400.0  # of a trip by hand


@dataclass(frozen=True)
class KeptTrip:
    changes: list[HandleChange]
    time_s: Annotated[float, Field(ge=0, le=LONGEST_S)]
    ending: Ending | None  # none while it is being driven


_TRIP = TypeAdapter(KeptTrip)


def kept_trip(content: Any, case: TrainCase) -> KeptTrip:
    trip = _TRIP.validate_python(content)
    if not all(
        0 <= at_s <= trip.time_s and 0 <= n < len(case.train.locomotives) for at_s, n, _ in trip.changes
    ):
        raise ValueError("the log is not of this trip")
    return trip


def write_case(case: TrainCase, path: Path) -> None:
    """The case itself is kept, for its files may change, and a move in a station has none."""

    def plain(value: np.ndarray | np.generic) -> Any:
        return {"array": value.tolist()} if isinstance(value, np.ndarray) else value.item()

    path.write_text(json.dumps([asdict(case)], default=plain), encoding="utf-8")


def read_case(path: Path) -> TrainCase:
    def with_arrays(entry: dict[str, Any]) -> Any:
        return np.array(entry["array"], float) if entry.keys() == {"array"} else entry

    adapter = TypeAdapter(tuple[TrainCase], config=ConfigDict(arbitrary_types_allowed=True))
    return adapter.validate_python(json.loads(path.read_bytes(), object_hook=with_arrays))[0]


class HandTrip:
    """The trip by hand that is not saved yet, if there is one, and its copy."""

    def __init__(self) -> None:
        self._drive: HandDrive | None = None
        self._copy, self._copied_s, self._changes = RecoveryCopy(), 0.0, 0

    @property
    def unsaved(self) -> bool:
        return self._drive is not None

    @property
    def is_behind(self) -> bool:
        if self._drive is None:
            return False
        return len(self._drive.changes) != self._changes or monotonic() > self._copied_s + PROGRESS_KEPT_S

    def begin(self, drive: HandDrive, copy: RecoveryCopy | None = None) -> None:
        """`copy` is the one that the trip was recovered from."""
        self.forget()
        self._drive, self._copy = drive, copy or self._copy

    def keep(self, ending: Ending | None = None) -> bool:
        """Return False if the copy could not be written."""
        if (drive := self._drive) is None:
            return True
        self._copied_s, self._changes = monotonic(), len(drive.changes)
        content = _TRIP.dump_python(KeptTrip(drive.changes, drive.time_s, ending), mode="json")
        return self._copy.keep(KIND, drive.case.name, None, content, partial(write_case, drive.case))

    def forget(self) -> None:
        """It is saved, or given up."""
        self._drive = None
        self._copy.drop()

    def leave(self) -> None:
        """The window closes unasked, so the next start offers the trip."""
        self._drive = None
        self._copy.leave()
        self._copy = RecoveryCopy()
