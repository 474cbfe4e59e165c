"""The two orders that spare a weak place: close its track, or limit the speed there."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QWidget

from gorka.gui.views.inspector.order_words import OrderType
from gorka.gui.widgets.basic import button
from gorka.gui.widgets.text import tooltip
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.trackstress.closing import free_from_s
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.language import tr
from gorka.model.orders import CloseTrack, LimitSpeed


class Remedies(QWidget):
    """They are for the track of the chosen control point, from the playhead on."""

    def __init__(self, study: StressModel, bench: Workbench) -> None:
        super().__init__()
        self._study, self._model, self._work = study, bench.model, bench.work
        self.close_track = button(tr("Close the track…"), partial(self._ask, CloseTrack))
        self.limit_speed = button(tr("Limit the speed…"), partial(self._ask, LimitSpeed))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for each in (self.close_track, self.limit_speed):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            row.addWidget(each)
        for signal in (study.changed, study.look_changed, bench.work.busy_changed):
            signal.connect(self._refresh)

    @property
    def _track(self) -> str:
        results, point = self._study.results, self._study.look.point
        return results.assessment.bed.points.tracks[point] if results and point is not None else ""

    def _refresh(self) -> None:
        self.setVisible(self._study.player.is_shift)
        self.setEnabled(bool(self._track) and not self._work.busy)
        tip = tr("Run on from this moment as a branch, with an order for track {}", self._track)
        self.setToolTip(tooltip(tip) if self._track else tr("First choose a warning or a control point"))

    def _ask(self, order: OrderType) -> None:
        player = self._study.player
        free_s = (
            free_from_s(player.recording, self._track, player.clock.time_s) if order is CloseTrack else 0.0
        )
        self._model.order_wanted.emit(order, free_s, self._track)  # track does not mend in half an hour
