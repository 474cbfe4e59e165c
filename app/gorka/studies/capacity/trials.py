"""Norm-timed runs of a station under more traffic, or with one more of something, and what gets through."""

import math
import pickle
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean
from typing import Any, NamedTuple

from gorka.analysis.shift.stages import stages_of
from gorka.analysis.shift_index import overlap_s, own_waits, shift_of
from gorka.model.scenario import Category, Scenario
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.progress import Progress
from gorka.recording.recording import Recording
from gorka.recording.shift import Cause
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.studies.capacity.throats import channels, switch_times, throats_of
from gorka.studies.capacity.yards import YARD_ROLES, Utilisation, uses
from gorka.studies.replications.design import Variant, replication
from gorka.studies.replications.executor import Executor, unpacked
from gorka.studies.replications.measures import interval
from gorka.units import DAY_S, HOUR_S

WARM_UP_S = 12.0 * HOUR_S
FREIGHT = Category.BREAK_UP, Category.TRANSIT
_QUICKER = 1.2
_GROWTH, _LEAST_GROWTH = 0.06, 3  # a queue grows if by this share of the trains that came, and by so many


class Change(NamedTuple):
    kind: str  # one more "crew", "engine" or "track"; or "hump", which is quicker
    name: str  # the crew, the duty or the yard


@dataclass(frozen=True)
class Trial:
    scale: float = 1.0  # times the scenario's freight trains, of every category alike
    change: Change | None = None


@dataclass(frozen=True)
class TrialOutcome:
    """Of one run, after its warm-up."""

    came: Counter[Category]
    done: Counter[Category]  # trains broken up, or sent on
    piled: float  # the wagons by which the queue of trains that have gathered in the bowl has grown
    waits_s: Counter[str]  # by cause, of the trains in the station
    wanted_s: Counter[Change]  # all waits for a crew or for a yard's track, by the change that would give one
    stuck: list[str]
    uses: dict[str, Utilisation] = field(default_factory=dict)
    throats: dict[str, tuple[list[dict[str, Any]], list[dict[str, Any]]]] = field(default_factory=dict)


class Trials:
    """The runs made so far. Run number n of every trial has the same random numbers."""

    def __init__(
        self, variant: Variant, span_s: float, seed: int, executor: Executor, progress: Progress
    ) -> None:
        self.span_s, self._inputs = span_s, (pickle.dumps(variant), span_s, seed)
        self._executor, self._progress = executor, progress
        trains = variant.scenario.trains
        sizes = {flow: [len(t.wagons) for t in trains if t.category is flow] for flow in FREIGHT}
        self.wagons = {flow: fmean(own) for flow, own in sizes.items() if own}  # of a train
        self.mix = {flow: len(sizes[flow]) / sum(map(len, sizes.values())) for flow in self.wagons}
        self.outcomes: dict[Trial, list[TrialOutcome]] = {}
        self.one_train = DAY_S / span_s
        """What one train in a run comes to in a day. No figure is known more closely."""
        self._stage, self._shares, self._usual, self._done = "", (0.0, 0.0), 1, 0

    def begin(self, stage: str, shares: tuple[float, float], usual_runs: int) -> None:
        """How many runs a stage takes is not known ahead, so its progress slows toward its end."""
        self._stage, self._shares, self._usual, self._done = stage, shares, usual_runs, 0
        self._progress(stage, shares[0])

    def run(self, trials: Iterable[Trial], count: int) -> None:
        """Bring each trial up to a number of runs."""
        jobs = {
            (trial, number): (*self._inputs, number, trial)
            for trial in trials
            for number in range(len(self.outcomes.setdefault(trial, [])), count)
        }
        found, (first, last) = {}, self._shares
        for key, outcome in self._executor(try_out, jobs):
            found[key], self._done = outcome, self._done + 1
            self._progress(self._stage, first + (last - first) * math.tanh(1.5 * self._done / self._usual))
        for trial, number in jobs:
            self.outcomes[trial].append(found[trial, number])

    def of(self, change: Change | None) -> list[Trial]:
        """Return the trials of a change, or of the station as it is, from the least traffic up."""
        return sorted((each for each in self.outcomes if each.change == change), key=lambda each: each.scale)

    def offered(self, trial: Trial) -> float:
        return self.one_train * fmean(each.came.total() for each in self.outcomes[trial])

    def carried(self, trial: Trial) -> float:
        return fmean(self.each_carried(trial))

    def each_carried(self, trial: Trial) -> list[float]:
        """Return each run's trains a day, in the scenario's mix.

        Transit trains may go on passing when the hump has fallen behind, so what falls behind sets the rate.
        """
        if not (behind := sorted(self._behind(trial), key=self.mix.__getitem__, reverse=True)):
            runs = zip(*(self._done_of(trial, flow) for flow in self.mix), strict=True)
            return [self.one_train * sum(done) for done in runs]
        # The few trains of the rarer category make a noisy measure, so they count only if clearly slower.
        common, rare = behind[0], behind[-1]
        due = fmean(self._done_of(trial, common)) * self.mix[rare] / self.mix[common]
        flow = rare if _is_growth(due - fmean(self._done_of(trial, rare)), due) else common
        return [self.one_train * done / self.mix[flow] for done in self._done_of(trial, flow)]

    def grows(self, trial: Trial) -> bool:
        return bool(self._behind(trial))

    def estimate(self, a_day: Sequence[float]) -> dict[str, Any]:
        """Return the mean of trains a day with half its 95 % interval, which is never under one train."""
        found = interval(a_day)
        return found | {"half": max(found["half"] or 0.0, self.one_train)}

    def difference(self, trial: Trial, other: Trial) -> dict[str, Any]:
        """Return how many more trains a day the first carries, run against run."""
        pairs = zip(self.each_carried(trial), self.each_carried(other), strict=False)
        return self.estimate([one - another for one, another in pairs])

    def use(self, trial: Trial, name: str) -> tuple[Utilisation, float]:
        """Return the use of a yard or the hump over all runs of a trial, and their total time."""
        uses = [each.uses.get(name, Utilisation()) for each in self.outcomes[trial]]
        return sum(uses, Utilisation()), self.span_s * len(uses)

    def _behind(self, trial: Trial) -> list[Category]:
        came = {flow: fmean(each.came[flow] for each in self.outcomes[trial]) for flow in self.mix}
        return [f for f in self.mix if _is_growth(came[f] - fmean(self._done_of(trial, f)), came[f])]

    def _done_of(self, trial: Trial, flow: Category) -> list[float]:
        """Trains whose wagons only pile up in the bowl do not count."""
        own = self.outcomes[trial]
        piled = [each.piled / max(self.wagons[flow], 1) * (flow is Category.BREAK_UP) for each in own]
        piles = _is_growth(fmean(piled), fmean(each.came[flow] for each in own))
        return [max(each.done[flow] - piles * lost, 0.0) for each, lost in zip(own, piled, strict=True)]


def _is_growth(trains: float, came: float) -> bool:
    return trains > max(_GROWTH * came, _LEAST_GROWTH)


def try_out(variant: bytes, span_s: float, seed: int, number: int, trial: Trial) -> TrialOutcome:
    design, station = unpacked(variant)
    raised = replace(design.arrivals, scale=dict.fromkeys(FREIGHT, trial.scale), steady=True)
    to_s, shows_throats = WARM_UP_S + span_s, trial == Trial() and number == 0
    scenario = replication(replace(design, arrivals=raised), to_s, seed, number)
    eligibility = _changed(station, scenario, trial.change)
    run = run_by_norms(eligibility, to_s, routes=not trial.change)
    layout = eligibility.layout
    logs = [log for log in shift_of(run).trains if log.due_s is not None and log.category in FREIGHT]
    done = [t for t in logs if (t.break_up_s[1] if t.break_up_s else t.departed_s or 0) >= WARM_UP_S]
    return TrialOutcome(
        Counter(log.category for log in logs if (log.due_s or 0) >= WARM_UP_S),
        Counter(log.category for log in done),
        _piled(run, to_s),
        *_waits_s(run),
        run.summary["stuck"][:1],
        {} if trial.change else uses(run, WARM_UP_S, to_s),
        {
            name: (switch_times(run, throat, WARM_UP_S, to_s), channels(run, layout, throat, to_s / DAY_S))
            for name, throat in (throats_of(layout) if shows_throats else {}).items()
        },
    )


def _changed(station: Station, scenario: Scenario, change: Change | None) -> TrackEligibility:
    if not change:
        return TrackEligibility(station, scenario)
    kind, name = change
    if kind == "crew":
        crews = scenario.crews | {name: scenario.crews[name] + 1}
        return TrackEligibility(station, replace(scenario, crews=crews))
    if kind == "hump":
        humps = tuple(replace(hump, speed_ms=_QUICKER * hump.speed_ms) for hump in station.humps)
        return TrackEligibility(replace(station, humps=humps), scenario)
    if kind == "engine":
        like = next(each for each in scenario.engines if each.duty == name)
        extra = replace(like, name=f"{like.name}′", track=f"{like.track}′")
        scenario, twin = replace(scenario, engines=(*scenario.engines, extra)), like.track
    else:
        twin = [track.name for track in station.tracks if track.yard == name and track.roles & YARD_ROLES][-1]
    return TrackEligibility(station, scenario).with_twins([twin])


def _piled(run: Recording, to_s: float) -> float:
    """The growth over the whole span is twice that from the mean of its first half to that of its second."""
    norms = {each.name: each.wagons for each in shift_of(run).scenario.formation}
    middle_s, grown_s = (WARM_UP_S + to_s) / 2, 0.0
    for each in stages_of(run):
        if each.log.category is Category.OWN and (ready_s := each.ends_s[3]) is not None:
            gone_s = each.log.departed_s or to_s
            first_s = overlap_s(ready_s, gone_s, WARM_UP_S, middle_s)
            second_s = overlap_s(ready_s, gone_s, middle_s, to_s)
            grown_s += (len(each.log.wagons) or norms.get(each.log.formation, 0)) * (second_s - first_s)
    return 2 * grown_s / (to_s - middle_s)


def _waits_s(run: Recording) -> tuple[Counter[str], Counter[Change]]:
    shift, by_cause, by_change = shift_of(run), Counter[str](), Counter[Change]()
    logs, tracks = {log.number: log for log in shift.trains}, run.station.tracks
    bowls = {track.yard for track in tracks if Role.BOWL in track.roles}
    crew_of = {member: crew for crew, members in shift.crews.items() for member in members}
    for each in own_waits(run):
        if not each.cause or each.end_s <= WARM_UP_S:
            continue
        seconds, log = round(each.end_s - max(each.start_s, WARM_UP_S)), logs.get(each.train)
        if not log or log.due_s is None or each.start_s >= (log.entered_s or math.inf):
            by_cause[each.cause.value] += seconds
        if each.cause is Cause.CREW and each.parent is not None:
            member = shift.activities[each.parent].executor
            by_change[Change("crew", crew_of.get(member, ""))] += seconds
        elif each.cause is Cause.NO_ROOM:
            by_change.update({Change("track", name): seconds for name in bowls})
        elif each.cause is Cause.NO_TRACK and log and log.track is not None:
            by_change[Change("track", tracks[log.track].yard)] += seconds
    return by_cause, by_change
