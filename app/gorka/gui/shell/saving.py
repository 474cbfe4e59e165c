"""The actions that make files from the open recording: tables, the plan-graph, pictures and video."""

from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from gorka.gui.forms.output_forms import PictureForm, PositionsForm, VideoForm
from gorka.gui.jobs import tasks
from gorka.gui.model.actions import Action
from gorka.gui.views.camera_names import offer_fronts
from gorka.gui.widgets.form import Form
from gorka.gui.workbench.workbench import Workbench
from gorka.language import tr
from gorka.scene.film.cues import Cue


class SaveActions:
    def __init__(self, bench: Workbench) -> None:
        self._bench, self._model, self._player = bench, bench.model, bench.model.player
        self._view = bench.viewport.view
        bench.model.actions.add(
            "file/save",
            Action("save", tr("Save the recording as…"), bench.save_as, "Ctrl+S", "run idle"),
            Action("picture", tr("Save a picture…"), self._ask_picture, "Ctrl+P", "open idle"),
            Action("video", tr("Save a video…"), self._ask_video, needs="run idle"),
            Action("positions", tr("Export positions…"), self._ask_positions, needs="run idle"),
            Action("events", tr("Export events…"), partial(self._export, "events"), needs="run idle"),
        )
        for kind, text, table in (
            ("pdf", tr("Export the plan-graph as PDF…"), "plan_graph"),
            ("svg", tr("Export the plan-graph as SVG…"), "plan_graph"),
            ("workbook", tr("Export tables as XLSX…"), "tables"),
            ("folder", tr("Export tables as a folder of CSV…"), "tables"),
        ):
            export = partial(self._export, table, kind=kind)
            bench.model.actions.add("file/save", Action(f"export {kind}", text, export, needs="shift idle"))

    @cached_property
    def positions_form(self) -> PositionsForm:
        return PositionsForm(self._bench.window).on_accept(
            lambda: self._export("positions", self.positions_form)
        )

    @cached_property
    def picture_form(self) -> PictureForm:
        return PictureForm(self._bench.window).on_accept(self._save_picture)

    @cached_property
    def video_form(self) -> VideoForm:
        return VideoForm(self._bench.window).on_accept(lambda: self._render("video", self.video_form))

    def _ask_positions(self) -> None:
        self.positions_form.ask(self._player.clock, self._player.times)

    def _ask_picture(self) -> None:
        self._model.pause()  # the moment that the user saw is the one to keep
        offer_fronts(self.picture_form.shot.camera, self._player.recording.station)
        self.picture_form.ask(self._view.size_px)

    def _ask_video(self) -> None:
        self._model.pause()
        offer_fronts(self.video_form.shot.camera, self._player.recording.station)
        self.video_form.ask(self._player.clock, self._player.times)

    def _on_screen(self) -> Cue:
        """Return the view with what is marked in it, and the words of the shot that is shown."""
        assert self._view.scene
        aim, selection = self._view.scene.camera.present_aim(), self._player.selection
        if shown := self._bench.viewport.shown_cue():
            return replace(shown, aim=aim, sweep=0.0)
        return Cue(0.0, 1.0, 0.0, aim, marked=selection.vehicle, cut=selection.cut)

    def _export(self, table: str, form: Form | None = None, kind: str = "table") -> None:
        task = partial(tasks.export, table, Path(self._player.source), **(form.options() if form else {}))
        self._bench.export(kind, f"{self._model.runs.file_stem()}-{table}", task, form)

    def _save_picture(self) -> None:
        form = self.picture_form
        if form.options() == {"camera": None, "size": self._view.size_px, "quality": None}:
            self._bench.choose_output(tr("Save as"), "picture", self._model.runs.file_stem(), self._grab)
        else:
            self._render("picture", form, at_s=self._player.clock.time_s)

    def _render(self, kind: str, form: Form, **options: Any) -> None:
        options |= form.options()
        if scene := self._view.scene:
            options["look"] = scene.look_now
            options["camera"] = options["camera"] or self._on_screen()
        options |= self._bench.viewport.render_options()
        self._bench.export(
            kind, self._model.runs.file_stem(), partial(tasks.render, self._player.recording, **options), form
        )

    def _grab(self, output: Path) -> None:
        def write(draft: Path) -> None:
            if not self._view.whole_picture().save(str(draft)):
                raise OSError(tr("the name must end in .png, and the disk must have room"))

        self._bench.write(output, write)
