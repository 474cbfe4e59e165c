"""What explains a roll: forces, energy heights, intervals, a second roll beside it, and the hump check."""

from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from gorka.gui.model.runs import Run
from gorka.gui.model.workspaces import TRAINER
from gorka.gui.workspaces.teaching import tasks
from gorka.gui.workspaces.teaching.again_form import AgainForm
from gorka.gui.workspaces.teaching.cut_page import CutDiagram, CutPage
from gorka.gui.workspaces.teaching.force_overlay import ForceOverlay
from gorka.gui.workspaces.teaching.subject import Subject, same_cut
from gorka.gui.workspaces.teaching.two_rolls import TwoRolls
from gorka.language import tr
from gorka.recording.recording import Recording
from gorka.scene.prepared import PreparedScene

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow
    from gorka.gui.workspaces.teaching.check_form import CheckForm


class Teaching(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._desk, self._replay = window, window.desk, window.replay
        self.subject = subject = Subject(window.desk.runs)
        about = tr(
            "The thick line is the cut's energy. The bands above it are losses, and that below is speed."
        )
        self.energy = CutPage(subject, _energy_diagram, about)
        about = tr(
            "An interval runs from one cut's tail leaving a switch's section to the next one's head entering "
            "it. Its solid part is needed."
        )
        self.intervals = CutPage(subject, _interval_diagram, about)
        self.rolls = TwoRolls(subject, self._watch)
        window.board.add_page(self.energy, tr("Energy"), lambda: self._teaches and subject.has_cuts)
        window.board.add_page(self.intervals, tr("Intervals"), lambda: self._teaches and subject.has_cuts)
        window.board.add_page(self.rolls, tr("Two rolls"), lambda: self._teaches and self._has_two)
        self._add_commands()
        wanted = window.commands.actions["forces"].isChecked
        self.overlay = ForceOverlay(subject, window.stage.view, lambda: self._teaches and wanted())
        for signal in (window.workspaces.changed, subject.changed):
            signal.connect(window.board.offer_pages)
            signal.connect(window.commands.enable)
        window.workspaces.changed.connect(self.overlay.refresh)
        self._offered = False
        self._replay.opened.connect(self._open)
        for signal in (window.workspaces.changed, self._replay.selection.changed):
            signal.connect(self._offer)

    @cached_property
    def check_form(self) -> "CheckForm":
        from gorka.gui.workspaces.teaching.check_form import CheckForm

        return CheckForm(self._desk)

    @cached_property
    def again_form(self) -> AgainForm:
        form = AgainForm(self._window)
        form.accepted.connect(self._roll_again)
        return form

    def close(self) -> None:
        self.overlay.stop()
        self.energy.shut()
        self.intervals.shut()

    @property
    def _teaches(self) -> bool:
        return self._window.workspaces.current == TRAINER

    @property
    def _is_humping(self) -> bool:
        return self.subject.has_cuts and not self._replay.is_shift

    @property
    def _has_two(self) -> bool:
        return self._is_humping and self.subject.other is not None

    def _add_commands(self) -> None:
        commands, replay = self._window.commands, self._replay
        commands.conditions |= {
            "has-hump": lambda: replay.is_open and bool(replay.recording.station.humps),
            "cuts": lambda: self.subject.has_cuts,
            "rerollable": lambda: self._is_humping and not self.subject.is_live,
            "rerolled": lambda: self._has_two,
        }
        menu = commands.menus["teach"]
        add = partial(commands.add, menu)
        menu.addSeparator()
        forces = add("forces", tr("Forces on the chosen cut"), self._toggle_forces, "Ctrl+Shift+F", "cuts")
        forces.setCheckable(True)
        forces.setChecked(True)
        for name, text, page, keys, needs in (
            ("energy", tr("Energy heights"), self.energy, "Ctrl+Shift+E", "cuts"),
            ("intervals", tr("Curves and intervals"), self.intervals, "Ctrl+Shift+I", "cuts"),
        ):
            add(name, text, partial(self._turn_to, page), keys, needs)
        add("roll again", tr("Roll again with changes…"), self._ask_again, "Ctrl+Shift+R", "rerollable idle")
        add(
            "two rolls",
            tr("Two rolls side by side"),
            partial(self._turn_to, self.rolls),
            "Ctrl+Shift+T",
            "rerolled",
        )
        menu.addSeparator()
        add("check", tr("Check the hump…"), self._ask_check, "Ctrl+K", "has-hump")

    def _open(self) -> None:
        self._offered &= self._replay.resumed

    def _offer(self) -> None:
        """The first cut that is chosen brings out the tabs, which a humping otherwise hides."""
        board = self._window.board
        if self._teaches and self._replay.selection.cut is not None and not self._offered:
            self._offered = True
            if not board.wanted:
                board.turn_to(board.curve)

    def _turn_to(self, page: QWidget) -> None:
        self._window.workspaces.switch_to(TRAINER)
        self._window.board.turn_to(page)

    def _toggle_forces(self) -> None:
        """From another workspace, where the arrows are hidden, the command always shows them."""
        action = self._window.commands.actions["forces"]
        action.setChecked(action.isChecked() or not self._teaches)
        self._window.workspaces.switch_to(TRAINER)
        if action.isChecked() and self._replay.selection.cut is None:
            self.subject.step(0)
            self._replay.sought.emit()
        self.overlay.refresh()

    def _ask_check(self) -> None:
        self.check_form.ask(self._replay.recording.station, self._replay.recording.hump or 0)

    def _ask_again(self) -> None:
        self.again_form.ask(self._replay.recording, self.subject.cut)

    def _roll_again(self) -> None:
        def show(made: tuple[Recording, PreparedScene]) -> None:
            runs, cut, old = self._desk.runs, self._replay.selection.cut, self._replay.recording
            original = runs.all[0]
            # A branch is drawn with its parent's models, and this one may have other loads and engines.
            kept, original.groundwork = original.groundwork, made[1]
            for tried in runs.all[
                1:
            ]:  # a try is made again in a moment, so only the last is offered for saving
                tried.unsaved = False
            runs.add_branch(Run(made[0], str(output)), original, 0.0)
            original.groundwork = kept
            self._follow(old, cut)
            self._turn_to(self.rolls)
            self._replay.clock.play()
            self._desk.tell_stuck(made[0].summary["stuck"])

        output, form = self._desk.scratch.new_file(), self.again_form
        self._desk.run(
            tr("Rolling again"), partial(tasks.roll_again, **form.options()), show, output, form=form
        )

    def _watch(self, run: Run) -> None:
        cut, old = self._replay.selection.cut, self._replay.recording
        self._desk.runs.switch_to(run)
        self._follow(old, cut)

    def _follow(self, old: Recording, cut: int | None) -> None:
        """Keep to the same cut in the run that is now shown."""
        if cut is not None and (same := same_cut(old, cut, self._replay.recording)) is not None:
            self.subject.step(same - self.subject.cut)


def _energy_diagram(subject: Subject) -> CutDiagram:
    from gorka.gui.workspaces.teaching.energy_diagram import EnergyDiagram

    return EnergyDiagram(subject)


def _interval_diagram(subject: Subject) -> CutDiagram:
    from gorka.gui.workspaces.teaching.interval_diagram import IntervalDiagram

    return IntervalDiagram(subject)
