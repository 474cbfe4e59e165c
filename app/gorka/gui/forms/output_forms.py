"""What to ask before positions, a picture or a video are written."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QWidget

from gorka.gui.model.playhead import SPEEDS, Playhead
from gorka.gui.model.time_format import TimeFormat, clock_text
from gorka.gui.views.camera_names import camera_name
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.form import Form, FormRows, beside, choice, number
from gorka.gui.widgets.text import pace_text, quality_names
from gorka.language import tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.scene.cameras.camera import CAMERAS
from gorka.scene.film.cues import Cue
from gorka.scene.film.offscreen import SIDES_PX

_SIZES = ((640, 360), (1280, 720), (1920, 1080), (3840, 2160))
_VIDEO_S = 30.0  # the length that is offered, since a whole run takes long to draw


class _Span:
    def __init__(self, form: FormRows) -> None:
        self.start, self.end = number(0, 0, 0, tr("s")), number(0, 0, 0, tr("s"))
        self.readings = {box: label(role="muted") for box in (self.start, self.end)}
        for name, (box, reading) in zip((tr("From"), tr("To")), self.readings.items(), strict=True):
            form.addRow(name, beside(box, reading))
            box.setAccessibleName(name)
            box.valueChanged.connect(self._read_dial)
        self._duration_s, self._times = 0.0, TimeFormat()

    def _read_dial(self) -> None:
        for box, reading in self.readings.items():
            reading.setText(self._times.text(box.value()))

    def offer(self, start_s: float, end_s: float, duration_s: float, times: TimeFormat) -> None:
        self._duration_s, self._times = duration_s, times
        for box, value in ((self.start, start_s), (self.end, end_s)):
            box.setMaximum(duration_s)
            box.setValue(value)
        self._read_dial()

    def options(self) -> dict[str, Any]:
        # The boxes round to a tenth, so their last value stands for the very end.
        from_s = self.start.value()
        to_s = self._duration_s if self.end.value() == self.end.maximum() else self.end.value()
        if from_s >= to_s:
            problem = Message("The end, {:g} s, is not after the start, {:g} s", to_s, from_s)
            raise InputError(problem, Message("Give a later end"))
        return {"from_s": from_s, "to_s": to_s}


class _Size:
    """A usual size, or any width and height. Those of a video must be even."""

    def __init__(self, form: FormRows, even: bool) -> None:
        self._step = 2 if even else 1
        names = {index: "{} × {}".format(*size) for index, size in enumerate(_SIZES)}
        self.usual = choice(names | {-1: tr("Another size")})
        self.width, self.height = (number(0, *SIDES_PX, "", 0, self._step) for _ in range(2))
        self.width.setAccessibleName(tr("Width"))
        self.height.setAccessibleName(tr("Height"))
        form.addRow(tr("Size"), beside(self.usual, self.width, label("×"), self.height))
        self.usual.currentIndexChanged.connect(self._take_usual)
        self.usual.setCurrentIndex(1)
        for side in (self.width, self.height):
            side.valueChanged.connect(self._name)

    @property
    def value(self) -> tuple[int, int]:
        width, height = (int(side.value()) for side in (self.width, self.height))
        return width + width % self._step, height + height % self._step

    def offer(self, size: tuple[int, int]) -> None:
        self.width.setValue(size[0])
        self.height.setValue(size[1])

    def _take_usual(self, index: int) -> None:
        if index < len(_SIZES):
            self.offer(_SIZES[index])

    def _name(self) -> None:
        with QSignalBlocker(self.usual):
            self.usual.setCurrentIndex(_SIZES.index(self.value) if self.value in _SIZES else len(_SIZES))


class _Shot:
    """A camera of None stands for the view on the screen."""

    def __init__(self, form: FormRows, is_video: bool) -> None:
        cameras = {None: tr("As on the screen")} | {name: camera_name(name) for name in CAMERAS}
        self.camera = form.add(tr("Camera"), choice(cameras))
        self.size = _Size(form, is_video)
        self.quality = form.add(tr("Quality"), choice(quality_names()))

    def options(self) -> dict[str, Any]:
        return {
            "camera": self.camera.currentData(),
            "size": self.size.value,
            "quality": self.quality.currentData(),
        }


class PositionsForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Export positions"), tr("Export…"))
        self.span = _Span(self.form)
        self.step = self.form.add(tr("Step"), number(1, 0.01, 3600, tr("s"), 2))

    def ask(self, clock: Playhead, times: TimeFormat) -> None:
        self.span.offer(0.0, clock.duration_s, clock.duration_s, times)
        self.open()

    def options(self) -> dict[str, Any]:
        return self.span.options() | {"step_s": self.step.value()}


class PictureForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Save a picture"), tr("Save…"))
        self.shot = _Shot(self.form, False)
        self._offered = self.shot.size.value

    def ask(self, on_screen: tuple[int, int]) -> None:
        """Offer the size of the scene on the screen, until the user has chosen another."""
        if self.shot.size.value == self._offered:
            self.shot.size.offer(on_screen)
            self._offered = self.shot.size.value
        self.open()

    def options(self) -> dict[str, Any]:
        return self.shot.options()


class TourVideoForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Save the tour as a video"), tr("Save…"))
        self.frame = _Size(self.form, True)
        self.quality = self.form.add(tr("Quality"), choice(quality_names()))
        self._length = self.form.add("", label(role="muted"))
        self._cues: Sequence[Cue] = ()

    def ask(self, cues: Sequence[Cue]) -> None:
        self._cues, length_s = cues, sum(cue.length_s for cue in cues)
        self._length.setText(tr("The video will last {}.", clock_text(length_s, tenths=True)))
        self.open()

    def options(self) -> dict[str, Any]:
        return {"tour": self._cues, "size": self.frame.value, "quality": self.quality.currentData()}


class VideoForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Save a video"), tr("Save…"))
        self.span = _Span(self.form)
        self.speed = self.form.add(tr("Speed"), choice({speed: pace_text(speed) for speed in SPEEDS}))
        self.shot = _Shot(self.form, True)
        self._length = self.form.add("", label(role="muted"))
        self.span.start.valueChanged.connect(self._show_length)
        self.span.end.valueChanged.connect(self._show_length)
        self.speed.currentIndexChanged.connect(self._show_length)

    def ask(self, clock: Playhead, times: TimeFormat) -> None:
        start_s = max(min(clock.time_s, clock.duration_s - _VIDEO_S * clock.speed), 0.0)
        self.span.offer(start_s, start_s + _VIDEO_S * clock.speed, clock.duration_s, times)
        self.speed.setCurrentText(pace_text(clock.speed))
        self.open()

    def options(self) -> dict[str, Any]:
        return self.span.options() | self.shot.options() | {"speed": self.speed.currentData()}

    def _show_length(self) -> None:
        length_s = max(self.span.end.value() - self.span.start.value(), 0.0) / self.speed.currentData()
        self._length.setText(tr("The video will last {}.", clock_text(length_s, tenths=True)))
