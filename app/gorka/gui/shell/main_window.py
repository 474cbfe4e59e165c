"""The window: it lays out the views, and takes dropped files."""

from functools import cached_property, partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QResizeEvent
from PySide6.QtWidgets import QMainWindow

from gorka.gui.editors.workspace import Editors
from gorka.gui.forms.roll_form import RollForm
from gorka.gui.jobs.work import JobCard
from gorka.gui.model.replay import Replay
from gorka.gui.model.workspaces import DISPATCHER, Workspaces, workspace_names
from gorka.gui.shell.arrangement import Arrangement
from gorka.gui.shell.bookmarks import Bookmarks
from gorka.gui.shell.looks import Looks
from gorka.gui.shell.menus import Menus
from gorka.gui.shell.opening import Opening
from gorka.gui.shell.recovering import Recovering
from gorka.gui.shell.saving import Saving
from gorka.gui.shell.start import StartScreen
from gorka.gui.shell.transport import Transport
from gorka.gui.storage.scratch import Scratch
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import action_button
from gorka.gui.widgets.choice_row import ChoiceRow
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.prompts import dropped_files
from gorka.gui.workbench.board import Board
from gorka.gui.workbench.viewport import Viewport
from gorka.gui.workbench.workbench import Desk
from gorka.gui.workspaces.analyst.workspace import Analyst
from gorka.gui.workspaces.dispatcher.fronts_page import FrontsPage
from gorka.gui.workspaces.dispatcher.panel import Panel
from gorka.gui.workspaces.dispatcher.workspace import Dispatching
from gorka.gui.workspaces.loads.workspace import LoadWatch
from gorka.gui.workspaces.longtrain.workspace import Trains
from gorka.gui.workspaces.presenter.workspace import Presenter
from gorka.gui.workspaces.teaching.workspace import Teaching
from gorka.gui.workspaces.trackstress.workspace import RvSwitch
from gorka.gui.workspaces.trainer.workspace import Trainer
from gorka.language import localize, tr
from gorka.scene.cameras.camera import CAMERAS


class MainWindow(QMainWindow):
    outdated = Signal()  # the user has chosen another language or theme

    def __init__(self, scratch: Scratch | None = None) -> None:
        super().__init__()
        self.replay, self.work = Replay(self), JobCard()
        self.bare = self._may_close = self._keeps_scratch = False
        # Before the view hears of it, or the new scene would be drawn once more at the old size.
        self.replay.opened.connect(self.arrange)
        self.desk = Desk(self, self.replay, self.work, scratch or Scratch())
        self.start, self.board = StartScreen(self.desk), Board(self.desk.runs)
        self.stage, self.curve = Viewport(self.desk.runs, self.work), self.board.curve
        self.panel = Panel(self.replay)
        self.workspaces = Workspaces(self.panel)
        self.opening, self.saving = Opening(self.desk), Saving(self)
        self.dispatching, self.bookmarks = Dispatching(self.desk), Bookmarks(self.desk)
        self.recovering = Recovering(self.desk)
        self.editors = Editors(self)
        self.commands = Menus(self)
        self.transport = Transport(self.replay, self.commands.actions)
        self.arrangement = Arrangement(self)
        self._lay_out()

        self.setWindowIcon(icon("gorka", theme.ACCENT))
        self.setWindowTitle("Gorka")
        self.setAcceptDrops(True)
        # A click on anything that takes no keys comes up to here, and so takes them from a text box.
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.desk.runs.changed.connect(self._name)
        self.start.chosen.connect(self._begin)
        self.panel.cuts.chosen.connect(self.board.show_curve)
        self.panel.search.left.connect(self.stage.view.setFocus)
        self.fronts = FrontsPage(self)
        self.looks = Looks(self)
        self.presenter = Presenter(self)
        self.transport.follow(self.presenter.player)
        self.trainer, self.teaching = Trainer(self), Teaching(self)
        self.loads, self.analyst = LoadWatch(self), Analyst(self)
        self.rv, self.trains = RvSwitch(self), Trains(self)
        self.commands.enable()
        self.arrange()

    @cached_property
    def roll_form(self) -> RollForm:
        return RollForm(self, self.desk.prompts)

    def arrange(self) -> None:
        self.arrangement.show_panels()

    def set_bare(self, bare: bool) -> None:
        """Leave only the scene, or bring the rest back."""
        self.bare = bare
        self.start.dismiss()
        for part in (self.menuBar(), self.transport):
            part.setVisible(not bare)
        self.arrange()

    def find_number(self) -> None:
        self.workspaces.switch_to(DISPATCHER)
        self.commands.actions["panel"].setChecked(True)
        self.start.dismiss()
        self.arrange()
        self.panel.search.setFocus()

    def toggle_full_screen(self) -> None:
        self.setWindowState(self.windowState() ^ Qt.WindowState.WindowFullScreen)

    def escape(self) -> None:
        if self.panel.search.hasFocus():
            self.panel.search.leave()
            return
        if self.start.shown:
            self.start.dismiss()
            return
        if self.replay.selection.pick is None and self.isFullScreen():
            self.toggle_full_screen()
        self.replay.selection.clear()

    def close_now(self, keep_scratch: bool = False) -> None:
        """Close without an offer to save. The next start offers what was unsaved."""
        self._may_close, self._keeps_scratch = True, keep_scratch
        self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if (self.desk.unsaved or self.editors.unsaved or self.trains.unsaved) and not self._may_close:
            event.ignore()
            leave = partial(self.desk.leave, self._give_up_and_close)
            self.editors.offer_to_save(partial(self.trains.offer_to_save, leave))
            return
        self.replay.clock.pause()
        for work in self.findChildren(JobCard):  # dialogs have jobs of their own
            work.stop()
        self.arrangement.store()
        if not self._keeps_scratch:
            self.desk.scratch.close()
        self.panel.inspector.close()
        self.curve.close()
        self.teaching.close()
        self.rv.close()
        self.trains.close()
        self.trainer.close()
        self.editors.close()
        self.presenter.filing.copy.leave()
        self.stage.view.close()

    def resizeEvent(self, event: QResizeEvent) -> None:
        bar = self.menuBar()
        self.switcher.fit(self.width() - (bar.sizeHint().width() - self.switcher.sizeHint().width()) - 8)
        bar.setCornerWidget(self.switcher)  # or the bar would keep the width that it had

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event) and not self.work.busy:
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if (files := dropped_files(event)) and not self.work.busy:
            event.accept()
            self.opening.open(files)

    def _give_up_and_close(self) -> None:
        self.trainer.end()
        self.close_now()

    def _lay_out(self) -> None:
        named = self.commands.actions
        cameras = [*(named[f"camera {name}"] for name in CAMERAS), self.commands.front_cameras.menuAction()]
        self.stage.offer(cameras, [named[name] for name in ("edit station", "new shift", "traffic", "hump")])
        self.stage.float_over(self.start, Qt.AlignmentFlag.AlignLeft)
        self.start.offer(
            [named[name] for name in ("open", "import", "template", "new shift", "hump")],
            [action for name, action in named.items() if name.startswith(("language ", "theme "))],
        )
        self.board.add_tool(action_button(named["enlarge"]))
        places = [named[name] for name in ("start screen", *workspace_names())]
        self.switcher = ChoiceRow(tr("Workspace"), places, self.menuBar())
        self.switcher.setContentsMargins(0, 1, 4, 1)
        self.menuBar().setCornerWidget(self.switcher)
        self.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self.transport)
        self.stage.view.setFocus()

    def _begin(self, source: str, dispatches: bool) -> None:
        if dispatches:
            self.workspaces.switch_to(DISPATCHER)
        runs = self.desk.runs.all
        if dispatches and len(runs) == 1 and runs[0].made_from == source:
            self.start.dismiss()  # it is playing already
        else:
            self.opening.open_instead(source)

    def _name(self) -> None:
        run = self.desk.runs.shown
        has_no_file = run.unsaved or (self.desk.scratch.holds(run.source) and not run.made_from)
        file = tr("not saved") if has_no_file else Path(run.made_from or run.source).name
        if len(self.desk.runs.all) > 1:
            file = f"{run.name}, {file}"
        self.setWindowTitle(f"{localize(self.replay.recording.title)} ({file}) – Gorka")
