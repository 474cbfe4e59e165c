"""The desk of one locomotive, in a window of its own."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QCheckBox, QGridLayout, QProgressBar, QSlider, QWidget

from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import FactTable, button, label, show_text
from gorka.gui.widgets.layout import STRETCH, vbox
from gorka.gui.widgets.text import speed_text
from gorka.language import tr
from gorka.longtrain.driving.by_hand import CabReading, HandlePositions
from gorka.longtrain.dynamics.coupled_kernel import EMERGENCY
from gorka.longtrain.dynamics.long_train import NOTCHES
from gorka.units import KMH_PER_MS

_STEPS = 10  # of the service brake


def _handle(low: int, high: int, name: str) -> QSlider:
    made = QSlider(Qt.Orientation.Horizontal, tickInterval=1)
    made.setRange(low, high)
    made.setPageStep(1)
    made.setTickPosition(QSlider.TickPosition.TicksBelow)
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    made.setAccessibleName(name)
    return made


class CabDesk(QWidget):
    moved = Signal(object)  # `HandlePositions`

    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._is_emergency = self._is_showing = False
        self.speed, self.note, self.facts = label(), label(role="alarm", wrap=True), FactTable()
        self.strain = QProgressBar(maximum=100, textVisible=False)
        self.notch = _handle(-NOTCHES, NOTCHES, tr("Notch"))
        self.brake = _handle(0, _STEPS, tr("Air brake"))
        self._notch_text, self._brake_text = label(role="heading"), label(role="heading")
        self.emergency = button(tr("Emergency brake"), self._dump)
        self.follows = QCheckBox(tr("Follow the leading locomotive by radio"))
        self.handles = QWidget()
        self._lay_out()
        self.notch.valueChanged.connect(self._take)
        self.brake.valueChanged.connect(self._move_brake)
        self.follows.toggled.connect(self._tell)
        for key, do in (
            ("Up", lambda: self.notch.setValue(self.notch.value() + 1)),
            ("Down", lambda: self.notch.setValue(self.notch.value() - 1)),
            ("0", lambda: self.notch.setValue(0)),
            ("Right", lambda: self.brake.setValue(self.brake.value() + 1)),
            ("Left", lambda: self.brake.setValue(self.brake.value() - 1)),
            ("R", lambda: self.brake.setValue(0)),
            ("E", self._dump),
        ):
            QShortcut(QKeySequence(key), self.handles, do)

    @property
    def setting(self) -> HandlePositions:
        brake = EMERGENCY if self._is_emergency else self.brake.value() / _STEPS
        return HandlePositions(self.notch.value(), brake, self.follows.isChecked())

    def seat(self, group: int, train: str) -> None:
        self.setWindowTitle(tr("Locomotive {} – {}", group + 1, train))
        self.follows.setVisible(group > 0)

    def show_setting(self, setting: HandlePositions) -> None:
        self._is_showing = True
        self.notch.setValue(setting.notch)
        self.brake.setValue(round(min(setting.brake, 1) * _STEPS))
        self.follows.setChecked(setting.follows)
        self._is_showing, self._is_emergency = False, setting.brake >= EMERGENCY
        self._name_places()

    def show_note(self, text: str) -> None:
        show_text(self.note, text)

    def show_reading(self, now: CabReading) -> None:
        if self.follows.isChecked():
            self.show_setting(HandlePositions(round(now.notch), now.brake, True))
        self.speed.setText(speed_text(now.speed_ms))
        speed_style = "QLabel {{ font-size: 30px; font-weight: 600; color: {} }}"
        self._paint(self.speed, speed_style, now.speed_ms > now.limit_ms + 0.1, theme.INK)
        self.strain.setValue(min(round(100 * now.share), 100))
        self._paint(self.strain, "QProgressBar::chunk {{ background: {} }}", now.share > 1, theme.ACCENT)
        limit = tr("{:.0f} km/h", KMH_PER_MS * now.limit_ms)
        if now.lower_ms < now.limit_ms:
            limit = tr("{}; {:.0f} in {:.0f} m", limit, KMH_PER_MS * now.lower_ms, now.lower_in_m)
        place = tr("km {:.2f}; {:.2f} km to go", now.head_m / 1e3, now.left_m / 1e3)
        self.facts.show_facts(
            [
                (tr("Speed limit"), limit),
                (tr("Place of the head"), place),
                (tr("Gradient"), tr("{:+.1f} ‰", 1e3 * now.rise)),
                (tr("Air brake"), tr("{:.0f} kN", abs(now.air_n) / 1e3)),
                (tr("Most tension"), tr("{:.0f} kN", abs(now.tension_n) / 1e3)),
                (tr("Most compression"), tr("{:.0f} kN", abs(now.compression_n) / 1e3)),
                (tr("Of a coupler's limit"), tr("{:.0f} %", 100 * now.share)),
            ]
        )

    def _paint(self, widget: QWidget, sheet: str, is_alarm: bool, usual: str) -> None:
        if widget.styleSheet() != (sheet := sheet.format(theme.ALARM if is_alarm else usual)):
            widget.setStyleSheet(sheet)

    def _lay_out(self) -> None:
        grid = QGridLayout(self.handles)
        grid.setContentsMargins(0, 6, 0, 0)
        for row, (text, keys, handle) in enumerate(
            ((self._notch_text, "↓ ↑ 0", self.notch), (self._brake_text, "← → R", self.brake))
        ):
            grid.addWidget(text, 2 * row, 0)
            grid.addWidget(label(keys, "muted"), 2 * row, 1, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(handle, 2 * row + 1, 0, 1, 2)
        grid.addWidget(self.emergency, 4, 0)
        grid.addWidget(label("E", "muted"), 4, 1, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(self.follows, 5, 0, 1, 2)
        vbox(self.speed, self.facts, self.strain, self.note, self.handles, STRETCH, on=self)
        self.note.hide()
        self.setMinimumWidth(320)
        self._name_places()

    def _name_places(self) -> None:
        notch, brake, _ = self.setting
        pull = tr("Power, notch {}" if notch > 0 else "Dynamic brake, notch {}", abs(notch))
        self._notch_text.setText(pull if notch else tr("Coasting"))
        air = tr("Air brake: {:.0f} % of full service", 100 * brake) if brake else tr("Air brake released")
        self._brake_text.setText(tr("Emergency brake") if self._is_emergency else air)

    def _move_brake(self) -> None:
        self._is_emergency = False
        self._take()

    def _dump(self) -> None:
        self.show_setting(HandlePositions(min(self.notch.value(), 0), EMERGENCY))
        self._tell()

    def _take(self) -> None:
        """A hand on a handle ends the following."""
        if not self._is_showing:
            self.show_setting(self.setting._replace(follows=False))
            self._tell()

    def _tell(self) -> None:
        if not self._is_showing:
            self.moved.emit(self.setting)
