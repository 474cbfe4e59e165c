"""What a scene can do without at first, found by a job of its own once the first picture is on the screen."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from gorka.arrays import Floats
from gorka.gui.jobs import tasks
from gorka.gui.jobs.job import Job
from gorka.gui.model.replay import Replay
from gorka.scene.track.sites import SignalSites


class Finishing(QObject):
    finished = Signal()

    def __init__(self, replay: Replay, parent: QObject) -> None:
        super().__init__(parent)
        self._replay = replay
        self._job: Job | None = None
        self._due = False
        replay.opened.connect(self._open)

    def begin(self) -> None:
        """Start the job, if the open scene still needs it."""
        if self._due:
            self._due, replay = False, self._replay
            task = partial(tasks.posts_and_signals, replay.recording.station, replay.groundwork.clearance)
            self._job = job = Job(task, parent=self)
            job.ended.connect(self._forget)
            job.done.connect(self._take)
            job.failed.connect(self._give_up)
            job.start(in_background=True)

    def stop(self) -> None:
        self._due = False
        if self._job:
            self._job.stop(grace_ms=0)  # it writes no file

    def _open(self) -> None:
        self.stop()
        self._due = self._replay.groundwork.sites.pending

    def _forget(self) -> None:
        self._job = None

    def _take(self, found: tuple[Floats | None, SignalSites | None]) -> None:
        groundwork, (posts, signals) = self._replay.groundwork, found
        groundwork.sites.posts, groundwork.sites.pending = posts, False
        groundwork.sites.signals = groundwork.sites.signals or signals
        self.finished.emit()

    def _give_up(self) -> None:
        """Leave it to the scene, where a fault that comes again is reported."""
        self._take((None, None))
