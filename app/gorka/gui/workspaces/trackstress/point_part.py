"""One control point: its build, its readings now and over the run, its limits, and its history."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QBrush, QColor
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import RefreshedOnShow, label
from gorka.gui.widgets.layout import NO_MARGINS, hbox, tools_over_tables
from gorka.gui.widgets.tables import add_row, flat_table
from gorka.gui.widgets.text import tooltip
from gorka.gui.workspaces.trackstress.point_search import PointSearch
from gorka.gui.workspaces.trackstress.readings import history_of, readings_now, values_at
from gorka.gui.workspaces.trackstress.remedies import Remedies
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.gui.workspaces.trackstress.words import build_text, days_text, kind_text, limit_text, source_text
from gorka.language import localize, tr
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.findings import NEAR_LASTING, NEAR_STRESS
from gorka.trackstress.measures import LASTING, READING_UNITS, STRESSES, TRACK_MEASURES

if TYPE_CHECKING:
    from gorka.gui.workspaces.trackstress.history_plot import HistoryPlot

_KEYS = (*STRESSES, "tonnage_t", "cycles", *LASTING, *tuple(READING_UNITS)[len(STRESSES) :])
_NOW, _PEAK, _LIMIT, _SOURCE = 1, 2, 3, 4


class PointPart(RefreshedOnShow, QWidget):
    def __init__(self, study: StressModel, remedies: Remedies, show_point: Callable[[int], object]) -> None:
        super().__init__()
        self._study, self._player, self.remedies = study, study.player, remedies
        self._written: object = None
        self.key = _KEYS[1]  # the measure in the chart
        self.search = PointSearch(study, show_point)
        self.heading, self.build = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.build.setContentsMargins(8, 0, 6, 2)
        figures = _NOW, _PEAK, _LIMIT
        self.table = flat_table(["", tr("Now"), tr("Whole run"), tr("Limit"), tr("Source")], 0, figures)
        self.rows = {
            key: add_row(self.table, [TRACK_MEASURES[key].title, *[""] * 4], figures) for key in _KEYS
        }
        self.table.headerItem().setToolTip(
            _PEAK, tr("The peak on the worse rail, or what has built up by the end")
        )
        self.table.headerItem().setToolTip(_NOW, tr("Wear is counted when a train has passed"))
        for column, width in ((_NOW, 84), (_PEAK, 84), (_LIMIT, 84), (_SOURCE, 76)):
            self.table.header().setSectionResizeMode(column, self.table.header().ResizeMode.Interactive)
            self.table.setColumnWidth(column, width)  # measuring them in every frame would be slow
        self.plot: HistoryPlot | None = None
        self._body = QWidget()
        self._across = hbox((self.table, 2), on=self._body, margins=NO_MARGINS, spacing=1)
        tools_over_tables(self, [self.search, self.heading, remedies], self.heading, self.build, self._body)

        self.table.currentItemChanged.connect(self._chart)
        for signal in (study.changed, study.look_changed):
            signal.connect(self._refresh)
        self._player.moved.connect(self._show_time)

    def shut(self) -> None:
        if self.plot:
            self.plot.close()
            self.plot = None

    def _refresh(self) -> None:
        results, point = self._study.results, self._study.look.point
        if not self.isVisible() or self._written == (results, point):
            return
        self._written = results, point
        self.table.setEnabled(results is not None and point is not None)
        if results is None or point is None:
            self.heading.setText(tr("Click the track, or find a control point by its name."))
            self.build.clear()
            for item in self.rows.values():
                for column in (_NOW, _PEAK, _LIMIT, _SOURCE):
                    item.setText(column, "")
            if self.plot:
                self.plot.hide()
            return
        bed, forecast = results.assessment.bed, results.forecast
        self.heading.setText(tr("{}, {}", bed.points.names[point], kind_text(bed, point)))
        days, first = forecast.first_days()[point], forecast.first_limit(point)
        ahead = tr("No limit is reached in {:g} mo.", forecast.months)
        if np.isfinite(days):
            ahead = tr("{} reaches its limit {}.", TRACK_MEASURES[first].title, days_text(days))
            self.key = first
        self.build.setText(f"{build_text(bed, point)}. {ahead}")
        for key, limit in bed.builds[bed.points.build[point]].limits.items():
            about = source_text(limit) if limit.source else tr("A default that no source confirms")
            self.rows[key].setText(_LIMIT, limit_text(key, limit))
            self.rows[key].setText(_SOURCE, source_text(limit))
            self.rows[key].setToolTip(_SOURCE, tooltip(about))
        whole = {key: float(each[-1]) for key, each in history_of(results.assessment, point).items()}
        self._fill(_PEAK, results.assessment, point, whole)
        with QSignalBlocker(self.table):
            self.table.setCurrentItem(self.rows[self.key])
        self._chart(self.rows[self.key])

    def _chart(self, item: QTreeWidgetItem) -> None:
        self.key = _KEYS[self.table.indexOfTopLevelItem(item)]
        results, point = self._study.results, self._study.look.point
        if results is None or point is None:
            return
        if self.plot is None:
            from gorka.gui.workspaces.trackstress.history_plot import HistoryPlot

            self.plot = HistoryPlot(self._player)
            self._across.addWidget(self.plot, 1)
        self.plot.show_history(results.assessment, point, self.key)
        self.plot.show()
        self._show_time()

    def _fill(self, column: int, assessment: Assessment, point: int, values: dict[str, float]) -> None:
        shares = assessment.laws.shares(
            {key: np.array([each]) for key, each in values.items()}, np.array([point])
        )
        for key, item in self.rows.items():
            share = shares[key][0] if key in shares else 0
            near = NEAR_LASTING if key in LASTING else NEAR_STRESS
            colour = theme.ALARM if share > 1 else theme.WARNING if share >= near else ""
            item.setText(column, localize(TRACK_MEASURES[key].text(values[key])))
            item.setForeground(column, QColor(colour) if colour else QBrush())

    def _show_time(self) -> None:
        loading, point, time_s = self._study.loading, self._study.look.point, self._player.clock.time_s
        if not self.isVisible() or loading is None or point is None:
            return
        values = {key: float(each[0]) for key, each in values_at(loading.assessment, point, time_s).items()}
        self._fill(_NOW, loading.assessment, point, values | readings_now(loading, self._player.state, point))
        if self.plot:
            self.plot.show_time(time_s)
