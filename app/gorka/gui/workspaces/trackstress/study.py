"""What RV-mode knows of the open runs, and what the user has chosen of it. Its views subscribe to this."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from gorka.gui.jobs.job import Job
from gorka.gui.model.runs import Run
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.trackstress import tasks
from gorka.gui.workspaces.trackstress.tasks import Horizon, Worn
from gorka.language import tr
from gorka.model.messages import joined
from gorka.recording.recording import Event, EventKind, Recording, Severity
from gorka.scene.rv.look import RvLook, TrackPoint
from gorka.trackstress.findings import Finding, Verdict
from gorka.trackstress.loading import Loading
from gorka.trackstress.results import StressResults


@dataclass(frozen=True)
class FindingEvent(Event):
    finding: Finding = field(kw_only=True)


class StressModel(QObject):
    changed = Signal()  # `results` is another, or none
    look_changed = Signal()
    given_up = Signal()  # the calculation was cancelled, or failed
    _projected = Signal(object)  # from the thread that works out forecasts

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self._bench, self.runs, self.player = bench, bench.model.runs, bench.model.player
        self.is_on = False
        self.results: StressResults | None = None  # of the shown run, while the mode is on
        self.loading: Loading | None = None
        self.events: list[FindingEvent] = []
        self.look, self.horizon = RvLook(), Horizon()
        self.state_name = ""  # of the file that the open runs start from, in place of their own track
        self._worn: Worn | None = None
        self._by_recording: dict[Recording, StressResults] = {}
        self._original: Run | None = None
        self._shown: Run | None = None
        self._job: Job | None = None
        self._held = False  # the clock waits for the calculation
        self._soon = QTimer(self, singleShot=True, interval=0)  # a run is opened in several steps
        self._soon.timeout.connect(self._fetch)
        self._forecaster = ThreadPoolExecutor(1, "forecast")
        self._projecting = False
        self._projected.connect(self._take_forecasts)
        self.player.revised.connect(self._refresh)
        bench.work.busy_changed.connect(self._fetch_soon)

    def turn(self, on: bool) -> None:
        """This must also be called when another run is shown."""
        self.is_on = on
        if self.runs.all and self.runs.all[0] is not self._original:
            self._original, self._worn, self.state_name = self.runs.all[0], None, ""
            self.look, self.horizon = replace(self.look, point=None, cutaway=None), Horizon()
            self._cancel()
        elif isinstance(self.look.cutaway, int) and self.runs.shown is not self._shown:
            # The indices of vehicles differ between runs.
            self.look = replace(self.look, cutaway=self.player.selection.vehicle)
        self._shown = self.runs.shown if self.runs.all else None
        if not on:
            self._cancel()
        self._refresh()

    def results_of(self, run: Run) -> StressResults | None:
        return self._by_recording.get(run.recording)

    def choose(self, **changes: Any) -> None:
        """A cutaway that stands still goes with the chosen point."""
        look = replace(self.look, **changes)
        if isinstance(look.cutaway, TrackPoint) and look.point is not None:
            look = replace(look, cutaway=self.place_of(look.point))
        if look != self.look:
            self.look = look
            self.look_changed.emit()

    def place_of(self, point: int) -> TrackPoint:
        points = next(iter(self._by_recording.values())).assessment.bed.points  # all runs have the same
        return TrackPoint(int(points.edge[point]), float(points.offset_m[point]))

    def project(self, horizon: Horizon) -> None:
        if horizon != self.horizon:
            self.horizon = horizon
            self._project()

    def start_from(self, file: Path, then: Callable[[], object]) -> None:
        """Put a saved state under the open runs. One that is refused changes nothing."""

        def done(result: tuple[Worn, list[str], list[StressResults]]) -> None:
            self._worn, warnings, found = result
            self._by_recording, self.state_name = {}, file.name
            self._keep(recordings, found)
            then()
            if warnings:
                self._bench.complain(joined("\n\n", warnings))

        self.turn(self.is_on)
        recordings = self._wanted()
        task = partial(tasks.results_from_state, recordings, file, self.horizon)
        self._bench.run(tr("Starting from {}", file.name), task, done)

    def drop_state(self) -> None:
        self._by_recording, self._worn, self.state_name = {}, None, ""
        self._refresh()

    def take_over(self, old: "StressModel") -> None:
        self._by_recording, self._worn, self.state_name = old._by_recording, old._worn, old.state_name
        self._original, self._shown = old._original, old._shown
        self.look, self.horizon = old.look, old.horizon
        self._project()

    def close(self) -> None:
        self.is_on = False
        self._soon.stop()
        self._projected.disconnect()
        self._forecaster.shutdown()

    def _wanted(self) -> list[Recording]:
        """Return the shown run first, and then those that it is compared with."""
        runs = self.runs.shown, self.runs.all[0], self.runs.branch
        return list(dict.fromkeys(run.recording for run in runs if run))

    def _refresh(self) -> None:
        player, held = self.player, {run.recording for run in self.runs.all}
        self._by_recording = {
            recording: found for recording, found in self._by_recording.items() if recording in held
        }
        self.results = results = self._by_recording.get(player.recording) if self.is_on else None
        had, self.loading, self.events = self.loading, None, []
        if results:
            self.loading = Loading(results.assessment, player.playback.motion)
            self.events = [_event(each, player.recording, results) for each in results.findings]
        if self.is_on or had or self._held:
            player.set_findings(self.events)
        self.changed.emit()
        if self._held and (results or not self.is_on):
            self._held = False
            player.clock.play()
        self._fetch_soon()

    def _fetch_soon(self) -> None:
        if self.is_on:
            self._soon.start()

    def _fetch(self) -> None:
        """Start the job for the results that are missing, as soon as no other is in hand."""

        def done(found: list[StressResults]) -> None:
            self._job = None
            self._keep(missing, found)

        if not self.is_on or self._bench.work.busy:
            return
        if self._job:  # it has ended, and brought nothing
            self._job = None
            self.given_up.emit()
        elif missing := [each for each in self._wanted() if each not in self._by_recording]:
            clock = self.player.clock
            if self.results is None and clock.playing and clock.time_s <= clock.speed:
                self._held = True  # a run that opens in RV-mode is seen in it from its start
                clock.pause()
            self._job = job = Job(partial(tasks.assess_runs, missing, self._worn, self.horizon))
            self._bench.work.watch(job, tr("Working out the stress in the track"), done, self._bench.complain)
            job.start()

    def _cancel(self) -> None:
        job, self._job = self._job, None
        if job and job is self._bench.work.job:
            job.cancel()

    def _keep(self, recordings: list[Recording], found: list[StressResults]) -> None:
        self._by_recording |= zip(recordings, found, strict=True)
        self._refresh()
        self._project()

    def _project(self) -> None:
        """Bring the forecasts to the horizon. A job would take longer to copy the results than this takes."""

        def work(horizon: Horizon) -> list[tuple[Recording, StressResults, StressResults]]:
            return [(recording, old, horizon.applied(old, recording)) for recording, old in stale]

        stale = [pair for pair in self._by_recording.items() if not self.horizon.holds(pair[1], pair[0])]
        if stale and not self._projecting:
            self._projecting = True
            self._forecaster.submit(work, self.horizon).add_done_callback(self._projected.emit)

    def _take_forecasts(self, done: Future[list[tuple[Recording, StressResults, StressResults]]]) -> None:
        """Those for a horizon or a calculation that has since been replaced are dropped."""
        self._projecting = False
        found = {
            recording: new
            for recording, old, new in done.result()
            if self._by_recording.get(recording) is old and self.horizon.holds(new, recording)
        }
        if found:
            self._keep(list(found), list(found.values()))
        else:
            self._project()


def _event(finding: Finding, recording: Recording, results: StressResults) -> FindingEvent:
    severity = Severity.ALARM if finding.verdict is Verdict.EXCEEDED else Severity.WARNING
    text = finding.text(recording, results.assessment)
    return FindingEvent(
        finding.time_s, EventKind.NOTE, severity, text, vehicle=finding.vehicle, finding=finding
    )
