"""The commands that make files from the open recording: tables, the plan-graph, pictures and video."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gorka.gui.forms.output_forms import PictureForm, PositionsForm, TourVideoForm, VideoForm
from gorka.gui.jobs import tasks
from gorka.gui.views.camera_names import offer_fronts
from gorka.gui.widgets.form import Form
from gorka.language import tr
from gorka.scene.film.cues import Cue

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow


class Saving:
    def __init__(self, window: "MainWindow") -> None:
        self._window, self._desk, self._replay, self._view = (
            window,
            window.desk,
            window.replay,
            window.stage.view,
        )

    @cached_property
    def positions_form(self) -> PositionsForm:
        form = PositionsForm(self._desk.window)
        form.accepted.connect(partial(self._export, "positions", form))
        return form

    @cached_property
    def picture_form(self) -> PictureForm:
        form = PictureForm(self._desk.window)
        form.accepted.connect(self._save_picture)
        return form

    @cached_property
    def video_form(self) -> VideoForm:
        form = VideoForm(self._desk.window)
        form.accepted.connect(partial(self._render, "video", form))
        return form

    @cached_property
    def tour_video_form(self) -> TourVideoForm:
        form = TourVideoForm(self._desk.window)
        form.accepted.connect(partial(self._render, "video", form))
        return form

    def ask_positions(self) -> None:
        self.positions_form.ask(self._replay.clock, self._replay.dial)

    def ask_events(self) -> None:
        self._export("events", None)

    def ask_plan_graph(self, kind: str) -> None:
        self._export("plan_graph", None, kind)

    def ask_tables(self, kind: str) -> None:
        self._export("tables", None, kind)

    def ask_picture(self) -> None:
        self._pause()  # the moment that the user saw is the one to keep
        offer_fronts(self.picture_form.shot.camera, self._replay.recording.station)
        self.picture_form.ask(self._view.size_px)

    def ask_video(self) -> None:
        self._pause()
        offer_fronts(self.video_form.shot.camera, self._replay.recording.station)
        self.video_form.ask(self._replay.clock, self._replay.dial)

    def ask_tour_video(self, cues: Sequence[Cue]) -> None:
        self._pause()
        self.tour_video_form.ask(cues)

    def _pause(self) -> None:
        self._replay.clock.pause()
        self._window.presenter.player.pause()

    def _on_screen(self) -> Cue:
        """Return the view with what is marked in it, and the words of the shot that is shown."""
        assert self._view.scene
        aim, selection = self._view.scene.camera.present_aim(), self._replay.selection
        if shown := self._window.presenter.player.cue:
            return replace(shown, aim=aim, sweep=0.0)
        return Cue(0.0, 1.0, 0.0, aim, marked=selection.vehicle, cut=selection.cut)

    def _export(self, table: str, form: Form | None, kind: str = "table") -> None:
        task = partial(tasks.export, table, Path(self._replay.source), **(form.options() if form else {}))
        self._write(kind, f"{self._desk.name}-{table}", task, form)

    def _save_picture(self) -> None:
        form = self.picture_form
        if form.options() == {"camera": None, "size": self._view.size_px, "quality": None}:
            self._desk.prompts.choose_output(
                self._desk.window, tr("Save as"), "picture", self._desk.name, self._grab
            )
        else:
            self._render("picture", form, at_s=self._replay.clock.time_s)

    def _render(self, kind: str, form: Form, **options: Any) -> None:
        options |= form.options()
        if "tour" in options:
            options["look"] = self._window.looks.look
        elif scene := self._view.scene:
            options["look"] = scene.look_now
            options["camera"] = options["camera"] or self._on_screen()
        options |= self._window.rv.render_options()
        self._write(kind, self._desk.name, partial(tasks.render, self._replay.recording, **options), form)

    def _grab(self, output: Path) -> None:
        def write(draft: Path) -> None:
            if not self._view.whole_picture().save(str(draft)):
                raise OSError(tr("the name must end in .png, and the disk must have room"))

        self._desk.write(output, write)

    def _write(self, kind: str, name: str, task: Callable[..., Any], form: Form | None) -> None:
        def start(output: Path) -> None:
            title = tr("Writing {}", output.name)
            desk.run(title, task, lambda _: desk.tell_saved(output), output, form=form)

        desk = self._desk
        desk.prompts.choose_output(desk.window, tr("Save as"), kind, name, start)
