"""The open recording with its clock and selection. Widgets subscribe to this, and never to each other."""

from PySide6.QtCore import QObject, Signal

from gorka.record._playback import Playback, State
from gorka.record._recording import Event, Recording, Severity
from gorka.scene._groundwork import Groundwork
from gorka.scene._picking import Pick
from gorka.window._clock import Clock
from gorka.window._selection import Selection


class Replay(QObject):
    opened = Signal()
    moved = Signal()  # `state` is new
    sought = Signal(int)  # the user wants to see this vehicle

    # These exist from the first `open`.
    recording: Recording
    groundwork: Groundwork
    playback: Playback
    state: State
    source: str  # the file, or the name of a bundled station

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.is_open = False
        self.troubles: tuple[Event, ...] = ()  # warnings and alarms, in time order
        self.clock = Clock(self)
        self.selection = Selection(self)
        self.clock.moved.connect(self._look_up)

    @property
    def has_run(self) -> bool:
        """Tell a run from a station that is shown by itself."""
        return self.clock.duration_s > 0

    def open(self, recording: Recording, source: str, groundwork: Groundwork | None = None) -> None:
        self.groundwork = groundwork or Groundwork(recording)
        self.playback = Playback(recording)
        self.recording, self.source, self.is_open = recording, source, True
        self.state = self.playback.state_at(0.0)
        self.troubles = tuple(event for event in recording.events if event.severity is not Severity.INFO)
        self.clock.reset(recording.duration_s)
        self.selection.reset(recording.cuts)
        for signal in (self.opened, self.selection.changed, self.clock.changed, self.moved):
            signal.emit()
        self.clock.play()

    def go_to(self, event: Event) -> None:
        """Stop at an event, with what it speaks of chosen and in view."""
        self.clock.pause()
        self.clock.seek(event.time_s)
        if event.cut is not None:
            self.selection.choose_cut(event.cut, event.vehicle)
        elif event.vehicle is not None:
            self.selection.choose(Pick("vehicle", event.vehicle))
        else:
            return
        self.sought.emit(self.selection.vehicle)

    def next_trouble(self) -> None:
        if later := [event for event in self.troubles if event.time_s > self.clock.time_s]:
            self.go_to(later[0])

    def previous_trouble(self) -> None:
        if earlier := [event for event in self.troubles if event.time_s < self.clock.time_s]:
            self.go_to(earlier[-1])

    def _look_up(self, time_s: float) -> None:
        self.state = self.playback.state_at(time_s)
        self.moved.emit()
