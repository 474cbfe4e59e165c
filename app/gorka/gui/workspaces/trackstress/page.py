"""RV-mode's page of the lower panel, with the list of its parts at the left."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QButtonGroup, QMenu, QSizePolicy, QStackedWidget, QToolButton, QWidget

from gorka.gui.model.runs import Run
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.trackstress.forecast_part import ForecastPart
from gorka.gui.workspaces.trackstress.limits_part import LimitsPart
from gorka.gui.workspaces.trackstress.point_part import PointPart
from gorka.gui.workspaces.trackstress.remedies import Remedies
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.gui.workspaces.trackstress.wear_comparison import WearComparison
from gorka.language import tr

_SIDE_PX = 132


class TrackPage(QWidget):
    share = 0.4  # of the window's height

    def __init__(self, bench: Workbench, study: StressModel, show_point: Callable[[int], object]) -> None:
        super().__init__()

        remedies = partial(Remedies, study, bench)
        self._study = study
        self._branch: Run | None = None
        self.limits, self.point = LimitsPart(study, remedies()), PointPart(study, remedies(), show_point)
        self.forecast = ForecastPart(study, remedies(), show_point)
        self.comparison = WearComparison(study)
        self.parts, self.choices = QStackedWidget(), QButtonGroup(self)
        self.note = label(role="muted", wrap=True)
        self.note.setStyleSheet("font-size: 11px")
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.note.setAlignment(Qt.AlignmentFlag.AlignBottom)
        files = _side_button(tr("Save, export"))
        files.setMenu(menu := QMenu(files))
        files.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        menu.addActions(bench.actions.within("track-files"))
        self._lay_out(files)

        self.choices.idClicked.connect(self.parts.setCurrentIndex)
        self.forecast.table.itemDoubleClicked.connect(lambda: self.turn_to(self.point))
        self.point.search.left.connect(bench.viewport.view.setFocus)
        study.changed.connect(self._refresh)
        self.turn_to(self.limits)

    def turn_to(self, part: QWidget) -> None:
        self.parts.setCurrentWidget(part)
        self.choices.button(self.parts.currentIndex()).setChecked(True)

    def _lay_out(self, files: QToolButton) -> None:
        column = vbox(on=(side := QWidget()), margins=(4, 2, 4, 3), spacing=0)
        for part, name in (
            (self.limits, tr("Limits")),
            (self.point, tr("Control point")),
            (self.forecast, tr("Forecast")),
            (self.comparison, tr("Side by side")),
        ):
            column.addWidget(choice := _side_button(name))
            choice.setCheckable(True)
            self.choices.addButton(choice, self.parts.addWidget(part))
        column.addWidget(files)
        column.addWidget(self.note, 1)
        side.setFixedWidth(max(side.sizeHint().width(), _SIDE_PX))
        hbox(side, (self.parts, 1), on=self, margins=NO_MARGINS, spacing=0)
        # A stack is as large as its largest page, and would push the scene and the side panel aside.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def _refresh(self) -> None:
        study = self._study
        worn = [tr("The track starts from {}.", study.state_name)] if study.state_name else []
        self.note.setText("\n".join([*worn, tr("An engineering estimate, not a certified calculation.")]))
        self.parts.setEnabled(study.results is not None)
        if study.results and study.runs.branch is not self._branch:
            self._branch = study.runs.branch
            self.turn_to(self.comparison if self._branch else self.limits)


def _side_button(text: str) -> QToolButton:
    made = QToolButton()
    made.setText(text)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return made
