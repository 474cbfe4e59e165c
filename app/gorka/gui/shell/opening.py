"""The commands that bring something new into the window: open, import, hump and write a shift."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from pathlib import Path

from PySide6.QtCore import QTimer

from gorka.gui.forms.hump_form import HumpForm
from gorka.gui.forms.import_form import ImportForm, show_imported
from gorka.gui.forms.traffic_form import TrafficForm
from gorka.gui.jobs import tasks
from gorka.gui.jobs.job import Job
from gorka.gui.jobs.tasks import Made, Opened, Report
from gorka.gui.launch import opening_job
from gorka.gui.workbench.workbench import Desk
from gorka.language import tr
from gorka.model.errors import InputError


class Opening:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self.awaited: Sequence[str] = ()  # what was last asked for
        self.openers: dict[str, Callable[[str], object]] = {}  # of tours and lessons, by kind
        self.take_state: Callable[[Path], object] = lambda file: None  # of worn track
        self.take_tables: Callable[[list[str]], object] = lambda files: None  # for a new shift

    @cached_property
    def hump_form(self) -> HumpForm:
        form = HumpForm(self._desk.window, self._desk.prompts)
        form.accepted.connect(self._hump)
        return form

    @cached_property
    def import_form(self) -> ImportForm:
        form = ImportForm(self._desk.window)
        form.accepted.connect(self._place_station)
        return form

    @cached_property
    def traffic_form(self) -> TrafficForm:
        form = TrafficForm(self._desk.window, self._desk.prompts)
        form.accepted.connect(self._place_scenario)
        return form

    def choose(self) -> None:
        kinds = [
            "recording",
            "scenario",
            "station",
            "lesson",
            "tour",
            "train",
            "study",
            "map",
            "consist",
            "track state",
        ]
        self._desk.prompts.choose(self._desk.window, tr("Open"), kinds, self.open, many=True)

    def open(self, sources: Sequence[str]) -> None:
        """Open files of any kinds, or with none the demonstration."""
        job = opening_job(sources, self._desk.scratch)
        self.wait_for(job, sources)
        job.start()

    def open_instead(self, source: str) -> None:
        """Open a file, and break off the job in hand for it."""
        if job := self._desk.work.job:
            job.ended.connect(lambda: QTimer.singleShot(0, self._desk.window, partial(self.open, [source])))
            job.cancel()
        else:
            self.open([source])

    def wait_for(self, job: Job, sources: Sequence[str]) -> None:
        self.awaited = sources
        names = ", ".join(Path(source).name for source in sources)
        title = tr("Opening {}", names) if sources else tr("Preparing the demonstration")
        self._desk.work.watch(job, title, self._take, self._desk.complain)

    def choose_map(self) -> None:
        def ask(chosen: list[str]) -> None:
            self.import_form.ask(Path(chosen[0]))

        self._desk.prompts.choose(self._desk.window, tr("Import a map"), ["map"], ask)

    def ask_hump(self, consists: Sequence[Opened] = ()) -> None:
        form, replay = self.hump_form, self._desk.replay
        if consists:
            form.consists.add(consists, replace=True)
        try:
            if replay.is_open:
                form.set_station(replay.recording.station, replay.source)
        except InputError as error:
            self._desk.complain(str(error))
        else:
            form.open()

    def ask_traffic(self) -> None:
        replay = self._desk.replay
        if replay.is_open and not replay.has_run:
            self.traffic_form.offer(replay.source)
        self.traffic_form.open()

    def _take(self, opened: list[Opened]) -> None:
        """Show the last recording or station, and then ask what a map, consists or a track state need."""
        maps = [Path(each.source) for each in opened if each.kind == "map"]
        consists = [each for each in opened if each.kind == "consist"]
        states = [Path(each.source) for each in opened if each.kind == "track state"]
        shown = [each for each in opened if each.recording]

        def go_on() -> None:
            if shown:
                self._show(shown[-1], shown[-1].source)
            if maps:
                self.hump_form.consists.add(consists)
                self.import_form.ask(maps[-1])
            elif any(each.kind == "timetable" for each in opened):
                self.take_tables([each.source for each in opened if each.kind in ("timetable", "consist")])
            elif consists:
                self.ask_hump(consists)
            elif states:
                self.take_state(states[-1])

        if others := [each for each in opened if each.kind in self.openers]:
            self.openers[others[-1].kind](others[-1].source)
        elif shown:
            self._desk.leave(go_on)
        else:
            go_on()

    def _show(self, opened: Opened, source: str) -> None:
        if opened.recording:
            self._desk.show(opened.recording, source, opened.groundwork, opened.made_from)
            if opened.made_from:
                self._desk.tell_stuck(opened.recording.summary.get("stuck", ()))

    def _place_scenario(self) -> None:
        def write(output: Path) -> None:
            # It names its station from where it lies, so it cannot be written elsewhere first.
            task = partial(tasks.traffic, scenario=output, **form.options())
            desk.run(tr("Writing {}", output.name), task, lambda _: self.open([str(output)]), form=form)

        desk, form = self._desk, self.traffic_form
        name = f"{Path(form.station.currentText()).stem}-shift"
        desk.prompts.choose_output(desk.window, tr("Save the scenario"), "scenario", name, write)

    def _place_station(self) -> None:
        name = self.import_form.map_file.name.split(".")[0]
        self._desk.prompts.choose_output(
            self._desk.window, tr("Save the station"), "station", name, self._import
        )

    def _import(self, output: Path) -> None:
        def show(opened: Opened, report: Report) -> None:
            self._show(opened, str(output))
            show_imported(self._desk.window, output, report)

        def done(result: Made) -> None:
            self._desk.leave(partial(show, *result))

        form = self.import_form
        task = partial(tasks.import_map, **form.options())
        self._desk.run(tr("Importing {}", form.map_file.name), task, done, output, (form.map_file,), form)

    def _hump(self) -> None:
        def show(opened: Opened, report: Report) -> None:
            self._show(opened, str(output))
            self._desk.tell_stuck(report.get("stuck", ()))

        def done(result: Made) -> None:
            if self._desk.replay.is_shift:
                self._desk.leave(partial(show, *result))
            else:  # one try at humping replaces another
                self._desk.ask_keepers(partial(show, *result))

        output, form = self._desk.scratch.new_file(), self.hump_form
        self._desk.run(
            tr("Humping on {}", form.station.text()),
            partial(tasks.hump, **form.options()),
            done,
            output,
            form=form,
        )
