"""The tour in hand: its shots, the one that is chosen, and the changes that can be undone."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QSignalBlocker, Signal

from gorka.formats.tour_spec import ShotSpec, Tour, check_tour
from gorka.formats.yaml.original import Original, read_original
from gorka.gui.model.player import Player
from gorka.gui.widgets.undo import History
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.track.spec import SpecError
from gorka.scene.film.cues import Cue, CueBuilder

EMPTY = Tour(shots=())


class TourDraft(QObject):
    changed = Signal()
    chosen = Signal()  # `index` is another

    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self.player = player
        self.tour = EMPTY
        self.path: Path | None = None  # of the user's own file
        self.original = Original()
        self.index = 0
        self.cues: list[Cue] = []  # none, if a shot does not suit the open recording
        self.fault: SpecError | None = None  # and then why
        self._builder: CueBuilder | None = None
        self.history = History[tuple[Tour, int]](self)
        self._follow_history()

    @property
    def unsaved(self) -> bool:
        return bool(self.tour.shots) and not self.history.isClean()

    @property
    def shot(self) -> ShotSpec | None:
        return self.tour.shots[self.index] if self.tour.shots else None

    @property
    def problem(self) -> str:
        if self.fault is None:
            return ""
        words, where = localize(str(InputError(self.fault.problem, self.fault.remedy))), self.fault.where
        return tr("Shot {}: {}", int(where[1]) + 1, words) if len(where) > 1 else words

    def begin(self, tour: Tour, path: Path | None = None, kept: bool = True) -> None:
        self.path, self.original = path, read_original(path)
        with QSignalBlocker(self.history):
            self.history.begin(kept)
        self._set(tour, 0)

    def take_over(self, old: "TourDraft") -> None:
        self.path, self.original, self.history = old.path, old.original, old.history
        self.history.restored.disconnect()
        self.history.indexChanged.disconnect()
        self.history.setParent(self)
        self._follow_history()
        self._set(old.tour, old.index)

    def saved(self, path: Path, original: Original) -> None:
        self.path, self.original = path, original
        self.history.setClean()
        self.changed.emit()

    def refit(self) -> None:
        """Set the tour against another recording."""
        self._builder = None
        self._set(self.tour, self.index)

    def choose(self, index: int) -> None:
        if index != self.index:
            self.index = index
            self.chosen.emit()

    def rename(self, title: str) -> None:
        self._change(self.tour.model_copy(update={"title": title}), self.index, "title")

    def add(self, **keys: Any) -> None:
        """Put a shot after the chosen one."""
        shots = list(self.tour.shots)
        index = min(self.index + 1, len(shots))
        shots.insert(index, ShotSpec(**keys))
        self._list(shots, index)

    def edit(self, **keys: Any) -> None:
        """Change the chosen shot. What no file could hold raises `SpecError`, and changes nothing."""
        shots = list(self.tour.shots)
        shots[self.index] = ShotSpec(**shots[self.index].model_dump() | keys)
        check_tour(Tour(shots=(shots[self.index],)))
        self._list(shots, self.index, (self.index, *keys) if len(keys) <= 2 else None)

    def move(self, by: int) -> None:
        shots = list(self.tour.shots)
        if 0 <= (index := self.index + by) < len(shots):
            shots.insert(index, shots.pop(self.index))
            self._list(shots, index)

    def remove(self) -> None:
        shots = [shot for index, shot in enumerate(self.tour.shots) if index != self.index]
        self._list(shots, max(min(self.index, len(shots) - 1), 0))

    def undo(self) -> None:
        self.history.undo()

    def _list(self, shots: list[ShotSpec], index: int, field: object = None) -> None:
        self._change(self.tour.model_copy(update={"shots": tuple(shots)}), index, field)

    def _change(self, tour: Tour, index: int, field: object) -> None:
        if (tour, index) != (self.tour, self.index):
            self.history.change((self.tour, self.index), (tour, index), field)

    def _follow_history(self) -> None:
        self.history.restored.connect(self._fit)
        self.history.indexChanged.connect(self.changed)  # only by then does it know whether it is clean

    def _set(self, tour: Tour, index: int) -> None:
        self._fit((tour, index))
        self.changed.emit()

    def _fit(self, state: tuple[Tour, int]) -> None:
        (self.tour, self.index), self.cues, self.fault = state, [], None
        if self.tour.shots and self.player.is_open:
            player = self.player
            self._builder = self._builder or CueBuilder(player.recording, player.playback.motion)
            try:
                self.cues = self._builder.cues(self.tour)
            except SpecError as fault:
                self.fault = fault
