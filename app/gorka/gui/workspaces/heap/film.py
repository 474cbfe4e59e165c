"""Plays a pour in the cross-section."""

from PySide6.QtCore import QAbstractAnimation, QPropertyAnimation, Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSlider, QWidget

from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.workspaces.heap.section import HeapView
from gorka.language import tr
from gorka.sim.cargo.bulk.heap import FRAME_S, Heap

_SPEED = 2.0


class Film(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.section, self.time = HeapView(), label(role="muted")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Time"))
        self.play = button(tr("Play"), self._toggle)
        self.time.setMinimumWidth(self.fontMetrics().horizontalAdvance("000.0 s"))
        self._motion = QPropertyAnimation(self.slider, b"value", self)
        vbox((self.section, 1), hbox(self.play, self.slider, self.time), on=self, margins=NO_MARGINS)
        self.setEnabled(False)

        self.slider.valueChanged.connect(self._show_frame)
        self.slider.sliderPressed.connect(self._motion.stop)
        self.slider.actionTriggered.connect(self._motion.stop)
        self._motion.stateChanged.connect(self._name_button)

    @property
    def playing(self) -> bool:
        return self._motion.state() == QAbstractAnimation.State.Running

    def start(self, heap: Heap, wanted_deg: float, colour: str) -> None:
        self._motion.stop()
        self.section.show_heap(heap, wanted_deg, colour)
        self.slider.setValue(0)
        self.slider.setMaximum(len(heap.frames) - 1)
        self.slider.setPageStep(round(1 / FRAME_S))
        self.setEnabled(True)
        self._toggle()

    def hideEvent(self, event: QHideEvent) -> None:
        self._motion.stop()

    def _toggle(self) -> None:
        if self.playing:
            self._motion.stop()
            return
        last = self.slider.maximum()
        first = self.slider.value() if self.slider.value() < last else 0
        self._motion.setStartValue(first)
        self._motion.setEndValue(last)
        self._motion.setDuration(round(1e3 * (last - first) * FRAME_S / _SPEED))
        self._motion.start()

    def _show_frame(self, frame: int) -> None:
        self.section.show_frame(frame)
        self.time.setText(tr("{:.1f} s", (frame + 1) * FRAME_S))

    def _name_button(self) -> None:
        self.play.setText(tr("Pause") if self.playing else tr("Play"))
