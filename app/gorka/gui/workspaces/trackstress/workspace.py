"""The switch between V-mode and RV-mode, and the Track menu. All else is loaded and built on first use."""

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QBoxLayout

from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import action_button
from gorka.language import tr

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow
    from gorka.gui.workspaces.trackstress.mode import Mode


class RvSwitch(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._replay = window, window.replay
        self._mode: Mode | None = None
        self._wanted = False
        self._by_file = False  # the open recording asked for it, so the next one decides anew
        self._was_possible = False
        self._add_commands()
        self.button = action_button(self._action)
        self.button.setStyleSheet(
            f"QToolButton {{ font-weight: 600; border: 1px solid {theme.LINE}; }}"
            f"QToolButton:checked {{ background: {theme.ACCENT}; color: {theme.PAPER}; }}"
        )
        if isinstance(row := window.stage.cameras.layout(), QBoxLayout):
            row.insertWidget(row.indexOf(window.stage.shown_run), self.button)
        window.opening.take_state = self._take_state
        self._replay.opened.connect(self._open)
        self._replay.known_changed.connect(self._note_liveness)

    @property
    def mode(self) -> "Mode":
        if self._mode is None:
            from gorka.gui.workspaces.trackstress.mode import Mode

            self._mode = Mode(self._window)
            self._mode.study.given_up.connect(partial(self.turn, False))
        return self._mode

    @property
    def is_on(self) -> bool:
        return self._wanted and self._is_possible

    def turn(self, on: bool) -> None:
        """It waits for a run, and rests while a trainee's attempt is live."""
        self._wanted, self._by_file = on, False
        self._apply()

    def render_options(self) -> dict[str, Any]:
        """Return what makes a picture or a video show the mode that the screen does."""
        if self._mode and (survey := self._mode.study.survey):
            return {"survey": survey, "rv_look": self._mode.study.look}
        return {}

    def take_over(self, old: "RvSwitch") -> None:
        """Go on from the window that this one replaces."""
        if old._mode:
            self.mode.study.take_over(old._mode.study)
        self._wanted, self._by_file = old._wanted, old._by_file
        self._apply()

    def close(self) -> None:
        if self._mode:
            self._mode.close()

    @property
    def _is_possible(self) -> bool:
        return self._replay.has_run and self._replay.known_s == math.inf

    def _add_commands(self) -> None:
        commands = self._window.commands
        commands.conditions |= {
            "whole": lambda: self._is_possible,
            "surveyed": lambda: bool(self._mode and self._mode.study.survey),
            "worn": lambda: bool(self._mode and self._mode.study.state_name),
        }
        menu = commands.menus["track"]

        def add(name: str, text: str, do: Callable[["Mode"], object], keys: str, needs: str) -> None:
            commands.add(menu, f"rv {name}", text, lambda: do(self.mode), keys, needs)

        def show(do: Callable[["Mode"], object], mode: "Mode") -> None:
            if not self._wanted:
                self.turn(True)
            mode.once_surveyed(partial(do, mode))

        self._action = commands.add(menu, "rv", tr("RV-mode"), self._toggle, "R", "whole")
        self._action.setCheckable(True)
        self._action.setAutoRepeat(False)
        self._action.setToolTip(tr("Show the stress in rails, sleepers and ground, and the wear (R)"))
        for name, text, do, keys in (
            ("cutaway", tr("Cutaway"), lambda mode: mode.controls.toggle_cutaway(), "Shift+R"),
            ("limits", tr("Exceedances and warnings"), lambda mode: mode.turn_to(mode.page.limits), "L"),
            ("point", tr("Find a control point"), lambda mode: mode.find_point(), "Ctrl+L"),
            ("forecast", tr("Forecast of wear"), lambda mode: mode.turn_to(mode.page.forecast), "F"),
            ("compare", tr("Compare the wear"), lambda mode: mode.turn_to(mode.page.comparison), ""),
        ):
            add(name, text, partial(show, do), keys, "whole")
        add("solid", tr("Solid wagons"), self._toggle_bodies, "", "surveyed")
        commands.actions["rv solid"].setCheckable(True)
        menu.addSeparator()
        for name, text, do, needs in (
            ("save", tr("Save the track's state…"), lambda mode: mode.files.save_state(), "surveyed"),
            ("state", tr("Start this run from a saved state…"), lambda _: self._choose_state(), "whole"),
            ("fresh", tr("Drop the saved state"), lambda mode: mode.study.drop_state(), "worn"),
            ("next", tr("Run a shift on worn track…"), lambda mode: mode.files.ask_shift(), ""),
        ):
            add(name, text, do, "", f"{needs} idle")
        menu.addSeparator()
        for name, text, do in (
            ("csv", tr("Export control points as CSV…"), lambda mode: mode.files.export_points("table")),
            ("xlsx", tr("Export control points as XLSX…"), lambda mode: mode.files.export_points("workbook")),
            ("field", tr("Export the stress field as VTK…"), lambda mode: mode.files.export_field()),
        ):
            add(name, text, do, "", "surveyed idle")

    def _toggle(self) -> None:
        self.turn(not self._wanted)

    def _toggle_bodies(self, mode: "Mode") -> None:
        mode.study.choose(bodies="ghost" if mode.study.look.bodies == "solid" else "solid")

    def _open(self) -> None:
        if not self._replay.resumed and (self._by_file or not self._wanted):
            self._wanted = self._by_file = self._replay.recording.inputs.get("mode") == "rv"
        self._apply()

    def _note_liveness(self) -> None:
        if self._is_possible != self._was_possible:  # this is told in every frame of a live attempt
            self._apply()

    def _apply(self) -> None:
        self._was_possible = self._is_possible
        self._action.setChecked(self.is_on)
        if self.is_on or self._mode:
            self.mode.study.turn(self.is_on)
        self._window.commands.enable()

    def _choose_state(self) -> None:
        self._window.desk.prompts.choose(
            self._window, tr("Choose a track state"), ["track state"], lambda f: self._take_state(Path(f[0]))
        )

    def _take_state(self, file: Path) -> None:
        """With no run to put it under, it is for the next shift."""
        if self._is_possible:
            self.mode.study.start_from(file, partial(self.turn, True))
        else:
            self.mode.files.ask_shift(file)
