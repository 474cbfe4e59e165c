"""The box that finds a control point by a part of its name, or by a place such as `1+200`."""

from collections.abc import Callable
from functools import partial

import numpy as np
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent

from gorka.gui.widgets.search_box import Matches, SearchBox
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
        wanted_m = float(metres.replace(",", ".") or 0)
    except ValueError:
        return []
    if len(own):
        return own[np.abs(points.metres[own] - wanted_m).argsort()].tolist()
    owners = (place.owner.casefold() for place in points.locations)
    return [index for index, owner in enumerate(owners) if wanted in names[index] or wanted in owner]


class PointSearch(SearchBox):
    def __init__(self, study: StressModel, show_point: Callable[[int], object]) -> None:
        super().__init__(tr("Find: track+metres"))
        self._study, self._show_point = study, show_point
        self.setAccessibleName(tr("Find a control point"))
        self.setFixedWidth(150)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            event.accept()  # or the window's shortcut would take it
            if event.type() == QEvent.Type.KeyPress:
                self.leave()
            return True
        return super().event(event)

    def look_up(self, text: str) -> Matches:
        if not (results := self._study.results):
            return []
        points = results.assessment.bed.points
        return [(points.names[at], partial(self._show_point, at)) for at in points_like(points, text)[:_MOST]]

    def nothing_text(self, text: str) -> str:
        return tr("No such point")
