"""A study, and the inputs of each of its replications. Those depend on its seed and their number alone."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import count

import numpy as np

from gorka.model.messages import Message
from gorka.model.scenario import Category, Distribution, Fault, Inbound, Scenario
from gorka.model.track.spec import StationSpec
from gorka.sim.durations import drawn


@dataclass(frozen=True)
class Arrivals:
    """Freight trains come at random intervals, or else near their times. Passenger trains keep theirs."""

    distribution: Distribution | None = Distribution.GAMMA
    variation: float = 0.7
    deviation_s: float = 1200.0  # from the timetable
    scale: Mapping[Category, float] = field(default_factory=dict)  # times the scenario's number of trains
    steady: bool = False  # each lap of the scenario's trains takes its mean time, so the rate has no noise


@dataclass(frozen=True)
class Variant:
    name: str
    station: StationSpec
    scenario: Scenario
    arrivals: Arrivals


@dataclass(frozen=True)
class Study:
    name: str
    variants: tuple[Variant, ...]
    duration_s: float
    warm_up_s: float  # the first part of that
    replications: int
    seed: int = 0
    warnings: tuple[str, ...] = ()  # about the files that it was read from


def replication(variant: Variant, duration_s: float, seed: int, number: int) -> Scenario:
    """Variants share their random numbers: each train has the same draws in all that have it."""
    scenario, own_seed = variant.scenario, int(np.random.SeedSequence([seed, number]).generate_state(1)[0])
    trains = sorted(_trains(variant, duration_s, own_seed), key=lambda train: train.due_s)
    laps = range(int(np.ceil(duration_s / scenario.duration_s)))
    paths = [
        replace(path, number=_lapped(path.number, lap), leave_s=path.leave_s + lap * scenario.duration_s)
        for lap in laps
        for path in scenario.departures
    ]
    lasting = (each for each in scenario.disturbances if each.for_s is None)
    return replace(
        scenario,
        name=Message("{}, replication {}", variant.name, number),
        duration_s=duration_s,
        seed=own_seed,
        trains=tuple(trains),
        departures=tuple(path for path in paths if path.leave_s < duration_s),
        disturbances=tuple(each for each in lasting if each.fault is not Fault.LATE_TRAIN),
        record=(),
        orders=(),
    )


def with_own_numbers(scenario: Scenario) -> Scenario:
    """Tell apart the wagons of a train that comes more than once. Only someone who watches needs that."""

    def renumbered(train: Inbound) -> Inbound:
        _, mark, lap = train.number.rpartition("·")
        wagons = tuple(replace(w, number=f"{w.number}·{lap}") for w in train.wagons) if mark else train.wagons
        return replace(train, wagons=wagons)

    return replace(scenario, trains=tuple(map(renumbered, scenario.trains)))


def _lapped(number: str, lap: int) -> str:
    return f"{number}·{lap + 1}" if lap else number


def _again(train: Inbound, lap: int, due_s: float) -> Inbound:
    leave_s = None if train.leave_s is None else train.leave_s - train.due_s + due_s
    return replace(train, number=_lapped(train.number, lap), due_s=due_s, leave_s=leave_s)


def _trains(variant: Variant, duration_s: float, seed: int) -> Iterator[Inbound]:
    arrivals, period_s = variant.arrivals, variant.scenario.duration_s
    for stream, category in enumerate((Category.BREAK_UP, Category.TRANSIT, Category.PASSENGER)):
        usual = [train for train in variant.scenario.trains if train.category is category]
        times, consists = (np.random.default_rng([seed, stream, kind]) for kind in range(2))
        scale, due_s = arrivals.scale.get(category, 1.0), 0.0
        for lap in count() if usual and scale else ():
            if arrivals.distribution is None or category is Category.PASSENGER:
                deviation_s = 0.0 if category is Category.PASSENGER else arrivals.deviation_s
                planned_s = np.array([train.due_s + lap * period_s for train in usual]) / scale
                dues_s = np.maximum(planned_s + times.normal(0, deviation_s, len(usual)), 0.0).tolist()
                order, due_s = usual, (lap + 1) * period_s / scale
            else:
                mean_s = period_s / len(usual) / scale
                order = [usual[index] for index in consists.permutation(len(usual))]
                gaps_s = [drawn(times, arrivals.distribution, mean_s, arrivals.variation) for _ in usual]
                if arrivals.steady:
                    shares = (np.cumsum(gaps_s) - np.divide(gaps_s, 2)) / sum(gaps_s)
                    dues_s, due_s = ((lap + shares) * period_s / scale).tolist(), (lap + 1) * period_s / scale
                else:
                    dues_s = (due_s + np.cumsum(gaps_s)).tolist()
                    due_s = dues_s[-1]
            yield from (_again(t, lap, s) for t, s in zip(order, dues_s, strict=True) if s < duration_s)
            if due_s >= duration_s:
                break
