"""A page of the lower panel that shows a diagram of one cut, with its figures beside it."""

from collections.abc import Callable, Sequence
from time import monotonic
from typing import NamedTuple, Protocol

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QPalette, QPixmap
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QTreeWidgetItem, QWidget

from gorka.gui.views.inspector.facts import cut_progress, cut_way
from gorka.gui.widgets.basic import RefreshedOnShow, button, label
from gorka.gui.widgets.layout import hbox, vbox
from gorka.gui.widgets.tables import table
from gorka.gui.workspaces.teaching.subject import Subject
from gorka.language import tr

_LEAST_S = 0.1  # between two drawings, which would otherwise take the scene's time
_SWATCH_PX, _LEAST_PX = 10, 220


class FigureRow(NamedTuple):
    colour: str  # of its swatch, if it has one
    cells: Sequence[str]


class CutDiagram(Protocol):
    widget: QWidget

    def draw(self, cut: int) -> None:
        """Draw all that is known."""

    def mark(self, time_s: float) -> list[FigureRow]:
        """Show the playhead, and return the figures at it under their headings."""

    def close(self) -> None: ...


class CutPage(RefreshedOnShow, QWidget):
    """It is empty until it is first shown."""

    def __init__(self, subject: Subject, make: Callable[[Subject], CutDiagram], about: str) -> None:
        super().__init__()
        self._subject, self._player, self._make, self._about = subject, subject.player, make, about
        self.diagram: CutDiagram | None = None
        self.rows: list[FigureRow] = []
        self._drawn: tuple[int, float] | None = None
        self._drawn_s = 0.0
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._due = QTimer(self, singleShot=True)
        self._due.timeout.connect(self._refresh)
        subject.changed.connect(self._forget)
        for signal in (self._player.moved, self._player.known_changed, self._player.selection.changed):
            signal.connect(self._ask)

    def shut(self) -> None:
        self._due.stop()
        if self.diagram:
            self.diagram.close()
            self.diagram = None

    def _build(self) -> CutDiagram:
        diagram = self._make(self._subject)
        self.heading, self.figures = label(role="heading"), table([])
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.previous = button(tr("Previous cut"), lambda: self._subject.step(-1))
        self.next = button(tr("Next cut"), lambda: self._subject.step(1))
        self.figures.setFrameShape(self.figures.Shape.NoFrame)
        self.figures.setSelectionMode(self.figures.SelectionMode.NoSelection)
        self.figures.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.figures.header().setStretchLastSection(False)
        self.figures.header().setDefaultSectionSize(0)
        self.figures.header().setStyleSheet("QHeaderView { background: transparent; }")
        self.figures.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        about = label(self._about, "muted", wrap=True)
        about.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        top = hbox((self.heading, 1), self.previous, self.next)
        both = hbox((diagram.widget, 1), vbox((self.figures, 1), about))
        vbox(top, (both, 1), on=self, margins=(10, 2, 4, 2), spacing=3)
        return diagram

    def _forget(self) -> None:
        self._drawn = None
        self._ask()

    def _ask(self) -> None:
        if self.isVisible() and not self._due.isActive():
            self._due.start(int(1000 * max(self._drawn_s + _LEAST_S - monotonic(), 0)))

    def _refresh(self) -> None:
        subject, player = self._subject, self._player
        if not (self.isVisible() and subject.has_cuts):
            return
        self.diagram = self.diagram or self._build()
        index = subject.cut
        if self._drawn != (index, player.known_s):
            self._drawn = index, player.known_s
            self.diagram.draw(index)
        roll = subject.study(index).roll
        what = len(roll.vehicles), roll.mass_kg / 1000
        where = cut_way(player, index), cut_progress(player, index)
        self.heading.setText(
            tr("Cut {} ({:wagon|wagons}, {:.0f} t) to track {}: {}", roll.cut.number, *what, *where)
        )
        self.previous.setEnabled(index > 0)
        self.next.setEnabled(index + 1 < len(player.recording.cuts))
        self._list(self.diagram.mark(player.clock.time_s))
        self._drawn_s = monotonic()

    def _list(self, rows: list[FigureRow]) -> None:
        if rows == self.rows:
            return
        self.rows, view = rows, self.figures
        view.clear()
        view.setColumnCount(len(rows[0].cells))
        view.setHeaderLabels(list(rows[0].cells))
        for colour, cells in rows[1:]:
            swatch = QPixmap(_SWATCH_PX, _SWATCH_PX)
            swatch.fill(QColor(colour or "transparent"))
            QTreeWidgetItem(view, list(cells)).setIcon(0, swatch)
        columns = range(view.columnCount())
        needed = sum(max(view.sizeHintForColumn(c), view.header().sectionSizeHint(c)) for c in columns)
        needed = max(needed + 20, _LEAST_PX)
        if not needed <= view.maximumWidth() <= needed + 40:  # or it would twitch with every figure
            view.setFixedWidth(needed + 10)
