"""Which panels the window shows, and how large. Each workspace remembers its own, also between sittings."""

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QSplitter

from gorka.gui.model.workspaces import PRESENTER, workspace_names
from gorka.gui.storage.settings import keep, recall
from gorka.gui.widgets.icons import icon

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow

_CURVE_PX = 185
_LEAST_SIDE_PX, _SIDE_PX = 200, 370


class Arrangement:
    def __init__(self, window: "MainWindow") -> None:
        self._window, self._board, self._actions = window, window.board, window.commands.actions
        self._middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._across = QSplitter(childrenCollapsible=False, handleWidth=1)
        for splitter, parts in (
            (self._middle, (window.stage, window.board)),
            (self._across, (self._middle, window.workspaces)),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setStretchFactor(0, 1)
        window.setCentralWidget(self._across)
        self._board_was_wanted = False

        self._middle.splitterMoved.connect(self._keep_share)
        self._across.splitterMoved.connect(lambda: self._keep("side_px", self._across.sizes()[1]))
        self._board.changed.connect(self._place_board)
        window.start.changed.connect(self.show_panels)
        window.workspaces.changed.connect(self._change_workspace)
        window.replay.opened.connect(self._offer_board)
        self._actions["panel"].triggered.connect(lambda shown: self._keep("side", shown))
        self._recall_side()

    def restore(self) -> bool:
        """Go back to the last workspace and place on the screen. Return whether there was such a place."""
        if (name := recall("workspace", "")) in workspace_names():
            self._window.workspaces.switch_to(name)
        window = self._window
        restored = window.restoreGeometry(QByteArray.fromBase64(recall("geometry", "").encode()))
        if restored and recall("frameless", False):  # Qt leaves room for a title bar, where there is none too
            window.setGeometry(window.screen().availableGeometry())
        return restored

    def store(self) -> None:
        keep("workspace", self._window.workspaces.current)
        if not self._window.isFullScreen():
            keep("geometry", self._window.saveGeometry().toBase64().toStdString())
            keep("frameless", self._window.geometry().contains(self._window.screen().availableGeometry()))

    def reset(self) -> None:
        for name in ("side", "side_px", "board", "share"):
            self._keep(name, None)
        self._actions["enlarge"].setChecked(False)
        self._change_workspace()

    def show_panels(self) -> None:
        window = self._window
        away = window.bare or window.start.shown
        window.workspaces.setVisible(
            window.replay.is_open and self._actions["panel"].isChecked() and not away
        )
        window.stage.set_bare(away)
        self._board.set_away(away)
        self._board.curve.set_wanted(self._actions["curve"].isChecked())

    def toggle_board(self) -> None:
        self._keep("board", not self._board.wanted)
        self._board.set_wanted(not self._board.wanted)

    def share_height(self) -> None:
        """Give the board its usual part of the height, or all that the scene can spare."""
        enlarge, height, board = self._actions["enlarge"], self._middle.height(), self._board
        enlarge.setIcon(icon("shrink" if enlarge.isChecked() else "enlarge"))
        if enlarge.isChecked() and not board.wanted:
            board.set_wanted(True)
        share = min(0.9, max(0.1, self._recall("share", board.share)))
        wanted = height if enlarge.isChecked() else int(height * share) if board.wanted else _CURVE_PX
        self._middle.setSizes([max(height - wanted, 1), wanted])

    def _change_workspace(self) -> None:
        self._window.start.dismiss()
        self._recall_side()
        self._want_board()
        self.share_height()

    def _recall_side(self) -> None:
        self._actions["panel"].setChecked(self._recall("side", True))
        width = self._window.width()
        side = min(max(self._recall("side_px", _SIDE_PX), _LEAST_SIDE_PX), max(width // 2, _SIDE_PX))
        self._across.setSizes([max(width - side, 1), side])
        self.show_panels()

    def _offer_board(self) -> None:
        if not self._window.replay.resumed:
            self._want_board()

    def _want_board(self) -> None:
        usual = self._window.workspaces.current != PRESENTER
        self._board.set_wanted(self._window.replay.is_shift and self._recall("board", usual))

    def _place_board(self) -> None:
        wanted, enlarge = self._board.wanted, self._actions["enlarge"]
        self._actions["board"].setChecked(wanted)
        enlarge.setChecked(enlarge.isChecked() and wanted)
        if wanted or self._board_was_wanted:
            self.share_height()
        self._board_was_wanted = wanted

    def _keep_share(self) -> None:
        if self._board.wanted:
            self._actions["enlarge"].setChecked(False)
            self._actions["enlarge"].setIcon(icon("enlarge"))
            self._keep("share", self._middle.sizes()[1] / self._middle.height())

    def _keep(self, name: str, value: Any) -> None:
        keep(f"{self._window.workspaces.current}/{name}", value)

    def _recall(self, name: str, default: Any) -> Any:
        return recall(f"{self._window.workspaces.current}/{name}", default)
