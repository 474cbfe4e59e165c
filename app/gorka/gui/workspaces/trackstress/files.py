"""RV-mode's files: the track's state, a shift that starts from one, control points and the stress field."""

from functools import cached_property, partial
from pathlib import Path

from gorka.gui.jobs.tasks import Opened
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workspaces.trackstress import tasks
from gorka.gui.workspaces.trackstress.shift_form import ShiftForm
from gorka.gui.workspaces.trackstress.study import StressModel
from gorka.language import tr
from gorka.trackstress.results import StressResults


class Files:
    def __init__(self, bench: Workbench, study: StressModel) -> None:
        self._bench, self._model, self._player, self._study = bench, bench.model, bench.model.player, study

    @cached_property
    def shift_form(self) -> ShiftForm:
        return ShiftForm(self._bench.window, self._bench.prompts).on_accept(self._run_shift)

    def save_state(self) -> None:
        self._bench.export("track state", self._file_name("track"), partial(tasks.save_state, *self._left()))

    def export_points(self, kind: str) -> None:
        task = partial(tasks.points, self._player.recording, self._results)
        self._bench.export(kind, self._file_name("points"), task)

    def export_field(self) -> None:
        def tell(output: Path, taken: tuple[int, float]) -> None:
            where = tr("The field at {}, {}", names[taken[0]], player.times.text(taken[1]))
            self._bench.work.tell(tr("Saved {}", output.name), where)

        def start(output: Path) -> None:
            self._bench.run(tr("Writing {}", output.name), task, partial(tell, output), output)

        player, point, names = self._player, self._study.look.point, self._results.assessment.bed.points.names
        player.clock.pause()
        task = partial(tasks.field, player.recording, self._results, point, player.clock.time_s)
        self._bench.choose_output(tr("Save as"), "field", self._file_name("field"), start)

    def ask_shift(self, state: Path | None = None) -> None:
        runs = self._model.runs.all
        self.shift_form.ask(runs[0].made_from if runs else "", state, self._study.results is not None)

    @property
    def _results(self) -> StressResults:
        assert self._study.results
        return self._study.results

    def _left(self) -> tuple[str, tasks.Worn]:
        """Return the station's name, and its track at the end of the shown run."""
        assessment = self._results.assessment
        return self._player.recording.station.name, assessment.laws.saved(assessment.end)

    def _run_shift(self) -> None:
        def show(opened: Opened) -> None:
            assert opened.recording
            self._model.runs.open(opened.recording, str(output), opened.prepared)
            bench.tell_stuck(opened.recording.summary.get("stuck", ()))

        bench, form, output = self._bench, self.shift_form, self._model.scratch.new_file()
        scenario, state = form.options().values()
        task = partial(tasks.shift_on, scenario, Path(state) if state else self._left())
        title = tr("Running {} on worn track", Path(scenario).name)
        bench.run(title, task, lambda opened: bench.leave(partial(show, opened)), output, form=form)

    def _file_name(self, what: str) -> str:
        return f"{self._model.runs.file_stem()}-{what}"
