"""Which panels the window shows, and how large. Each workspace remembers its own, also between sittings."""

from typing import Any

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QMainWindow, QSplitter

from gorka.gui.model.actions import Action
from gorka.gui.shell.start import StartScreen
from gorka.gui.storage.settings import keep, recall
from gorka.gui.widgets.basic import action_button
from gorka.gui.widgets.icons import icon
from gorka.gui.workbench.board import LEAST_BOARD_PX
from gorka.gui.workbench.side_panels import SIDE_PX
from gorka.gui.workbench.workbench import Workbench
from gorka.language import tr

_LEAST_SIDE_PX = 200


class Arrangement:
    def __init__(self, window: QMainWindow, bench: Workbench, start: StartScreen) -> None:
        self._window, self._bench, self._model, self._start = window, bench, bench.model, start
        self._board, self._sides = bench.board, bench.sides
        self._middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._across = QSplitter(childrenCollapsible=False, handleWidth=1)
        for splitter, parts in (
            (self._middle, (bench.viewport, bench.board)),
            (self._across, (self._middle, bench.sides)),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setStretchFactor(0, 1)
        window.setCentralWidget(self._across)
        self._board_was_wanted = self._enlarged = False
        self._shows_curve = True
        self._middle.splitterMoved.connect(self._keep_share)
        self._across.splitterMoved.connect(lambda: self._keep("side_px", self._across.sizes()[1]))
        self._board.changed.connect(self._place_board)
        for signal in (start.changed, self._sides.wanted_changed, self._model.presenting_changed):
            signal.connect(self.show_panels)
        self._sides.wanted_changed.connect(self._model.actions.refresh)
        self._model.workspace_changed.connect(self._change_workspace)
        self._model.player.opened.connect(self._offer_board)

    def begin(self) -> None:
        """Call it once the workspaces are there, for its actions follow theirs."""
        add, board, sides = self._model.actions.add, self._board, self._sides
        text, enlarged = tr("Enlarge the lower panel"), lambda: self._enlarged
        enlarge = Action("enlarge", text, self._enlarge, "F7", "open", checked=enlarged, icon="enlarge")
        add("view/pages", enlarge)
        curve = tr("Speed curve of the chosen cut")
        add(
            "view/layout",
            Action(
                "board", tr("Lower panel"), self._toggle_board, "F8", "open", checked=lambda: board.wanted
            ),
            Action("panel", tr("Side panel"), self._toggle_side, "F9", checked=lambda: sides.wanted),
            Action("curve", curve, self._toggle_curve, checked=lambda: self._shows_curve),
            Action("reset", tr("Reset the layout"), self._reset),
        )
        board.tools.addWidget(action_button(self._bench.actions["enlarge"]))
        self._recall_side()

    def restore(self) -> bool:
        """Go back to the last workspace and place on the screen. Return whether there was such a place."""
        self._model.switch_to(recall("workspace", ""))
        window = self._window
        restored = window.restoreGeometry(QByteArray.fromBase64(recall("geometry", "").encode()))
        if restored and recall("frameless", False):  # Qt leaves room for a title bar, where there is none too
            window.setGeometry(window.screen().availableGeometry())
        return restored

    def store(self) -> None:
        keep("workspace", self._model.workspace)
        if not self._window.isFullScreen():
            keep("geometry", self._window.saveGeometry().toBase64().toStdString())
            keep("frameless", self._window.geometry().contains(self._window.screen().availableGeometry()))

    def show_panels(self) -> None:
        away = self._model.presenting or self._start.shown
        self._sides.setVisible(self._model.player.is_open and self._sides.wanted and not away)
        self._bench.viewport.set_bare(away)
        self._board.set_away(away)
        self._board.curve.set_wanted(self._shows_curve)

    def share_height(self) -> None:
        """Give the board its usual part of the height, or all that the scene can spare."""
        height, board = self._middle.height(), self._board
        share = min(0.9, max(0.1, self._recall("share", board.share)))
        wanted = height if self._enlarged else int(height * share) if board.wanted else LEAST_BOARD_PX
        self._middle.setSizes([max(height - wanted, 1), wanted])

    def _reset(self) -> None:
        for name in ("side", "side_px", "board", "share"):
            self._keep(name, None)
        self._set_enlarged(False)
        self._start.dismiss()
        self._change_workspace()

    def _enlarge(self) -> None:
        self._set_enlarged(not self._enlarged)
        if self._enlarged and not self._board.wanted:
            self._board.set_wanted(True)
        self.share_height()

    def _set_enlarged(self, enlarged: bool) -> None:
        self._enlarged = enlarged
        self._bench.actions["enlarge"].setIcon(icon("shrink" if enlarged else "enlarge"))
        self._model.actions.refresh()

    def _toggle_board(self) -> None:
        self._keep("board", not self._board.wanted)
        self._board.set_wanted(not self._board.wanted)

    def _toggle_side(self) -> None:
        self._keep("side", not self._sides.wanted)
        self._sides.set_wanted(not self._sides.wanted)

    def _toggle_curve(self) -> None:
        self._shows_curve = not self._shows_curve
        self.show_panels()

    def _change_workspace(self) -> None:
        self._recall_side()
        self._want_board()
        self.share_height()

    def _recall_side(self) -> None:
        width = self._window.width()
        side = min(max(self._recall("side_px", SIDE_PX), _LEAST_SIDE_PX), max(width // 2, SIDE_PX))
        self._across.setSizes([max(width - side, 1), side])
        self._sides.set_wanted(self._recall("side", True))

    def _offer_board(self) -> None:
        if not self._model.player.resumed:
            self._want_board()

    def _want_board(self) -> None:
        usual = self._model.workspaces[self._model.workspace]
        self._board.set_wanted(self._model.player.is_shift and self._recall("board", usual))

    def _place_board(self) -> None:
        wanted = self._board.wanted
        self._set_enlarged(self._enlarged and wanted)
        if wanted or self._board_was_wanted:
            self.share_height()
        self._board_was_wanted = wanted

    def _keep_share(self) -> None:
        if self._board.wanted:
            self._set_enlarged(False)
            self._keep("share", self._middle.sizes()[1] / self._middle.height())

    def _keep(self, name: str, value: Any) -> None:
        keep(f"{self._model.workspace}/{name}", value)

    def _recall(self, name: str, default: Any) -> Any:
        return recall(f"{self._model.workspace}/{name}", default)
