"""What both editors have: undo and redo, saving, a copy against a crash, and a list of problems."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QColor, QKeySequence
from PySide6.QtWidgets import QApplication, QListWidget, QListWidgetItem, QMainWindow, QPushButton

from gorka.formats.files.output import check_output, whole_file
from gorka.formats.yaml.original import Original, read_original
from gorka.gui.jobs.background import Background
from gorka.gui.storage.recent import remember
from gorka.gui.storage.recovery import RecoveryCopy
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import button, label, room_for
from gorka.gui.widgets.column_names import in_words
from gorka.gui.widgets.prompts import ask_to_save, complain, save_again
from gorka.gui.widgets.undo import History
from gorka.gui.workbench.workbench import Workbench
from gorka.language import tr
from gorka.model.errors import InputError

State = TypeVar("State")
_MOST_UNDONE = 100


class Editor(QMainWindow, Generic[State]):
    """A state is never changed, only replaced."""

    kind: str  # of its files
    state: State
    saved = Signal()

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self.bench, self.background, self.copy = bench, Background(self), RecoveryCopy()
        self.path: Path | None = None
        self.original = Original()
        self.history = History[State](self, _MOST_UNDONE)
        self.history.restored.connect(self._set)
        self.history.indexChanged.connect(self._changed)
        self.history.cleanChanged.connect(self._changed)
        self.commands: dict[str, QAction] = {}
        self.next_steps: dict[str, QPushButton] = {}
        self.bar = self.addToolBar(tr("Commands"))
        self.bar.setMovable(False)
        self.problems = QListWidget()
        self.problems.setWordWrap(True)
        self.problems.setAccessibleName(tr("Problems"))
        self.problems.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for signal in (self.problems.itemPressed, self.problems.itemActivated):
            signal.connect(lambda item: self._places[self.problems.row(item)]())
        self._places: list[Callable[[], object]] = []
        self.message = label(wrap=True)
        self.message.setFixedHeight(2 * self.fontMetrics().lineSpacing())  # or a long one would move the plan
        self.statusBar().addWidget(self.message, 1)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.add("save", tr("Save"), self.save, "Ctrl+S")
        self.add("save as", tr("Save as…"), self.save_as, "Ctrl+Shift+S")
        self.add("undo", tr("Undo"), self.history.undo, "Ctrl+Z")
        self.add("redo", tr("Redo"), self.history.redo, "Ctrl+Y Ctrl+Shift+Z")
        self.bar.addSeparator()
        self.resize(bench.window.size().boundedTo(room_for(self)))

    @property
    def name(self) -> str:
        raise NotImplementedError

    def show_state(self) -> None:
        raise NotImplementedError

    def text_for(self, path: Path) -> str:
        raise NotImplementedError

    def content(self) -> Any:
        """Return the state as JSON can hold it."""
        raise NotImplementedError

    @property
    def unsaved(self) -> bool:
        return not self.history.isClean()

    def add(self, name: str, text: str, do: Callable[[], object], keys: str = "") -> QAction:
        action = self.commands[name] = self.bar.addAction(text)
        action.setShortcuts([QKeySequence(key) for key in keys.split()])
        action.setToolTip(f"{text} ({keys.split()[0]})" if keys else text)
        action.triggered.connect(self._end_typing)
        action.triggered.connect(lambda: do())
        return action

    def add_next_step(self, name: str, text: str, do: Callable[[], object], keys: str = "") -> None:
        """It stands in the corner, for a narrow window folds the toolbar's last commands away."""
        self.bar.removeAction(action := self.add(name, text, do, keys))
        self.addAction(action)
        self.next_steps[name] = step = button(text, action.trigger)
        step.setToolTip(action.toolTip())
        self.statusBar().addPermanentWidget(step)

    def begin(
        self, state: State, path: Path | None, is_new: bool = False, original: Original | None = None
    ) -> None:
        """`original` is the text whose comments a save keeps, if that is not the file at `path`."""
        self.path, self.state, self.original = path, state, original or read_original(path)
        self.history.begin(not is_new)
        self.list_problems([(tr("Checking…"), theme.MUTED, lambda: None)])
        self.show_state()
        self._changed()
        self.show()
        self.raise_()
        self.activateWindow()

    def commit(self, state: State) -> None:
        self.history.change(self.state, state)

    def tell(self, text: str, is_refusal: bool = False) -> None:
        self.message.setText(in_words(text))
        self.message.setStyleSheet(f"color: {theme.ALARM if is_refusal else theme.MUTED}")

    def list_problems(self, found: list[tuple[str, str, Callable[[], object]]]) -> None:
        """Each has its text, its colour, and what goes to it."""
        self.problems.clear()
        self._places = [go for _, _, go in found]
        for text, colour, _ in found:
            QListWidgetItem(in_words(text), self.problems).setForeground(QColor(colour))

    def grey_problems(self) -> None:
        """They stay until the new ones come, for the click on one may be what ended the edit."""
        for row in range(self.problems.count()):
            self.problems.item(row).setForeground(QColor(theme.MUTED))

    def save(self, then: Callable[[], object] = lambda: None) -> None:
        if not self.path:
            self.save_as(then)
        elif self.unsaved:
            write = partial(self._write, then, self.path)
            save_again(self, self.path, self.original.on_disk, write, partial(self.save_as, then))
        else:
            self._write(then, self.path)

    def save_as(self, then: Callable[[], object] = lambda: None) -> None:
        name = self.path.stem if self.path else self.name[:60]
        self.bench.prompts.choose_output(self, tr("Save"), self.kind, name, partial(self._write, then))

    def offer_to_save(self, then: Callable[[], object]) -> None:
        def discard() -> None:
            self.history.setClean()
            self.hide()
            then()

        ask_to_save(self, self.name, partial(self.save, then), discard) if self.unsaved else then()

    def inputs(self) -> list[str]:
        """Return the files that a save must not replace."""
        return []

    def close_for_good(self) -> None:
        self.background.stop()
        self.history.blockSignals(True)
        self.copy.leave()
        self.hide()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._end_typing()
        if self.unsaved:
            event.ignore()
            self.offer_to_save(self.hide)

    def _end_typing(self) -> None:
        """What is half typed counts, as it would after a click elsewhere."""
        if (typing := QApplication.focusWidget()) and self.isAncestorOf(typing):
            typing.clearFocus()

    def _set(self, state: State) -> None:
        self.state = state
        self.show_state()

    def _write(self, then: Callable[[], object], path: Path) -> None:
        try:
            check_output(path, *self.inputs())
            if self.unsaved or path != self.path or not path.exists():
                self.original = self.original.refreshed(self.path)
                text = self.text_for(path)
                with whole_file(path) as draft:
                    draft.write_text(text, encoding="utf-8", newline=self.original.newline)
                self.original = self.original.saved(text)
        except InputError as error:
            complain(self, str(error))
            return
        self.path = path
        self.history.setClean()
        self._changed()
        remember(path)
        self.saved.emit()
        self.tell(tr("Saved {}", path))
        then()

    def _attach(self, file: Path) -> None:
        """Work that has no file yet may still have comments, from a scheme."""
        file.write_text("" if self.path else self.original.text, "utf-8", newline=self.original.newline)

    def _changed(self) -> None:
        self.commands["undo"].setEnabled(self.history.canUndo())
        self.commands["redo"].setEnabled(self.history.canRedo())
        file = self.path.name if self.path else tr("not saved")
        self.setWindowTitle(f"{'* ' * self.unsaved}{self.name} ({file}) – Gorka")
        if not self.unsaved:
            self.copy.drop()
        elif not self.copy.keep(self.kind, self.name, self.path, self.content(), self._attach):
            self.tell(tr("No copy can be kept against a crash, so save often."), True)
