"""The trainer's workspace: it begins sittings at the hump desk, and shows the pages that each one needs."""

import threading
from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QStackedWidget, QWidget

from gorka.formats.recording_file import read_recording
from gorka.gui.model.runs import Run
from gorka.gui.model.workspaces import TRAINER
from gorka.gui.storage.recent import remember
from gorka.gui.storage.recovery import Copy, Kept
from gorka.gui.workspaces.trainer import tasks
from gorka.gui.workspaces.trainer.commands import add_desk_commands
from gorka.gui.workspaces.trainer.home_page import HomePage
from gorka.language import tr
from gorka.recording.actions import DeskAction, actions_of
from gorka.recording.brief import brief_of

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow
    from gorka.gui.views.brief_card import BriefCard
    from gorka.gui.workspaces.trainer.debrief_page import DebriefPage
    from gorka.gui.workspaces.trainer.desk_page import DeskPage
    from gorka.gui.workspaces.trainer.levers import Levers
    from gorka.gui.workspaces.trainer.mimic import Mimic
    from gorka.gui.workspaces.trainer.sitting import Sitting


class _MimicPage(QStackedWidget):
    share = 0.32  # of the window's height


class Trainer(QObject):
    # These exist while there is a sitting.
    levers: "Levers"
    desk_page: "DeskPage"
    mimic: "Mimic"
    brief: "BriefCard"

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._desk, self._replay = window, window.desk, window.replay
        self.sitting: Sitting | None = None
        self.debrief_page: DebriefPage | None = None
        self._seeds = count(1)
        self._side, self._mimic_page = QStackedWidget(), _MimicPage()
        self._add_commands()
        self.home = HomePage(window.commands.actions)
        self._side.addWidget(self.home)
        window.workspaces.set_side(TRAINER, self._side)
        window.board.add_page(
            self._mimic_page, tr("Desk"), lambda: bool(self.sitting and self.sitting.is_shown)
        )
        window.opening.openers["lesson"] = self.open_lesson
        window.desk.keepers.append(self)
        window.recovering.restorers["attempt"] = self._recover
        window.desk.runs.changed.connect(self._follow_runs)
        window.workspaces.changed.connect(self._hide_brief)
        window.replay.clock.changed.connect(self._hide_brief)

    @property
    def unsaved(self) -> bool:
        return self.sitting is not None and self.sitting.unsaved

    def offer_to_save(self, then: Callable[[], object]) -> None:
        self.sitting.offer_to_save(then) if self.sitting else then()

    def end(self) -> None:
        """Give up the sitting, saved or not."""
        if self.sitting:
            self.sitting.close()
            self.sitting = None
            for widget in (self.desk_page, self.mimic, self.brief):
                _discard(widget)
            self._show_page()

    def close(self) -> None:
        if self.sitting:
            self.sitting.leave_copy()

    def open_lesson(self, source: str) -> None:
        self._prepare(partial(tasks.lesson, source), partial(self._begin, source=source))

    def take_over(self, old: "Trainer") -> None:
        """Go on with the sitting of the window that this one replaces, whose runs are open here."""
        from gorka.gui.workspaces.trainer.sitting import Sitting

        if old.sitting:
            sitting = Sitting(self._desk, old.sitting.exercise, "", ())
            sitting.take_over(old.sitting)
            old.end()
            self._seat(sitting)

    def _add_commands(self) -> None:
        commands, replay = self._window.commands, self._replay
        commands.conditions |= {
            "any-hump": lambda: replay.is_open and bool(replay.recording.station.humps),
            "humping": lambda: (
                replay.is_open and bool(replay.recording.inputs.get("trains")) and not replay.is_shift
            ),
            "attempt": lambda: replay.is_open and "actions" in replay.recording.inputs and not self.sitting,
            "sitting": lambda: self.sitting is not None,
            "judged": lambda: self.sitting is not None and self.sitting.debrief is not None,
            "live": lambda: (
                self.sitting is not None
                and self.sitting.is_live
                and self._window.workspaces.current == TRAINER
            ),
        }
        menu = commands.menus["teach"]
        add, lessons = partial(commands.add, menu), commands.bundled["lesson"]
        menu.addMenu(lessons)
        commands.add(lessons, "open lesson", tr("Open a lesson of your own…"), self._choose, needs="idle")
        add("take desk", tr("Take the desk for this train"), self._take_desk, "Ctrl+H", "humping idle")
        add("practice", tr("Practise on this hump"), self._practise, "Ctrl+Shift+H", "any-hump idle")
        add("judge saved", tr("Debrief this saved attempt"), self._judge_saved, needs="attempt idle")
        add_desk_commands(commands, lambda: self.levers)
        add("brief", tr("Show the task"), self._show_brief, needs="live")
        add("again", tr("Start again"), lambda: self.levers.sitting.start_again(), needs="sitting")
        add(
            "finish",
            tr("Finish and debrief"),
            lambda: self.levers.sitting.finish(),
            "Ctrl+E",
            "live",
        )
        add("save attempt", tr("Save the attempt as…"), self._save, needs="sitting idle")
        add("debrief pdf", tr("Save the debrief as PDF…"), self._ask_pdf, needs="judged idle")

    def _choose(self) -> None:
        self._desk.prompts.choose(self._window, tr("Open"), ["lesson"], self._window.opening.open)

    def _take_desk(self) -> None:
        self._prepare(partial(tasks.same_train, self._replay.recording))

    def _judge_saved(self) -> None:
        recording = self._replay.recording
        self._prepare(partial(tasks.same_train, recording), partial(self._begin, saved=actions_of(recording)))

    def _practise(self) -> None:
        recording = self._replay.recording
        self._prepare(partial(tasks.practice, recording.station, recording.hump or 0, next(self._seeds)))

    def _recover(self, kept: Kept, copy: Copy) -> None:
        from gorka.gui.workspaces.trainer.attempt_copy import attempt_in

        def resume(exercise: tasks.Exercise) -> None:
            from gorka.gui.workspaces.trainer.sitting import Sitting

            self._make_room()
            sitting = Sitting(self._desk, exercise, attempt.source, attempt.actions)
            sitting.resume(attempt, copy)
            self._seat(sitting)
            if attempt.is_finished:
                sitting.finish()

        attempt, reference = attempt_in(kept.content), read_recording(copy.attachment)
        self._desk.work.stop()
        self._prepare(partial(tasks.recovered, reference), resume)

    def _prepare(self, task: Callable[..., Any], begin: Callable[..., object] | None = None) -> None:
        def done(exercise: tasks.Exercise) -> None:
            loading.join()
            self._desk.leave(partial(begin or self._begin, exercise))

        # The desk runs the engine in this process. It is loaded meanwhile, so that the window does not wait.
        loading = threading.Thread(target=import_module, args=["gorka.sim.hump.attempt"], daemon=True)
        loading.start()
        self._replay.clock.pause()
        self._desk.run(tr("Preparing the desk"), task, done)

    def _begin(
        self, exercise: tasks.Exercise, source: str = "", saved: Sequence[DeskAction] | None = None
    ) -> None:
        from gorka.gui.workspaces.trainer.sitting import Sitting

        self._make_room()
        if brief_of(exercise.reference).watch:
            self._watch(exercise, source)
            return
        sitting = Sitting(self._desk, exercise, source, saved or ())
        sitting.begin()
        remember(source)
        self._seat(sitting)
        if saved is not None:
            sitting.finish()

    def _watch(self, exercise: tasks.Exercise, source: str) -> None:
        run = Run(exercise.reference, str(self._desk.scratch.new_file()), exercise.groundwork, source)
        run.lazy = True
        self._desk.runs.begin(run)
        remember(source)
        self._window.loads.begin_lesson(exercise.warnings)

    def _seat(self, sitting: "Sitting") -> None:
        from gorka.gui.views.brief_card import BriefCard
        from gorka.gui.workspaces.trainer.desk_page import DeskPage
        from gorka.gui.workspaces.trainer.levers import Levers
        from gorka.gui.workspaces.trainer.mimic import Mimic

        window = self._window
        self.levers = Levers(sitting)
        self.desk_page, self.mimic = DeskPage(self.levers, window.commands.actions), Mimic(self.levers)
        title, warnings = sitting.exercise.reference.title, sitting.exercise.warnings
        self.brief = BriefCard(sitting.brief, title, self._replay.clock.play, warnings)
        self.sitting = sitting
        self._side.addWidget(self.desk_page)
        self._mimic_page.addWidget(self.mimic)
        window.stage.float_over(self.brief, Qt.AlignmentFlag.AlignCenter)
        sitting.changed.connect(self._show_page)
        sitting.touched.connect(self.brief.hide)
        self._show_page()

    def _make_room(self) -> None:
        self.end()
        self._window.workspaces.switch_to(TRAINER)
        self._window.start.dismiss()

    def _follow_runs(self) -> None:
        if self.sitting and not self.sitting.is_open:
            self.end()

    def _show_page(self) -> None:
        from gorka.gui.workspaces.trainer.debrief_page import DebriefPage

        window, sitting = self._window, self.sitting
        if self.debrief_page:
            _discard(self.debrief_page)
            self.debrief_page = None
        if sitting is None:
            self._side.setCurrentWidget(self.home)
        elif sitting.debrief:
            self.debrief_page = DebriefPage(sitting, sitting.debrief, window.commands.actions)
            self._side.setCurrentIndex(self._side.addWidget(self.debrief_page))
            self.brief.hide()
        else:
            window.workspaces.switch_to(TRAINER)
            self._side.setCurrentWidget(self.desk_page)
            window.board.turn_to(self._mimic_page)
            window.stage.view.use_camera("hump")
            window.stage.view.setFocus()
            QTimer.singleShot(0, self.desk_page, self.desk_page.show_hands)  # once it is laid out
            self.brief.setVisible(self._replay.clock.time_s == 0)
        window.board.offer_pages()
        window.commands.enable()

    def _show_brief(self) -> None:
        self._replay.clock.pause()
        self.brief.setVisible(self.brief.isHidden())

    def _hide_brief(self) -> None:
        if self.sitting and (self._replay.clock.playing or self._window.workspaces.current != TRAINER):
            self.brief.hide()

    def _save(self) -> None:
        if self.sitting:
            self._replay.clock.pause()
            self._desk.save_as(self.sitting.run)

    def _ask_pdf(self) -> None:
        def write(output: Path) -> None:
            desk.run(tr("Writing {}", output.name), task, lambda _: desk.tell_saved(output), output)

        if self.sitting and self.sitting.debrief:
            desk, task = self._desk, partial(tasks.pdf, self.sitting.debrief, self.sitting.exercise.ways)
            desk.prompts.choose_output(self._window, tr("Save as"), "pdf", f"{desk.name}-debrief", write)


def _discard(widget: QWidget) -> None:
    widget.hide()
    widget.deleteLater()
