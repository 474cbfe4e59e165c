"""The fields of the chosen shot. Each change goes into the tour at once."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from gorka.formats.tour_spec import FASTEST, FREE, LONGEST_CAPTION, LONGEST_S, LONGEST_TITLE, SHORTEST_S
from gorka.gui.views.camera_names import camera_name, offer_fronts
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.form import beside, choice, number
from gorka.gui.workspaces.presenter.draft import TourDraft
from gorka.gui.workspaces.presenter.moment_words import shown_moment, typed_moment
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.track.spec import SpecError
from gorka.scene.cameras.camera import CAMERAS

_CAMERA_PX = 110


class ShotForm(QWidget):
    def __init__(self, draft: TourDraft, use_camera: Callable[[str], object], retake: QWidget) -> None:
        super().__init__()
        self._draft = draft
        self.title = QLineEdit(maxLength=LONGEST_TITLE, placeholderText=tr("A few words in bold"))
        self.caption = QPlainTextEdit(placeholderText=tr("What the audience reads"), tabChangesFocus=True)
        self.caption.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 12)
        self.camera = choice({name: camera_name(name) for name in CAMERAS} | {FREE: tr("Fixed view")})
        self.camera.setMinimumWidth(_CAMERA_PX)  # or the long name of a front would widen the panel
        self.at = QLineEdit(placeholderText=tr("After the shot before"))
        self.at.setAccessibleName(tr("Starts at"))
        self.at.setToolTip(tr("Seconds, a time such as 08:30, 'wagon parts' or 'event arrived 2'"))
        self.reading = label(role="muted")
        self.seconds = number(8, SHORTEST_S, LONGEST_S, tr("s"))
        self.speed = number(1, 0, FASTEST, "×")
        self.speed.setToolTip(tr("Against real time. 0 holds the moment still"))
        self.refusal = label(role="reason", wrap=True)
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setSpacing(5)
        form.addRow(tr("Heading"), self.title)
        form.addRow(tr("Caption"), self.caption)
        form.addRow(tr("Camera"), beside(self.camera, retake))
        form.addRow(tr("Starts at"), beside(self.at, self.reading))
        form.addRow(tr("Lasts"), beside(self.seconds, label(f"  {tr('Speed')} "), self.speed))
        form.addRow(self.refusal)

        self.title.textEdited.connect(lambda text: self._edit(title=text))
        self.caption.textChanged.connect(self._take_caption)
        self.camera.activated.connect(lambda _: use_camera(self.camera.currentData()))
        self.at.editingFinished.connect(self._take_start)
        self.seconds.valueChanged.connect(lambda value: self._edit(seconds=value))
        self.speed.valueChanged.connect(lambda value: self._edit(speed=value, until=None))
        for box in (self.seconds, self.speed):
            box.setKeyboardTracking(False)
        draft.changed.connect(self._fill)
        draft.chosen.connect(self._fill)
        self._fill()

    def _take_caption(self) -> None:
        self._edit(caption=self.caption.toPlainText()[:LONGEST_CAPTION])

    def _take_start(self) -> None:
        if self.at.isModified():
            self.at.setModified(False)
            self._edit(at=typed_moment(self.at.text().strip()) or None, offset_s=0.0)

    def _edit(self, **keys: Any) -> None:
        self.refusal.hide()
        try:
            self._draft.edit(**keys)
        except SpecError as error:
            self.refusal.setText(localize(str(InputError(error.problem, error.remedy))))
            self.refusal.show()

    def _fill(self) -> None:
        draft = self._draft
        self.refusal.hide()
        self.setVisible(draft.shot is not None)
        if (shot := draft.shot) is None:
            return
        with QSignalBlocker(self.caption), QSignalBlocker(self.seconds), QSignalBlocker(self.speed):
            # A field that is being typed in already has its text, and must keep its cursor.
            if self.title.text() != shot.title:
                self.title.setText(shot.title)
            if self.caption.toPlainText() != shot.caption:
                self.caption.setPlainText(shot.caption)
            if draft.player.is_open:
                offer_fronts(self.camera, draft.player.recording.station)
            self.camera.setCurrentIndex(self.camera.findData(shot.camera))
            self.at.setText(shown_moment(shot.at or ""))
            self.reading.setText(
                draft.player.times.text(draft.cues[draft.index].start_s) if draft.cues else ""
            )
            self.seconds.setValue(shot.seconds)
            self.speed.setValue(draft.cues[draft.index].speed if draft.cues else shot.speed)
