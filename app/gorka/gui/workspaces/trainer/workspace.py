"""The trainer's workspace: it begins sittings at the hump desk, and shows the pages that each one needs."""

import threading
from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module
from itertools import count
from typing import TYPE_CHECKING, Any, Self

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QStackedWidget, QWidget

from gorka.formats.recording_file import read_recording
from gorka.gui.model.actions import Action, Menu
from gorka.gui.model.application import Opener, Restorer, StartList
from gorka.gui.model.runs import Run
from gorka.gui.storage.recent import remember
from gorka.gui.storage.recovery import RecoveredWork, RecoveryCopy
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.gui.workspaces.trainer import tasks
from gorka.gui.workspaces.trainer.desk_actions import add_desk_actions
from gorka.gui.workspaces.trainer.home_page import HomePage
from gorka.language import tr
from gorka.recording.actions import DeskAction, actions_of
from gorka.recording.brief import brief_of
from gorka.resources import LESSONS

if TYPE_CHECKING:
    from gorka.gui.views.brief_card import BriefCard
    from gorka.gui.workspaces.trainer.debrief_page import DebriefPage
    from gorka.gui.workspaces.trainer.desk_page import DeskPage
    from gorka.gui.workspaces.trainer.levers import Levers
    from gorka.gui.workspaces.trainer.mimic import Mimic
    from gorka.gui.workspaces.trainer.sitting import Sitting


class _MimicPage(QStackedWidget):
    share = 0.32  # of the window's height


class Trainer(Workspace):
    name = "trainer"

    # These exist while there is a sitting.
    levers: "Levers"
    desk_page: "DeskPage"
    mimic: "Mimic"
    brief: "BriefCard"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        model = self._model
        self.sitting: Sitting | None = None
        self.debrief_page: DebriefPage | None = None
        self._seeds = count(1)
        self._side, self._mimic_page = QStackedWidget(), _MimicPage()
        self._add_actions()
        self.home = HomePage(bench.actions)
        self._side.addWidget(self.home)
        model.add_workspace(self.name, tr("Trainer"))
        bench.sides.add(self.name, self._side)
        bench.board.add_page(
            self._mimic_page, tr("Desk"), lambda: bool(self.sitting and self.sitting.is_shown)
        )
        model.openers["lesson"] = Opener(self.open_lesson)
        model.start_lists.append(StartList(tr("Learn hump work"), LESSONS, column=1))
        model.run_documents.append(self)
        model.restorers["attempt"] = Restorer(
            self._recover,
            lambda name: tr("Gorka ended before your attempt at '{}' was saved. Bring it back?", name),
        )
        model.runs.changed.connect(self._follow_runs)
        model.workspace_changed.connect(self._hide_brief)
        model.player.clock.changed.connect(self._hide_brief)

    @property
    def unsaved(self) -> bool:
        return self.sitting is not None and self.sitting.unsaved

    def offer_to_save(self, then: Callable[[], object]) -> None:
        self.sitting.offer_to_save(then) if self.sitting else then()

    def discard(self) -> None:
        """Give up the sitting, saved or not."""
        if self.sitting:
            self.sitting.close()
            self.sitting = None
            for widget in (self.desk_page, self.mimic, self.brief):
                _delete(widget)
            self._show_page()

    def close(self) -> None:
        if self.sitting:
            self.sitting.leave_copy()

    def open_lesson(self, source: str) -> None:
        self._prepare(partial(tasks.lesson, source), partial(self._begin, source=source))

    def take_over(self, old: Self) -> None:
        from gorka.gui.workspaces.trainer.sitting import Sitting

        if old.sitting:
            sitting = Sitting(self._bench, old.sitting.exercise, "", ())
            sitting.take_over(old.sitting)
            old.discard()
            self._seat(sitting)
            self._bench.copy_view(old._bench)  # sitting down has paused the clock and moved the camera

    def _add_actions(self) -> None:
        actions, add, player = self._model.actions, self._model.actions.add, self._player
        actions.conditions |= {
            "humping": lambda: (
                player.is_open and bool(player.recording.inputs.get("trains")) and not player.is_shift
            ),
            "attempt": lambda: player.is_open and "actions" in player.recording.inputs and not self.sitting,
            "sitting": lambda: self.sitting is not None,
            "judged": lambda: self.sitting is not None and self.sitting.debrief is not None,
            "live": lambda: self.sitting is not None and self.sitting.is_live and self.is_current,
        }
        add("bar/workspaces", Menu("teach", tr("&Teach")))
        self._bench.add_bundled("file/open teach/desk", "lesson", LESSONS, tr("Lessons"))
        choose = partial(self._bench.choose, tr("Open"), ["lesson"], lambda file: self._bench.open([file]))
        add("lesson/files", Action("open lesson", tr("Open a lesson of your own…"), choose, needs="idle"))
        add(
            "teach/desk practise/all",
            Action(
                "take desk", tr("Take the desk for this train"), self._take_desk, "Ctrl+H", "humping idle"
            ),
            Action("practice", tr("Practise on this hump"), self._practise, "Ctrl+Shift+H", "hump idle"),
            Action("judge saved", tr("Debrief this saved attempt"), self._judge_saved, needs="attempt idle"),
        )
        add_desk_actions(actions, lambda: self.levers)
        add(
            "teach/desk",
            Action("brief", tr("Show the task"), self._show_brief, needs="live"),
            Action("again", tr("Start again"), lambda: self.levers.sitting.start_again(), needs="sitting"),
            Action(
                "finish", tr("Finish and debrief"), lambda: self.levers.sitting.finish(), "Ctrl+E", "live"
            ),
            Action("save attempt", tr("Save the attempt as…"), self._save, needs="sitting idle"),
            Action("debrief pdf", tr("Save the debrief as PDF…"), self._ask_pdf, needs="judged idle"),
        )

    def _take_desk(self) -> None:
        self._prepare(partial(tasks.same_train, self._player.recording))

    def _judge_saved(self) -> None:
        recording = self._player.recording
        self._prepare(partial(tasks.same_train, recording), partial(self._begin, saved=actions_of(recording)))

    def _practise(self) -> None:
        recording = self._player.recording
        self._prepare(partial(tasks.practice, recording.station, recording.hump or 0, next(self._seeds)))

    def _recover(self, kept: RecoveredWork, copy: RecoveryCopy) -> None:
        from gorka.gui.workspaces.trainer.attempt_copy import KEPT_ATTEMPT

        def resume(exercise: tasks.Exercise) -> None:
            from gorka.gui.workspaces.trainer.sitting import Sitting

            self._make_room()
            sitting = Sitting(self._bench, exercise, attempt.source, attempt.actions)
            sitting.resume(attempt, copy)
            self._seat(sitting)
            if attempt.is_finished:
                sitting.finish()

        attempt, reference = KEPT_ATTEMPT.validate_python(kept.content), read_recording(copy.attachment)
        self._bench.work.stop()
        self._prepare(partial(tasks.exercise_for, reference), resume)

    def _prepare(self, task: Callable[..., Any], begin: Callable[..., object] | None = None) -> None:
        def done(exercise: tasks.Exercise) -> None:
            loading.join()
            self._bench.leave(partial(begin or self._begin, exercise))

        # The desk runs the engine in this process. It is loaded meanwhile, so that the window does not wait.
        loading = threading.Thread(target=import_module, args=["gorka.sim.hump.attempt"], daemon=True)
        loading.start()
        self._player.clock.pause()
        self._bench.run(tr("Preparing the desk"), task, done)

    def _begin(
        self, exercise: tasks.Exercise, source: str = "", saved: Sequence[DeskAction] | None = None
    ) -> None:
        from gorka.gui.workspaces.trainer.sitting import Sitting

        self._make_room()
        if brief_of(exercise.reference).watch:
            self._watch(exercise, source)
            return
        sitting = Sitting(self._bench, exercise, source, saved or ())
        sitting.begin()
        remember(source)
        self._seat(sitting)
        if saved is not None:
            sitting.finish()

    def _watch(self, exercise: tasks.Exercise, source: str) -> None:
        run = Run(exercise.reference, str(self._model.scratch.new_file()), exercise.prepared, source)
        run.lazy = True
        self._model.runs.begin(run)
        remember(source)
        self._model.watching_wanted.emit(exercise.warnings)

    def _seat(self, sitting: "Sitting") -> None:
        from gorka.gui.views.brief_card import BriefCard
        from gorka.gui.workspaces.trainer.desk_page import DeskPage
        from gorka.gui.workspaces.trainer.levers import Levers
        from gorka.gui.workspaces.trainer.mimic import Mimic

        bench = self._bench
        self.levers = Levers(sitting)
        self.desk_page, self.mimic = DeskPage(self.levers, bench.actions), Mimic(self.levers)
        title, warnings = sitting.exercise.reference.title, sitting.exercise.warnings
        self.brief = BriefCard(sitting.brief, title, self._player.clock.play, warnings)
        self.sitting = sitting
        self._side.addWidget(self.desk_page)
        self._mimic_page.addWidget(self.mimic)
        bench.viewport.float_over(self.brief, Qt.AlignmentFlag.AlignCenter)
        sitting.changed.connect(self._show_page)
        sitting.touched.connect(self.brief.hide)
        self._show_page()

    def _make_room(self) -> None:
        self.discard()
        self._model.switch_to(self.name)

    def _follow_runs(self) -> None:
        if self.sitting and not self.sitting.is_open:
            self.discard()

    def _show_page(self) -> None:
        from gorka.gui.workspaces.trainer.debrief_page import DebriefPage

        bench, sitting = self._bench, self.sitting
        if self.debrief_page:
            _delete(self.debrief_page)
            self.debrief_page = None
        if sitting is None:
            self._side.setCurrentWidget(self.home)
        elif sitting.debrief:
            self.debrief_page = DebriefPage(sitting, sitting.debrief, bench.actions)
            self._side.setCurrentIndex(self._side.addWidget(self.debrief_page))
            self.brief.hide()
        else:
            self._model.switch_to(self.name)
            self._side.setCurrentWidget(self.desk_page)
            bench.board.turn_to(self._mimic_page)
            bench.viewport.view.use_camera("hump")
            bench.viewport.view.setFocus()
            QTimer.singleShot(0, self.desk_page, self.desk_page.show_hands)  # once it is laid out
            self.brief.setVisible(self._player.clock.time_s == 0)
        bench.board.offer_pages()
        self._model.actions.refresh()

    def _show_brief(self) -> None:
        self._player.clock.pause()
        self.brief.setVisible(self.brief.isHidden())

    def _hide_brief(self) -> None:
        if self.sitting and (self._player.clock.playing or not self.is_current):
            self.brief.hide()

    def _save(self) -> None:
        if self.sitting:
            self._player.clock.pause()
            self._bench.save_as(self.sitting.run)

    def _ask_pdf(self) -> None:
        if self.sitting and self.sitting.debrief:
            task = partial(tasks.pdf, self.sitting.debrief, self.sitting.exercise.ways)
            self._bench.export("pdf", f"{self._model.runs.file_stem()}-debrief", task)


def _delete(widget: QWidget) -> None:
    widget.hide()
    widget.deleteLater()
