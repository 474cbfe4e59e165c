"""The fronts of a station in a list, and all about the chosen one beside it."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QLabel, QSizePolicy, QTreeWidgetItem, QWidget

from gorka.analysis.cargo.fronts import FrontWork, fronts_of
from gorka.gui.model.player import Player
from gorka.gui.model.selection import Choice, Topic
from gorka.gui.model.status import Status, WorkStatus
from gorka.gui.views.cargo.front_facts import FrontFacts, Section
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import FactTable, button, label, scrolled, show_text
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.layout import NO_MARGINS, STRETCH, hbox, vbox
from gorka.gui.widgets.tables import table
from gorka.language import localize, tr
from gorka.scene.picking import Pick

_LIST_PX, _DOING_PX, _COLUMN_PX = 196, 110, 240


class _Column(QWidget):
    """Headed tables, one under another. They are reused from frame to frame."""

    def __init__(self) -> None:
        super().__init__()
        self._parts: list[tuple[QLabel, FactTable]] = []
        self._rows = vbox(STRETCH, on=self, margins=NO_MARGINS, spacing=3)

    def show_sections(self, sections: Sequence[Section]) -> None:
        while len(self._parts) < len(sections):
            self._parts.append(part := (label(role="heading", wrap=True), FactTable()))
            part[1].setContentsMargins(0, 0, 0, 6)
            for widget in part:
                self._rows.insertWidget(self._rows.count() - 1, widget)
        for place, (heading, facts) in enumerate(self._parts):
            if is_used := place < len(sections):
                heading.setText(sections[place][0])
                facts.show_facts([fact for fact in sections[place][1] if fact[1]])
            heading.setVisible(is_used)
            facts.setVisible(is_used)
        self.setVisible(bool(sections))


class FrontSheet(QWidget):
    def __init__(self, player: Player, fly_there: Callable[[], object]) -> None:
        super().__init__()
        self._player = player
        self._works: list[FrontWork] = []
        self._statuses: list[Status | None] = []
        self.sections: list[Section] = []
        self.list = table([tr("Front"), tr("Now")])
        self.heading, self.why = label(role="heading", wrap=True), label(role="reason", wrap=True)
        self.show_button = button(tr("Show", sense="in the scene"), fly_there)
        self.show_button.setToolTip(tr("Fly the camera to this front"))
        self._columns = [_Column() for _ in range(3)]
        self._across = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        self._lay_out()
        self.list.currentItemChanged.connect(self.refresh)
        self.list.itemClicked.connect(lambda: player.selection.choose(self.choice))
        self.list.itemDoubleClicked.connect(self.show_button.click)

    @property
    def work(self) -> FrontWork:
        return self._works[max(self.list.currentIndex().row(), 0)]

    @property
    def choice(self) -> Choice:
        front, fronts = self.work.front, self._player.recording.station.fronts
        return Pick("front", fronts.index(front)) if front else Topic("track", self.work.track)

    def renew(self) -> None:
        """List the fronts of the open recording, and keep to the one of the same name."""
        name = self.work.name if self._works else ""
        self._facts, self._works = FrontFacts(self._player), list(fronts_of(self._player.recording).values())
        self._statuses = [None] * len(self._works)
        with QSignalBlocker(self.list):
            self.list.clear()
            self.list.addTopLevelItems([QTreeWidgetItem([localize(work.name)]) for work in self._works])
        self.list.resizeColumnToContents(0)
        self.list.setFixedWidth(max(self.list.columnWidth(0) + _DOING_PX, _LIST_PX))
        self.list.setColumnHidden(1, not self._player.is_shift)
        self.choose(next((work for work in self._works if work.name == name), self._works[0]).track)

    def choose(self, track: int | None) -> None:
        for row, work in enumerate(self._works):
            if work.track == track and (item := self.list.topLevelItem(row)):
                with QSignalBlocker(self.list):
                    self.list.setCurrentItem(item)

    def refresh(self) -> None:
        facts, work = self._facts, self.work
        for row, status in enumerate(map(facts.status, self._works)):
            if status != self._statuses[row] and (item := self.list.topLevelItem(row)):
                self._statuses[row] = status
                colours = {WorkStatus.WORKING: theme.GOOD, WorkStatus.WAITING: theme.WARNING}
                item.setIcon(1, icon("dot", colours.get(status.kind, theme.LINE)))
                item.setText(1, status.text)
                item.setToolTip(1, status.text)
        self.heading.setText(tr("Front {}", work.name))
        show_text(self.why, facts.waits(work))
        columns = (
            [facts.ratings(work), *facts.store(work)],
            facts.machines(work),
            [*facts.wagons(work), *facts.lorries(work)],
        )
        self.sections = [section for sections in columns for section in sections]
        for column, sections in zip(self._columns, columns, strict=True):
            column.show_sections(sections)

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_wide = self.width() - _LIST_PX >= len(self._columns) * _COLUMN_PX
        ways = QBoxLayout.Direction
        self._across.setDirection(ways.LeftToRight if is_wide else ways.TopToBottom)
        for place in range(len(self._columns)):
            self._across.setStretch(place, is_wide)

    def _lay_out(self) -> None:
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # after a click, Space and the arrows still play
        self.show_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        top, content = hbox((self.heading, 1), self.show_button, margins=(12, 3, 6, 3)), QWidget()
        vbox(self.why, self._across, STRETCH, on=content, margins=(12, 0, 6, 4))
        self._across.setSpacing(16)
        for column in self._columns:
            # Equal widths, so that a figure that grows moves nothing else.
            column.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            self._across.addWidget(column, 1)
        hbox(self.list, (vbox(top, (scrolled(content), 1)), 1), on=self, margins=NO_MARGINS, spacing=0)
