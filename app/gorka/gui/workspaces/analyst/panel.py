"""The analyst's side panel: what to work out, and the parts of the last report."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QSpinBox,
    QSplitter,
    QTabWidget,
    QWidget,
)

from gorka.formats.bundled import bundled_in
from gorka.gui.widgets.basic import button, label, scrolled, show_text
from gorka.gui.widgets.form import FormRows, beside, choose_file, number
from gorka.gui.widgets.layout import hbox, vbox
from gorka.gui.widgets.prompts import Prompts
from gorka.language import localize, tr
from gorka.reports.model import Report, ReportTable
from gorka.resources import STUDIES

_MOST_WARNINGS = 6


def _narrow_list() -> QComboBox:
    """Long entries do not widen it."""
    return QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)


class AnalystPanel(QSplitter):
    """The workspace gives `buttons` their work."""

    def __init__(self, prompts: Prompts) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._prompts, self.buttons = prompts, dict[str, QPushButton]()
        self.tabs = QTabWidget()
        for name, fill in (
            (tr("Plan", sense="of formation"), self._plan),
            (tr("Study"), self._study),
            (tr("Capacity", sense="of a station"), self._capacity),
            (tr("Verify"), self._verify),
        ):
            fill(FormRows(page := QWidget()))
            self.tabs.addTab(scrolled(page), name)
        self.heading = label(role="heading", wrap=True)
        self.words, self.warnings = label(wrap=True, selectable=True), label(role="alarm", wrap=True)
        self.parts = QListWidget()
        self.parts.setMinimumHeight(150)
        self.parts.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        saving = self._row(save_pdf=tr("Save as PDF…"), save_workbook=tr("Export as XLSX…"))
        vbox(self.heading, self.words, self.warnings, saving, (self.parts, 1), on=(results := QWidget()))
        self.addWidget(self.tabs)
        self.addWidget(scrolled(results))
        self.setSizes([2500, 4200])
        hint = tr("They appear here, and their tables and charts below the scene.")
        self.show_report(Report(tr("No results yet"), [hint]))

    def show_report(self, report: Report) -> None:
        more = len(report.warnings) - _MOST_WARNINGS
        self.heading.setText(report.title)
        self.words.setText("\n".join(report.words))
        rest = [tr("The PDF lists {} more.", more)] if more > 0 else []
        show_text(self.warnings, "\n".join([*report.warnings[:_MOST_WARNINGS], *rest]))
        self.parts.clear()
        for part in report.parts:
            self.parts.addItem(part.title if isinstance(part, ReportTable) else tr("{} (chart)", part.title))

    def _row(self, **texts: str) -> QHBoxLayout:
        self.buttons |= {name: QPushButton(text, autoDefault=False) for name, text in texts.items()}
        return hbox(*(self.buttons[name] for name in texts))

    def _source(self, form: FormRows, name: str, kinds: list[str], first: str = "") -> QComboBox:
        """Add a choice of a file. Its data is the file's name, or "" for the open run."""
        source = _narrow_list()
        source.addItem(first or tr("The open run"), "")
        browse = partial(self._prompts.choose, self, tr("Open"), kinds, partial(choose_file, source))
        form.addRow(name, beside(source, button(tr("File…"), browse)))
        return source

    def _plan(self, form: FormRows) -> None:
        self.planned = self._source(form, tr("Shift"), ["scenario", "recording"])
        self.from_now, self.effort = QCheckBox(tr("From the moment that is shown")), number(1, 1, 100, "×", 0)
        self.effort.setToolTip(tr("Try so many times more orders of work"))
        self.planned.currentIndexChanged.connect(lambda index: self.from_now.setEnabled(not index))
        form.addRow(self.from_now)
        form.addRow(tr("Effort"), self.effort)
        form.addRow(self._row(plan=tr("Make the plan"), play=tr("Play it and compare")))
        form.addRow(self._row(exchanges=tr("Costs of this run's two-group trains")))

    def _study(self, form: FormRows) -> None:
        self.studied = self._source(form, tr("Study"), ["study"])
        for each in bundled_in(STUDIES):
            self.studied.addItem(localize(each.head["name"]), each.name)
        self.replications = form.add(tr("Replications"), QSpinBox(minimum=1, maximum=100_000, value=20))
        self.scheduler = form.add(tr("Dask scheduler"), QLineEdit(placeholderText=tr("None: this computer")))
        self.variant, self.number = _narrow_list(), QSpinBox(minimum=1)
        self.number.setToolTip(tr("The number of the replication"))
        form.addRow(self._row(study=tr("Run the study"), write_study=tr("Write a study…")))
        self._row(replay=tr("Open in 3D"))
        form.addRow(beside(self.variant, self.number, self.buttons["replay"]))

    def _capacity(self, form: FormRows) -> None:
        self.loaded = self._source(form, tr("Shift"), ["scenario", "recording"])
        self.crews = form.add(tr("Technical crews"), QSpinBox(maximum=100))
        self.crews.setSpecialValueText(tr("As in the shift"))
        self.hours = form.add(tr("Each run"), number(48, 6, 720, tr("h"), 0, 12))
        form.addRow(self._row(capacity=tr("Find the capacity")))
        self.throat = form.add(tr("Channels"), _narrow_list())
        self.throat.setToolTip(tr("Show on the diagram the most moves that can run at once"))

    def _verify(self, form: FormRows) -> None:
        self.observed = self._source(form, tr("Observed"), ["profile"], tr("Choose a table"))
        self.modelled = self._source(form, tr("Modelled"), ["profile", "recording"])
        self.from_h, self.to_h = number(0, 0, 744, tr("h")), number(744, 0, 744, tr("h"))
        self.train = QLineEdit(placeholderText=tr("All trains"))
        self.train.setToolTip(tr("Only what shares wagons with this train"))
        form.addRow(tr("Window", sense="of time"), beside(self.train, self.from_h, self.to_h))
        form.addRow(self._row(verify=tr("Test"), engines=tr("Norms against physics")))
        form.addRow(self._row(fit_times=tr("Fit times"), fit_rolls=tr("Fit resistance…")))
