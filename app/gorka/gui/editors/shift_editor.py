"""The window in which a shift is put together from tables and natural lists."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QLineEdit, QTabWidget, QWidget

from gorka.formats.bundled import bundled_in
from gorka.formats.drafts.draft import USUAL_COLUMNS, Cells, Draft, DraftCheck
from gorka.formats.drafts.merging import merged, retyped
from gorka.formats.drafts.rewriting import scenario_text
from gorka.formats.drafts.sources import SourceTable, read_sources
from gorka.formats.kinds import station_in
from gorka.gui.editors.editor import Editor
from gorka.gui.editors.grid import TableEditor
from gorka.gui.editors.matching_form import MatchingForm
from gorka.gui.editors.words import cell_names, shown_cell, table_names, typed_cell
from gorka.gui.jobs.background import Background
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import button, label
from gorka.gui.widgets.form import choice, choose_file
from gorka.gui.widgets.layout import hbox, splitter, vbox
from gorka.gui.widgets.prompts import complain, dropped_files
from gorka.gui.workbench.workbench import Workbench
from gorka.language import localize, tr
from gorka.model.messages import Message
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.resources import STATION_MODELS


class ShiftEditor(Editor[Draft]):
    kind = "scenario"

    def __init__(self, bench: Workbench, run: Callable[[str], object]) -> None:
        super().__init__(bench)
        self._run, self._read = run, list[str]()
        self._station: Station | None = None
        self.verdict: DraftCheck | None = None  # none while it is being checked
        self._taking, self._names = Background(self), cache(self._offers)
        self.station = choice(
            {e.name: e.head["name"] for e in bundled_in(STATION_MODELS) if e.head["format"] != "gorka-yard"}
        )
        self.fields = {key: QLineEdit(maxLength=100) for key in ("name", "start", "hours")}
        self.tabs, self._whole = QTabWidget(), QWidget()
        self.grids = {
            table: TableEditor(partial(self._typed, table), lambda key: self._names(key))
            for table in table_names()
        }
        for table, text in table_names().items():
            self.tabs.addTab(self.grids[table], text)
        title = tr("Choose tables or natural lists")
        browse = partial(bench.prompts.choose_many, self, title, ["consist"], self.take_files)
        self.add("files", tr("Add tables or natural lists…"), browse, "Ctrl+O")
        self.add("add", tr("Add a row"), self._add_row, "Ctrl+N")
        self.add("remove", tr("Remove rows"), self._remove_rows, "Ctrl+Del")
        self.add("up", tr("Move up"), partial(self._move, -1), "Ctrl+Up")
        self.add("down", tr("Move down"), partial(self._move, 1), "Ctrl+Down")
        self.add("propose", tr("Propose the plan anew"), lambda: self._complete(self.state, [], True))
        self.add_next_step("run", tr("Save and run"), self._save_and_run, "F5")
        self.station.activated.connect(lambda: self._use_station(self.station.currentData()))
        for key, field in self.fields.items():
            field.editingFinished.connect(partial(self._keyed, key))
        self.setAcceptDrops(True)
        self._lay_out()

    @property
    def name(self) -> str:
        return localize(self.state.keys.get("name") or tr("My shift"))

    @property
    def busy(self) -> bool:
        return self._taking.busy or self.background.busy

    def text_for(self, path: Path) -> str:
        return scenario_text(self.state, path, self.original)

    def content(self) -> Any:
        return vars(self.state)

    def inputs(self) -> list[str]:
        return [self.state.keys["station"], *self._read]

    def show_state(self) -> None:
        draft, self.verdict = self.state, None
        self._names.cache_clear()
        choose_file(self.station, draft.keys["station"])
        for key, field in self.fields.items():
            field.setText(self._field_text(key))
        for index, (table, grid) in enumerate(self.grids.items()):
            rows = draft.tables.get(table, [])
            grid.show_rows(rows, draft.columns(table) if table in draft.tables else [])
            self.tabs.setTabText(index, f"{table_names()[table]} ({len(rows)})")
            self.tabs.setTabVisible(index, table in USUAL_COLUMNS or table in draft.tables)
        self.grey_problems()
        self.background.run(
            partial(_judged, draft), self._list, lambda text: self._list((None, DraftCheck(text, None, [])))
        )

    def take_files(self, files: Sequence[str]) -> None:
        def ask(sources: list[SourceTable]) -> None:
            form = MatchingForm(self, sources, self.state.keys.get("encoding"))
            form.accepted.connect(lambda: self._complete(self.state, sources, False))
            form.finished.connect(form.deleteLater)
            form.open()

        self._read += files
        self._taking.run(
            lambda: [s for file in files for s in read_sources(Path(file))], ask, partial(complain, self)
        )

    def close_for_good(self) -> None:
        self._taking.stop()
        super().close_for_good()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event):
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        self.take_files(dropped_files(event))

    def _use_station(self, source: str) -> None:
        (draft := self.state.copy()).keys["station"] = source
        self._complete(draft, [], True)

    def _complete(self, draft: Draft, sources: list[SourceTable], anew: bool) -> None:
        def ended(then: Callable[[Any], object], result: Any) -> None:
            self._whole.setEnabled(True)
            then(result)

        def refuse(text: str) -> None:
            self.show_state()
            complain(self, text)

        self._whole.setEnabled(False)  # or what is typed meanwhile would be lost
        self._taking.run(
            partial(_completed, draft, sources, anew), partial(ended, self.commit), partial(ended, refuse)
        )

    def _field_text(self, key: str) -> str:
        return shown_cell(key, str(self.state.keys.get(key) or ""), {})

    def _keyed(self, key: str) -> None:
        if (text := self.fields[key].text().strip()) != self._field_text(key):
            (draft := self.state.copy()).keys[key] = typed_cell(key, text, {})
            self.commit(draft)

    def _typed(self, table: str, rows: list[int], key: str, text: str) -> None:
        lines = [line.name for line in self._station.lines] if self._station else []
        self.commit(retyped(self.state, table, rows, key, text, lines))

    def _shown(self) -> tuple[Draft, list[Cells], TableEditor]:
        table, draft = list(self.grids)[self.tabs.currentIndex()], self.state.copy()
        return draft, draft.tables[table], self.grids[table]

    def _add_row(self) -> None:
        draft, rows, grid = self._shown()
        at = max(grid.chosen_rows(), default=len(rows) - 1) + 1
        alike = ("train", "track") if grid is self.grids["wagons"] else ("from",)
        rows.insert(at, {key: rows[at - 1][key] for key in alike if at and key in rows[at - 1]})
        self.commit(draft)
        grid.go_to(at)

    def _remove_rows(self) -> None:
        draft, rows, grid = self._shown()
        gone = [rows.pop(at) for at in reversed(grid.chosen_rows())]
        if grid is self.grids["trains"]:  # and their wagons
            numbers = {row["train"] for row in gone if "train" in row} - {row.get("train") for row in rows}
            draft.tables["wagons"] = [
                row for row in draft.tables["wagons"] if row.get("train") not in numbers
            ]
        if gone:
            self.commit(draft)

    def _move(self, by: int) -> None:
        draft, rows, grid = self._shown()
        if (at := grid.currentIndex().row()) >= 0 and 0 <= at + by < len(rows):
            rows.insert(at + by, rows.pop(at))
            self.commit(draft)
            grid.go_to(at + by)

    def _offers(self, key: str) -> dict[str, str]:
        tracks, lines = (self._station.tracks, self._station.lines) if self._station else ((), ())
        formations = tuple(row.get("name", "") for row in self.state.tables["formation"])
        wagons = self.state.tables["wagons"]
        destinations = {*(row.get("destination") for row in wagons), *formations}
        bundled = tuple(sorted(name for name in destinations if isinstance(name, Message)))
        names: dict[str, Sequence[str]] = {
            **dict.fromkeys(("destination", "destinations"), bundled),
            **dict.fromkeys(("from", "to", "line", "section"), tuple(line.name for line in lines)),
            **dict.fromkeys(("formation", "onward", "take"), formations),
            "track": [track.name for track in tracks],
            "front": [track.name for track in tracks if Role.FRONT in track.roles],
        }
        return {name: localize(name) for name in names.get(key, ())} | cell_names(key)

    def _list(self, found: tuple[Station | None, DraftCheck]) -> None:
        self._station, self.verdict = found
        fault, row, warnings = found[1]
        self._names.cache_clear()
        for table, grid in self.grids.items():
            grid.cells.faulty = row[1] if row and row[0] == table else None
            grid.viewport().update()
        first = (fault, theme.ALARM) if fault else (tr("It is ready to run."), theme.GOOD)
        if fault and row:
            first = (tr("{}, row {}: {}", table_names()[row[0]], row[1] + 1, first[0]), theme.ALARM)
        elif not (self.state.tables["trains"] or self.state.tables["wagons"]) and self._station:
            hint = tr("Add your tables of trains and wagons, or natural lists. You can drop them here.")
            first = hint, theme.INK
        notes = [(text, theme.MUTED, lambda: None) for text in (*self.state.notes, *warnings)]
        self.list_problems([(*first, partial(self._go_to, row)), *notes])

    def _go_to(self, row: tuple[str, int] | None) -> None:
        if row and row[1] < len(self.state.tables.get(row[0], ())):
            self.tabs.setCurrentWidget(self.grids[row[0]])
            self.grids[row[0]].go_to(row[1])

    def _save_and_run(self) -> None:
        if self.verdict and self.verdict.fault:
            self._go_to(self.verdict.row)
            complain(self, self.problems.item(0).text())
        else:
            self.save(lambda: self._run(str(self.path)))

    def _lay_out(self) -> None:
        browse = partial(
            self.bench.prompts.choose, self, tr("Choose a station"), ["station"], self._use_station
        )

        top = hbox(label(tr("Station")), self.station, button(tr("Choose…"), browse))
        for key, text, share in (
            ("name", tr("Name"), 4),
            ("start", tr("Begins"), 2),
            ("hours", tr("Hours"), 1),
        ):
            self.fields[key].setAccessibleName(text)
            top.addWidget(label(text))
            top.addWidget(self.fields[key], share)
        vbox(top, (splitter({self.tabs: 50, self.problems: 14}, vertical=True), 1), on=self._whole)
        self.setCentralWidget(self._whole)


def _judged(draft: Draft) -> tuple[Station, DraftCheck]:
    return station_in(draft.keys["station"]), draft.checked()


def _completed(draft: Draft, sources: list[SourceTable], anew: bool) -> Draft:
    from gorka.formats.drafts.completing import completed  # it loads the engine

    return completed(merged(draft, sources), station_in(draft.keys["station"]), anew)
