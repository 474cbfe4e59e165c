"""The actions for a user's own station and shift. The editors load when first needed."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from gorka.formats.yaml.original import read_original
from gorka.gui.model.actions import Action
from gorka.gui.model.application import Opener, Restorer
from gorka.gui.storage.recovery import RecoveredWork, RecoveryCopy
from gorka.gui.workbench.workbench import Workbench, offer_to_save
from gorka.gui.workbench.workspace import Workspace
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.texts import replace_texts

if TYPE_CHECKING:
    from gorka.gui.editors.editor import Editor
    from gorka.gui.editors.shift_editor import ShiftEditor
    from gorka.gui.editors.station_editor import StationEditor
    from gorka.gui.editors.template_form import TemplateForm

_USUAL_STATION = "district"


class Editors(Workspace):
    name = "editors"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._open: dict[str, Any] = {}
        model, add = self._model, self._model.actions.add
        model.other_documents.append(self)
        model.openers["timetable"] = Opener(self._take_tables, listed=False, follows_run=True)
        model.restorers["station"] = Restorer(self._restore_station)
        model.restorers["scenario"] = Restorer(self._restore_shift)
        template = Action("template", tr("New station from a template…"), lambda: self.template_form.open())
        station = Action("edit station", tr("Edit this station…"), self.edit_station, "Ctrl+Shift+O", "open")
        add("file/new start/new", template)
        add("file/new next/edit", station)
        shift = Action("new shift", tr("New shift…"), self.new_shift, "Ctrl+Shift+N")
        add("file/new start/new next/edit", shift)
        add("file/new", Action("edit shift", tr("Edit this shift…"), self.edit_shift, needs="scenario"))

    @property
    def station(self) -> "StationEditor":
        from gorka.gui.editors.station_editor import StationEditor

        if "station" not in self._open:
            self._open["station"] = StationEditor(self._bench, self._show, self.new_shift)
            self._open["station"].saved.connect(self._check_shift)
        return self._open["station"]

    @property
    def shift(self) -> "ShiftEditor":
        from gorka.gui.editors.shift_editor import ShiftEditor

        if "scenario" not in self._open:
            self._open["scenario"] = ShiftEditor(self._bench, self._show)
        return self._open["scenario"]

    @property
    def unsaved(self) -> bool:
        return any(editor.unsaved for editor in self._open.values())

    def offer_to_save(self, then: Callable[[], object]) -> None:
        offer_to_save(list(self._open.values()), then)

    @cached_property
    def template_form(self) -> "TemplateForm":
        from gorka.formats.station_file import from_template
        from gorka.gui.editors.template_form import TemplateForm

        def draw() -> None:
            with self._bench.complaining(form):
                station = from_template(**form.options())
                self._replace(self.station, partial(self.station.begin, station, None, True))

        form = TemplateForm(self._bench.window).on_accept(draw)
        return form

    def edit_station(self) -> None:
        """A short description is saved in full, so not over its own file. Its comments go along."""
        from gorka.formats.station_file import is_in_full, load_station
        from gorka.stations.editing.places import rebuilt

        def begin() -> None:
            if not player.has_run and (path := Path(player.source)).is_file() and is_in_full(path):
                self.station.begin(load_station(path), path)  # it may have been saved since it was shown
            else:
                source = Path(self._station_file() if player.has_run else player.source)
                station = rebuilt(replace_texts(player.recording.station.spec, localize))
                self.station.begin(station, None, original=read_original(source))

        player = self._player
        self._replace(self.station, begin)

    def new_shift(self, station: str = "", files: Sequence[str] = ()) -> None:
        from gorka.formats.drafts.draft import Draft

        def begin() -> None:
            self.shift.begin(
                Draft({"name": tr("My shift"), "station": station or self._station_file()}), None
            )
            if files:
                self.shift.take_files(files)

        self._replace(self.shift, begin)

    def edit_shift(self) -> None:
        from gorka.formats.drafts.draft import open_draft

        source = self._model.runs.all[0].made_from
        path = Path(source) if Path(source).is_file() else None
        self._replace(self.shift, lambda: self.shift.begin(open_draft(source), path))

    def take_over(self, old: Self) -> None:
        for kind, before in old._open.items():
            if before.isVisible():
                editor = self.station if kind == "station" else self.shift
                editor.begin(before.state, before.path, before.unsaved, before.original)
                before.copy.drop()

    def close(self) -> None:
        while self._open:
            self._open.popitem()[1].close_for_good()

    def _take_tables(self, _timetable: str) -> None:
        kinds = self._model.opened_together
        self.new_shift("", [file for file, kind in kinds.items() if kind in ("timetable", "consist")])

    def _check_shift(self) -> None:
        if (shift := self._open.get("scenario")) and shift.isVisible():
            shift.show_state()

    def _replace(self, editor: "Editor[Any]", begin: Callable[[], object]) -> None:
        """A file is read only after the offer to save, which may change it."""

        def go_on() -> None:
            with self._bench.complaining():
                begin()

        editor.offer_to_save(go_on)

    def _station_file(self) -> str:
        """Return the station that is open, or that of the open scenario."""
        from gorka.formats.drafts.draft import open_draft

        player = self._player
        if not (player.is_open and player.recording.station.lines):
            return _USUAL_STATION
        if source := self._model.runs.all[0].made_from:
            with suppress(InputError):
                return str(open_draft(source).keys["station"])
        return _USUAL_STATION if self._model.scratch.holds(player.source) else player.source

    def _show(self, file: str) -> None:
        self._bench.open_instead(file)
        self._bench.window.raise_()
        self._bench.window.activateWindow()

    def _restore_station(self, kept: RecoveredWork, copy: RecoveryCopy) -> None:
        from gorka.model.track.spec import StationSpec
        from gorka.stations.editing.places import rebuilt

        station = rebuilt(StationSpec.model_validate(kept.content))
        self.station.begin(station, kept.file, True, read_original(kept.file or copy.attachment))
        copy.drop()  # the editor has made its own

    def _restore_shift(self, kept: RecoveredWork, copy: RecoveryCopy) -> None:
        from gorka.formats.drafts.draft import Draft

        self.shift.begin(Draft(**kept.content), kept.file, True)
        copy.drop()
