"""A hump's profile as a table, with the design runners' curves beside it."""

from collections.abc import Callable
from functools import partial
from typing import cast

import pyqtgraph as pg
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QDoubleSpinBox, QTableWidget, QWidget

from gorka.gui.editors.properties import Edit
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.form import beside, number
from gorka.gui.widgets.layout import hbox, vbox
from gorka.gui.widgets.plot import Plot
from gorka.language import localize, tr
from gorka.model.track.spec import GradeSpec
from gorka.model.track.station import Station
from gorka.stations.editing.profile import ProfileRunners, with_profile


class ProfilePage(QWidget):
    """The curves follow each keystroke. The station changes when the field is left."""

    def __init__(self, apply: Callable[[Edit], object]) -> None:
        super().__init__()
        self._apply, self._filling = apply, False
        self.hump, self.speed = QComboBox(), number(1.4, 0.3, 3, tr("m/s"), 2, 0.1)
        self.table, self.verdict = QTableWidget(0, 2), label(wrap=True)
        self.table.setHorizontalHeaderLabels([tr("Length, m"), tr("Falls, ‰")])
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.verticalHeader().setDefaultSectionSize(24)
        self.split, self.remove = button(tr("Divide"), self._split), button(tr("Remove"), self._remove)
        self.heights, self.speeds = Plot(tr("The profile")), Plot(tr("The design runners"))
        self._height = self.heights.plot(pen=pg.mkPen(theme.INK, width=2))
        self.speeds.addLegend(offset=(-4, 2), labelTextColor=theme.INK, verSpacing=-6)
        self.curves = [
            self.speeds.plot(pen=pg.mkPen(colour, width=2), name=name)
            for name, colour in (
                (tr("Very bad runner, in frost"), theme.ENGINE),
                (tr("Very good runner"), theme.SHUNTING_ROUTE),
                (tr("The same, braked"), theme.GOOD),
            )
        ]
        self._bands = pg.BarGraphItem(x0=[0], x1=[0], height=0, brush=theme.LINE, pen=None)
        self._bands.setZValue(-1)
        self.speeds.addItem(self._bands)
        self.heights.show_axis("left", theme.MUTED, tr("Height, m"))
        self.speeds.show_axis("left", theme.MUTED, tr("m/s"))
        for plot in (self.heights, self.speeds):
            plot.show_axis("bottom", theme.MUTED, tr("From the crest, m"))
        self._lay_out()
        self.hump.activated.connect(lambda: self.show_station(self._station))
        self._watch(self.speed)

    def show_station(self, station: Station) -> None:
        self._station, self._filling = station, True
        names, shown = [hump.name for hump in station.humps], self.hump.currentData()
        index = station.hump_index(shown if shown in names else "")
        assert index is not None
        self.hump.clear()
        for name in names:
            self.hump.addItem(localize(name), name)
        self.hump.setCurrentIndex(index)
        self.hump.setVisible(len(station.humps) > 1)
        described, self._runners = station.spec.humps[index], ProfileRunners(station, index)
        self.speed.setValue(described.speed_ms)
        self.table.setRowCount(len(described.profile))
        for row, grade in enumerate(described.profile):
            if not self.table.cellWidget(row, 0):
                self.table.setCellWidget(row, 0, self._watch(number(1, 0.1, 1e5, decimals=2)))
                self.table.setCellWidget(row, 1, self._watch(number(0, -100, 100, decimals=2, step=0.5)))
            self.box(row, 0).setValue(grade.length_m)
            self.box(row, 1).setValue(grade.gradient_permille)
        self._filling, self._shown = False, (self._profile(), self.speed.value())
        self._draw()

    def close_plots(self) -> None:
        """Parts of a plot have no parent, and go only with the last reference to it."""
        for plot in (self.heights, self.speeds):
            plot.close()
        del self.heights, self.speeds, self.curves, self._height, self._bands

    def box(self, row: int, column: int) -> QDoubleSpinBox:
        return cast(QDoubleSpinBox, self.table.cellWidget(row, column))

    def _lay_out(self) -> None:
        speed = beside(label(tr("Humping speed")), self.speed, self.hump)
        left = vbox(speed, self.table, beside(self.split, self.remove))
        right = vbox((hbox((self.heights, 2), (self.speeds, 3)), 1), self.verdict)
        hbox((left, 1), (right, 3), on=self)

    def _watch(self, box: QDoubleSpinBox) -> QDoubleSpinBox:
        box.valueChanged.connect(self._draw)
        box.editingFinished.connect(lambda: self._take(self._profile()))
        return box

    def _profile(self) -> list[GradeSpec]:
        return [
            GradeSpec(length_m=self.box(row, 0).value(), gradient_permille=self.box(row, 1).value())
            for row in range(self.table.rowCount())
        ]

    def _take(self, profile: list[GradeSpec]) -> None:
        if not self._filling and (profile, self.speed.value()) != self._shown:
            hump, speed_ms = self.hump.currentIndex(), self.speed.value()
            self._apply(partial(with_profile, hump=hump, profile=profile, speed_ms=speed_ms))

    def _split(self) -> None:
        profile, row = self._profile(), self.table.currentRow()
        half = profile[row].model_copy(update={"length_m": max(round(profile[row].length_m / 2, 2), 0.1)})
        self._take([*profile[:row], half, half, *profile[row:][1:]])

    def _remove(self) -> None:
        del (profile := self._profile())[self.table.currentRow()]
        self._take(profile or self._profile())

    def _draw(self) -> None:
        if self._filling:
            return
        made = self._runners.curves(self._profile(), self.speed.value())
        self._height.setData(made.places_m, made.drop_m[-1] - made.drop_m)
        for curve, speeds_ms in zip(self.curves, (made.bad_ms, made.free_ms, made.braked_ms), strict=True):
            curve.setData(made.places_m, speeds_ms)
        starts_m, ends_m = zip(*made.retarders_m or [(0, 0)], strict=True)
        self._bands.setOpts(x0=starts_m, x1=ends_m, height=float(made.free_ms.max()))
        self.speeds.setYRange(0, 1.5 * float(made.free_ms.max()))  # with room for the legend
        bad = tr("The very bad runner rolls beyond {:.0f} m.", made.places_m[-1])
        if made.bad_stop_m is not None:
            bad = tr(
                "The very bad runner stops at {:.0f} m, bound for track {}.", made.bad_stop_m, made.bad_track
            )
        good = tr("The retarders can slow the very good one to {:.1f} m/s.", made.leaving_ms)
        self.verdict.setText(f"{bad} {good}")
