"""The hump check: conditions on the left, and verdicts, curves and tables on the right."""

from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QComboBox,
    QDialogButtonBox,
    QGridLayout,
    QHeaderView,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
)

from gorka.formats.files.output import only_output
from gorka.formats.files.output_kinds import HUMP_CHECK
from gorka.gui.forms.job_form import JobForm
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.form import number
from gorka.gui.widgets.layout import vbox
from gorka.gui.widgets.prompts import complaining
from gorka.gui.widgets.tables import table
from gorka.gui.widgets.text import hump_size_text
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.teaching import tasks
from gorka.language import localize, tr
from gorka.model.track.station import Station
from gorka.reports import hump_check as words
from gorka.reports.model import ReportTable, Section
from gorka.stations.hump.check_result import FASTEST_MS, SLOWEST_MS, CheckConditions, HumpCheck

if TYPE_CHECKING:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg

_VERDICTS = 4
_SIZE = QSize(1080, 700)


class CheckForm(JobForm):
    """It stays open, to try one condition after another."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window, tr("Check the hump"), tr("Check"))
        self.save = button(tr("Save as PDF…"), self._ask_file)
        self.buttons.addButton(self.save, QDialogButtonBox.ButtonRole.ActionRole)
        self._prompts = bench.prompts
        self._station: Station | None = None
        self.check: HumpCheck | None = None
        self.hump = self.form.add(tr("Hump"), QComboBox())
        self.form.setVerticalSpacing(6)
        self._ask_conditions()

        self.verdicts = [
            (label(role="heading"), label(role="heading", wrap=True), label(wrap=True))
            for _ in range(_VERDICTS)
        ]
        self.stale = label(tr("The conditions have changed. Press Check."), "reason")
        self.braking = label(role="muted", wrap=True)
        self.intervals, self.tracks, self.pages = table([]), table([]), QTabWidget()
        self.pages.addTab(self.intervals, tr("Intervals"))
        self.pages.addTab(self.tracks, tr("Bowl tracks"))
        self.canvas: FigureCanvasQTAgg | None = None
        self._lay_out()
        self.resize(_SIZE.boundedTo(bench.window.size()))

        self.hump.currentIndexChanged.connect(self._take_hump)
        for field in self.fields.values():
            field.valueChanged.connect(self.enable_buttons)

    def ask(self, station: Station, hump: int) -> None:
        """Open on a station. One that is new to the dialog is checked at once."""
        if station is not self._station:
            self._station = station
            self.hump.clear()
            for each in station.humps:
                self.hump.addItem(localize(each.name), each.name)
                size = hump_size_text(len(each.bowl_tracks), len(each.retarders))
                self.hump.setItemData(self.hump.count() - 1, size, Qt.ItemDataRole.ToolTipRole)
            self.hump.setCurrentIndex(hump)
            self._show(None)
        self.open()
        if self.check is None:
            self.submit()

    def options(self) -> dict[str, Any]:
        conditions = CheckConditions(**{name: field.value() for name, field in self.fields.items()})
        return {"station": self._station, "hump": self.hump.currentIndex(), "conditions": conditions}

    def submit(self) -> None:
        self.run(partial(tasks.check, **self.options()), tr("Checking the hump"), self._show)

    def _ask_conditions(self) -> None:
        usual, speed, celsius = asdict(CheckConditions(1.4)), tr("m/s"), tr("°C")
        mass, resistance = (10, 150, tr("t"), 0, 1.0), (0, 20, tr("N/kN"), 2, 0.1)
        self.fields = {}
        for heading, name, text, limits in (
            ("", "speed_ms", tr("Humping speed"), (SLOWEST_MS, FASTEST_MS, speed, 2, 0.1)),
            (tr("Winter"), "winter_c", tr("Temperature"), (-60, 60, celsius, 0, 1.0)),
            ("", "head_wind_ms", tr("Head wind"), (-30, 30, speed, 1, 1.0)),
            (tr("Summer"), "summer_c", tr("Temperature"), (-60, 60, celsius, 0, 1.0)),
            ("", "tail_wind_ms", tr("Tail wind"), (-30, 30, speed, 1, 1.0)),
            (tr("Bad runner"), "bad_mass_t", tr("Mass"), mass),
            ("", "bad_resistance_n_per_kn", tr("Resistance"), resistance),
            (tr("Very good runner"), "good_mass_t", tr("Mass"), mass),
            ("", "good_resistance_n_per_kn", tr("Resistance"), resistance),
        ):
            if heading:
                self.form.addRow(label(heading, "heading"))
            self.fields[name] = self.form.add(text, number(usual[name], *limits))

    def _lay_out(self) -> None:
        grid = QGridLayout()
        grid.setVerticalSpacing(1)
        grid.setColumnStretch(1, 1)
        for place, (mark, heading, detail) in enumerate(self.verdicts):
            grid.addWidget(mark, 2 * place, 0)
            grid.addWidget(heading, 2 * place, 1)
            grid.addWidget(detail, 2 * place + 1, 1)
        results = vbox(self.work, self.stale, grid, (self.pages, 1), self.braking)
        self.columns.setStretch(0, 0)
        self.columns.addLayout(results, 1)

    def _take_hump(self, index: int) -> None:
        if self._station and index >= 0:
            self.fields["speed_ms"].setValue(self._station.humps[index].speed_ms)
        self.enable_buttons()

    def enable_buttons(self) -> None:
        asked = self.hump.currentData(), self.options()["conditions"]
        stale = self.check is not None and (self.check.hump, self.check.conditions) != asked
        self.stale.setVisible(stale and not self.work.busy)
        super().enable_buttons()
        self.save.setEnabled(self.check is not None and not self.work.busy)

    def _show(self, check: HumpCheck | None) -> None:
        self.check = check
        self.pages.setEnabled(check is not None)
        self.enable_buttons()
        for place, (mark, heading, detail) in enumerate(self.verdicts):
            verdict = words.verdicts(check)[place] if check else Section("")
            mark.setText(("✔" if verdict.passed else "✘") if check else "")
            mark.setStyleSheet(f"color: {theme.GOOD if verdict.passed else theme.ALARM}")
            heading.setText(verdict.title)
            detail.setText("\n".join(verdict.paragraphs))
        self.braking.setText(words.braking(check) if check else "")
        _fill(self.intervals, words.interval_table(check) if check else ReportTable("", [""], []))
        _fill(self.tracks, words.track_table(check) if check else ReportTable("", [""], []))
        if self.canvas:
            self.canvas.figure.clear()
            self.canvas.draw_idle()
        if check:
            self.setWindowTitle(words.title(check))
            self._draw(check)

    def _draw(self, check: HumpCheck) -> None:
        from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
        from matplotlib.figure import Figure

        from gorka.reports.hump_curves import Inks, draw_curves

        if self.canvas is None:
            self.canvas = FigureCanvasQTAgg(Figure())
            self.canvas.setMinimumSize(400, 230)
            self.pages.setCurrentIndex(self.pages.insertTab(0, self.canvas, tr("Curves")))
        self.canvas.figure.set_facecolor(theme.PAPER)
        inks = Inks(theme.INK, theme.LINE, theme.ENGINE, theme.ACCENT, theme.GOOD, theme.ALARM)
        draw_curves(self.canvas.figure, check, inks)
        self.canvas.draw_idle()

    def _ask_file(self) -> None:
        if check := self.check:
            name = tr("{} hump {} check", check.station, check.hump)
            self._prompts.choose_output(self, tr("Save the check"), "pdf", name, partial(self._write, check))

    def _write(self, check: HumpCheck, output: Path) -> None:
        from gorka.reports.pdf import write_pdf

        with complaining(self):
            with only_output(output, HUMP_CHECK):
                write_pdf(words.check_report(check), output)
            self.work.tell_saved(output)


def _fill(view: QTreeWidget, content: ReportTable) -> None:
    view.clear()
    view.setHeaderLabels(content.columns)
    view.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    for index, cells in enumerate(content.texts()):
        item = QTreeWidgetItem(view, cells)
        for column in range(len(cells) if index in content.failed else 0):
            item.setForeground(column, QColor(theme.ALARM))
