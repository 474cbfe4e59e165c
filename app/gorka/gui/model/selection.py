"""What is chosen, shared by all views. A wagon brings its cut with it, and a cut its leading wagon."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QObject, Signal

from gorka.recording.recording import Cut
from gorka.scene.picking import Pick


@dataclass(frozen=True)
class Topic:
    """Something to choose that the scene has no shape for."""

    kind: Literal["train", "track", "signal", "activity"]
    index: int  # among the station's tracks, or else in the shift's list of that kind


Choice = Pick | Topic


class Selection(QObject):
    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.reset(())

    @property
    def vehicle(self) -> int | None:
        return self.index_of("vehicle")

    def index_of(self, kind: str) -> int | None:
        return self.pick.index if self.pick and self.pick.kind == kind else None

    def reset(self, cuts: Sequence[Cut], time_s: float = 0.0, pick: Choice | None = None) -> None:
        """Start on another recording. Its owner announces that."""
        self.pick: Choice | None = pick
        self.cut: int | None = None
        self.time_s = time_s  # the owner keeps it at the playhead
        self._cuts = cuts
        self._cuts_of: defaultdict[int, list[int]] = defaultdict(list)
        for index, cut in enumerate(cuts):
            for vehicle in cut.vehicles:
                self._cuts_of[vehicle].append(index)

    def cut_of(self, vehicle: int) -> int | None:
        """Return the wagon's cut in the humping that goes on. In a shift it may be humped again."""
        for index in self._cuts_of.get(vehicle, ()):
            start_s, end_s = self._cuts[index].during_s
            if index == self.cut or start_s <= self.time_s <= end_s:
                return index
        return None

    def choose(self, pick: Choice | None) -> None:
        if pick is None or isinstance(pick, Topic):
            self._set(pick, None)
        else:  # the cut stays, so that its curve can be watched beside a switch or a retarder
            self._set(pick, self.cut_of(pick.index) if pick.kind == "vehicle" else self.cut)

    def choose_cut(self, cut: int, vehicle: int | None = None) -> None:
        self._set(Pick("vehicle", self._cuts[cut].vehicles[0] if vehicle is None else vehicle), cut)

    def clear(self) -> None:
        self._set(None, None)

    def _set(self, pick: Choice | None, cut: int | None) -> None:
        if (pick, cut) != (self.pick, self.cut):
            self.pick, self.cut = pick, cut
            self.changed.emit()
