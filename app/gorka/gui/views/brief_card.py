"""The task, shown over the scene before the trainee starts."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QSizePolicy, QWidget

from gorka.gui.widgets.basic import Card, button, close_button, label, scrolled
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.language import tr
from gorka.model.messages import joined, lowered
from gorka.recording.actions import POSITIONS
from gorka.recording.brief import Brief
from gorka.reports.debrief import control_name

_WIDTH = 520


class BriefCard(Card):
    def __init__(
        self, brief: Brief, title: str, start: Callable[[], object], warnings: Sequence[str]
    ) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Maximum)
        self.start = button(tr("Start (Space)"), start)
        self.start.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        names = joined(", ", (lowered(control_name(control)) for control in brief.by_hand))
        brakes = not brief.by_hand or set(brief.by_hand).intersection(POSITIONS)
        how = [
            tr("By hand: {}.", names) if names else "",
            tr("Work left to the automatic control is no pass.") if names else "",
            tr("Touch any control of the desk to take it over. Its keys stand beside it."),
            tr("Brake each cut down to the speed after the arrow.") if brakes else "",
            tr("You may pause and still work the desk. K skips the waiting."),
        ]
        if brief.watch:
            how = [tr("The results appear under the scene. Click one to watch its impact again.")]
        self._text = QWidget()
        self._text.setProperty("role", "paper")
        lines = vbox(on=self._text, margins=NO_MARGINS)
        for text in filter(None, (brief.description, *(tr("• {}", hint) for hint in brief.hints))):
            lines.addWidget(label(text, wrap=True))
        lines.addWidget(label(" ".join(filter(None, how)), "muted", wrap=True))
        if warnings:
            lines.addWidget(label(joined("\n", warnings), "alarm", wrap=True))
        lines.addStretch()
        top = hbox((label(title, "heading", wrap=True), 1), self.start, close_button(tr("Close"), self.hide))
        vbox(top, scrolled(self._text), on=self, margins=(14, 8, 10, 10))

    def sizeHint(self) -> QSize:
        return QSize(_WIDTH, self._text.heightForWidth(_WIDTH - 26) + self.start.sizeHint().height() + 32)

    def hasHeightForWidth(self) -> bool:
        return False
