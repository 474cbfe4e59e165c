"""The forecast: which places reach a limit first if the run's traffic goes on, and when."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from gorka.gui.widgets.basic import RefreshedOnShow, label
from gorka.gui.widgets.form import number
from gorka.gui.widgets.layout import tools_over_tables
from gorka.gui.widgets.tables import add_band, add_row, flat_table
from gorka.gui.workspaces.trackstress.remedies import Remedies
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.gui.workspaces.trackstress.tasks import Horizon
from gorka.gui.workspaces.trackstress.words import days_text, kind_text, limit_text
from gorka.language import tr
from gorka.trackstress.measures import TRACK_MEASURES
from gorka.trackstress.results import StressResults

_MOST_LISTED = 300
_FIGURES = (3, 4, 5, 6)


class ForecastPart(RefreshedOnShow, QWidget):
    def __init__(self, study: StressModel, remedies: Remedies, show_point: Callable[[int], object]) -> None:
        super().__init__()
        self._study, self._show_point = study, show_point
        self._written: StressResults | None = None
        self.months, self.runs_a_day = number(12, 1, 600, decimals=0), number(1, 0.01, 1000, decimals=2)
        self.runs_a_day.setToolTip(tr("How often the traffic of this run is repeated"))
        headings = [tr("Control point"), tr("Place"), tr("First limit"), tr("Reached")]
        self.table = flat_table([*headings, tr("After this run"), tr("At the end"), tr("Limit")], 1, _FIGURES)
        tools = [label(tr("Months")), self.months, label(tr("Runs a day")), self.runs_a_day]
        tools_over_tables(self, [*tools, gap := QWidget(), remedies], gap, self.table)
        for box in (self.months, self.runs_a_day):
            box.setKeyboardTracking(False)
        self.months.valueChanged.connect(lambda value: study.project(study.horizon._replace(months=value)))
        self.runs_a_day.valueChanged.connect(
            lambda value: study.project(Horizon(study.horizon.months, value))
        )
        self.table.itemClicked.connect(self._choose)
        self.table.itemActivated.connect(self._choose)
        study.changed.connect(self._refresh)

    def _refresh(self) -> None:
        results = self._study.results
        if results is self._written or not self.isVisible():
            return
        self._written = results
        self.table.clear()
        if results is None:
            return
        forecast, assessment = results.forecast, results.assessment
        for box, value in ((self.months, forecast.months), (self.runs_a_day, forecast.runs_a_day)):
            with QSignalBlocker(box):
                box.setValue(value)
        bed, ranked, days = assessment.bed, forecast.ranked(), forecast.first_days()
        now, then = assessment.laws.values(assessment.end), assessment.laws.values(forecast.end)
        counts = len(ranked), len(bed.points), forecast.months
        add_band(
            self.table, tr("With no repairs, {} of {} control points reach a limit in {:g} mo.", *counts)
        )
        for point in ranked[:_MOST_LISTED].tolist():
            key = forecast.first_limit(point)
            texts = [
                *(bed.points.names[point], kind_text(bed, point), TRACK_MEASURES[key].title),
                days_text(days[point]),
                *(TRACK_MEASURES[key].text(values[key][point]) for values in (now, then)),
                limit_text(key, bed.builds[bed.points.build[point]].limits[key]),
            ]
            add_row(self.table, texts, _FIGURES).setData(0, Qt.ItemDataRole.UserRole, point)
        if len(ranked) > _MOST_LISTED:
            add_band(self.table, tr("The export of control points has them all."))

    def _choose(self, item: QTreeWidgetItem) -> None:
        if (point := item.data(0, Qt.ItemDataRole.UserRole)) is not None:
            self._show_point(point)
