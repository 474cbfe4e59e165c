"""What the dialogs that ask for figures have in common."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from gorka._errors import InputError
from gorka.window._prompts import complain
from gorka.window._text import tr


def number(
    value: float, low: float, high: float, unit: str = "", decimals: int = 1, step: float = 1.0
) -> QDoubleSpinBox:
    box = QDoubleSpinBox(decimals=decimals, minimum=low, maximum=high, singleStep=step)
    box.setSuffix(f" {unit}" if unit else "")
    box.setValue(value)
    return box


def choice(names: Mapping[Any, str]) -> QComboBox:
    box = QComboBox()
    for value, name in names.items():
        box.addItem(name, value)
    return box


def beside(wide: QWidget, *others: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.addWidget(wide, 1)
    for widget in others:
        row.addWidget(widget)
    return row


def figures(text: str, what: str, example: str, count: int | None = None) -> tuple[float, ...]:
    """Read numbers that a user typed with commas or spaces between them."""
    try:
        found = tuple(float(part) for part in text.replace(",", " ").split())
    except ValueError:
        found = ()
    if not found or len(found) != (count or len(found)):
        raise InputError(
            tr("'{}' is not {}").format(text.strip(), what), tr("Write it like {}").format(example)
        )
    return found


class Weather:
    def __init__(self, form: QFormLayout) -> None:
        self.temperature = number(15, -60, 60, tr("°C"), 0)
        self.wind = number(0, -30, 30, tr("m/s"))
        self.wind.setToolTip(tr("A negative value is a tail wind"))
        form.addRow(tr("Temperature"), self.temperature)
        form.addRow(tr("Head wind"), self.wind)

    def options(self) -> dict[str, Any]:
        return {"temperature_c": self.temperature.value(), "wind_ms": self.wind.value()}


class Form(QDialog):
    """It is kept after use, so that what was typed is still there after a mistake or for another try."""

    def __init__(self, parent: QWidget, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(420)
        self.form = QFormLayout()
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.columns = QHBoxLayout()
        self.columns.setSpacing(16)
        self.columns.addLayout(self.form, 2)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.go = self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.accepted.connect(self._check)
        self.buttons.rejected.connect(self.reject)
        rows = QVBoxLayout(self)
        rows.addLayout(self.columns, 1)
        rows.addWidget(self.buttons)
        self.go.setDefault(True)  # a dialog heeds this only from a button that is already in it

    def open(self) -> None:
        """Start in the first field. Qt would start on the buttons, which were made before it."""
        fields = (
            each
            for each in self.findChildren(QWidget)
            if each.focusPolicy() & Qt.FocusPolicy.TabFocus and not self.buttons.isAncestorOf(each)
        )
        next(fields).setFocus()
        super().open()

    def options(self) -> dict[str, Any]:
        """Return the keywords of the task, or raise `InputError`."""
        raise NotImplementedError

    def submit(self) -> None:
        self.accept()

    def _check(self) -> None:
        try:
            self.options()
        except InputError as error:
            complain(self, str(error))
        else:
            self.submit()
