"""Every command of the window, with its name, its keys and when it can be used."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from gorka.formats.bundled import bundled_in
from gorka.gui.model.workspaces import workspace_names
from gorka.gui.shell.front_cameras import FrontCameras
from gorka.gui.shell.help import show_keys
from gorka.gui.storage import preferences
from gorka.gui.storage.recent import recent_files
from gorka.gui.storage.settings import keep, recall
from gorka.gui.views.camera_names import camera_name
from gorka.gui.views.inspector.order_words import order_names
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.text import quality_names
from gorka.gui.workspaces.heap.workspace import open_heap_test
from gorka.language import LANGUAGES, localize, tr
from gorka.resources import LESSONS, SCENARIOS, STATION_MODELS, STUDIES, TOURS, TRAINS
from gorka.scene.cameras.camera import CAMERAS, MOVING_CAMERAS

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow

_T = TypeVar("_T")
_FINE_S, _STEP_S, _LONG_S = 0.1, 1.0, 10.0


class Menus:
    """`actions` holds the commands by name."""

    def __init__(self, window: "MainWindow") -> None:
        self._window, self._replay, self._view = window, window.replay, window.stage.view
        self.actions: dict[str, QAction] = {}
        self.bundled: dict[str, QMenu] = {}  # the lists of bundled files, by kind
        self._needs: list[tuple[QAction, set[str]]] = []
        bar = window.menuBar()
        titles = {
            "file": tr("&File"),
            "work": tr("&Work"),
            "dispatch": tr("&Dispatch"),
            "track": tr("Trac&k"),
            "teach": tr("&Teach"),
            "present": tr("P&resent"),
            "playback": tr("&Playback"),
            "view": tr("&View"),
            "help": tr("&Help"),
        }
        self.menus = menus = {name: bar.addMenu(title) for name, title in titles.items()}
        self.conditions: dict[str, Callable[[], bool]] = {
            "idle": lambda: not window.work.busy,
            "open": lambda: self._replay.is_open,
            "run": lambda: self._replay.has_run,
            "shift": lambda: self._replay.is_shift,
            "scenario": lambda: self._replay.is_shift and bool(window.desk.runs.all[0].made_from),
            "branch": lambda: window.desk.runs.branch is not None,
        }
        self._file(menus["file"])
        self._work(menus["work"])
        self._dispatch(menus["dispatch"])
        self._playback(menus["playback"])
        view = menus["view"]
        self._workspaces(view)
        self._camera(view)
        self._pages(view)
        self._layout(view)
        self.add(menus["help"], "keys", tr("Mouse and keys"), self._show_keys, "F1")
        for signal in (window.work.busy_changed, self._replay.opened, window.desk.runs.changed):
            signal.connect(self.enable)
        self._view.camera_changed.connect(self._show_camera)
        self.enable()

    def add(
        self, menu: QMenu, name: str, text: str, do: Callable[[], object], keys: str = "", needs: str = ""
    ) -> QAction:
        """`needs` lists the `conditions` that must hold. Call `enable` when one may have changed."""
        action = self.actions[name] = QAction(text, self._window)
        action.setShortcuts([QKeySequence(key) for key in keys.split()])
        if name in workspace_names() or menu in (
            self.menus[each] for each in ("dispatch", "track", "teach", "present")
        ):
            action.triggered.connect(self._window.start.dismiss)
        action.triggered.connect(lambda: do())
        if keys:
            action.setToolTip(
                f"{text} ({action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})"
            )
        action.setIconVisibleInMenu(False)
        menu.addAction(action)
        self._window.addAction(action)  # its keys then work when the menu bar is hidden
        self._needs.append((action, set(needs.split())))
        return action

    def _file(self, menu: QMenu) -> None:
        add, window = partial(self.add, menu), self._window
        opening, saving = window.opening, window.saving
        add("start screen", tr("Start screen"), window.start.toggle, "Ctrl+0").setCheckable(True)
        window.start.changed.connect(lambda: self.actions["start screen"].setChecked(window.start.shown))
        add("open", tr("Open…"), opening.choose, "Ctrl+O", "idle")
        self.recent = menu.addMenu(tr("Open a recent file"))
        menu.aboutToShow.connect(self._list_recent)
        add("demonstration", tr("Open the demonstration"), partial(opening.open, ()), needs="idle")
        for kind, title, folder in (
            ("scenario", tr("Open a bundled scenario"), SCENARIOS),
            ("station", tr("Open a bundled station"), STATION_MODELS),
            ("lesson", tr("Lessons"), LESSONS),
            ("tour", tr("Tours"), TOURS),
            ("train", tr("Long trains"), TRAINS),
            ("study", tr("Studies"), STUDIES),
        ):
            self.bundled[kind] = menu.addMenu(title)
            for name, head in bundled_in(folder):
                text = localize(head.get("title") or head["name"])
                self.add(
                    self.bundled[kind], f"{kind} {name}", text, partial(opening.open, [name]), needs="idle"
                )
        menu.addSeparator()
        add("import", tr("New station from a map…"), opening.choose_map, "Ctrl+I", "idle")
        add("template", tr("New station from a template…"), window.editors.from_template)
        add("edit station", tr("Edit this station…"), window.editors.edit_station, "Ctrl+Shift+O", "open")
        add("new shift", tr("New shift…"), window.editors.new_shift, "Ctrl+Shift+N")
        add("edit shift", tr("Edit this shift…"), window.editors.edit_shift, needs="scenario")
        menu.addSeparator()
        add("save", tr("Save the recording as…"), window.desk.save_as, "Ctrl+S", "run idle")
        add("picture", tr("Save a picture…"), saving.ask_picture, "Ctrl+P", "open idle")
        add("video", tr("Save a video…"), saving.ask_video, needs="run idle")
        add("positions", tr("Export positions…"), saving.ask_positions, needs="run idle")
        add("events", tr("Export events…"), saving.ask_events, needs="run idle")
        for name, text, ask in (
            ("pdf", tr("Export the plan-graph as PDF…"), saving.ask_plan_graph),
            ("svg", tr("Export the plan-graph as SVG…"), saving.ask_plan_graph),
            ("workbook", tr("Export tables as XLSX…"), saving.ask_tables),
            ("folder", tr("Export tables as a folder of CSV…"), saving.ask_tables),
        ):
            add(f"export {name}", text, partial(ask, name), needs="shift idle")
        menu.addSeparator()
        add("quit", tr("Quit"), window.close, "Ctrl+Q")

    def _list_recent(self) -> None:
        self.recent.clear()
        for file in (files := recent_files()):
            twins = sum(other.name == file.name for other in files) > 1
            action = self.recent.addAction((str(file) if twins else file.name).replace("&", "&&"))
            action.triggered.connect(partial(self._open_recent, file))
        self.recent.setEnabled(bool(files) and not self._window.work.busy)

    def _open_recent(self, file: Path, _checked: bool = False) -> None:
        self._window.opening.open([str(file)])

    def _work(self, menu: QMenu) -> None:
        self.add(
            menu, "traffic", tr("Write a random shift…"), self._window.opening.ask_traffic, "Ctrl+N", "idle"
        )
        self.add(menu, "hump", tr("Hump a train…"), self._window.opening.ask_hump, "Ctrl+T", "idle")
        self.add(menu, "roll", tr("Roll one wagon…"), lambda: self._window.roll_form.open(), "Ctrl+R", "idle")
        self.add(menu, "heap", tr("Heap test…"), partial(open_heap_test, self._window))

    def _dispatch(self, menu: QMenu) -> None:
        add, window = partial(self.add, menu, needs="shift idle"), self._window
        add("take over", tr("Take over…"), window.dispatching.ask, "Ctrl+D")
        menu.addSeparator()
        for order, (name, _) in order_names().items():
            add(f"order {order.__name__}", f"{name}…", partial(window.dispatching.ask, order))
        menu.addSeparator()
        add("switch", tr("Original or branch"), window.desk.runs.toggle, "B", needs="branch")
        add("find", tr("Find a wagon or a train"), window.find_number, "Ctrl+F", needs="run")

    def _playback(self, menu: QMenu) -> None:
        add, clock = partial(self.add, menu, needs="run"), self._replay.clock
        add("play", tr("Play or pause"), clock.toggle, "Space").setAutoRepeat(False)
        add("slower", tr("Slower"), clock.slower, "[")
        add("faster", tr("Faster"), clock.faster, "]")
        menu.addSeparator()
        add("back", tr("Back 1 s"), partial(clock.step, -_STEP_S), "Left")
        add("forward", tr("Forward 1 s"), partial(clock.step, _STEP_S), "Right")
        add("fine back", tr("Back 0.1 s"), partial(clock.step, -_FINE_S), ",")
        add("fine forward", tr("Forward 0.1 s"), partial(clock.step, _FINE_S), ".")
        add("long back", tr("Back 10 s"), partial(clock.step, -_LONG_S), "Shift+Left")
        add("long forward", tr("Forward 10 s"), partial(clock.step, _LONG_S), "Shift+Right")
        menu.addSeparator()
        add("start", tr("To the start"), partial(clock.seek, 0.0), "Home")
        add("end", tr("To the end"), lambda: clock.seek(clock.duration_s), "End")
        add("previous", tr("Previous warning or alarm"), self._replay.previous_trouble, "P")
        add("next", tr("Next warning or alarm"), self._replay.next_trouble, "N")
        skip = self._replay.skip_to_move
        add("previous move", tr("Previous move"), partial(skip, False), "Shift+M", needs="shift")
        add("next move", tr("Next move"), partial(skip, True), "M", needs="shift")
        menu.addSeparator()
        bookmarks = self._window.bookmarks
        add("bookmark", tr("Bookmark this moment…"), bookmarks.ask, "Ctrl+B")
        add("next bookmark", tr("Next bookmark"), bookmarks.next, "J")
        add("unmark", tr("Remove this bookmark"), bookmarks.remove, "Ctrl+Shift+B")
        for name in ("start", "back", "play", "forward", "next move"):
            self.actions[name].setIcon(icon(name))

    def _workspaces(self, menu: QMenu) -> None:
        workspaces, group = self._window.workspaces, QActionGroup(self._window)
        for digit, (name, text) in enumerate(workspace_names().items(), 1):
            action = self.add(menu, name, text, partial(workspaces.switch_to, name), f"Ctrl+{digit}")
            action.setCheckable(True)
            action.setChecked(name == workspaces.current)
            group.addAction(action)
        workspaces.changed.connect(lambda: self.actions[workspaces.current].setChecked(True))
        workspaces.changed.connect(self.enable)
        menu.addSeparator()

    def _camera(self, menu: QMenu) -> None:
        add, view = partial(self.add, needs="open"), self._view
        for digit, name in enumerate(CAMERAS, 1):
            use, needs = partial(view.fly_to_camera, name), "run" if name in MOVING_CAMERAS else "open"
            action = add(menu, f"camera {name}", camera_name(name), use, str(digit), needs=needs)
            action.setCheckable(True)
        self.front_cameras = FrontCameras(self._replay, view, self._window)
        menu.addMenu(self.front_cameras)
        moves = menu.addMenu(tr("Move the camera"))
        add(moves, "zoom in", tr("Zoom in"), partial(view.zoom, 1), "+ =")
        add(moves, "zoom out", tr("Zoom out"), partial(view.zoom, -1), "-")
        for key, right, down, pan, orbit in (
            ("Left", -1, 0, tr("Pan left"), tr("Turn left")),
            ("Right", 1, 0, tr("Pan right"), tr("Turn right")),
            ("Up", 0, -1, tr("Pan ahead"), tr("Look from higher")),
            ("Down", 0, 1, tr("Pan back"), tr("Look from lower")),
        ):
            add(moves, f"pan {key}", pan, partial(view.nudge, right, down, False), f"Ctrl+{key}")
            add(moves, f"orbit {key}", orbit, partial(view.nudge, right, down, True), f"Alt+{key}")

    def _pages(self, menu: QMenu) -> None:
        board = self._window.board
        menu.addSeparator()
        for name, text, page, key, needs in (
            ("diagram", tr("Track diagram"), board.diagram, "D", "open"),
            ("plan", tr("Plan-graph"), board.plan, "G", "shift"),
            ("indicators", tr("Indicators"), board.indicators, "I", "shift"),
            ("comparison", tr("Comparison with the original"), board.comparison, "C", "branch"),
        ):
            self.add(menu, name, text, partial(board.turn_to, page), key, needs)
            self.actions[name].triggered.connect(self._window.start.dismiss)
        self.add(
            menu,
            "enlarge",
            tr("Enlarge the lower panel"),
            lambda: self._window.arrangement.share_height(),
            "F7",
            "open",
        )
        self.actions["enlarge"].setCheckable(True)
        self.actions["enlarge"].setIcon(icon("enlarge"))
        menu.addSeparator()

    def _layout(self, menu: QMenu) -> None:
        add, window = partial(self.add, menu), self._window
        kept = recall("quality", "")
        self._view.set_quality(quality := kept if kept in quality_names() else None)
        self._choice(menu.addMenu(tr("Quality")), "quality", quality_names(), quality, self._set_quality)
        for title, name, texts, now in (
            (tr("Theme"), "theme", preferences.theme_names(), preferences.theme()),
            ("Language / Язык", "language", LANGUAGES, preferences.language()),
        ):
            self._choice(menu.addMenu(title), name, texts, now, partial(self._prefer, name, now))
        menu.addSeparator()
        add("board", tr("Lower panel"), lambda: window.arrangement.toggle_board(), "F8", "open").setCheckable(
            True
        )
        for action in (
            add("panel", tr("Side panel"), window.arrange, "F9"),
            add("curve", tr("Speed curve of the chosen cut"), window.arrange),
        ):
            action.setCheckable(True)
            action.setChecked(True)
        add("reset", tr("Reset the layout"), lambda: window.arrangement.reset())
        add("full screen", tr("Full screen"), window.toggle_full_screen, "F11")
        add("escape", tr("Clear the selection"), window.escape, "Esc")

    def _choice(
        self, menu: QMenu, name: str, texts: Mapping[_T, str], now: _T, do: Callable[[_T], object]
    ) -> None:
        group = QActionGroup(self._window)
        for value, text in texts.items():
            action = self.add(menu, f"{name} {value}", text, partial(do, value))
            action.setCheckable(True)
            action.setChecked(value == now)
            group.addAction(action)

    def _set_quality(self, quality: str | None) -> None:
        keep("quality", quality)
        self._view.set_quality(quality)

    def _prefer(self, name: str, now: str, value: str) -> None:
        self.actions[f"{name} {now}"].setChecked(True)  # true of this window, whatever follows
        if self._window.work.busy and self._window.replay.is_open:
            self._window.desk.complain(tr("Wait for the work in hand to end, or cancel it."))
        elif value != now:
            keep(name, value)
            self._window.outdated.emit()

    def _show_keys(self) -> None:
        show_keys(self._window, self.menus.values())

    def enable(self) -> None:
        holds = {name: condition() for name, condition in self.conditions.items()}
        for action, needs in self._needs:
            action.setEnabled(all(holds[need] for need in needs))

    def _show_camera(self) -> None:
        for name in CAMERAS:
            self.actions[f"camera {name}"].setChecked(name == self._view.camera)
