"""What explains a roll: forces, energy heights, intervals, a second roll beside it, and the hump check."""

from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from gorka.gui.model.actions import Action
from gorka.gui.model.runs import Run
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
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
    from gorka.gui.workspaces.teaching.check_form import CheckForm

_SHOWN_IN = "trainer"  # the workspace


class Teaching(Workspace):
    name = "teaching"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._shows_forces, self._offered = True, False
        self.subject = subject = Subject(self._model.runs)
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
        bench.board.add_page(self.energy, tr("Energy"), lambda: self._teaches and subject.has_cuts)
        bench.board.add_page(self.intervals, tr("Intervals"), lambda: self._teaches and subject.has_cuts)
        bench.board.add_page(self.rolls, tr("Two rolls"), lambda: self._teaches and self._has_two)
        self._add_actions()
        self.overlay = ForceOverlay(
            subject, bench.viewport.view, lambda: self._teaches and self._shows_forces
        )

        subject.changed.connect(bench.board.offer_pages)
        subject.changed.connect(self._model.actions.refresh)
        self._model.workspace_changed.connect(self.overlay.refresh)
        self._player.opened.connect(self._open)
        for signal in (self._model.workspace_changed, self._player.selection.changed):
            signal.connect(self._offer)

    @cached_property
    def check_form(self) -> "CheckForm":
        from gorka.gui.workspaces.teaching.check_form import CheckForm

        return CheckForm(self._bench)

    @cached_property
    def again_form(self) -> AgainForm:
        return AgainForm(self._bench.window).on_accept(self._roll_again)

    def close(self) -> None:
        self.overlay.stop()
        self.energy.shut()
        self.intervals.shut()

    @property
    def _teaches(self) -> bool:
        return self._model.workspace == _SHOWN_IN

    @property
    def _is_humping(self) -> bool:
        return self.subject.has_cuts and not self._player.is_shift

    @property
    def _has_two(self) -> bool:
        return self._is_humping and self.subject.other is not None

    def _add_actions(self) -> None:
        add, turn_to = self._model.actions.add, self._turn_to
        self._model.actions.conditions |= {
            "cuts": lambda: self.subject.has_cuts,
            "rollable": lambda: self._is_humping and not self.subject.is_live,
            "two-rolls": lambda: self._has_two,
        }
        forces, shows_forces = tr("Forces on the chosen cut"), lambda: self._shows_forces
        energy, intervals = partial(turn_to, self.energy), partial(turn_to, self.intervals)
        again, both = tr("Roll again with changes…"), tr("Two rolls side by side")
        add(
            "teach/explain explain/all",
            Action("forces", forces, self._toggle_forces, "Ctrl+Shift+F", "cuts", checked=shows_forces),
            Action("energy", tr("Energy heights"), energy, "Ctrl+Shift+E", "cuts"),
            Action("intervals", tr("Curves and intervals"), intervals, "Ctrl+Shift+I", "cuts"),
            Action("roll again", again, self._ask_again, "Ctrl+Shift+R", "rollable idle"),
        )
        rolls = Action("two rolls", both, partial(turn_to, self.rolls), "Ctrl+Shift+T", "two-rolls")
        add("teach/explain", rolls)
        check = Action("check", tr("Check the hump…"), self._ask_check, "Ctrl+K", "hump")
        add("teach/check explain/all", check)

    def _open(self) -> None:
        self._offered &= self._player.resumed

    def _offer(self) -> None:
        """The first cut that is chosen brings out the tabs, which a humping otherwise hides."""
        board = self._bench.board
        if self._teaches and self._player.selection.cut is not None and not self._offered:
            self._offered = True
            if not board.wanted:
                board.turn_to(board.curve)

    def _turn_to(self, page: QWidget) -> None:
        self._model.switch_to(_SHOWN_IN)
        self._bench.board.turn_to(page)

    def _toggle_forces(self) -> None:
        """From another workspace, where the arrows are hidden, the command always shows them."""
        self._shows_forces = not (self._shows_forces and self._teaches)
        self._model.switch_to(_SHOWN_IN)
        if self._shows_forces and self._player.selection.cut is None:
            self.subject.step(0)
            self._player.sought.emit()
        self.overlay.refresh()

    def _ask_check(self) -> None:
        self.check_form.ask(self._player.recording.station, self._player.recording.hump or 0)

    def _ask_again(self) -> None:
        self.again_form.ask(self._player.recording, self.subject.cut)

    def _roll_again(self) -> None:
        def show(made: tuple[Recording, PreparedScene]) -> None:
            runs, cut, old = self._model.runs, self._player.selection.cut, self._player.recording
            original = runs.all[0]
            # A branch is drawn with its parent's models, and this one may have other loads and engines.
            kept, original.prepared = original.prepared, made[1]
            # A try is made again in a moment, so only the last is offered for saving.
            for tried in runs.all[1:]:
                tried.unsaved = False
            runs.add_branch(Run(made[0], str(output)), original, 0.0)
            original.prepared = kept
            self._follow(old, cut)
            self._turn_to(self.rolls)
            self._player.clock.play()
            self._bench.tell_stuck(made[0].summary["stuck"])

        output, form = self._model.scratch.new_file(), self.again_form
        self._bench.run(
            tr("Rolling again"), partial(tasks.roll_again, **form.options()), show, output, form=form
        )

    def _watch(self, run: Run) -> None:
        cut, old = self._player.selection.cut, self._player.recording
        self._model.runs.switch_to(run)
        self._follow(old, cut)

    def _follow(self, old: Recording, cut: int | None) -> None:
        """Keep to the same cut in the run that is now shown."""
        if cut is not None and (same := same_cut(old, cut, self._player.recording)) is not None:
            self.subject.step(same - self.subject.cut)


def _energy_diagram(subject: Subject) -> CutDiagram:
    from gorka.gui.workspaces.teaching.energy_diagram import EnergyDiagram

    return EnergyDiagram(subject)


def _interval_diagram(subject: Subject) -> CutDiagram:
    from gorka.gui.workspaces.teaching.interval_diagram import IntervalDiagram

    return IntervalDiagram(subject)
