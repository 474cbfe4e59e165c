"""The card over the scene that chooses RV-mode's picture."""

from PySide6.QtCore import QEvent, Qt

from gorka.gui.views.scene_view import SceneView
from gorka.gui.widgets.basic import Card
from gorka.gui.widgets.form import choice, select
from gorka.gui.widgets.layout import hbox
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.language import tr
from gorka.scene.picking import Pick
from gorka.scene.rv.look import DAYS, MAPS, MEASURES, TrackPoint
from gorka.trackstress.measures import READING_UNITS, TRACK_MEASURES

_EXAGGERATIONS = (1, 10, 25, 50, 100, 200)
_MAP_PX = 190  # its list is as wide as it needs
_PLACINGS = QEvent.Type.Move, QEvent.Type.Resize, QEvent.Type.Show, QEvent.Type.Hide
_AT_POINT, _AT_WAGON = "point", "wagon"


class PictureControls(Card):
    def __init__(self, study: StressModel, view: SceneView) -> None:
        super().__init__()
        self._study, self._view, self._player = study, view, study.player
        self._away = False
        maps = {DAYS: tr("Map: days to a limit")} | {
            key: tr("Map: {!l}, peak" if key in READING_UNITS else "Map: {!l}", each.title)
            for key, each in TRACK_MEASURES.items()
        }
        self.measure = choice({key: TRACK_MEASURES[key].title for key in MEASURES})
        self.map = choice({"": tr("No map")} | {key: maps[key] for key in MAPS})
        self.exaggeration = choice(
            {n: tr("Deflection ×{}", n) if n > 1 else tr("True deflection") for n in _EXAGGERATIONS}
        )
        cuts = {"along": tr("Cut along"), "across": tr("Cut across"), "both": tr("Cut both ways")}
        self.cut = choice({"": tr("No cutaway")} | cuts)
        self.site = choice({_AT_POINT: tr("at the point"), _AT_WAGON: tr("under the wagon")})
        row = hbox(on=self, margins=(4, 3, 4, 3), spacing=4)
        for box, tip in (
            (self.measure, tr("What colours the rails and sleepers under the wheels")),
            (self.map, tr("Colour the whole station by what has built up until now")),
            (self.exaggeration, tr("Exaggerate the deflection of the track")),
            (self.cut, tr("Open the ground, to see the stress under the sleepers (Shift+R)")),
            (self.site, tr("The cutaway stays at the chosen control point, or follows the chosen wagon")),
        ):
            box.setToolTip(tip)
            box.setAccessibleName(tip)
            box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            box.setMaxVisibleItems(box.count())
            box.view().setMinimumWidth(box.sizeHint().width())
            box.setMinimumWidth(70)
            row.addWidget(box)
        self.map.setMaximumWidth(_MAP_PX)
        self.hide()

        self.measure.activated.connect(lambda: study.choose(measure=self.measure.currentData(), map=""))
        self.map.activated.connect(self._choose_map)
        self.exaggeration.activated.connect(
            lambda: study.choose(exaggeration=self.exaggeration.currentData())
        )
        self.cut.activated.connect(lambda: self._cut_open(self.cut.currentData()))
        self.site.activated.connect(self._move_cutaway)
        self._player.selection.changed.connect(self._follow)
        study.changed.connect(self._refresh)
        study.look_changed.connect(self._refresh)
        view.built.connect(self._keep_clear)

    def event(self, event: QEvent) -> bool:
        if event.type() in _PLACINGS:
            self._keep_clear()
        return super().event(event)

    def set_away(self, away: bool) -> None:
        self._away = away
        self._refresh()

    def toggle_cutaway(self) -> None:
        look = self._study.look
        self._cut_open(look.cut if look.cutaway is None else "")

    def _keep_clear(self) -> None:
        """The scene puts its labels below this card."""
        if scene := self._view.scene:
            corner = self.geometry().bottomRight() * self.devicePixelRatioF()
            scene.labels.tools_px = (corner.x(), corner.y()) if self.isVisible() else (0, 0)

    def _choose_map(self) -> None:
        """A map is of the whole station, so the first one brings that into view."""
        is_first = not self._study.look.map
        self._study.choose(map=self.map.currentData())
        if is_first and self._study.look.map and self._study.look.cutaway is None:
            self._view.fly_to_camera("station")

    def _cut_open(self, cut: str) -> None:
        look = self._study.look
        if not cut:
            self._study.choose(cutaway=None)
            return
        self._study.choose(cut=cut)
        if look.cutaway is None:
            under_wagon = look.point is None and self._player.selection.vehicle is not None
            select(self.site, _AT_WAGON if under_wagon else _AT_POINT)
            self._move_cutaway()
        else:
            self._look_at_cutaway()

    def _move_cutaway(self) -> None:
        """With no point or wagon chosen, take the one that presses the ground hardest."""
        study, time_s = self._study, self._player.clock.time_s
        if not (study.results and study.loading):
            return
        vehicle = self._player.selection.vehicle if self.site.currentData() == _AT_WAGON else None
        if vehicle is None and self.site.currentData() == _AT_WAGON:
            axles = study.loading.axles(time_s).rows
            if len(axles):
                vehicle = int(axles["vehicle"][axles["vertical_n"].max(axis=1).argmax()])
                self._player.selection.choose(Pick("vehicle", vehicle))
        if vehicle is not None:
            study.choose(cutaway=vehicle)
        else:
            point = study.look.point
            if point is None:
                point = study.loading.hardest_pressed(time_s)
            if point is None:
                point = study.results.assessment.hardest_pressed()[0] or 0
            study.choose(point=point, cutaway=study.place_of(point))
        self._refresh()
        self._look_at_cutaway()

    def _look_at_cutaway(self) -> None:
        if self._view.scene:
            self._view.scene.look_at_cutaway()
            self._view.show_camera_move()

    def _follow(self) -> None:
        """A cutaway under a wagon goes over to the next that is chosen."""
        vehicle, study = self._player.selection.vehicle, self._study
        if isinstance(study.look.cutaway, int) and vehicle is not None:
            study.choose(cutaway=vehicle)

    def _refresh(self) -> None:
        look = self._study.look
        select(self.measure, look.measure)
        select(self.map, look.map)
        select(self.exaggeration, int(look.exaggeration))
        select(self.cut, "" if look.cutaway is None else look.cut)
        if look.cutaway is not None:
            select(self.site, _AT_POINT if isinstance(look.cutaway, TrackPoint) else _AT_WAGON)
        self.site.setVisible(look.cutaway is not None)
        self.setVisible(self._study.results is not None and not self._away)
