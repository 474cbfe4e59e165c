"""The Track menu, and the button for RV-mode. All else is loaded and built on first use."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from gorka.gui.model.actions import Action, Menu
from gorka.gui.model.application import Opener
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import action_button
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.language import tr

if TYPE_CHECKING:
    from gorka.gui.workspaces.trackstress.views import StressViews

_Do = Callable[["StressViews"], object]


class TrackStress(Workspace):
    name = "trackstress"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._mode = self._model.mode
        self._views: StressViews | None = None
        self._add_actions()
        self.button = action_button(bench.actions["rv"])
        self.button.setStyleSheet(
            f"QToolButton {{ font-weight: 600; border: 1px solid {theme.LINE}; }}"
            f"QToolButton:checked {{ background: {theme.ACCENT}; color: {theme.PAPER}; }}"
        )
        bench.viewport.add_tool(self.button)
        bench.viewport.render_options = self.render_options
        self._model.openers["track state"] = Opener(self._take_state, follows_run=True)
        self._player.opened.connect(self._apply)
        self._mode.changed.connect(self._apply)

    @property
    def views(self) -> "StressViews":
        if self._views is None:
            from gorka.gui.workspaces.trackstress.views import StressViews

            self._views = StressViews(self._bench)
            self._views.study.given_up.connect(partial(self._mode.set_rv, False))
        return self._views

    def render_options(self) -> dict[str, Any]:
        """Return what makes a picture or a video show the mode that the screen does."""
        if self._views and (results := self._views.study.results):
            return {"stress": results, "rv_look": self._views.study.look}
        return {}

    def take_over(self, old: Self) -> None:
        if old._views:
            self.views.study.take_over(old._views.study)
        self._apply()

    def close(self) -> None:
        if self._views:
            self._views.close()

    def _add_actions(self) -> None:
        def add(place: str, name: str, text: str, do: _Do, needs: str, keys: str = "") -> None:
            actions.add(place, Action(f"rv {name}", text, lambda: do(self.views), keys, needs))

        def show(do: _Do, views: "StressViews") -> None:
            if not mode.wants_rv:
                mode.set_rv(True)
            views.once_assessed(partial(do, views))

        actions, mode = self._model.actions, self._mode
        actions.conditions |= {
            "rv-allowed": lambda: mode.allows_rv,
            "assessed": lambda: bool(self._views and self._views.study.results),
            "worn": lambda: bool(self._views and self._views.study.state_name),
        }
        actions.add("bar/workspaces", Menu("track", tr("Trac&k")))
        switch = Action(
            "rv",
            tr("RV-mode"),
            lambda: mode.set_rv(not mode.wants_rv),
            "R",
            "rv-allowed",
            checked=lambda: mode.is_rv,
            repeats=False,
            tip=tr("Show the stress in rails, sleepers and ground, and the wear (R)"),
        )
        actions.add("track/views", switch)
        for name, text, do, keys in (
            ("cutaway", tr("Cutaway"), lambda at: at.controls.toggle_cutaway(), "Shift+R"),
            ("limits", tr("Exceedances and warnings"), lambda at: at.turn_to(at.page.limits), "L"),
            ("point", tr("Find a control point"), lambda at: at.find_point(), "Ctrl+L"),
            ("forecast", tr("Forecast of wear"), lambda at: at.turn_to(at.page.forecast), "F"),
            ("compare", tr("Compare the wear"), lambda at: at.turn_to(at.page.comparison), ""),
        ):
            add("track/views", name, text, partial(show, do), "rv-allowed", keys)
        solid = Action(
            "rv solid", tr("Solid wagons"), self._toggle_bodies, "", "assessed", checked=self._is_solid
        )
        actions.add("track/views", solid)
        for name, text, do, needs in (
            ("save", tr("Save the track's state…"), lambda at: at.files.save_state(), "assessed"),
            ("state", tr("Start this run from a saved state…"), lambda _: self._choose_state(), "rv-allowed"),
            ("fresh", tr("Drop the saved state"), lambda at: at.study.drop_state(), "worn"),
            ("next", tr("Run a shift on worn track…"), lambda at: at.files.ask_shift(), ""),
        ):
            add("track/state track-files/all", name, text, do, f"{needs} idle")
        for name, text, do in (
            ("csv", tr("Export control points as CSV…"), lambda at: at.files.export_points("table")),
            ("xlsx", tr("Export control points as XLSX…"), lambda at: at.files.export_points("workbook")),
            ("field", tr("Export the stress field as VTK…"), lambda at: at.files.export_field()),
        ):
            add("track/export track-files/all", name, text, do, "assessed idle")

    def _is_solid(self) -> bool:
        return self._views is not None and self._views.study.look.bodies == "solid"

    def _toggle_bodies(self) -> None:
        self.views.study.choose(bodies="ghost" if self._is_solid() else "solid")

    def _apply(self) -> None:
        if self._mode.is_rv or self._views:
            self.views.study.turn(self._mode.is_rv)
        self._model.actions.refresh()

    def _choose_state(self) -> None:
        self._bench.choose(tr("Choose a track state"), ["track state"], self._take_state)

    def _take_state(self, file: str) -> None:
        """With no run to put it under, it is for the next shift."""
        if self._mode.allows_rv:
            self.views.study.start_from(Path(file), partial(self._mode.set_rv, True))
        else:
            self.views.files.ask_shift(Path(file))
