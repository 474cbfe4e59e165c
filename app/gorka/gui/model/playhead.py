"""The playhead: where it is in a recording, and how fast it runs."""

from time import monotonic

from PySide6.QtCore import QObject, Qt, QTimer, Signal

SPEEDS = (0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0)
_FRAME_MS = 16
_LONGEST_FRAME_S = 1.0  # a longer gap is a stall or a sleeping computer, and must not skip the action


class Playhead(QObject):
    moved = Signal(float)
    changed = Signal()  # playing or speed

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.time_s = 0.0
        self.duration_s = 0.0
        self.speed = 1.0
        self._ticked_s = 0.0
        # It runs only while playing, so that a paused window sleeps.
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def reset(self, duration_s: float, time_s: float = 0.0) -> None:
        """Stand at a moment of another recording. Its owner announces that."""
        self._timer.stop()
        self.time_s, self.duration_s = min(time_s, duration_s), duration_s

    def play(self) -> None:
        if self.playing or not self.duration_s:
            return
        if self.time_s >= self.duration_s:
            self.seek(0.0)
        self._ticked_s = monotonic()
        self._timer.start()
        self.changed.emit()

    def pause(self) -> None:
        self._timer.stop()
        self.changed.emit()

    def toggle(self) -> None:
        (self.pause if self.playing else self.play)()

    def seek(self, time_s: float) -> None:
        time_s = min(max(time_s, 0.0), self.duration_s)
        if time_s != self.time_s:
            self.time_s = time_s
            self.moved.emit(time_s)

    def step(self, seconds: float) -> None:
        self.pause()
        self.seek(round(self.time_s + seconds, 6))

    def set_speed(self, speed: float) -> None:
        self.speed = min(max(speed, SPEEDS[0]), SPEEDS[-1])
        self.changed.emit()

    def faster(self) -> None:
        self.set_speed(min((speed for speed in SPEEDS if speed > self.speed), default=self.speed))

    def slower(self) -> None:
        self.set_speed(max((speed for speed in SPEEDS if speed < self.speed), default=self.speed))

    def advance(self, wall_s: float) -> None:
        """Play for some real time. Slow drawing thus drops frames, and keeps the speed true."""
        self.seek(self.time_s + min(wall_s, _LONGEST_FRAME_S) * self.speed)
        if self.time_s >= self.duration_s:
            self.pause()

    def _tick(self) -> None:
        before, self._ticked_s = self._ticked_s, monotonic()
        self.advance(self._ticked_s - before)
