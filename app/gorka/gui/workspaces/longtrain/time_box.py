"""The running time to plan for. It offers only one that the train was found to keep."""

from functools import partial

from gorka.gui.jobs.job import Job
from gorka.gui.widgets.form import NumberBox
from gorka.language import localize, tr
from gorka.longtrain.driving.failure import failure
from gorka.longtrain.driving.limits import exceedances
from gorka.longtrain.driving.planning import offered_min
from gorka.longtrain.trip import Ending, Impact, Trip


class TimeBox(NumberBox):
    """Its value is 0 while it has no time."""

    def __init__(self) -> None:
        super().__init__(decimals=2, maximum=2880, suffix=f" {tr('min')}")
        self.setSpecialValueText("—")
        self._job: Job | None = None

    def offer_for(self, trip: Trip) -> None:
        """Keep the time that a trip has met. Otherwise seek one, in the background."""
        self.stop()
        self.setToolTip("")
        self.setValue(trip.case.asked_s / 60)
        if self.value() and 60 * self.value() == trip.case.asked_s and not failure(trip, exceedances(trip)):
            return
        self.setValue(trip.plan.needed_s / 60 if trip.plan else 0)
        if self.value() or isinstance(trip.case.driving, Impact):
            return
        driven_s = trip.running_s if trip.ending is Ending.ARRIVED else 0.0
        self.setToolTip(tr("Seeking a running time that this train can keep…"))
        self._job = job = Job(partial(offered_min, trip.case, driven_s), parent=self)
        job.ended.connect(self._forget)
        job.done.connect(self._offer)
        job.failed.connect(lambda why, _: self.setToolTip(localize(why)))
        job.start(in_background=True)

    def stop(self) -> None:
        if self._job:
            self._job.stop(grace_ms=0)

    def _forget(self) -> None:
        self._job = None

    def _offer(self, minutes: float | None) -> None:
        self.setToolTip("" if minutes else tr("No running time was found that this train can keep."))
        if minutes and not self.value() and not self.lineEdit().isModified():  # or the user has typed one
            self.setValue(minutes)
