"""The debrief beside the scene: the score, each mistake with a way back to it, and what to do next."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton, QWidget

from gorka.analysis.humping.debrief import Debrief, Mistake
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import Card, button, label, scrolled
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.tables import RIGHT
from gorka.gui.workspaces.trainer.sitting import Sitting
from gorka.language import tr
from gorka.reports import debrief as words
from gorka.reports.model import ReportTable


class DebriefPage(QWidget):
    def __init__(self, sitting: Sitting, debrief: Debrief, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self._sitting, self._follow = sitting, actions["camera follow"]
        self.shows: list[QPushButton] = []
        self.retries: list[QPushButton] = []
        self.watches: list[QPushButton] = []
        self.verdict = label(words.verdict(debrief), "heading", wrap=True)
        self.verdict.setStyleSheet(f"color: {theme.GOOD if debrief.passed else theme.ALARM}; font-size: 13pt")
        title = label(debrief.attempt.title, "heading", wrap=True)
        terms, scores = label(words.terms(debrief), "muted", wrap=True), _grid(words.comparison(debrief))
        rows = vbox(title, self.verdict, terms, scores, on=(content := QWidget()), margins=(10, 8, 10, 8))
        if ways := sitting.exercise.ways:
            rows.addWidget(label(tr("The same train in two ways"), "heading", wrap=True))
            rows.addLayout(_grid(words.ways_table(ways)))
            for way, text in enumerate((tr("Watch the hump"), tr("Watch the kicks"))):
                self.watches.append(button(text, partial(sitting.watch, way)))
            rows.addLayout(_row(*self.watches))
        rows.addWidget(label(tr("Mistakes") if debrief.mistakes else tr("No mistakes"), "heading"))
        for mistake in debrief.mistakes:
            rows.addWidget(self._card(mistake))
        rows.addStretch()
        self.again = button(tr("Start again"), actions["again"].trigger)
        self.pdf = button(tr("Save as PDF…"), actions["debrief pdf"].trigger)
        self.save = button(tr("Save the attempt…"), actions["save attempt"].trigger)
        self.lessons = button(tr("Other lessons"), actions["start screen"].trigger)
        vbox((scrolled(content), 1), foot := QGridLayout(), on=self, margins=NO_MARGINS)
        foot.setContentsMargins(6, 0, 6, 4)
        for place, each in enumerate((self.pdf, self.save, self.again, self.lessons)):
            foot.addWidget(each, *divmod(place, 2))

    def _card(self, mistake: Mistake) -> QWidget:
        told = label(words.mistake_text(mistake), wrap=True)
        rows = vbox(told, on=(made := Card()), margins=(8, 6, 8, 6), spacing=3)
        if advice := words.advice(mistake):
            rows.addWidget(label(advice, "muted", wrap=True))
        self.shows.append(button(tr("Show"), partial(self._show, mistake)))
        text = tr("Retry from {}", words.minutes_text(mistake.retry_s))
        self.retries.append(button(text, partial(self._retry, mistake)))
        rows.addLayout(_row(self.shows[-1], self.retries[-1]))
        return made

    def _retry(self, mistake: Mistake) -> None:
        """The controls that the lesson is about are in hand again."""
        sitting = self._sitting
        sitting.retry(mistake.retry_s)
        for control in sitting.brief.by_hand:
            if control not in sitting.by_hand:
                sitting.act(control)

    def _show(self, mistake: Mistake) -> None:
        self._sitting.come_back()
        self._sitting.player.go_to(mistake.event)
        if self._sitting.player.selection.vehicle is not None:  # from the hump, the bowl is too far to see
            self._follow.trigger()


def _row(*buttons: QPushButton) -> QHBoxLayout:
    for each in buttons:
        each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return hbox(*buttons)


def _grid(table: ReportTable) -> QGridLayout:
    grid = QGridLayout()
    grid.setVerticalSpacing(1)
    grid.setHorizontalSpacing(12)
    grid.setColumnStretch(0, 1)
    for row, cells in enumerate([table.columns, *table.texts()]):
        for column, text in enumerate(cells):
            cell = label(text, "" if row else "muted", wrap=not column)
            if column:
                cell.setAlignment(RIGHT)
            grid.addWidget(cell, row, column)
    return grid
