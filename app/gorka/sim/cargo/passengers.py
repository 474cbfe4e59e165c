"""Passengers alight, and then board. The dwell is that of the busiest door."""

import math

from gorka.model.messages import Message
from gorka.model.scenario import Inbound
from gorka.model.stock.cargo import PASSENGERS, passengers_on
from gorka.model.stock.vehicle import Kind
from gorka.recording.handling import OUTSIDE, Holder, HolderKind
from gorka.recording.recording import EventKind
from gorka.sim.cargo.log import CargoLog
from gorka.sim.cargo.scales import Scales
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Task

# Customary figures for steps down to a low platform, with luggage.
DOORS_S, ALIGHTING_S, BOARDING_S = 10.0, 4.0, 6.0  # to open or to close; and for each person at a door
_USUAL_SHARE = 0.25  # of those aboard, who alight and are replaced where the scenario does not say


class Platforms:
    def __init__(self, state: ShiftState, log: CargoLog, scales: Scales) -> None:
        self._state, self._log, self._scales = state, log, scales
        self.alighted_kg = self.boarded_kg = 0.0

    def board(self, inbound: Inbound, wagons: list[int], operation: int) -> Task[None]:
        state, stock = self._state, self._state.world.stock
        if not (coaches := [wagon for wagon in wagons if stock[wagon].kind is Kind.COACH]):
            return
        aboard = [passengers_on(stock[coach]) for coach in coaches]
        usual = round(_USUAL_SHARE * sum(aboard))
        alighting = _shared(usual if inbound.alighting is None else inbound.alighting, aboard)
        boarding = _shared(usual if inbound.boarding is None else inbound.boarding, [1] * len(coaches))
        open_s = last_s = state.world.time_s + DOORS_S
        for coach, off, on in zip(coaches, alighting, boarding, strict=True):
            empty_s = open_s + ALIGHTING_S * math.ceil(off / inbound.doors)
            full_s = empty_s + BOARDING_S * math.ceil(on / inbound.doors)
            holder, last_s = Holder(HolderKind.WAGON, coach), max(last_s, full_s)
            for span_s, ends, count in (
                ((open_s, empty_s), (holder, OUTSIDE), off),
                ((empty_s, full_s), (OUTSIDE, holder), on),
            ):
                if count:
                    self._log.flow(span_s, ends, PASSENGERS, count * PASSENGERS.piece_kg, count)
        with state.ledger.doing(Message("Passengers alight and board"), operation, physical=True):
            yield state.clock.at(last_s + DOORS_S)
        for coach, off, on in zip(coaches, alighting, boarding, strict=True):
            self._scales.seat(coach, stock[coach].cargo_kg + (on - off) * PASSENGERS.piece_kg)
        off, on = sum(alighting), sum(boarding)
        self.alighted_kg += off * PASSENGERS.piece_kg
        self.boarded_kg += on * PASSENGERS.piece_kg
        text = Message("Passengers of train {}: {} alighted, and {} boarded.", inbound.number, off, on)
        state.journal.add(EventKind.HANDLED, text, vehicle=coaches[0], train=inbound.number)


def _shared(total: int, weights: list[int]) -> list[int]:
    """Share a whole number out in proportion."""
    whole, before, shares = max(sum(weights), 1), 0, []
    for weight in weights:
        shares.append(total * (before + weight) // whole - total * before // whole)
        before += weight
    return shares
