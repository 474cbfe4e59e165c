"""What the dialogs that ask for figures have in common."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Self, TypeVar

from PySide6.QtCore import QEvent, QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QSpinBox,
    QWidget,
)

from gorka.gui.widgets.basic import label, room_for, scrolled
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.prompts import complaining
from gorka.gui.widgets.text import decimal_mark
from gorka.language import figure, localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message

_Field = TypeVar("_Field", bound=QWidget)


class NumberBox(QDoubleSpinBox):
    """It shows the decimal mark of the language, and takes a typed point or comma for that."""

    def validate(self, text: str, position: int) -> Any:
        marked = re.sub(r"(?<![^\d+-])[.,]", self.locale().decimalPoint(), text)
        return super().validate(marked, position)


def number(
    value: float, low: float, high: float, unit: str = "", decimals: int = 1, step: float = 1.0
) -> QDoubleSpinBox:
    box = NumberBox(decimals=decimals, minimum=low, maximum=high, singleStep=step)
    box.setSuffix(f" {unit}" if unit else "")
    box.setValue(value)
    return box


def seed_box(tip: str) -> QSpinBox:
    box = QSpinBox(maximum=2**31 - 1)
    box.setToolTip(tip)
    return box


def choice(names: Mapping[Any, str]) -> QComboBox:
    box = QComboBox()
    for value, name in names.items():
        box.addItem(localize(name), value)
    return box


def name_box(parent: QWidget | None = None) -> QComboBox:
    """Return a list of names in which another can be typed."""
    box = QComboBox(parent, editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, maxVisibleItems=16)
    if completer := box.completer():  # an inline one would turn track 1 into track 10
        completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
    return box


def select(box: QComboBox, value: object) -> None:
    """Show the entry with this data, and signal nothing."""
    with QSignalBlocker(box):
        box.setCurrentIndex(box.findData(value))


def choose_file(box: QComboBox, source: str) -> None:
    """Choose a file or a bundled name. One that is not listed yet is added."""
    if box.findData(source) < 0:
        box.addItem(Path(source).name, source)
    box.setCurrentIndex(box.findData(source))


def beside(wide: QWidget, *others: QWidget) -> QHBoxLayout:
    return hbox((wide, 1), *others)


def figures_text(values: Iterable[float]) -> str:
    return (", " if decimal_mark() == "." else " ").join(figure(value, "") for value in values)


def figures(text: str, what: str, example: Sequence[float], count: int | None = None) -> tuple[float, ...]:
    """Read numbers that a user typed with commas, semicolons or spaces between them.

    One comma between digits is a decimal comma, unless it is all that parts an English list.
    """
    parts = re.split(r",?[\s;]+", text.strip())
    if len(parts) > 1 or decimal_mark() == ",":
        parts = [re.sub(r"^([+-]?\d+),(?=\d+$)", r"\1.", part) for part in parts]
    try:
        found = tuple(map(float, " ".join(parts).replace(",", " ").split()))
    except ValueError:
        found = ()
    if not found or len(found) != (count or len(found)):
        raise InputError(
            Message("'{}' is not {}", text.strip(), what), Message("Write it like {}", figures_text(example))
        )
    return found


class FormRows(QFormLayout):
    """Its labels are plain text, for some are a user's own names."""

    def add(self, name: str, field: _Field) -> _Field:
        self.addRow(name, field)
        return field

    def addRow(self, *parts: Any) -> None:
        if len(parts) == 2 and isinstance(parts[0], str) and parts[0]:
            parts = (name := label(parts[0])), parts[1]
            if isinstance(parts[1], QWidget) and not parts[1].accessibleName():
                parts[1].setAccessibleName(name.text())
        super().addRow(*parts)


class WeatherFields:
    def __init__(self, form: FormRows) -> None:
        self.temperature = form.add(tr("Temperature"), number(15, -60, 60, tr("°C"), 0))
        self.wind = form.add(tr("Head wind"), number(0, -30, 30, tr("m/s")))
        self.wind.setToolTip(tr("A negative value is a tail wind"))

    def options(self) -> dict[str, Any]:
        return {"temperature_c": self.temperature.value(), "wind_ms": self.wind.value()}


class _Body(QWidget):
    def heightForWidth(self, width: int) -> int:
        """Ask a scroll area for the least. A chart prefers the size that it has, and would grow for ever."""
        layout = self.layout()
        return layout.minimumHeightForWidth(width) if layout else -1


class Form(QDialog):
    """It is kept after use, so that what was typed is still there after a mistake or for another try."""

    def __init__(self, parent: QWidget, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(420)
        self.form = FormRows()
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._body = _Body()
        self.columns = hbox((self.form, 2), on=self._body, margins=NO_MARGINS, spacing=16)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.go = self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.accepted.connect(self._check)
        self.buttons.rejected.connect(self.reject)
        self._whole = vbox((self._body, 1), self.buttons, on=self)
        self.go.setDefault(True)  # a dialog heeds this only from a button that is already in it

    def on_accept(self, do: Callable[[], object]) -> Self:
        self.accepted.connect(do)
        return self

    def open(self) -> None:
        """Start in the first field. Qt would start on the buttons, which were made before it."""
        self._fit_screen()
        fields = self._body.findChildren(QWidget)
        next(each for each in fields if each.focusPolicy() & Qt.FocusPolicy.TabFocus).setFocus()
        super().open()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest and self.isVisible():
            self._fit_screen()
        return super().event(event)

    def options(self) -> dict[str, Any]:
        """Return the keywords of the task, or raise `InputError`."""
        raise NotImplementedError

    def submit(self) -> None:
        self.accept()

    def _fit_screen(self) -> None:
        """On a screen that is too small the fields scroll, and the buttons stay in sight."""
        room, least = room_for(self), self.minimumSizeHint()
        size = self.size() if self.testAttribute(Qt.WidgetAttribute.WA_Resized) else self.sizeHint()
        least.setHeight(max(least.height(), self._whole.minimumHeightForWidth(room.width())))
        if least.boundedTo(room) != least and self._body.parent() is self:
            self._whole.insertWidget(0, area := scrolled(self._body), 1)
            area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self._whole.activate()
            self.resize(size.expandedTo(least).grownBy(self._whole.contentsMargins()).boundedTo(room))
        elif size.boundedTo(room) != size:
            self.resize(size.boundedTo(room))

    def _check(self) -> None:
        with complaining(self):
            self.options()
            self.submit()
