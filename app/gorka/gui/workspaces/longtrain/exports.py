"""Files made from a trip, and the offer to save one that was driven by hand."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.formats.files.output import only_output, whole_file
from gorka.formats.files.output_kinds import TRIP, TRIP_BY_HAND
from gorka.gui.jobs.job import Job
from gorka.gui.widgets.prompts import Prompts, ask_to_save, complain
from gorka.language import localize, tr
from gorka.longtrain.trip import Trip
from gorka.model.errors import InputError
from gorka.progress import Progress

if TYPE_CHECKING:
    from gorka.gui.workspaces.longtrain.trip_window import TripWindow


def write(kind: str, trip: Trip, automatic: Trip | None, output: Path, progress: Progress) -> None:
    from gorka.reports.pdf import write_pdf
    from gorka.reports.spreadsheets import write_tables
    from gorka.reports.trip import trip_report, write_picture
    from gorka.reports.trip_tables import trip_tables

    with only_output(output, TRIP_BY_HAND if automatic else TRIP):
        if kind == "pdf":
            write_pdf(trip_report(trip, automatic), output)
        elif kind == "svg":
            write_picture(trip, output)
        else:
            write_tables(trip_tables(trip), output)


class Exports:
    def __init__(self, window: "TripWindow", prompts: Prompts) -> None:
        self._window, self._prompts = window, prompts

    def ask(self, kind: str, then: Callable[[], object] = lambda: None) -> None:
        def done(output: Path, _: object) -> None:
            if kind in ("workbook", "folder"):  # only the tables hold the controls, which run it again
                window.hand.forget()
            window.work.tell(tr("Saved {}", output.name), str(output.parent))
            then()

        def save(output: Path) -> None:
            window.finish()
            job = Job(
                partial(write, kind, window.trip, window.automatic if window.is_by_hand else None), output
            )
            window.work.watch(
                job, tr("Writing {}", output.name), partial(done, output), partial(complain, window)
            )
            job.start()

        window = self._window
        self._prompts.choose_output(window, tr("Save the trip"), kind, self._name, save)

    def ask_picture(self) -> None:
        def save(output: Path) -> None:
            try:
                with whole_file(output) as draft:
                    if not picture.save(str(draft), "PNG"):
                        raise OSError("the picture could not be stored")
            except InputError as error:
                complain(window, str(error))
            else:
                window.work.tell(tr("Saved {}", output.name), str(output.parent))

        window = self._window
        picture = window.views.grab()
        self._prompts.choose_output(window, tr("Save the trip"), "picture", self._name, save)

    def offer_to_save(self, then: Callable[[], object]) -> None:
        """The train only waits for the answer, so that after Cancel it can be driven on."""

        def discard() -> None:
            window.finish()
            window.hand.forget()
            then()

        if not (window := self._window).hand.unsaved:
            then()
            return
        window.clock.pause()
        window.work.stop()
        window.raise_()
        ask_to_save(window, tr("The trip by hand"), partial(self.ask, "workbook", then), discard)

    @property
    def _name(self) -> str:
        return localize(self._window.trip.case.name)[:60]
