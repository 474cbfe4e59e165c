"""What is chosen, shared by all views. A wagon brings its cut with it, and a cut its leading wagon."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from gorka.record._recording import Cut
from gorka.scene._picking import Pick


class Selection(QObject):
    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.reset(())

    @property
    def vehicle(self) -> int | None:
        return self.pick.index if self.pick and self.pick.kind == "vehicle" else None

    def reset(self, cuts: Sequence[Cut]) -> None:
        """Start on another recording. Its owner announces that."""
        self.pick: Pick | None = None
        self.cut: int | None = None
        self._cuts = cuts
        self._cut_of = {vehicle: index for index, cut in enumerate(cuts) for vehicle in cut.vehicles}

    def cut_of(self, vehicle: int) -> int | None:
        return self._cut_of.get(vehicle)

    def choose(self, pick: Pick | None) -> None:
        if pick is None:
            self._set(None, None)
        else:  # the cut stays, so that its curve can be watched beside a switch or a retarder
            self._set(pick, self.cut_of(pick.index) if pick.kind == "vehicle" else self.cut)

    def choose_cut(self, cut: int, vehicle: int | None = None) -> None:
        self._set(Pick("vehicle", self._cuts[cut].vehicles[0] if vehicle is None else vehicle), cut)

    def clear(self) -> None:
        self._set(None, None)

    def _set(self, pick: Pick | None, cut: int | None) -> None:
        if (pick, cut) != (self.pick, self.cut):
            self.pick, self.cut = pick, cut
            self.changed.emit()
