"""A shift's indicators, as cards side by side. They are worked out when they are first looked at."""

from itertools import groupby

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QProgressBar, QWidget

from gorka.analysis.shift.indicators import Indicator, indicators
from gorka.gui.model.player import Player
from gorka.gui.widgets.basic import RefreshedOnShow, ScrollPage, label
from gorka.gui.widgets.layout import hbox, vbox
from gorka.gui.widgets.tables import RIGHT
from gorka.gui.widgets.text import figure_text
from gorka.language import tr
from gorka.model.messages import capital
from gorka.recording.shift import Deviation

_CARD_PX, _METER_PX, _FULL = 300, 56, 1000


class IndicatorPage(RefreshedOnShow, ScrollPage):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self._columns = 0  # as it was last written
        player.opened.connect(self._forget)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._refresh()

    def _forget(self) -> None:
        self._columns = 0
        self._refresh()

    def _refresh(self) -> None:
        count = max(self.width() // _CARD_PX, 1)
        if count == self._columns or not (self.isVisible() and self._player.is_shift):
            return
        self._columns, page = count, QWidget()
        page.setProperty("role", "paper")
        columns = [vbox(spacing=12) for _ in range(count)]
        hbox(*((column, 1) for column in columns), on=page, spacing=24)
        heights = [0] * count
        for card in self._cards():
            shortest = heights.index(min(heights))
            columns[shortest].addWidget(card)
            heights[shortest] += card.sizeHint().height()
        for column in columns:
            column.addStretch()
        self.setWidget(page)

    def _cards(self) -> list[QWidget]:
        player = self._player
        lists = {
            tr("The run could not finish: who waits for whom"): player.recording.summary.get("stuck", ()),
            tr("Where the record was not kept"): [self._told(each) for each in player.shift.deviations],
        }
        found = groupby(indicators(player.recording), lambda indicator: indicator.group)
        groups = {group: list(figures) for group, figures in found}
        methods = [groups.pop(group) for group in list(groups) if groups[group][0].method]
        cards = [_card(group, figures) for group, figures in groups.items()]
        cards.insert(2, _methods_card(methods))
        return [_list_card(heading, lines) for heading, lines in lists.items() if lines] + cards

    def _told(self, deviation: Deviation) -> str:
        def text(value: str | float | None) -> str:
            if value is None:
                return tr("never")
            return value if isinstance(value, str) else self._player.times.text(value, False)

        what = tr("departure") if deviation.what == "departure" else deviation.what  # not the yard
        told = deviation.train, what, text(deviation.recorded), text(deviation.modelled), deviation.reason
        return tr("Train {}, {}: {} in the record, {} here. Cause: {!p}", *told)


def _headed(heading: str) -> tuple[QWidget, QGridLayout]:
    card = QWidget()
    grid = QGridLayout(card)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(0, 1)
    grid.addWidget(label(heading, "heading", wrap=True), 0, 0, 1, 3)
    return card, grid


def _list_card(heading: str, lines: list[str]) -> QWidget:
    card, grid = _headed(heading)
    for row, line in enumerate(lines, 1):
        grid.addWidget(label(line, "reason", wrap=True), row, 0, 1, 3)
    return card


def _methods_card(methods: list[list[Indicator]]) -> QWidget:
    """Set the ways of breaking up side by side."""
    card, grid = _headed(tr("Break-up"))
    grid.setHorizontalSpacing(12)
    names = list(dict.fromkeys(each.name for figures in methods for each in figures))
    for row, name in enumerate(names, 2):
        grid.addWidget(label(name, "muted", wrap=True), row, 0)
    for column, figures in enumerate(methods, 1):
        way = tr("by kicks") if figures[0].method == "kick" else tr("over the hump")
        grid.addWidget(label(way, "muted"), 1, column, RIGHT)
        texts = {each.name: figure_text(each.value, each.unit) for each in figures}
        for row, name in enumerate(names, 2):
            grid.addWidget(label(texts.get(name, "–")), row, column, RIGHT)
    return card


def _card(group: str, figures: list[Indicator]) -> QWidget:
    """Figures of one unit get bars, against the largest of them or against 100 %."""
    card, grid = _headed(group)
    figures = [each for each in figures if each.value] or figures[:1]
    units = {each.unit for each in figures}
    most = 100.0 if units == {"%"} else max(each.value or 0.0 for each in figures)
    for row, each in enumerate(figures, 1):
        grid.addWidget(label(capital(each.name), "muted", wrap=True), row, 0)
        grid.addWidget(label(figure_text(each.value, each.unit)), row, 1, RIGHT)
        if len(units) == 1 and each.unit and most and (len(figures) > 1 or each.unit == "%"):
            meter = QProgressBar(
                maximum=_FULL, value=round(_FULL * (each.value or 0) / most), textVisible=False
            )
            meter.setFixedWidth(_METER_PX)
            grid.addWidget(meter, row, 2)
    return card
