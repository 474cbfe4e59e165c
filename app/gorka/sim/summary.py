"""The summary of a shift, as `--json` prints it."""

from itertools import chain
from typing import Any

import numpy as np

from gorka.model.messages import Message
from gorka.model.scenario import clock_time
from gorka.recording.recording import Cut, Event, EventKind, Severity
from gorka.recording.shift import Shift
from gorka.sim.cargo.work import CargoOperations
from gorka.sim.yard.initial_state import InitialState
from gorka.units import KMH_PER_MS

_WARNED_OF = {EventKind.CANCELLED, EventKind.NOT_HANDLED, EventKind.OVERLOADED, EventKind.OUT_OF_GAUGE}


def warnings(shift: Shift, events: list[Event]) -> dict[str, list[str]]:
    def when(time_s: float, train: str = "") -> str:
        start_s = shift.scenario.clock_s
        minute = clock_time(start_s, time_s - (start_s + time_s) % 60)
        return Message("{}, train {}", minute, train) if train else minute

    return {
        "warnings": [  # the text of a cancellation names its train
            Message(
                "{}: {}", when(each.time_s, "" if each.kind is EventKind.CANCELLED else each.train), each.text
            )
            for each in events
            if each.severity is Severity.ALARM or each.kind in _WARNED_OF
        ],
        "refused": [
            Message("{}, {} (order {}): {}", when(order.at_s), order.kind, answer.order + 1, answer.refusal)
            for answer in shift.answers
            if answer.refusal and (order := shift.scenario.orders[answer.order])
        ],
        "off_record": [event.text for event in events if event.kind is EventKind.OFF_RECORD],
    }


def counts(initial: InitialState, shift: Shift, cuts: list[Cut]) -> dict[str, Any]:
    """Count what came and went by the trains' logs, and what remains by the physics, so that they check."""
    world = initial.state.world
    arrived = [log for log in shift.trains if log.entered_s is not None]
    departed = [log for log in shift.trains if log.left_s is not None]

    return {
        "simulated_s": round(world.time_s, 2),
        "trains_arrived": len(arrived),
        "trains_departed": len(departed),
        "trains_humped": sum(log.method == "hump" and log.break_up_s is not None for log in shift.trains),
        "wagons_initial": sum(map(len, initial.standing)),
        "wagons_arrived": sum(len(log.wagons) for log in arrived),
        "wagons_departed": sum(len(log.wagons_out) for log in departed),
        "wagons_remaining": sum(
            world.body_of(wagon) >= 0 for wagon in chain(*initial.standing, *initial.wagons)
        ),
        "wagons_humped": sum(len(cut.vehicles) for cut in cuts),
        "misrouted": sum(len(cut.vehicles) for cut in cuts if cut.reached != cut.track),
        "impacts_over_5_kmh": sum((cut.impact_ms or 0) * KMH_PER_MS > 5 for cut in cuts),
        "hardest_impact_kmh": round(world.hardest_impact_ms * KMH_PER_MS, 2),
        "cuts": len(cuts),
    }


def cargo_t(initial: InitialState, shift: Shift, cargo_work: CargoOperations) -> dict[str, float]:
    """Weigh the wagons in the physics, and the stores and lorries by their own counts, so that they check."""
    world, stock = initial.state.world, initial.stock
    first_kg = np.array([vehicle.cargo_kg for vehicle in stock])
    by_norms = initial.state.by_norms
    gross_kg = [each.mass_kg for each in world.stock] if by_norms else world.yard.vehicles["mass_kg"]
    last_kg = np.subtract(gross_kg, [vehicle.tare_kg for vehicle in stock])
    came = [wagon for log in shift.trains if log.entered_s is not None for wagon in log.wagons]
    left = [wagon for log in shift.trains if log.left_s is not None for wagon in log.wagons_out]
    stayed = [world.body_of(vehicle) >= 0 for vehicle in range(len(stock))]
    standing, (brought_kg, taken_kg) = list(chain(*initial.standing)), cargo_work.by_road_kg
    masses_kg = {
        "cargo_initial_t": first_kg[standing].sum() + cargo_work.initial_kg,
        "cargo_arrived_t": first_kg[came].sum() + brought_kg,
        "cargo_departed_t": last_kg[left].sum() + taken_kg,
        "cargo_remaining_t": last_kg[stayed].sum() + cargo_work.on_site_kg,
    }
    return {key: round(float(mass_kg) / 1e3, 3) for key, mass_kg in masses_kg.items()}
