"""The presenter's commands, and what joins the tour to the rest of the window."""

from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog

from gorka.formats.tour_spec import FREE
from gorka.gui.model.workspaces import PRESENTER
from gorka.gui.storage.settings import keep, recall
from gorka.gui.widgets.icons import icon
from gorka.gui.workspaces.presenter.draft import EMPTY, TourDraft
from gorka.gui.workspaces.presenter.filing import Filing
from gorka.gui.workspaces.presenter.panel import TourPanel
from gorka.gui.workspaces.presenter.player import Player
from gorka.gui.workspaces.presenter.saved_views import SavedViews
from gorka.gui.workspaces.presenter.show import Show
from gorka.language import tr
from gorka.scene.cameras.camera import WATCHING_CAMERAS
from gorka.scene.cameras.pose import Aim
from gorka.scene.film.cues import shot_of
from gorka.scene.film.director import direct
from gorka.scene.look import Look

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow

_WAITS = "presenter/waits"


class Presenter(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._replay, self._view = window, window.replay, window.stage.view
        self.draft, self.views = TourDraft(window.replay), SavedViews(window.replay)
        self.player = Player(self.draft, window.replay, self._view, window.looks)
        self.show, self.filing = Show(window, self.draft, self.player), Filing(window, self.draft)
        window.desk.keepers.append(self.filing)
        window.opening.openers["tour"] = self.filing.open
        self._add_commands()
        self.filing.opened.connect(self._play_from_start)
        self.draft.changed.connect(window.commands.enable)
        self.draft.chosen.connect(window.commands.enable)
        window.workspaces.changed.connect(self._notice_workspace)
        self._notice_workspace()

    @cached_property
    def panel(self) -> TourPanel:
        actions = self._window.commands.actions
        panel = TourPanel(
            self.draft, self.player, self.views, self._replay, self._view, actions, self._use_camera
        )
        panel.waits.setChecked(recall(_WAITS, False))
        panel.waits.toggled.connect(partial(keep, _WAITS))
        return panel

    def take_over(self, old: "Presenter") -> None:
        """Go on with the tour of the window that this one replaces."""
        self.draft.take_over(old.draft)
        if old.player.showing:
            self.player.goes_on = old.player.goes_on
            self.player.show(self.draft.index, old.player.playing, flies=False)

    def _add_commands(self) -> None:
        window, draft, player, filing = self._window, self.draft, self.player, self.filing
        commands, menu = window.commands, window.commands.menus["present"]
        commands.conditions |= {
            "presenter": lambda: window.workspaces.current == PRESENTER,
            "shots": lambda: bool(draft.tour.shots),
            "cues": lambda: bool(draft.cues),
            "earlier_shot": lambda: draft.index > 0,
            "later_shot": lambda: draft.index < len(draft.tour.shots) - 1,
            "tour_changed": lambda: draft.can_undo,
        }
        add = partial(commands.add, menu)
        add("present", tr("Present from the start"), partial(self._present, False), "F5", "open")
        add("present on", tr("Present from this shot"), partial(self._present, True), "Shift+F5", "open")
        add("play tour", tr("Play or pause the tour"), self._toggle, needs="cues")
        add("next shot", tr("Next shot"), partial(player.step, 1), "PgDown", "cues presenter")
        add("previous shot", tr("Previous shot"), partial(player.step, -1), "PgUp", "cues presenter")
        menu.addSeparator()
        add("add shot", tr("Add this view"), self._add_shot, "V", "open presenter")
        add("retake", tr("Use this view and moment for the shot"), self._retake, needs="shots presenter")
        for name, text, do, needs, shape in (
            ("shot up", tr("Move the shot up"), partial(draft.move, -1), "earlier_shot", "enlarge"),
            ("shot down", tr("Move the shot down"), partial(draft.move, 1), "later_shot", "shrink"),
            ("remove shot", tr("Remove the shot"), draft.remove, "shots", "close"),
        ):
            add(name, text, do, needs=f"{needs} presenter").setIcon(icon(shape))
        undo = add("undo", tr("Undo the change to the tour"), draft.undo, "Ctrl+Z", "tour_changed presenter")
        undo.setIconText(tr("Undo"))
        add("save view", tr("Save this view…"), self._ask_view_name, needs="open")
        menu.addSeparator()
        add("direct", tr("Make a tour automatically"), partial(filing.replace, self._direct), needs="open")
        add("new tour", tr("New tour"), partial(filing.replace, self._begin_anew), needs="open")
        add("open tour", tr("Open a tour…"), filing.choose, needs="idle")
        menu.addMenu(commands.bundled["tour"])
        add("save tour", tr("Save the tour"), filing.save, needs="shots idle")
        add("save tour as", tr("Save the tour as…"), filing.save_as, needs="shots idle")
        add(
            "tour video",
            tr("Save the tour as a video…"),
            lambda: window.saving.ask_tour_video(draft.cues),
            needs="cues idle",
        )

    def _notice_workspace(self) -> None:
        if self._window.workspaces.current == PRESENTER:
            self._window.workspaces.set_side(PRESENTER, self.panel)
        else:
            self.show.leave()
            self.player.stop()

    def _enter(self) -> None:
        self._window.workspaces.switch_to(PRESENTER)
        self._window.start.dismiss()

    def _present(self, from_chosen: bool) -> None:
        if self.draft.cues:
            self._enter()
        self.show.enter(self.draft.index if from_chosen else 0, recall(_WAITS, False))

    def _toggle(self) -> None:
        self._enter()
        self.player.toggle()

    def _play_from_start(self) -> None:
        self._enter()
        self.player.goes_on = True
        self.player.show(0, True, flies=False)

    def _begin_anew(self) -> None:
        self.draft.begin(EMPTY)
        self._enter()

    def _direct(self) -> None:
        self.player.stop()
        self.draft.begin(direct(self._replay.recording), kept=False)
        self._play_from_start()

    def _seen(self, free: bool = False) -> dict[str, Any]:
        """Return the keys of a shot that shows what is on the screen."""
        assert self._view.scene
        keys = shot_of(self._view.scene.camera.present_aim(free), self._replay.recording)
        chosen, look, usual = self._replay.selection.vehicle, self._view.scene.look_now, Look()
        if chosen is not None and keys["wagon"] is None and keys["camera"] not in WATCHING_CAMERAS:
            keys["wagon"] = self._replay.recording.vehicles[chosen].number
        return keys | {
            "mark": chosen is not None and keys["wagon"] == self._replay.recording.vehicles[chosen].number,
            "colour": None if look.colour == usual.colour else look.colour,
            "light": None if look.light == usual.light else look.light,
        }

    def _now(self) -> dict[str, Any]:
        return {"at": f"{self._replay.clock.time_s:.2f}".rstrip("0").rstrip("."), "offset_s": 0.0}

    def _add_shot(self) -> None:
        keys = self._seen() | self._now() | {"speed": self._replay.clock.speed}
        self.player.stop()
        self.draft.add(**keys)
        self.player.show(self.draft.index, False, flies=False)

    def _retake(self) -> None:
        """A shot that hangs on an event or a wagon stays on it, if its moment and its vehicle stay."""
        assert self._view.scene
        draft, keys = self.draft, self._seen()
        cue = draft.cues[draft.index] if draft.cues else None
        vehicle, time_s = self._view.scene.camera.present_aim().vehicle, self._replay.clock.time_s
        same = (
            cue
            and vehicle in (None, cue.aim.vehicle)
            and self._replay.selection.vehicle in (None, cue.marked)
        )
        if cue and same and cue.start_s == time_s:
            keys = {key: value for key, value in keys.items() if key not in ("wagon", "engine", "mark")}
        else:
            keys |= self._now() | {"until": None} | ({"speed": cue.speed} if cue else {})
        draft.edit(**keys)
        self.player.show(draft.index, False, flies=False)

    def _use_camera(self, name: str) -> None:
        keys = self._seen(free=True) if name == FREE else shot_of(Aim(name), self._replay.recording)
        self.draft.edit(
            **{key: keys[key] for key in ("camera", "target_m", "range_m", "turn_deg", "dip_deg")}
        )
        self.player.show(self.draft.index, False)

    def _ask_view_name(self) -> None:
        assert self._view.scene
        aim, offered = (
            self._view.scene.camera.present_aim(free=True),
            tr("View {}", len(self.views.all()) + 1),
        )
        dialog = QInputDialog(self._window)
        dialog.setWindowTitle(tr("Save this view"))
        dialog.setLabelText(tr("Name"))
        dialog.setTextValue(offered)
        dialog.textValueSelected.connect(lambda name: self.views.save(name.strip() or offered, aim))
        dialog.finished.connect(dialog.deleteLater)
        self._enter()
        dialog.open()
