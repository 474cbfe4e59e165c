"""A run's cut list, worked in spells of humping. Between two spells the engine takes wagons down.

Each spell is a `Humping` of its own, which finds the wagons of the earlier ones standing in the bowl.
"""

from dataclasses import replace
from itertools import takewhile
from typing import Any

from gorka.model.messages import Message
from gorka.recording.recording import Cut, EventKind
from gorka.sim.hump.controller import Humping
from gorka.sim.hump.outcomes import Outcomes
from gorka.sim.hump.state import HumpState, PlannedCut
from gorka.sim.hump.taking_down import TakingDown
from gorka.sim.journal import wagons_named


class Spells:
    def __init__(self, state: HumpState, seed: int, true_resistances: bool) -> None:
        self._whole, self._seed, self._true_resistances = state, seed, true_resistances
        self._left = list(state.cuts)  # in no spell so far, and not taken down
        self._standing = [list(wagons) for wagons in state.standing]
        self._begun: list[tuple[Humping, float]] = []  # each with its time
        self._taken_down: list[PlannedCut] = []
        self._first_cut, self._is_break_reported = 1, False
        self.taking_down: TakingDown | None = None
        self.state: HumpState  # of the latest spell
        self.humping: Humping
        self._begin(0)

    @property
    def cuts_done(self) -> int:
        return sum(humping.outcomes.parted for humping, _ in self._begun) + len(self._taken_down)

    @property
    def is_last(self) -> bool:
        return not self._left and not self.taking_down

    def report_break(self) -> None:
        """Call it when a spell's pushing is over. Its cuts may still roll."""
        if self._left and not self._is_break_reported:
            self._is_break_reported, cut = True, self._left[0]
            what = wagons_named(self._whole.world.stock, cut.vehicles)
            text = Message("Pushing has stopped: the engine takes {} down once all cuts are at rest.", what)
            self._whole.journal.add(EventKind.HELD, text, vehicle=cut.vehicles[0])

    def take_down(self) -> None:
        """Call it when a spell is over, and all is at rest."""
        self._note_standing()
        cut, stock = self._left.pop(0), self._whole.world.stock
        later_m = sum(stock[wagon].length_m for later in self._left for wagon in later.vehicles)
        self.taking_down = TakingDown(replace(self._whole, standing=self._standing), cut, later_m)

    def hump_on(self) -> None:
        """Call it when the engine is back."""
        assert self.taking_down is not None
        cut, self.taking_down = self.taking_down.cut, None
        self._taken_down.append(cut)
        self._is_break_reported = False
        self._standing[cut.track] += cut.vehicles
        self._begin(cut.train)

    def finish(self, ended: bool) -> tuple[tuple[Cut, ...], dict[str, Any]]:
        """Return the cuts that roll, as they ended, and the summary of the run."""
        parts = [
            (*humping.outcomes.finish(humping.descent.estimates, ended), since_s)
            for humping, since_s in self._begun
        ]
        if waiting := [cut for cut in self._left if self._may_roll(cut)]:
            state = self._state_of(waiting, 0, len(self._whole.trains) - 1)
            parts.append((*Outcomes(state).finish({}, ended), self._whole.world.time_s))
        cuts = tuple(replace(cut, drawn_back_s=since_s) for own, _, since_s in parts for cut in own)
        summary = _summed([summary for _, summary, _ in parts])
        summary |= {"wagons": len(self._whole.cut_of), "cuts": len(self._whole.cuts)}
        summary["wagons_taken_down"] = sum(len(cut.vehicles) for cut in self._taken_down)
        summary["cuts_taken_down"] = len(self._taken_down)
        summary["taking_down_s"] = round(max(self._worked_s() - summary["humping_s"], 0.0), 2)
        return cuts, summary

    def _worked_s(self) -> float:
        """Return the time from the first cut's leaving the train to the last one's, if any was taken down."""
        events = self._whole.journal.events
        left_s = [each.time_s for each in events if each.kind in (EventKind.PARTED, EventKind.SHUNTED)]
        if not self._taken_down:
            return 0.0
        return max(left_s) - (min(left_s) if self._may_roll(self._whole.cuts[0]) else 0.0)

    def _may_roll(self, cut: PlannedCut) -> bool:
        return not self._whole.world.stock[cut.vehicles[0]].no_hump

    def _begin(self, first_train: int) -> None:
        cuts, world = list(takewhile(self._may_roll, self._left)), self._whole.world
        del self._left[: len(cuts)]
        last_train = self._left[0].train if self._left else len(self._whole.trains) - 1
        self.state = self._state_of(cuts, first_train, last_train)
        true = [float(world.yard.vehicles["resistance"][cut.vehicles[0]]) for cut in cuts]
        self.humping = Humping(self.state, self._seed, true if self._true_resistances else None)
        self._begun.append((self.humping, world.time_s))
        self._first_cut += len(cuts)

    def _state_of(self, cuts: list[PlannedCut], first_train: int, last_train: int) -> HumpState:
        trains = self._whole.trains[first_train : last_train + 1]
        if self._left:  # the last train stays at the crest
            trains[-1] = replace(trains[-1], stand=replace(trains[-1].stand, park_m=None), reports_end=False)
        return replace(
            self._whole,
            journal=self._whole.journal.after_cuts(self._first_cut - 1),
            trains=trains,
            standing=[list(wagons) for wagons in self._standing],
            cuts=[replace(cut, train=cut.train - first_train) for cut in cuts],
            first_cut=self._first_cut,
        )

    def _note_standing(self) -> None:
        """A cut that stopped among the switches stands at the head of every track that it shuts."""
        state, routes = self.state, self.state.routes
        for cut in state.cuts:
            self._standing[cut.bound_for] += cut.vehicles
        for cut in state.cuts:
            if (tail_m := state.tail_m(last := cut.vehicles[-1])) >= routes[cut.bound_for].clear_m:
                continue
            for track, standing in enumerate(self._standing):
                is_shut = track != cut.bound_for and tail_m < routes.cleared_m(cut.bound_for, track)
                if is_shut and (not standing or tail_m < state.tail_m(standing[-1])):
                    standing.append(last)


def _summed(summaries: list[dict[str, Any]]) -> dict[str, Any]:
    """Counts, times and lists add up. The gap is a mean over wagons, and the hardest impact the greatest."""
    total: dict[str, Any] = {}
    for key, first in summaries[0].items():
        values = [summary[key] for summary in summaries]
        if isinstance(first, list):
            total[key] = [item for value in values for item in value]
        elif key == "hardest_impact_kmh":
            total[key] = max(values)
        else:
            total[key] = round(sum(values), 2)
    gaps_m = sum(summary["gap_m_per_wagon"] * summary["wagons_humped"] for summary in summaries)
    return total | {"gap_m_per_wagon": round(gaps_m / max(total["wagons_humped"], 1), 2)}
