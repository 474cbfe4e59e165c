"""The job in hand, and the card that shows its progress and cancels it. There is one job at a time."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from time import monotonic
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QGridLayout, QProgressBar

from gorka.gui.jobs.job import Job
from gorka.gui.model.time_format import clock_text
from gorka.gui.widgets.basic import Card, button, label
from gorka.gui.widgets.prompts import complain
from gorka.language import localize, tr
from gorka.model.messages import capital

_FULL = 1000
_TOLD_MS = 5000


class JobCard(Card):
    busy_changed = Signal()
    visibility_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.job: Job | None = None
        self._began_s, self._stage = 0.0, ""
        self.heading, self.stage = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.bar = QProgressBar(maximum=_FULL, textVisible=False)
        self.cancel = button(tr("Cancel"), self._cancel)
        self.setFixedWidth(380)
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 8, 12, 10)
        for row, widget in enumerate((self.heading, self.stage, self.bar)):
            grid.addWidget(widget, row, 0)
        grid.addWidget(self.cancel, 0, 1, 3, 1)
        grid.setColumnStretch(0, 1)
        self.hide()

        # Some stages cannot tell their share, and then the running time shows that the work is alive.
        self._seconds = QTimer(self, interval=1000)
        self._seconds.timeout.connect(self._show_stage)
        self._fade = QTimer(self, interval=_TOLD_MS, singleShot=True)
        self._fade.timeout.connect(self.hide)

    @property
    def busy(self) -> bool:
        return self.job is not None

    def watch(
        self, job: Job, title: str, done: Callable[[Any], object], failed: Callable[[str, str], object]
    ) -> None:
        """Show a job until it ends. The caller starts it."""
        self.job, self._began_s = job, monotonic()
        job.setParent(self)
        job.progressed.connect(self._progress)
        job.ended.connect(self._end)
        job.done.connect(done)
        job.failed.connect(failed)
        self._progress("", 0.0)
        self._show(title)
        self._seconds.start()
        self.busy_changed.emit()

    def run(
        self, task: Callable[..., Any], title: str, done: Callable[[Any], object], output: Path | None = None
    ) -> None:
        """Start a job and show it. If it fails, the window that holds this card says why."""
        self.watch(job := Job(task, output), title, done, partial(complain, self.window()))
        job.start()

    def tell_saved(self, output: Path) -> None:
        self.tell(tr("Saved {}", output.name), str(output.parent))

    def tell(self, heading: str, detail: str) -> None:
        """Say for a moment what was done."""
        if not self.busy:
            self.stage.setText(localize(detail))
            self._show(heading)
            self._fade.start()

    def when_idle(self, do: Callable[[], object]) -> None:
        """Do something now, or after the job in hand and any that it leads to."""
        if self.job:
            self.job.ended.connect(lambda: QTimer.singleShot(0, self, lambda: self.when_idle(do)))
        else:
            do()

    def stop(self) -> None:
        self._fade.stop()
        if self.job:
            self.job.stop()

    def setVisible(self, visible: bool) -> None:
        super().setVisible(visible)
        self.visibility_changed.emit()

    def _show(self, heading: str) -> None:
        self._fade.stop()
        self.heading.setText(heading)
        self.bar.setVisible(self.busy)
        self.cancel.setVisible(self.busy)
        self.cancel.setEnabled(True)
        self.show()

    def _progress(self, stage: str, share: float) -> None:
        self._stage = localize(capital(stage))
        self.bar.setValue(round(min(max(share, 0.0), 1.0) * _FULL))
        self._show_stage()

    def _show_stage(self) -> None:
        self.stage.setText(f"{clock_text(monotonic() - self._began_s)}  {self._stage}")

    def _cancel(self) -> None:
        if self.job:
            self.cancel.setEnabled(False)
            self.job.cancel()

    def _end(self) -> None:
        self.job = None
        self._seconds.stop()
        self.hide()
        self.busy_changed.emit()
