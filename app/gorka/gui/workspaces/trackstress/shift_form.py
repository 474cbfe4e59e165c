"""What to ask before a shift is run on worn track."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QComboBox, QWidget

from gorka.formats.bundled import bundled_in
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.form import Form, beside, choice, choose_file
from gorka.gui.widgets.prompts import Prompts
from gorka.language import tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.resources import SCENARIOS


class ShiftForm(Form):
    def __init__(self, parent: QWidget, prompts: Prompts) -> None:
        super().__init__(parent, tr("Run a shift on worn track"), tr("Run the shift"))
        self.scenario = choice({each.name: each.head["name"] for each in bundled_in(SCENARIOS)})
        self.state = QComboBox()
        for title, box, heading, kind in (
            (tr("Scenario"), self.scenario, tr("Choose a scenario"), "scenario"),
            (tr("Track state"), self.state, tr("Choose a track state"), "track state"),
        ):
            browse = partial(prompts.choose, self, heading, [kind], partial(choose_file, box))
            self.form.addRow(title, beside(box, button(tr("Choose…"), browse)))
        about = tr("The shift must be at the same station. Its recording holds the state that it began from.")
        self.form.addRow(label(about, "muted", wrap=True))

    def ask(self, scenario: str, state: Path | None, has_run: bool) -> None:
        """`has_run` offers the track as the open run leaves it."""
        self.state.clear()
        if has_run:
            self.state.addItem(tr("As the open run leaves it"), "")
        for box, given in ((self.scenario, scenario), (self.state, state)):
            if given:
                choose_file(box, str(given))
        self.open()

    def options(self) -> dict[str, Any]:
        if self.state.currentIndex() < 0:
            raise InputError(Message("No track state is chosen"), Message("Choose the file of one"))
        return {"scenario": self.scenario.currentData(), "state": self.state.currentData()}
