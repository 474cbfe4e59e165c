"""The analyst's side panel: what to work out, and the parts of the last report."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QSpinBox,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from gorka.formats.bundled import bundled_in
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import button, label, scrolled
from gorka.gui.widgets.form import FormRows, beside, choose_file, number
from gorka.gui.widgets.prompts import Prompts
from gorka.language import localize, tr
from gorka.reports.model import Report, ReportTable
from gorka.resources import STUDIES

_MOST_WARNINGS = 6


class FileChoice(QComboBox):
    """A choice of a file. Its data is the file's name, or "" for the open run."""

    def __init__(self, prompts: Prompts, kinds: list[str], first: str) -> None:
        super().__init__(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.addItem(first, "")
        self.browse = button(
            tr("File…"),
            lambda: prompts.choose(self.window(), tr("Open"), kinds, lambda files: self.use(files[0])),
        )

    def use(self, source: str) -> None:
        choose_file(self, source)


class AnalystPanel(QSplitter):
    """`buttons` are named after the methods of `Analyst` that they call."""

    def __init__(self, prompts: Prompts, call: Callable[[str], object]) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._prompts, self._call, self.buttons = prompts, call, dict[str, QPushButton]()
        self.tabs = QTabWidget()
        for name, fill in (
            (tr("Plan", sense="of formation"), self._plan),
            (tr("Study"), self._study),
            (tr("Capacity", sense="of a station"), self._capacity),
            (tr("Verify"), self._verify),
        ):
            fill(FormRows(page := QWidget()))
            self.tabs.addTab(scrolled(page), name)
        self.heading, self.words, self.warnings = (
            label(role="heading", wrap=True),
            label(wrap=True),
            label(wrap=True),
        )
        self.words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.warnings.setStyleSheet(f"color: {theme.ALARM}")
        self.parts = QListWidget()
        self.parts.setMinimumHeight(150)
        self.parts.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        rows = QVBoxLayout(results := QWidget())
        for part in (self.heading, self.words, self.warnings):
            rows.addWidget(part)
        rows.addLayout(self._row(save_pdf=tr("Save as PDF…"), save_workbook=tr("Export as XLSX…")))
        rows.addWidget(self.parts, 1)
        self.addWidget(self.tabs)
        self.addWidget(scrolled(results))
        self.setSizes([2500, 4200])
        self.show_report(
            Report(
                tr("No results yet"), [tr("They appear here, and their tables and charts below the scene.")]
            )
        )

    def show_report(self, report: Report) -> None:
        more = len(report.warnings) - _MOST_WARNINGS
        self.heading.setText(report.title)
        self.words.setText("\n".join(report.words))
        self.warnings.setText(
            "\n".join([*report.warnings[:_MOST_WARNINGS], *[tr("The PDF lists {} more.", more)] * (more > 0)])
        )
        self.warnings.setVisible(bool(report.warnings))
        self.parts.clear()
        self.parts.addItems(
            [
                part.title if isinstance(part, ReportTable) else tr("{} (chart)", part.title)
                for part in report.parts
            ]
        )

    def _row(self, **texts: str) -> QHBoxLayout:
        row = QHBoxLayout()
        for name, text in texts.items():
            self.buttons[name] = button(text, partial(self._call, name))
            row.addWidget(self.buttons[name])
        return row

    def _source(self, form: QFormLayout, name: str, kinds: list[str], first: str = "") -> FileChoice:
        source = FileChoice(self._prompts, kinds, first or tr("The open run"))
        form.addRow(name, beside(source, source.browse))
        return source

    def _plan(self, form: QFormLayout) -> None:
        self.planned = self._source(form, tr("Shift"), ["scenario", "recording"])
        self.from_now, self.effort = QCheckBox(tr("From the moment that is shown")), number(1, 1, 100, "×", 0)
        self.effort.setToolTip(tr("Try so many times more orders of work"))
        self.planned.currentIndexChanged.connect(lambda index: self.from_now.setEnabled(not index))
        form.addRow(self.from_now)
        form.addRow(tr("Effort"), self.effort)
        form.addRow(self._row(plan=tr("Make the plan"), play=tr("Play it and compare")))
        form.addRow(self._row(exchanges=tr("Costs of this run's two-group trains")))

    def _study(self, form: QFormLayout) -> None:
        self.studied = self._source(form, tr("Study"), ["study"])
        for each in bundled_in(STUDIES):
            self.studied.addItem(localize(each.head["name"]), each.name)
        self.replications, self.number = QSpinBox(minimum=1, maximum=100_000, value=20), QSpinBox(minimum=1)
        self.scheduler = QLineEdit(placeholderText=tr("None: this computer"))
        self.variant = QComboBox(
            sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.number.setToolTip(tr("The number of the replication"))
        form.addRow(tr("Replications"), self.replications)
        form.addRow(tr("Dask scheduler"), self.scheduler)
        form.addRow(self._row(study=tr("Run the study"), write_study=tr("Write a study…")))
        self._row(replay=tr("Open in 3D"))
        form.addRow(beside(self.variant, self.number, self.buttons["replay"]))

    def _capacity(self, form: QFormLayout) -> None:
        self.loaded = self._source(form, tr("Shift"), ["scenario", "recording"])
        self.crews, self.hours = QSpinBox(maximum=100), number(48, 6, 720, tr("h"), 0, 12)
        self.crews.setSpecialValueText(tr("As in the shift"))
        self.throat = QComboBox(
            sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.throat.setToolTip(tr("Show on the diagram the most moves that can run at once"))
        form.addRow(tr("Technical crews"), self.crews)
        form.addRow(tr("Each run"), self.hours)
        form.addRow(self._row(capacity=tr("Find the capacity")))
        form.addRow(tr("Channels"), self.throat)

    def _verify(self, form: QFormLayout) -> None:
        self.observed = self._source(form, tr("Observed"), ["profile"], tr("Choose a table"))
        self.modelled = self._source(form, tr("Modelled"), ["profile", "recording"])
        self.from_h, self.to_h = number(0, 0, 744, tr("h")), number(744, 0, 744, tr("h"))
        self.train = QLineEdit(placeholderText=tr("All trains"))
        self.train.setToolTip(tr("Only what shares wagons with this train"))
        form.addRow(tr("Window", sense="of time"), beside(self.train, self.from_h, self.to_h))
        form.addRow(self._row(verify=tr("Test"), engines=tr("Norms against physics")))
        form.addRow(self._row(fit_times=tr("Fit times"), fit_rolls=tr("Fit resistance…")))
