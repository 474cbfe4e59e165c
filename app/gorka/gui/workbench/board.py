"""The lower panel: the track diagram, the chosen cut's curve, and the pages that workspaces add."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from gorka.gui.model.application import AppModel
from gorka.gui.views.curve_panel import CurvePanel
from gorka.gui.views.diagram.diagram import Diagram
from gorka.gui.widgets.basic import icon_button
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.legend import Key, LegendRow, diagram_key
from gorka.language import tr

_ZOOM = 1.6
_DIAGRAM_SHARE, _TABLE_SHARE = 0.4, 0.56
LEAST_BOARD_PX = 185


class Zoomable(Protocol):
    def zoom(self, factor: float) -> None: ...

    def fit(self) -> None: ...


class Drawing(NamedTuple):
    """A page that is one gets buttons to zoom it, and a legend."""

    canvas: Zoomable
    key: Callable[[], Key]


class Board(QWidget):
    """Without a shift it is there only for the chosen cut's curve, or when a page is asked for."""

    changed = Signal()  # whether it is wanted, or which page is chosen
    page_shown = Signal(bool)  # and whether that is a drawing

    def __init__(self, model: AppModel) -> None:
        super().__init__()
        self._player = model.player
        self.wanted = self._away = False
        self.diagram, self.curve = Diagram(self._player), CurvePanel(self._player)
        self.tabs = QTabBar(drawBase=False, expanding=False, usesScrollButtons=False)
        self._pages = QStackedWidget()
        self._offered: list[Callable[[], bool]] = []
        self._drawings: dict[QWidget | None, Drawing | None] = {}
        self._legend, self._header = LegendRow(), QWidget()
        self.zoom_in = icon_button("plus", tr("Zoom in"), lambda: self._canvas().zoom(_ZOOM))
        self.zoom_out = icon_button("minus", tr("Zoom out"), lambda: self._canvas().zoom(1 / _ZOOM))
        self.whole = icon_button("fit", tr("Show the whole"), lambda: self._canvas().fit())
        tools = self.tabs, (self._legend, 1), self.zoom_out, self.zoom_in, self.whole
        self.tools = hbox(*tools, on=self._header, margins=(0, 0, 4, 0), spacing=0)
        self.rows = vbox(self._header, (self._pages, 1), on=self, margins=NO_MARGINS, spacing=0)
        self.add_page(self.diagram, tr("Diagram"), lambda: True, Drawing(self.diagram, diagram_key))
        self.add_page(self.curve, tr("Cut"), lambda: self.curve.cut is not None)

        self.tabs.currentChanged.connect(self._turn_page)
        self.tabs.currentChanged.connect(self.changed)
        self._player.opened.connect(self._open)
        for signal in (self.curve.cut_changed, model.runs.changed, model.workspace_changed):
            signal.connect(self.offer_pages)

    def sizeHint(self) -> QSize:
        return QSize(600, LEAST_BOARD_PX)

    @property
    def share(self) -> float:
        """The part of the window's height that suits its page."""
        page = self._pages.currentWidget()
        return _DIAGRAM_SHARE if page in (self.diagram, self.curve) else getattr(page, "share", _TABLE_SHARE)

    def add_page(
        self,
        page: QWidget,
        name: str,
        offered: Callable[[], bool],
        drawing: Drawing | None = None,
        before: QWidget | None = None,
    ) -> None:
        """Call `offer_pages` when `offered` may have changed, other than with the run or the workspace."""
        index = self._pages.indexOf(before) if before else self._pages.count()
        self._offered.insert(index, offered)
        self._drawings[page] = drawing
        self._pages.insertWidget(index, page)
        self.tabs.insertTab(index, name)
        self.offer_pages()

    def set_wanted(self, wanted: bool) -> None:
        self.wanted = wanted
        self.offer_pages()
        self.changed.emit()

    def set_away(self, away: bool) -> None:
        self._away = away
        self.offer_pages()

    def turn_to(self, page: QWidget) -> None:
        self.set_wanted(True)
        self.tabs.setCurrentIndex(self._pages.indexOf(page))

    def show_curve(self) -> None:
        if self.wanted and self.curve.cut is not None:
            self.turn_to(self.curve)

    def offer_pages(self) -> None:
        player = self._player
        offered = [player.is_open and each() for each in self._offered]
        if not offered[self.tabs.currentIndex()]:
            self.tabs.setCurrentIndex(0)
        for index, visible in enumerate(offered):
            if self.tabs.isTabVisible(index) != visible:
                self.tabs.setTabVisible(index, visible)
        # Left to the layout, the bar would grow only after it had scrolled to a new tab.
        self.tabs.setFixedWidth(self.tabs.sizeHint().width())
        self._header.setVisible(self.wanted)
        self._turn_page()
        for_curve = self.curve.cut is not None and not player.is_shift
        self.setVisible(player.is_open and not self._away and (self.wanted or for_curve))

    def _canvas(self) -> Zoomable:
        drawing = self._drawings[self._pages.currentWidget()]
        return drawing.canvas if drawing else self.diagram

    def _open(self) -> None:
        if not self._player.resumed:
            self.tabs.setCurrentIndex(0)

    def _turn_page(self) -> None:
        index = self.tabs.currentIndex() if self.wanted else self._pages.indexOf(self.curve)
        self._pages.setCurrentIndex(index)
        drawing = self._drawings[self._pages.currentWidget()]
        self._legend.show_key(drawing.key() if drawing else ())
        for tool in (self.zoom_in, self.zoom_out, self.whole):
            tool.setVisible(drawing is not None)
        self.page_shown.emit(drawing is not None)
