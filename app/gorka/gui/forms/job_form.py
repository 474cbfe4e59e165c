"""A form that stays open while another process does its work, and then shows the result."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from gorka.gui.jobs.work import JobCard
from gorka.gui.widgets.form import Form
from gorka.language import tr


class JobForm(Form):
    """A subclass finds a place for `work`."""

    def __init__(self, parent: QWidget, title: str, verb: str) -> None:
        super().__init__(parent, title, verb)
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))
        self.work = JobCard()
        self.work.busy_changed.connect(self.enable_buttons)
        self.finished.connect(self.work.stop)

    def run(self, task: Callable[..., Any], title: str, then: Callable[[Any], object]) -> None:
        if not self.work.busy:
            self.work.run(task, title, then)

    def enable_buttons(self) -> None:
        self.go.setEnabled(not self.work.busy)
