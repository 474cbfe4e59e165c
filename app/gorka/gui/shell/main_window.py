"""The window: it lays out the workbench, builds the menus, and takes dropped files."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QResizeEvent
from PySide6.QtWidgets import QMainWindow

from gorka.gui.jobs.work import JobCard
from gorka.gui.model.actions import Action, Menu
from gorka.gui.model.application import AppModel
from gorka.gui.shell.arrangement import Arrangement
from gorka.gui.shell.bookmarks import Bookmarks
from gorka.gui.shell.menus import build_menus, show_keys
from gorka.gui.shell.opening import OpenActions
from gorka.gui.shell.recovery import RecoveryOffers
from gorka.gui.shell.saving import SaveActions
from gorka.gui.shell.start import StartScreen
from gorka.gui.shell.transport import Transport
from gorka.gui.shell.view_menu import ViewMenu
from gorka.gui.storage.scratch import Scratch
from gorka.gui.widgets import theme
from gorka.gui.widgets.choice_row import ChoiceRow
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.prompts import dropped_files
from gorka.gui.workbench.workbench import Workbench, offer_to_save
from gorka.gui.workbench.workspace import Workspace
from gorka.language import localize, tr
from gorka.scene.cameras.camera import CAMERAS


class MainWindow(QMainWindow):
    outdated = Signal()  # the user has chosen another language or theme

    def __init__(self, workspaces: Sequence[type[Workspace]], scratch: Scratch | None = None) -> None:
        super().__init__()
        self.model = model = AppModel(scratch, self)
        self._may_close = self._keeps_scratch = False
        self._state = self.windowState()  # before a presentation
        # Before the view hears of it, or the new scene would be drawn once more at the old size.
        model.player.opened.connect(lambda: self.arrangement.show_panels())
        self.bench = bench = Workbench(self, model)
        model.actions.add("bar/files", Menu("file", tr("&File")), Menu("work", tr("&Work")))
        model.actions.add("bar/workspaces")
        model.actions.add("bar/common", Menu("playback", tr("&Playback")), Menu("view", tr("&View")))
        model.actions.add("bar/common", Menu("help", tr("&Help")))
        self.start = StartScreen(bench)
        self.opening = OpenActions(bench)
        self.saving = SaveActions(bench)
        self.recovering = RecoveryOffers(bench)
        self.transport, self.bookmarks = Transport(bench), Bookmarks(bench)
        self._view_menu = ViewMenu(bench)
        self.arrangement: Arrangement = Arrangement(self, bench, self.start)
        self.workspaces = {each.name: each(bench) for each in workspaces}
        self.arrangement.begin()
        self._add_actions()
        self._lay_out()
        self.setWindowIcon(icon("gorka", theme.ACCENT))
        self.setWindowTitle("Gorka")
        self.setAcceptDrops(True)
        # A click on anything that takes no keys comes up to here, and so takes them from a text box.
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)

        model.runs.changed.connect(self._show_title)
        model.presenting_changed.connect(self._present)
        self._view_menu.preferences_changed.connect(self.outdated)
        model.actions.refresh()

    def take_over(self, old: "MainWindow") -> None:
        """Go on with all that is open in a window of another language or theme, and close that."""
        old.arrangement.store()
        self.arrangement.restore()
        self.show()
        self.model.take_over(old.model)
        if old.model.player.is_open:
            self.bench.copy_view(old.bench)
        elif old.bench.work.busy:
            self.bench.open(old.bench.awaited)
        for name, workspace in self.workspaces.items():
            workspace.take_over(old.workspaces[name])
        if old.start.shown:
            self.start.present(behind_it_opens=self.bench.work.busy)
        old.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        old.close_now(keep_scratch=True)

    def close_now(self, keep_scratch: bool = False) -> None:
        """Close without an offer to save. The next start offers what was unsaved."""
        self._may_close, self._keeps_scratch = True, keep_scratch
        self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.model.unsaved and not self._may_close:
            event.ignore()
            offer_to_save(self.model.other_documents, partial(self.bench.leave, self._discard_and_close))
            return
        self.model.player.clock.pause()
        for work in self.findChildren(JobCard):  # dialogs have jobs of their own
            work.stop()
        self.arrangement.store()
        if not self._keeps_scratch:
            self.model.scratch.close()
        self.bench.board.curve.close()
        for workspace in self.workspaces.values():
            workspace.close()
        self.bench.viewport.view.close()

    def resizeEvent(self, event: QResizeEvent) -> None:
        bar = self.menuBar()
        self.switcher.fit(self.width() - (bar.sizeHint().width() - self.switcher.sizeHint().width()) - 8)
        bar.setCornerWidget(self.switcher)  # or the bar would keep the width that it had

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event) and not self.bench.work.busy:
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if (files := dropped_files(event)) and not self.bench.work.busy:
            event.accept()
            self.bench.open(files)

    def _add_actions(self) -> None:
        add = self.model.actions.add
        add("file/quit", Action("quit", tr("Quit"), self.close, "Ctrl+Q"))
        add(
            "view/layout",
            Action("full screen", tr("Full screen"), self._toggle_full_screen, "F11"),
            Action("escape", tr("Clear the selection"), self._escape, "Esc"),
        )
        add("help/all", Action("keys", tr("Mouse and keys"), partial(show_keys, self.bench), "F1"))

    def _lay_out(self) -> None:
        actions, viewport = self.bench.actions, self.bench.viewport
        self.menus = build_menus(self.bench, self.menuBar())
        self.menus["file"].aboutToShow.connect(lambda: self.opening.list_recent(self.menus["recent"]))
        self._view_menu.fill_fronts(self.menus["fronts"])
        cameras = [*(actions[f"camera {name}"] for name in CAMERAS), self.menus["fronts"].menuAction()]
        viewport.offer(cameras, actions.within("next"))
        viewport.float_over(self.start, Qt.AlignmentFlag.AlignLeft)
        self.start.offer(actions.within("start"), [*actions.within("theme"), *actions.within("language")])
        places = [actions[name] for name in ("start screen", *self.model.workspaces)]
        self.switcher = ChoiceRow(tr("Workspace"), places, self.menuBar())
        self.switcher.setContentsMargins(0, 1, 4, 1)
        self.menuBar().setCornerWidget(self.switcher)
        self.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self.transport)
        viewport.view.setFocus()

    def _discard_and_close(self) -> None:
        for workspace in self.workspaces.values():
            workspace.discard()
        self.close_now()

    def _present(self) -> None:
        presenting = self.model.presenting
        if presenting:
            self._state = self.windowState()
        for part in (self.menuBar(), self.transport):
            part.setVisible(not presenting)
        self.setWindowState(self._state | Qt.WindowState.WindowFullScreen if presenting else self._state)

    def _toggle_full_screen(self) -> None:
        self.setWindowState(self.windowState() ^ Qt.WindowState.WindowFullScreen)

    def _escape(self) -> None:
        if any(workspace.escape() for workspace in self.workspaces.values()):
            return
        if self.start.shown:
            self.start.dismiss()
            return
        selection = self.model.player.selection
        if selection.pick is None and self.isFullScreen():
            self._toggle_full_screen()
        selection.clear()

    def _show_title(self) -> None:
        runs, run = self.model.runs, self.model.runs.shown
        is_saved = runs.has_file(run) and not run.unsaved
        file = Path(run.made_from or run.source).name if is_saved else tr("not saved")
        if len(runs.all) > 1:
            file = f"{run.name}, {file}"
        self.setWindowTitle(f"{localize(run.recording.title)} ({file}) – Gorka")
