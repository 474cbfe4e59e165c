"""One sitting at the hump desk: it keeps an attempt in step with the playhead, and judges it at the end."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from time import monotonic

from PySide6.QtCore import QObject, QTimer, Signal

from gorka.analysis.humping.debrief import Debrief, debrief
from gorka.analysis.humping.readings import HumpBreak, Instruments, Reading, hump_break
from gorka.formats.recording_file import write_recording
from gorka.gui.model.runs import Run
from gorka.gui.storage.recovery import PROGRESS_KEPT_S, RecoveryCopy
from gorka.gui.widgets.prompts import ask_to_save
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.trainer.attempt_copy import KEPT_ATTEMPT, KIND, KeptAttempt
from gorka.gui.workspaces.trainer.tasks import Exercise
from gorka.language import tr
from gorka.recording.actions import Control, DeskAction, by_hand
from gorka.recording.brief import brief_of
from gorka.recording.state.playback import Playback
from gorka.sim.hump.attempt import Attempt

_SPAN_S, _SPARE_S = 300.0, 30.0  # a live timeline grows by spans, and so does not tell when the run will end
_SKIPPED_S = 20.0  # at one go
_ROUNDING_S = 1e-6
_MOST_PLAY_SPEED = 1.0  # after a retry


class Sitting(QObject):
    changed = Signal()  # whether it is live
    touched = Signal()  # the trainee has acted, or skipped
    read = Signal()  # `readings` are new

    def __init__(
        self, bench: Workbench, exercise: Exercise, source: str, actions: Sequence[DeskAction]
    ) -> None:
        """`actions` are those of a saved attempt. Call `begin` to show it."""
        super().__init__(bench.window)
        self._bench, self._runs, self.player = bench, bench.model.runs, bench.model.player
        self.exercise, self.brief = exercise, brief_of(exercise.reference)
        self.attempt = Attempt(exercise.reference, actions or self.brief.first_actions)
        self._kept = self.attempt.actions  # those that would not be missed
        self._source, self._copy, self._copied_s = source, RecoveryCopy(), 0.0
        self.instruments = Instruments(exercise.reference, self.attempt.routes)
        self.readings: list[Reading] = []
        self.hump_break: HumpBreak | None = None
        self.debrief: Debrief | None = None
        self.run = self._lazy(Run(self.attempt.recording, "", exercise.prepared, source))
        self._ways = [self._lazy(Run(way.recording, "")) for way in exercise.ways or ()]

    @property
    def is_open(self) -> bool:
        return any(run in self._runs.all for run in (self.run, *self._ways))

    @property
    def is_shown(self) -> bool:
        return self._runs.shown is self.run

    @property
    def is_live(self) -> bool:
        return self.debrief is None and self.is_shown

    @property
    def unsaved(self) -> bool:
        return self.attempt.actions not in (self._kept, self.brief.first_actions)

    @property
    def by_hand(self) -> set[Control]:
        return by_hand(self.attempt.actions, self.player.clock.time_s)

    def begin(self, time_s: float = 0.0) -> None:
        self._runs.begin(self.run)
        self._listen()
        self._go_live(time_s)

    def resume(self, kept: KeptAttempt, copy: RecoveryCopy) -> None:
        """In place of `begin`: go on from where a crash left the attempt, which is still not saved."""
        self._kept, self._copy = self.brief.first_actions, copy
        self.attempt.reach(kept.time_s)
        self.begin(min(kept.time_s, self.attempt.recording.duration_s))

    def take_over(self, old: "Sitting") -> None:
        """In place of `begin`: go on with another window's sitting, whose runs are open here."""
        self.attempt, self.run, self._ways, self._kept = old.attempt, old.run, old._ways, old._kept
        self._source, self._copy, old._copy = old._source, old._copy, self._copy
        if old.debrief:  # anew, for its words
            self.debrief = debrief(self.attempt.recording, self.exercise.reference)
        self._listen()
        if not self.is_shown:  # the desk's pages are made from its own run
            self.come_back()
        self._follow_runs()
        self._read()

    def offer_to_save(self, then: Callable[[], object]) -> None:
        self.player.clock.pause()
        ask_to_save(self._bench.window, tr("The attempt"), partial(self._bench.save_as, self.run, then), then)

    def leave_copy(self) -> None:
        """The window closes unasked, so the next start offers the attempt."""
        self._copy.leave()

    def close(self) -> None:
        self._copy.drop()
        self.player.clock.changed.disconnect(self._keep_copy)
        self.player.moved.disconnect(self._read)
        self._runs.changed.disconnect(self._follow_runs)
        self.deleteLater()

    def act(
        self,
        control: Control,
        subjects: Sequence[int | None] = (None,),
        value: float | None = None,
        automatic: bool = False,
    ) -> None:
        """Do something at the playhead. If that was moved back, what was done later is undone."""

        def do() -> None:
            time_s = self.attempt.act(
                [DeskAction(clock.time_s, control, n, value, automatic) for n in subjects]
            )
            clock.time_s = max(clock.time_s, time_s)  # they may differ by rounding
            self.player.know_until(clock.time_s)
            self._show()
            self._keep_copy()
            self.touched.emit()

        clock = self.player.clock
        if self.is_live:
            self._undo_after(clock.time_s, do)

    def skip(self) -> None:
        """Go on to where a control that is in hand has work. With none left, finish."""
        attempt, clock, held = self.attempt, self.player.clock, self.by_hand
        time_s, playback = clock.time_s, self.player.playback
        self.touched.emit()
        while not (attempt.ended and time_s >= attempt.recording.duration_s):
            if time_s >= attempt.recording.duration_s:
                attempt.reach(time_s + _SKIPPED_S)
                playback = Playback(attempt.recording)
            state = playback.state_at(time_s)
            readings = self.instruments.read(attempt.recording, state)
            if self.instruments.calls(readings, state, held):
                self._show()
                clock.seek(time_s)
                return
            if not any(reading.needs or reading.is_held or reading.tail_m < 0 for reading in readings):
                break
            time_s += 1.0
        self.finish()

    def retry(self, time_s: float) -> None:
        self._undo_after(time_s, partial(self._take_back, time_s))

    def start_again(self) -> None:
        def do() -> None:
            self.come_back()
            self.attempt.take_back(0.0)
            self.attempt.actions = self.brief.first_actions
            self._take_back(0.0)

        self.offer_to_save(do) if self.unsaved else do()

    def finish(self) -> None:
        """Run to the end with the desk as it stands."""
        if not self.is_live:
            return
        self.attempt.reach(math.inf)
        self.debrief, self.player.run_on = debrief(self.attempt.recording, self.exercise.reference), None
        self.player.clock.pause()
        self._show()
        self.player.know_until(math.inf)
        self._keep_copy()
        self.changed.emit()

    def watch(self, way: int) -> None:
        """Play the break-up over the hump, or that by kicks."""
        assert self.exercise.ways is not None
        self._runs.begin(self._ways[way])
        self.player.clock.seek(self.exercise.ways[way].start_s)

    def come_back(self) -> None:
        if self.run in self._runs.all:
            self._runs.switch_to(self.run)
        else:
            self._runs.begin(self.run)
            self.player.clock.pause()

    def _undo_after(self, time_s: float, do: Callable[[], object]) -> None:
        """Do something that loses the actions after a moment, with an offer to save them first."""
        is_loss = self.unsaved and any(
            action.time_s > time_s + _ROUNDING_S for action in self.attempt.actions
        )
        self.offer_to_save(do) if is_loss else do()

    def _take_back(self, time_s: float) -> None:
        self.come_back()
        self.attempt.take_back(time_s)
        self._go_live(time_s)

    def _keep_copy(self) -> None:
        self._copied_s, reference = monotonic(), self.exercise.reference
        if not self.unsaved:
            self._copy.drop()
            return
        kept = KeptAttempt(self._source, self.attempt.actions, self.player.clock.time_s, bool(self.debrief))
        content = KEPT_ATTEMPT.dump_python(kept, mode="json")
        if not self._copy.keep(KIND, reference.title, None, content, partial(write_recording, reference)):
            self._bench.work.tell(tr("No copy can be kept against a crash, so save often."), "")

    def _listen(self) -> None:
        self.player.clock.changed.connect(self._keep_copy)  # as at a pause
        self.player.moved.connect(self._read)
        self._runs.changed.connect(self._follow_runs)

    def _lazy(self, run: Run) -> Run:
        run.source, run.lazy = str(self._bench.model.scratch.new_file()), True
        return run

    def _go_live(self, time_s: float) -> None:
        clock, self.debrief = self.player.clock, None
        clock.time_s, self.player.run_on = time_s, self._run_on
        self.player.know_until(time_s)
        self._show()
        clock.pause()
        clock.set_speed(min(clock.speed, _MOST_PLAY_SPEED))
        self.changed.emit()

    def _run_on(self, time_s: float) -> None:
        clock = self.player.clock
        if not self.attempt.ended:
            self.attempt.reach(time_s + clock.speed * clock.playing)
            self._show()
        clock.time_s = min(clock.time_s, self.attempt.recording.duration_s)

    def _show(self) -> None:
        recording = self.attempt.recording
        spans = math.ceil((recording.duration_s + _SPARE_S) / _SPAN_S)
        self._runs.revise(recording, recording.duration_s if self.debrief else spans * _SPAN_S)

    def _read(self) -> None:
        if self.is_shown:
            recording, state = self.player.recording, self.player.state
            self.readings = self.instruments.read(recording, state)
            self.hump_break = hump_break(recording, state, self.attempt.routes, self.attempt.trains_m)
            self.read.emit()
            if self.is_live and monotonic() > self._copied_s + PROGRESS_KEPT_S:
                self._keep_copy()
            if self.attempt.ended and self.is_live:  # not from here, in the middle of a revision
                QTimer.singleShot(0, self, self._finish_at_end)

    def _finish_at_end(self) -> None:
        if self.attempt.ended and self.player.clock.time_s >= self.attempt.recording.duration_s:
            self.finish()

    def _follow_runs(self) -> None:
        if not self._bench.model.scratch.holds(Path(self.run.source)):
            self._kept = self.attempt.actions
            self._copy.drop()
        if self.is_live and self.player.run_on is None:  # it is shown again, after another run
            self._go_live(self.player.clock.time_s)
