"""Run a shift and record it. A run is a pure function of the station and the scenario."""

import math
from dataclasses import replace
from itertools import chain
from typing import Any

import numpy as np

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.references import with_names_resolved
from gorka.model.scenario import Action, Fault, Scenario, clock_time
from gorka.model.track.spec import SpecError
from gorka.model.track.station import Station
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import PhysicsEvent, Struck
from gorka.progress import Progress, silent
from gorka.recording.moves import digest, moves_of
from gorka.recording.recording import Cut, Event, EventKind, Move, Recording, Severity
from gorka.recording.shift import HUMP, Shift, TrainLog
from gorka.sim.cargo.load_shifts import with_load_shifts
from gorka.sim.cargo.work import CargoOperations
from gorka.sim.movement.outside import inside, never_came
from gorka.sim.movement.state import ShiftState
from gorka.sim.replay import deviations
from gorka.sim.yard.bowl import Bowl
from gorka.sim.yard.break_up.operation import BreakUp
from gorka.sim.yard.dispatching.dispatcher import Dispatcher
from gorka.sim.yard.dispatching.ordered_moves import OrderedMoves
from gorka.sim.yard.dispatching.outages import Outages
from gorka.sim.yard.dispatching.processes import Processes
from gorka.sim.yard.dispatching.timetable import Timetable
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.sim.yard.initial_state import InitialState, initial_state
from gorka.sim.yard.reception import Reception
from gorka.sim.yard.shift_check import check_shift
from gorka.sim.yard.switching.exchange import Exchanges
from gorka.sim.yard.switching.make_up import MakeUpWork
from gorka.sim.yard.switching.re_sorting import ReSorting
from gorka.sim.yard.train import Train
from gorka.units import KMH_PER_MS

_REPORT_S = 120.0  # of the shift, between two reports of progress
_TOLD = {EventKind.CANCELLED, EventKind.NOT_HANDLED, EventKind.OVERLOADED, EventKind.OUT_OF_GAUGE}


def run_shift(
    station: Station, scenario: Scenario, progress: Progress = silent, strict_from: int | None = None
) -> Recording:
    """A refusal of the orders from `strict_from` on raises `InputError`. Earlier ones are only recorded."""
    progress(Message("Preparing the station"), 0)
    try:
        eligibility = check_shift(station, with_names_resolved(scenario, station))
    except SpecError as error:
        raise InputError(error.problem, error.remedy) from None
    return with_load_shifts(_run(eligibility, False, progress, strict_from))


def run_by_norms(eligibility: TrackEligibility, until_s: float = math.inf, routes: bool = False) -> Recording:
    """Return a recording with no motion, and routes only if asked. All work ends at `until_s`."""
    return _run(eligibility, True, silent, None, until_s, routes)


def _run(
    eligibility: TrackEligibility,
    by_norms: bool,
    progress: Progress,
    strict_from: int | None,
    until_s: float = math.inf,
    routes: bool = True,
) -> Recording:
    scenario = eligibility.scenario
    with eligibility.ways.planner.undisturbed():
        initial = initial_state(eligibility, by_norms)
        state, trains = initial.state, dict[str, Train]()
        state.interlocking.notes_routes = routes
        bowl = Bowl(state, eligibility)
        re_sorting = ReSorting(state, bowl, initial.shunters)
        cargo_work = CargoOperations(state)
        cargo_work.scales.inspect([wagon for group in initial.standing for wagon in group])
        reception = Reception(state, eligibility, bowl, initial.depot, trains, re_sorting, cargo_work)
        break_up, make_up = (
            BreakUp(state, eligibility, bowl, initial.shunters, trains),
            MakeUpWork(state, eligibility, bowl, initial.shunters, re_sorting, initial.depot.roster),
        )
        exchanges = Exchanges(state, eligibility, bowl, initial.shunters, trains, re_sorting)
        actions = {
            action: getattr(owner, action)
            for owner in (reception, break_up, make_up, exchanges)
            for action in Action
            if hasattr(owner, action)
        }

        processes, outages = (
            Processes(state, bowl, cargo_work, actions),
            Outages(state, bowl, initial.shunters),
        )
        Timetable(initial, eligibility, bowl, trains, exchanges).start(processes)
        for each in scenario.disturbances:
            if each.fault is not Fault.LATE_TRAIN:
                state.clock.env.process(outages.impose(each.fault, each.subject, each.at_s, each.for_s))
        moves = OrderedMoves(state, bowl, initial.shunters, trains, break_up, cargo_work)
        dispatcher = Dispatcher(state, eligibility, bowl, trains, moves, outages)
        for index in range(len(scenario.orders)):
            state.clock.start(dispatcher.carry_out(index, strict_from is not None and index >= strict_from))
        _work(state, progress, until_s)

    end_s, logs = state.world.time_s, {number: train.log for number, train in trains.items()}
    state.ledger.finish()
    for route in state.interlocking.routes:
        route.released_s = [min(time_s, end_s) for time_s in route.released_s]
        route.signals = [
            (signal, cleared_s, min(time_s, end_s)) for signal, cleared_s, time_s in route.signals
        ]
    shift = Shift(
        scenario,
        {shunter.name: tuple(shunter.mover.engine) for shunter in initial.shunters},
        (
            HUMP,
            *(each.name for each in initial.shunters),
            *(name for crew in processes.crews.values() for name in crew),
            *chain(*cargo_work.executors),
        ),
        tuple(state.ledger.activities),
        tuple(state.ledger.bookings),
        tuple(state.places.finish()),
        tuple(state.interlocking.signals),
        tuple(state.interlocking.routes),
        tuple(logs.values()),
        bowl.accumulation(),
        tuple(
            (fault, subject, start_s, min(time_s, end_s)) for fault, subject, start_s, time_s in outages.log
        ),
        tuple(dispatcher.answers),
        tuple(deviations(state, logs)),
        tuple(exchanges.choices),
        {name: tuple(members) for name, members in processes.crews.items()},
        cargo_work.executors,
    )
    return _recording(initial, shift, break_up.cuts, cargo_work)


def _work(state: ShiftState, progress: Progress, until_s: float) -> None:
    clock, world, journal = state.clock, state.world, state.journal
    last = round(min(until_s / QUANTUM_S, 1 << 60))
    end, report_s = min(round(state.scenario.duration_s / QUANTUM_S), last), 0.0

    def on_other_event(event: PhysicsEvent) -> None:
        if isinstance(event, Struck) and not clock.control:
            number, speed_kmh = world.stock[event.vehicle].number, event.speed_ms * KMH_PER_MS
            kind = EventKind.STRUCK_STOP if event.node is None else EventKind.ACCIDENT
            journal.add(
                kind,
                Message("{} ran into the end of its way at {:.1f} km/h.", number, speed_kmh),
                None,
                event.vehicle,
                event.speed_ms,
            )

    clock.on_other_event = on_other_event
    clock.catch_up()
    while not journal.stuck and world.quanta < (last if clock.work_left else end):
        if clock.work_left and clock.is_idle:
            queues = state.jobs, state.interlocking.queue, state.cargo
            for text in [text for queue in queues for text in queue.who_waits()] or [
                Message("Work is left undone.")
            ]:
                journal.add(EventKind.STUCK, text)
            if until_s < math.inf:  # so that what waits is charged to the end
                clock.step(last)
            return
        clock.step(end if world.quanta < end else last)
        if world.time_s >= report_s:
            report_s = world.time_s + _REPORT_S
            progress(Message("Running the shift"), min(world.quanta / max(end, 1), 0.99))


def _recording(
    initial: InitialState, shift: Shift, cuts: list[Cut], cargo_work: CargoOperations
) -> Recording:
    state, station, scenario = initial.state, initial.state.layout.station, shift.scenario
    moves, count = ([], len(initial.stock)) if state.by_norms else _moves(initial)
    events = sorted(state.journal.events, key=lambda event: event.time_s)
    summary = _counts(initial, list(shift.trains), cuts) | {
        **_cargo_t(initial, list(shift.trains), cargo_work),
        "stuck": state.journal.stuck,
        "digest": digest(moves),
        "warnings": [
            f"{_clock(scenario, event.time_s)}{_of_train(event)}: {event.text}"
            for event in events
            if event.severity is Severity.ALARM or event.kind in _TOLD
        ],
        "refused": [
            Message(
                "{}, {} (order {}): {}",
                _clock(scenario, order.at_s),
                order.kind,
                answer.order + 1,
                answer.refusal,
            )
            for answer in shift.answers
            if answer.refusal and (order := scenario.orders[answer.order])
        ],
        "off_record": [event.text for event in events if event.kind is EventKind.OFF_RECORD],
    }
    return Recording(
        station,
        f"{station.name}: {scenario.name}",
        state.world.time_s,
        state.layout.hump_index,
        tuple(initial.stock[:count]),
        tuple(moves),
        state.desk.initial_positions[: len(station.graph.nodes)],
        tuple(sorted(state.desk.commands(), key=lambda command: command.time_s)),
        tuple(replace(e, vehicle=None) if (e.vehicle or 0) >= count else e for e in events),
        tuple(cuts),
        {"seed": scenario.seed, "temperature_c": scenario.temperature_c, "wind_ms": scenario.wind_ms},
        summary,
        shift,
        handling=cargo_work.log.finish(),
    )


def _moves(initial: InitialState) -> tuple[list[Move], int]:
    """Return the motion inside the boundary, and the vehicles without the spares that were never called."""
    state, station = initial.state, initial.state.layout.station
    moves = [found for move in moves_of(state.world) if (found := inside(move, station, initial.line_m))]
    seen = {vehicle for move in moves for vehicle in move.vehicles.tolist()}
    count = max(initial.first_spare, max(seen, default=-1) + 1)
    if absent := sorted(set(range(count)) - seen):
        moves.insert(0, never_came(absent))
    return moves, count


def _clock(scenario: Scenario, time_s: float) -> str:
    return clock_time(scenario.clock_s, time_s - (scenario.clock_s + time_s) % 60)


def _of_train(event: Event) -> str:
    return (
        Message(", train {}", event.train) if event.train and f"rain {event.train}" not in event.text else ""
    )


def _counts(initial: InitialState, logs: list[TrainLog], cuts: list[Cut]) -> dict[str, Any]:
    """Count what came and went by the trains' logs, and what remains by the physics, so that they check."""
    world = initial.state.world
    arrived = [log for log in logs if log.entered_s is not None]
    departed = [log for log in logs if log.left_s is not None]
    wagons = [wagon for group in (*initial.standing, *initial.wagons) for wagon in group]
    return {
        "simulated_s": round(world.time_s, 2),
        "trains_arrived": len(arrived),
        "trains_departed": len(departed),
        "trains_humped": sum(log.method == "hump" and log.break_up_s is not None for log in logs),
        "wagons_initial": sum(map(len, initial.standing)),
        "wagons_arrived": sum(len(log.wagons) for log in arrived),
        "wagons_departed": sum(len(log.wagons_out) for log in departed),
        "wagons_remaining": sum(world.body_of(wagon) >= 0 for wagon in wagons),
        "wagons_humped": sum(len(cut.vehicles) for cut in cuts),
        "misrouted": sum(len(cut.vehicles) for cut in cuts if cut.reached != cut.track),
        "impacts_over_5_kmh": sum((cut.impact_ms or 0) * KMH_PER_MS > 5 for cut in cuts),
        "hardest_impact_kmh": round(world.hardest_impact_ms * KMH_PER_MS, 2),
        "cuts": len(cuts),
    }


def _cargo_t(initial: InitialState, logs: list[TrainLog], cargo_work: CargoOperations) -> dict[str, float]:
    """Weigh the wagons in the physics, and the stores and lorries by their own counts, so that they check."""
    world, stock = initial.state.world, initial.stock
    first_kg = np.array([vehicle.cargo_kg for vehicle in stock])
    gross_kg = (
        [each.mass_kg for each in world.stock] if initial.state.by_norms else world.yard.vehicles["mass_kg"]
    )
    last_kg = np.subtract(gross_kg, [vehicle.tare_kg for vehicle in stock])
    came = [wagon for log in logs if log.entered_s is not None for wagon in log.wagons]
    left = [wagon for log in logs if log.left_s is not None for wagon in log.wagons_out]
    standing, (brought_kg, taken_kg) = (
        [wagon for group in initial.standing for wagon in group],
        cargo_work.by_road_kg,
    )
    masses_kg = {
        "cargo_initial_t": first_kg[standing].sum() + cargo_work.initial_kg,
        "cargo_arrived_t": first_kg[came].sum() + brought_kg,
        "cargo_departed_t": last_kg[left].sum() + taken_kg,
        "cargo_remaining_t": last_kg[[world.body_of(each) >= 0 for each in range(len(stock))]].sum()
        + cargo_work.on_site_kg,
    }
    return {key: round(float(mass_kg) / 1e3, 3) for key, mass_kg in masses_kg.items()}
