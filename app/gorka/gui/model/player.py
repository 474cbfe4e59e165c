"""The shown recording with its playhead and selection. Widgets subscribe to this, and never to each other."""

import math
from collections.abc import Callable, Iterable
from heapq import merge

from PySide6.QtCore import QObject, QPoint, Signal

from gorka.analysis.shift.same_trains import same_trains
from gorka.analysis.shift_index import ShiftIndex, index_of, is_half_run, shift_of
from gorka.gui.model.playhead import Playhead
from gorka.gui.model.selection import Choice, Selection, Topic
from gorka.gui.model.time_format import TimeFormat
from gorka.recording.recording import Event, Recording, Severity
from gorka.recording.shift import Shift
from gorka.recording.state.playback import Playback, State
from gorka.scene.picking import Pick
from gorka.scene.prepared import PreparedScene

Bookmark = tuple[float, str]
_SHIFT_SPEED = 20.0  # a shunting move then takes seconds, and twelve hours a lesson
_SAME_S = 0.05


class Player(QObject):
    opened = Signal()
    revised = Signal()  # `recording` is now another course of the same humping
    known_changed = Signal()
    findings_changed = Signal()  # what RV-mode adds to the troubles and to the facts of a vehicle
    reached = Signal(object)  # the user has gone to this event
    moved = Signal()  # `state` is new
    sought = Signal()  # the user wants to see what is chosen
    bookmarks_changed = Signal()
    menu_wanted = Signal(QPoint)  # of what can be done with what is chosen, at this place of the screen

    # These exist from the first `open`.
    recording: Recording
    prepared: PreparedScene
    playback: Playback
    state: State
    _source: str

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.is_open = self.is_shift = False
        self.resumed = False  # it took the place of another run of the same shift, so views stay as they are
        self.troubles: tuple[Event, ...] = ()  # warnings and alarms, in time order
        self.findings: tuple[Event, ...] = ()
        self.track_facts: Callable[[int], list[tuple[str, str]]] = lambda vehicle: []
        self.bookmarks: tuple[Bookmark, ...] = ()
        self.known_s = math.inf  # views show nothing later: in a live attempt, the playhead's furthest point
        self.run_on: Callable[[float], object] | None = None  # lengthens a live attempt beyond a moment
        self.write_out: Callable[[], object] = lambda: None  # brings `source` up to date
        self.times = TimeFormat()
        self.clock = Playhead(self)
        self.selection = Selection(self)
        self.clock.moved.connect(self._look_up)

    @property
    def source(self) -> str:
        """The file, or the name of a bundled station. An attempt is written only when this is read."""
        self.write_out()
        return self._source

    @source.setter
    def source(self, source: str) -> None:
        self._source = source

    @property
    def has_run(self) -> bool:
        """Tell a run from a station that is shown by itself."""
        return self.clock.duration_s > 0

    @property
    def shift(self) -> Shift:
        return shift_of(self.recording)

    @property
    def index(self) -> ShiftIndex:
        return index_of(self.recording)

    def open(
        self,
        recording: Recording,
        source: str,
        prepared: PreparedScene | None = None,
        resume_s: float | None = None,
    ) -> None:
        """Play a recording from its start, or stand at `resume_s` with the same thing chosen."""
        self.resumed, is_shift = resume_s is not None, recording.shift is not None
        chosen = self._same_in(recording) if self.resumed else None
        if is_shift != self.is_shift or (is_shift and not self.resumed):
            self.clock.speed = _SHIFT_SPEED if is_shift else 1.0
        self.prepared = prepared or PreparedScene(recording)
        self.playback = Playback(recording)
        self.recording, self.source, self.is_open, self.is_shift = recording, source, True, is_shift
        self.known_s, self.run_on, self.findings = math.inf, None, ()
        self._list_troubles()
        self.bookmarks, self.times = recording.bookmarks, TimeFormat(recording if is_shift else None)
        self.clock.reset(recording.duration_s, resume_s or 0.0)
        self.state = self.playback.state_at(self.clock.time_s)
        if not self.resumed and is_shift and self.shift.activities and not self.shift.trains:
            chosen = Topic("activity", 0)  # with no trains, a shift is about the moves that were ordered
        self.selection.reset(recording.cuts, self.clock.time_s, chosen)
        for signal in (self.opened, self.selection.changed, self.clock.changed, self.moved):
            signal.emit()
        if not self.resumed:
            self.clock.play()

    def revise(self, recording: Recording, duration_s: float | None = None) -> None:
        """Go on with another course of the same humping. The clock, the selection and the camera stay.

        `duration_s` is for the timeline, while the recording is still growing.
        """
        self.recording, self.playback, self.findings = recording, Playback(recording), ()
        self.clock.duration_s = duration_s or recording.duration_s
        self.clock.time_s = min(self.clock.time_s, self.clock.duration_s)
        self.state = self.playback.state_at(self.clock.time_s)
        self._list_troubles()
        self.revised.emit()
        self.moved.emit()

    def know_until(self, time_s: float) -> None:
        """Hide all that comes after a moment. What the playhead then passes becomes known."""
        if time_s != self.known_s:
            self.known_s = time_s
            self._list_troubles()
            self.known_changed.emit()

    def set_findings(self, findings: Iterable[Event]) -> None:
        """Count RV-mode's exceedances and warnings among the troubles of this recording."""
        self.findings = tuple(findings)
        self._list_troubles()
        self.findings_changed.emit()

    def set_bookmarks(self, bookmarks: Iterable[Bookmark]) -> None:
        self.bookmarks = tuple(sorted(bookmarks))
        self.bookmarks_changed.emit()

    def train_topic(self, number: str) -> Topic | None:
        trains = self.shift.trains if self.is_shift else ()
        return next((Topic("train", i) for i, train in enumerate(trains) if train.number == number), None)

    def stop_at(self, time_s: float, choice: Choice | None = None) -> None:
        """Pause at a moment and, if something is given, choose it and bring it into view."""
        self.clock.pause()
        self.clock.seek(time_s)
        if choice:
            self.point_out(choice)

    def point_out(self, choice: Choice) -> None:
        self.selection.choose(choice)
        self.sought.emit()

    def go_to(self, event: Event) -> None:
        """Stop at an event, with what it speaks of chosen and in view."""
        if event.cut is not None:
            self.stop_at(event.time_s)
            self.selection.choose_cut(event.cut, event.vehicle)
            self.sought.emit()
        elif event.vehicle is not None:
            self.stop_at(event.time_s, Pick("vehicle", event.vehicle))
        else:
            self.stop_at(event.time_s, self.train_topic(event.train))
        self.reached.emit(event)

    def next_trouble(self) -> None:
        if later := [event for event in self.troubles if event.time_s > self.clock.time_s]:
            self.go_to(later[0])

    def previous_trouble(self) -> None:
        if earlier := [event for event in self.troubles if event.time_s < self.clock.time_s]:
            self.go_to(earlier[-1])

    def skip_to_move(self, forward: bool) -> None:
        """Go to the start of the next half-run, or of the last, and look at it. Playing goes on."""
        activities, now_s = self.shift.activities, self.clock.time_s
        runs = [index for index, activity in enumerate(activities) if is_half_run(activity)]
        if forward:
            found = [run for run in runs if activities[run].start_s > now_s + _SAME_S][:1]
        else:  # while playing, the move that was just skipped to has begun already
            before_s = now_s - (self.clock.speed if self.clock.playing else _SAME_S)
            found = [run for run in runs if activities[run].start_s < before_s][-1:]
        for run in found:
            self.clock.seek(activities[run].start_s)
            self.point_out(Topic("activity", run))

    def _same_in(self, other: Recording) -> Choice | None:
        """Indices of vehicles and trains differ between runs, and so may the numbers of trains."""
        pick = self.selection.pick
        if pick is None or pick.kind == "activity":
            return None
        if pick.kind == "vehicle":
            number = self.recording.vehicles[pick.index].number
            return next(
                (Pick("vehicle", i) for i, v in enumerate(other.vehicles) if v.number == number), None
            )
        if pick.kind == "train":
            same = same_trains(self.recording, other)[pick.index].second
            return Topic("train", shift_of(other).trains.index(same)) if same else None
        return pick

    def _list_troubles(self) -> None:
        known = (event for event in self.recording.events if event.time_s <= self.known_s)
        own = (event for event in known if event.severity is not Severity.INFO)
        self.troubles = tuple(merge(own, self.findings, key=lambda event: event.time_s))

    def _look_up(self, time_s: float) -> None:
        if self.run_on and time_s >= self.recording.duration_s:
            self.run_on(time_s)
            time_s = self.clock.time_s
        self.know_until(max(time_s, self.known_s))
        self.state, self.selection.time_s = self.playback.state_at(time_s), time_s
        self.moved.emit()
