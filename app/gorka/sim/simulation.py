"""Run a shift and record it. A run is a pure function of the station and the scenario."""

import math
from dataclasses import replace
from itertools import chain

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.references import with_names_resolved
from gorka.model.scenario import Action, Fault, Scenario
from gorka.model.track.spec import SpecError
from gorka.model.track.station import Station
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import PhysicsEvent, Struck
from gorka.progress import Progress, silent
from gorka.recording.moves import digest, moves_of
from gorka.recording.recording import EventKind, Move, Recording
from gorka.recording.shift import HUMP, Shift
from gorka.sim.cargo.load_shifts import with_load_shifts
from gorka.sim.cargo.work import CargoOperations
from gorka.sim.movement.driver import ran_into_end
from gorka.sim.movement.outside import inside, never_came
from gorka.sim.replay import deviations
from gorka.sim.summary import cargo_t, counts, warnings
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
from gorka.sim.yard.state import YardState
from gorka.sim.yard.switching.exchange import Exchanges
from gorka.sim.yard.switching.make_up import MakeUpWork
from gorka.sim.yard.switching.re_sorting import ReSorting

_REPORT_S = 120.0  # of the shift, between two reports of progress
_RUNNING = Message("Running the shift")


def run_shift(
    station: Station, scenario: Scenario, progress: Progress = silent, strict_from: int | None = None
) -> Recording:
    """A refusal of the orders from `strict_from` on raises `InputError`. Earlier ones are only recorded."""
    progress(Message("Preparing the station"), 0)
    try:
        eligibility = check_shift(station, with_names_resolved(scenario, station))
    except SpecError as error:
        raise InputError(error.problem, error.remedy) from None
    return with_load_shifts(Simulation(eligibility, strict_from=strict_from).run(progress))


def run_by_norms(eligibility: TrackEligibility, until_s: float = math.inf, routes: bool = False) -> Recording:
    """Return a recording with no motion, and routes only if asked. All work ends at `until_s`."""
    simulation = Simulation(eligibility, by_norms=True)
    simulation.state.interlocking.notes_routes = routes
    return simulation.run(silent, until_s)


class Simulation:
    """Owns all that a shift changes. It is run once."""

    def __init__(
        self, eligibility: TrackEligibility, by_norms: bool = False, strict_from: int | None = None
    ) -> None:
        self._initial = initial = initial_state(eligibility, by_norms)
        self.state = state = initial.state
        state.clock.on_other_event = self._note_collision
        bowl, cargo_work = Bowl(state, eligibility), CargoOperations(state)
        cargo_work.scales.inspect(list(chain(*initial.standing)))
        self._yard = yard = YardState(state, eligibility, bowl, initial.shunters, initial.depot, cargo_work)
        re_sorting = ReSorting(yard)
        self._break_up, self._exchanges = BreakUp(yard), Exchanges(yard, re_sorting)
        reception, make_up = Reception(yard, re_sorting), MakeUpWork(yard, re_sorting)
        actions = {
            Action.RECEIVE: reception.receive,
            Action.SECURE: reception.secure,
            Action.RELEASE_LOCOMOTIVE: reception.release_locomotive,
            Action.BOARD: reception.board,
            Action.COUPLE_LOCOMOTIVE: reception.couple_locomotive,
            Action.UNSECURE: reception.unsecure,
            Action.DEPART: reception.depart,
            Action.HUMP: self._break_up.hump,
            Action.KICK: self._break_up.kick,
            Action.MAKE_UP: make_up.make_up,
            Action.TRANSFER: make_up.transfer,
            Action.SET_OUT: make_up.set_out,
            Action.COLLECT: make_up.collect,
            Action.EXCHANGE: self._exchanges.exchange,
        }
        self._processes, self._outages = Processes(yard, actions), Outages(yard)
        self._dispatcher = Dispatcher(yard, OrderedMoves(yard, self._break_up), self._outages)
        self._strict_from = math.inf if strict_from is None else strict_from

    def run(self, progress: Progress = silent, until_s: float = math.inf) -> Recording:
        clock, scenario = self.state.clock, self.state.scenario
        # The planner serves later runs too, so this one's outages must not outlast it.
        with self.state.ways.planner.undisturbed():
            Timetable(self._yard, self._exchanges, self._processes).start(self._initial)
            for each in scenario.disturbances:
                if each.fault is not Fault.LATE_TRAIN:
                    clock.env.process(self._outages.impose(each.fault, each.subject, each.at_s, each.for_s))
            for index in range(len(scenario.orders)):
                clock.start(self._dispatcher.carry_out(index, strict=index >= self._strict_from))
            self._step_to_end(progress, until_s)
        return self._recording(self._shift())

    def _step_to_end(self, progress: Progress, until_s: float) -> None:
        state, clock, world, journal = self.state, self.state.clock, self.state.world, self.state.journal
        last = round(min(until_s / QUANTUM_S, 1 << 60))
        end, report_s = min(round(state.scenario.duration_s / QUANTUM_S), last), 0.0
        clock.catch_up()
        while not journal.stuck and world.quanta < (last if clock.work_left else end):
            if clock.work_left and clock.is_idle:
                waits = [text for queue in clock.queues for text in queue.who_waits()]
                for text in waits or [Message("Work is left undone.")]:
                    journal.add(EventKind.STUCK, text)
                if until_s < math.inf:  # so that what waits is charged to the end
                    clock.step(last)
                return
            clock.step(end if world.quanta < end else last)
            if world.time_s >= report_s:
                report_s = world.time_s + _REPORT_S
                progress(_RUNNING, min(world.quanta / max(end, 1), 0.99))

    def _note_collision(self, event: PhysicsEvent) -> None:
        """Report loose wagons that strike something. Drivers and the hump control report their own."""
        if isinstance(event, Struck) and not self.state.clock.control:
            kind = EventKind.STRUCK_STOP if event.node is None else EventKind.ACCIDENT
            text = ran_into_end(self.state.world.stock[event.vehicle].number, event)
            self.state.journal.add(kind, text, None, event.vehicle, event.speed_ms)

    def _shift(self) -> Shift:
        state, yard, end_s = self.state, self._yard, self.state.world.time_s
        logs = {number: train.log for number, train in yard.trains.items()}
        engines = {shunter.name: tuple(shunter.mover.engine) for shunter in yard.shunters}
        crews = {name: tuple(members) for name, members in self._processes.crews.items()}
        state.ledger.finish()
        for route in state.interlocking.routes:
            route.released_s = [min(time_s, end_s) for time_s in route.released_s]
            route.signals = [(signal, from_s, min(to_s, end_s)) for signal, from_s, to_s in route.signals]
        return Shift(
            state.scenario,
            engines,
            (HUMP, *engines, *chain(*crews.values(), *yard.cargo_work.executors)),
            tuple(state.ledger.activities),
            tuple(state.ledger.bookings),
            tuple(state.places.finish()),
            tuple(state.interlocking.signals),
            tuple(state.interlocking.routes),
            tuple(logs.values()),
            yard.bowl.accumulation(),
            tuple((fault, name, from_s, min(to_s, end_s)) for fault, name, from_s, to_s in self._outages.log),
            tuple(self._dispatcher.answers),
            tuple(deviations(state, logs)),
            tuple(self._exchanges.choices),
            crews,
            yard.cargo_work.executors,
        )

    def _recording(self, shift: Shift) -> Recording:
        initial, state, scenario = self._initial, self.state, shift.scenario
        station = state.layout.station
        moves, count = ([], len(initial.stock)) if state.by_norms else _moves(initial)
        events, cuts = sorted(state.journal.events, key=lambda event: event.time_s), self._break_up.cuts
        summary = counts(initial, shift, cuts) | cargo_t(initial, shift, self._yard.cargo_work)
        return Recording(
            station,
            Message("{}: {}", station.name, scenario.name),
            state.world.time_s,
            state.layout.hump_index,
            tuple(initial.stock[:count]),
            tuple(moves),
            state.desk.initial_positions[: len(station.graph.nodes)],
            tuple(sorted(state.desk.commands(), key=lambda command: command.time_s)),
            tuple(replace(e, vehicle=None) if (e.vehicle or 0) >= count else e for e in events),
            tuple(cuts),
            {"seed": scenario.seed, "temperature_c": scenario.temperature_c, "wind_ms": scenario.wind_ms},
            summary | {"stuck": state.journal.stuck, "digest": digest(moves)} | warnings(shift, events),
            shift,
            handling=self._yard.cargo_work.log.finish(),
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
