"""The actions for long trains. All else is loaded when the first is opened."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Self

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from gorka.api.trains import trip_in
from gorka.gui.model.actions import Action
from gorka.gui.model.application import Opener, Restorer, StartList
from gorka.gui.model.subjects import chosen_vehicles
from gorka.gui.storage.recent import remember
from gorka.gui.storage.recovery import RecoveredWork, RecoveryCopy
from gorka.gui.workbench.workbench import Workbench
from gorka.gui.workbench.workspace import Workspace
from gorka.language import tr
from gorka.longtrain.trip import TrainCase, Trip
from gorka.model.errors import InputError
from gorka.resources import TRAINS

if TYPE_CHECKING:
    from gorka.gui.workspaces.longtrain.trip_window import TripWindow


class LongTrains(Workspace):
    name = "longtrain"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.window: TripWindow | None = None
        self._guest_desks: list[QWidget] = []
        model, add = self._model, self._model.actions.add
        model.other_documents.append(self)
        for kind in ("train", "rolling stock", "running path"):
            model.openers[kind] = Opener(self._pair, listed=kind == "train")
        model.restorers["trip"] = Restorer(
            self._recover,
            lambda name: tr("Gorka ended before your trip by hand on '{}' was saved. Bring it back?", name),
        )
        model.start_lists.append(StartList(tr("Run a long train"), TRAINS, column=1))
        bench.add_bundled("file/open work/trains", "train", TRAINS, tr("Long trains"))
        move, impact = tr("Coupler forces in this move"), tr("Coupler forces in this impact")
        add(
            "work/trains chosen/forces",
            Action("move forces", move, self._open_move, "Ctrl+U", "run idle"),
            Action("impact forces", impact, self._open_impact, "Ctrl+Shift+U", "run idle"),
        )
        add("work/trains", Action("join", tr("Join a train…"), self._ask_to_join))

    @property
    def unsaved(self) -> bool:
        return self.window is not None and self.window.hand.unsaved

    def offer_to_save(self, then: Callable[[], object]) -> None:
        self.window.offer_to_save(then) if self.window else then()

    def open(self, case: str, line: str | None = None) -> None:
        def done(trip: Trip) -> None:
            if not line:
                remember(case)
            self._show(trip)

        self._replace(partial(trip_in, case, line), done)

    def take_over(self, old: Self) -> None:
        if (before := old.window) and before.isVisible():
            self._show(before.automatic).take_over(before)

    def close(self) -> None:
        for desk in list(self._guest_desks):
            desk.close()
        if self.window:
            self.window.close_for_good()

    def _replace(self, task: Callable[..., Trip], show: Callable[[Trip], object]) -> None:
        """Run another trip. One by hand may be in the way now, or be begun while this is worked out."""

        def done(trip: Trip) -> None:
            self.offer_to_save(partial(show, trip))

        self.offer_to_save(partial(self._bench.run, tr("Running the train"), task, done))

    def _recover(self, kept: RecoveredWork, copy: RecoveryCopy) -> None:
        from gorka.gui.workspaces.longtrain.trip_copy import kept_trip, read_case
        from gorka.longtrain.driving.trips import run_trip

        def resume(automatic: Trip) -> None:
            self._show(automatic).resume(trip, copy)

        trip = kept_trip(kept.content, case := read_case(copy.attachment))
        # The automatic trip is run again, for the debrief.
        self._bench.work.when_idle(partial(self._replace, partial(run_trip, case), resume))

    def _show(self, trip: Trip) -> "TripWindow":
        from gorka.gui.workspaces.longtrain.trip_window import TripWindow

        self.window = self.window or TripWindow(self._bench.window, self._bench.prompts)
        self.window.open(trip)
        return self.window

    def _pair(self, source: str) -> None:
        """A file of railtoolkit is half of a case. The other half came with it, or is asked for.

        A whole case needs no other file, but takes a running path that came with it.
        """

        def take(other: str) -> None:
            self.open(*((other, source) if is_path else (source, other)))

        kinds = self._model.opened_together
        is_path = kinds[source] == "running path"
        wanted = ("train", "rolling stock") if is_path else ("running path",)
        if others := [each for each, kind in kinds.items() if kind in wanted]:
            take(others[-1])
        elif kinds[source] == "train":
            self.open(source)
        else:
            title = tr("Choose a train for this line") if is_path else tr("Choose a line for this train")
            self._bench.choose(title, [wanted[0]], take)

    def _open_move(self) -> None:
        from gorka.longtrain.from_station import move_case

        player = self._player
        if not (vehicles := chosen_vehicles(player)):
            self._bench.complain(tr("Click a train, or one of its vehicles, first."))
            return

        def of(vehicle: int) -> TrainCase:
            name = tr("{}: the move of {}", player.recording.title, player.recording.vehicles[vehicle].number)
            return move_case(player.recording, vehicle, player.clock.time_s, name)

        def of_either_end() -> TrainCase:
            """While a train is broken up, only one end of it is still with the engine."""
            with suppress(InputError):
                return of(vehicles[0])
            return of(vehicles[-1])

        self._run(of_either_end)

    def _open_impact(self) -> None:
        from gorka.longtrain.from_station import impact_case

        recording, cut = self._player.recording, self._player.selection.cut
        if cut is None:
            self._bench.complain(tr("Choose a cut, or the event of its impact, first."))
            return
        name = tr("{}: the impact of cut {}", recording.title, recording.cuts[cut].number)
        self._run(partial(impact_case, recording, cut, name))

    def _run(self, make: Callable[[], TrainCase]) -> None:
        from gorka.longtrain.driving.trips import run_trip

        self._player.clock.pause()
        with self._bench.complaining():
            self._replace(partial(run_trip, make()), self._show)

    def _ask_to_join(self) -> None:
        from gorka.gui.workspaces.longtrain.guest_desk import GuestDesk, JoinForm

        def join() -> None:
            desk = GuestDesk(self._bench.window, **form.options())
            self._guest_desks.append(desk)
            desk.destroyed.connect(lambda: self._guest_desks.remove(desk))
            desk.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            desk.show()

        form = JoinForm(self._bench.window).on_accept(join)
        form.finished.connect(form.deleteLater)
        form.open()
