"""The debrief beside the scene: the score, each mistake with a way back to it, and what to do next."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from gorka.analysis.humping.debrief import Debrief, Mistake
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import button, card, label, scrolled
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
        rows = QVBoxLayout(content := QWidget())
        rows.setContentsMargins(10, 8, 10, 8)
        rows.addWidget(label(debrief.attempt.title, "heading", wrap=True))
        rows.addWidget(self.verdict)
        rows.addWidget(label(words.terms(debrief), "muted", wrap=True))
        rows.addLayout(_grid(words.comparison(debrief)))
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
        self.again, self.pdf, self.save, self.lessons = (
            button(tr("Start again"), actions["again"].trigger),
            button(tr("Save as PDF…"), actions["debrief pdf"].trigger),
            button(tr("Save the attempt…"), actions["save attempt"].trigger),
            button(tr("Other lessons"), actions["start screen"].trigger),
        )
        whole, foot = QVBoxLayout(self), QGridLayout()
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(scrolled(content), 1)
        whole.addLayout(foot)
        foot.setContentsMargins(6, 0, 6, 4)
        for place, each in enumerate((self.pdf, self.save, self.again, self.lessons)):
            foot.addWidget(each, *divmod(place, 2))

    def _card(self, mistake: Mistake) -> QWidget:
        rows = QVBoxLayout(made := card())
        rows.setContentsMargins(8, 6, 8, 6)
        rows.setSpacing(3)
        rows.addWidget(label(words.mistake_text(mistake), wrap=True))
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
    row = QHBoxLayout()
    for each in buttons:
        each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        row.addWidget(each)
    return row


def _grid(table: ReportTable) -> QGridLayout:
    grid = QGridLayout()
    grid.setVerticalSpacing(1)
    grid.setHorizontalSpacing(12)
    grid.setColumnStretch(0, 1)
    for row, cells in enumerate([table.columns, *table.texts()]):
        for column, text in enumerate(cells):
            cell = label(text, "" if row else "muted", wrap=not column)
            if column:
                cell.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            grid.addWidget(cell, row, column)
    return grid
