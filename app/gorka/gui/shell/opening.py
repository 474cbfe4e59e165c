"""The actions that bring something new into the window: open, import, hump and write a shift."""

from collections.abc import Sequence
from functools import cached_property, partial
from pathlib import Path

from PySide6.QtWidgets import QMenu

from gorka.gui.forms.hump_form import HumpForm
from gorka.gui.forms.import_form import ImportForm, show_imported
from gorka.gui.forms.roll_form import RollForm
from gorka.gui.forms.traffic_form import TrafficForm
from gorka.gui.jobs import tasks
from gorka.gui.jobs.tasks import Made, Opened, Report
from gorka.gui.model.actions import Action, Menu
from gorka.gui.storage.recent import recent_files
from gorka.gui.workbench.workbench import Workbench, offer_to_save
from gorka.language import tr
from gorka.resources import SCENARIOS, STATION_MODELS


class OpenActions:
    def __init__(self, bench: Workbench) -> None:
        self._bench, self._model, self._player = bench, bench.model, bench.model.player
        bench.files_read.connect(self._take)
        add = self._model.actions.add
        add("file/open start/open", Action("open", tr("Open…"), self.choose, "Ctrl+O", "idle"))
        text = tr("Open the demonstration")
        add("file/open", Menu("recent", tr("Open a recent file")))
        add("file/open", Action("demonstration", text, partial(bench.open, ()), needs="idle"))
        bench.add_bundled("file/open", "scenario", SCENARIOS, tr("Open a bundled scenario"))
        bench.add_bundled("file/open", "station", STATION_MODELS, tr("Open a bundled station"))
        add("next/edit")  # a workspace's editors come first there
        for places, name, text, do, keys in (
            ("file/new start/new", "import", tr("New station from a map…"), self.choose_map, "Ctrl+I"),
            ("work/runs next/runs", "traffic", tr("Write a random shift…"), self.ask_traffic, "Ctrl+N"),
            ("work/runs next/runs start/runs", "hump", tr("Hump a train…"), self.ask_hump, "Ctrl+T"),
            ("work/runs", "roll", tr("Roll one wagon…"), lambda: self.roll_form.open(), "Ctrl+R"),
        ):
            add(places, Action(name, text, do, keys, "idle"))

    @cached_property
    def roll_form(self) -> RollForm:
        return RollForm(self._bench.window, self._bench.prompts)

    @cached_property
    def hump_form(self) -> HumpForm:
        return HumpForm(self._bench.window, self._bench.prompts).on_accept(self._hump)

    @cached_property
    def import_form(self) -> ImportForm:
        return ImportForm(self._bench.window).on_accept(self._place_station)

    @cached_property
    def traffic_form(self) -> TrafficForm:
        return TrafficForm(self._bench.window, self._bench.prompts).on_accept(self._place_scenario)

    def choose(self) -> None:
        listed = {kind: opener.follows_run for kind, opener in self._model.openers.items() if opener.listed}
        kinds = ["recording", "scenario", "station", *(kind for kind in listed if not listed[kind])]
        kinds += ["map", "consist", *(kind for kind in listed if listed[kind])]
        self._bench.prompts.choose_many(self._bench.window, tr("Open"), kinds, self._bench.open)

    def list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for file in (files := recent_files()):
            twins = sum(other.name == file.name for other in files) > 1
            text = (str(file) if twins else file.name).replace("&", "&&")
            menu.addAction(text, partial(self._bench.open, [str(file)]))
        menu.setEnabled(bool(files) and not self._bench.work.busy)

    def choose_map(self) -> None:
        self._bench.choose(tr("Import a map"), ["map"], lambda file: self.import_form.ask(Path(file)))

    def ask_hump(self, consists: Sequence[Opened] = ()) -> None:
        form, player = self.hump_form, self._player
        if consists:
            form.consists.add(consists, replace=True)
        with self._bench.complaining():
            if player.is_open:
                form.set_station(player.recording.station, player.source)
            form.open()

    def ask_traffic(self) -> None:
        player = self._player
        if player.is_open and not player.has_run:
            self.traffic_form.offer(player.source)
        self.traffic_form.open()

    def _take(self, opened: list[Opened]) -> None:
        """Show the last recording or station, and then ask what a map, consists or other files need."""
        openers = self._model.openers
        self._model.opened_together = {each.source: each.kind for each in opened}
        last = {each.kind: each for each in opened}
        consists = [each for each in opened if each.kind == "consist"]
        shown = [each for each in opened if each.recording]
        others = [each for each in opened if each.kind in openers]

        def go_on() -> None:
            if shown:
                self._show(shown[-1], shown[-1].source)
            if "map" in last:
                self.hump_form.consists.add(consists)
                self.import_form.ask(Path(last["map"].source))
            elif consists and "timetable" not in last:
                self.ask_hump(consists)
            elif others:
                other = last.get("timetable", others[-1])
                openers[other.kind].open(other.source)

        if alone := [each for each in others if not openers[each.kind].follows_run]:
            openers[alone[-1].kind].open(alone[-1].source)
        elif shown:
            self._bench.leave(go_on)
        else:
            go_on()

    def _show(self, opened: Opened, source: str) -> None:
        if opened.recording:
            self._model.runs.open(opened.recording, source, opened.prepared, opened.made_from)
            if opened.made_from:
                self._bench.tell_stuck(opened.recording.summary.get("stuck", ()))

    def _place_scenario(self) -> None:
        def write(output: Path) -> None:
            # It names its station from where it lies, so it cannot be written elsewhere first.
            task = partial(tasks.traffic, scenario=output, **form.options())
            bench.run(tr("Writing {}", output.name), task, lambda _: bench.open([str(output)]), form=form)

        bench, form = self._bench, self.traffic_form
        name = f"{Path(form.station.currentText()).stem}-shift"
        bench.choose_output(tr("Save the scenario"), "scenario", name, write)

    def _place_station(self) -> None:
        name = self.import_form.map_file.name.split(".")[0]
        self._bench.choose_output(tr("Save the station"), "station", name, self._import)

    def _import(self, output: Path) -> None:
        def show(opened: Opened, report: Report) -> None:
            self._show(opened, str(output))
            show_imported(self._bench.window, output, report)

        def done(result: Made) -> None:
            self._bench.leave(partial(show, *result))

        form = self.import_form
        task = partial(tasks.import_map, **form.options())
        self._bench.run(tr("Importing {}", form.map_file.name), task, done, output, (form.map_file,), form)

    def _hump(self) -> None:
        def show(opened: Opened, report: Report) -> None:
            self._show(opened, str(output))
            self._bench.tell_stuck(report.get("stuck", ()))

        def done(result: Made) -> None:
            if self._player.is_shift:
                self._bench.leave(partial(show, *result))
            else:  # one try at humping replaces another
                offer_to_save(self._model.run_documents, partial(show, *result))

        output, form = self._model.scratch.new_file(), self.hump_form
        task = partial(tasks.hump, **form.options())
        self._bench.run(tr("Humping on {}", form.station.text()), task, done, output, form=form)
