"""The window: it lays out the views, and takes dropped files."""

from functools import cached_property
from pathlib import Path

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QSplitter, QWidget

from gorka.scene._camera import CAMERAS
from gorka.window._board import Board
from gorka.window._bookmarks import Bookmarks
from gorka.window._desk import Desk
from gorka.window._dispatching import Dispatching
from gorka.window._icons import icon
from gorka.window._looks import Looks
from gorka.window._menus import Menus
from gorka.window._opening import Opening
from gorka.window._panel import Panel
from gorka.window._presenter._presenter import Presenter
from gorka.window._replay import Replay
from gorka.window._roll_form import RollForm
from gorka.window._saving import Saving
from gorka.window._scratch import Scratch
from gorka.window._stage import Stage
from gorka.window._teaching._teaching import Teaching
from gorka.window._text import tr
from gorka.window._theme import ACCENT
from gorka.window._trainer._trainer import Trainer
from gorka.window._transport import Transport
from gorka.window._widgets import action_button
from gorka.window._work import Work
from gorka.window._workspaces import DISPATCHER, Workspaces

_CURVE_PX = 185


class MainWindow(QMainWindow):
    def __init__(self, scratch: Scratch | None = None) -> None:
        super().__init__()
        self.replay, self.work = Replay(self), Work()
        # Before the view hears of it, or the new scene would be drawn once more at the old size.
        self.replay.opened.connect(self._show_panel)
        self.desk = Desk(self, self.replay, self.work, scratch or Scratch())
        self.board = Board(self.desk.runs)
        self.stage, self.curve = Stage(self.desk.runs, self.work), self.board.curve
        self.panel = Panel(self.replay)
        self.workspaces, self.bare = Workspaces(self.panel), False
        self.opening, self.saving = Opening(self.desk), Saving(self.desk, self.stage.view)
        self.dispatching, self.bookmarks = Dispatching(self.desk), Bookmarks(self.desk)
        self.commands = commands = Menus(self)
        named = commands.actions
        self.transport = Transport(
            self.replay, [named[name] for name in ("start", "back", "play", "forward", "next move")]
        )
        self.stage.offer(
            [named[f"camera {name}"] for name in CAMERAS],
            [named["open"], named["import"], named["demonstration"]],
            [named["traffic"], named["hump"]],
        )
        self._dock = QDockWidget(tr("Side panel"), self)
        self._middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._may_close = self._board_was_wanted = self._divided_by_hand = False
        self.board.add_tool(action_button(named["enlarge"]))
        self._lay_out()

        self.setWindowIcon(icon("gorka", ACCENT))
        self.setWindowTitle("Gorka")
        self.setAcceptDrops(True)
        # A click on anything that takes no keys comes up to here, and so takes them from a text box.
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.desk.runs.changed.connect(self._name)
        self.board.changed.connect(self._place_board)
        self._middle.splitterMoved.connect(self._keep_division)
        self.panel.cuts.chosen.connect(self.board.show_curve)
        self.panel.search.left.connect(self.stage.view.setFocus)
        self.looks, self.presenter = Looks(self), Presenter(self)
        self.trainer, self.teaching = Trainer(self), Teaching(self)
        commands.enable()
        self.arrange()

    @cached_property
    def roll_form(self) -> RollForm:
        return RollForm(self, self.desk.prompts)

    def arrange(self) -> None:
        self._show_panel()
        self.curve.set_wanted(self.commands.actions["curve"].isChecked())

    def set_bare(self, bare: bool) -> None:
        """Leave only the scene, or bring the rest back."""
        self.bare = bare
        for part in (self.menuBar(), self.transport):
            part.setVisible(not bare)
        self.board.set_away(bare)
        self.stage.set_bare(bare)
        self._show_panel()

    def toggle_board(self) -> None:
        self.board.set_wanted(not self.board.wanted)

    def share_height(self) -> None:
        """Give the board its usual part of the height, or all that the scene can spare."""
        enlarge, height = self.commands.actions["enlarge"], self._middle.height()
        enlarge.setIcon(icon("shrink" if enlarge.isChecked() else "enlarge"))
        if enlarge.isChecked() and not self.board.wanted:
            self.board.set_wanted(True)
        usual = int(height * self.board.share) if self.board.wanted else _CURVE_PX
        board, self._divided_by_hand = height if enlarge.isChecked() else usual, False
        self._middle.setSizes([max(height - board, 1), board])

    def find_number(self) -> None:
        self.commands.actions["panel"].setChecked(True)
        self.workspaces.switch_to(DISPATCHER)
        self._show_panel()
        self.panel.search.setFocus()

    def toggle_full_screen(self) -> None:
        self.setWindowState(self.windowState() ^ Qt.WindowState.WindowFullScreen)

    def escape(self) -> None:
        if self.panel.search.hasFocus():
            self.panel.search.leave()
            return
        if self.replay.selection.pick is None and self.isFullScreen():
            self.toggle_full_screen()
        self.replay.selection.clear()

    def close_now(self) -> None:
        """Close without an offer to save."""
        self._may_close = True
        self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.desk.unsaved and not self._may_close:
            event.ignore()
            self.desk.leave(self.close_now)
            return
        self.replay.clock.pause()
        for work in self.findChildren(Work):  # dialogs have jobs of their own
            work.stop()
        self.desk.scratch.close()
        self.panel.inspector.close()
        self.curve.close()
        self.stage.view.close()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files(event.mimeData()) and not self.work.busy:
            event.setDropAction(Qt.DropAction.CopyAction)  # after a move, its source would delete the file
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if (files := _files(event.mimeData())) and not self.work.busy:
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            self.opening.open(files)

    def _lay_out(self) -> None:
        middle = self._middle
        middle.addWidget(self.stage)
        middle.addWidget(self.board)
        middle.setStretchFactor(0, 1)
        self.setCentralWidget(middle)
        self._dock.setTitleBarWidget(QWidget())
        self._dock.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self._dock.setWidget(self.workspaces)
        self.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._dock)
        self.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self.transport)
        self.stage.view.setFocus()

    def _show_panel(self) -> None:
        wanted = self.commands.actions["panel"].isChecked() and not self.bare
        self._dock.setVisible(self.replay.is_open and wanted)

    def _place_board(self) -> None:
        self.commands.actions["board"].setChecked(self.board.wanted)
        if self.board.wanted != self._board_was_wanted:
            self._board_was_wanted, enlarge = self.board.wanted, self.commands.actions["enlarge"]
            enlarge.setChecked(enlarge.isChecked() and self.board.wanted)
            self.share_height()
        elif self.board.wanted and not self._divided_by_hand:
            self.share_height()

    def _keep_division(self) -> None:
        self._divided_by_hand = True

    def _name(self) -> None:
        run = self.desk.runs.shown
        file = tr("not saved") if run.unsaved else Path(run.made_from or run.source).name
        if len(self.desk.runs.all) > 1:
            file = f"{run.name}, {file}"
        self.setWindowTitle(f"{self.replay.recording.title} ({file}) – Gorka")


def _files(dropped: QMimeData) -> list[str]:
    return [url.toLocalFile() for url in dropped.urls() if url.isLocalFile()]
