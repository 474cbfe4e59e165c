"""The box that finds a control point by a part of its name, or by a place such as `1+200`."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QEvent, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.language import localize, tr
from gorka.trackstress.points import ControlPoints

_MOST = 60


def points_like(points: ControlPoints, text: str) -> list[int]:
    """Return the best first: by the metres along a named track, or else by a part of the name."""
    wanted, names = text.strip().casefold(), [localize(name).casefold() for name in points.names]
    if not wanted or wanted in names:
        return [names.index(wanted)] if wanted else []
    tracks = np.array([localize(track).casefold() for track in points.tracks])
    track, _, metres = (
        part.strip() for part in (wanted.rpartition("+") if "+" in wanted else (wanted, "", ""))
    )
    own = np.flatnonzero(tracks == track)
    try:
        return list(
            own[np.abs(points.metres[own] - float(metres.replace(",", ".") or 0)).argsort()].tolist()
        ) or [
            index
            for index, (name, site) in enumerate(zip(names, points.sites, strict=True))
            if wanted in name or wanted in site.owner.casefold()
        ]
    except ValueError:
        return []


class PointSearch(QLineEdit):
    left = Signal()  # it gives the keyboard back

    def __init__(self, study: StressModel, found: Callable[[int], object]) -> None:
        super().__init__(placeholderText=tr("Find: track+metres"))
        self._study, self._found = study, found
        self._listed: dict[str, int] = {}
        self._model = QStringListModel(self)
        self.matches = QCompleter(self._model, self)
        self.matches.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.matches.setWidget(self)
        self.setAccessibleName(tr("Find a control point"))
        self.setFixedWidth(150)
        self.textEdited.connect(self._look)
        self.matches.activated.connect(self._take)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            event.accept()  # or the window's shortcut would take it
            if event.type() == QEvent.Type.KeyPress:
                self._leave()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            popup = self.matches.popup()
            self._take((popup and popup.currentIndex().data()) or next(iter(self._listed), ""))
        else:
            super().keyPressEvent(event)

    def _look(self, text: str) -> None:
        if survey := self._study.survey:
            points = survey.assessment.bed.points
            self._listed = {
                localize(points.names[point]): point for point in points_like(points, text)[:_MOST]
            }
            self._model.setStringList(list(self._listed) or [tr("No such point")] * bool(text.strip()))
            self.matches.complete()

    def _take(self, name: str) -> None:
        if (point := self._listed.get(name)) is not None:
            self._leave()
            self._found(point)

    def _leave(self) -> None:
        self._listed = {}
        self.clear()
        if popup := self.matches.popup():
            popup.hide()
        self.left.emit()
