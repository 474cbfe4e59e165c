"""The inspector: what is chosen, live, with why it waits and its history."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QStackedWidget, QTabBar, QToolButton, QWidget

from gorka.analysis.shift_index import is_half_run
from gorka.gui.model.player import Player
from gorka.gui.views.inspector.facts import describe, why
from gorka.gui.views.inspector.story import Story
from gorka.gui.widgets.basic import FactTable, RefreshedOnShow, close_button, label, scrolled, show_text
from gorka.gui.widgets.layout import STRETCH, hbox, vbox
from gorka.language import tr

if TYPE_CHECKING:
    from gorka.gui.views.inspector.phase_plot import PhasePlot


class Inspector(RefreshedOnShow, QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.heading = label(role="heading", wrap=True)
        self.table, self.story = FactTable(), Story(player)
        self.why = label(role="reason", wrap=True, selectable=True)
        self.phases: PhasePlot | None = None
        self.tabs = QTabBar(drawBase=False, expanding=False)
        self.orders = QToolButton()
        self.orders.setText(tr("Give an order ▾"))
        self.orders.setProperty("role", "offer")
        self._hint = label(tr("Click anything in the scene, a chart or a list."), "muted", wrap=True)
        self._clear = close_button(tr("Clear the selection (Esc)"), player.selection.clear)
        self._pages = QStackedWidget()
        self._lay_out()

        self.tabs.currentChanged.connect(self._turn_page)
        self.orders.clicked.connect(
            lambda: player.menu_wanted.emit(self.orders.mapToGlobal(self.orders.rect().bottomLeft()))
        )
        player.opened.connect(self._open)
        player.selection.changed.connect(self._show_choice)
        player.findings_changed.connect(self._refresh)
        player.moved.connect(self._refresh)
        self._show_choice()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.phases:
            self.phases.close()
            self.phases = None

    def _lay_out(self) -> None:
        now = QWidget()
        vbox(self._hint, self.why, self.table, STRETCH, on=now, margins=(10, 3, 6, 6), spacing=5)
        for name, page in ((tr("Now"), scrolled(now)), (tr("History"), self.story)):
            self.tabs.addTab(name)
            self._pages.addWidget(page)
        self._pages.setMinimumHeight(24)
        top = hbox((self.heading, 1), self._clear, margins=(10, 0, 6, 0))
        tabs = hbox((self.tabs, 1), self.orders, margins=(0, 0, 6, 0))
        self._rows = vbox(top, tabs, (self._pages, 1), on=self, margins=(0, 4, 0, 0), spacing=0)

    def _open(self) -> None:
        if not self._player.resumed:
            with QSignalBlocker(self.tabs):  # the selection is announced next
                self.tabs.setCurrentIndex(int(self._player.selection.index_of("activity") is not None))

    def _show_choice(self) -> None:
        player = self._player
        pick, activity = player.selection.pick, player.selection.index_of("activity")
        self._hint.setVisible(pick is None)
        self._clear.setVisible(pick is not None)
        self.orders.setVisible(pick is not None and player.is_shift)
        self.tabs.setTabText(1, self.story.name)
        self.tabs.setVisible(bool(self.story.name))
        if activity is not None and is_half_run(player.shift.activities[activity]):
            if self.phases is None:
                from gorka.gui.views.inspector.phase_plot import PhasePlot

                self.phases = PhasePlot(player)
                self._rows.addWidget(self.phases)
            self.phases.show_half_run(activity)
            self.phases.show()
        elif self.phases:
            self.phases.hide()
        self._turn_page()

    def _turn_page(self) -> None:
        self._pages.setCurrentIndex(self.tabs.currentIndex() if self.story.name else 0)
        self._refresh()

    def _refresh(self) -> None:
        player, pick = self._player, self._player.selection.pick
        if pick and not self.isVisible():
            return
        heading, facts = describe(player, pick) if pick else (tr("Inspector"), [])
        reason = why(player, pick) if pick else ""
        self.heading.setText(heading)
        self.table.show_facts(facts)
        show_text(self.why, reason and tr("Why is it waiting?\n{}", reason))
        if self.phases and self.phases.isVisible():
            self.phases.show_time(player.clock.time_s)
