"""The strip under the scene: the track diagram, the plan-graph, indicators, a comparison or a cut's curve."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QScrollBar,
    QStackedWidget,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

from gorka.gui.model.replay import Replay
from gorka.gui.model.runs import Runs
from gorka.gui.views.curve_panel import CurvePanel
from gorka.gui.views.diagram.diagram import Diagram
from gorka.gui.widgets.basic import icon_button
from gorka.gui.widgets.legend import LegendRow, diagram_key, plan_key
from gorka.gui.workspaces.dispatcher.comparison import Comparison
from gorka.gui.workspaces.dispatcher.indicator_page import IndicatorPage
from gorka.gui.workspaces.dispatcher.plan_graph import PlanGraph
from gorka.gui.workspaces.dispatcher.step_strip import StepStrip
from gorka.language import tr

_ZOOM = 1.6
_DIAGRAM_SHARE, _TABLE_SHARE = 0.4, 0.56


class PlanPage(QWidget):
    def __init__(self, replay: Replay) -> None:
        super().__init__()
        self.graph = PlanGraph(replay)
        self._replay, self._bar = replay, QScrollBar(Qt.Orientation.Vertical)
        self._bar.setSingleStep(18)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(self.graph, 0, 0)
        grid.addWidget(self._bar, 0, 1)
        self._bar.actionTriggered.connect(lambda _: self.graph.scroll_to(self._bar.sliderPosition()))
        self.graph.redrawn.connect(self._show_scrolling)

    def _show_scrolling(self) -> None:
        if self.isVisible() and self._replay.is_shift:
            self._bar.setMaximum(self.graph.sheet.most_scrolled)
            self._bar.setPageStep(self.graph.height())
            self._bar.setValue(self.graph.sheet.scrolled)


class Board(QWidget):
    """Without a shift it is there only for the chosen cut's curve, or when the diagram is asked for."""

    changed = Signal()  # whether it is wanted, or which page it shows

    def __init__(self, runs: Runs) -> None:
        super().__init__()
        self._runs, self._replay = runs, runs.replay
        self.wanted = self._away = False
        self.diagram, self.plan = Diagram(self._replay), PlanPage(self._replay)
        self.indicators, self.comparison = IndicatorPage(self._replay), Comparison(runs)
        self.curve, self.steps = CurvePanel(self._replay), StepStrip(self._replay)
        self.tabs, self._pages = QTabBar(drawBase=False, expanding=False), QStackedWidget()
        self._legend, self._header = LegendRow(), QWidget()
        self.zoom_in = icon_button("plus", tr("Zoom in"), lambda: self._canvas().zoom(_ZOOM))
        self.zoom_out = icon_button("minus", tr("Zoom out"), lambda: self._canvas().zoom(1 / _ZOOM))
        self.whole = icon_button("fit", tr("Show the whole"), lambda: self._canvas().fit())
        self._tools = QHBoxLayout(self._header)
        self._added: list[Callable[[], bool]] = []
        self._lay_out()
        self.hide()

        self.tabs.currentChanged.connect(self._turn_page)
        self.tabs.currentChanged.connect(self.changed)
        self.curve.cut_changed.connect(self.offer_pages)
        self._replay.opened.connect(self._open)
        runs.changed.connect(self.offer_pages)

    def sizeHint(self) -> QSize:
        return QSize(600, 185)

    @property
    def share(self) -> float:
        """The part of the window's height that suits its page."""
        page = self._pages.currentWidget()
        return _DIAGRAM_SHARE if page in (self.diagram, self.curve) else getattr(page, "share", _TABLE_SHARE)

    def add_page(self, page: QWidget, name: str, offered: Callable[[], bool]) -> None:
        """Call `offer_pages` when the answer of `offered` may have changed."""
        self._added.append(offered)
        self._pages.addWidget(page)
        self.tabs.addTab(name)
        self.offer_pages()

    def add_tool(self, tool: QWidget) -> None:
        self._tools.addWidget(tool)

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

    def _lay_out(self) -> None:
        for page, name in (
            (self.diagram, tr("Diagram")),
            (self.plan, tr("Plan-graph")),
            (self.indicators, tr("Indicators")),
            (self.comparison, tr("Comparison")),
            (self.curve, tr("Cut")),
        ):
            self.tabs.addTab(name)
            self._pages.addWidget(page)
        self.tabs.setUsesScrollButtons(False)
        self._tools.setContentsMargins(0, 0, 4, 0)
        self._tools.setSpacing(0)
        for widget in (self.tabs, self._legend, self.zoom_out, self.zoom_in, self.whole):
            self._tools.addWidget(widget, widget is self._legend)
        rows = QVBoxLayout(self)
        rows.setContentsMargins(0, 0, 0, 0)
        rows.setSpacing(0)
        rows.addWidget(self._header)
        rows.addWidget(self._pages, 1)
        rows.addWidget(self.steps)

    def _canvas(self) -> Diagram | PlanGraph:
        return self.plan.graph if self._pages.currentWidget() is self.plan else self.diagram

    def _open(self) -> None:
        if not self._replay.resumed:
            self.tabs.setCurrentIndex(0)

    def offer_pages(self) -> None:
        is_shift, has_cut = self._replay.is_shift, self.curve.cut is not None
        offered = (
            self._replay.is_open,
            is_shift,
            is_shift,
            is_shift and self._runs.branch is not None,
            has_cut,
            *(self._replay.is_open and offered() for offered in self._added),
        )
        if not offered[self.tabs.currentIndex()]:
            self.tabs.setCurrentIndex(0)
        for index, visible in enumerate(offered):
            if self.tabs.isTabVisible(index) != visible:
                self.tabs.setTabVisible(index, visible)
        # Left to the layout, the bar would grow only after it had scrolled to a new tab.
        self.tabs.setFixedWidth(self.tabs.sizeHint().width())
        self._header.setVisible(self.wanted)
        self._turn_page()
        self.setVisible(
            self._replay.is_open and not self._away and (self.wanted or (has_cut and not is_shift))
        )

    def _turn_page(self) -> None:
        self._pages.setCurrentIndex(
            self.tabs.currentIndex() if self.wanted else self._pages.indexOf(self.curve)
        )
        page = self._pages.currentWidget()
        self._legend.show_key(
            diagram_key() if page is self.diagram else plan_key() if page is self.plan else ()
        )
        for tool in (self.zoom_in, self.zoom_out, self.whole):
            tool.setVisible(page in (self.diagram, self.plan))
        self.steps.set_wanted(page in (self.diagram, self.plan))
