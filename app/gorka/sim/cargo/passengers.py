"""Passengers alight, and then board. The dwell is that of the busiest door."""

import math

from gorka.model.messages import Message
from gorka.model.stock.cargo import PASSENGERS, passengers_on
from gorka.model.stock.vehicle import Kind
from gorka.recording.handling import OUTSIDE, Holder, Keeper
from gorka.recording.recording import EventKind
from gorka.sim.cargo.book import Book
from gorka.sim.cargo.scales import Scales
from gorka.sim.waiting import Task
from gorka.sim.works import Works
from gorka.sim.yard.train import Train

# Customary figures for steps down to a low platform, with luggage.
DOORS_S, ALIGHTING_S, BOARDING_S = 10.0, 4.0, 6.0  # to open or to close; and for each person at a door
_USUAL_SHARE = 0.25  # of those aboard, who alight and are replaced where the scenario does not say


class Platforms:
    def __init__(self, works: Works, book: Book, scales: Scales) -> None:
        self._works, self._book, self._scales = works, book, scales
        self.alighted_kg = self.boarded_kg = 0.0

    def board(self, train: Train, operation: int) -> Task[None]:
        works, stock, inbound = self._works, self._works.world.stock, train.inbound
        assert inbound is not None
        if not (coaches := [wagon for wagon in train.wagons if stock[wagon].kind is Kind.COACH]):
            return
        aboard = [passengers_on(stock[coach]) for coach in coaches]
        usual = round(_USUAL_SHARE * sum(aboard))
        alighting = _shared(usual if inbound.alighting is None else inbound.alighting, aboard)
        boarding = _shared(usual if inbound.boarding is None else inbound.boarding, [1] * len(coaches))
        open_s = last_s = works.world.time_s + DOORS_S
        for coach, off, on in zip(coaches, alighting, boarding, strict=True):
            empty_s = open_s + ALIGHTING_S * math.ceil(off / inbound.doors)
            full_s = empty_s + BOARDING_S * math.ceil(on / inbound.doors)
            holder, last_s = Holder(Keeper.WAGON, coach), max(last_s, full_s)
            for span_s, ends, count in (
                ((open_s, empty_s), (holder, OUTSIDE), off),
                ((empty_s, full_s), (OUTSIDE, holder), on),
            ):
                if count:
                    self._book.flow(span_s, ends, PASSENGERS, count * PASSENGERS.piece_kg, count)
        with works.ledger.doing(Message("Passengers alight and board"), operation, physical=True):
            yield works.clock.at(last_s + DOORS_S)
        for coach, off, on in zip(coaches, alighting, boarding, strict=True):
            self._scales.seat(coach, stock[coach].cargo_kg + (on - off) * PASSENGERS.piece_kg)
        self.alighted_kg += sum(alighting) * PASSENGERS.piece_kg
        self.boarded_kg += sum(boarding) * PASSENGERS.piece_kg
        text = Message(
            "Passengers of train {}: {} alighted, and {} boarded.",
            train.number,
            sum(alighting),
            sum(boarding),
        )
        works.journal.add(EventKind.HANDLED, text, vehicle=coaches[0], train=train.number)


def _shared(total: int, weights: list[int]) -> list[int]:
    """Share a whole number out in proportion."""
    whole, before, shares = max(sum(weights), 1), 0, []
    for weight in weights:
        shares.append(total * (before + weight) // whole - total * before // whole)
        before += weight
    return shares
