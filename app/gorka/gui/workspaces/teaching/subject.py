"""The cut that the diagrams explain, its roll, and the same cut in the other open run."""

import math
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from gorka.gui.model.runs import OpenRuns, Run
from gorka.recording.recording import Recording
from gorka.recording.state.playback import Playback

if TYPE_CHECKING:
    from gorka.analysis.humping.cut_forces import CutForces, Energy

_KEPT = 8


class CutAnalysis:
    """What is worked out about one cut, each part when it is first asked for. Forces load the physics."""

    def __init__(self, playback: Playback, cut: int) -> None:
        from gorka.analysis.humping.cut_roll import CutRoll

        self.roll: CutRoll = CutRoll(playback, cut)

    @cached_property
    def forces(self) -> "CutForces":
        from gorka.analysis.humping.cut_forces import CutForces

        return CutForces(self.roll)

    @cached_property
    def energy(self) -> "Energy | None":
        from gorka.analysis.humping.cut_forces import energy_of

        return energy_of(self.forces)


def same_cut(recording: Recording, cut: int, other: Recording) -> int | None:
    """Return the cut of another run that holds this one's leading wagon; of several, the nearest in order."""
    number = recording.vehicles[recording.cuts[cut].vehicles[0]].number
    wagons = {index for index, vehicle in enumerate(other.vehicles) if vehicle.number == number}
    found = [index for index, each in enumerate(other.cuts) if not wagons.isdisjoint(each.vehicles)]
    return min(found, key=lambda index: abs(index - cut), default=None)


class Subject(QObject):
    changed = Signal()  # which runs are open, or what happens in them

    def __init__(self, runs: OpenRuns) -> None:
        super().__init__(runs)
        self.runs, self.player = runs, runs.player
        self._studies: dict[tuple[Playback, int], CutAnalysis] = {}
        self._other: Playback | None = None
        self._was_live = False
        self._seen: list[Run] = []  # the run that is shown, after the one that was shown before it
        self.player.known_changed.connect(self._notice_live)
        for signal in (self.player.opened, self.player.revised, runs.changed):
            signal.connect(self._forget)

    @property
    def has_cuts(self) -> bool:
        return self.player.is_open and bool(self.player.recording.cuts)

    @property
    def cut(self) -> int:
        """The chosen cut, or else the last that has left its train."""
        if self.player.selection.cut is not None:
            return self.player.selection.cut
        cuts, now_s = self.player.recording.cuts, self.player.clock.time_s
        left = (
            i for i in reversed(range(len(cuts))) if cuts[i].history[1:] and cuts[i].history[1][0] <= now_s
        )
        return next(left, 0)

    @property
    def other(self) -> Run | None:
        """The run that was shown before this one. None in a live attempt, whose future it would tell."""
        if self.is_live:
            return None
        runs = self.runs
        kept = (run for run in (*reversed(self._seen), *runs.all) if run in runs.all)
        return next((run for run in kept if run is not runs.shown), None)

    @property
    def is_live(self) -> bool:
        return math.isfinite(self.player.known_s)

    def study(self, cut: int) -> CutAnalysis:
        return self._study(self.player.playback, cut)

    def other_study(self, cut: int) -> CutAnalysis | None:
        run = self.other
        if run is None or (same := same_cut(self.player.recording, cut, run.recording)) is None:
            return None
        if self._other is None or self._other.recording is not run.recording:
            self._other = Playback(run.recording)
        return self._study(self._other, same)

    def step(self, by: int) -> None:
        """Choose a neighbouring cut. One that is not on its way just now is shown as it leaves the crest."""
        player = self.player
        index = min(max(self.cut + by, 0), len(player.recording.cuts) - 1)
        roll = self.study(index).roll
        if roll.parted_s < player.known_s and not roll.parted_s <= player.clock.time_s <= roll.free_until_s:
            player.clock.seek(roll.parted_s)
        player.selection.choose_cut(index)

    def _study(self, playback: Playback, cut: int) -> CutAnalysis:
        study = self._studies.pop((playback, cut), None) or CutAnalysis(playback, cut)
        self._studies[playback, cut] = study
        if len(self._studies) > _KEPT:
            del self._studies[next(iter(self._studies))]
        return study

    def _notice_live(self) -> None:
        if self.is_live != self._was_live:
            self._forget()

    def _forget(self) -> None:
        if self.runs.all and self._seen[-1:] != [self.runs.shown]:
            self._seen = [*self._seen[-1:], self.runs.shown]
        self._was_live = self.is_live
        self._studies.clear()
        self._other = None
        self.changed.emit()
