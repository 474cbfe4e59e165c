"""What to ask before positions, a picture or a video are written."""

from typing import Any

from PySide6.QtWidgets import QFormLayout, QWidget

from gorka._errors import InputError
from gorka.scene._camera import CAMERAS
from gorka.window._camera_names import camera_name
from gorka.window._clock import SPEEDS, Clock
from gorka.window._form import Form, choice, number
from gorka.window._text import clock_text, quality_names, tr
from gorka.window._widgets import label

_SIZES = ((640, 360), (1280, 720), (1920, 1080), (3840, 2160))
_VIDEO_S = 30.0  # the length that is offered, since a whole run takes long to draw


class _Span:
    def __init__(self, form: QFormLayout) -> None:
        self.start, self.end = number(0, 0, 0, tr("s")), number(0, 0, 0, tr("s"))
        form.addRow(tr("From"), self.start)
        form.addRow(tr("To"), self.end)
        self._duration_s = 0.0

    def offer(self, start_s: float, end_s: float, duration_s: float) -> None:
        self._duration_s = duration_s
        for box, value in ((self.start, start_s), (self.end, end_s)):
            box.setMaximum(duration_s)
            box.setValue(value)

    def options(self) -> dict[str, Any]:
        # The boxes round to a tenth, so their last value stands for the very end.
        from_s = self.start.value()
        to_s = self._duration_s if self.end.value() == self.end.maximum() else self.end.value()
        if from_s >= to_s:
            problem = tr("The end, {:g} s, is not after the start, {:g} s").format(to_s, from_s)
            raise InputError(problem, tr("Give a later end"))
        return {"from_s": from_s, "to_s": to_s}


class _Shot:
    def __init__(self, form: QFormLayout, cameras: dict[str | None, str]) -> None:
        self.camera = choice(cameras | {camera: camera_name(camera) for camera in CAMERAS})
        self.size = choice({size: "{} × {}".format(*size) for size in _SIZES})
        self.size.setCurrentIndex(1)
        self.quality = choice(quality_names())
        form.addRow(tr("Camera"), self.camera)
        form.addRow(tr("Size"), self.size)
        form.addRow(tr("Quality"), self.quality)

    def options(self) -> dict[str, Any]:
        size = _SIZES[self.size.currentIndex()]
        return {"camera": self.camera.currentData(), "size": size, "quality": self.quality.currentData()}


class PositionsForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Export positions"), tr("Export…"))
        self.span = _Span(self.form)
        self.step = number(1, 0.01, 3600, tr("s"), 2)
        self.form.addRow(tr("Step"), self.step)

    def ask(self, clock: Clock) -> None:
        self.span.offer(0.0, clock.duration_s, clock.duration_s)
        self.open()

    def options(self) -> dict[str, Any]:
        return self.span.options() | {"step_s": self.step.value()}


class PictureForm(Form):
    """A camera of None stands for the view on the screen, as it is."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Save a picture"), tr("Save…"))
        self.shot = _Shot(self.form, {None: tr("As on the screen")})
        self.shot.camera.currentIndexChanged.connect(self._enable)
        self._enable()

    def options(self) -> dict[str, Any]:
        return self.shot.options()

    def _enable(self) -> None:
        for box in (self.shot.size, self.shot.quality):
            box.setEnabled(self.shot.camera.currentData() is not None)


class VideoForm(Form):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Save a video"), tr("Save…"))
        self.span = _Span(self.form)
        self.speed = choice({speed: f"{speed:g}×" for speed in SPEEDS})
        self.form.addRow(tr("Speed"), self.speed)
        self.shot = _Shot(self.form, {})
        self._length = label(role="muted")
        self.form.addRow("", self._length)
        for changed in (
            self.span.start.valueChanged,
            self.span.end.valueChanged,
            self.speed.currentIndexChanged,
        ):
            changed.connect(self._show_length)

    def ask(self, clock: Clock, camera: str | None) -> None:
        start_s = max(min(clock.time_s, clock.duration_s - _VIDEO_S * clock.speed), 0.0)
        self.span.offer(start_s, start_s + _VIDEO_S * clock.speed, clock.duration_s)
        self.speed.setCurrentText(f"{clock.speed:g}×")
        self.shot.camera.setCurrentText(camera_name(camera or "hump"))
        self.open()

    def options(self) -> dict[str, Any]:
        return self.span.options() | self.shot.options() | {"speed": self.speed.currentData()}

    def _show_length(self) -> None:
        length_s = max(self.span.end.value() - self.span.start.value(), 0.0) / self.speed.currentData()
        self._length.setText(tr("The video will last {}.").format(clock_text(length_s, tenths=True)))
