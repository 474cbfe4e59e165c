"""The commands that make files from the open recording: tables, the plan-graph, pictures and video."""

from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from gorka.window import _tasks
from gorka.window._desk import Desk
from gorka.window._form import Form
from gorka.window._output_forms import PictureForm, PositionsForm, VideoForm
from gorka.window._text import tr
from gorka.window._view import SceneView


class Saving:
    def __init__(self, desk: Desk, view: SceneView) -> None:
        self._desk, self._replay, self._view = desk, desk.replay, view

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
        form.accepted.connect(self._save_video)
        return form

    def ask_positions(self) -> None:
        self.positions_form.ask(self._replay.clock)

    def ask_events(self) -> None:
        self._export("events", None)

    def ask_plan_graph(self, kind: str) -> None:
        self._export("plan_graph", None, kind)

    def ask_tables(self, kind: str) -> None:
        self._export("tables", None, kind)

    def ask_picture(self) -> None:
        self._replay.clock.pause()  # the moment that the user saw is the one to keep
        self.picture_form.open()

    def ask_video(self) -> None:
        self._replay.clock.pause()
        self.video_form.ask(self._replay.clock, self._view.camera)

    def _export(self, table: str, form: Form | None, kind: str = "table") -> None:
        task = partial(_tasks.export, table, Path(self._replay.source), **(form.options() if form else {}))
        self._write(kind, f"{self._desk.name}-{table}", task, form)

    def _save_picture(self) -> None:
        options = self.picture_form.options()
        if options["camera"] is None:
            self._desk.prompts.choose_output(
                self._desk.window, tr("Save as"), "picture", self._desk.name, self._grab
            )
        else:
            task = partial(_tasks.render, self._replay.recording, at_s=self._replay.clock.time_s, **options)
            self._write("picture", self._desk.name, task, self.picture_form)

    def _save_video(self) -> None:
        task = partial(_tasks.render, self._replay.recording, **self.video_form.options())
        self._write("video", self._desk.name, task, self.video_form)

    def _grab(self, output: Path) -> None:
        def write(draft: Path) -> None:
            if not self._view.whole_picture().save(str(draft)):
                raise OSError(tr("the name must end in .png, and the disk must have room"))

        self._desk.write(output, write)

    def _write(self, kind: str, name: str, task: Callable[..., Any], form: Form | None) -> None:
        def start(output: Path) -> None:
            title = tr("Writing {}").format(output.name)
            desk.run(title, task, lambda _: desk.tell_saved(output), output, (self._replay.source,), form)

        desk = self._desk
        desk.prompts.choose_output(desk.window, tr("Save as"), kind, name, start)
