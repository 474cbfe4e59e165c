"""Runs the analyst's jobs on the open run or on files, and shows their reports."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, Self

from PySide6.QtWidgets import QComboBox

import gorka
from gorka.api.arguments import Result
from gorka.formats.files import output_kinds as kinds
from gorka.gui.jobs.tasks import Made
from gorka.gui.model.application import Opener
from gorka.gui.storage.recent import remember
from gorka.gui.widgets.form import choose_file
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.gui.workspaces.analyst import tasks
from gorka.gui.workspaces.analyst.page import ReportPage
from gorka.gui.workspaces.analyst.panel import AnalystPanel
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.reports.model import Report
from gorka.resources import STUDIES
from gorka.units import HOUR_S


class Analyst(Workspace):
    name = "analyst"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.report = Report("")
        self._result: tuple[str, Result] | None = None
        self._studied = ""  # whose variants are on offer
        self.panel, self.page = AnalystPanel(self._bench.prompts), ReportPage()
        self._model.add_workspace(self.name, tr("Analyst"))
        bench.sides.add(self.name, self.panel)
        bench.board.add_page(self.page, tr("Report"), lambda: bool(self.report.parts))
        bench.add_bundled("file/open", "study", STUDIES, tr("Studies"))
        self._model.openers["study"] = Opener(self.open_study)
        commands: dict[str, Callable[[], object]] = {
            "plan": self.plan,
            "play": self.play,
            "exchanges": self.exchanges,
            "study": self.study,
            "write_study": self.write_study,
            "replay": self.replay,
            "capacity": self.capacity,
            "verify": self.verify,
            "engines": self.engines,
            "fit_times": self.fit_times,
            "fit_rolls": self.fit_rolls,
            "save_pdf": partial(self._save, "pdf"),
            "save_workbook": partial(self._save, "workbook"),
        }
        for name, command in commands.items():
            self.panel.buttons[name].clicked.connect(partial(self._call, command))
        self.panel.parts.currentRowChanged.connect(self._show_part)
        self.panel.parts.clicked.connect(lambda index: self._show_part(index.row()))
        self.panel.throat.activated.connect(self._mark_channels)
        self.panel.studied.activated.connect(self._count_replications)
        bench.work.busy_changed.connect(self._enable)
        self._player.opened.connect(self._enable)
        self._enable()

    def take_over(self, old: Self) -> None:
        if old._result:
            self._show(*old._result)

    def open_study(self, source: str) -> None:
        def done(found: tuple[int, str]) -> None:
            remember(source)
            choose_file(self.panel.studied, source)
            self.panel.replications.setValue(found[0])
            self.panel.tabs.setCurrentIndex(1)
            self._model.switch_to(self.name)
            if not self._player.is_open:
                self._bench.open([found[1]])

        self._bench.run(tr("Opening {}", Path(source).name), partial(tasks.look_into, source), done)

    def plan(self) -> None:
        task = partial(gorka.plan, self._file(self.panel.planned), **self._planning())
        self._run(tr("Making the plan"), "plan", task)

    def play(self) -> None:
        task = partial(tasks.play_plan, self._file(self.panel.planned), **self._planning())
        self._run_to_watch(tr("Playing the plan"), task, partial(self._show, "plan"))

    def exchanges(self) -> None:
        from gorka.studies.planning.tables import exchanges

        clock_s = self._player.shift.scenario.clock_s
        self._show("exchanges", {"exchanges": exchanges(self._player.recording), "clock_s": clock_s})

    def study(self) -> None:
        panel, self._studied = self.panel, self._file(self.panel.studied)
        options: dict[str, Any] = {
            "replications": panel.replications.value(),
            "scheduler": panel.scheduler.text().strip() or None,
        }
        self._run(tr("Running the study"), "study", partial(gorka.study, self._studied, **options))

    def write_study(self) -> None:
        from gorka.formats.yaml.documents import dump
        from gorka.gui.workspaces.analyst.study_form import StudyForm

        def save(keys: dict[str, Any], output: Path) -> None:
            text = dump({"format": "gorka-study", "version": 1, "scenario": scenario} | keys)
            if self._bench.write(output, lambda draft: draft.write_text(text, encoding="utf-8")):
                self.open_study(str(output))

        def ask() -> None:
            name = f"{self._model.runs.file_stem()}-study"
            self._bench.choose_output(tr("Save the study"), "study", name, partial(save, form.options()))

        if not (self._player.is_shift and (scenario := self._model.runs.all[0].made_from)):
            raise InputError(
                Message("A study is written for a scenario"), Message("Open one, and not its recording")
            )
        form = StudyForm(self._bench.window, self._player.recording).on_accept(ask)
        form.finished.connect(form.deleteLater)
        form.open()

    def replay(self) -> None:
        panel = self.panel
        task = partial(tasks.replay, self._studied, panel.number.value(), variant=panel.variant.currentData())
        self._run_to_watch(
            tr("Running the replication"), task, lambda summary: self._bench.tell_stuck(summary["stuck"])
        )

    def capacity(self) -> None:
        crews, hours = self.panel.crews.value() or None, self.panel.hours.value()
        task = partial(gorka.capacity, self._file(self.panel.loaded), crews=crews, hours=hours)
        self._run(tr("Finding the capacity"), "capacity", task)

    def verify(self) -> None:
        task = partial(gorka.verify, self._observed(), self._file(self.panel.modelled), **self._verified())
        self._run(tr("Testing"), "verify", task)

    def engines(self) -> None:
        task = partial(gorka.verify, self._file(self.panel.modelled), **self._verified())
        self._run(tr("Testing"), "verify", task)

    def fit_times(self) -> None:
        self._run(tr("Fitting"), "fit", partial(tasks.fit, self._observed()))

    def fit_rolls(self) -> None:
        def fit(file: str) -> None:
            self._run(tr("Fitting"), "fit", partial(tasks.fit, observed, profile=file))

        observed = self._observed()
        self._bench.choose(tr("Choose the profile that they rolled down"), ["profile"], fit)

    def _call(self, command: Callable[[], object], _checked: bool = False) -> None:
        with self._bench.complaining():
            command()

    def _file(self, source: QComboBox) -> str:
        if source.currentData():
            return str(source.currentData())
        if not self._player.has_run:
            raise InputError(Message("No run is open"), Message("Open a shift, or choose a file"))
        (run := self._model.runs.shown).write_out()
        return run.source

    def _observed(self) -> str:
        if not self.panel.observed.currentData():
            raise InputError(Message("No observations are chosen"), Message("Choose their table first"))
        return str(self.panel.observed.currentData())

    def _planning(self) -> dict[str, Any]:
        self._player.clock.pause()
        from_now = self.panel.from_now.isChecked() and self.panel.from_now.isEnabled()
        return {"at_s": self._player.clock.time_s if from_now else None, "effort": self.panel.effort.value()}

    def _verified(self) -> dict[str, Any]:
        panel, to_h = self.panel, self.panel.to_h.value()
        return {
            "from_s": HOUR_S * panel.from_h.value(),
            "to_s": HOUR_S * to_h if to_h < panel.to_h.maximum() else None,
            "train": panel.train.text().strip() or None,
        }

    def _run(self, title: str, kind: str, task: Callable[..., Result]) -> None:
        self._player.clock.pause()  # the work needs every core
        self._bench.run(title, task, partial(self._show, kind))

    def _run_to_watch(self, title: str, task: Callable[..., Made], then: Callable[[Result], object]) -> None:
        def show(made: Made) -> None:
            if made[0].recording:
                self._model.runs.open(made[0].recording, str(output), made[0].prepared)
            then(made[1])

        output = self._model.scratch.new_file()
        self._bench.run(title, task, lambda made: self._bench.leave(partial(show, made)), output)

    def _show(self, kind: str, result: Result) -> None:
        from gorka.reports.studies import capacity, plan, study, verification  # they would slow every start

        write_report, self._output_kind = {
            "plan": (plan.plan_report, kinds.PLAN),
            "exchanges": (plan.exchanges_report, kinds.EXCHANGES),
            "study": (study.study_report, kinds.STUDY),
            "capacity": (capacity.capacity_report, kinds.CAPACITY),
            "verify": (verification.verification_report, kinds.VERIFICATION),
            "fit": (verification.fit_report, kinds.FIT),
        }[kind]
        self._result, panel = (kind, result), self.panel
        self.report = write_report(result)
        if kind == "study":
            panel.variant.clear()
            for each in result["variants"]:
                panel.variant.addItem(localize(each["name"]), each["name"])
            panel.number.setMaximum(result["replications"])
        if kind == "capacity":
            panel.throat.clear()
            panel.throat.addItem(tr("None"), (result["station"], []))
            for each in result["throats"]:
                ways = [way["edges"] for way in each["channels"] if way["parallel"]]
                panel.throat.addItem(f"{localize(each['name'])}: {len(ways)}", (result["station"], ways))
        panel.show_report(self.report)
        self._bench.board.offer_pages()
        panel.parts.setCurrentRow(0)
        self._enable()

    def _show_part(self, row: int) -> None:
        if 0 <= row < len(self.report.parts):
            self._bench.board.turn_to(self.page)
            self.page.show_part(self.report.parts[row])

    def _mark_channels(self) -> None:
        station, ways = self.panel.throat.currentData()
        if station != self._player.recording.station.name:
            self._bench.complain(tr("Open the station of this report, to see its channels."))
            return
        self._bench.board.turn_to(self._bench.board.diagram)
        self._bench.board.diagram.mark(ways)

    def _count_replications(self) -> None:
        if (source := self.panel.studied.currentData()) and not self._bench.work.busy:
            self.open_study(source)

    def _save(self, kind: str) -> None:
        task = partial(tasks.write, kind, self._output_kind, self.report)
        self._bench.export(kind, self.report.title[:60], task, title=tr("Save the report"))

    def _enable(self) -> None:
        needs = dict.fromkeys(("save_pdf", "save_workbook"), self._result is not None)
        needs["replay"] = bool(self._studied and self.panel.variant.count())
        needs["exchanges"] = self._player.is_shift and bool(self._player.shift.choices)
        for name, each in self.panel.buttons.items():
            each.setEnabled(needs.get(name, True) and not self._bench.work.busy)
