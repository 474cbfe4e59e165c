"""The middle of the window: the 3D view and the few things that float over it."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QGridLayout, QWidget

from gorka.gui.jobs.work import JobCard
from gorka.gui.model.application import AppModel
from gorka.gui.views.scene_view import SceneView
from gorka.gui.widgets.basic import Card, action_button
from gorka.gui.widgets.choice_row import ChoiceRow
from gorka.gui.widgets.layout import hbox, vbox
from gorka.gui.workbench.notices import Notices
from gorka.language import tr
from gorka.scene.film.cues import Cue

_TOP, _BOTTOM = Qt.AlignmentFlag.AlignTop, Qt.AlignmentFlag.AlignBottom
_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
_MARGIN_PX = 10


class Viewport(QWidget):
    bared = Signal(bool)

    def __init__(self, model: AppModel, work: JobCard) -> None:
        super().__init__()
        player, runs = model.player, model.runs
        self._model, self._player, self._runs, self._work = model, player, runs, work
        self.bare = False  # only the scene is shown
        self.shown_cue: Callable[[], Cue | None] = lambda: None  # the shot of a tour that is on the screen
        self.render_options: Callable[[], dict[str, Any]] = dict  # what a picture needs to match the screen
        self.shown_run = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.shown_run.setToolTip(tr("The run that is shown. B goes between the original and the branch"))
        self.shown_run.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.shown_run.hide()
        self.view = SceneView(player, self)
        self.notices = Notices(player)
        self.cameras, self.next_step = Card(), Card()
        self._camera_row: ChoiceRow | None = None
        self._tools: list[QWidget] = []
        self.setMinimumSize(420, 130)

        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.view, 0, 0)
        self._floating = floating = QGridLayout()
        floating.setContentsMargins(*[_MARGIN_PX] * 4)
        grid.addLayout(floating, 0, 0)
        self._corner = vbox(spacing=4)
        self._corner.addWidget(self.cameras, 0, _LEFT)
        floating.addLayout(self._corner, 0, 0, _TOP | _LEFT)
        floating.addWidget(self.notices, 0, 0, _BOTTOM | _LEFT)
        floating.addWidget(self.next_step, 0, 0, _TOP | _RIGHT)
        floating.addWidget(work, 0, 0, _BOTTOM | _RIGHT)
        floating.setRowStretch(0, 1)
        floating.setColumnStretch(0, 1)

        player.opened.connect(self._refresh)
        runs.changed.connect(self._list_runs)
        model.look_changed.connect(self._show_look)
        self.view.built.connect(self._show_look)
        self.shown_run.activated.connect(lambda row: runs.switch_to(runs.all[row]))
        work.busy_changed.connect(self._refresh)
        work.visibility_changed.connect(self._refresh)
        self._refresh()

    def add_tool(self, tool: QWidget) -> None:
        """Put a button beside the cameras. It must come before `offer`."""
        self._tools.append(tool)

    def offer(self, cameras: Sequence[QAction], work: Sequence[QAction]) -> None:
        """Fill the row of cameras, and the card that says what to do with only a station open."""
        self._camera_row = ChoiceRow(tr("Camera"), cameras)
        for holder, parts in (
            (self.cameras, [self._camera_row, *self._tools, self.shown_run]),
            (self.next_step, [action_button(action) for action in work]),
        ):
            hbox(*parts, on=holder, margins=(2, 2, 2, 2), spacing=2)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit_cameras()
        return super().event(event)

    def float_over(self, widget: QWidget, where: Qt.AlignmentFlag) -> None:
        self._floating.addWidget(widget, 0, 0, where)
        self._work.raise_()

    def float_under_cameras(self, widget: QWidget) -> None:
        self._corner.addWidget(widget, 0, _LEFT)
        self._work.raise_()

    def set_bare(self, bare: bool) -> None:
        self.bare = bare
        self.bared.emit(bare)
        self._refresh()

    def _fit_cameras(self) -> None:
        """They have the top edge, less what else stands there."""
        if row := self._camera_row:
            items = (self._floating.itemAt(index) for index in range(self._floating.count()))
            taken_px = sum(
                (self.cameras if item is self._corner else item).sizeHint().width() + _MARGIN_PX
                for item in items
                if item and item.alignment() & _TOP and not item.isEmpty()
            )
            row.fit(self.width() - _MARGIN_PX - taken_px + row.sizeHint().width())

    def _show_look(self) -> None:
        if self.view.scene:
            self.view.scene.set_look(self._model.look)
            self.view.update()

    def _list_runs(self) -> None:
        runs = self._runs
        self.shown_run.clear()
        self.shown_run.addItems([run.name for run in runs.all])
        self.shown_run.setCurrentIndex(runs.all.index(runs.shown))
        self.shown_run.setVisible(len(runs.all) > 1)

    def _refresh(self) -> None:
        is_open = self._player.is_open
        self.cameras.setVisible(is_open and not self.bare)
        self.notices.setVisible(not self.bare)
        can_hump = is_open and not self._player.has_run and bool(self._player.recording.station.humps)
        self.next_step.setVisible(can_hump and self._work.isHidden() and not self.bare)
        self._floating.setAlignment(
            self._work, _BOTTOM | _RIGHT if is_open or self.bare else Qt.AlignmentFlag.AlignCenter
        )
