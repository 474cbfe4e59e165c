"""The main window's commands for long trains. All else is loaded when the first is opened."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from gorka.api.trains import trip_in
from gorka.formats.kinds import kind_of
from gorka.gui.model.subjects import chosen_vehicles
from gorka.gui.storage.recent import remember
from gorka.gui.storage.recovery import Copy, Kept
from gorka.language import localize, tr
from gorka.longtrain.trip import TrainCase, Trip
from gorka.model.errors import InputError

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow
    from gorka.gui.workspaces.longtrain.trip_window import TripWindow


class Trains:
    def __init__(self, window: "MainWindow") -> None:
        self._main, self._desk, self._replay = window, window.desk, window.replay
        self.window: TripWindow | None = None
        window.opening.openers |= {
            "train": self._pair,
            "rolling stock": self._pair,
            "running path": self._pair,
        }
        window.recovering.restorers["trip"] = self._recover
        menu, add = window.commands.menus["work"], window.commands.add
        menu.addSeparator()
        menu.addMenu(window.commands.bundled["train"])
        window.dispatching.others += [
            add(
                menu, "move forces", tr("Coupler forces in this move"), self._open_move, "Ctrl+U", "run idle"
            ),
            add(
                menu,
                "impact forces",
                tr("Coupler forces in this impact"),
                self._open_impact,
                "Ctrl+Shift+U",
                "run idle",
            ),
        ]
        add(menu, "join", tr("Join a train…"), self._ask_to_join)

    @property
    def unsaved(self) -> bool:
        return self.window is not None and self.window.hand.unsaved

    def offer_to_save(self, then: Callable[[], object]) -> None:
        self.window.exports.offer_to_save(then) if self.window else then()

    def open(self, case: str, line: str | None = None) -> None:
        def done(trip: Trip) -> None:
            if not line:
                remember(case)
            self._show(trip)

        self._replace(partial(trip_in, case, line), done)

    def take_over(self, old: "Trains") -> None:
        if (before := old.window) and before.isVisible():
            self._show(before.automatic).take_over(before)

    def close(self) -> None:
        for desk in self._main.findChildren(QWidget, "guest desk"):
            desk.close()
        if self.window:
            self.window.close_for_good()

    def _replace(self, task: Callable[..., Trip], show: Callable[[Trip], object]) -> None:
        """Run another trip. One by hand may be in the way now, or be begun while this is worked out."""

        def done(trip: Trip) -> None:
            self.offer_to_save(partial(show, trip))

        self.offer_to_save(partial(self._desk.run, tr("Running the train"), task, done))

    def _recover(self, kept: Kept, copy: Copy) -> None:
        from gorka.gui.workspaces.longtrain.trip_copy import kept_trip, read_case
        from gorka.longtrain.driving.trips import run_trip

        def resume(automatic: Trip) -> None:
            self._show(automatic).resume(trip, copy)

        trip = kept_trip(kept.content, case := read_case(copy.attachment))
        # The automatic trip is run again, for the debrief.
        self._desk.work.when_idle(partial(self._replace, partial(run_trip, case), resume))

    def _show(self, trip: Trip) -> "TripWindow":
        from gorka.gui.workspaces.longtrain.trip_window import TripWindow

        self.window = self.window or TripWindow(self._main, self._desk.prompts)
        self.window.open(trip)
        return self.window

    def _pair(self, source: str) -> None:
        """A file of railtoolkit is half of a case. The other half came with it, or is asked for.

        A whole case needs no other file, but takes a running path that came with it.
        """

        def take(other: str) -> None:
            self.open(*((other, source) if is_path else (source, other)))

        is_path = kind_of(source) == "running path"
        wanted = ("train", "rolling stock") if is_path else ("running path",)
        if others := [each for each in self._main.opening.awaited if kind_of(each) in wanted]:
            take(others[-1])
        elif kind_of(source) == "train":
            self.open(source)
        else:
            title = tr("Choose a train for this line") if is_path else tr("Choose a line for this train")
            self._desk.prompts.choose(self._main, title, [wanted[0]], lambda chosen: take(chosen[0]))

    def _open_move(self) -> None:
        from gorka.longtrain.from_station import move_case

        replay = self._replay
        if not (vehicles := chosen_vehicles(replay)):
            self._desk.complain(tr("Click a train, or one of its vehicles, first."))
            return

        def of(vehicle: int) -> TrainCase:
            name = tr("{}: the move of {}", self._title, replay.recording.vehicles[vehicle].number)
            return move_case(replay.recording, vehicle, replay.clock.time_s, name)

        def of_either_end() -> TrainCase:
            """While a train is broken up, only one end of it is still with the engine."""
            with suppress(InputError):
                return of(vehicles[0])
            return of(vehicles[-1])

        self._run(of_either_end)

    def _open_impact(self) -> None:
        from gorka.longtrain.from_station import impact_case

        recording, cut = self._replay.recording, self._replay.selection.cut
        if cut is None:
            self._desk.complain(tr("Choose a cut, or the event of its impact, first."))
            return
        name = tr("{}: the impact of cut {}", self._title, recording.cuts[cut].number)
        self._run(partial(impact_case, recording, cut, name))

    @property
    def _title(self) -> str:
        return localize(self._replay.recording.title)

    def _run(self, make: Callable[[], TrainCase]) -> None:
        from gorka.longtrain.driving.trips import run_trip

        self._replay.clock.pause()
        try:
            task = partial(run_trip, make())
        except InputError as error:
            self._desk.complain(str(error))
        else:
            self._replace(task, self._show)

    def _ask_to_join(self) -> None:
        from gorka.gui.workspaces.longtrain.guest_desk import GuestDesk, JoinForm

        def join() -> None:
            desk = GuestDesk(self._main, **form.options())
            desk.setObjectName("guest desk")
            desk.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            desk.show()

        form = JoinForm(self._main)
        form.accepted.connect(join)
        form.finished.connect(form.deleteLater)
        form.open()
