"""The presenter's side panel: the list of shots, the chosen one's fields, saved views, and the showing."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTreeWidgetItem,
    QWidget,
)

from gorka.formats.tour_spec import FREE, LONGEST_TITLE
from gorka.gui.model.time_format import clock_text
from gorka.gui.views.camera_names import camera_name
from gorka.gui.views.scene_view import SceneView
from gorka.gui.widgets.basic import action_button, icon_button, label, push_button_for, scrolled, show_text
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.tables import table
from gorka.gui.widgets.text import tooltip
from gorka.gui.workspaces.presenter.draft import TourDraft
from gorka.gui.workspaces.presenter.moment_words import shown_moment
from gorka.gui.workspaces.presenter.saved_views import SavedViews
from gorka.gui.workspaces.presenter.shot_form import ShotForm
from gorka.gui.workspaces.presenter.tour_player import TourPlayer
from gorka.language import localize, tr


class TourPanel(QWidget):
    def __init__(
        self,
        draft: TourDraft,
        tour_player: TourPlayer,
        views: SavedViews,
        view: SceneView,
        actions: Mapping[str, QAction],
        use_camera: Callable[[str], object],
    ) -> None:
        super().__init__()
        self._draft, self._tour_player, self._views = draft, tour_player, views
        self._player, self._actions = draft.player, actions
        self.buttons: dict[str, QPushButton] = {}
        self.title = QLineEdit(maxLength=LONGEST_TITLE, placeholderText=tr("Title of the tour"))
        hint = tr(
            "A tour is a list of shots. Go to a moment, point the camera, and press “Add this view”. "
            "Or let the director make a tour, and then change what you like."
        )
        self.hint = label(hint, "muted", wrap=True)
        self.shots = table(["", tr("Time"), tr("Camera"), tr("Caption")])
        self.shots.setMinimumHeight(96)
        self.shots.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.shots.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.shots.header().setSectionResizeMode(3, QHeaderView.ResizeMode.Stretch)
        self.problem, self.length = label(role="reason", wrap=True), label(role="muted", wrap=True)
        self.form = ShotForm(draft, use_camera, self._button("retake", tr("Use this view")))
        self.saved = QComboBox(placeholderText=tr("Saved views"), minimumContentsLength=8)
        self.saved.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.forget = icon_button("minus", tr("Remove this saved view"), self._forget)
        self.waits = QCheckBox(tr("Wait for the clicker after each shot"))
        self._lay_out()

        self.title.textEdited.connect(draft.rename)
        self.shots.currentItemChanged.connect(self._show_row)
        self.shots.itemClicked.connect(self._show_row_again)
        self.saved.textActivated.connect(lambda name: view.fly_to(views.all()[name]))
        self.saved.currentIndexChanged.connect(lambda row: self.forget.setEnabled(row >= 0))
        draft.changed.connect(self._list_shots)
        draft.chosen.connect(self._mark_row)
        tour_player.changed.connect(self._name_play)
        views.changed.connect(self._list_views)
        self._list_shots()
        self._list_views()
        self._name_play()

    def _button(self, name: str, text: str) -> QPushButton:
        action = self._actions[name]
        made = self.buttons[name] = push_button_for(action, text)
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # or Space would press it again, and not play
        made.setToolTip(action.toolTip())
        return made

    def _lay_out(self) -> None:
        adding = _row(
            self._button("add shot", tr("Add this view")), self._button("direct", tr("Automatic tour"))
        )
        tools = [self._actions[name] for name in ("shot up", "shot down", "remove shot", "undo")]
        editing = hbox((self.length, 1), *map(action_button, tools), spacing=6)
        views = hbox(
            (self.saved, 1), self._button("save view", tr("Save this view…")), self.forget, spacing=6
        )
        making = self.title, adding, self.hint, (self.shots, 1), self.problem, editing, self.form, views
        vbox(*making, on=(page := QWidget()), margins=(8, 8, 8, 4), spacing=6)
        playing = _row(self._button("play tour", ""), self._button("present", tr("Present (F5)")))
        saving = _row(
            self._button("save tour", tr("Save the tour")), self._button("tour video", tr("Save as video…"))
        )
        showing = vbox(self.waits, playing, saving, margins=(8, 4, 8, 8), spacing=6)
        vbox((scrolled(page), 1), showing, on=self, margins=NO_MARGINS, spacing=0)

    def _list_shots(self) -> None:
        draft, shots = self._draft, self._draft.tour.shots
        if self.title.text() != draft.tour.title:
            self.title.setText(draft.tour.title)
            self.title.setCursorPosition(0)
        station = self._player.recording.station if self._player.is_open else None
        with QSignalBlocker(self.shots):
            while self.shots.topLevelItemCount() > len(shots):
                self.shots.takeTopLevelItem(len(shots))
            for index, shot in enumerate(shots):
                item = self.shots.topLevelItem(index) or QTreeWidgetItem(self.shots)
                cue = draft.cues[index] if draft.cues else None
                words = cue or shot
                camera = tr("Fixed view") if shot.camera == FREE else camera_name(shot.camera, station)
                time = self._player.times.hour(cue.start_s) if cue else shown_moment(shot.at or "")
                for column, text in enumerate((str(index + 1), time, camera, words.title or words.caption)):
                    item.setText(column, " ".join(localize(text).split()))
                item.setToolTip(3, tooltip(words.caption) if words.caption else "")
        self._mark_row()
        self.hint.setVisible(not shots)
        show_text(self.problem, draft.problem)
        length = clock_text(sum(shot.seconds for shot in shots))
        self.length.setText(
            tr("Lasts {}, not saved" if draft.unsaved else "Lasts {}", length) if shots else ""
        )

    def _mark_row(self) -> None:
        if item := self.shots.topLevelItem(self._draft.index):
            with QSignalBlocker(self.shots):
                self.shots.setCurrentItem(item)

    def _show_row(self, item: QTreeWidgetItem | None) -> None:
        if item:
            self._draft.choose(index := self.shots.indexOfTopLevelItem(item))
            self._tour_player.show(index, False)

    def _show_row_again(self, item: QTreeWidgetItem) -> None:
        # Otherwise the press has begun the flight to it.
        if self._tour_player.playing or not self._tour_player.moving:
            self._show_row(item)

    def _list_views(self) -> None:
        self.saved.clear()
        self.saved.addItems(list(self._views.all()))
        self.saved.setEnabled(self.saved.count() > 0)
        self.forget.setEnabled(False)

    def _forget(self) -> None:
        self._views.remove(self.saved.currentText())

    def _name_play(self) -> None:
        self.buttons["play tour"].setText(
            tr("Pause the tour") if self._tour_player.playing else tr("Play the tour")
        )


def _row(left: QWidget, right: QWidget) -> QHBoxLayout:
    return hbox((left, 1), (right, 1), spacing=6)
