"""What a scene can do without at first, found by a job of its own once the first picture is on the screen."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from gorka.arrays import Floats
from gorka.gui.jobs import tasks
from gorka.gui.jobs.job import Job
from gorka.gui.model.player import Player
from gorka.scene.track.sites import SignalSites


class SiteJob(QObject):
    finished = Signal()

    def __init__(self, player: Player, parent: QObject) -> None:
        super().__init__(parent)
        self._player = player
        self._job: Job | None = None
        self._due = False
        player.opened.connect(self._open)

    def begin(self) -> None:
        """Start the job, if the open scene still needs it."""
        if self._due:
            self._due, player = False, self._player
            task = partial(tasks.posts_and_signals, player.recording.station, player.prepared.clearance)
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
        self._due = self._player.prepared.sites.pending

    def _forget(self) -> None:
        self._job = None

    def _take(self, found: tuple[Floats | None, SignalSites | None]) -> None:
        prepared, (posts, signals) = self._player.prepared, found
        prepared.sites.posts, prepared.sites.pending = posts, False
        prepared.sites.signals = prepared.sites.signals or signals
        self.finished.emit()

    def _give_up(self) -> None:
        """Leave it to the scene, where a fault that comes again is reported."""
        self._take((None, None))
