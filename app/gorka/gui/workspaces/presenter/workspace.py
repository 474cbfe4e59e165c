"""The presenter's actions, and what joins the tour to the rest of the window."""

from functools import cached_property, partial
from typing import Any, Self

from PySide6.QtWidgets import QInputDialog

from gorka.formats.tour_spec import FREE
from gorka.gui.forms.output_forms import TourVideoForm
from gorka.gui.jobs import tasks
from gorka.gui.model.actions import Action, Menu
from gorka.gui.model.application import Opener, StartList
from gorka.gui.storage.settings import keep, recall
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.gui.workspaces.presenter.draft import EMPTY, TourDraft
from gorka.gui.workspaces.presenter.files import TourFiles
from gorka.gui.workspaces.presenter.panel import TourPanel
from gorka.gui.workspaces.presenter.presentation import Presentation
from gorka.gui.workspaces.presenter.saved_views import SavedViews
from gorka.gui.workspaces.presenter.tour_player import TourPlayer
from gorka.language import tr
from gorka.resources import TOURS
from gorka.scene.cameras.camera import WATCHING_CAMERAS
from gorka.scene.cameras.pose import Aim
from gorka.scene.film.cues import shot_of
from gorka.scene.film.director import direct
from gorka.scene.look import Look

_WAITS = "presenter/waits"


class Presenter(Workspace):
    name = "presenter"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        model, self._view = self._model, bench.viewport.view
        self.draft, self.views = TourDraft(model.player), SavedViews(model.player)
        self.tour_player = TourPlayer(self.draft, model, self._view)
        self.show = Presentation(bench, self.draft, self.tour_player)
        self.files = TourFiles(bench, self.draft)
        model.add_workspace(self.name, tr("Presenter"), shows_board=False)
        model.run_documents.append(self.files)
        model.openers["tour"] = Opener(self.files.open)
        model.start_lists.append(StartList(tr("Present a tour"), TOURS, column=0))
        bench.viewport.shown_cue = lambda: self.tour_player.cue
        self._add_actions()

        self.files.opened.connect(self._play_from_start)
        self.draft.changed.connect(model.actions.refresh)
        self.draft.chosen.connect(model.actions.refresh)
        self.tour_player.changed.connect(self._tell_speed)
        model.pause_wanted.connect(self.tour_player.pause)
        model.workspace_changed.connect(self._notice_workspace)

    @cached_property
    def panel(self) -> TourPanel:
        actions = self._bench.actions
        actions["undo"].setIconText(tr("Undo"))
        panel = TourPanel(self.draft, self.tour_player, self.views, self._view, actions, self._use_camera)
        panel.waits.setChecked(recall(_WAITS, False))
        panel.waits.toggled.connect(partial(keep, _WAITS))
        return panel

    @cached_property
    def video_form(self) -> TourVideoForm:
        return TourVideoForm(self._bench.window).on_accept(self._render)

    def take_over(self, old: Self) -> None:
        self.draft.take_over(old.draft)
        old.files.copy.drop()
        if old.tour_player.showing:
            self.tour_player.goes_on = old.tour_player.goes_on
            self.tour_player.show(self.draft.index, old.tour_player.playing, flies=False)

    def close(self) -> None:
        self.files.copy.leave()

    def _add_actions(self) -> None:
        add, draft, tour_player, files = self._model.actions.add, self.draft, self.tour_player, self.files
        self._model.actions.conditions |= {
            "shots": lambda: bool(draft.tour.shots),
            "cues": lambda: bool(draft.cues),
            "earlier-shot": lambda: draft.index > 0,
            "later-shot": lambda: draft.index < len(draft.tour.shots) - 1,
            "tour-changed": lambda: draft.history.canUndo(),
        }
        add("bar/workspaces", Menu("present", tr("P&resent")))
        add(
            "present/play",
            Action("present", tr("Present from the start"), partial(self._present, False), "F5", "open"),
            Action(
                "present on", tr("Present from this shot"), partial(self._present, True), "Shift+F5", "open"
            ),
            Action("play tour", tr("Play or pause the tour"), self._toggle, needs="cues"),
            Action("next shot", tr("Next shot"), partial(tour_player.step, 1), "PgDown", "cues presenter"),
            Action(
                "previous shot", tr("Previous shot"), partial(tour_player.step, -1), "PgUp", "cues presenter"
            ),
        )
        for name, text, do, keys, needs, shape in (
            ("add shot", tr("Add this view"), self._add_shot, "V", "open", ""),
            ("retake", tr("Use this view and moment for the shot"), self._retake, "", "shots", ""),
            ("shot up", tr("Move the shot up"), partial(draft.move, -1), "", "earlier-shot", "enlarge"),
            ("shot down", tr("Move the shot down"), partial(draft.move, 1), "", "later-shot", "shrink"),
            ("remove shot", tr("Remove the shot"), draft.remove, "", "shots", "close"),
            ("undo", tr("Undo the change to the tour"), draft.undo, "Ctrl+Z", "tour-changed", ""),
        ):
            add("present/shots", Action(name, text, do, keys, f"{needs} presenter", icon=shape))
        add("present/shots", Action("save view", tr("Save this view…"), self._ask_view_name, needs="open"))
        add(
            "present/tours",
            Action(
                "direct", tr("Make a tour automatically"), partial(files.replace, self._direct), "", "open"
            ),
            Action("new tour", tr("New tour"), partial(files.replace, self._begin_anew), needs="open"),
            Action("open tour", tr("Open a tour…"), files.choose, needs="idle"),
        )
        self._bench.add_bundled("file/open present/tours", "tour", TOURS, tr("Tours"))
        add(
            "present/tours",
            Action("save tour", tr("Save the tour"), files.save, needs="shots idle"),
            Action("save tour as", tr("Save the tour as…"), files.save_as, needs="shots idle"),
            Action("tour video", tr("Save the tour as a video…"), self._ask_video, needs="cues idle"),
        )

    def _tell_speed(self) -> None:
        cue = self.tour_player.cue
        self._model.set_tour_speed(cue.speed if cue and self.tour_player.playing else None)

    def _ask_video(self) -> None:
        self._model.pause()
        self.video_form.ask(self.draft.cues)

    def _render(self) -> None:
        bench, form = self._bench, self.video_form
        options: dict[str, Any] = (
            form.options() | {"look": self._model.look} | bench.viewport.render_options()
        )
        task = partial(tasks.render, self._player.recording, **options)
        bench.export("video", self._model.runs.file_stem(), task, form)

    def _notice_workspace(self) -> None:
        if self.is_current:
            self._bench.sides.add(self.name, self.panel)
        else:
            self.show.leave()
            self.tour_player.stop()

    def _present(self, from_chosen: bool) -> None:
        if self.draft.cues:
            self._model.switch_to(self.name)
        self.show.enter(self.draft.index if from_chosen else 0, recall(_WAITS, False))

    def _toggle(self) -> None:
        self._model.switch_to(self.name)
        self.tour_player.toggle()

    def _play_from_start(self) -> None:
        self._model.switch_to(self.name)
        self.tour_player.goes_on = True
        self.tour_player.show(0, True, flies=False)

    def _begin_anew(self) -> None:
        self.draft.begin(EMPTY)
        self._model.switch_to(self.name)

    def _direct(self) -> None:
        self.tour_player.stop()
        self.draft.begin(direct(self._player.recording), kept=False)
        self._play_from_start()

    def _seen(self, free: bool = False) -> dict[str, Any]:
        """Return the keys of a shot that shows what is on the screen."""
        assert self._view.scene
        keys = shot_of(self._view.scene.camera.present_aim(free), self._player.recording)
        chosen, look, usual = self._player.selection.vehicle, self._view.scene.look_now, Look()
        if chosen is not None and keys["wagon"] is None and keys["camera"] not in WATCHING_CAMERAS:
            keys["wagon"] = self._player.recording.vehicles[chosen].number
        return keys | {
            "mark": chosen is not None and keys["wagon"] == self._player.recording.vehicles[chosen].number,
            "colour": None if look.colour == usual.colour else look.colour,
            "light": None if look.light == usual.light else look.light,
        }

    def _now(self) -> dict[str, Any]:
        return {"at": f"{self._player.clock.time_s:.2f}".rstrip("0").rstrip("."), "offset_s": 0.0}

    def _add_shot(self) -> None:
        keys = self._seen() | self._now() | {"speed": self._player.clock.speed}
        self.tour_player.stop()
        self.draft.add(**keys)
        self.tour_player.show(self.draft.index, False, flies=False)

    def _retake(self) -> None:
        """A shot that hangs on an event or a wagon stays on it, if its moment and its vehicle stay."""
        assert self._view.scene
        draft, keys = self.draft, self._seen()
        cue = draft.cues[draft.index] if draft.cues else None
        vehicle, time_s = self._view.scene.camera.present_aim().vehicle, self._player.clock.time_s
        same = (
            cue
            and vehicle in (None, cue.aim.vehicle)
            and self._player.selection.vehicle in (None, cue.marked)
        )
        if cue and same and cue.start_s == time_s:
            keys = {key: value for key, value in keys.items() if key not in ("wagon", "engine", "mark")}
        else:
            keys |= self._now() | {"until": None} | ({"speed": cue.speed} if cue else {})
        draft.edit(**keys)
        self.tour_player.show(draft.index, False, flies=False)

    def _use_camera(self, name: str) -> None:
        keys = self._seen(free=True) if name == FREE else shot_of(Aim(name), self._player.recording)
        self.draft.edit(
            **{key: keys[key] for key in ("camera", "target_m", "range_m", "turn_deg", "dip_deg")}
        )
        self.tour_player.show(self.draft.index, False)

    def _ask_view_name(self) -> None:
        assert self._view.scene
        aim = self._view.scene.camera.present_aim(free=True)
        offered = tr("View {}", len(self.views.all()) + 1)
        dialog = QInputDialog(self._bench.window)
        dialog.setWindowTitle(tr("Save this view"))
        dialog.setLabelText(tr("Name"))
        dialog.setTextValue(offered)
        dialog.textValueSelected.connect(lambda name: self.views.save(name.strip() or offered, aim))
        dialog.finished.connect(dialog.deleteLater)
        self._model.switch_to(self.name)
        dialog.open()
