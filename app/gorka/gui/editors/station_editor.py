"""The window in which a station is edited on its plan."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QPointF
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QWidget

from gorka.arrays import Floats
from gorka.formats.station_file import station_text
from gorka.formats.yaml.original import Original
from gorka.gui.editors.editor import Editor
from gorka.gui.editors.profile_page import ProfilePage
from gorka.gui.editors.properties import Edit, Properties
from gorka.gui.editors.station_plan import Chosen, StationPlan
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import label, scrolled
from gorka.gui.widgets.layout import splitter, vbox
from gorka.gui.workbench.workbench import Workbench
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.track.station import Station
from gorka.stations.editing.cutting import remove_track
from gorka.stations.editing.equipment import add_boundary, add_front, add_retarder, with_equipment, with_line
from gorka.stations.editing.laying import add_crossover, add_track
from gorka.stations.editing.places import nearest, with_written_heights

_SHOWN_M = 700.0  # round a problem
_MOST_PROBLEMS = 200


class StationEditor(Editor[Station]):
    kind = "station"

    def __init__(
        self, bench: Workbench, view: Callable[[str], object], new_shift: Callable[[str], object]
    ) -> None:
        super().__init__(bench)
        self.plan = StationPlan()
        self.properties, self.profile = Properties(self.apply), ProfilePage(self.apply)
        self._tool, group = "choose", QActionGroup(self)
        self._hints = {
            "choose": "",
            "track": tr(
                "Click where it branches off; then beside that track for a dead end, or on it for a loop."
            ),
            "crossover": tr("Click one track, and then its neighbour farther on."),
            "boundary": tr("Click an end, or the place where the station should end."),
            "retarder": tr("Click a place below the crest."),
            "front": tr("Click a track with room beside it."),
        }
        for name, text, keys in (
            ("choose", tr("Choose", sense="a tool"), "Esc"),
            ("track", tr("Add a track"), "Ctrl+1"),
            ("crossover", tr("Crossover"), "Ctrl+2"),
            ("boundary", tr("Boundary"), "Ctrl+3"),
            ("retarder", tr("Retarder"), "Ctrl+4"),
            ("front", tr("Front"), "Ctrl+5"),
        ):
            group.addAction(self.add(name, text, partial(self.use, name), keys)).setCheckable(True)
        self.add("remove", tr("Remove"), self.remove, "Del")
        self.bar.addSeparator()
        self.add("fit", tr("Whole plan"), lambda: self.plan.fit(self.state.geometry.xyz_m), "Ctrl+0")
        self.add("profile", tr("Hump profile"), self._show_profile, "Ctrl+H").setCheckable(True)
        self.add_next_step("view", tr("Show in 3D"), lambda: self.save(lambda: view(str(self.path))))
        self.add_next_step("shift", tr("New shift…"), lambda: self.save(lambda: new_shift(str(self.path))))
        self.plan.clicked.connect(self._clicked)
        self._lay_out()

    @property
    def name(self) -> str:
        return localize(self.state.name)

    def text_for(self, path: Path) -> str:
        return station_text(self.state.spec, self.original)

    def content(self) -> Any:
        return self.state.spec.model_dump(mode="json", exclude_defaults=True)

    def begin(
        self, state: Station, path: Path | None, is_new: bool = False, original: Original | None = None
    ) -> None:
        self.plan.chosen = None
        self.plan.fit(state.geometry.xyz_m)
        self.use("choose")
        super().begin(state, path, is_new, original)

    def show_state(self) -> None:
        station, chosen = self.state, self.plan.chosen
        self.plan.show_station(station)
        if chosen and chosen.kind in ("retarders", "fronts"):
            chosen = self.plan.mark(chosen.kind, chosen.which)
        elif chosen and chosen.kind == "end":
            chosen = self.plan.thing_at(self.plan.point(chosen.point_m))
        self.choose(chosen)
        self._show_profile()
        self.grey_problems()
        self.background.run(partial(_problems, station), self._list, partial(self.tell, is_refusal=True))

    def close_for_good(self) -> None:
        super().close_for_good()
        self.profile.close_plots()

    def use(self, tool: str) -> None:
        self._tool, self.plan.first_m = tool, None
        self.commands[tool].setChecked(True)
        self.tell(self._hints[tool])
        self.plan.update()

    def choose(self, chosen: Chosen | None) -> None:
        self.plan.chosen = chosen
        self.properties.show_chosen(self.state, chosen)
        self.commands["remove"].setEnabled(chosen is not None)
        self.plan.update()

    def apply(self, edit: Edit) -> bool:
        try:
            changed = with_written_heights(edit(self.state), self.state)
        except InputError as error:
            self.tell(str(error), is_refusal=True)
            self.choose(self.plan.chosen)  # its fields go back to what is true
            self._show_profile()
            return False
        self.tell("")
        if changed.spec != self.state.spec:
            self.commit(changed)
        else:
            self.choose(self.plan.chosen)
        return True

    def remove(self) -> None:
        if not (chosen := self.plan.chosen):
            return
        if chosen.kind == "track":
            edit = partial(remove_track, edge=nearest(self.state, chosen.point_m).edge)
        elif chosen.kind == "end":
            edit = partial(with_line, node=chosen.which, name="", is_entry=False, is_exit=False)
        else:
            edit = partial(with_equipment, key=chosen.kind, index=chosen.which, changes=None)
        if self.apply(edit):
            self.choose(None)

    def _clicked(self, at: QPointF) -> None:
        self._end_typing()
        plan, tool, point_m = self.plan, self._tool, self.plan.spot_at(at)
        if tool == "choose":
            self.choose(plan.thing_at(at))
        elif (first_m := plan.first_m) is not None:
            # Beside a track the click means just where it is, though the next track may be drawn near.
            self._lay(first_m, plan.metres(at) if point_m is None or tool == "track" else point_m)
        elif point_m is None:
            self.tell(self._hints[tool], is_refusal=True)
        elif tool in ("track", "crossover"):
            plan.first_m = point_m
            plan.update()
        else:
            self._place(point_m)

    def _lay(self, start_m: Floats, end_m: Floats) -> None:
        def lengths_m() -> dict[str, float]:
            return {track.name: self.state.graph.length_of(track.darts) for track in self.state.tracks}

        self.plan.first_m, before_m = None, lengths_m()
        lay = add_track if self._tool == "track" else add_crossover
        if self.apply(partial(lay, start_m=start_m, end_m=end_m)):
            edges_m = self.state.geometry.length_m
            self._done(Chosen("track", self.state.geometry.locate(len(edges_m) - 1, edges_m[-1] / 2)[0]))
            shortened = [
                tr("Track {} now ends at the new switch, and is {:.0f} m long.", name, own_m)
                for name, own_m in lengths_m().items()
                if own_m < before_m.get(name, 0) - 1
            ]
            self.tell(" ".join(shortened))

    def _place(self, point_m: Floats) -> None:
        spot, node = nearest(self.state, point_m), 0

        def open_end(station: Station) -> Station:
            nonlocal node
            station, node = add_boundary(station, spot)
            return station

        if self._tool == "boundary":
            if self.apply(open_end):
                self._done(self.plan.mark("end", node))
        elif self._tool == "retarder":
            if self.apply(partial(add_retarder, spot=spot)):
                self._done(self.plan.mark("retarders", len(self.state.retarders) - 1))
        elif self.apply(partial(add_front, spot=spot)):
            self._done(self.plan.mark("fronts", len(self.state.fronts) - 1))

    def _done(self, made: Chosen | None) -> None:
        self.use("choose")
        self.choose(made)

    def _show_profile(self) -> None:
        self.commands["profile"].setEnabled(bool(self.state.humps))
        self.profile.setVisible(shown := bool(self.state.humps) and self.commands["profile"].isChecked())
        if shown:
            self.profile.show_station(self.state)

    def _list(self, found: list[tuple[str, Floats | None]]) -> None:
        self.plan.trouble_m = [point_m for _, point_m in found if point_m is not None]
        self.plan.update()
        listed = [(text, theme.INK, partial(self._go_to, point_m)) for text, point_m in found]
        self.list_problems([*listed] or [(tr("None found."), theme.GOOD, lambda: None)])

    def _go_to(self, point_m: Floats | None) -> None:
        if point_m is not None:
            self.plan.go_to(point_m, _SHOWN_M)
            self.choose(Chosen("track", point_m))

    def _lay_out(self) -> None:
        vbox(label(tr("Problems"), "heading"), self.problems, on=(lower := QWidget()))
        left = splitter({self.plan: 40, self.profile: 30}, vertical=True)
        right = splitter({scrolled(self.properties): 46, lower: 22}, vertical=True)
        self.setCentralWidget(splitter({left: 100, right: 33}))


def _problems(station: Station) -> list[tuple[str, Floats | None]]:
    # It loads the engine, so not on the window's thread.
    from gorka.stations.editing.problems import problems

    found = problems(station)[:_MOST_PROBLEMS]
    return [(each.text, station.geometry.locate(*each.spot)[0] if each.spot else None) for each in found]
